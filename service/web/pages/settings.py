"""The plant's settings and its warehouses."""

from flask import flash, request
from werkzeug import Response

from service import records
from service.access import current_actor
from service.api.routing import current_runtime
from service.i18n import _
from service.web import kinds
from service.web.forms import Form
from service.web.registers import RegisterPages
from service.web.shell import go_to, section

pages = section("plant", "/settings")
warehouses = section("warehouses", "/warehouses")

_FIELDS = {
    **dict.fromkeys(("name", "approval_number", "open_food_facts_contact"), kinds.TEXT),
    **dict.fromkeys(("address", "additives"), kinds.PARAGRAPH),
    **dict.fromkeys(("outputs", "sorter_capacity"), kinds.WHOLE),
    "surplus_kg": kinds.NUMBER,
    "open_food_facts": kinds.SWITCH,
    **kinds.COSTS,
}


@pages.route("/", methods=["GET", "POST"])
def settings() -> Response:
    runtime = current_runtime()
    if request.method == "POST":
        form = Form(_FIELDS, request.form)
        with form.catching():
            records.edit_plant(runtime, form.changes(), current_actor())
            flash(_("The settings have been saved."))
            return go_to(".settings")
    else:
        form = Form.showing(_FIELDS, records.plant_settings(runtime).model_dump())
    return form.page("settings/plant.html")


RegisterPages(
    records.warehouses, "settings/warehouse", lambda _: {"id": kinds.TEXT, **kinds.COSTS}
).serve(warehouses)
