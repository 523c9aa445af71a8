"""Reads EUR-Lex XHTML, in the style of the Official Journal or of a consolidated text."""

import re

from regulation.documents.content import Document, Table
from regulation.documents.flow import NOTE_CALL, Flow
from regulation.documents.grid import Grid, Span
from regulation.documents.markup import Element, tag_of
from regulation.documents.reader import Reader

_UNPRINTED = {"head", "script", "style"}
_INLINE = {"a", "span", "b", "strong", "i", "em", "u", "sub", "sup", "font", "small", "img"}
_ITALIC = {"i", "em", "italic", "italics"}
_RAISED = {"sup", "super", "superscript"}
_TITLES = {"doc-ti", "title-doc-first"}
_CONSOLIDATED = re.compile(r"(\d{4}[A-Z]\d{4}) . ([A-Z]{2}) . (\d\d)\.(\d\d)\.(\d{4})")
_JOURNAL_FILE = re.compile(r"L_\d{7,9}([A-Z]{2})\.")


def _kinds(element: Element) -> set[str]:
    """The tag and the classes. The Journal's newer files put `oj-` before each class."""
    return {tag_of(element), *(name.removeprefix("oj-") for name in _classes(element))}


def _classes(element: Element) -> list[str]:
    return element.get("class", "").split()


def _is_note_link(element: Element) -> bool:
    return tag_of(element) == "a" and any(
        _kinds(child) & _RAISED for child in element.iterchildren("{*}*")
    )


def _holds_data(table: Element) -> bool:
    """EUR-Lex also lays out lists and mastheads as tables, without class or border."""
    return table.get("border") != "0" or bool({"table", "oj-table"} & set(_classes(table)))


def _is_footnotes(cell: Element) -> bool:
    """The notes of a table fill its last row, each after its own mark."""
    link = cell.find(".//{*}a")
    if link is None or not _is_note_link(link):
        return False
    return "".join(cell.itertext()).strip().startswith("".join(link.itertext()).strip())


class XhtmlReader(Reader):
    def read(self, root: Element) -> Document:
        paragraphs = [(p, _kinds(p)) for p in root.iter("{*}p", "{*}title")]

        def texts(*kinds: str) -> str:
            found = [p for p, its_kinds in paragraphs if not its_kinds.isdisjoint(kinds)]
            return " ".join(self.cell(p).text for p in found[:3])

        consolidated = _CONSOLIDATED.search(texts("reference", "title"))
        journal = _JOURNAL_FILE.search(texts("title"))
        language = (
            (consolidated and consolidated[2])
            or texts("hd-lg")
            or (journal and journal[1])
            or root.get("lang", "")
        )
        flow = Flow()
        self._element(root, flow)
        return Document(
            origin=self._place,
            language=language[:2].lower(),
            title=texts(*_TITLES),
            consolidates=consolidated[1] if consolidated else "",
            version_date="".join(consolidated.group(5, 4, 3)) if consolidated else "",
            blocks=tuple(flow.drain()),
        )

    def _element(self, element: Element, flow: Flow) -> None:
        tag = tag_of(element)
        if not tag or tag in _UNPRINTED:
            return
        if tag == "table" and _holds_data(element):
            flow.add(self._table(element))
        elif _is_note_link(element) and "#" in element.get("href", ""):
            flow.write(NOTE_CALL)
        elif tag in _INLINE:
            kinds = _kinds(element)
            with flow.styled("italic" if kinds & _ITALIC else "raised" if kinds & _RAISED else ""):
                self._children(element, flow)
        else:
            flow.end_line()
            self._children(element, flow)
            flow.end_line()

    def _table(self, element: Element) -> Table:
        grid = Grid(self._budget)
        sections = ("{*}thead", "{*}tbody", "{*}tfoot")
        for part in element.iterchildren("{*}tr", *sections):
            for row in [part] if tag_of(part) == "tr" else part.iterchildren("{*}tr"):
                place = self._at(row)
                cells = list(row.iterchildren("{*}td", "{*}th"))
                if len(cells) != 1 or not _is_footnotes(cells[0]):
                    grid.add_row([self._span(cell) for cell in cells], place)
        return grid.table()

    def _span(self, cell: Element) -> Span:
        return Span(self.cell(cell), _reach(cell, "colspan"), _reach(cell, "rowspan"))


def _reach(cell: Element, attribute: str) -> int:
    """As in a browser, what is no number counts as 1: EUR-Lex has colspan="ancestor::TBL/@COLS"."""
    digits = re.match(r"[0-9]{1,9}", cell.get(attribute, "").strip())
    return max(int(digits[0]), 1) if digits else 1
