"""Parses bytes into a tree. No entity, DTD or address in a document is ever followed."""

import codecs
import re
from html.entities import html5

from lxml import etree

from regulation.errors import RegulationError

Element = etree._Element

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_DECLARED_ENCODING = re.compile(rb"""(?:encoding|charset)\s*=\s*["']?([\w-]{1,30})""")
_LEGACY_ENCODING = re.compile(r"iso-?8859-(?:1|15)|latin-?1|windows-1252|cp1252", re.I)


def parse(data: bytes, place: str) -> Element:
    text = _decode(data, place).rstrip("\x1a")
    if not text.strip():
        raise RegulationError(f"{place} is empty. Download it again.")
    if not text.lstrip().startswith("<"):
        kind = "a PDF file" if text.startswith("%PDF") else "neither XML nor HTML"
        raise RegulationError(f"{place} is {kind}. Give the act as Formex or as EUR-Lex XHTML.")
    if "<!ENTITY" in text:
        raise RegulationError(
            f"{place} declares XML entities, which are never resolved. "
            "Official files have none: download it again."
        )
    parser = etree.XMLParser(
        encoding="utf-8",
        resolve_entities=False,
        load_dtd=False,
        no_network=True,
        remove_comments=True,
    )
    try:
        root = etree.fromstring(text.lstrip().encode(), parser)
    except etree.XMLSyntaxError as error:
        # A browser saves a page as HTML, not XML. The closing tag shows that it is all there.
        if "</html>" in text[-2000:].lower():
            return _parse_html(text, place)
        raise RegulationError(
            f"{place} is not well-formed XML: {error.msg}. Mend it there, or download it again."
        ) from error
    _spell_out_characters(root, place)
    return root


def tag_of(node: Element) -> str:
    """The name without its namespace; empty for a processing instruction or an entity."""
    return node.tag.rpartition("}")[2] if isinstance(node.tag, str) else ""


def _decode(data: bytes, place: str) -> str:
    encoding = next((name for mark, name in _BYTE_ORDER_MARKS if data.startswith(mark)), None)
    if data.startswith(b"%PDF"):
        encoding = "latin-1"
    elif encoding is None:
        encoding = {b"<\0": "utf-16-le", b"\0<": "utf-16-be"}.get(data[:2])
    try:
        return data.decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        declared = _DECLARED_ENCODING.search(data[:2000])
        if not encoding and declared and _LEGACY_ENCODING.fullmatch(declared[1].decode()):
            name = "iso-8859-15" if declared[1].endswith(b"-15") else "cp1252"
            return data.decode(name, errors="replace")
        line = data.count(b"\n", 0, error.start) + 1
        raise RegulationError(
            f"{place}, line {line}: this is not {error.encoding.upper()} text. "
            "Save it as UTF-8, or download it again."
        ) from error


def _parse_html(text: str, place: str) -> Element:
    parser = etree.HTMLParser(encoding="utf-8", no_network=True, remove_comments=True)
    root: Element | None = etree.fromstring(text.encode(), parser)
    fatal = parser.error_log.filter_from_fatals()
    if root is None or len(fatal):
        cause = fatal[0].message.strip() if len(fatal) else "it holds no element"
        raise RegulationError(f"{place} cannot be read as HTML: {cause}. Download it again.")
    return root


def _spell_out_characters(root: Element, place: str) -> None:
    """XHTML may name a character, as in &nbsp;, which needs no DTD to be understood."""
    for entity in root.iter(etree.Entity):
        reference = entity.text or ""
        character = html5.get(reference.removeprefix("&"))
        if character is None:
            raise RegulationError(
                f"{place}, line {entity.sourceline}: the entity {reference} is never "
                "resolved. Write its text in its place."
            )
        entity.tail = character + (entity.tail or "")
