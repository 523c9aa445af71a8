"""One small problem for each rule."""

from fractions import Fraction

import numpy as np
import pytest

from solver import Breakdown, Limit, Part, solve
from tests.solver.helpers import order, picks, problem, profiles


def plan_for(*arguments, **settings):
    plan = solve(problem(*arguments, **settings), time_limit_s=60)
    assert (plan.status, plan.bound) == ("optimal", plan.profit)
    return plan


def test_the_papers_first_example_pours_a_shared_box_for_two_orders():
    lines = [
        {"box": 5, "profile": 0},
        {"box": 17, "profile": 0},
        {"box": 17, "profile": 1},
        {"box": 131, "profile": 1},
        {"box": 131, "profile": 2},
        {"box": 7, "profile": 2},
    ]
    plan = plan_for(lines, [order(2000), order(2000, accepts=[1])], required=frozenset({0, 1}))
    assert picks(plan) == {0: {0: 1, 1: 1}, 1: {2: 1, 3: 1}}
    assert plan.days[0].opened_boxes.tolist() == [5, 17, 131]
    assert plan.days[0].returned_lines.tolist() == [4]


def test_an_article_goes_to_one_compatible_order():
    plan = plan_for([{}], [order(1000, 5), order(1000, 7), order(1000, 9, accepts=[1])])
    assert picks(plan) == {1: {0: 1}}


def test_each_order_needs_an_output():
    plan = plan_for([{"count": 3}], [order(1000, 5), order(1000, 9), order(1000, 7)], outputs=2)
    assert list(picks(plan)) == [1, 2]


@pytest.mark.parametrize(("surplus_g", "served"), [(499, {}), (500, {0: {0: 2}})])
def test_a_delivery_stays_within_the_surplus(surplus_g, served):
    assert picks(plan_for([{"count": 5}], [order(1500, surplus_g=surplus_g)])) == served


def test_the_profit_has_five_parts():
    costs = {"storage_cost": 2, "sorting_penalty": 3, "processing_cost": 5}
    late = order(1000, accepts=[2], deadline=-4, late_penalty=7)
    plan = plan_for([{"count": 3} | costs, {"profile": 1} | costs], [order(2000), late])
    assert plan.days[0].breakdown == Breakdown(100, 4, 28, 3, 10)
    assert plan.profit == 55


def test_the_sorter_counts_returned_articles():
    lines = [{"count": 4, "storage_cost": 9}, {"count": 3}]
    assert picks(plan_for(lines, [order(1000)], sorter_capacity=3)) == {0: {1: 1}}


@pytest.mark.parametrize(
    ("least", "dear"),
    [(Fraction(1, 3), 1), (Fraction("0.33333333333333333333"), 1), (Fraction("0.3333333334"), 2)],
)
def test_a_share_holds_exactly(least, dear):
    lines = [{"count": 3, "processing_cost": 1}, {"count": 3, "profile": 1}]
    mixture = order(3000, accepts=[0, 1], parts=(Part(profiles(0), least),))
    assert picks(plan_for(lines, [mixture])) == {0: {0: dear, 1: 3 - dear}}


def test_a_limit_is_on_the_mean_and_keeps_out_articles_with_no_value():
    lines = [
        {"count": 4, "protein": 80_000},
        {"count": 4, "protein": 160_000, "processing_cost": 1},
        {"count": 4, "storage_cost": 9},
    ]
    plan = plan_for(lines, [order(4000, limits=(Limit("protein", low=100_000),))])
    assert picks(plan) == {0: {0: 3, 1: 1}}


def test_the_manager_pins_and_bars_orders_and_boxes():
    plan = plan_for(
        [{"storage_cost": 9}, {"processing_cost": 5}, {}],
        [order(1000, 0), order(1000, 500), order(1000, 50)],
        required=frozenset({0}),
        barred=frozenset({1}),
        available_boxes=np.array([False, True, True]),
    )
    assert (list(picks(plan)), plan.days[0].opened_boxes.tolist()) == ([0, 2], [1, 2])


@pytest.mark.parametrize("count", [1, 200])
def test_stock_is_held_back_for_tomorrows_better_order(count):
    lines = [{"mass_g": 1000 + n, "arrives": n % 2} for n in range(2 * count)]
    whole = sum(line["mass_g"] for line in lines)
    orders = [order(1000 * count, 10, surplus_g=whole), order(whole, 100)]
    assert list(picks(plan_for(lines, orders))) == [0]
    plan = plan_for(lines, orders, horizon_days=2)
    assert (picks(plan), list(picks(plan, 1)), plan.profit) == ({}, [1], 100)


def test_stock_that_will_expire_is_used_first_over_a_horizon():
    lines = [{"profile": [0, 0], "storage_cost": 1}, {"profile": [0, 2]}]
    plan = plan_for(lines, [order(1000), order(1000, 90)], outputs=1, horizon_days=2)
    assert [list(picks(plan, day).values()) for day in (0, 1)] == [[{1: 1}], [{0: 1}]]


@pytest.mark.parametrize("boxes", [3, 400])
@pytest.mark.parametrize("sorting_penalty", [0, 1])
def test_of_equal_plans_the_oldest_stock_goes(boxes, sorting_penalty):
    lines = [{"count": 4, "expires": -n, "sorting_penalty": sorting_penalty} for n in range(boxes)]
    assert picks(plan_for(lines, [order(6000)])) == {0: {boxes - 2: 2, boxes - 1: 4}}


@pytest.mark.parametrize("boxes", [3, 400])
def test_of_equal_plans_the_fewest_boxes_open(boxes):
    lines = [{"mass_g": 500 * (1 + n % 2)} for n in range(boxes)]
    lines += [{"box": boxes, "mass_g": 2000}, {"box": boxes, "mass_g": 1000}]
    assert plan_for(lines, [order(3000)]).days[0].opened_boxes.tolist() == [boxes]


def test_an_earlier_date_never_costs_profit():
    lines = [{"expires": 1, "processing_cost": 1}, {"expires": 9}]
    assert picks(plan_for(lines, [order(1000)])) == {0: {1: 1}}


@pytest.mark.parametrize("boxes", [1, 400])
def test_of_equal_plans_the_earliest_days_are_used(boxes):
    lines = [{"count": 3}] * boxes + [{"profile": 1, "arrives": 2}]
    orders = [order(1000), order(1000), order(1000, accepts=(1,)), order(1000)]
    plan = plan_for(lines, orders, barred=frozenset({3}), horizon_days=4)
    assert [len(day.opened_boxes) for day in plan.days[3:]] == [0]
    assert 2 in picks(plan, 2)
    assert 3 not in picks(plan)
    plan = plan_for(lines, orders[:2], horizon_days=4)
    assert [len(day.deliveries) for day in plan.days] == [2, 0, 0, 0]
    plan = plan_for(lines, orders[:2], outputs=1, horizon_days=4)
    assert [len(day.deliveries) for day in plan.days] == [1, 1, 0, 0]


@pytest.mark.parametrize(("crumb_g", "served"), [(300, [0]), (40, [0, 1]), (1000, [0, 1])])
def test_two_orders_cannot_leave_less_than_one_article(crumb_g, served):
    lines = [{"mass_g": 1000 + 7 * n} for n in range(300)]
    asked = sum(line["mass_g"] for line in lines) - crumb_g
    orders = [order(400_000, 100, surplus_g=20), order(asked - 400_000, 90, surplus_g=20)]
    plan = plan_for(lines, orders)
    assert (plan.status, list(picks(plan))) == ("optimal", served)
