"""Chooses the media types of an answer from an Accept header."""

from collections.abc import Mapping

from werkzeug.datastructures import MIMEAccept

from kb.sparql import GRAPH_FORMATS, TABLE_FORMATS, Formats

# What a client may ask for, and the registered type that it gets. The first wins a tie.
_TABLES = {name: name for name in TABLE_FORMATS.values()} | {
    "application/json": TABLE_FORMATS["json"],
    "application/xml": TABLE_FORMATS["xml"],
    "text/xml": TABLE_FORMATS["xml"],
}
_GRAPHS = {name: name for name in GRAPH_FORMATS.values()} | {
    "application/turtle": GRAPH_FORMATS["turtle"],
    "application/x-turtle": GRAPH_FORMATS["turtle"],
    "text/n3": GRAPH_FORMATS["turtle"],
    "application/json": GRAPH_FORMATS["jsonld"],
    "application/xml": GRAPH_FORMATS["rdfxml"],
    "text/xml": GRAPH_FORMATS["rdfxml"],
    "text/plain": GRAPH_FORMATS["ntriples"],
}


def negotiate(accept: MIMEAccept) -> Formats:
    if not accept:
        return Formats()
    # Parameters such as charset or profile do not change what can be given.
    bare = MIMEAccept((name.partition(";")[0].strip(), quality) for name, quality in accept)
    return Formats(_best(bare, _TABLES), _best(bare, _GRAPHS))


def _best(accept: MIMEAccept, offers: Mapping[str, str]) -> str | None:
    # Only by name does another spelling count: */* must not bring back a type barred with q=0.
    named = {name.lower() for name, _quality in accept}
    best = accept.best_match(
        [name for name, registered in offers.items() if name == registered or name in named]
    )
    return offers[best] if best else None
