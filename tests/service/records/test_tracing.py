import pytest

from service import records
from service.schemas.drafts import Justification
from tests.service.records.helpers import BREAD, PIGS, deliver, draft, ids, load, load_orders


def plannable(runtime):
    return [
        article["id"]
        for article in records.stored_problem(runtime, {})["articles"]
        if not article.get("recalled")
    ]


@pytest.mark.parametrize("goods", ["lot=l7A", "barcode=0040000001", "box=B1", "supplier=forno blu"])
def test_goods_are_traced_to_every_customer(plant, client, goods):
    load(plant, BREAD | {"barcode": "40000001"})
    load_orders(plant, PIGS | {"id": "O2", "customer": "C2", "quantity_kg": 5})
    deliver(plant, select={"orders": ["O1"]})
    draft(plant)
    deliver(plant)
    found = client.get(f"/trace?{goods}").json["recipients"]
    assert [(one["customer"]["id"], one["quantity_kg"]) for one in found] == [("C2", 5), ("C1", 50)]


def test_returned_articles_stay_traceable(plant, client):
    deliver(plant)
    found = client.get("/trace?lot=M1").json
    assert (found["recipients"], found["in_stock_kg"]) == ([], 4)
    assert [(one["order"], one["count"]) for one in found["movements"]["results"]] == [(None, 4)]


def test_a_box_is_traced_after_its_articles_have_moved_and_the_plan_is_reversed(plant, client):
    records.reverse_plan(plant, deliver(plant).id, Justification(reason="Mistake"), "ann")
    records.articles.edit(plant, "A1", {"box": "B2"}, "ann")
    assert [one["reversed"] for one in client.get("/trace?box=B1").json["recipients"]] == [True]
    assert client.get("/trace?box=B2").json["recipients"] == []


def test_a_delivery_is_traced_to_its_suppliers(plant, client):
    load_orders(plant, PIGS | {"category": ["13", "1"], "quantity_kg": 64})
    number = draft(plant).id
    assert client.get(f"/plans/{number}/origins/O1").status_code == 404
    records.commit_plan(plant, number, "ann")
    assert client.get(f"/plans/{number}/origins/O1").json["suppliers"] == [
        {"supplier": "Forno Blu", "lots": 1, "quantity_kg": 60},
        {"supplier": "Mill", "lots": 1, "quantity_kg": 4},
    ]


def test_neither_a_trace_nor_a_recall_may_name_nothing(client):
    assert client.get("/trace?lot=").status_code == 422
    assert client.post("/recalls", json={"reason": "All"}).status_code == 422
    assert client.post("/recalls", json={"lot": " ", "reason": "All"}).status_code == 422


def test_a_recall_blocks_stock_now_and_later_until_it_is_lifted(plant, client):
    request = {"lot": "L7A", "reason": "Glass"}
    recall = client.post("/recalls", json=request).json
    assert (recall["blocked_kg"], plannable(plant)) == (60, ["A2"])
    assert client.post("/recalls", json=request).json == recall

    load(plant, BREAD | {"id": "A3", "box": "B2"})
    client.post("/articles", json=BREAD | {"id": "A4"})
    client.patch("/articles/A1", json={"lot": "other"})
    assert plannable(plant) == ["A2"]
    assert ids(client.get("/articles?state=recalled")) == ["A1", "A3", "A4"]

    client.post("/recalls", json={"box": "B2", "reason": "Dropped"})
    lifted = client.post(f"/recalls/{recall['id']}/lift", json={"reason": "All clear"}).json
    assert (lifted["active"], lifted["lifted_by"]) == (False, "(local)")
    assert plannable(plant) == ["A1", "A2", "A4"]
    assert client.get("/changes?action=lift").json["results"][0]["details"] == {
        "reason": "All clear"
    }
    assert [one["box"] for one in client.get("/recalls?active=true").json["results"]] == ["B2"]


def test_a_recall_needs_every_field_to_match(plant, client):
    client.post("/recalls", json={"lot": "L7a", "supplier": "Mill", "reason": "Glass"})
    assert plannable(plant) == ["A1", "A2"]


def test_a_reversal_does_not_free_recalled_goods(plant, client):
    records.articles.edit(plant, "A1", {"count": 100}, "ann")
    number = deliver(plant).id
    client.post("/recalls", json={"lot": "L7a", "reason": "Glass"})
    assert "recalled" in records.delivery_notes(plant, number)[0].remarks[0]
    records.reverse_plan(plant, number, Justification(reason="Sent back"), "ann")
    assert plannable(plant) == ["A2"]
