"""Why an order is not served on the first day. A reason is given only once it is established."""

import math
from dataclasses import replace
from functools import cached_property

import numpy as np

from solver.arrays import total_by
from solver.clock import Clock
from solver.direct import Outcome
from solver.greedy import fill
from solver.instance import Allocation, Instance, Slot, analysis_of, compile_problem
from solver.model import UNKNOWN, Bools, Ints, Problem, Reason, Unserved
from solver.search import Goal, search

_TURNS = 6


def any_plan(instance: Instance, clock: Clock, turns: float = _TURNS) -> Outcome:
    return search(instance, clock, Goal(math.inf, turns))


class Examiner:
    """Examines orders one at a time, against the whole of the first day's stock."""

    def __init__(self, problem: Problem, instance: Instance, clock: Clock) -> None:
        self._problem, self._clock = problem, clock
        self.today = instance.rest_of(0, {})
        self._by_profile: dict[tuple[str, ...], tuple[Ints, Ints, Ints]] = {}

    def obstacle(self, order: int, turns: float = _TURNS) -> Unserved | None:
        """What would keep the order unserved even if it were the only one, if that is proven."""
        return self._shortage(order) or self._misfit(order, turns)

    @cached_property
    def _grams(self) -> Ints:
        return self._problem.stock.mass_g * self._problem.stock.count

    def _analysed(self, nutrients: tuple[str, ...]) -> Bools:
        known = np.ones(len(self._grams), bool)
        for nutrient in nutrients:
            known &= analysis_of(self._problem.stock, nutrient) != UNKNOWN
        return known

    def _stock(self, accepts: Bools, nutrients: tuple[str, ...] = ()) -> tuple[int, int, int]:
        """Grams that may be sorted today, that are in the warehouse, and that are known of."""
        if nutrients not in self._by_profile:
            stock, available = self._problem.stock, self._problem.available_boxes
            grams, profile = self._grams * self._analysed(nutrients), stock.profile[0]
            here = grams * (stock.arrives <= 0)
            free = here if available is None else here * available[stock.box]
            size = int(profile.max(initial=-1)) + 1
            free, here, grams = (total_by(profile, each, size) for each in (free, here, grams))
            self._by_profile[nutrients] = free, here, grams
        free, here, grams = self._by_profile[nutrients]
        accepts = accepts[: len(free)]
        return int(free[accepts].sum()), int(here[accepts].sum()), int(grams[accepts].sum())

    def _shortage(self, index: int) -> Unserved | None:
        order = self._problem.orders[index]
        nutrients = tuple(limit.nutrient for limit in order.limits)
        if not self._stock(order.accepts)[2]:
            return Unserved(index, Reason.NO_COMPATIBLE_STOCK)
        needs: list[tuple[int | None, Bools, int]] = [(None, order.accepts, order.quantity_g)]
        for number, part in enumerate(order.parts):
            size = min(len(order.accepts), len(part.members))
            members = order.accepts[:size] & part.members[:size]
            needs.append((number, members, math.ceil(part.min_share * order.quantity_g)))
        for number_of_part, accepts, needed in needs:
            free, here, known = self._stock(accepts, nutrients)
            short = Unserved(index, Reason.SHORT, short_g=needed - free, part=number_of_part)
            if free >= needed:
                continue
            if here >= needed:
                return replace(short, reason=Reason.BOXES_UNAVAILABLE)
            if self._stock(accepts)[0] >= needed:
                scarcest = min(nutrients, key=lambda name: self._stock(accepts, (name,))[0])
                return replace(short, reason=Reason.NO_ANALYSIS, nutrient=scarcest)
            if known >= needed:
                day = self._enough_by(accepts, nutrients, needed)
                return replace(short, reason=Reason.IN_TRANSIT, day=day)
            return short
        return None

    def _enough_by(self, accepts: Bools, nutrients: tuple[str, ...], needed: int) -> int:
        stock = self._problem.stock
        lines = np.flatnonzero(accepts[stock.profile[0]] & self._analysed(nutrients))
        lines = lines[np.argsort(stock.arrives[lines])]
        return int(stock.arrives[lines[np.searchsorted(np.cumsum(self._grams[lines]), needed)]])

    def _impossible(self, instance: Instance, slot: Slot, turns: float) -> bool:
        if self._clock.expired or fill(instance, slot, self._clock) is not None:
            return False
        return any_plan(replace(instance.serving([slot]), outputs=1), self._clock, turns).infeasible

    def _misfit(self, index: int, turns: float) -> Unserved | None:
        slot, unlimited = self.today.slot(index, 0), replace(self.today, capacity=None)
        if not self._impossible(self.today, slot, turns):
            return None
        if self.today.capacity is not None and not self._impossible(unlimited, slot, turns):
            return Unserved(index, Reason.SORTER_FULL)
        if not len(slot.blend) or self._impossible(
            unlimited, replace(slot, blend=slot.blend[:0]), turns
        ):
            return Unserved(index, Reason.NO_COMBINATION)
        order = self._problem.orders[index]
        for limit in order.limits:
            if self._clock.expired:
                break
            orders = (replace(order, parts=(), limits=(limit,)),)
            alone = compile_problem(replace(self._problem, orders=orders, sorter_capacity=None))
            alone = alone.rest_of(0, {})
            if self._impossible(alone, alone.slots[0], turns):
                return Unserved(index, Reason.LIMITS, nutrient=limit.nutrient)
        return Unserved(index, Reason.LIMITS)


