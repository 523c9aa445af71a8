"""Keeps text from running as a formula when a spreadsheet opens a CSV file."""

import re

# Text that already has apostrophes before the sign gets one more, so that guarding can be undone.
_LIKE_A_FORMULA = re.compile(r"'*(?:\s*[=+\-@＝＋－＠]|[\t\r])")


def guard(text: str) -> str:
    return "'" + text if _LIKE_A_FORMULA.match(text) else text


def unguard(text: str) -> str:
    return text[1:] if text.startswith("'") and _LIKE_A_FORMULA.match(text) else text
