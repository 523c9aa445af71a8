"""What a spreadsheet's number format says about the number under it."""

import datetime as dt
import re
from decimal import Decimal
from typing import NamedTuple

from service.sheets.table import Broken, Cell, Number

# The built-in formats, by their numbers in ECMA-376.
_BUILT_IN_DATES = {*range(14, 23), *range(27, 37), 45, 46, 47, *range(50, 59)}
_BUILT_IN_PERCENTS = {9, 10}
_LITERALS = re.compile(r'"[^"]*"|\\.|\[[^\]]*\]|[_*].|General', re.IGNORECASE)
_MASS_UNIT = re.compile(r'[0#][\\ ]*" ?(kg|g|t)"', re.IGNORECASE)
_LAST_DAY = 2_900_000


class NumberFormat(NamedTuple):
    date: bool = False
    percent: bool = False
    digits: int = 0  # filled with leading zeros
    unit: str = ""


def number_format(key: int, code: str | None) -> NumberFormat:
    if code is None:
        return NumberFormat(date=key in _BUILT_IN_DATES, percent=key in _BUILT_IN_PERCENTS)
    bare = _LITERALS.sub("", code).partition(";")[0].strip()
    unit = _MASS_UNIT.search(code)
    return NumberFormat(
        date=bool(re.search("[dmyhs]", bare, re.IGNORECASE)),
        percent="%" in bare,
        digits=len(bare) if re.fullmatch("0+", bare) else 0,
        unit=unit[1] if unit else "",
    )


def formatted(stored: str, form: NumberFormat, from_1904: bool) -> Cell:
    """The cell as its author saw it, but never rounded by its format."""
    value = float(stored)
    if not abs(value) < 1e30 or 0 < abs(value) < 1e-30:
        return Broken(stored)
    if form.date:
        if not 0 <= value < _LAST_DAY:
            return Broken(stored)
        first = dt.date(1904, 1, 1) if from_1904 else dt.date(1899, 12, 30)
        return first + dt.timedelta(days=int(value))
    # Spreadsheets work with 15 digits: what lies beyond is the noise of binary fractions.
    exact = Decimal(f"{value:.15g}") * (100 if form.percent else 1)
    text = format(exact.normalize(), "f")
    return Number(text.zfill(form.digits) if text.isdigit() else text, form.percent, form.unit)
