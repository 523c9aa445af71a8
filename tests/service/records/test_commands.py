import json
import shlex

import pytest


@pytest.fixture
def do(run):
    def do(line, status=0):
        result = run(*shlex.split(line))
        assert result.exit_code == status, result.output
        return result.output

    return do


def test_a_day_at_the_terminal(do):
    do("plant outputs=2 name='Sort Ltd'")
    do(
        "articles add 01 box=007 category=13.1.1 contains=[] quantity_kg=0.5 count=120 "
        "lot=0042 supplier=[red]Blu"
    )
    do(
        "orders add O1 customer=C1 category=13.1 destination=pig quantity_kg=50 "
        "surplus_kg=0 income=20"
    )
    assert "O1 wants 50 kg; 60 kg fit" in do("today")
    assert "draft: profit 20" in do("plans draft --order O1 --box 007")
    assert json.loads(do("plans problem 1"))["select"] == {"orders": ["O1"], "boxes": ["007"]}
    do("articles edit 01 count=121")
    assert "count 120 → 121" in do("plans check 1")
    assert "count 120 → 121" in do("plans commit 1", status=1)
    do("plans discard 1")
    do("plans draft")
    assert "committed" in do("plans commit 2")
    assert "007" in do("plans pick-list 2")
    assert "007,01,,,0042,100,50,1,O1" in do("plans routing 2")
    assert "Missing: Operator's address" in do("plans delivery-notes 2")
    assert "C1" in do("trace --lot 0042")
    assert "[red]Blu" in do("origins 2 O1")
    assert "blocked: 21" in do("recalls add --lot 0042 --reason Glass")
    assert "Glass" in do("recalls list --active")
    assert "active: false" in do("recalls lift 1 --reason Clear")
    assert "0.05" in do("history")
    do("plans reverse 2 --reason Mistake")
    assert "reversed" in do("plans list")
    assert "(command)" in do("changes --action reverse")


def test_words_become_fields_of_the_right_type(do):
    order = json.loads(
        do(
            "orders add 1 category=13.1,1.1.1 quantity_kg=5 income=1 free_of=meat,fish "
            """deadline=2090-01-02 processes=10 'limits={"starch": {"min": 1}}' --json"""
        )
    )
    assert (order["category"], order["free_of"]) == (["1.1.1", "13.1"], ["fish", "meat"])
    assert (order["processes"], order["limits"]["starch"]["min"]) == ([10], 1)
    assert json.loads(do("orders edit 1 deadline= --json"))["deadline"] is None
    assert "Did you mean" in do("orders edit 1 incom=2", status=1)
    assert "Give a number" in do("orders edit 1 income=1,5", status=1)
    assert "name=value" in do("orders edit 1 income", status=1)


@pytest.mark.parametrize(
    "kind", ["warehouses", "boxes", "customers", "articles", "orders", "products"]
)
def test_every_register_is_listed(plant, do, kind):
    do("products add 40000001 category=13.1.1 contains=milk")
    (first, *_others) = json.loads(do(f"{kind} list --json"))["results"]
    assert first["id"] in do(f"{kind} list -q {first['id']} --descending")
    assert f"id: {first['id']}" in do(f"{kind} show {first['id']}")


def test_a_product_is_read_from_an_export_and_confirmed(do, tmp_path):
    export = tmp_path / "products.jsonl"
    product = {
        "code": "40000001",
        "categories_tags": ["en:breads"],
        "ingredients_text": "flour, milk",
    }
    export.write_text(json.dumps(product), encoding="utf-8")
    assert "found: 1" in do(f"products read-export {shlex.quote(str(export))} --every")
    assert "Open Food Facts" in do("products show 40000001")
    assert "status: confirmed" in do("products confirm 40000001 quantity_kg=0.25")
    assert "status: suggested" in do("products withdraw 40000001")
