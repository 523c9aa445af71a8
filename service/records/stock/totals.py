"""The stock added up by material, which is all that the day's figures need."""

import datetime as dt
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import compress
from typing import Any

import msgspec
from sqlalchemy import Connection, Text, cast, false, func, or_, select

from service.records.log import revision_of
from service.records.queries import Row, chunks
from service.records.stock.materials import DESCRIPTION
from service.records.stock.reading import MASS, PRESENT
from service.runtime import Runtime
from service.storage.tables import articles, materials


@dataclass(frozen=True)
class Heap:
    """Articles of one kind that are in the same state on the day. `facts` has their dates."""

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
    keys, sums = (article.material, article.recalled), (func.sum(article.count), func.sum(MASS))
    # Most articles are in none of these states, and are summed along the index with no sorting.
    unusual = or_(*states)
    usual = select(*keys, *(false().label(each.name) for each in states), *sums).where(
        PRESENT, ~unusual
    )
    others = select(*keys, *states, *sums).where(PRESENT, unusual).group_by(*keys, *states)
    rows: Sequence[Any] = [*db.execute(usual.group_by(*keys)), *db.execute(others)]
    in_use = select(materials.c.id, cast(materials.c.facts, Text))
    kinds = {
        material: _kind(facts)
        for chunk in chunks({row[0] for row in rows})
        for material, facts in db.execute(in_use.where(materials.c.id.in_(chunk)))
    }
    counts: Counter[tuple[Any, ...]] = Counter()
    grams: Counter[tuple[Any, ...]] = Counter()
    for material, *state, count, mass in rows:
        key = (kinds[material], *state)
        counts[key] += int(count)
        grams[key] += int(mass)
    return [_heap(key, day, counts[key], grams[key]) for key in counts]


@lru_cache(maxsize=50_000)
def _kind(stored: str) -> bytes:
    """Thousands of products are of a few kinds, once their masses and values are set aside."""
    facts = msgspec.json.decode(stored)
    return msgspec.json.encode({name: facts[name] for name in (*DESCRIPTION, "analysed")})


def _heap(key: tuple[Any, ...], day: dt.date, count: int, mass_g: int) -> Heap:
    kind, recalled, in_transit, *passed = key
    yesterday = day - dt.timedelta(days=1)
    dates = dict.fromkeys(compress(("best_before", "use_by"), passed), yesterday)
    return Heap(msgspec.json.decode(kind) | dates, bool(recalled), bool(in_transit), count, mass_g)
