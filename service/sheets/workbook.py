"""Opens an XLSX workbook: its sheets, its shared texts and its number formats.

The XML is streamed here because the fast readers hold a sheet as a full grid, which one far-off
cell makes enormous, and drop the formats that carry leading zeros and per cents.
"""

import posixpath
import zipfile
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cached_property, partial
from pathlib import Path
from xml.parsers import expat

from service.errors import TooLarge, Unreadable
from service.i18n import _
from service.settings import MEGABYTE
from service.sheets.formats import NumberFormat, number_format
from service.sheets.table import Limits, Row, Table, too_many
from service.sheets.worksheet import SheetReader, TextReader

_PIECE = 2**16
_LONGEST_TAG = 2**20
_MOST_PARTS = 10_000
_MOST_ELEMENTS = 500_000  # in a part that holds no cells
_DEEPEST = 50
_MOST_SHEETS = 200
_DAMAGE = (
    zipfile.BadZipFile, zlib.error, expat.ExpatError, EOFError, LookupError, ValueError,
    NotImplementedError, RuntimeError, ArithmeticError, OSError,
)  # fmt: skip

Attributes = dict[str, str]


def workbook_tables(path: Path, limits: Limits) -> list[Table]:
    with _refusing_damage():
        return _Workbook(path, limits).tables()


@contextmanager
def _refusing_damage() -> Iterator[None]:
    try:
        yield
    except _DAMAGE as error:
        raise Unreadable(
            _("This is not an XLSX workbook, or it is damaged. Save it again as XLSX or CSV.")
        ) from error


class _Workbook:
    def __init__(self, path: Path, limits: Limits) -> None:
        self._path = path
        self._limits = limits
        self._check_size()
        self._main = self._related("", "officeDocument")[0]
        self._from_1904 = False

    def _check_size(self) -> None:
        """zipfile never unpacks more than a part's stated size, so the statement can be trusted."""
        with self._path.open("rb") as file:
            pieces = iter(partial(file.read, MEGABYTE), b"")
            if sum(piece.count(b"PK\1\2") for piece in pieces) > _MOST_PARTS:
                raise too_many(_("parts"), _MOST_PARTS)
        with zipfile.ZipFile(self._path) as archive:
            parts = archive.infolist()
        if any(part.compress_type > zipfile.ZIP_DEFLATED for part in parts):
            raise ValueError("a compression that XLSX does not allow")
        if sum(part.file_size for part in parts) > self._limits.unpacked_bytes:
            raise TooLarge(
                _(
                    "The workbook unpacks to more than %(limit)s MB. Split it, or save it as CSV.",
                    limit=self._limits.unpacked_bytes // MEGABYTE,
                )
            )

    def tables(self) -> list[Table]:
        parts = self._relations(self._main)
        tables = []
        for _parent, tag, attributes in self._elements(self._main):
            if tag == "workbookPr":
                self._from_1904 |= attributes.get("date1904") in ("1", "true")
            elif tag == "sheet":
                key = next((key for name, key in attributes.items() if name.endswith(":id")), "")
                kind, part = parts.get(key, ("", ""))
                hidden = attributes.get("state", "visible") != "visible"
                if kind == "worksheet":
                    rows = partial(self._rows, part)
                    tables.append(
                        Table("xlsx", rows, self._limits, attributes["name"], hidden=hidden)
                    )
        if len(tables) > _MOST_SHEETS:
            raise too_many(_("sheets"), _MOST_SHEETS)
        return tables

    def _rows(self, part: str, table: Table) -> Iterator[Row]:
        with _refusing_damage():
            sheet = SheetReader(self._texts, self._formats, self._from_1904)
            for share in self._parse(part, sheet.start, sheet.end, sheet.text):
                table.share_read = share
                yield from sheet.take_rows()
            table.merged_rows = sheet.merged_rows

    @cached_property
    def _texts(self) -> list[str]:
        reader = TextReader()
        # These stay in memory. A row brings only a few texts that no other row has.
        most = 1000 + 5 * self._limits.rows
        for part in self._related(self._main, "sharedStrings")[:1]:
            for _share in self._parse(part, reader.start, reader.end, reader.text):
                if len(reader.texts) > most:
                    raise too_many(_("distinct texts"), most)
        return reader.texts

    @cached_property
    def _formats(self) -> dict[str, NumberFormat]:
        """By a cell's style number."""
        codes: dict[str, str] = {}
        formats: dict[str, NumberFormat] = {}
        for part in self._related(self._main, "styles")[:1]:
            for parent, tag, attributes in self._elements(part):
                key = attributes.get("numFmtId", "0")
                if (parent, tag) == ("numFmts", "numFmt"):
                    codes[key] = attributes.get("formatCode", "")[:255]
                elif (parent, tag) == ("cellXfs", "xf"):
                    formats[str(len(formats))] = number_format(int(key), codes.get(key))
        return formats

    def _related(self, part: str, wanted: str) -> list[str]:
        return [target for kind, target in self._relations(part).values() if kind == wanted]

    def _relations(self, part: str) -> dict[str, tuple[str, str]]:
        folder, name = posixpath.split(part)
        return {
            attributes["Id"]: (
                attributes["Type"].rpartition("/")[2],
                posixpath.normpath(posixpath.join(folder, attributes["Target"])).lstrip("/"),
            )
            for _parent, tag, attributes in self._elements(
                posixpath.join(folder, "_rels", f"{name}.rels")
            )
            if tag == "Relationship"
        }

    def _elements(self, part: str) -> Iterator[tuple[str, str, Attributes]]:
        found: list[tuple[str, str, Attributes]] = []
        around = [""]
        count = 0

        def start(name: str, attributes: Attributes) -> None:
            tag = name.rpartition(":")[2]
            found.append((around[-1], tag, attributes))
            around.append(tag)

        for _share in self._parse(part, start, lambda _name: around.pop(), None):
            count += len(found)
            if count > _MOST_ELEMENTS or len(around) > _DEEPEST:
                raise ValueError("far more than a workbook's settings need")
            yield from found
            found.clear()

    def _parse(
        self,
        part: str,
        start: Callable[[str, Attributes], object],
        end: Callable[[str], object],
        text: Callable[[str], object] | None,
    ) -> Iterator[float]:
        """Feeds the handlers piece by piece, and yields the share done."""
        parser = expat.ParserCreate(intern=None)
        parser.buffer_text = True
        parser.StartElementHandler, parser.EndElementHandler = start, end
        parser.CharacterDataHandler = text
        parser.StartDoctypeDeclHandler = _refuse_doctype
        with zipfile.ZipFile(self._path) as archive, archive.open(part) as file:
            size, done = archive.getinfo(part).file_size, 0
            while piece := file.read(_PIECE):
                parser.Parse(piece)
                done += len(piece)
                if done - parser.CurrentByteIndex > _LONGEST_TAG:
                    raise ValueError("a tag that does not end")
                yield done / size
        parser.Parse(b"", True)
        yield 1


def _refuse_doctype(*_declaration: object) -> None:
    raise ValueError("entities could expand without bound, and no workbook has them")
