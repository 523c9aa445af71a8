import csv
import io

import pytest

from regulation import load_catalogue
from service import records
from service.records.plans.declarations import declarations
from service.schemas.tracing import RecallRequest
from tests.service.records.helpers import BARLEY, BREAD, PIGS, deliver, draft, load, load_orders


def test_a_draft_gives_no_papers(plant, client):
    number = draft(plant).id
    for paper in ("pick-list", "routing", "routing.csv", "delivery-notes"):
        assert client.get(f"/plans/{number}/{paper}").status_code == 409


def test_the_routing_sends_every_article_somewhere_recalled_ones_too(plant, client):
    records.articles.edit(plant, "A2", {"name": "=1+1"}, "ann")
    records.recall(plant, RecallRequest(lot="M1", reason="Mould"), "ann")
    number = deliver(plant).id
    lines = client.get(f"/plans/{number}/routing").json["lines"]
    assert [(one["article"], one["count"], one["output"], one["order"]) for one in lines] == [
        ("A1", 20, None, None), ("A1", 100, 1, "O1"), ("A2", 4, None, None),
    ]  # fmt: skip
    text = client.get(f"/plans/{number}/routing.csv").data.decode("utf-8-sig")
    rows = list(csv.DictReader(io.StringIO(text)))
    assert [row["output"] for row in rows] == ["back", "1", "back"]
    assert rows[2]["name"] == "'=1+1"


def test_many_boxes_are_paged_in_the_pick_list_and_pooled_in_the_flow(plant, client):
    load(plant, *(BARLEY | {"id": f"X{n}", "box": f"C{n:02}", "count": 2} for n in range(25)))
    load_orders(plant, PIGS | {"category": "1.1.1"})
    plan = deliver(plant, select={"bar_boxes": ["B1"]})
    assert (len(plan.flow), plan.flow[-1].box, plan.flow[-1].quantity_kg) == (21, None, 10)
    page = client.get(f"/plans/{plan.id}/pick-list?per_page=24&page=2").json
    assert (page["total"], [row["box"] for row in page["results"]]) == (25, ["C24"])


def test_a_note_declares_means_by_mass_and_says_what_is_missing(plant, client):
    analysis = {"starch": 60, "sugars": 5, "moisture": 10}
    load(
        plant,
        BREAD | {"count": 20},
        BREAD | {"id": "A3", "quantity_kg": 2, "count": 20, "analysis": analysis},
    )
    records.edit_plant(plant, {"name": "Sort Ltd", "additives": "None"}, "ann")
    number = deliver(plant).id
    note = client.get(f"/plans/{number}/delivery-notes/O1").json
    assert {each["code"]: each["value"] for each in note["particulars"]} == {
        "type": "Feed material", "operator": "Sort Ltd", "address": None, "approval_number": None,
        "batch": f"P{number}-1", "net_quantity": "50 kg", "additives": "None", "moisture": "14 %",
        "name": "Products from the bakery and pasta industry",
    }  # fmt: skip
    assert [(one["values"], one["missing"]) for one in note["materials"][0]["declarations"]] == [
        ({"starch": 56}, False), ({"sugars": None}, True), ({"crude_fat": None}, True),
    ]  # fmt: skip
    assert [text.rpartition(": ")[2] for text in note["missing"]] == [
        "Operator's address", "Total sugars, calculated as sucrose", "Crude fat, if > 5 %",
        "Customer's address",
    ]  # fmt: skip
    german = client.get(f"/plans/{number}/delivery-notes/O1?lang=de").json
    starch = german["materials"][0]["declarations"][0]
    assert (starch["text"], starch["values"]) == ("Stärke", {"starch": 56})
    assert client.get(f"/plans/{number}/delivery-notes/O9").status_code == 404


def test_a_mixture_has_declarations_for_each_material(plant):
    mixture = [{"category": "13.1"}, {"category": "1.1.1", "min_share": 0.08}]
    load_orders(plant, PIGS | {"category": None, "mixture": mixture})
    (note,) = records.delivery_notes(plant, deliver(plant).id)
    assert [(one.category, one.share) for one in note.materials] == [
        ("13.1.1", 0.92),
        ("1.1.1", 0.08),
    ]
    assert "compound feed" in note.remarks[0]


def test_biogas_is_not_labelled_as_feed(plant):
    load_orders(plant, PIGS | {"destination": "biogas_with_hygienisation"})
    (note,) = records.delivery_notes(plant, deliver(plant).id)
    assert (note.is_feed, note.materials[0].declarations) == (False, [])
    assert "type" not in [each.code for each in note.particulars]


@pytest.fixture(scope="module")
def catalogue():
    return load_catalogue(["en"])


def test_a_declaration_for_dry_material_lapses_when_it_is_wet(catalogue):
    text = "If moisture < 45 %: — Crude protein — Starch"
    number = next(n for n, entry in catalogue.entries.items() if text in entry.declarations["en"])

    def declared(**analysis):
        return next(
            one for one in declarations(catalogue, number, analysis, "en") if one.text == text
        )

    assert declared(starch=3).values == {"crude_protein": None, "starch": 3}
    assert [declared().missing, declared(moisture=44).missing] == [True, True]
    assert not declared(moisture=45).missing


def test_no_value_is_declared_under_a_neighbours_name(catalogue):
    analysis = {"crude_ash": 1, "calcium": 2, "phosphorus": 3, "sodium": 4}
    filled = {
        one.text: list(one.values.values())
        for number in catalogue.entries
        for one in declarations(catalogue, number, analysis, "en")
    }
    assert [filled[text] for text in ("Crude ash", "Calcium", "Total phosphorus")] == [
        [1],
        [2],
        [3],
    ]
    for text in (
        "Ash insoluble in HCl if > 5 %",
        "Calcium carbonate",
        "P insoluble in 2 % citric acid if > 10 %",
    ):
        assert filled[text] == [None]


def test_an_ontology_without_english_still_declares():
    filled = declarations(load_catalogue(["de"]), "13.1.1", {"starch": 41}, "de")
    assert (filled[0].text, filled[0].values) == ("Stärke", {"starch": 41})
