from service import records
from service.schemas.records import CustomerOrder, StockArticle
from service.storage import writing

DAY = "2090-03-01"
BREAD = {
    "id": "A1", "box": "B1", "category": "13.1.1", "contains": [], "quantity_kg": 0.5,
    "count": 120, "supplier": "Forno Blu", "lot": "L 7a", "warehouse": "dry",
    "analysis": {"starch": 40, "moisture": 30},
}  # fmt: skip
BARLEY = {
    "id": "A2", "box": "B1", "category": "1.1.1", "contains": [], "quantity_kg": 1, "count": 4,
    "supplier": "Mill", "lot": "M1",
}  # fmt: skip
PIGS = {
    "id": "O1", "customer": "C1", "category": "13.1", "destination": "pig", "quantity_kg": 50,
    "surplus_kg": 0, "income": 20,
}  # fmt: skip


def load(runtime, *rows, **options):
    with writing(runtime) as db:
        return records.upsert_articles(
            runtime, db, (StockArticle(**row) for row in rows), "ann", **options
        )


def load_orders(runtime, *rows, **options):
    with writing(runtime) as db:
        return records.upsert_orders(
            runtime, db, (CustomerOrder(**row) for row in rows), "ann", **options
        )


def counts(outcome):
    assert outcome.errors == []
    return outcome.added, outcome.changed, outcome.unchanged


def places(outcome):
    return [(error.index, error.field) for error in outcome.errors]


def draft(runtime, **options):
    return records.draft_plan(runtime, {"date": DAY, **options}, "ann")


def deliver(runtime, **options):
    return records.commit_plan(runtime, draft(runtime, **options).id, "ann")


def left(runtime, article):
    return records.articles.get(runtime, article).count


def ids(response):
    assert response.status_code == 200, response.json
    return [row["id"] for row in response.json["results"]]
