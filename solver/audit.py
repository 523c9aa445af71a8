"""Replays an allocation against the problem itself, in whole numbers, before it may leave.

It shares nothing with the search's own reckoning, so a fault there cannot pass unseen.
"""

import numpy as np

from solver.arrays import exact_dot, total_by
from solver.instance import Allocation, Pick, analysis_of
from solver.model import UNKNOWN, Breakdown, Day, Delivery, Ints, Problem, SolverError


class BrokenPlan(SolverError):
    """The search made a plan that breaks a rule: a fault in the planner, not in the problem."""


def audit(problem: Problem, allocation: Allocation) -> tuple[Day, ...]:
    today = {order for order, pick in allocation.items() if pick.day == 0}
    _require(problem.required <= today, "a required order is not served")
    _require(not problem.barred & today, "a barred order is served")
    left = problem.stock.count.copy()
    return tuple(_replay(problem, allocation, day, left) for day in range(problem.horizon_days))


def _require(condition: object, fault: str) -> None:
    if not condition:
        raise BrokenPlan(fault)


def _replay(problem: Problem, allocation: Allocation, day: int, left: Ints) -> Day:
    """Takes the day's deliveries out of `left`."""
    stock = problem.stock
    served = sorted(order for order, pick in allocation.items() if pick.day == day)
    _require(len(served) <= problem.outputs, "more orders than outputs")
    deliveries = tuple(_delivery(problem, order, allocation[order]) for order in served)
    taken = np.zeros(len(stock), np.int64)
    for delivery in deliveries:
        taken[delivery.lines] += delivery.counts
    here = stock.arrives <= day
    _require((taken <= left * here).all(), "an article is used that is not there")
    opened = total_by(stock.box, taken, int(stock.box.max(initial=-1)) + 1) > 0
    if day == 0 and problem.available_boxes is not None:
        _require(problem.available_boxes[np.flatnonzero(opened)].all(), "a barred box is opened")
    poured = left * (here & opened[stock.box])
    capacity = problem.sorter_capacity
    _require(capacity is None or int(poured.sum()) <= capacity, "over the sorter's capacity")
    returned = poured - taken
    left -= taken
    waiting = [
        order
        for index, order in enumerate(problem.orders)
        if index not in allocation or allocation[index].day > day
    ]
    breakdown = Breakdown(
        income=sum(problem.orders[order].income for order in served),
        storage=int(stock.storage_cost @ (left * here)),
        late_penalty=sum(order.lateness(day) for order in waiting),
        sorting=int(stock.sorting_penalty @ returned),
        processing=int(stock.processing_cost @ taken),
    )
    lines = np.flatnonzero(returned)
    return Day(deliveries, np.flatnonzero(opened), lines, returned[lines], breakdown)


def _delivery(problem: Problem, index: int, pick: Pick) -> Delivery:
    stock, order = problem.stock, problem.orders[index]
    ascending = np.argsort(pick.lines)
    lines, counts = pick.lines[ascending], pick.counts[ascending]
    _require((counts > 0).all() and (np.diff(lines) > 0).all(), "a line is empty or repeated")
    profile, grams = stock.profile[pick.day, lines], stock.mass_g[lines] * counts
    mass = int(grams.sum())
    _require(order.accepts[profile].all(), "an article is not compatible")
    _require(0 <= mass - order.quantity_g <= order.surplus_g, "a delivery's mass is out of range")
    for part in order.parts:
        inside = int(grams[part.members[profile]].sum())
        _require(part.min_share * mass <= inside <= part.max_share * mass, "a share is off")
    for limit in order.limits:
        values = analysis_of(stock, limit.nutrient)[lines]
        _require((values != UNKNOWN).all(), "an article has no value for a limit")
        amount = exact_dot(values, grams)
        _require(limit.low is None or amount >= limit.low * mass, "a mean is too low")
        _require(limit.high is None or amount <= limit.high * mass, "a mean is too high")
    return Delivery(index, lines, counts, mass)
