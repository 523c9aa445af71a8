"""The API reference, drawn from the OpenAPI description."""

from collections import defaultdict
from collections.abc import Iterator
from typing import Any

from flask import current_app, render_template

from service.api.openapi import describe
from service.errors import NotFound
from service.i18n import _
from service.web.shell import section

pages = section("reference", "/api")


@pages.get("/", defaults={"topic": "planning"})
@pages.get("/<topic>")
def index(topic: str) -> str:
    description, topics = describe(current_app), defaultdict(list)
    for path, operations in description["paths"].items():
        for method, operation in operations.items():
            topics[operation["tags"][0]].append((method.upper(), path, operation))
    if topic not in topics:
        raise NotFound(_("There is no page at this address."))
    return render_template(
        "tools/reference.html",
        topics=sorted(topics),
        topic=topic,
        operations=topics[topic],
        schemas=_schemas_used(topics[topic], description["components"]["schemas"]),
    )


def _schemas_used(operations: Any, schemas: dict[str, Any]) -> dict[str, Any]:
    used, waiting = {}, set(_references(operations))
    while waiting:
        name = waiting.pop()
        used[name] = schemas[name]
        waiting |= set(_references(schemas[name])) - used.keys()
    return dict(sorted(used.items()))


def _references(part: Any) -> Iterator[str]:
    if isinstance(part, dict):
        if "$ref" in part:
            yield part["$ref"].rpartition("/")[2]
        part = list(part.values())
    if isinstance(part, list | tuple):
        for each in part:
            yield from _references(each)
