"""Tells a file's format by its content, as names and media types are often wrong."""

from pathlib import Path

from service.errors import Unreadable
from service.i18n import _
from service.sheets.decoding import find_encoding
from service.sheets.delimited import delimited_tables
from service.sheets.json_rows import json_tables, looks_like_json
from service.sheets.table import Limits, Table
from service.sheets.workbook import workbook_tables

_OFFICE_97 = b"\xd0\xcf\x11\xe0"
_NO_TABLES = (b"%PDF", b"\x89PNG", b"\xff\xd8\xff", b"\x1f\x8b")


def open_tables(path: Path, limits: Limits, encoding: str | None = None) -> list[Table]:
    """Every table that the file may be. Whoever knows the headers chooses among them."""
    with path.open("rb") as file:
        start = file.read(8)
    if not start:
        raise Unreadable(_("The file is empty."))
    if start.startswith(b"PK\3\4"):
        return workbook_tables(path, limits)
    if start.startswith(_OFFICE_97):
        raise Unreadable(
            _("This is an old XLS workbook, or it has a password. Save it as plain XLSX or CSV.")
        )
    if start.startswith(_NO_TABLES):
        raise Unreadable(_("This is not a CSV, XLSX or JSON file."))
    encoding = find_encoding(path, encoding)
    read = json_tables if looks_like_json(path, encoding) else delimited_tables
    return read(path, encoding, limits)
