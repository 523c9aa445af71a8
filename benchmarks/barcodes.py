"""How well barcodes are turned into feed classes, against Open Food Facts' own tags.

Run as `python -m benchmarks.barcodes PRODUCTS.jsonl`; the TSV export works too.
"""

import argparse
import hashlib
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path

from service.barcodes import Record, Suggestion, read_export, suggest

ALLERGENS = {"en:milk": "milk", "en:eggs": "egg", "en:fish": "fish"}
# Kept apart from the product's mapping, so that a change there cannot move the yardstick.
FLESH_TAGS = {
    "meat": {"en:meats", "en:meats-and-their-products", "en:prepared-meats", "en:meals-with-meat"},
    "fish": {"en:seafood", "en:fishes", "en:meals-with-fish"},
}

ENTRY = "Entry suggested, of products with categories"
ENTRY_BY_CATEGORY = "… with the product's name hidden"
RECOVERED = "Milk, egg and fish allergen tags recovered from the text alone"
RECOVERED_OR_TRACE = "… counting those shown as “may contain”"
FREE = "Meat or seafood products suggested as free of it"
FREE_UNTAGGED = "… with categories and all tags hidden"
FREE_BY_TEXT = "… from the text alone"
FALSE_ALLERGEN = "False positives: {} found in the text, of products whose allergen tags lack it"
FALSE_FLESH = "False positives: meat or fish, of products rated vegetarian or maybe vegetarian"
UNKNOWN = "Contents left unknown, of products with an ingredient text"
MASS = "Mass read, of products with a quantity"
MEASURES = (
    *(ENTRY, ENTRY_BY_CATEGORY, RECOVERED, RECOVERED_OR_TRACE, FREE, FREE_UNTAGGED, FREE_BY_TEXT),
    *(FALSE_ALLERGEN.format(content) for content in ALLERGENS.values()),
    *(FALSE_FLESH, UNKNOWN, MASS),
)


@dataclass
class Tally:
    """The barcodes for which a measure held, and those for which it did not."""

    yes: list[str] = field(default_factory=list)
    no: list[str] = field(default_factory=list)

    def __add__(self, other: "Tally") -> "Tally":
        return Tally(self.yes + other.yes, self.no + other.no)

    @property
    def total(self) -> int:
        return len(self.yes) + len(self.no)

    @property
    def share(self) -> float:
        return len(self.yes) / self.total

    def __str__(self) -> str:
        return f"{len(self.yes)} of {self.total} ({100 * self.share:.1f} %)" if self.total else "–"


def is_held_out(record: Record) -> bool:
    return hashlib.sha256(record.barcode.encode()).digest()[0] % 2 == 1


def measure(records: Iterable[Record]) -> dict[str, Tally]:
    tallies: dict[str, Tally] = defaultdict(Tally)
    for record in records:
        for name, held in _observations(record):
            (tallies[name].yes if held else tallies[name].no).append(record.barcode)
    return tallies


def _observations(record: Record) -> Iterator[tuple[str, bool]]:
    whole = suggest(record)
    text_only = Record(record.barcode, ingredient_texts=record.ingredient_texts)
    by_text = suggest(text_only)
    if record.categories:
        yield ENTRY, whole.entry is not None
        yield ENTRY_BY_CATEGORY, suggest(replace(record, name="")).entry is not None
    if record.quantity:
        yield MASS, whole.mass_g is not None
    if record.ingredient_texts:
        yield UNKNOWN, whole.contains is None
        yield from _allergen_observations(record, by_text)
    for content, tags in FLESH_TAGS.items():
        if tags.intersection(record.categories):
            yield FREE, _is_free_of(whole, content)
            yield FREE_UNTAGGED, _is_free_of(suggest(replace(text_only, name=record.name)), content)
            yield FREE_BY_TEXT, _is_free_of(by_text, content)
    if {"en:vegetarian", "en:maybe-vegetarian"}.intersection(record.ingredients_analysis):
        yield FALSE_FLESH, not _found(whole).isdisjoint(FLESH_TAGS)


def _allergen_observations(record: Record, by_text: Suggestion) -> Iterator[tuple[str, bool]]:
    found = _found(by_text)
    for tag, content in ALLERGENS.items():
        if tag in record.allergens:
            yield RECOVERED, content in found
            yield RECOVERED_OR_TRACE, content in found | by_text.traces
        elif record.allergens:
            yield FALSE_ALLERGEN.format(content), content in found


def _found(suggestion: Suggestion) -> set[str]:
    """What was found is in the evidence even where the contents as a whole stay unknown."""
    return {each.value for each in suggestion.evidence if each.subject == "contains"}


def _is_free_of(suggestion: Suggestion, content: str) -> bool:
    return suggestion.contains is not None and content not in suggestion.contains


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("products", type=Path, help="an Open Food Facts export, JSONL or TSV")
    products = parser.parse_args().products
    tuning = measure(record for record in read_export(products) if not is_held_out(record))
    held_out = measure(record for record in read_export(products) if is_held_out(record))
    print("| Measure | Tuning half | Held-out half | All |\n|---|---|---|---|")
    for name in MEASURES:
        print(f"| {name} | {tuning[name]} | {held_out[name]} | {tuning[name] + held_out[name]} |")


if __name__ == "__main__":
    main()
