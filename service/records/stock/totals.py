"""The stock added up by material, which is all that the day's figures need."""

import datetime as dt
from dataclasses import dataclass

from sqlalchemy import Connection, func, select

from service.records.log import revision_of
from service.records.queries import Row, rows_by_id
from service.records.stock.reading import MASS, PRESENT
from service.runtime import Runtime
from service.storage.tables import articles, materials


@dataclass(frozen=True)
class Heap:
    """Articles of one material that are in the same state on the day. `facts` has their dates."""

    facts: Row
    recalled: bool
    in_transit: bool
    count: int
    mass_g: int


class _Latest:
    """Every page asks again, and the stock changes far more rarely."""

    def __init__(self, _runtime: Runtime) -> None:
        self.heaps: dict[tuple[str, dt.date], list[Heap]] = {}


def heaps_on(runtime: Runtime, db: Connection, day: dt.date) -> list[Heap]:
    latest, key = runtime.part(_Latest), (revision_of(db), day)
    if (heaps := latest.heaps.get(key)) is None:
        heaps = _add_up(db, day)
        latest.heaps = {key: heaps}
    return heaps


def _add_up(db: Connection, day: dt.date) -> list[Heap]:
    article = articles.c
    states = [
        func.coalesce(article.available_from > day, False).label("in_transit"),
        func.coalesce(article.best_before < day, False).label("past_best_before"),
        func.coalesce(article.use_by < day, False).label("past_use_by"),
    ]
    keys = (article.material, article.recalled, *states)
    query = select(*keys, func.sum(article.count), func.sum(MASS)).where(PRESENT).group_by(*keys)
    rows = db.execute(query).all()
    known = rows_by_id(db, materials, (row.material for row in rows))
    yesterday = day - dt.timedelta(days=1)
    return [
        Heap(
            known[material]["facts"]
            | {"best_before": yesterday if stale else None, "use_by": yesterday if bad else None},
            bool(recalled),
            bool(in_transit),
            int(count),
            int(grams),
        )
        for material, recalled, in_transit, stale, bad, count, grams in rows
    ]
