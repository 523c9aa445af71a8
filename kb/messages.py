"""Sentences and labels in five languages, from `data/messages.toml` and `data/labels.toml`."""

import tomllib
from collections.abc import Mapping
from functools import cache
from pathlib import Path

DATA = Path(__file__).parent / "data"


@cache
def table(name: str) -> dict[str, dict[str, str]]:
    return tomllib.loads((DATA / f"{name}.toml").read_text(encoding="utf-8"))


def pick(text: Mapping[str, str], lang: str) -> str:
    """The text in `lang`, else in English, else in whichever language there is."""
    return text.get(lang) or text.get("en") or next(iter(text.values()), "")


def say(key: str, lang: str, **values: object) -> str:
    return pick(table("messages")[key], lang).format(**values)
