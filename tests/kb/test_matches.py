import string

import pytest

from kb import CONTENTS, DESTINATIONS, FLAGS, VERDICTS, KnowledgeError
from kb.messages import table
from regulation import LANGUAGES
from tests.kb.helpers import NO_JAVA, article, order, reopen

ARTICLES = {
    "barley": article("1.1.1"),
    "extruded barley": article("1.1.1", processes=[27]),
    "bread": article("13.1.1", ""),
    "undescribed bread": article("13.1.1"),
    "mouldy bread": article("13.1.1", None, "spoiled"),
    "old chocolate": article("13.1.4", "milk cocoa", "past_use_by"),
    "ham": article("9.14.1", "meat"),
    "ham with metal": article("9.14.1", "meat", "foreign_body"),
    "fishmeal": article("10.4.2"),
    "nameless": article(None, ""),
}
ORDERS = {
    "cereals": order("1"),
    "cereals but barley": order("1", exclude="1.1"),
    "extruded": order("1", processes=[27]),
    "no milk": order("13 1", free_of="milk"),
    "no fish": order("10", free_of="fish"),
    "anything": order("9 13"),
    "pigs": order(to="pig"),
    "pigs, one paper": order(to="pig", met="risk_assessed"),
    "pigs, both papers": order(to="pig", met="risk_assessed theobromine_within_limit"),
    "biogas": order(to="biogas_with_hygienisation"),
    "biogas but no dairy": order(to="biogas_with_hygienisation", exclude="8"),
    "biogas of cereals": order("1", to="biogas_with_hygienisation"),
    "mixture": order(mixture=[("1", 0, 1), ("13", 0, 1), ("13.1.1", 0, 1)], free_of="cocoa"),
}


@pytest.fixture(scope="module")
def matches(knowledge):
    return knowledge.match(list(ARTICLES.values()), list(ORDERS.values()))


def answer(matches, material, wanted, lang="en"):
    return matches.answer(list(ARTICLES).index(material), list(ORDERS).index(wanted), lang)


@pytest.mark.parametrize(
    ("material", "wanted", "compatible", "verdict", "code", "words"),
    [
        ("barley", "cereals", True, "unchecked", "category_match", "→ 1 Cereal grains"),
        ("bread", "cereals", False, "unchecked", "category_mismatch", "13.1.1"),
        ("barley", "cereals but barley", False, "unchecked", "excluded", "→ 1.1 "),
        ("barley", "extruded", False, "unchecked", "process_missing", "Extrusion (27)"),
        ("extruded barley", "extruded", True, "unchecked", "category_match", "Barley"),
        ("barley", "no milk", True, "unchecked", "category_match", "Barley"),
        ("undescribed bread", "no milk", False, "unchecked", "contents_unknown", "milk"),
        ("old chocolate", "no milk", False, "unchecked", "barred_content", "milk"),
        ("fishmeal", "no fish", False, "unchecked", "barred_content", "fishmeal"),
        ("ham", "anything", True, "unchecked", "category_match", "9.14.1"),
        ("mouldy bread", "anything", False, "unchecked", "unfit", "spoiled"),
        ("ham with metal", "anything", False, "unchecked", "unfit", "foreign bodies"),
        ("ham", "pigs", False, "forbidden", "forbidden", "Forbidden for pigs (meat)"),
        ("undescribed bread", "pigs", False, "unknown", "fact_missing", "meat, fish"),
        (
            "old chocolate",
            "pigs, one paper",
            False,
            "conditional",
            "condition_unmet",
            "theobromine",
        ),
        ("old chocolate", "pigs, both papers", True, "conditional", "any_category", "any"),
        ("nameless", "pigs", False, "allowed", "no_category", "only biogas"),
        ("nameless", "biogas", True, "allowed", "any_category", "any"),
        ("nameless", "biogas of cereals", False, "allowed", "no_category", "only biogas"),
        ("barley", "mixture", True, "unchecked", "mixture_part", "part 1"),
    ],
)
def test_the_first_reason_is_what_decides(
    matches, material, wanted, compatible, verdict, code, words
):
    found = answer(matches, material, wanted)
    assert (found.compatible, found.verdict, found.reasons[0].code) == (compatible, verdict, code)
    assert words in found.reasons[0].message


def test_an_order_without_destination_says_what_was_not_checked(matches):
    assert answer(matches, "ham", "anything").reasons[-1].code == "unchecked"


def test_an_article_counts_towards_every_part_that_it_is_in(matches):
    parts = dict(zip(ARTICLES, matches.parts(list(ORDERS).index("mixture")).tolist(), strict=True))
    assert parts["bread"] == [False, True, True]
    assert parts["barley"] == [True, False, False]
    assert parts["old chocolate"] == [False, False, False]


