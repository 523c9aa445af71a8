"""Among plans of equal profit, prefers the stock that expires first, then the fewest boxes."""

import numpy as np

from solver.arrays import classify
from solver.clock import Clock
from solver.direct import DirectModel
from solver.greedy import fill
from solver.instance import Allocation, Instance

EXACT_SIZE = 150
"""Up to this many pairs of a slot and a line, ties are broken by CP-SAT."""
_EFFORT = 0.3


def break_ties(instance: Instance, allocation: Allocation, clock: Clock) -> Allocation:
    """Profit never falls. On a large instance the preferences are followed only locally."""
    if not allocation or clock.expired:
        return allocation
    allocation = _preferred(instance, allocation, _oldest_twins(instance, allocation))
    for order in sorted(allocation):
        if not clock.expired:
            allocation = _preferred(
                instance, allocation, _refill(instance, allocation, order, clock)
            )
    served = instance.serving(instance.slot(order, pick.day) for order, pick in allocation.items())
    for scope in (instance, served):
        if scope.size <= EXACT_SIZE:
            model = DirectModel(scope, clock, count_boxes=True)
            return model.break_ties(allocation, _EFFORT) or allocation
    return allocation


def _preferred(instance: Instance, current: Allocation, other: Allocation | None) -> Allocation:
    def merit(allocation: Allocation) -> tuple[int, float, int]:
        freshness = sum(
            (instance.urgency[lines] * (instance.mass[lines] * counts).astype(float)).sum()
            for _, lines, counts in allocation.values()
        )
        boxes = sum(int(instance.opened(allocation, day).sum()) for day in range(instance.days))
        return instance.profit(allocation), -freshness, -boxes

    if other is None or merit(other) <= merit(current) or not instance.within_capacity(other):
        return current
    return other


def _refill(
    instance: Instance, allocation: Allocation, order: int, clock: Clock
) -> Allocation | None:
    day = allocation[order].day
    others = {each: pick for each, pick in allocation.items() if each != order}
    rest = instance.rest_of(day, others)
    pick = fill(rest, rest.slot(order, 0), clock)
    return None if pick is None else others | {order: pick._replace(day=day)}


def _oldest_twins(instance: Instance, allocation: Allocation) -> Allocation | None:
    """Among boxes that differ only in their dates, draw the most from the oldest."""
    if not instance.urgency.any():
        return None
    box, grams = instance.box, instance.mass * instance.count
    kind, kinds = classify(
        *instance.pool, *instance.gain, instance.mass, instance.count, instance.sorting
    )
    digest = np.zeros(instance.boxes, np.int64)
    np.add.at(digest, box, np.random.default_rng(0).integers(2**62, size=len(kinds))[kind])
    size = np.bincount(box, minlength=instance.boxes)
    twins = classify(digest >> 2, size, *instance.fee, *instance.load)[0]
    drawn = np.bincount(box, instance.used(allocation) * instance.mass, instance.boxes)
    freshness = np.bincount(box, instance.urgency * grams.astype(float), instance.boxes)
    stand_in = np.zeros(instance.boxes, np.int64)
    stand_in[np.lexsort((-drawn, twins))] = np.lexsort((-drawn, freshness, twins))
    moved = np.zeros(len(box), np.int64)
    moved[np.lexsort((kind, stand_in[box]))] = np.lexsort((kind, box))
    if (kind[moved] != kind).any():
        return None
    return {order: pick._replace(lines=moved[pick.lines]) for order, pick in allocation.items()}
