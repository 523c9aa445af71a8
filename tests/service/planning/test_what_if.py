import json

import pytest

from service.errors import BadInput, Conflict
from service.planning import what_if_document
from tests.service.problems import article, order, problem


@pytest.fixture
def ask(runtime):
    day = problem(
        [article("barley", "B1"), article("oats", "B2", "1.4.1")],
        [order("rich", income=100), order("poor", "1.4.1", income=30), order("huge", kg=99)],
        {"outputs": 1},
    )
    return lambda **change: what_if_document(runtime, json.dumps(day | {"change": change}).encode())


@pytest.mark.parametrize("change", [{"force": ["poor"]}, {"drop": ["rich"]}])
def test_forcing_or_dropping_an_order(ask, change):
    answer = ask(**change)
    assert (answer.profit_change, answer.proven) == (-70, True)
    assert (answer.orders_added, answer.orders_dropped) == (["poor"], ["rich"])
    assert (answer.boxes_added, answer.boxes_dropped) == (["B2"], ["B1"])


def test_changing_a_setting(ask):
    answer = ask(plant={"outputs": 2})
    assert (answer.profit_change, answer.orders_added, answer.orders_dropped) == (30, ["poor"], [])


def test_forcing_what_cannot_be_served_says_why(ask):
    with pytest.raises(Conflict, match="short by 89 kg"):
        ask(force=["huge"])


def test_a_change_must_name_something_that_exists(ask):
    with pytest.raises(BadInput, match="Name an order"):
        ask()
    with pytest.raises(BadInput) as caught:
        ask(drop=["nobody"])
    assert caught.value.errors[0].pointer == "/change/drop/0"
