"""Reads the text and tables of one Formex 4 file."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from lxml import etree

from regulation.documents.content import Block, Table
from regulation.documents.flow import DASH, NOTE_CALL, Flow
from regulation.documents.grid import Grid, Span
from regulation.documents.limits import Budget
from regulation.documents.markup import Element, tag_of
from regulation.documents.reader import Reader
from regulation.errors import RegulationError

_UNPRINTED = {"BIB.INSTANCE", "FAM.COMP", "GR.NOTES", "GR.CORRIG", "DELETED"}
_INLINE = {"HT", "FT", "DATE", "REF.DOC.OJ", "REF.DOC", "LINK", "IE", "ANONYMOUS"}
_STYLES = {"ITALIC": "italic", "SUP": "raised", "UC": "capitals"}
_DASHED_LISTS = {"DASH", "NDASH", "BULLET"}
_QUOTATION_MARK = re.compile(r"201[89A-F]|203[9A]|00(?:AB|BB|22|27)", re.I)
_LONG_NUMBER = re.compile(r"(\d{4,18})(,\d+)?")


@dataclass(frozen=True)
class Inclusion:
    """Stands where the text of another file belongs."""

    file_name: str


def included_files(root: Element) -> list[str]:
    return [e.get("FILEREF", "") for e in root.iterfind(".//INCL.ELEMENT[@TYPE='FORMEX.DOC']")]


class FormexReader(Reader):
    def __init__(self, place: str, budget: Budget) -> None:
        super().__init__(place, budget)
        self._parts: list[Block | Inclusion] = []
        self._body = Flow()

    def read(self, root: Element) -> list[Block | Inclusion]:
        self._blank_deletions(root)
        self._element(root, self._body)
        return [*self._parts, *self._body.drain()]

    def _element(self, element: Element, flow: Flow) -> None:
        tag = tag_of(element)
        if not tag or tag in _UNPRINTED:
            return
        if tag == "NOTE":
            flow.write(NOTE_CALL)
        elif tag in ("QUOT.START", "QUOT.END"):
            code = element.get("CODE", "")
            flow.write(chr(int(code, 16)) if _QUOTATION_MARK.fullmatch(code) else '"')
        elif tag == "INCL.ELEMENT":
            self._include(element, flow)
        elif tag == "TBL":
            for title in element.iterfind("TITLE"):
                self._element(title, flow)
            flow.add(self._table(element))
        elif tag in _INLINE:
            self._inline(element, flow)
        else:
            flow.end_line()
            if tag == "ITEM" and _is_dashed(element):
                flow.write(DASH)
                flow.end_line()
            self._children(element, flow)
            flow.end_line()

    def _inline(self, element: Element, flow: Flow) -> None:
        kind = element.get("TYPE", "")
        number = _LONG_NUMBER.fullmatch(element.text or "")
        if kind in ("NUMBER", "DECIMAL") and number and len(element) == 0:
            # Formex leaves out the spaces between thousands that the Journal prints.
            flow.write(re.sub(r"\B(?=(?:\d{3})+$)", " ", number[1]) + (number[2] or ""))
        else:
            with flow.styled(_STYLES.get(kind, "")):
                self._children(element, flow)

    def _include(self, element: Element, flow: Flow) -> None:
        if element.get("TYPE") != "FORMEX.DOC":
            return
        if flow is not self._body:
            raise RegulationError(
                f"{self._at(element)}: a file included inside a table cell cannot be read. "
                "Use the XHTML text of the act."
            )
        self._parts += [*flow.drain(), Inclusion(element.get("FILEREF", ""))]

    def _table(self, element: Element) -> Table:
        grid = Grid(self._budget)
        for row in _rows(element):
            place = self._at(row)
            if row.tag == "ROW":
                spans = [self._span(cell, place) for cell in row.iterfind("CELL")]
            else:
                first = _whole_number(row, "COL.START", place) or 1
                last = _whole_number(row, "COL.END", place) or first
                spans = [Span(self.cell(row), max(last - first + 1, 1), 1, first)]
            grid.add_row(spans, place)
        return grid.table()

    def _span(self, cell: Element, place: str) -> Span:
        return Span(
            self.cell(cell),
            _whole_number(cell, "COLSPAN", place) or 1,
            _whole_number(cell, "ROWSPAN", place) or 1,
            _whole_number(cell, "COL", place),
        )

    def _blank_deletions(self, root: Element) -> None:
        """A consolidated text keeps what was deleted, between two processing instructions."""
        unclosed: dict[str | None, Element] = {}
        for event, node in etree.iterwalk(root, events=("start", "end", "pi")):
            if isinstance(node, etree._ProcessingInstruction):
                if node.target == "CLG.MDFO" and node.get("ACTION") == "DELETED":
                    unclosed[node.get("ID")] = node
                elif node.target == "CLG.MDFC":
                    unclosed.pop(node.get("IDREF"), None)
            if not unclosed:
                continue
            if event != "start":
                node.tail = None
            elif tag_of(node):
                node.text = None
                if node.tag in ("QUOT.START", "QUOT.END", "INCL.ELEMENT", "ITEM"):
                    node.tag = "DELETED"
        if unclosed:
            raise RegulationError(
                f"{self._at(next(iter(unclosed.values())))}: a deletion starts here and never "
                "ends. Download the act again."
            )


def _whole_number(element: Element, attribute: str, place: str) -> int | None:
    value = element.get(attribute, "").strip()
    if not value:
        return None
    if not (value.isascii() and value.isdigit() and len(value) < 10):
        raise RegulationError(
            f"{place}: {attribute} must be a whole number below a billion, not {value[:20]!r}."
        )
    return int(value)


def _is_dashed(item: Element) -> bool:
    parent = item.getparent()
    return parent is not None and parent.get("TYPE") in _DASHED_LISTS


def _rows(element: Element) -> Iterator[Element]:
    for child in element:
        if child.tag in ("ROW", "TI.BLK", "STI.BLK"):
            yield child
        elif child.tag in ("CORPUS", "BLK"):
            yield from _rows(child)
