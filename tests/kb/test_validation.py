import pytest

from tests.kb.helpers import article, order


@pytest.mark.parametrize(
    ("profile", "field", "words"),
    [
        (article("13.1"), "category", "not a group or a chapter"),
        (article("13.1.1", "mlik"), "contains", "Did you mean milk?"),
        (article("13.1.1", "", "rotten"), "flags", "Choose from: raw,"),
        (article("13.1.1", processes=[71]), "processes", "Part B"),
    ],
)
def test_a_bad_article(knowledge, profile, field, words):
    (violation,) = knowledge.validate([article("1.1.1"), profile], [])
    assert (violation.subject, violation.index, violation.field) == ("profile", 1, field)
    assert words in violation.message


@pytest.mark.parametrize(
    ("request_", "field", "words"),
    [
        (order(), "category", "needs a category, a mixture or a destination"),
        (order("14"), "category", "“14”"),
        (order("1", exclude='">'), "exclude", '“">”'),
        (order("1", free_of="gluten"), "free_of", "“gluten”"),
        (order("1", processes=[0]), "processes", "Part B"),
        (order(to="pigs"), "destination", "Did you mean pig?"),
        (order(to="pig", met="risk_asessed"), "conditions_met", "Did you mean risk_assessed?"),
        (order("1", mixture=[("2", 0, 1)]), "mixture", "not both"),
        (order(mixture=[("", 0, 1)]), "mixture", "needs a category"),
        (order(mixture=[("14", 0, 1)]), "mixture", "“14”"),
        (order(mixture=[("1", 0, 30)]), "mixture", "between 0 and 1"),
        (order(mixture=[("1", "0.6", "0.5")]), "mixture", "min_share 0.6"),
    ],
)
def test_a_bad_order(knowledge, request_, field, words):
    (violation,) = knowledge.validate([], [request_])
    assert (violation.subject, violation.index, violation.field) == ("request", 0, field)
    assert words in violation.message


def test_good_articles_and_orders_conform(knowledge):
    profiles = [article(), article("13.1.4", "milk cocoa", "floor", [69])]
    requests = [order(to="fur"), order(mixture=[("1 2", "1/3", 1)], exclude="1.1", free_of="egg")]
    assert knowledge.validate(profiles, requests) == []


def test_a_remembered_violation_is_worded_for_each_caller(knowledge):
    twice = [article("1"), article("1")]
    assert [violation.index for violation in knowledge.validate(twice, [])] == [0, 1]
    assert "Catalogo" in knowledge.validate(twice, [], "it")[0].message
