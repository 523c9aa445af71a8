"""Fills a fixed set of orders on one day: first which boxes to open, then which whole articles.

The prices settle most boxes. The doubtful ones go into a program in which boxes are whole but
articles are not, and exchanges then turn its grams into articles.
"""

from dataclasses import replace

import numpy as np

from solver.arrays import before_in_group
from solver.clock import Clock
from solver.condense import condense
from solver.exchange import Exchange
from solver.flows import Units, add_intake
from solver.instance import Allocation, Instance, Pick
from solver.lp import INFINITY, LinearProgram, Solution
from solver.model import Bools, Floats, Ints
from solver.prices import Prices, appraise

_DOUBTFUL = 400
_NEIGHBOURHOOD = 60
_NODES = 200
_WHOLE = 1e-6


def choose_by_price(instance: Instance, prices: Prices, seed: int, clock: Clock) -> Allocation:
    """Deliveries for as many of the instance's slots as could be filled."""
    edge = _edge(instance, prices)
    doubt = np.argsort(np.abs(edge), kind="stable")
    size = _DOUBTFUL
    while True:
        free = np.zeros(instance.boxes, bool)
        free[doubt[:size]] = True
        program = _BoxProgram(instance, (edge > 0) & ~free, free)
        solution = program.relaxed(clock)
        if free.all() or clock.expired or (solution and not program.falls_short(solution)):
            break
        size *= 3
    solution = solution and program.dive(solution, clock)
    return program.articles(solution, seed, clock) if solution else {}


def choose_again(
    instance: Instance, prices: Prices, current: Allocation, seed: int, clock: Clock
) -> Allocation:
    """Keep most of the current plan's boxes, and choose the others anew."""
    random = np.random.default_rng(seed)
    opened, edge = instance.opened(current, 0), _edge(instance, prices)
    # How firmly the prices back the plan's choice, which is negative where they do not.
    backing = np.where(opened, edge, -edge)
    rank = np.argsort(np.argsort(backing, kind="stable")) + _NEIGHBOURHOOD / 2
    free = np.zeros(instance.boxes, bool)
    free[np.argsort(rank**2 * random.exponential(size=len(rank)))[:_NEIGHBOURHOOD]] = True
    program = _BoxProgram(instance, opened & ~free, free)
    solution = program.branch(instance.opened(current, 0), seed, clock)
    return program.articles(solution, seed, clock) if solution else {}


def _edge(instance: Instance, prices: Prices) -> Floats:
    """By box: what opening it adds for each gram in it."""
    appraisal = appraise(instance, prices)
    best_line = np.full(instance.boxes, -np.inf)
    np.maximum.at(best_line, instance.box, appraisal.margin / instance.mass)
    grams = np.bincount(instance.box, instance.mass * instance.count)
    return np.asarray(appraisal.worth / grams + np.minimum(best_line, 0))


