import pytest

from service import records
from service.errors import BadInput
from service.records import queries
from service.schemas.records import ArticleFilter, BoxFilter, ChangeFilter, StockArticle
from service.storage import reading, writing
from tests.service.records.helpers import (
    BARLEY,
    BREAD,
    PIGS,
    counts,
    deliver,
    left,
    load,
    load_orders,
    places,
)


def is_empty(runtime):
    return not (
        records.articles.find(runtime, ArticleFilter(state="any")).total
        or records.boxes.find(runtime, BoxFilter()).total
        or records.change_log(runtime, ChangeFilter()).total
    )


def test_a_repeated_import_changes_nothing(runtime):
    assert counts(load(runtime, BREAD, BARLEY)) == (2, 0, 0)
    revision = records.plant_revision(runtime)
    assert counts(load(runtime, BREAD, BARLEY)) == (0, 0, 2)
    assert records.plant_revision(runtime) == revision
    assert counts(load(runtime, BREAD | {"count": 7}, BARLEY)) == (0, 1, 1)
    assert records.plant_revision(runtime) != revision
    assert left(runtime, "A1") == 7


def test_a_name_and_its_number_are_the_same_article(runtime):
    load(runtime, BARLEY | {"category": "Gerste"})
    assert counts(load(runtime, BARLEY)) == (0, 0, 1)


def test_a_dry_run_counts_and_writes_nothing(runtime):
    assert counts(load(runtime, BREAD, BARLEY, dry_run=True)) == (2, 0, 0)
    assert is_empty(runtime)


def test_every_bad_row_is_listed_and_nothing_is_written(runtime, monkeypatch):
    monkeypatch.setattr(queries, "CHUNK", 2)
    outcome = load(
        runtime,
        BREAD,
        BARLEY,
        BARLEY | {"id": "A3", "category": "barlee"},
        BARLEY,
        BARLEY | {"id": "A4", "quantity_kg": None},
        BARLEY | {"id": "A5", "warehouse": "cold"},
        BARLEY | {"id": "A6", "category": "13.1"},
        BARLEY | {"id": "A7", "count": 10_000_000, "quantity_kg": 1_000_000},
    )
    assert places(outcome) == [
        (2, "category"), (3, "id"), (4, "quantity_kg"), (5, "warehouse"), (6, "category"),
        (7, "count"),
    ]  # fmt: skip
    assert is_empty(runtime)


def test_the_caller_can_still_roll_an_import_back(runtime):
    def interrupted():
        with writing(runtime) as db:
            records.upsert_articles(runtime, db, [StockArticle(**BREAD)], "ann")
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        interrupted()
    assert is_empty(runtime)


def test_delivered_stock_is_not_brought_back(plant):
    deliver(plant)
    assert counts(load(plant, BREAD, BARLEY)) == (0, 0, 2)
    assert counts(load(plant, BREAD | {"count": 60})) == (0, 0, 1)
    assert left(plant, "A1") == 20
    assert counts(load(plant, BREAD | {"count": 15})) == (0, 1, 0)
    assert counts(load(plant, BREAD)) == (0, 0, 1)
    assert left(plant, "A1") == 15


@pytest.mark.parametrize(
    ("change", "field"),
    [({"count": 121}, "count"), ({"lot": "L8"}, "id"), ({"barcode": "40000001"}, "id")],
)
def test_a_delivered_id_cannot_be_used_for_other_goods(plant, change, field):
    deliver(plant)
    assert places(load(plant, BREAD | change)) == [(0, field)]


def test_an_edit_from_before_a_delivery_cannot_restore_stock(plant):
    deliver(plant)
    with pytest.raises(BadInput, match="100 have been delivered"):
        records.articles.edit(plant, "A1", {"count": 120}, "ann")


def test_correcting_a_fully_delivered_article_leaves_it_gone(plant):
    records.articles.edit(plant, "A1", {"count": 100}, "ann")
    deliver(plant)
    mended = records.articles.edit(plant, "A1", {"lot": "L7b"}, "ann")
    assert (mended.lot, mended.count, mended.delivered) == ("L7b", 0, 100)


def test_what_is_entered_imports_again_unchanged(plant):
    load(plant, BARLEY | {"id": "A3", "use_by": "2091-01-01", "storage_cost": 0, "box": "007"})
    mixture = [{"category": "barley", "max_share": 0.3}, {"category": ["13", "2"]}]
    load_orders(
        plant,
        PIGS | {"id": "O2", "category": None, "mixture": mixture, "limits": {"starch": {"min": 0}}},
    )
    deliver(plant, select={"orders": ["O1"]})
    with reading(plant) as db:
        articles, orders = list(records.entered_articles(db)), list(records.entered_orders(db))
    assert counts(load(plant, *articles)) == (0, 0, 3)
    assert counts(load_orders(plant, *orders)) == (0, 0, 1)
    assert articles[2]["storage_cost"] == 0
    assert orders[0]["mixture"][0] == {"category": ["1.1.1"], "min_share": 0, "max_share": 0.3}


def test_a_served_order_is_not_opened_again(plant):
    deliver(plant)
    assert counts(load_orders(plant, PIGS)) == (0, 0, 1)
    assert places(load_orders(plant, PIGS | {"income": 30})) == [(0, "id")]
    assert records.orders.get(plant, "O1").state == "served"


def test_bad_orders_are_listed_by_row(runtime):
    outcome = load_orders(
        runtime,
        PIGS,
        PIGS | {"id": "O2", "category": "99"},
        PIGS | {"id": "O3", "processes": [999]},
    )
    assert places(outcome) == [(1, "category"), (2, "processes")]
    with reading(runtime) as db:
        assert list(records.entered_orders(db)) == []
