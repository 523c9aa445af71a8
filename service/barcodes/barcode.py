"""Barcodes (GTINs) as strings, in the form under which Open Food Facts files them."""

import re

from service.barcodes.errors import InvalidBarcode
from service.i18n import _

_SEPARATORS = re.compile(r"[\s\-\u2010-\u2015]")
_DIGITS = re.compile(r"0*([1-9][0-9]{0,23})")
_GTIN_LENGTHS = (8, 13, 14)


def normalise_barcode(text: str) -> str:
    """Give every spelling of a barcode one form: UPC-A 034000470693 is 0034000470693.

    A wrong check digit is no error here, as shops' own codes often have one.
    """
    match = _DIGITS.fullmatch(_SEPARATORS.sub("", text))
    if not match:
        raise InvalidBarcode(
            _("“%(text)s” is not a barcode. Enter the digits under the bars.", text=text[:40])
        )
    digits = match[1]
    return digits.zfill(8 if len(digits) <= 8 else 13)


def has_valid_check_digit(text: str) -> bool:
    digits = normalise_barcode(text)
    weighted = sum(int(digit) * (3 if i % 2 else 1) for i, digit in enumerate(reversed(digits)))
    return len(digits) in _GTIN_LENGTHS and weighted % 10 == 0
