"""Small problems, and a brute-force planner written from the rules alone."""

import itertools
import random
from fractions import Fraction
from functools import cache

import numpy as np

from solver import NEVER, UNKNOWN, Limit, Order, Part, Problem, Stock

PROFILES = 3
LINE = {
    "mass_g": 1000,
    "count": 1,
    "storage_cost": 0,
    "sorting_penalty": 0,
    "processing_cost": 0,
    "arrives": 0,
    "expires": NEVER,
}


def profiles(*accepted):
    return np.isin(np.arange(PROFILES), accepted)


def order(quantity_g, income=100, accepts=(0,), surplus_g=0, deadline=None, late_penalty=0, **more):
    return Order(quantity_g, surplus_g, income, deadline, late_penalty, profiles(*accepts), **more)


def problem(lines, orders, outputs=5, horizon_days=1, **settings):
    """Each line is a dict. It has a box of its own and profile 0 unless it says otherwise."""
    columns = {
        name: np.array([line.get(name, default) for line in lines], np.int64)
        for name, default in LINE.items()
    }
    box = np.array([line.get("box", index) for index, line in enumerate(lines)], np.int64)
    profile = np.zeros((horizon_days, len(lines)), np.int64)
    for index, line in enumerate(lines):
        profile[:, index] = line.get("profile", 0)
    protein = np.array([line.get("protein", UNKNOWN) for line in lines], np.int64)
    stock = Stock(box=box, profile=profile, analysis={"protein": protein}, **columns)
    return Problem(stock, tuple(orders), outputs, horizon_days=horizon_days, **settings)


def random_problem(seed, lines=5, orders=3, most_days=3, scale=1):
    """Uses every feature, each in some of the seeds."""
    rng = random.Random(seed)
    days = rng.choice([1, 1, *range(1, most_days + 1)])
    costs = [name for name in LINE if name.endswith(("cost", "penalty")) and rng.random() < 0.7]
    boxes = max(1, rng.randint(lines // 3, lines))

    def line():
        first, spoils = rng.randrange(PROFILES), rng.randint(1, 5)
        return {
            "box": rng.randrange(boxes),
            "mass_g": rng.randint(1, 4 * scale),
            "count": rng.choice([1, 1, 2, 3]),
            "arrives": rng.choice([-1, 0, 0, 0, 0, 1, 2]),
            "expires": rng.choice([1, 2, NEVER]),
            "profile": [first if day < spoils else PROFILES - 1 for day in range(days)],
            "protein": rng.choice([UNKNOWN, *range(0, 200_001, 25_000)]),
        } | {name: rng.randint(0, 4) for name in costs}

    def request():
        shares = sorted(Fraction(rng.randint(0, 7), 7) for _ in range(2))
        parts = (Part(profiles(0), *shares), Part(profiles(0, 1), Fraction(1, 3)))
        limit = Limit("protein", rng.choice([None, 80_000]), rng.choice([None, 130_000]))
        return order(
            rng.randint(1, max(6, lines // 2) * scale),
            rng.randint(0, 6 * lines),
            rng.sample(range(PROFILES), rng.randint(1, PROFILES)),
            rng.choice([0, 1, 3]) * scale,
            rng.choice([None, -2, 0, 1]),
            rng.randint(0, 3),
            parts=parts[: rng.choice([0, 0, 0, 1, 2])],
            limits=(limit,) if rng.random() < 0.3 else (),
        )

    chosen = rng.sample(range(orders), orders)
    required, barred = rng.choice([0, 0, 0, 1, 2, 3]), rng.choice([0, 0, 1])
    return problem(
        [line() for _ in range(lines)],
        [request() for _ in range(orders)],
        outputs=rng.randint(1, orders),
        horizon_days=days,
        sorter_capacity=rng.choice([None, rng.randint(lines // 3, 2 * lines)]),
        required=frozenset(chosen[:required]),
        barred=frozenset(chosen[required:][:barred]),
        available_boxes=rng.choice([None, np.array([rng.random() < 0.8 for _ in range(boxes)])]),
    )


def _meets(given, request, day, counts):
    stock = given.stock
    grams = {line: n * int(stock.mass_g[line]) for line, n in enumerate(counts) if n}
    mass = sum(grams.values())
    if not request.quantity_g <= mass <= request.quantity_g + request.surplus_g:
        return False
    for part in request.parts:
        inside = sum(g for line, g in grams.items() if part.members[stock.profile[day, line]])
        if not part.min_share <= Fraction(inside, mass) <= part.max_share:
            return False
    for limit in request.limits:
        values = stock.analysis[limit.nutrient]
        mean = Fraction(sum(g * int(values[line]) for line, g in grams.items()), mass)
        high = 10**6 if limit.high is None else limit.high
        if UNKNOWN in values[list(grams)] or not (limit.low or 0) <= mean <= high:
            return False
    return True


def _day_profit(given, day, left, taken, served, waiting):
    """None if the day's pouring does not fit the sorter."""
    stock, profit, poured = given.stock, 0, 0
    opened = {stock.box[line] for line, n in enumerate(taken) if n}
    for line, (before, n) in enumerate(zip(left, taken, strict=True)):
        if stock.arrives[line] <= day:
            profit -= stock.storage_cost[line] * (before - n) + stock.processing_cost[line] * n
            if stock.box[line] in opened:
                poured += before
                profit -= stock.sorting_penalty[line] * (before - n)
    for index in waiting:
        request = given.orders[index]
        if index in served:
            profit += request.income
        elif request.deadline is not None:
            profit -= request.late_penalty * max(0, day - request.deadline)
    capacity = given.sorter_capacity
    return None if capacity is not None and poured > capacity else int(profit)


def brute_force(given):
    """The best profit of all plans, or None if the required orders cannot be served."""
    stock = given.stock

    @cache
    def deliveries(day, index):
        request, usable = given.orders[index], stock.arrives <= day
        usable &= request.accepts[stock.profile[day]]
        if day == 0 and given.available_boxes is not None:
            usable &= given.available_boxes[stock.box]
        choices = itertools.product(*(range(n + 1) for n in stock.count * usable))
        return [counts for counts in choices if _meets(given, request, day, counts)]

    def takings(day, served, left):
        totals = {(0,) * len(left)}
        for index in served:
            sums = (
                tuple(map(sum, zip(total, counts, strict=True)))
                for total in totals
                for counts in deliveries(day, index)
            )
            totals = {t for t in sums if all(n <= most for n, most in zip(t, left, strict=True))}
        return totals

    @cache
    def best(day, left, waiting):
        if day == given.horizon_days:
            return 0
        sizes = range(min(given.outputs, len(waiting)) + 1)
        profits = []
        for served in (set(s) for size in sizes for s in itertools.combinations(waiting, size)):
            if day == 0 and (given.required - served or given.barred & served):
                continue
            for taken in takings(day, served, left):
                today = _day_profit(given, day, left, taken, served, waiting)
                if today is not None:
                    after = tuple(a - b for a, b in zip(left, taken, strict=True))
                    profits.append(today + best(day + 1, after, waiting - served))
        return max(profits, default=None)

    return best(0, tuple(stock.count.tolist()), frozenset(range(len(given.orders))))


def picks(plan, day=0):
    """{order: {line: count}}"""
    return {
        delivery.order: dict(zip(delivery.lines.tolist(), delivery.counts.tolist(), strict=True))
        for delivery in plan.days[day].deliveries
    }
