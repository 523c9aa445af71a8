"""Runs a query for the API, the command or the query page, and words its refusal."""

import json
from dataclasses import dataclass

import psutil

from kb.sparql import Engine, Formats, Limits, QueryError, Result
from service.errors import TooLarge, Unreadable
from service.graph.plant import PlantGraph
from service.graph.refusals import refusal_for
from service.i18n import _, number
from service.runtime import Runtime
from service.settings import MEGABYTE

MOST_CHARACTERS = 200_000
_USUAL_FORMATS = Formats()


@dataclass(frozen=True)
class Table:
    columns: list[str]
    # A cell is the term as SPARQL's JSON results give it (type, value, xml:lang, datatype).
    rows: list[list[dict[str, str] | None]]
    total: int


class QueryAnswer(Result):
    """`form` is select, ask or graph, and `content` is the whole answer in `media_type`."""

    def table(self, most_rows: int) -> Table:
        """The first rows of a SELECT's answer in JSON."""
        document = json.loads(self.content)
        columns, bindings = document["head"]["vars"], document["results"]["bindings"]
        rows = [[binding.get(name) for name in columns] for binding in bindings[:most_rows]]
        return Table(columns, rows, len(bindings))

    def boolean(self) -> bool:
        """An ASK's answer in JSON."""
        return bool(json.loads(self.content)["boolean"])


def run_query(runtime: Runtime, text: str, formats: Formats = _USUAL_FORMATS) -> QueryAnswer:
    """Raises a Refusal, with the facts `line` and `column` where the query has a faulty place."""
    text = text.removeprefix("\ufeff")
    if not text.strip():
        raise Unreadable(_("The query is empty."))
    if len(text) > MOST_CHARACTERS:
        limit = number(MOST_CHARACTERS)
        raise TooLarge(_("A query may have %(limit)s characters at most.", limit=limit))
    knowledge = runtime.knowledge()
    try:
        result = runtime.part(_open_engine).run(
            text, formats, knowledge.graph_file, lambda: runtime.part(PlantGraph).pieces(knowledge)
        )
    except QueryError as error:
        raise refusal_for(error, text, runtime.settings) from error
    return QueryAnswer(result.form, result.media_type, result.content)


def decode_query(content: bytes) -> str:
    """UTF-8, or the UTF-16 that Windows programs mark as such."""
    encoding = "utf-16" if content[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8"
    try:
        return content.decode(encoding)
    except UnicodeDecodeError as error:
        line = content.count(b"\n", 0, error.start) + 1
        detail = _("Line %(line)s of the query is not UTF-8 text. Write it in UTF-8.", line=line)
        raise Unreadable(detail, line=line) from error


def _open_engine(runtime: Runtime) -> Engine:
    settings = runtime.settings
    limits = Limits(
        settings.sparql_time_limit_s,
        settings.sparql_memory_mb * MEGABYTE,
        settings.sparql_result_mb * MEGABYTE,
        (settings.sparql_graph_mb or 0) * MEGABYTE or psutil.virtual_memory().total // 2,
    )
    return Engine(
        limits, settings.sparql_processes, settings.sparql_plant_processes, settings.threads // 4
    )
