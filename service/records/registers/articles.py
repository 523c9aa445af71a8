"""The stock, one article at a time."""

import datetime as dt
from collections.abc import Sequence
from typing import Any

from sqlalchemy import ColumnElement, Connection, exists, func, or_, select, true

from kb import UnknownName
from service.errors import BadInput
from service.i18n import N_, language
from service.records.queries import Condition, Row, between, equal, mentions, update_rows
from service.records.registers.base import Register
from service.records.stock.holds import naming
from service.records.stock.reading import MASS, PRESENT, entered_articles, shown_articles
from service.records.stock.upsert import ArticleWriter
from service.runtime import Runtime
from service.schemas.records import ArticleFilter, StockArticle, StoredArticle
from service.storage.tables import articles, boxes, materials, plan_lines, plans, products


def _made_of(condition: Condition) -> Condition:
    # Adding 0 rules the index out: for much of the stock, one pass over the table is quicker.
    chosen = select(materials.c.id).outerjoin(products).where(condition)
    return (articles.c.material + 0).in_(chosen)


def _of_material(column: ColumnElement[Any]) -> ColumnElement[Any]:
    query = select(column).select_from(materials.outerjoin(products))
    return query.where(materials.c.id == articles.c.material).scalar_subquery()


def _in_state(state: str) -> Condition:
    on_its_way = articles.c.available_from > dt.date.today()
    arrived = articles.c.available_from.is_(None) | ~on_its_way
    return {
        "present": PRESENT,
        "available": PRESENT & arrived & ~articles.c.recalled,
        "in_transit": PRESENT & on_its_way,
        "recalled": PRESENT & articles.c.recalled,
        "gone": ~PRESENT,
        "any": true(),
    }[state]


def _beneath(runtime: Runtime, category: str) -> Condition:
    try:
        number = runtime.knowledge().resolve(category).number
    except UnknownName as error:
        raise BadInput.at("/category", error.explain(language())) from error
    return (materials.c.category == number) | materials.c.category.startswith(f"{number}.")


class Articles(Register[StockArticle, StoredArticle, ArticleFilter]):
    subject, plural, table = "article", "articles", articles
    unknown = N_("There is no article %(id)s.")
    entry_model, stored_model, filter_model = StockArticle, StoredArticle, ArticleFilter

    def _conditions(self, runtime: Runtime, query: ArticleFilter) -> list[Condition]:
        conditions = [_in_state(query.state), *naming(dict(query))]
        if query.warehouse:
            there = select(boxes.c.id).where(*equal(boxes, query, "warehouse"))
            conditions.append(articles.c.box.in_(there))
        if query.category:
            conditions.append(_made_of(_beneath(runtime, query.category)))
        return conditions + between(articles.c.expires, query.expires_from, query.expires_by)

    def _mentions(self, runtime: Runtime, word: str) -> Condition:
        named = [
            number
            for number, entry in runtime.knowledge().catalogue.entries.items()
            if word == number or word in entry.name.get(language(), "").casefold()
        ]
        by_material = materials.c.category.in_(named) | mentions(products, word)
        return or_(mentions(articles, word), _made_of(by_material))

    def _sort_key(self, name: str) -> ColumnElement[Any]:
        match name:
            case "total_kg":
                return MASS
            case "category":
                return _of_material(materials.c.category_order)
            case "name":
                return func.lower(func.coalesce(articles.c.name, _of_material(products.c.name)))
            case "lot" | "supplier":
                return articles.c[f"{name}_key"]
        return articles.c[name]

    def _entered(self, db: Connection, row: Row) -> dict[str, Any]:
        (entered,) = entered_articles(db, articles.c.id == row["id"])
        return entered

    def _shown(self, runtime: Runtime, db: Connection, ids: Sequence[str]) -> list[StoredArticle]:
        return shown_articles(db, runtime.knowledge(), ids)

    def _write(
        self, runtime: Runtime, db: Connection, entry: StockArticle, old: Row | None, actor: str
    ) -> None:
        moves = old is not None and old["box"] != entry.box
        if old and moves and entry.warehouse == self._entered(db, old).get("warehouse"):
            # The article goes to where its new box stands; it does not fetch the box.
            stands = db.scalar(select(boxes.c.warehouse).where(boxes.c.id == entry.box))
            entry = entry.model_copy(update={"warehouse": stands or entry.warehouse})
        ArticleWriter(db, runtime.knowledge(), correcting=True).write([entry]).raise_errors()

    def _delete(self, db: Connection, row: Row) -> None:
        """An article that has been through the sorter is written off, and stays traceable."""
        poured = exists().where(
            plan_lines.c.article == row["id"],
            plan_lines.c.plan == plans.c.id,
            plans.c.state != "draft",
        )
        if db.scalar(select(poured)):
            update_rows(db, articles, [{"id": row["id"], "count": 0}])
        else:
            super()._delete(db, row)
