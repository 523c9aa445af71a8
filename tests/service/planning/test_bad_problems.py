import json

import pytest

from service.errors import BadInput, TooLarge, Unreadable
from service.planning import plan_document, plan_problem
from tests.service.problems import article, order, problem


def changed(pointer, value):
    document = problem([article("A1"), article("A2")], [order("O1")], select={})
    *path, last = pointer.split("/")[1:]
    place = document
    for step in path:
        place = place[int(step) if step.isdigit() else step]
    place[last] = value
    return document


@pytest.mark.parametrize(
    ("pointer", "value", "deeper", "words"),
    [
        ("/articles/1/id", "A1", "", "already used at /articles/0"),
        ("/articles/1/id", 7, "", "text in quotes"),
        ("/articles/1/id", "a\x00b", "", "not allowed"),
        ("/articles/1/quantity_kg", -1, "", "above 0"),
        ("/articles/1/quantity_kg", 1e30, "", "1000000 or less"),
        ("/articles/1/quantity_kg", float("nan"), "", "NaN"),
        ("/articles/1/quantity_kg", "5", "", "a number"),
        ("/articles/1/quantity_kg", True, "", "a number"),
        ("/articles/1/quantity_kg", 0.0005, "", "finer than a gram"),
        ("/articles/1/storage_cost", 0.00001, "", "four decimals"),
        ("/articles/1/count", 1.5, "", "whole number"),
        ("/articles/1/quantity", 1, "", 'Did you mean "quantity_kg"'),
        ("/articles/1/category", "Barly", "", "1.1.1"),
        ("/articles/1/category", "13.1", "", "entry"),
        ("/articles/1/category", "2.20.2", "", "13.1.19"),
        ("/articles/1/contains", ["mik"], "/0", 'Did you mean "milk"'),
        ("/articles/1/processes", [999], "/0", "999"),
        ("/articles/1/use_by", "03/04/2027", "", "YYYY-MM-DD"),
        ("/articles/1/analysis", {"crude_protien": 3}, "/crude_protien", '"crude_protein"'),
        ("/orders/0/category", 13.1, "", "in quotes"),
        ("/orders/0/category", ["1", "99"], "/1", "99"),
        ("/orders/0/destination", "pigs", "", 'Did you mean "pig"'),
        ("/orders/0/conditions_met", ["anything"], "", "anything"),
        ("/orders/0/limits", {"starch": {"mn": 1}}, "/starch/mn", 'Did you mean "min"'),
        ("/orders/0/limits", {"starch": {"min": 9, "max": 1}}, "/starch", "above max"),
        ("/plant/output", 1, "", 'Did you mean "outputs"'),
        ("/plant/warehouses", {"a/b": {"storage": 1}}, "/a~1b/storage", '"storage_cost"'),
        ("/select/orders", ["o1"], "/0", 'Did you mean "O1"'),
        ("/select/boxes", ["nowhere"], "/0", "nowhere"),
        ("/select/boxes", [], "", "names nothing"),
        ("/time_limit_s", 1e6, "", "600 seconds or less"),
        ("/horizon_days", 0, "", "1 or more"),
    ],
)
def test_a_bad_field_is_named_with_its_mend(runtime, pointer, value, deeper, words):
    with pytest.raises(BadInput) as caught:
        plan_problem(runtime, changed(pointer, value))
    (error,) = caught.value.errors
    assert error.pointer == pointer + deeper
    assert words in error.detail


def test_all_bad_rows_are_listed_together_up_to_a_hundred(runtime):
    articles = [article("A", kg=0), article("B", category="0.0.0")]
    with pytest.raises(BadInput) as caught:
        plan_problem(runtime, problem(articles, [order("O", income=-1)]))
    assert {error.pointer for error in caught.value.errors} == {
        "/articles/0/quantity_kg", "/articles/1/category", "/orders/0/income",
    }  # fmt: skip
    with pytest.raises(BadInput) as caught:
        plan_problem(runtime, problem([{}] * 5000, []))
    assert len(caught.value.errors) == 100


def test_a_misspelt_warehouse_does_not_silently_get_the_plants_costs(runtime):
    document = problem([article("A", warehouse="cld")], [], {"warehouses": {"cold": {}}})
    with pytest.raises(BadInput, match='Did you mean "cold"'):
        plan_problem(runtime, document)


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (b'{\n"plant": }', "line 2, column 10"),
        (b'{"delta": 1, "delta": 2}', "stands twice"),
        (b'{\n"date": "\xe9"}', "Line 2 is not UTF-8"),
        (b"[" * 100_000, "nested"),
        (b"1" * 5000, "digits"),
    ],
    ids=["syntax", "repeat", "encoding", "depth", "digits"],
)
def test_broken_json(runtime, content, words):
    with pytest.raises(Unreadable, match=words):
        plan_document(runtime, content)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_json_as_windows_saves_it(runtime, encoding):
    text = json.dumps(problem([article("A", category="Orge")], [order("É")]), ensure_ascii=False)
    assert plan_document(runtime, text.encode(encoding)).orders[0].id == "É"


def test_whole_numbers_may_have_a_point(runtime):
    plant = {"outputs": 1.0, "sorter_capacity": 5.0}
    stock = [article("A", kg=2, count=5.0, processes=[1.0])]
    found = plan_problem(runtime, problem(stock, [order("O")], plant, horizon_days=2.0))
    assert (found.orders[0].articles, len(found.outlook)) == ([{"id": "A", "count": 5}], 1)


@pytest.mark.parametrize("limit", ["max_rows", "max_orders", "max_profiles"])
def test_limits(make_runtime, limit):
    document = problem([article("A"), article("B", category="1.4.1")], [order("O"), order("P")])
    with pytest.raises(TooLarge, match="The limit is 1"):
        plan_problem(make_runtime(**{limit: 1}), document)
