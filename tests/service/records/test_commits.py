import datetime as dt
import json
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest

from kb import OntologyStore
from regulation import load_catalogue
from service import records
from service.errors import Conflict, NotFound
from service.planning import plan_problem
from service.records.plans import committing
from service.schemas.drafts import Justification, PlanFilter
from service.schemas.records import ChangeFilter
from service.schemas.tracing import RecallRequest
from tests.service.records.helpers import BARLEY, DAY, PIGS, deliver, draft, left, load, load_orders

MISTAKE = Justification(reason="Wrong day")
GLASS = RecallRequest(lot="L7a", reason="Glass")


def refusal_of(runtime, plan):
    with pytest.raises(Conflict) as refusal:
        records.commit_plan(runtime, plan.id, "ann")
    assert records.saved_plan(runtime, plan.id).state == "draft"
    changes = refusal.value.facts["changes"]
    assert changes == records.check_draft(runtime, plan.id).model_dump()["changes"]
    return {(change["subject"], change["id"]): change["message"] for change in changes}


def test_a_draft_keeps_its_inputs_and_moves_nothing(plant):
    revision = records.plant_revision(plant)
    plan = draft(plant)
    assert (plan.state, plan.ontology_version) == ("draft", plant.knowledge().version)
    assert (plan.profit, plan.delivered_kg, plan.returned_kg) == (19.28, 50, 14)
    assert [(one.output, one.count) for one in plan.flow[0].streams] == [(None, 24), (1, 100)]
    assert records.plant_revision(plant) == revision
    records.articles.remove(plant, "A1", "ann")
    inputs = json.loads(records.saved_document(plant, plan.id, "problem"))
    assert plan_problem(plant, inputs).profit == 19.28


def test_a_commit_moves_stock_and_closes_orders_once(backend, plant):
    plan = deliver(plant)
    assert records.commit_plan(plant, plan.id, "bob") == plan
    assert (plan.state, plan.committed_by) == ("committed", "ann")
    assert (left(plant, "A1"), left(plant, "A2")) == (20, 4)
    assert records.orders.get(plant, "O1").served_by == plan.id
    assert records.change_log(plant, ChangeFilter(action="commit")).total == 1
    assert draft(plant).orders == []


def test_a_commit_that_fails_half_way_leaves_nothing(backend, plant, monkeypatch):
    plan = draft(plant)
    monkeypatch.setattr(committing, "revise", lambda *_a, **_k: 1 / 0)
    with pytest.raises(ZeroDivisionError):
        records.commit_plan(plant, plan.id, "ann")
    assert (left(plant, "A1"), records.orders.get(plant, "O1").state) == (120, "open")
    assert records.saved_plan(plant, plan.id).state == "draft"


CHANGES = {
    "count": (lambda r: records.articles.edit(r, "A1", {"count": 119}, "b"), "A1", "120 → 119"),
    "removed": (lambda r: records.articles.remove(r, "A2", "b"), "A2", "no longer in stock"),
    "moved": (lambda r: records.articles.edit(r, "A2", {"box": "B2"}, "b"), "A2", '"B1" → "B2"'),
    "added": (lambda r: load(r, BARLEY | {"id": "A3"}), "A3", "new in box"),
    "recall": (lambda r: records.recall(r, GLASS, "b"), "A1", "recalled"),
    "order": (lambda r: records.orders.edit(r, "O1", {"quantity_kg": 9}, "b"), "O1", "quantity_kg"),
    "customer": (lambda r: records.orders.edit(r, "O1", {"customer": "C2"}, "b"), "O1", "C2"),
    "cancelled": (lambda r: records.orders.remove(r, "O1", "b"), "O1", "removed"),
    "sorter": (lambda r: records.edit_plant(r, {"outputs": 0}, "b"), None, "outputs 3 → 0"),
}  # fmt: skip


@pytest.mark.parametrize("name", CHANGES)
def test_a_stale_draft_is_refused_with_what_changed(plant, name):
    change, subject, words = CHANGES[name]
    plan = draft(plant)
    change(plant)
    (((_kind, about), message),) = refusal_of(plant, plan).items()
    assert about == subject
    assert words in message


def test_changes_elsewhere_do_not_spoil_a_draft(plant):
    plan = draft(plant)
    load(plant, BARLEY | {"id": "A3", "box": "B2"})
    load(plant, BARLEY | {"id": "A4", "available_from": "2091-01-01"})
    load_orders(plant, PIGS | {"id": "O2"})
    records.articles.edit(plant, "A1", {"lot": "mended"}, "ann")
    assert records.commit_plan(plant, plan.id, "ann").state == "committed"


def test_a_date_that_has_passed_changes_the_verdict(plant):
    before = (dt.date.today() - dt.timedelta(days=2)).isoformat()
    records.articles.edit(plant, "A1", {"use_by": before}, "ann")
    changes = refusal_of(plant, draft(plant, date=before))
    assert list(changes) == [("verdict", "A1")]