def explain(
    problem: Problem, instance: Instance, allocation: Allocation, optimal: bool, clock: Clock
) -> tuple[Unserved, ...]:
    examiner = Examiner(problem, instance, clock)
    rivalry = _Rivalry(instance, allocation, optimal, clock)
    reasons = []
    for order in range(len(problem.orders)):
        pick = allocation.get(order)
        if pick is not None and pick.day == 0:
            continue
        if order in problem.barred:
            reasons.append(Unserved(order, Reason.BARRED))
        elif obstacle := examiner.obstacle(order):
            reasons.append(obstacle)
        elif pick is not None:
            reasons.append(Unserved(order, Reason.PLANNED_LATER, day=pick.day))
        else:
            reasons.append(rivalry.reason(order))
    return tuple(reasons)


class _Rivalry:
    """Asks what stops an order from being added to the plan as it stands."""

    def __init__(
        self, instance: Instance, allocation: Allocation, optimal: bool, clock: Clock
    ) -> None:
        self._instance, self._allocation = instance, allocation
        self._optimal, self._clock = optimal, clock
        self._today = tuple(sorted(order for order, pick in allocation.items() if pick.day == 0))

    @cached_property
    def _rest(self) -> Instance:
        return self._instance.rest_of(0, self._allocation)

    def _users(self, slot: Slot) -> tuple[int, ...]:
        pool = self._instance.pool[0]
        picks = self._allocation.items()
        return tuple(sorted(order for order, pick in picks if slot.takes[pool[pick.lines]].any()))

    def reason(self, order: int) -> Unserved:
        if len(self._today) >= self._instance.outputs:
            return Unserved(order, Reason.NO_FREE_OUTPUT, rivals=self._today)
        slot, unknown = self._instance.slot(order, 0), Unserved(order, Reason.SEARCH_STOPPED)
        short = slot.low - self._rest.stock_for(slot)
        if short > 0:
            return Unserved(order, Reason.STOCK_TAKEN, short_g=short, rivals=self._users(slot))
        if self._clock.expired:
            return unknown
        added = self._rest.serving([slot])
        outcome = search(added, self._clock, Goal(turns=_TURNS))
        if outcome.infeasible:
            unlimited = any_plan(replace(added, capacity=None), self._clock)
            if not unlimited.infeasible and added.capacity is not None:
                return Unserved(order, Reason.SORTER_FULL, rivals=self._today)
            rivals = self._users(slot)
            return Unserved(order, Reason.STOCK_TAKEN, rivals=rivals) if rivals else unknown
        if outcome.allocation is None or outcome.bound is None:
            return unknown
        profit = self._instance.profit
        loss = profit(self._allocation) - profit({**self._allocation, **outcome.allocation})
        if loss >= 0 and (self._optimal or outcome.bound <= 0):
            return Unserved(order, Reason.NOT_WORTH_COST, loss=loss)
        return unknown
