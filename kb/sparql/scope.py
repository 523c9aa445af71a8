"""Tells the queries whose answer cannot depend on the plant. In doubt, it can."""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import Any

from rdflib import RDF, BNode, URIRef, Variable
from rdflib.paths import AlternativePath, InvPath, MulPath, SequencePath
from rdflib.plugins.sparql import prepareQuery
from rdflib.plugins.sparql.parserutils import CompValue

from kb.sparql.model import PLANT, PLANT_DATA, PREFIXES

_W3C = "http://www.w3.org/"
# rdflib is slow on long queries, and has its own way with escapes, a lone CR and BASE.
_LONGEST_TEXT, _MOST_EXPRESSIONS = 5_000, 150
_READ_DIFFERENTLY = re.compile(r"\\u|\r(?!\n)|base\s*[<#]", re.IGNORECASE)

Triple = tuple[Any, Any, Any]


@lru_cache(maxsize=512)
def reads_plant(text: str) -> bool:
    long = len(text) > _LONGEST_TEXT or sum(map(text.count, ",(|&+")) > _MOST_EXPRESSIONS
    if long or _READ_DIFFERENTLY.search(text):
        return True
    try:
        query = prepareQuery(text, initNs=PREFIXES).algebra
    except Exception:
        # rdflib raises plain Exception, and Oxigraph has already accepted the query.
        return True
    if query.name == "DescribeQuery" and not (query.PV and all(map(_is_ontology_iri, query.PV))):
        return True
    return not all(map(_stays_in_ontology, _blocks(query)))


def _blocks(node: Any) -> Iterator[list[Triple]]:
    if isinstance(node, CompValue):
        if node.name == "BGP":
            yield node.triples
        elif node.name == "TriplesBlock":
            # As the parser left it inside EXISTS: runs of subject, predicate, object.
            terms = [term for run in node.triples for term in run]
            yield list(zip(terms[::3], terms[1::3], terms[2::3], strict=True))
        else:
            # rdflib keeps the translated pattern of an EXISTS in an attribute.
            yield from _blocks([*dict.values(node), vars(node).get("graph")])
    elif isinstance(node, list | tuple):
        for child in node:
            yield from _blocks(child)


def _stays_in_ontology(block: list[Triple]) -> bool:
    # An empty path joins any node to itself, the plant's too, unless one end is the ontology's.
    anchored = {
        end for subject, path, value in block if not _may_be_empty(path) for end in (subject, value)
    }
    return all(
        _misses_plant(subject, path, value)
        and (
            not _may_be_empty(path)
            or any(_is_ontology_iri(end) or end in anchored for end in (subject, value))
        )
        for subject, path, value in block
    )


def _misses_plant(subject: Any, path: Any, value: Any) -> bool:
    if isinstance(path, URIRef | Variable | BNode) and _is_ontology_iri(subject):
        return True
    if path == RDF.type:
        return isinstance(value, URIRef) and str(value).startswith(_W3C)
    return _avoids_plant(path)


def _avoids_plant(path: Any) -> bool:
    if isinstance(path, SequencePath | AlternativePath):
        return all(map(_avoids_plant, path.args))
    if isinstance(path, MulPath):
        return _avoids_plant(path.path)
    if isinstance(path, InvPath):
        return _avoids_plant(path.arg)
    return _is_ontology_iri(path) and path != RDF.type


def _may_be_empty(path: Any) -> bool:
    if isinstance(path, SequencePath):
        return all(map(_may_be_empty, path.args))
    if isinstance(path, AlternativePath):
        return any(map(_may_be_empty, path.args))
    if isinstance(path, MulPath):
        return path.zero or _may_be_empty(path.path)
    return isinstance(path, InvPath) and _may_be_empty(path.arg)


def _is_ontology_iri(term: Any) -> bool:
    """Only absolute IRIs with no escape in them, which both parsers read alike."""
    iri = str(term)
    return (
        isinstance(term, URIRef)
        and iri.startswith(("http://", "https://"))
        and "\\" not in iri
        and not iri.startswith((PLANT, PLANT_DATA))
    )