def test_reasons_come_in_the_callers_language(matches):
    messages = {lang: answer(matches, "ham", "pigs", lang).reasons[0].message for lang in LANGUAGES}
    assert len(set(messages.values())) == 5
    assert "suini" in messages["it"]
    assert "Orzo" in answer(matches, "barley", "cereals", "it").reasons[0].message


def test_every_sentence_and_label_has_five_languages(knowledge):
    for key, texts in {**table("labels"), **table("messages")}.items():
        fields = {
            frozenset(f for _, f, _, _ in string.Formatter().parse(t) if f) for t in texts.values()
        }
        assert (set(texts), len(fields)) == (set(LANGUAGES), 1), key
    assert {*CONTENTS, *FLAGS, *DESTINATIONS, *VERDICTS, *knowledge.conditions} <= set(
        table("labels")
    )


@pytest.mark.parametrize(
    ("request_", "words"),
    [
        (order("9.1.1", to="ruminant"), "forbidden for ruminants"),
        (order("9.4", to="other_farmed"), "forbidden for other farmed animals"),
        (order("1.1", exclude="1"), "also excluded"),
        (order("8", free_of="milk"), "free of: milk"),
        (order("9.12.1", free_of="ruminant_gelatine non_ruminant_gelatine"), "gelatine"),
        (order(mixture=[("1", "0.6", 1), ("2", "0.5", 1)]), "cannot add up"),
        (order(mixture=[("1", 0, "0.4"), ("2", 0, "0.5")]), "cannot add up"),
        (order(mixture=[("1", 0, "0.3"), ("1.1", "0.5", 1), ("2", 0, 1)]), "cannot add up"),
        (order(mixture=[("1", 0, "0.5"), ("9.1", 0, 1)], to="pig"), "cannot add up"),
        (order(mixture=[("1", 0, 1), ("9.1", "0.1", 1)], to="pig"), "Part 2"),
        (order("9", to="ruminant"), None),
        (order("13.1.1", to="pig"), None),
        (order(mixture=[("1", "0.5", "0.5"), ("2", "0.5", "0.5")]), None),
        (order(mixture=[("1", "0.9", 1), ("1.1", "0.8", 1)]), None),
    ],
)
def test_a_request_that_nothing_could_satisfy_is_reported(knowledge, request_, words):
    reason = knowledge.match([], [request_]).impossible(0)
    assert reason is None if words is None else words in reason.message


def test_an_impossible_mixture_takes_nothing(knowledge):
    matches = knowledge.match([article("1.1.1")], [order(mixture=[("1", 0, "0.4")])])
    assert (matches.requested[0, 0], matches.compatible[0, 0]) == (True, False)
    assert matches.answer(0, 0).reasons[0].code == "impossible"


def test_plain_categories_never_wait_for_java(knowledge, tmp_path):
    entries = list(knowledge.catalogue.entries)
    requests = [order("1"), order("1.1 8", to="pig"), order(mixture=[("2", 0, 1), ("3", 0, 1)])]
    matches = reopen(knowledge, tmp_path, NO_JAVA).match([article(n) for n in entries], requests)
    assert matches.compatible[:, 0].tolist() == [number.startswith("1.") for number in entries]
    assert matches.compatible[:, 1].tolist() == [number.startswith("1.1.") for number in entries]


def test_a_long_list_of_exclusions(knowledge):
    entries = [number for number in knowledge.catalogue.entries if number.startswith("1.")]
    wanted = order(" ".join(entries[10:]), exclude=" ".join(entries[::2]))
    matches = knowledge.match([article(number) for number in entries], [wanted])
    assert matches.compatible[:, 0].nonzero()[0].tolist() == list(range(11, len(entries), 2))


def test_an_article_with_no_category_does_not_slip_past_an_exclusion(matches):
    assert not answer(matches, "nameless", "biogas but no dairy").compatible


def test_classify(knowledge):
    found = knowledge.classify(article("8.10.1"), "it")
    labels = [each.label for each in found.classes]
    assert {"Contiene: latte", knowledge.name("8", "it")} <= set(labels)
    assert list(found.verdicts) == list(DESTINATIONS)
    assert found.verdicts["pig"].verdict == "conditional"
    assert found.verdicts["pig"].reasons[0].condition == "dairy_treated_or_registered_farm"
    assert found.declarations == knowledge.catalogue.entries["8.10.1"].declarations["it"] != ()


@pytest.mark.parametrize(
    ("profiles", "requests"),
    [([article("1.1")], []), ([article("1.1.1", "a>b")], []), ([], [order("1", exclude="x>")])],
)
def test_unchecked_text_never_reaches_the_reasoner(knowledge, profiles, requests):
    with pytest.raises(KnowledgeError, match="is not"):
        knowledge.match(profiles, requests)
