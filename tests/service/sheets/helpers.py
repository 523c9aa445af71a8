import io
import zipfile

import xlsxwriter


def workbook(fill, **options):
    """The bytes of a workbook that `fill(book)` writes."""
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True, **options}) as book:
        fill(book)
    return content.getvalue()


def sheets(**rows_by_name):
    def fill(book):
        day = book.add_format({"num_format": "dd.mm.yy"})
        for name, rows in rows_by_name.items():
            sheet = book.add_worksheet(name)
            for line, row in enumerate(rows):
                for column, cell in enumerate(row):
                    sheet.write(line, column, cell, day if hasattr(cell, "year") else None)

    return workbook(fill)


def with_part(content, name, change):
    """The workbook with one part changed."""
    changed = io.BytesIO()
    with (
        zipfile.ZipFile(io.BytesIO(content)) as old,
        zipfile.ZipFile(changed, "w", zipfile.ZIP_DEFLATED) as new,
    ):
        for part in old.namelist():
            new.writestr(part, change(old.read(part)) if part == name else old.read(part))
    return changed.getvalue()
