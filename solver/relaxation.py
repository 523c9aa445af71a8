"""The linear relaxation, kept small however large the stock.

Boxes are put in a few hundred groups. A column is one way to use a group: which of its boxes to
open and which lines to deliver. Columns are generated from the prices, and are shared by all the
nodes of the search tree. Nothing here is trusted but the bound, which `prices` makes true.
"""

from dataclasses import dataclass

import numpy as np

from solver.arrays import classify, join
from solver.clock import Clock
from solver.flows import Units, add_intake
from solver.instance import Instance, Slot
from solver.lp import INFINITY, LinearProgram, Solution
from solver.model import Bools, Floats, Ints
from solver.prices import ROUNDING, UNWANTED, Appraisal, Prices, appraise

_GROUPS = 300
_MARKETS = 1000
"""Beyond this many pools, those of like analysis share a row, at their mean."""
_MOST_ROUNDS = 80


@dataclass(frozen=True, eq=False)
class Estimate:
    """The relaxation's answer for some slots forced in and others out."""

    bound: float
    error: float
    """The rounding allowance that `bound` includes."""
    served: Floats
    swing: Floats
    """By slot: what serving it adds to the bound."""
    net: Floats
    """By slot: its value less its mass at these prices."""
    prices: Prices
    worth: Floats
    solution: Solution


