"""Turns the XML events of a worksheet into rows, holding only the cells that have a value."""

import datetime as dt
import re
from functools import lru_cache

from service.sheets.formats import NumberFormat, formatted
from service.sheets.table import LONGEST_ROW, MOST_COLUMNS, Broken, Cell, Row, too_long, too_wide

_ESCAPE = re.compile(r"_x(?![dD][89a-fA-F])([0-9a-fA-F]{4})_")
_AREA = re.compile(r"([A-Z]+)([0-9]+):([A-Z]+)([0-9]+)")
_MOST_MERGED = 100_000
_PLAIN = NumberFormat()
_DEEPEST = 50
_formatted = lru_cache(maxsize=2**14)(formatted)


class _Reader:
    def __init__(self) -> None:
        self._value = ""
        self._in_value = False
        self._in_phonetics = False
        self._depth = 0

    def text(self, piece: str) -> None:
        if self._in_value:
            self._value += piece
            if len(self._value) > LONGEST_ROW:
                raise ValueError("a text longer than a cell can be")

    def _start_other(self, tag: str) -> None:
        if self._depth > _DEEPEST:
            raise ValueError("nested deeper than a sheet is")
        if tag == "t":
            self._in_value = not self._in_phonetics
        elif tag == "rPh":
            self._in_phonetics = True


class TextReader(_Reader):
    """The table of texts that cells refer to."""

    def __init__(self) -> None:
        super().__init__()
        self.texts: list[str] = []

    def start(self, name: str, _attributes: dict[str, str]) -> None:
        self._depth += 1
        self._start_other(name.rpartition(":")[2])

    def end(self, name: str) -> None:
        self._depth -= 1
        self._in_value = False
        tag = name.rpartition(":")[2]
        if tag == "si":
            self.texts.append(_unescaped(self._value))
            self._value = ""
        elif tag == "rPh":
            self._in_phonetics = False


class SheetReader(_Reader):
    def __init__(self, texts: list[str], formats: dict[str, NumberFormat], from_1904: bool) -> None:
        super().__init__()
        self._texts, self._formats, self._from_1904 = texts, formats, from_1904
        self._rows: list[Row] = []
        self._cells: list[Cell] = []
        self._line = 0
        self._length = 0
        self._column = -1
        self._attributes: dict[str, str] = {}
        self._has_formula = False
        self.merged_rows: list[tuple[int, int, int]] = []

    def take_rows(self) -> list[Row]:
        rows, self._rows = self._rows, []
        return rows

    def start(self, name: str, attributes: dict[str, str]) -> None:
        self._depth += 1
        tag = name.rpartition(":")[2] if ":" in name else name
        if tag == "c" and self._depth < _DEEPEST:
            self._attributes, self._value, self._has_formula = attributes, "", False
        elif tag == "v" and self._depth < _DEEPEST:
            self._in_value = True
        else:
            self._start_other(tag)
            if tag == "row":
                self._line = int(attributes.get("r", "")[:9] or self._line + 1)
                self._cells, self._column, self._length = [], -1, 0
            elif tag == "f":
                self._has_formula = True
            elif tag == "mergeCell" and len(self.merged_rows) < _MOST_MERGED:
                area = _AREA.fullmatch(attributes["ref"])
                if area and area[2] != area[4]:
                    self.merged_rows.append((int(area[2]), _column(area[1]), _column(area[3])))

    def end(self, name: str) -> None:
        self._depth -= 1
        if self._in_value:
            self._in_value = False
            return
        tag = name.rpartition(":")[2] if ":" in name else name
        if tag == "c":
            self._end_cell()
        elif tag == "row" and self._cells:
            self._rows.append((self._line, self._cells))
            self._cells = []
        elif tag == "rPh":
            self._in_phonetics = False

    def _end_cell(self) -> None:
        place = self._attributes.get("r")
        column = self._column = _column(place.rstrip("0123456789")) if place else self._column + 1
        if (cell := self._cell()) == "":
            return
        cells = self._cells
        if column >= MOST_COLUMNS:
            raise too_wide(self._line)
        if type(cell) is str:
            self._length += len(cell)
            if self._length > LONGEST_ROW:
                raise too_long(self._line)
        if column == len(cells):
            cells.append(cell)
        else:
            cells += [""] * (column + 1 - len(cells))
            cells[column] = cell

    def _cell(self) -> Cell:
        kind, value = self._attributes.get("t", "n"), self._value
        if not value:
            return Broken("=…") if self._has_formula and kind != "str" else ""
        if kind == "s":
            return self._texts[int(value)]
        if kind == "n":
            form = self._formats.get(self._attributes.get("s", "0"), _PLAIN)
            return _formatted(value[:50], form, self._from_1904)
        if kind == "b":
            return "TRUE" if value == "1" else "FALSE"
        if kind == "d":
            return dt.date.fromisoformat(value[:10])
        return Broken(value) if kind == "e" else _unescaped(value)


@lru_cache(maxsize=2**10)
def _column(letters: str) -> int:
    if not re.fullmatch("[A-Z]{1,3}", letters):
        raise ValueError("not a cell's name")
    return sum((ord(letter) - 64) * 26**place for place, letter in enumerate(letters[::-1])) - 1


def _unescaped(text: str) -> str:
    if "_x" in text:
        text = _ESCAPE.sub(lambda escape: chr(int(escape[1], 16)), text)
    return text.strip()
