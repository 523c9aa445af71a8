"""Runs what the manual says to run."""

import json
import re
import shlex
import shutil
from pathlib import Path

import pytest

from service.planning import plan_problem
from service.settings import Settings

ROOT = Path(__file__).parents[2]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(page, kind):
    return re.findall(rf"^```{kind}\n(.*?)^```", page.read_text(encoding="utf-8"), re.M | re.S)


def pages_with(kind):
    return pytest.mark.parametrize(
        "page", [p for p in PAGES if blocks(p, kind)], ids=lambda p: p.name
    )


@pages_with("console")
def test_commands(page, run, tmp_path, monkeypatch):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    lines = re.findall(r"^\$ (.*)", "".join(blocks(page, "console")), re.M)
    assert lines
    for line in lines:
        program, *words = shlex.split(line, comments=True)
        assert program == "sort-dss"
        result = run(*words)
        assert result.exit_code == 0, f"{line}\n{result.output}"


@pages_with("sparql")
def test_queries(page, run):
    for rows in ("stock", "orders"):
        assert run("import", rows, ROOT / "examples" / f"{rows}.csv").exit_code == 0
    for query in blocks(page, "sparql"):
        form = "ntriples" if "CONSTRUCT" in query else "csv"
        assert len(run("sparql", query, "--format", form).stdout.splitlines()) > 1, query


def test_the_problem_on_the_api_page(runtime):
    problem = json.loads(blocks(ROOT / "docs" / "api.md", "json")[0])
    assert plan_problem(runtime, problem).orders[0].quantity_kg == 45


def test_the_stated_limits_are_the_defaults():
    page = (ROOT / "docs" / "limits.md").read_text(encoding="utf-8")
    rows = re.findall(r"^\|[^|]+\| (`\w+`[^|]*) \| ([^|]+) \|", page, re.M)
    assert len(rows) > 10
    for names, figures in rows:
        defaults = [Settings.model_fields[name].default for name in re.findall(r"\w+", names)]
        assert defaults == [int(n.replace(",", "")) for n in re.findall(r"\d[\d,]*", figures)]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for link in re.findall(r"\]\((?!https?:)([^)]+)\)", page.read_text(encoding="utf-8")):
        name, _, anchor = link.partition("#")
        target = page.parent / name if name else page
        assert target.exists(), link
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text(encoding="utf-8"), re.M)
            assert anchor in [
                re.sub(r"[^\w -]", "", h).lower().replace(" ", "-") for h in headings
            ], link
