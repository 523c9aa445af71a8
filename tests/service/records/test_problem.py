import pytest
from sqlalchemy import update

from service import records
from service.errors import BadInput, Conflict
from service.storage import tables, writing


def test_a_request_overrides_the_settings_field_by_field(plant):
    records.edit_plant(plant, {"sorter_capacity": 9}, "ann")
    records.warehouses.edit(plant, "dry", {"storage_cost": 1, "processing_cost": 2}, "ann")
    given = {"outputs": 1, "sorter_capacity": None, "warehouses": {"dry": {"storage_cost": 3}}}
    assert records.stored_problem(plant, {"plant": given})["plant"] == {
        "outputs": 1,
        "surplus_kg": 5,
        "storage_cost": 0.01,
        "sorting_penalty": 0.02,
        "warehouses": {"dry": {"storage_cost": 3, "processing_cost": 2}},
    }


def test_a_new_plant_is_asked_for_its_outputs(runtime):
    with pytest.raises(BadInput) as refusal:
        records.stored_problem(runtime, {})
    assert refusal.value.errors[0].pointer == "/plant/outputs"


def test_a_number_that_the_edition_lacks_names_its_article(plant):
    with writing(plant) as db:
        barley = tables.materials.c.category == "1.1.1"
        db.execute(update(tables.materials).where(barley).values(facts={"category": "1.1.99"}))
    with pytest.raises(Conflict, match='article "A2"'):
        records.stored_problem(plant, {})