class Relaxation:
    def __init__(self, instance: Instance) -> None:
        self._instance, self._units = instance, Units.of(instance)
        self._program = program = LinearProgram()
        self._grams = (instance.mass * instance.count).astype(float)
        self._group = _group_boxes(instance, self._grams)
        self._market = _markets(instance)
        self._markets = int(self._market.max()) + 1
        program.rows(instance.days * self._markets, 0, 0)
        self._group_rows = program.rows(int(self._group.max()) + 1, -INFINITY, 1)
        self._sorter_rows = program.rows(
            instance.days * (instance.capacity is not None), -INFINITY, 1
        )
        self._value = np.array([slot.value for slot in instance.slots], float)
        self._served = program.columns(self._value / self._units.money, 1)
        self._add_intakes()
        self.rules = np.zeros((0, len(instance.slots)))
        """Rows on the slots alone. With `allowance`, they hold for every plan."""
        self.allowance = np.zeros(0)
        self._rule_rows = np.zeros(0, np.int64)
        self._patterns: list[tuple[Ints, Ints, Ints]] = []
        self._magnitude = float(
            (np.abs(instance.gain) * instance.count.astype(float)).sum()
            + instance.fee.sum()
            + np.abs(self._value).sum()
        )

    def _add_intakes(self) -> None:
        """Slots that cannot tell a hub's markets apart draw from the hub, in fewer columns."""
        instance, slots, program = self._instance, self._instance.slots, self._program
        hub, hubs = _hubs(instance)
        hub_rows = program.rows(instance.days * hubs, 0, 0).reshape(instance.days, hubs)
        market_rows = np.arange(instance.days * self._markets).reshape(instance.days, -1)
        outlet = np.zeros(self._markets, np.int64)
        outlet[self._market] = hub
        feeds = market_rows.ravel()
        into = hub_rows[:, outlet].ravel()
        program.columns(np.zeros(len(feeds)), INFINITY, 0, (feeds, feeds, 1), (into, feeds, -1))
        intakes = []
        for slot, served in zip(slots, self._served, strict=True):
            plain = all(_is_share(slot, row) for row in slot.blend)
            source, rows = (hub, hub_rows) if plain else (self._market, market_rows)
            supply = instance.supply[slot.day] * slot.takes
            weight = np.bincount(source, supply)
            used = np.flatnonzero(weight)
            sums = [np.bincount(source, row * supply)[used] for row in slot.unit_blend]
            blend = np.reshape(sums, (len(sums), len(used))) / weight[used]
            intakes.append(
                add_intake(program, self._units, slot, served, rows[slot.day, used], blend)
            )
        self._flows = join(intake.flows for intake in intakes)
        self._drawer = np.repeat(np.arange(len(slots)), [len(each.flows) for each in intakes])
        self._mass_rows = np.array([intake.rules[:2] for intake in intakes])
        self._blend_rows = [intake.rules[2:] for intake in intakes]
        self._window = np.array([(slot.low, slot.high) for slot in slots], float)

    def restrict(self, weights: Floats, allowance: float) -> None:
        """Add a rule on the slots, with weights that are not negative."""
        row = self._program.rows(1, -INFINITY, allowance, (0, self._served, weights))
        self._rule_rows = np.append(self._rule_rows, row)
        self.rules = np.vstack([self.rules, weights])
        self.allowance = np.append(self.allowance, allowance)

    def estimate(
        self, forced: Bools, allowed: Bools, cutoff: float, precision: float, clock: Clock
    ) -> Estimate | None:
        """Generate columns until the bound is under `cutoff`, or near the program's own optimum.

        Near is within `precision` times their distance from the cutoff.
        """
        self._program.bound(self._served, forced, allowed)
        self._program.bound(self._flows, 0, np.where(allowed[self._drawer], INFINITY, 0))
        best = None
        for _ in range(_MOST_ROUNDS):
            solution = self._program.solve(clock)
            if solution is None:
                break
            latest, appraisal = self._price(solution, forced, allowed)
            best = latest if best is None or latest.bound < best.bound else best
            reached = solution.objective * self._units.money
            room = min(reached - cutoff, abs(reached) / 100)
            near = best.bound - reached <= max(precision * room, 2 * latest.error)
            if best.bound < cutoff or near or not self._add_columns(solution, appraisal):
                break
        if best is None or best is latest:
            return best
        fields = best.swing, best.net, best.prices, best.worth
        return Estimate(best.bound, best.error, latest.served, *fields, latest.solution)

    def _price(
        self, solution: Solution, forced: Bools, allowed: Bools
    ) -> tuple[Estimate, Appraisal]:
        instance = self._instance
        duals = solution.duals * self._units.money
        per_gram = duals / self._units.grams
        offer = -per_gram[self._mass_rows].sum(axis=1)
        gram = np.full((instance.days, instance.pools), UNWANTED)
        steepest = 0.0
        for index in np.flatnonzero(allowed):
            slot, price = instance.slots[index], offer[index]
            premium = np.maximum(-per_gram[self._blend_rows[index]], 0)
            if premium.any():
                price = price + (premium[:, None] * slot.unit_blend).sum(axis=0)
            steepest = max(steepest, abs(offer[index]) + premium.sum())
            np.maximum(gram[slot.day], price, out=gram[slot.day], where=slot.takes)
        toll = np.zeros(instance.days)
        if instance.capacity is not None:
            toll = np.maximum(duals[self._sorter_rows], 0) / max(instance.capacity, 1)
        prices = Prices(gram, toll)
        appraisal = appraise(instance, prices)
        net = self._value - offer * np.where(offer > 0, *self._window.T)
        rent = np.maximum(duals[self._rule_rows], 0)
        charged = (rent[:, None] * self.rules).sum(axis=0)
        swing = net - charged
        fixed = (rent * self.allowance).sum() + toll.sum() * (instance.capacity or 0)
        slots = np.where(forced, swing, np.maximum(swing, 0) * allowed).sum()
        mass = self._grams.sum() + self._window[allowed, 1].sum()
        sizes = steepest * mass + toll.sum() * instance.load[-1].sum() + charged.sum()
        error = ROUNDING * float(self._magnitude + fixed + sizes)
        bound = float(fixed + slots + np.maximum(appraisal.worth, 0).sum()) + error
        served = solution.values[self._served]
        estimate = Estimate(bound, error, served, swing, net, prices, appraisal.worth, solution)
        return estimate, appraisal

    def _add_columns(self, solution: Solution, best: Appraisal) -> bool:
        """Add each group's best pattern, if it would improve the program."""
        instance, units, groups = self._instance, self._units, len(self._group_rows)
        boxes = np.flatnonzero(best.worth > 0)
        lines = np.flatnonzero((best.margin > 0) & (best.worth > 0)[instance.box])
        first, day, count = best.first_day[boxes], best.day[lines], instance.count[lines]
        group, box_group = self._group[instance.box[lines]], self._group[boxes]
        again = day > best.first_day[instance.box[lines]]
        gain = (instance.gain[day, lines] - again * instance.sorting[lines]) * count
        fees = np.bincount(box_group, instance.fee[first, boxes], groups)
        profit = (np.bincount(group, gain, groups) - fees) / units.money
        poured = np.zeros((groups, len(self._sorter_rows)))
        if instance.capacity is not None:
            np.add.at(poured, (box_group, first), instance.load[first, boxes])
            np.add.at(poured, (group[again], day[again]), count[again])
            poured /= max(instance.capacity, 1)
        row = day * self._markets + self._market[instance.pool[day, lines]]
        supply, duals = self._grams[lines] / units.grams, solution.duals
        reduced = profit + np.bincount(group, supply * duals[row], groups)
        reduced -= duals[self._group_rows] + (poured * duals[self._sorter_rows]).sum(axis=1)
        useful = reduced > 2e-7
        if not useful.any():
            return False
        kept, new = useful[group], np.arange(useful.sum())
        column = (np.cumsum(useful) - 1)[group[kept]]
        entry, example = classify(column, row[kept])
        added = self._program.columns(
            profit[useful],
            INFINITY,
            0,
            (row[kept][example], column[example], -np.bincount(entry, supply[kept])),
            (self._group_rows[useful], new, 1),
            (self._sorter_rows, new[:, None], poured[useful]),
        )
        if instance.days > 1:
            late = day[kept] > 0
            self._patterns.append((added[column[late]], day[kept][late], lines[kept][late]))
        return True

    def held_back(self, estimate: Estimate) -> Ints:
        """By day and line: the articles that the estimate delivers on a later day."""
        instance, weight = self._instance, estimate.solution.values
        share = np.zeros((instance.days, len(instance.box)))
        for columns, days, lines in self._patterns:
            known = columns < len(weight)
            np.add.at(share, (days[known], lines[known]), weight[columns[known]])
        later = np.minimum(np.cumsum(share[::-1], axis=0)[::-1] - share, 1)
        return np.asarray(np.rint(later * instance.count), np.int64)


