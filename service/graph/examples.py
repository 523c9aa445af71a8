"""The example queries in queries/, which the query page and the manual show."""

from dataclasses import dataclass
from pathlib import Path

from service.i18n import N_, _

_FOLDER = Path(__file__).parent / "queries"
_TITLES = {
    "chapters": N_("The Catalogue's chapters, with their numbers of entries"),
    "names": N_("An entry's name in each language"),
    "search": N_("Entries whose name holds a word"),
    "declarations": N_("Compulsory declarations of bakery products"),
    "rules": N_("The rules that keep feed from ruminants"),
    "branch": N_("One branch of the Catalogue, as a graph"),
    "stock-by-chapter": N_("Stock by chapter"),
    "forbidden-stock": N_("Stock that ruminants may not be fed"),
    "expiring": N_("The stock whose dates pass first"),
    "orders": N_("Open orders, with the stock that each accepts"),
}


@dataclass(frozen=True)
class Example:
    name: str
    title: str
    text: str


def examples() -> list[Example]:
    return [
        Example(name, _(title), (_FOLDER / f"{name}.rq").read_text(encoding="utf-8"))
        for name, title in _TITLES.items()
    ]
