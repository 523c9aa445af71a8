"""An article as it was entered, as it is planned, and as it is shown."""

from collections.abc import Iterator, Sequence
from typing import Any

import msgspec
from sqlalchemy import Connection, select

from kb import KnowledgeBase
from service.i18n import language
from service.records.queries import CHUNK, Condition, Row, costs_of, rows_by_id
from service.records.stock.materials import DESCRIPTION, category_name
from service.schemas.fields import from_ticks, to_kg
from service.schemas.records import StoredArticle
from service.storage.tables import COSTS, articles, boxes, materials, products

PRESENT = articles.c.count > 0
MASS = articles.c.count * articles.c.mass_g
# What tells an article's origin, and plays no part in planning.
LABELS = ("name", "barcode", "supplier", "lot")

_READ = [each for each in articles.c if each.name not in ("search", "lot_key", "supplier_key")]
_DATES = ("available_from", "best_before", "use_by")


def entered_articles(db: Connection, chosen: Condition = PRESENT) -> Iterator[dict[str, Any]]:
    """In the form that imports again: with nothing that the product supplies."""
    for row, material in _with_materials(db, chosen):
        article = _fields(row, material, material["stated"])
        if not row["mass_stated"]:
            del article["quantity_kg"]
        if row["analysis"]:
            article["analysis"] = msgspec.json.decode(row["analysis"])
        yield article


def current_articles(db: Connection, chosen: Condition = PRESENT) -> Iterator[dict[str, Any]]:
    """As the rows of a problem, with their labels and, where they are held, `recalled`."""
    for row, material in _with_materials(db, chosen):
        article = _fields(row, material, material["facts"])
        if analysis := _analysis(row, material):
            article["analysis"] = analysis
        if row["recalled"]:
            article["recalled"] = True
        yield article


def shown_articles(
    db: Connection, knowledge: KnowledgeBase, ids: Sequence[str]
) -> list[StoredArticle]:
    found = {row["id"]: (row, kind) for row, kind in _with_materials(db, articles.c.id.in_(ids))}
    known = rows_by_id(db, products, (material["barcode"] for _row, material in found.values()))
    names = {barcode: product["name"] for barcode, product in known.items()}
    return [_shown(knowledge, *found[each], names) for each in ids if each in found]


def _with_materials(db: Connection, chosen: Condition) -> Iterator[tuple[Row, Row]]:
    query = select(*_READ, boxes.c.warehouse).join(boxes).where(chosen).order_by(articles.c.id)
    known: dict[int, Row] = {}
    with db.execute(query, execution_options={"yield_per": CHUNK}) as result:
        names = list(map(str, result.keys()))
        for chunk in result.partitions(CHUNK):
            rows = [dict(zip(names, row, strict=True)) for row in chunk]
            known |= rows_by_id(db, materials, {row["material"] for row in rows} - known.keys())
            for row in rows:
                yield row, known[row["material"]]


def _fields(row: Row, material: Row, description: Row) -> dict[str, Any]:
    article = {"id": row["id"], "box": row["box"], "quantity_kg": to_kg(row["mass_g"])}
    for name in ("count", "warehouse", "name", "supplier", "lot"):
        if row[name]:
            article[name] = row[name]
    if material["barcode"]:
        article["barcode"] = material["barcode"]
    for name in DESCRIPTION:
        if description[name] or (name == "contains" and description[name] is not None):
            article[name] = description[name]
    for name in _DATES:
        if row[name]:
            article[name] = row[name].isoformat()
    for name in COSTS:
        if row[name] is not None:
            article[name] = from_ticks(row[name])
    return article


def _analysis(row: Row, material: Row) -> dict[str, float]:
    usual: dict[str, float] = material["facts"]["analysis"]
    return {**usual, **msgspec.json.decode(row["analysis"])} if row["analysis"] else usual


def _shown(knowledge: KnowledgeBase, row: Row, material: Row, product_names: Row) -> StoredArticle:
    facts, stated = material["facts"], material["stated"]
    supplied = {name: facts[name] != stated[name] for name in DESCRIPTION} | {
        "analysis": facts["analysed"] != stated["analysed"],
        "quantity_kg": not row["mass_stated"],
    }
    return StoredArticle.model_validate(
        {
            **row,
            **facts,
            **costs_of(row),
            "name": row["name"] or product_names.get(material["barcode"]),
            "barcode": material["barcode"],
            "category_name": category_name(knowledge, facts["category"], language()),
            "analysis": _analysis(row, material),
            "quantity_kg": to_kg(row["mass_g"]),
            "total_kg": to_kg(row["mass_g"] * row["count"]),
            "from_product": [name for name, taken in supplied.items() if taken],
        }
    )
