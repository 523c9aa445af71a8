"""The morning's overview."""

from flask import render_template

from service import records
from service.api.routing import current_runtime
from service.schemas.drafts import PlanFilter
from service.web.shell import section

pages = section("today", "")


@pages.get("/")
def show() -> str:
    runtime = current_runtime()
    overview = records.today(runtime)
    plans = records.find_plans(runtime, PlanFilter(since=overview.date, until=overview.date))
    return render_template(
        "today.html",
        overview=overview,
        plan=next((plan for plan in plans.results if plan.state != "reversed"), None),
        plant=records.plant_settings(runtime),
    )
