"""SPARQL queries over the ontology and the plant, run by Oxigraph in killable child processes."""

from kb.sparql.engine import Engine
from kb.sparql.model import (
    GRAPH_FORMATS,
    PLANT,
    PLANT_DATA,
    PREFIXES,
    TABLE_FORMATS,
    Fault,
    Formats,
    Limits,
    Pieces,
    QueryError,
    Result,
    pack,
)

__all__ = [
    "GRAPH_FORMATS",
    "PLANT",
    "PLANT_DATA",
    "PREFIXES",
    "TABLE_FORMATS",
    "Engine",
    "Fault",
    "Formats",
    "Limits",
    "Pieces",
    "QueryError",
    "Result",
    "pack",
]
