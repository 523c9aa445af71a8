"""From goods to everyone who received them, and from a delivery back to its suppliers."""

from collections.abc import Sequence

from sqlalchemy import Connection, func, select

from service.documents import shown
from service.errors import NotFound
from service.i18n import _
from service.records.plans.saved import batch_number, deliveries_of, plan_row
from service.records.plans.sorting import LABELLED_LINES
from service.records.queries import Condition, as_page, page_rows, rows_of
from service.records.registers.customers import customers_by_id
from service.records.stock.holds import naming
from service.records.stock.reading import MASS
from service.runtime import Runtime
from service.schemas.fields import to_kg
from service.schemas.listing import Page, Paging
from service.schemas.tracing import Movement, Origins, Recipient, Supplied, Trace, TraceQuery
from service.storage import reading
from service.storage.tables import articles, deliveries, plan_lines, plans

_line = plan_lines.c
# A reversed plan is listed too, and marked: its goods may have left before the mistake was seen.
_CARRIED_OUT = plans.c.state != "draft"
_ITS_PLAN = plans.c.id == _line.plan
_ITS_DELIVERY = (deliveries.c.plan == _line.plan) & (deliveries.c.output == _line.output)
_LINES = plan_lines.join(articles, articles.c.id == _line.article)


def trace(runtime: Runtime, query: TraceQuery) -> Trace:
    """A box means the box that the articles were poured from."""
    poured = [*naming(dict(query), box=_line.box), _CARRIED_OUT]
    stock = select(func.sum(articles.c.count), func.sum(MASS)).where(*naming(dict(query)))
    with reading(runtime) as db:
        count, grams = db.execute(stock).one()
        return Trace(
            recipients=_recipients(db, poured),
            in_stock=int(count or 0),
            in_stock_kg=to_kg(int(grams or 0)),
            movements=_movements(db, poured, query),
        )


def origins(runtime: Runtime, plan: int, order: str, paging: Paging) -> Origins:
    with reading(runtime) as db:
        is_draft = plan_row(db, plan)["state"] == "draft"
        outputs = [each["output"] for each in deliveries_of(db, plan) if each["order_id"] == order]
        if is_draft or not outputs:
            raise NotFound(
                _("Plan %(plan)s has delivered no order %(id)s.", plan=plan, id=shown(order))
            )
        its = [_line.plan == plan, _line.output == outputs[0]]
        supplied = db.execute(
            select(
                func.min(articles.c.supplier),
                func.count(articles.c.lot_key.distinct()),
                func.sum(_line.mass_g),
            )
            .select_from(_LINES)
            .where(*its)
            .group_by(articles.c.supplier_key)
            .order_by(func.sum(_line.mass_g).desc(), articles.c.supplier_key)
        )
        suppliers = [
            Supplied(supplier=supplier, lots=lots, quantity_kg=to_kg(int(grams)))
            for supplier, lots, grams in supplied
        ]
        (delivery,) = _recipients(db, its)
        return Origins(
            delivery=delivery, suppliers=suppliers, movements=_movements(db, its, paging)
        )


def _recipients(db: Connection, conditions: Sequence[Condition]) -> list[Recipient]:
    named = ("plan", "output", "order_id", "customer", "destination")
    keys = [*(deliveries.c[name] for name in named), plans.c.date, plans.c.state]
    rows = rows_of(
        db,
        select(*keys, func.sum(_line.count).label("count"), func.sum(_line.mass_g).label("mass_g"))
        .select_from(_LINES.join(plans, _ITS_PLAN).join(deliveries, _ITS_DELIVERY))
        .where(*conditions)
        .group_by(*keys)
        .order_by(deliveries.c.plan.desc(), deliveries.c.output),
    )
    customers = customers_by_id(db, (row["customer"] for row in rows))
    return [
        Recipient(
            plan=row["plan"],
            date=row["date"],
            order=row["order_id"],
            batch=batch_number(row["plan"], row["output"]),
            customer=customers.get(row["customer"]),
            destination=row["destination"],
            count=int(row["count"]),
            quantity_kg=to_kg(int(row["mass_g"])),
            reversed=row["state"] == "reversed",
        )
        for row in rows
    ]


def _movements(db: Connection, conditions: Sequence[Condition], paging: Paging) -> Page[Movement]:
    rows, total = page_rows(
        db,
        LABELLED_LINES.add_columns(plans.c.date, plans.c.state, deliveries.c.order_id)
        .join(plans, _ITS_PLAN)
        .outerjoin(deliveries, _ITS_DELIVERY)
        .where(*conditions)
        .order_by(_line.plan.desc(), _line.article, _line.output),
        paging,
    )
    movements = (
        Movement(
            **row,
            order=row["order_id"],
            quantity_kg=to_kg(row["mass_g"]),
            reversed=row["state"] == "reversed",
        )
        for row in rows
    )
    return as_page(movements, total, paging)
