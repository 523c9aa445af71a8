"""Whatever happens to a file, the answer is a report or a refusal that can be sent."""

import csv
import io
import json
import random
import zipfile
from pathlib import Path

import pytest

from service.errors import Refusal
from service.schemas.refusals import ProblemDetails
from tests.service.intake.test_importing import ARTICLES, ORDERS
from tests.service.sheets.helpers import sheets, with_part

EXAMPLES = Path(__file__).parents[3] / "examples"
ROUNDS = 80
PIECES = [
    *'",;\t\n\r\0[]{}:%-.e<>=|x0²٣ß\ufeff', "1e99", "9" * 5000, "\\ud800", "NaN", "1e999", "null",
    "true", "min", "1.500", "03/04/27", "0000-00-00", "mar 0", '{"a": []}', '[["1"]]', " ",
]  # fmt: skip


def mutated(content, chance):
    for _change in range(chance.randint(1, 3)):
        at = chance.randrange(len(content) + 1)
        piece = chance.choice([chance.choice(PIECES).encode(), chance.randbytes(1), b""])
        content = content[:at] + piece + content[at + chance.choice([0, 0, 1, 5, 40]) :]
    return content


def example_rows(kind):
    with (EXAMPLES / f"{kind}.csv").open(encoding="utf-8", newline="") as file:
        return list(csv.reader(file))


def mutated_csv(kind, chance):
    return mutated((EXAMPLES / f"{kind}.csv").read_bytes(), chance)


def mutated_json(kind, chance):
    return mutated(json.dumps(ARTICLES if kind == "stock" else ORDERS).encode(), chance)


def mutated_cells(kind, chance):
    rows = ARTICLES if kind == "stock" else ORDERS
    row = dict(chance.choice(rows))
    text = "".join(chance.choices([*PIECES, "13.1", "fat", "kg", "12"], k=chance.randint(1, 4)))
    value = chance.choice([text, text, text, [text], {"fat": text}, 1e300, -1, 10**400, True])
    return json.dumps([row | {chance.choice([*row, "mixture"]): value}]).encode()


def mutated_workbook(kind, chance):
    header, first, *_others = example_rows(kind)
    content = sheets(a=[header, [int(cell) if cell.isdigit() else cell for cell in first]])
    if chance.random() < 0.3:
        return mutated(content, chance)
    names = [name for name in zipfile.ZipFile(io.BytesIO(content)).namelist() if "xl/" in name]
    return with_part(content, chance.choice(names), lambda xml: mutated(xml, chance))


@pytest.mark.parametrize("kind", ["stock", "orders"])
@pytest.mark.parametrize("make", [mutated_csv, mutated_json, mutated_cells, mutated_workbook])
def test_no_traceback(bench, kind, make):
    outcomes = set()
    for seed in range(ROUNDS):
        try:
            answer = bench.take(make(kind, random.Random(seed)), kind, dry_run=True)
        except Refusal as refusal:
            answer = ProblemDetails.of(refusal)
            assert 400 <= answer.status < 500, seed
        outcomes.add("detail" in json.loads(answer.model_dump_json()))
    assert outcomes == {True, False}
