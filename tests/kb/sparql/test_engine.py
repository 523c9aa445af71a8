import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor, as_completed

import psutil
import pytest

from kb.sparql import QueryError, pack
from tests.kb.sparql.helpers import ENDLESS, HEADER, article, values

LABEL = "SELECT ?name { sort:c1 rdfs:label ?name }"
IDS = "SELECT ?id { ?article a sort:c1 ; plant:id ?id }"


def fault_of(ask, text, **options):
    with pytest.raises(QueryError) as caught:
        ask(text, **options)
    return caught.value.fault


def until(found):
    deadline = time.monotonic() + 60
    while not (result := found()):
        assert time.monotonic() < deadline
        time.sleep(0.02)
    return result


def query_processes(parent=None):
    found = []
    for child in psutil.Process(parent).children():
        if child.status() != psutil.STATUS_ZOMBIE and "kb.sparql.child" in child.cmdline():
            found.append(child)
    return found


def at_work(processes):
    """Those that have burnt CPU since they were last asked."""
    return [process for process in processes if process.cpu_percent(0.1) > 5]


def test_twenty_clients_each_get_their_own_answer(make_engine):
    ask = make_engine()
    with ThreadPoolExecutor(20) as clients:
        answers = clients.map(lambda n: ask(f"SELECT * {{ sort:n{n} sort:rank ?r }}"), range(100))
        assert [values(answer) for answer in answers] == [[str(n)] for n in range(100)]


def test_memory_size_and_nesting_are_limited_and_the_next_query_works(make_engine):
    ask = make_engine(memory_mb=50, processes=1)
    triples = "?a sort:rank ?b . ?c sort:rank ?d . ?e sort:rank ?f"
    assert fault_of(ask, f"SELECT * {{ {triples} }} ORDER BY ?b") == "memory"
    assert fault_of(ask, f"SELECT * {{ {triples} }}") == "size"
    assert fault_of(ask, f"CONSTRUCT {{ [] ?a ?c, ?e }} {{ {triples} }}") == "size"
    assert fault_of(ask, "ASK { FILTER(<x:unknown>(1)) }") == "evaluation"
    assert fault_of(ask, "ASK " + "{" * 90_000 + "}" * 90_000) == "nesting"
    assert values(ask(LABEL)) == ["Cereals"]


def test_a_graph_too_large_to_hold_is_refused(make_engine):
    assert fault_of(make_engine(graph_mb=1, processes=1), LABEL) == "capacity"


def test_others_go_on_beside_a_runaway_query_and_a_killed_process_is_replaced(make_engine):
    others = query_processes()
    ask = make_engine()
    ask(LABEL)
    mine = [process for process in query_processes() if process not in others]
    until(lambda: not at_work(mine))
    with ThreadPoolExecutor(1) as client:
        runaway = client.submit(fault_of, ask, ENDLESS)
        (running,) = until(lambda: at_work(mine))
        assert values(ask(LABEL)) == ["Cereals"]
        assert not runaway.done()
        running.kill()
        assert runaway.result() == "process"
    assert values(ask(LABEL)) == ["Cereals"]


def test_a_slow_query_is_stopped_and_a_crowd_behind_it_is_turned_away(make_engine):
    ask = make_engine(time_s=3.5, processes=1, most_waiting=0)
    with ThreadPoolExecutor(2) as clients:
        both = [clients.submit(fault_of, ask, ENDLESS) for _ in range(2)]
        assert [each.result() for each in as_completed(both)] == ["busy", "time"]
    assert values(ask(LABEL)) == ["Cereals"]


def test_a_running_query_dies_with_its_parent(small_ontology):
    script = (
        "import pathlib, sys; from kb.sparql import *\n"
        "engine = Engine(Limits(60, 2**30, 2**20, 2**30), 1, 1, 1)\n"
        "for text in ('ASK {}', sys.argv[2]):\n"
        "    engine.run(text, Formats(), pathlib.Path(sys.argv[1]), frozenset); print(flush=True)"
    )
    command = [sys.executable, "-c", script, small_ontology, ENDLESS]
    with subprocess.Popen(command, stdout=subprocess.PIPE) as parent:
        try:
            parent.stdout.readline()
            (child,) = until(lambda: at_work(query_processes(parent.pid)))
        finally:
            parent.kill()
    until(lambda: not child.is_running() or child.status() == psutil.STATUS_ZOMBIE)


def test_follows_the_plant_and_the_ontology_as_they_change(make_engine, tmp_path):
    ask = make_engine(processes=1)
    a, b, c = (pack(article(name)) for name in "ABC")
    assert values(ask(IDS)) == []
    assert values(ask(IDS, lambda: frozenset([a, b]))) == ["A", "B"]
    assert values(ask(IDS, lambda: frozenset([b, c]))) == ["B", "C"]
    merged = pack(article("B") + article("D"))
    assert values(ask(IDS, lambda: frozenset([merged]))) == ["B", "D"]
    assert values(ask(LABEL, lambda: pytest.fail("the plant was asked for"))) == ["Cereals"]

    newer = tmp_path / "newer.ttl"
    assert fault_of(ask, LABEL, ontology=newer) == "process"
    newer.write_text(HEADER + 'sort:c1 rdfs:label "Grains" .', encoding="utf-8")
    both = "SELECT ?id ?name { ?article a/rdfs:label ?name ; plant:id ?id }"
    assert values(ask(both, lambda: frozenset([a]), newer)) == ["A", "Grains"]