def test_a_new_rule_spoils_only_the_drafts_that_it_bears_on(plant, tmp_path, monkeypatch):
    load_orders(plant, PIGS | {"id": "O2", "destination": "poultry"})
    for_pigs, for_hens = (draft(plant, select={"orders": [order]}) for order in ("O1", "O2"))
    rules = tmp_path / "rules.toml"
    rules.write_text(
        '[rules.no_bread]\nsummary = "No bread for pigs."\nany_of = ["13.1"]\n'
        'destinations = ["pig"]\nverdict = "forbidden"\nprovision = "Contract"\n',
        encoding="utf-8",
    )
    stricter = OntologyStore(tmp_path / "stricter", [rules]).install(load_catalogue(["en"]))
    monkeypatch.setattr(plant, "knowledge", lambda: stricter)
    assert "No bread for pigs." in refusal_of(plant, for_pigs)["verdict", "A1"]
    assert records.commit_plan(plant, for_hens.id, "ann").state == "committed"


def test_a_change_between_the_check_and_the_lock_is_seen(backend, plant, monkeypatch):
    plan, check = draft(plant), committing.changed_verdicts

    def meanwhile(runtime, present):
        records.recall(plant, GLASS, "bob")
        return check(runtime, present)

    monkeypatch.setattr(committing, "changed_verdicts", meanwhile)
    assert list(refusal_of(plant, plan)) == [("article", "A1")]


def race(make_runtime, numbers):
    start = threading.Barrier(len(numbers))

    def commit(runtime, number):
        start.wait(60)
        try:
            return records.commit_plan(runtime, number, "ann").state
        except Conflict:
            return "refused"

    with ThreadPoolExecutor(len(numbers)) as pool:
        return sorted(pool.map(commit, [make_runtime() for _ in numbers], numbers))


def test_racing_commits_never_deliver_an_article_twice(backend, plant, make_runtime):
    load_orders(plant, PIGS | {"id": "O2"}, PIGS | {"id": "O3"})
    numbers = [draft(plant, select={"orders": [order]}).id for order in ("O1", "O2", "O3")]
    assert race(make_runtime, numbers) == ["committed", "refused", "refused"]
    assert left(plant, "A1") == 20


def test_racing_retries_commit_once(backend, plant, make_runtime):
    assert race(make_runtime, [draft(plant).id] * 3) == ["committed"] * 3
    assert left(plant, "A1") == 20


def test_a_reversal_restores_the_plant_and_stays_on_the_record(backend, plant):
    plan = deliver(plant)
    for _retry in range(2):
        undone = records.reverse_plan(plant, plan.id, MISTAKE, "bob")
    assert (undone.state, undone.reversed_by, undone.reversal_reason) == (
        "reversed",
        "bob",
        "Wrong day",
    )
    assert (left(plant, "A1"), records.orders.get(plant, "O1").state) == (120, "open")
    with pytest.raises(Conflict, match="reversed"):
        records.commit_plan(plant, plan.id, "ann")
    with pytest.raises(Conflict, match="reversed"):
        records.discard_draft(plant, plan.id, "ann")
    assert deliver(plant).delivered_kg == 50
    states = [each.state for each in records.find_plans(plant, PlanFilter()).results]
    assert states == ["committed", "reversed"]


def test_a_discarded_drafts_number_is_not_used_again(backend, plant):
    first = draft(plant)
    with pytest.raises(Conflict, match="Discard"):
        records.reverse_plan(plant, first.id, MISTAKE, "ann")
    records.discard_draft(plant, first.id, "ann")
    assert draft(plant).id > first.id
    with pytest.raises(NotFound):
        records.commit_plan(plant, first.id, "ann")


def test_only_the_first_day_of_a_horizon_is_committed(plant):
    load(plant, BARLEY | {"id": "A3", "box": "B2", "count": 50, "available_from": "2090-03-02"})
    load_orders(plant, PIGS | {"id": "O2", "category": "1.1.1"})
    plan = deliver(plant, horizon_days=2)
    assert (plan.profit, plan.outlook[0].orders) == (19.28, ["O2"])
    assert (left(plant, "A3"), records.orders.get(plant, "O2").state) == (50, "open")


def test_the_days_work_through_the_api(plant, client):
    created = client.post("/plans", json={"date": DAY, "select": {"boxes": ["B1"]}})
    address = f"/plans/{created.json['id']}"
    assert (created.status_code, created.json["created_by"]) == (201, "(local)")
    assert client.get(f"{address}/answer").json["opened_boxes"] == ["B1"]
    client.patch("/articles/A2", json={"count": 5})
    stale = client.post(f"{address}/commit")
    assert (stale.status_code, stale.json["changes"][0]["id"]) == (409, "A2")
    client.patch("/articles/A2", json={"count": 4})
    assert client.post(f"{address}/commit").json["state"] == "committed"
    assert client.post(f"{address}/reverse", json={}).status_code == 422
    assert client.post(f"{address}/reverse", json={"reason": "Test"}).json["state"] == "reversed"