class _BoxProgram:
    def __init__(self, whole: Instance, opened: Bools, free: Bools) -> None:
        self._whole = whole
        self._outer = condense(_with_open(whole, opened, free))
        self._instance = instance = self._outer.instance
        self._units = units = Units.of(instance)
        self._program = program = LinearProgram()
        self._boxes = np.flatnonzero(instance.costly)
        pools = program.rows(instance.pools, 0, 0)
        grams, size = instance.mass * instance.count / units.grams, len(instance.box)
        gain = instance.gain[0] * instance.count / units.money
        self._taken = program.columns(gain, 1, 0, (instance.pool[0], np.arange(size), -grams))
        self._opened = program.columns(-instance.fee[0, self._boxes] / units.money, 1)
        boxed = np.flatnonzero(instance.costly[instance.box])
        lid, rows = np.searchsorted(self._boxes, instance.box[boxed]), np.arange(len(boxed))
        program.rows(
            len(boxed), -INFINITY, 0, (rows, self._taken[boxed], 1), (rows, self._opened[lid], -1)
        )
        if instance.capacity is not None:
            load = instance.load[0, self._boxes]
            program.rows(1, -INFINITY, instance.capacity, (0, self._opened, load))
        served = int(program.columns([0], 1, 1)[0])
        self._intakes = []
        for slot in instance.slots:
            sources = pools[slot.takes & (instance.supply[0] > 0)]
            blend = slot.unit_blend[:, sources]
            self._intakes.append(add_intake(program, units, slot, served, sources, blend))

    def relaxed(self, clock: Clock) -> Solution | None:
        return self._program.solve(clock)

    def falls_short(self, solution: Solution) -> bool:
        return any(solution.values[intake.missing] > _WHOLE for intake in self._intakes)

    def dive(self, solution: Solution | None, clock: Clock) -> Solution | None:
        """Settle the half-open boxes one by one, each the way that loses less."""
        while solution is not None:
            share = solution.values[self._opened]
            undecided = np.flatnonzero((share > _WHOLE) & (share < 1 - _WHOLE))
            if not len(undecided):
                break
            column = self._opened[undecided[[share[undecided].argmax()]]]
            ways = []
            for way in (0, 1):
                self._program.bound(column, way, way)
                ways.append(self._program.solve(clock))
            way = int(np.argmax([each.objective if each else -np.inf for each in ways]))
            self._program.bound(column, way, way)
            solution = ways[way]
        return solution

    def branch(self, opened: Bools, seed: int, clock: Clock) -> Solution | None:
        """Search the boxes for something better than `opened`, given by the whole's boxes."""
        if not len(self._boxes):
            return self.relaxed(clock)
        start = np.zeros(self._instance.boxes)
        start[self._instance.box[self._outer.kind]] = opened[self._whole.box[self._outer.lines]]
        self._program.configure(random_seed=seed)
        gap = self._instance.money_step / self._units.money
        return self._program.solve_whole(clock, self._opened, _NODES, gap, start[self._boxes])

    def articles(self, solution: Solution, seed: int, clock: Clock) -> Allocation:
        instance = self._instance
        opened = ~instance.costly
        opened[self._boxes] = solution.values[self._opened] > 0.5
        count = instance.count * opened[instance.box]
        taken = np.minimum((solution.values[self._taken] * count + _WHOLE).astype(np.int64), count)
        flows = np.zeros((len(self._intakes), instance.pools))
        for row, intake in zip(flows, self._intakes, strict=True):
            row[intake.sources] = np.maximum(solution.values[intake.flows], 0)
        start = _share_out(instance, taken, flows, np.random.default_rng(seed))
        exchange = Exchange(replace(instance, count=count), start, seed)
        exchange.repair(clock)
        exchange.improve(clock)
        return self._outer.expand(exchange.allocation())


def _with_open(instance: Instance, opened: Bools, free: Bools) -> Instance:
    """The instance once some boxes are paid for and all but the free ones are out of reach."""
    poured = int(instance.load[0, opened].sum())
    return replace(
        instance,
        capacity=None if instance.capacity is None else instance.capacity - poured,
        count=instance.count * (opened | free)[instance.box],
        fee=instance.fee * ~opened,
        load=instance.load * ~opened,
    )


def _share_out(
    instance: Instance, taken: Ints, flows: Floats, random: np.random.Generator
) -> Allocation:
    """Lay each pool's articles in a row, and cut it in the proportions of the flows."""
    lines = random.permutation(np.flatnonzero(taken))
    lines = lines[np.argsort(instance.pool[0, lines], kind="stable")]
    pool, mass, count = instance.pool[0, lines], instance.mass[lines], taken[lines]
    before = before_in_group(pool, mass * count)
    grams = np.bincount(pool, mass * count, instance.pools)
    cuts = np.cumsum(flows, axis=0) / np.maximum(flows.sum(axis=0), 1e-30) * grams
    given, allocation = np.zeros(len(lines), np.int64), {}
    for slot, cut in zip(instance.slots, cuts, strict=True):
        counts = np.clip(np.rint((cut[pool] - before) / mass), 0, count).astype(np.int64) - given
        allocation[slot.order] = Pick(0, lines[counts > 0], counts[counts > 0])
        given += counts
    return allocation
