from service import records
from service.i18n import speaking
from tests.service.records.helpers import BREAD, PIGS, draft, load, load_orders


def test_a_saved_plan_gives_its_reasons_in_each_readers_language(runtime):
    load(runtime, BREAD | {"available_from": "2090-03-04"})
    load_orders(runtime, PIGS)
    number = draft(runtime, plant={"outputs": 1}).id
    assert "March 4, 2090" in records.saved_plan(runtime, number).unserved[0].message
    with speaking("de"):
        assert "4. März 2090" in records.saved_plan(runtime, number).unserved[0].message
