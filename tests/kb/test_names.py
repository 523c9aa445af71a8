import pytest

from kb import Resolved, UnknownName
from regulation import LANGUAGES


@pytest.mark.parametrize(
    ("text", "number", "processes"),
    [
        ("1.1.1", "1.1.1", []),
        (" 13.1. ", "13.1", []),
        ("BARLEY", "1.1.1", []),
        ("Orzo", "1.1.1", []),
        ("ble", "1.11.1", []),
        ("1.1.1 Barley", "1.1.1", []),
        ("cereali e prodotti derivati", "1", []),
        ("milo", "1.8.1", []),
        ("whey powder", "8.17.1", []),
        ("soya meal", "2.18.3", []),
        ("fishmeal", "10.4.2", []),
        ("Barley, puffed", "1.1.2", []),
        ("barley, extruded", "1.1.1", [27]),
        ("avena estrusa", "1.4.1", [27]),
        ("extrudierte Gerste", "1.1.1", [27]),
        ("orge extrudée", "1.1.1", [27]),
        ("barley, ground, extruded", "1.1.1", [27, 37]),
    ],
)
def test_resolve(knowledge, text, number, processes):
    assert knowledge.resolve(text) == Resolved(number, frozenset(processes))


def test_every_entry_and_chapter_resolves_by_its_name_in_every_language(knowledge):
    for number in (*knowledge.catalogue.entries, *knowledge.catalogue.chapters):
        for lang in LANGUAGES:
            assert knowledge.resolve(knowledge.name(number, lang)) == Resolved(number)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("barly", "Did you mean 1.1.1 (Barley)"),
        ("sucrose", "4.1.3 ((Beet) sugar); 7.6.3"),
        ("2.20.2", "successor, 13.1.19"),
        ("12.1.1", "no successor"),
        ("1.1.99", "Did you mean 1.1 "),
        ("barley, milled", "37 (Grinding/milling); 50"),
        ("sodium", "is not a number or a name"),
        ("bread", "is not a number or a name"),
        ("", "is not a number or a name"),
        ("dried " * 80, "is not a number or a name"),
        ("9" * 10_000, "is not a number or a name"),
    ],
    ids=lambda value: value[:20],
)
def test_what_names_no_one_category_is_explained(knowledge, text, words):
    with pytest.raises(UnknownName) as caught:
        knowledge.resolve(text)
    assert words in caught.value.explain("en")
    assert caught.value.explain("de") != caught.value.explain("en")


@pytest.mark.parametrize("text", [27, "27", "extrusion", "Estrusione", "extruded", "extrudée"])
def test_resolve_process(knowledge, text):
    assert knowledge.resolve_process(text) == 27


@pytest.mark.parametrize(("text", "words"), [(71, "Part B"), ("extrusoin", r"27 \(Extrusion\)")])
def test_an_unknown_process_is_explained(knowledge, text, words):
    with pytest.raises(UnknownName, match=words):
        knowledge.resolve_process(text)


@pytest.mark.parametrize(
    ("text", "best"),
    [
        ("barly", "1.1.1"),
        ("ORZZO", "1.1.1"),
        ("cebda", "1.1.1"),
        ("wiezen", "1.11.1"),
        ("mais", "1.2.1"),
        ("weat bran", "1.11.7"),
        ("potato", "4.8.1"),
        ("Kaese", "8.5.1"),
        ("kase", "8.5.1"),
        ("cereali", "1"),
        ("bakery", "13.1.1"),
        ("pane", "13.1.1"),
        ("yoghurt", "8.8.1"),
        ("alfalfa", "6.10.1"),
        ("13.1.", "13.1"),
        ("2.20.2", "13.1.19"),
        ("", "1"),
    ],
)
def test_search_puts_the_best_match_first(knowledge, text, best):
    assert knowledge.search(text)[0].number == best


def test_search_answers_in_the_language_asked_for(knowledge):
    hits = knowledge.search("barley, extruded", "it", limit=3)
    assert len(hits) == 3
    assert (hits[0].name, hits[0].level, hits[0].processes) == ("Orzo", "entry", (27,))


@pytest.mark.parametrize("text", ["xyzzy", "?!", "99.9", "\x00\ud800"], ids=ascii)
def test_search_finds_nothing_in_nonsense(knowledge, text):
    assert knowledge.search(text) == []
