"""Rows to bytes. Text that begins like a formula stays text."""

import csv
import datetime as dt
import io
from collections.abc import Iterable, Iterator, Sequence
from decimal import Decimal
from itertools import islice

from service.sheets.formulas import guard

Value = str | int | float | Decimal | dt.date | None

_ROWS_AT_ONCE = 2000


def write_csv(header: Sequence[str], rows: Iterable[Sequence[Value]]) -> Iterator[bytes]:
    """UTF-8 in pieces, with the mark that Excel needs to show accents."""
    yield b"\xef\xbb\xbf" + _lines([header])
    rows = iter(rows)
    while piece := _lines(islice(rows, _ROWS_AT_ONCE)):
        yield piece


def _lines(rows: Iterable[Sequence[Value]]) -> bytes:
    text = io.StringIO()
    csv.writer(text).writerows([_text(value) for value in row] for row in rows)
    return text.getvalue().encode()


def _text(value: Value) -> str:
    if isinstance(value, str):
        return guard(value)
    if isinstance(value, float):
        return plain_number(value)
    return "" if value is None else str(value)


def plain_number(value: float) -> str:
    """The shortest exact spelling, with no exponent and no ".0"."""
    text = repr(value)
    return format(Decimal(text), "f") if "e" in text else text.removesuffix(".0")
