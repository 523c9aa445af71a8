"""Reads Parts B and C of the Catalogue's annex from the tables of a document.

Rows are known by their numbers and not by their headings, which differ in each language and which
the 2022 text partly lacks.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from regulation.documents import Cell, Document, Row, Table
from regulation.errors import RegulationError

_COLUMNS = 4
_LONGEST_NAME = 500
_ENTRY_NUMBER = re.compile(r"[0-9]{1,3}\.[0-9]{1,3}\.[0-9]{1,3}")
_PROCESS_NUMBER = re.compile(r"[0-9]{1,3}")
_GROUP_OR_CHAPTER = re.compile(r"[0-9]{1,3}(\.[0-9]{1,3})?")
_HEADING = re.compile(rf"([0-9]{{1,2}})\.? (\D.{{2,{_LONGEST_NAME}}})")


@dataclass(frozen=True)
class Item:
    """An entry or a process in one language, as printed."""

    name: str
    description: str
    last_column: tuple[str, ...]  # the declarations of an entry, the qualifier of a process
    taxon: str | None


@dataclass
class Annex:
    chapters: dict[str, str] = field(default_factory=dict)
    entries: dict[str, Item] = field(default_factory=dict)
    processes: dict[str, Item] = field(default_factory=dict)


def read_annex(document: Document) -> Annex:
    annex = Annex()
    headings: dict[str, str] = {}
    for block in document.blocks:
        if isinstance(block, str):
            if heading := _HEADING.fullmatch(block):
                headings[heading[1]] = heading[2]
            continue
        if _is_numbered(block, _ENTRY_NUMBER):
            for number in _add_items(annex.entries, block, _ENTRY_NUMBER, "entry"):
                chapter = number.partition(".")[0]
                if chapter in headings:
                    annex.chapters.setdefault(chapter, headings[chapter])
        elif not annex.entries and _is_numbered(block, _PROCESS_NUMBER):
            _add_items(annex.processes, block, _PROCESS_NUMBER, "process")
        headings.clear()
    return annex


def _number(row: Row) -> str:
    """Some languages print a final dot, and a footnote call can leave a bracket behind."""
    return re.sub(r"\b0+\B", "", row.cells[0].text.replace(" ", "").strip(".()‘’'\"«»„“”"))


def _is_numbered(table: Table, pattern: re.Pattern[str]) -> bool:
    return any(len(row.cells) >= _COLUMNS and pattern.fullmatch(_number(row)) for row in table.rows)


def _is_heading(row: Row) -> bool:
    filled = {cell for cell in row.cells if cell.lines}
    return len(filled) <= 2 and _GROUP_OR_CHAPTER.fullmatch(_number(row)) is not None


def _add_items(
    items: dict[str, Item], table: Table, pattern: re.Pattern[str], noun: str
) -> list[str]:
    added = []
    for number, rows in _numbered_rows(table, pattern, noun):
        name, description, last = _merged_cells(rows)
        place = f"{rows[0].place}: {noun} {number}"
        if not (name.lines or description.lines or last.lines):
            continue  # a deleted row that kept its number
        if not name.lines or len(name.text) > _LONGEST_NAME:
            raise RegulationError(
                f"{place} needs a name of 1 to {_LONGEST_NAME} characters in its second cell."
            )
        if len(last.text) > 4 * _LONGEST_NAME:
            raise RegulationError(f"{place} has over {4 * _LONGEST_NAME} characters in cell four.")
        if number in items:
            raise RegulationError(
                f"{place} stands twice, as {items[number].name!r} and as {name.text!r}. "
                "Correct one of the numbers."
            )
        # Italics within a description are no reliable sign of a taxon; a cell of nothing else is.
        taxon = description.text if description.wholly_italic else None
        items[number] = Item(name.text, "" if taxon else description.text, last.lines, taxon)
        added.append(number)
    return added


def _numbered_rows(
    table: Table, pattern: re.Pattern[str], noun: str
) -> Iterator[tuple[str, list[Row]]]:
    """Each number with its row and the rows that continue it. Headers and notes are left out."""
    number = ""
    rows: list[Row] = []
    header = None
    for row in table.rows:
        printed = _number(row)
        has_name = len(row.cells) > 1 and row.cells[1].lines and row.cells[1] is not row.cells[0]
        if rows and (row.cells[0] is rows[0].cells[0] or not (printed or has_name)):
            rows.append(row)
        elif pattern.fullmatch(printed):
            if rows:
                yield number, rows
            number, rows = printed, [row]
        elif not has_name or _is_heading(row):
            continue
        elif not rows and not any(character.isdigit() for character in printed):
            header = header or row.cells[1].text
        elif row.cells[1].text != header:
            raise RegulationError(
                f"{row.place}: {row.cells[0].text[:40]!r} is no {noun} number, in the row of "
                f"{row.cells[1].text[:60]!r}. Correct the first cell of that row."
            )
    if rows:
        yield number, rows


def _merged_cells(rows: list[Row]) -> list[Cell]:
    """The name, the description and the last column, with a spanning cell counted once."""
    seen = {rows[0].cells[0]}
    columns: list[list[Cell]] = [[] for _ in range(_COLUMNS - 1)]
    for row in rows:
        # In a table set on a finer grid, the four cells span more than four columns.
        cells = row.cells if len(row.cells) <= _COLUMNS else tuple(dict.fromkeys(row.cells))
        if any(cell.lines for cell in cells[_COLUMNS:]):
            raise RegulationError(
                f"{row.place}: the row of {rows[0].cells[0].text} has more than {_COLUMNS} cells."
            )
        for column, cell in zip(columns, cells[1:], strict=False):
            if cell not in seen:
                seen.add(cell)
                column.append(cell)
    return [
        Cell(
            tuple(line for cell in column for line in cell.lines),
            wholly_italic=len(column) == 1 and column[0].wholly_italic,
        )
        for column in columns
    ]
