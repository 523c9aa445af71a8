from fractions import Fraction

import numpy as np
import pytest

from solver import Conflict, Limit, Part, Reason, Unserved, solve
from tests.solver.helpers import order, problem, profiles

RICH = (Limit("protein", low=100_000),)
HALF = (Part(profiles(1), Fraction(1, 2)),)
CASES = [
    (problem([{}], [order(1000)], barred=frozenset({0})), Reason.BARRED, {}),
    (problem([{"profile": 1}], [order(1000)]), Reason.NO_COMPATIBLE_STOCK, {}),
    (problem([{}], [order(1700)]), Reason.SHORT, {"short_g": 700}),
    (
        problem([{"count": 9}, {"profile": 1}], [order(4000, accepts=[0, 1], parts=HALF)]),
        Reason.SHORT,
        {"short_g": 1000, "part": 0},
    ),
    (
        problem([{}, {"protein": 120_000}], [order(2000, limits=RICH)]),
        Reason.NO_ANALYSIS,
        {"short_g": 1000, "nutrient": "protein"},
    ),
    (
        problem([{}, {}], [order(2000)], available_boxes=np.array([True, False])),
        Reason.BOXES_UNAVAILABLE,
        {"short_g": 1000},
    ),
    (
        problem([{}, {"arrives": 5}, {"arrives": 3}], [order(2000)]),
        Reason.IN_TRANSIT,
        {"short_g": 1000, "day": 3},
    ),
    (problem([{"count": 3}], [order(1500)]), Reason.NO_COMBINATION, {}),
    (
        problem([{"protein": 90_000}], [order(1000, limits=RICH)]),
        Reason.LIMITS,
        {"nutrient": "protein"},
    ),
    (
        problem([{"count": 2}], [order(1000), order(1000, 9, deadline=-1, late_penalty=1)], 1, 2),
        Reason.PLANNED_LATER,
        {"day": 1},
    ),
    (
        problem([{"count": 2}], [order(1000), order(1000, 200)], outputs=1),
        Reason.NO_FREE_OUTPUT,
        {"rivals": (1,)},
    ),
    (problem([{"count": 3}], [order(1000)], sorter_capacity=2), Reason.SORTER_FULL, {}),
    (
        problem([{}, {}], [order(1000), order(1000, 200)], sorter_capacity=1),
        Reason.SORTER_FULL,
        {"rivals": (1,)},
    ),
    (
        problem([{"count": 3}], [order(2000), order(2000, 200)]),
        Reason.STOCK_TAKEN,
        {"short_g": 1000, "rivals": (1,)},
    ),
    (
        problem([{}, {"mass_g": 3000}], [order(1000), order(1000, 200)]),
        Reason.STOCK_TAKEN,
        {"rivals": (1,)},
    ),
    (problem([{"processing_cost": 130}], [order(1000)]), Reason.NOT_WORTH_COST, {"loss": 30}),
]


@pytest.mark.parametrize(("given", "reason", "figures"), CASES, ids=[case[1] for case in CASES])
def test_an_unserved_order_has_its_reason_and_figures(given, reason, figures):
    assert solve(given, time_limit_s=60).unserved == (Unserved(0, reason, **figures),)


def conflict_of(lines, orders, **settings):
    given = problem(lines, orders, required=frozenset(range(len(orders))), **settings)
    with pytest.raises(Conflict) as raised:
        solve(given, time_limit_s=60)
    assert raised.value.minimal
    return raised.value.orders, raised.value.cause


def test_a_conflict_names_the_smallest_set_and_what_is_short():
    lines = [{"count": 3}, {"profile": 1, "count": 2}]
    orders = [order(2000), order(2000), *[order(1000, accepts=[1])] * 3]
    assert conflict_of(lines, orders) == ((0, 1), Unserved(0, Reason.STOCK_TAKEN, 1000, (1,)))


def test_one_impossible_order_is_a_conflict_by_itself():
    orders = [order(1000), order(1000), order(9000)]
    assert conflict_of([{"count": 3}], orders, outputs=1) == ((2,), Unserved(2, Reason.SHORT, 6000))


@pytest.mark.parametrize(
    ("settings", "reason"),
    [({"outputs": 2}, Reason.NO_FREE_OUTPUT), ({"sorter_capacity": 2}, Reason.SORTER_FULL)],
)
def test_the_plant_itself_can_be_what_is_short(settings, reason):
    orders, cause = conflict_of([{}] * 4, [order(1000)] * 4, **settings)
    assert (len(orders), cause.reason) == (3, reason)
