"""Which articles a lot, barcode, box or supplier names, and keeping recalled ones blocked."""

from sqlalchemy import ColumnElement, Connection, delete, insert, literal, select, update

from service.records.queries import Condition, Row, rows_of
from service.storage.tables import articles, holds, materials, recalls


def folded(lot: str) -> str:
    """A recall of "L 27a" must not miss the stock that was typed as "l27A"."""
    return "".join(lot.split()).casefold()


def naming(goods: Row, box: ColumnElement[str] = articles.c.box) -> list[Condition]:
    conditions = []
    if goods["lot"]:
        conditions.append(articles.c.lot_key == folded(goods["lot"]))
    if goods["barcode"]:
        of_product = select(materials.c.id).where(materials.c.barcode == goods["barcode"])
        conditions.append(articles.c.material.in_(of_product.correlate(None)))
    if goods["box"]:
        conditions.append(box == goods["box"])
    if goods["supplier"]:
        conditions.append(articles.c.supplier_key == folded(goods["supplier"]))
    return conditions


def hold_recalled(db: Connection) -> None:
    """Called after every write to articles, so that a recalled lot is blocked as it arrives."""
    for recall in rows_of(db, select(recalls).where(recalls.c.lifted_at.is_(None))):
        held = select(holds.c.article).where(holds.c.recall == recall["id"])
        not_yet = ~held.where(holds.c.article == articles.c.id).exists()
        named = select(literal(recall["id"]), articles.c.id).where(*naming(recall), not_yet)
        db.execute(insert(holds).from_select(["recall", "article"], named))
        db.execute(
            update(articles)
            .where(articles.c.id.in_(held), ~articles.c.recalled)
            .values(recalled=True)
        )


def release(db: Connection, recall: int) -> None:
    """Articles that another recall holds stay blocked."""
    held = select(holds.c.article).where(holds.c.recall == recall)
    others = select(holds).where(holds.c.recall != recall, holds.c.article == articles.c.id)
    db.execute(update(articles).where(articles.c.id.in_(held)).values(recalled=others.exists()))
    db.execute(delete(holds).where(holds.c.recall == recall))
