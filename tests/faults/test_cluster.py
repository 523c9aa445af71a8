"""Servers and workers that share PostgreSQL and Redis."""

import signal

import pytest

from tests.faults.midway import held_midway
from tests.faults.processes import running
from tests.servers import wait_until
from tests.service.plant_days import (
    EASY,
    all_rows,
    answer,
    hard_problem,
    has_a_plan,
    has_ended,
    job_when,
    stock_file,
    stock_up,
)

pytestmark = pytest.mark.usefixtures("cluster")


def health(client):
    return client.get("/health").json


def start_import(client, rows):
    return answer(client.post("/jobs/import/stock", data=stock_file(rows)))


def test_two_servers_and_two_workers_are_one_plant(launch, background, monkeypatch):
    monkeypatch.setenv("SORT_DSS_JOB_WORKERS", "1")
    programs = [launch(command) for command in ("serve", "serve", "worker", "worker")]
    one, other, *_none = [program.ready().client for program in programs]
    wait_until(lambda: answer(one.get("/health"))["workers"]["detail"] == "2 running")
    stock_up(one)

    search = answer(one.post("/jobs/problem", json=hard_problem()))
    job_when(other, search, has_a_plan)
    jobs = [answer(client.post("/jobs/plan", json={})) for client in (one, other)]
    drafts = [job_when(other, job, has_ended)["result"]["id"] for job in jobs]
    answer(other.post(f"/jobs/{search['id']}/cancel"))
    assert job_when(one, search, has_ended)["result"]["status"] == "feasible"
    assert sorted(len(program.logged("job ended")) for program in programs) == [0, 0, 1, 2]

    commits = [
        background(client.post, f"/plans/{plan}/commit")
        for client, plan in zip((one, other), drafts, strict=True)
    ]
    assert sorted(commit.result().status_code for commit in commits) == [200, 409]
    assert [answer(client.get("/articles/A1"))["count"] for client in (one, other)] == [3, 3]

    assert {"/plant", "/articles"} <= {entry["route"] for entry in programs[0].logged("request")}
    assert [program.end(signal.SIGTERM) for program in programs] == [0, 0, 0, 0]


@pytest.fixture
def runtime(launch, make_runtime):
    """With the settings that the launched processes have."""
    return make_runtime()


def test_a_worker_killed_then_one_that_hangs_goes_on_and_is_stopped(launch, client, runtime):
    worker, before = launch("worker").ready(), all_rows(runtime)
    with held_midway(runtime) as wait_for_it:
        job = start_import(client, 100)
        wait_for_it()
        worker.end(signal.SIGKILL)
    assert "worker stopped" in job_when(client, job, has_ended)["error"]["detail"]
    assert health(client)["status"] == "degraded"
    assert all_rows(runtime) == before

    search = answer(client.post("/jobs/problem", json=hard_problem()))
    worker = launch("worker").ready()
    job_when(client, search, has_a_plan)
    assert running(worker.family(), "service.children.main")
    worker.process.suspend()
    assert job_when(client, search, has_ended)["state"] == "failed"
    assert health(client)["status"] == "degraded"

    worker.process.resume()
    wait_until(lambda: worker.logged("job ended") and health(client)["status"] == "ok")
    assert job_when(client, start_import(client, 100), has_ended)["result"]["added"] == 100

    search = answer(client.post("/jobs/problem", json=hard_problem()))
    job_when(client, search, has_a_plan)
    assert worker.end(signal.SIGTERM) == 0
    assert answer(client.get(f"/jobs/{search['id']}"))["result"]["profit"] > 0
    assert health(client)["status"] == "degraded"


def test_the_database_away_and_back(launch, runtime, postgres):
    server, _worker = launch("serve"), launch("worker")
    client = server.ready().client
    stock_up(client)
    before = all_rows(runtime)
    with held_midway(runtime) as wait_for_it:
        job = answer(client.post("/jobs/import/stock", content=stock_file(100)))
        wait_for_it()
        with postgres.away():
            found = answer(client.get("/health"), 503)
            assert (found["status"], found["database"]["ok"]) == ("down", False)
            assert "database cannot be used" in answer(client.get("/articles"), 503)["detail"]
    assert "database cannot be used" in server.logged("request")[-1]["cause"]
    failed = job_when(client, job, has_ended)
    assert (failed["state"], failed["error"]["status"]) == ("failed", 503)
    assert all_rows(runtime) == before
    again = answer(client.post("/jobs/import/stock", content=stock_file(100)))
    assert job_when(client, again, has_ended)["result"]["added"] == 100


def test_redis_away_and_back(launch, client, runtime, redis, monkeypatch):
    monkeypatch.setenv("SORT_DSS_JOB_WORKERS", "1")
    worker = launch("worker").ready()
    with held_midway(runtime) as wait_for_it:
        job = start_import(client, 100)
        wait_for_it()
        waiting = answer(client.post("/jobs/problem", json=EASY))
        redis.stop()
    try:
        wait_until(lambda: worker.logged("job ended"))
        assert answer(client.get("/articles"))["total"] == 100
        assert "queue cannot be used" in answer(client.post("/jobs/plan", json={}), 503)["detail"]
        assert health(client)["status"] == "degraded"
        assert 'sort_dss_up{part="workers"} 0.0' in client.get("/metrics").text
    finally:
        redis.start()
    assert job_when(client, job, has_ended)["result"]["added"] == 100
    assert job_when(client, waiting, has_ended)["result"]["profit"] == 100
    wait_until(lambda: health(client)["status"] == "ok")
