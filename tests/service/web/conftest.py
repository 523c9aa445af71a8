from functools import partial

import pytest
from jinja2 import BytecodeCache

from service import records
from service.app import create_app
from service.schemas.records import CustomerOrder, StockArticle
from tests.service.web import helpers


@pytest.fixture(scope="session")
def _compiled():
    """Each new application would otherwise compile every template again."""

    class Kept(BytecodeCache, dict):
        def load_bytecode(self, bucket):
            bucket.code = self.get(bucket.key)

        def dump_bytecode(self, bucket):
            self[bucket.key] = bucket.code

    return Kept()


@pytest.fixture
def client(runtime, _compiled):
    app = create_app(runtime)
    app.jinja_env.bytecode_cache = _compiled
    return app.test_client()


@pytest.fixture
def visit(client):
    return partial(helpers.visit, client)


@pytest.fixture
def bakery(runtime):
    """One output, 100 kg of bread in two boxes, and two orders that compete for the output."""
    records.edit_plant(runtime, {"outputs": 1, "surplus_kg": 0}, "test")
    for key, box in (("A1", "B1"), ("A2", "B2")):
        bread = StockArticle(
            id=key, box=box, category="13.1.1", contains=[], quantity_kg=0.5, count=100, lot="L1"
        )
        records.articles.add(runtime, bread, "test")
    for key, income in (("O1", 30), ("O2", 20)):
        order = CustomerOrder(
            id=key, category="13.1.1", destination="pig", quantity_kg=40, income=income
        )
        records.orders.add(runtime, order, "test")
