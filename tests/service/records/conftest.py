import pytest

from service import records
from service.runtime import Runtime
from tests.service.records.helpers import BARLEY, BREAD, PIGS, counts, load, load_orders


@pytest.fixture(autouse=True)
def _one_knowledge_base(knowledge, monkeypatch):
    """Every runtime shares it, so that SHACL and HermiT do not answer the same in each test."""
    monkeypatch.setattr(Runtime, "knowledge", lambda _runtime: knowledge)


@pytest.fixture
def plant(runtime):
    """One box of bread and barley, and an order that takes 100 of the 120 loaves."""
    settings = {"outputs": 3, "storage_cost": 0.01, "sorting_penalty": 0.02}
    records.edit_plant(runtime, settings, "ann")
    counts(load(runtime, BREAD, BARLEY))
    counts(load_orders(runtime, PIGS))
    return runtime
