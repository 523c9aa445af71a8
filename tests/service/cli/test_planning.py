import json
from pathlib import Path

from tests.service.problems import article, order, problem

EXAMPLE = Path(__file__).parents[3] / "examples" / "problem.json"


def test_the_example_as_json(run):
    plan = json.loads(run("plan", EXAMPLE, "--json").stdout)
    assert [order["id"] for order in plan["orders"]] == ["bakery-for-pigs", "biogas"]
    assert plan["unserved"][0]["reason"] == "barred_by_rule"


def test_the_table_shows_ids_as_they_are(run):
    day = problem([article("A")], [order("[bold]O[/x]")])
    printed = run("plan", "-", input=json.dumps(day)).stdout
    assert "Profit 100, proven optimal" in printed
    assert "[bold]O[/x]" in printed


def test_a_bad_problem_names_its_place(run):
    result = run("plan", "-", input=json.dumps(problem([article("A", kg=-1)], [])))
    assert result.exit_code == 1
    assert result.stderr == "Error: /articles/0/quantity_kg: Give a number above 0, not -1.\n"
