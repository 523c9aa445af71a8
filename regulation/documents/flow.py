"""Turns running text into clean lines, in the same way for every format."""

import re
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager

from regulation.documents.content import Block, Cell, Table

DASH = "—"
NOTE_CALL = "\ue000"

_RAISED = str.maketrans("0123456789()", "⁰¹²³⁴⁵⁶⁷⁸⁹⁽⁾")
_INVISIBLE = dict.fromkeys(map(ord, "\u00ad\u200b\u200e\u200f\u2060\ufeff"))
_AMENDMENT_MARK = re.compile(r"[►▼] ?(?:[ACM]\d+|B\b)|[►▼◄]|—{3,}")
_MARK = rf"[⁰¹²³⁴⁵⁶⁷⁸⁹*{NOTE_CALL}]"
_CALL = re.compile(rf"[(⁽] ?{_MARK}(?:{_MARK}|[ ,]){{0,12}}[)⁾]")
_CALL_WITH_SPACE = re.compile(rf" ?{NOTE_CALL}(?: (?=[,.;\])]))?")
_ITEM_LABEL = re.compile(r"[—–•-]|\(?\w{1,3}\)|\d{1,2}\.")


def clean(text: str) -> str:
    """Drops footnote calls and amendment marks, with the spaces that they leave behind."""
    text = " ".join(unicodedata.normalize("NFC", text).translate(_INVISIBLE).split())
    text = " ".join(_AMENDMENT_MARK.sub("", text).split())
    return _CALL_WITH_SPACE.sub("", _CALL.sub(NOTE_CALL, text)).strip()


class Flow:
    """Collects the text of a cell or of a whole document."""

    def __init__(self) -> None:
        self._blocks: list[Block] = []
        self._pieces: list[str] = []
        self._styles: list[str] = []
        self._has_upright_text = False
        self._ends_in_label = False

    def write(self, text: str | None) -> None:
        if not text:
            return
        if "raised" in self._styles:
            text = text.translate(_RAISED)
        if "capitals" in self._styles:
            text = text.upper()
        if "italic" not in self._styles and not text.isspace():
            self._has_upright_text = True
        self._pieces.append(text)

    @contextmanager
    def styled(self, style: str) -> Iterator[None]:
        self._styles.append(style)
        yield
        self._styles.pop()

    def end_line(self) -> None:
        if not self._pieces:
            return
        line = clean("".join(self._pieces))
        self._pieces.clear()
        if not line:
            return
        is_label = _ITEM_LABEL.fullmatch(line) is not None
        # Both formats set the dash or number of an item apart from its text.
        if self._ends_in_label and not is_label:
            line = f"{self._blocks.pop()} {line}"
        self._blocks.append(line)
        self._ends_in_label = is_label

    def add(self, table: Table) -> None:
        self.end_line()
        self._blocks.append(table)
        self._ends_in_label = False

    def drain(self) -> list[Block]:
        self.end_line()
        blocks, self._blocks, self._ends_in_label = self._blocks, [], False
        return blocks

    def cell(self) -> Cell:
        lines: list[str] = []
        for block in self.drain():
            if isinstance(block, Table):
                lines += (
                    " ".join(cell.text for cell in dict.fromkeys(row.cells) if cell.lines)
                    for row in block.rows
                )
            else:
                lines.append(block)
        return Cell(tuple(lines), wholly_italic=bool(lines) and not self._has_upright_text)
