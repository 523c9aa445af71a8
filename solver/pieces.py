"""A selection of orders, cut into pieces that share no box and so are solved apart."""

import math
from dataclasses import dataclass, replace

import numpy as np

from solver.arrays import connected
from solver.articles import allocate
from solver.boxes import BoxChooser
from solver.clock import Clock
from solver.direct import DirectModel, Outcome
from solver.instance import Allocation, Instance, Slot, widened
from solver.model import Ints
from solver.prices import Prices, appraise
from solver.relaxation import Estimate
from solver.tree import Selection

EXACT_SIZE = 20_000
"""The most pairs of a slot and a line that are worth giving to CP-SAT."""
CEILING_BOXES = range(30, 600)
_ALLOWANCE = 2e-5
_STEPS_A_BOX = 8
_MOST_STEPS = 1000
_FEW_MASSES = 50
_CUSHIONS = (0.25, 0.0, 0.6)


@dataclass(eq=False)
class Piece:
    slots: tuple[Slot, ...]
    bound: int
    prices: Prices
    priced_bound: float
    """The bound that `prices` give, before any rounding or proof."""
    ceiling: float = math.inf
    """A bound that knows that boxes are whole. Being in floating point, it proves nothing."""
    held_back: Ints | None = None
    best: Allocation | None = None
    profit: float = -math.inf
    tries: int = 0


@dataclass(eq=False)
class Leaf:
    pieces: list[Piece]
    priced_bound: int
    tries: int = 0
    capped: bool = False

    @property
    def bound(self) -> int:
        return min(self.priced_bound, sum(piece.bound for piece in self.pieces))

    @property
    def ceiling(self) -> float:
        return min(self.bound, sum(min(piece.bound, piece.ceiling) for piece in self.pieces))


def cut_up(instance: Instance, selection: Selection) -> list[Piece]:
    """Each piece's bound is rounded down to a profit that whole articles can make."""
    indexes, estimate = np.flatnonzero(selection.chosen), selection.estimate
    slots = tuple(instance.slots[index] for index in indexes)
    if estimate is None:
        prices = Prices(np.zeros((instance.days, instance.pools)), np.zeros(instance.days))
        return [Piece(slots, selection.bound, prices, math.inf)]
    reach = np.zeros((len(slots), instance.boxes), bool)
    for row, slot in zip(reach, slots, strict=True):
        row[instance.box[slot.takes[instance.pool[slot.day]]]] = True
    tied = instance.capacity is not None or instance.days > 1
    pieces = []
    for members in [np.ones(len(slots), bool)] if tied else connected(reach):
        own = tuple(slots[index] for index in np.flatnonzero(members))
        boxes = reach[members].any(axis=0)
        priced = estimate.net[indexes[members]].sum() + np.maximum(estimate.worth[boxes], 0).sum()
        priced += estimate.prices.toll.sum() * (instance.capacity or 0) + estimate.error
        value, step = sum(slot.value for slot in own), instance.money_step
        bound = value + ((math.floor(priced) - value) // step * step if step else 0)
        pieces.append(Piece(own, bound, estimate.prices, float(priced)))
    return pieces


def rounded_down(instance: Instance, estimate: Estimate) -> Piece:
    """The slots that the estimate serves in full. It is there to be filled, and bounds nothing."""
    slots = tuple(instance.slots[index] for index in np.flatnonzero(estimate.served > 0.999))
    return Piece(slots, math.floor(estimate.bound), estimate.prices, math.inf)


def find_ceiling(instance: Instance, piece: Piece, clock: Clock) -> float:
    """For a piece of one day, whose boxes are few enough for their being whole to matter."""
    own, _ = instance.serving(piece.slots).trimmed()
    if int(own.costly.sum()) not in CEILING_BOXES:
        return math.inf
    value = sum(slot.value for slot in piece.slots)
    added = BoxChooser(own, piece.prices, clock).ceiling()
    if not math.isfinite(added):
        return math.inf
    return math.ceil(value + added + _ALLOWANCE * (abs(value) + abs(added)))


def pack(instance: Instance, piece: Piece, clock: Clock) -> Allocation:
    """Boxes, then articles, for as many orders of a one-day piece as can be filled."""
    found = _pack_slots(instance, piece, piece.slots, clock)
    optional = [slot for slot in piece.slots if slot.order not in instance.required]
    if (
        len(found) + 1 >= len(piece.slots)
        or not optional
        or piece.best is not None
        or clock.expired
    ):
        return found
    # When the sorter is a little too full for all of them, one order fewer leaves room enough.
    least = min(optional, key=lambda slot: slot.value)
    fewer = tuple(slot for slot in piece.slots if slot is not least)
    return max(found, _pack_slots(instance, piece, fewer, clock), key=instance.profit)


def _pack_slots(
    instance: Instance, piece: Piece, slots: tuple[Slot, ...], clock: Clock
) -> Allocation:
    own, lines = instance.serving(slots).trimmed()
    start = None
    if piece.best is not None and piece.tries % 2:
        start = np.bincount(own.box, instance.used(piece.best)[lines]) > 0
    steps = min(_STEPS_A_BOX * int(own.costly.sum()), _MOST_STEPS * (1 + piece.tries // 4))
    chooser = BoxChooser(_cushioned(own, _CUSHIONS[piece.tries % 3]), piece.prices, clock)
    found: Allocation = {}
    for opened in chooser.choose(steps, piece.tries, start)[:2]:
        found = max(found, allocate(own, opened, piece.tries, clock), key=len)
        if len(found) == len(slots):
            break
    return widened(found, lines)


def _cushioned(instance: Instance, articles: float) -> Instance:
    """Boxes that hold just the grams asked for seldom hold the right whole articles."""
    article, slots = instance.supply.sum() / instance.count.sum(), []
    # A narrow window is hit by choosing among spare articles: more of them, if masses are alike.
    choice = 12 if len(np.unique(instance.mass)) < _FEW_MASSES else 5
    for slot in instance.slots:
        extra = int(article * articles * (choice if slot.high - slot.low < article / 4 else 1))
        slots.append(replace(slot, low=slot.low + extra, high=slot.high + extra))
    return replace(instance, slots=tuple(slots))


def prove(
    instance: Instance, piece: Piece, above: int | None, effort: float, clock: Clock
) -> Outcome:
    """Search the piece exactly for a plan that earns more than `above`."""
    own, lines = instance.serving(piece.slots).trimmed()
    if above is not None and own.days == 1:
        # An article whose use would cost more than the gap is in no better plan.
        appraisal = appraise(own, piece.prices)
        cost = np.maximum(-appraisal.margin, 0) + np.maximum(-appraisal.worth, 0)[own.box]
        own = replace(own, count=own.count * (cost <= piece.priced_bound - above))
    if own.size > EXACT_SIZE:
        return Outcome()
    outcome = DirectModel(own, clock).solve(effort, above=above, seed=piece.tries)
    if outcome.allocation is None:
        return outcome
    return replace(outcome, allocation=widened(outcome.allocation, lines))
