"""The net mass of a pack, from the free text of a record's quantity."""

import math
import re
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cache

from service.barcodes.phrases import fold, load, pattern, split
from service.barcodes.suggestion import Evidence

_HEAVIEST_PACK_G = 50_000
_LONGEST_TEXT = 200
_NUMBER = r"(?<![\d.,/])(?:[1-9]\d{0,2} \d{3}(?!\d)|(?:\d )?\d/[1-9]|\d*[.,]?\d+)"
_THOUSANDS = re.compile(r"[1-9]\d{0,2}[., ]\d{3}")
_TIMES_BEFORE = re.compile(r"(?<![\d.,])((?:\d+ ?[x×*] ?)*\d+)\s*(?:[a-z]+\.?\s*)?[x×*]\s*\(?\Z")
_TIMES_AFTER = re.compile(r"\s*[x×*]\s*(\d+)(?![\d.,])")
_COUNT = re.compile(r"(?<![\d.,])(\d+)[^\d,]*\Z")
_SAME_WITHIN = Fraction(1, 20)


@dataclass(frozen=True)
class _Unit:
    size: Fraction
    volume: bool
    metric: bool


@dataclass(frozen=True)
class _Amount:
    """`count` pieces of `each` grams, or millilitres if the unit is a volume."""

    each: Fraction
    count: int
    unit: _Unit
    drained: bool


@dataclass(frozen=True)
class _Grammar:
    units: dict[str, _Unit]
    amount: re.Pattern[str]
    unit_first: re.Pattern[str]
    each: re.Pattern[str]
    pieces_of: re.Pattern[str]
    drained: re.Pattern[str]


@cache
def _grammar() -> _Grammar:
    data = load("units.toml")
    units = {
        name: _Unit(Fraction(str(unit.get("g") or unit["ml"])), "ml" in unit, unit["metric"])
        for unit in data["unit"]
        for name in split(unit["names"])
    }
    names = pattern(units).pattern.removesuffix("(?![a-z])")
    return _Grammar(
        units,
        amount=re.compile(rf"({_NUMBER})\s*({names})(?:(?![a-z])|(?=x\s*\d))"),
        unit_first=re.compile(rf"\A({names})\.?\s*({_NUMBER})"),
        each=pattern([data["each"]]),
        pieces_of=re.compile(rf"(?<![\d.,])(\d+)\s*[a-z]+\s+{pattern([data['of']]).pattern}\s*\Z"),
        drained=pattern([data["drained"]]),
    )


def read_mass(quantity: str, density_g_per_l: int) -> tuple[int | None, Evidence]:
    text = fold(quantity[:_LONGEST_TEXT].replace("½", " 1/2")).strip()
    text = re.sub(r"(?<=[a-z])\.(?= ?oz)", " ", " ".join(text.split()))
    if amount := _net_amount(_amounts(_grammar().unit_first.sub(r"\2 \1", text))):
        volume = amount.unit.volume
        grams = amount.each * amount.count * (Fraction(density_g_per_l, 1000) if volume else 1)
        if 1 <= (mass_g := int(grams + Fraction(1, 2))) <= _HEAVIEST_PACK_G:
            reason, detail = ("volume", str(density_g_per_l)) if volume else ("mass", "")
            return mass_g, Evidence("mass_g", str(mass_g), reason, "quantity", quantity, detail)
    return None, Evidence(
        "mass_g", "", "no_mass" if quantity else "no_quantity", "quantity", quantity
    )


def _amounts(text: str) -> list[_Amount]:
    grammar = _grammar()
    amounts: list[_Amount] = []
    previous_end = 0
    for match in grammar.amount.finditer(text):
        before, after = text[previous_end : match.start()], text[match.end() :]
        previous_end = match.end()
        unit = grammar.units[" ".join(re.findall("[a-z]+", match[2]))]
        each = _value(match[1], unit) * unit.size
        times = _TIMES_BEFORE.search(before) or _TIMES_AFTER.match(after)
        times = times or grammar.pieces_of.search(before)
        times = times or (_COUNT.search(before) if grammar.each.search(after) else None)
        if amounts and not times and _continues(amounts[-1], before, each, unit):
            amounts[-1] = replace(amounts[-1], each=amounts[-1].each + each)
        else:
            drained = bool(grammar.drained.search(before))
            count = math.prod(map(int, re.findall(r"\d+", times[1]))) if times else 1
            amounts.append(_Amount(each, count, unit, drained))
    return amounts


def _continues(last: _Amount, between: str, each: Fraction, unit: _Unit) -> bool:
    """As in "200 g + 50 g free" and "1 lb 4 oz"."""
    smaller_unit = not between.strip() and each < last.unit.size and unit.metric == last.unit.metric
    alike = last.count == 1 and unit.volume == last.unit.volume
    return alike and (between.strip() == "+" or smaller_unit)


def _value(number: str, unit: _Unit) -> Fraction:
    # "1.500 g" is never a gram and a half, and "1.500 kg" is never a tonne and a half.
    if _THOUSANDS.fullmatch(number) and (unit.size == 1 or " " in number):
        return Fraction(re.sub(r"\D", "", number))
    return sum(map(Fraction, number.replace(",", ".").split()), Fraction(0))


def _net_amount(amounts: list[_Amount]) -> _Amount | None:
    """The first of the most direct amounts: net, then mass, then metric."""
    if not amounts:
        return None
    best = min(amounts, key=lambda each: (each.drained, each.unit.volume, not each.unit.metric))
    for other in amounts:
        # In "10 x 5.2 oz (150 g)" the metric amount is one piece's.
        if other.count > best.count and abs(other.each - best.each) <= best.each * _SAME_WITHIN:
            return replace(best, count=other.count)
    return best
