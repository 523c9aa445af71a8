"""Time and peak memory of `sort-dss import stock`. Run as `python -m benchmarks.intake [ROWS…]`.

Each import is a new process and an empty plant, so the figures include starting the program.
"""

import datetime as dt
import json
import os
import random
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

import psutil

from service.runtime import Runtime
from service.settings import MEGABYTE, load_settings
from service.sheets import Value, write_csv, write_xlsx

SEED = 1
SIZES = (10_000, 100_000)
TARGETS = {100_000: "20 s"}
HEADER = (
    "ID", "Kiste", "Lager", "Bezeichnung", "EAN", "Kategorie", "Gewicht", "Anzahl", "Lieferant",
    "Charge", "enthält", "MHD", "Lagerkosten", "Rohprotein %",
)  # fmt: skip
PRODUCTS = 5000


def make_rows(count: int) -> Iterator[list[Value]]:
    """Cells as a German warehouse would write them, with units and decimal commas."""
    rng = random.Random(SEED)
    products = [
        (
            f"13.1.{rng.randint(1, 13)}",
            rng.choice([f"{rng.randint(50, 999)} g", "1,5 kg", "6 x 125 g"]),
            rng.choice(["keine", "Milch", "Milch; Ei", "Kakao", ""]),
            f"{rng.randint(1, 25)},{rng.randint(0, 9)}",
        )
        for _ in range(PRODUCTS)
    ]
    for row in range(count):
        product, box = rng.randrange(PRODUCTS), row // 20
        category, mass, contains, protein = products[product]
        day = dt.date(2027, 1, 1) + dt.timedelta(days=rng.randrange(500))
        yield [
            *(f"A{row:07}", f"{box:08}", f"Halle {box % 4}", f"Ware {product}"),
            *(f"20{product:011}", category, mass, rng.randint(1, 40)),
            *(f"Händler {product % 60}", f"L{rng.randrange(count // 5 + 1)}", contains),
            *(f"{day:%d.%m.%Y}", "0,002", protein),
        ]


def measure(home: Path, path: Path, rows: int) -> tuple[float, float]:
    """Seconds, and megabytes of resident memory sampled 20 times a second."""
    command = [sys.executable, "-c", "from service.cli import main; main()"]
    start, peak = time.perf_counter(), 0
    with subprocess.Popen(
        [*command, "import", "stock", str(path), "--json"],
        env=os.environ | {"SORT_DSS_HOME": str(home)},
        stdout=subprocess.PIPE,
    ) as process:
        while True:
            with suppress(psutil.Error):
                peak = max(peak, psutil.Process(process.pid).memory_info().rss)
            with suppress(subprocess.TimeoutExpired):
                report, _errors = process.communicate(timeout=0.05)
                break
    if process.returncode or json.loads(report)["added"] != rows:
        raise SystemExit(f"{path.name} was not imported whole")
    return time.perf_counter() - start, peak / MEGABYTE


def main() -> None:
    print("| Rows | Format | File, MB | Time, s | Target | Peak memory, MB |")
    print("|---:|---|---:|---:|---|---:|")
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        Runtime(load_settings(folder / "empty")).knowledge()
        for rows in map(int, sys.argv[1:] or SIZES):
            for kind, pieces in (
                ("CSV", write_csv(HEADER, make_rows(rows))),
                ("XLSX", write_xlsx("stock", HEADER, make_rows(rows), folder)),
            ):
                path = folder / f"{rows}.{kind.lower()}"
                with path.open("wb") as file:
                    file.writelines(pieces)
                home = shutil.copytree(folder / "empty", folder / "plant")
                seconds, peak = measure(home, path, rows)
                shutil.rmtree(home)
                size, target = path.stat().st_size / MEGABYTE, TARGETS.get(rows, "")
                print(f"| {rows:,} | {kind} | {size:.1f} | {seconds:.1f} | {target} | {peak:.0f} |")


if __name__ == "__main__":
    main()