def _group_boxes(instance: Instance, grams: Floats) -> Ints:
    """Boxes go together if they hold mostly the same and pay about as well."""
    if instance.boxes <= _GROUPS:
        return np.arange(instance.boxes)
    by_mass = np.argsort(grams, kind="stable")
    main = np.zeros(instance.boxes, np.int64)
    main[instance.box[by_mass]] = instance.pool[-1, by_mass]
    total = np.bincount(instance.box, grams)
    gain = np.bincount(instance.box, instance.gain[-1] * instance.count) - instance.fee[-1]
    group = np.zeros(instance.boxes, np.int64)
    group[np.lexsort((gain / total, main))] = np.arange(instance.boxes) * _GROUPS // instance.boxes
    return group


def _is_share(slot: Slot, row: Ints) -> bool:
    """Whether a blend row only tells two kinds of pool apart, as a mixture's share does."""
    values = row[slot.takes]
    return bool(((values == values.min()) | (values == values.max())).all())


def _hubs(instance: Instance) -> tuple[Ints, int]:
    """Pools share a hub if they differ only in their analysis."""
    recipes = {id(slot.takes): slot for slot in instance.slots}.values()
    shares = [row for slot in recipes for row in slot.blend if _is_share(slot, row)]
    hub, example = classify(*(slot.takes.astype(np.int64) for slot in recipes), *shares)
    return hub, len(example)


def _markets(instance: Instance) -> Ints:
    """The row of each pool."""
    most = _MARKETS // instance.days**2
    if instance.pools <= most:
        return np.arange(instance.pools)
    recipes = {id(slot.takes): slot for slot in instance.slots}.values()
    takes = _hubs(instance)[0]
    market, levels = takes, 2
    rows = [row for slot in recipes for row in slot.blend]
    # Rank, not value, so that two limits on one nutrient cut the pools in the same places.
    ranks = [_rank_within(takes, row) for row in rows]
    while ranks and levels <= most:
        finer, example = classify(takes, *((rank * levels).astype(np.int64) for rank in ranks))
        if len(example) > most:
            break
        market, levels = finer, levels * 2
    return market


def _rank_within(kind: Ints, values: Ints) -> Floats:
    """Where each value stands among the distinct values of its kind, between 0 and 1."""
    rank, example = classify(kind, values)
    distinct = np.bincount(kind[example])
    return np.asarray((rank - (np.cumsum(distinct) - distinct)[kind] + 0.5) / distinct[kind])
