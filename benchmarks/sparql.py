"""SPARQL and the access guard, on a stored plant: `python -m benchmarks.sparql [ARTICLES]`."""

import random
import statistics
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import psutil

from service import access, records
from service.access.schemas import NewAccount, NewToken
from service.app import create_app
from service.graph import examples, run_query
from service.runtime import Runtime
from service.schemas.records import CustomerOrder, StockArticle
from service.settings import MEGABYTE, load_settings
from service.storage import writing

CLIENTS = 20
NAMES = "SELECT ?name { sort:c1_1_1 rdfs:label ?name }"
LOT = "SELECT ?id { ?article plant:lot 'L7' ; plant:id ?id }"


def stock(runtime: Runtime, count: int) -> Iterator[StockArticle]:
    generator = random.Random(1)
    entries = generator.sample(list(runtime.knowledge().catalogue.entries), 100)
    for index in range(count):
        yield StockArticle.model_validate(
            {
                "id": f"A{index:07}",
                "box": f"B{index // 50}",
                "category": generator.choice(entries),
                "quantity_kg": generator.randint(100, 5000) / 1000,
                "count": generator.randint(1, 24),
                "supplier": f"Shop {index % 40}",
                "lot": f"L{index // 20}",
                "best_before": "2199-01-01",
            }
        )


def store_plant(runtime: Runtime, count: int) -> None:
    orders = [
        CustomerOrder(id=f"O{n}", category=[str(n)], destination="pig", quantity_kg=50, income=9)
        for n in range(1, 14)
    ]
    with writing(runtime) as db:
        records.upsert_articles(runtime, db, stock(runtime, count), "benchmark").raise_errors()
        records.upsert_orders(runtime, db, orders, "benchmark").raise_errors()


def milliseconds(work: Callable[[], object]) -> float:
    started = time.perf_counter()
    work()
    return (time.perf_counter() - started) * 1000


def report(name: str, times: list[float]) -> None:
    slow = sorted(times)[len(times) * 95 // 100]
    print(f"| {name} | {len(times)} | {statistics.median(times):,.1f} | {slow:,.1f} |", flush=True)


def measure_queries(runtime: Runtime) -> None:
    def timed(text: str) -> float:
        return milliseconds(lambda: run_query(runtime, text))

    report("First query, which starts the processes", [timed(NAMES)])
    report("Light query, repeated", [timed(NAMES) for _ in range(200)])
    report("Light query, new text each time", [timed(f"{NAMES} # {n}") for n in range(200)])
    with ThreadPoolExecutor(CLIENTS) as clients:
        report(f"Light query, {CLIENTS} clients", list(clients.map(timed, [NAMES] * 1000)))
        first = clients.submit(timed, LOT)
        meanwhile: list[float] = []
        while not meanwhile or not first.done():
            meanwhile.append(timed(NAMES))
            time.sleep(0.05)
    report("First query on the stock", [first.result()])
    report("Light query meanwhile", meanwhile)
    report("One lot's articles", [timed(LOT) for _ in range(200)])
    records.articles.edit(runtime, "A0000001", {"count": 99}, "benchmark")
    report("The same, after one article has changed", [timed(LOT)])
    for example in examples():
        report(f"Example `{example.name}`", [timed(example.text) for _ in range(3)])


def measure_guard(runtime: Runtime) -> None:
    client = create_app(runtime).test_client()
    report("`/me`, no accounts", [milliseconds(lambda: client.get("/me")) for _ in range(500)])
    account = NewAccount(name="anna", role="manager", password="only a benchmark")
    access.add_account(runtime, account, "benchmark")
    token = access.issue_token(runtime, NewToken(account="anna", name="erp"), "benchmark").token
    client.environ_base["HTTP_AUTHORIZATION"] = f"Bearer {token}"
    report("`/me`, with a token", [milliseconds(lambda: client.get("/me")) for _ in range(500)])


def main(count: int) -> None:
    with tempfile.TemporaryDirectory() as home:
        runtime = Runtime(load_settings(Path(home)))
        try:
            store_plant(runtime, count)
            print(f"| {count:,} articles | Runs | Median, ms | 95th percentile, ms |")
            print("|---|--:|--:|--:|")
            measure_queries(runtime)
            measure_guard(runtime)
            triples = run_query(runtime, "SELECT (COUNT(*) AS ?n) { ?s plant:id [] ; ?p ?o }")
            largest = max(child.memory_info().rss for child in psutil.Process().children())
            (cell,) = triples.table(1).rows[0]
            print(f"\nPlant triples: {cell and cell['value']}.", end=" ")
            print(f"Largest query process: {largest // MEGABYTE:,} MB.")
        finally:
            runtime.close()


if __name__ == "__main__":
    main(int(sys.argv[1]) if len(sys.argv) > 1 else 100_000)
