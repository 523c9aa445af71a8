import os
import signal
from pathlib import Path

import httpx
import pytest

from tests.faults.midway import held_midway
from tests.faults.processes import running
from tests.servers import wait_until
from tests.service.plant_days import (
    all_rows,
    answer,
    draft,
    has_ended,
    job_when,
    stock_file,
    stock_up,
)

RULES = Path(__file__).parents[2] / "examples" / "plant-rules.toml"


def test_killed_in_the_middle_of_an_import_and_then_of_a_commit(
    backend, launch, runtime, client, background
):
    def kill_during(server, route, content=b""):
        before = all_rows(runtime)
        with held_midway(runtime) as wait_for_it:
            request = background(server.client.post, route, content=content)
            wait_for_it()
            server.end(signal.SIGKILL)
        with pytest.raises(httpx.TransportError):
            request.result()
        assert all_rows(runtime) == before

    server = launch("serve").ready()
    stock_up(server.client)
    commit, rows = f"/plans/{draft(server.client)}/commit", stock_file(2500)
    kill_during(server, "/import/stock", rows)

    server = launch("serve").ready()
    assert answer(server.client.post("/import/stock", content=rows))["added"] == 2500
    kill_during(server, commit)

    assert answer(client.post(commit))["state"] == "committed"
    assert answer(client.get("/articles/A1"))["count"] == 3


def test_killed_in_the_middle_of_an_import_job(launch, runtime, home):
    server, before = launch("serve").ready(), all_rows(runtime)
    with held_midway(runtime) as wait_for_it:
        job = answer(server.client.post("/jobs/import/stock", content=stock_file(2500)))
        wait_for_it()
        server.end(signal.SIGKILL)
    (left,) = (home / "transfers").iterdir()
    os.utime(left, (0, 0))

    client = launch("serve").ready().client
    lost = job_when(client, job, has_ended)
    assert (lost["state"], "worker stopped" in lost["error"]["detail"]) == ("failed", True)
    assert all_rows(runtime) == before
    assert not left.exists()
    again = answer(client.post("/jobs/import/stock", content=stock_file(2500)))
    assert job_when(client, again, has_ended)["result"]["added"] == 2500


def test_killed_in_the_middle_of_an_ontology_build(
    own_ontology, launch, runtime, home, monkeypatch
):
    previous, builds = runtime.knowledge().version, home / "ontology" / "builds"
    before = {path: path.stat().st_size for path in builds.glob("*/*")}
    monkeypatch.setenv("SORT_DSS_RULE_FILES", f'["{RULES}"]')
    server = launch("serve")
    (java,) = wait_until(lambda: running(server.family(), "java"))
    java.suspend()
    server.end(signal.SIGKILL)
    assert (home / "ontology" / "draft").exists()
    assert {path: path.stat().st_size for path in builds.glob("*/*")} == before

    health = answer(launch("serve").ready().client.get("/health"))
    assert health["status"] == "ok"
    assert previous not in health["ontology"]["detail"]
    assert not (home / "ontology" / "draft").exists()
