from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from service import records

WCAG_AA = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa", "best-practice"]


def barriers(page):
    found = Axe().run(page, options={"runOnly": WCAG_AA, "resultTypes": ["violations"]})
    return [
        (page.url, violation["id"], violation["nodes"][0]["html"])
        for violation in found.response["violations"]
    ]


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def confirm(page, name):
    press(page, name)
    page.get_by_role("dialog").get_by_role("button", name=name, exact=True).click()


def run_planner(page, seconds):
    page.get_by_text("Date, outputs and search time").click()
    page.get_by_label("Longest search").fill(str(seconds))
    press(page, "Run the planner")


def shown_plan(page, plant):
    expect(page.get_by_role("heading", name="From the boxes to the outputs")).to_be_visible()
    return records.saved_plan(plant, int(page.url.rpartition("/")[2]))
