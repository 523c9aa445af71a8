"""SPARQL over the ontology, the stock and the orders."""

from service.graph.examples import Example, examples
from service.graph.querying import QueryAnswer, run_query

__all__ = ["Example", "QueryAnswer", "examples", "run_query"]
