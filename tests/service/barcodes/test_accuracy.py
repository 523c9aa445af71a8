"""The published targets, and what must hold of every suggestion, on real products."""

import pytest

from benchmarks import barcodes as benchmark
from service.barcodes import Record, read_export, suggest


@pytest.fixture(scope="module")
def records(shared):
    return list(read_export(shared / "open-food-facts" / "products.jsonl"))


@pytest.fixture(scope="module")
def tallies(records):
    return benchmark.measure(records)


def test_an_entry_is_suggested_for_nine_in_ten(tallies):
    assert tallies[benchmark.ENTRY].share >= 0.90


def test_the_text_alone_shows_the_allergens_as_contents_or_traces(tallies):
    assert tallies[benchmark.RECOVERED_OR_TRACE].share >= 0.97


def test_no_meat_or_seafood_is_suggested_as_free_of_it(tallies):
    assert tallies[benchmark.FREE].total > 0
    assert tallies[benchmark.FREE].yes == []


def test_no_entry_contradicts_its_contents(records):
    for suggestion in map(suggest, records):
        entry, contents = suggestion.entry, suggestion.contains or set()
        if entry and contents & {"meat", "fish"}:
            assert entry == "9.14.1" or (entry.startswith("10.") and contents == {"fish"})
        if entry and entry.startswith("8."):
            assert "dairy_product" in suggestion.flags
        if entry and not entry.startswith(("8.", "9.", "10.", "13.1.")):
            assert suggestion.contains == set()
        unconfirmed = suggestion.facts(confirmed=False)
        assert unconfirmed.contains is None
        assert unconfirmed.entry is None or unconfirmed.entry.startswith(("9.14.", "13.1."))


def test_the_benchmark_counts_misses():
    texts = {"ingredients_text": "Water, salt"}
    tallies = benchmark.measure(
        [Record("1", categories=("en:meats",), ingredient_texts=texts, allergens=("en:milk",))]
    )
    assert tallies[benchmark.FREE_BY_TEXT].yes == tallies[benchmark.RECOVERED].no == ["1"]
