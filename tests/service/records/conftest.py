import pytest

from service import records
from tests.service.records.helpers import BARLEY, BREAD, PIGS, counts, load, load_orders


@pytest.fixture
def plant(runtime):
    """One box of bread and barley, and an order that takes 100 of the 120 loaves."""
    settings = {"outputs": 3, "storage_cost": 0.01, "sorting_penalty": 0.02}
    records.edit_plant(runtime, settings, "ann")
    counts(load(runtime, BREAD, BARLEY))
    counts(load_orders(runtime, PIGS))
    return runtime
