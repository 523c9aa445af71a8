"""Lagrangian bounds: put a price on each order's rules, and every box can be valued by itself.

The bound holds for any prices at all. So the linear programs that suggest them may be coarse,
unfinished or badly rounded, and the worst that follows is a looser bound.
"""

from dataclasses import dataclass

import numpy as np

from solver.instance import Instance
from solver.model import Floats, Ints

UNWANTED = -1e30
"""The price of a pool that no slot takes."""
ROUNDING = 1e-12
"""Floating-point error allowed for, as a share of the sizes of all that was added."""


@dataclass(frozen=True, eq=False)
class Prices:
    gram: Floats
    """The most that any slot offers for a gram, by day and pool."""
    toll: Floats
    """For each article poured, by day."""


@dataclass(frozen=True, eq=False)
class Appraisal:
    """The best use of each box at some prices."""

    worth: Floats
    """By box, if it is opened; it may be negative."""
    first_day: Ints
    margin: Floats
    """By line: what delivering one article adds, on the best `day`."""
    day: Ints


def appraise(instance: Instance, prices: Prices) -> Appraisal:
    """Over several days only a box's first opening is paid in full, which keeps the bound true."""
    best = None
    later, later_day = np.zeros(0), np.zeros(0, np.int64)
    for today in reversed(range(instance.days)):
        now = instance.gain[today] + prices.gram[today][instance.pool[today]] * instance.mass
        margin, day = now, np.full(len(now), today)
        if best is not None:
            margin, day = np.maximum(now, later), np.where(now >= later, today, later_day)
        contents = np.bincount(instance.box, np.maximum(margin, 0) * instance.count, instance.boxes)
        worth = contents - instance.fee[today] - prices.toll[today] * instance.load[today]
        opened_today = Appraisal(worth, np.full(len(worth), today), margin, day)
        if today:
            again = now - instance.sorting - prices.toll[today]
            if best is None:
                later, later_day = again, day
            else:
                later_day = np.where(again >= later, today, later_day)
                later = np.maximum(again, later)
        best = opened_today if best is None else _better(instance, opened_today, best)
    assert best is not None
    return best


def _better(instance: Instance, one: Appraisal, other: Appraisal) -> Appraisal:
    boxes = one.worth > other.worth
    lines = boxes[instance.box]
    return Appraisal(
        np.where(boxes, one.worth, other.worth),
        np.where(boxes, one.first_day, other.first_day),
        np.where(lines, one.margin, other.margin),
        np.where(lines, one.day, other.day),
    )


def plain_bound(instance: Instance) -> int:
    """A bound that takes no solver: the best orders, and every article that it pays to deliver."""
    values = {slot.order: 0 for slot in instance.slots}
    for slot in instance.slots:
        values[slot.order] = max(values[slot.order], slot.value)
    if not values or not instance.outputs:
        return 0
    best = sorted(values.values(), reverse=True)[: instance.outputs * instance.days]
    saved = np.maximum(instance.gain.max(axis=0), 0)
    return sum(best) + int(saved @ instance.count)


def floor_profit(instance: Instance) -> int:
    """No plan earns less."""
    lost = np.minimum(instance.gain.min(axis=0), 0) @ instance.count - instance.fee.sum()
    return int(lost) + sum(min(0, slot.value) for slot in instance.slots)
