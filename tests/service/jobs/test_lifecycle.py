"""What dying workers leave, with the test in the workers' place and in charge of the clock."""

from types import SimpleNamespace

import pytest

from service.errors import NotFound, Unavailable
from service.jobs import count_jobs, get_job, lifecycle
from service.jobs.board import Board

pytestmark = pytest.mark.usefixtures("backend")


@pytest.fixture
def clock(monkeypatch):
    clock = SimpleNamespace(now=1e9)
    clock.time = clock.monotonic = lambda: clock.now
    monkeypatch.setattr(lifecycle, "time", clock)
    return clock


@pytest.fixture
def board(runtime):
    return runtime.part(Board)


@pytest.fixture
def running(runtime, board, clock):
    job = lifecycle.submit(runtime, "problem", "test", {}, b"upload")
    board.huey.dequeue()
    board.claims.put(job.id, {"worker": "w", "at": clock.now})
    board.heartbeats.put("w", clock.now)
    return job.id


def test_a_job_taken_and_never_begun_is_queued_again(runtime, board):
    job = lifecycle.submit(runtime, "problem", "test", {})
    board.huey.dequeue()
    assert board.queued() == set()
    lifecycle.tidy(runtime)
    assert board.queued() == {job.id}


def test_the_job_of_a_dead_worker_fails_and_is_forgotten_after_a_day(
    runtime, board, clock, running
):
    clock.now += 21
    assert count_jobs(runtime)["running"] == 1
    clock.now += 11
    assert count_jobs(runtime) == {
        "queued": 0,
        "running": 0,
        "done": 0,
        "failed": 1,
        "cancelled": 0,
    }
    assert "worker stopped" in get_job(runtime, running).error["detail"]
    assert board.uploads.get_bytes(running) is None

    clock.now += 24 * 3600 + 1
    lifecycle.tidy(runtime)
    with pytest.raises(NotFound):
        get_job(runtime, running)
    assert board.heartbeats.all() == board.claims.all() == {}


def test_a_worker_that_could_not_reach_the_queue_keeps_its_job(runtime, board, clock, running):
    for _outage in range(2):
        clock.now += 600
        assert get_job(runtime, running).state == "running"
        board.heartbeats.put("w", clock.now)
        clock.now += 11
        assert get_job(runtime, running).state == "running"


def test_a_refused_job_leaves_no_upload(runtime, board, monkeypatch):
    noted = []

    def refuse(job_id, _job):
        noted.append(job_id)
        raise Unavailable("No room.")

    monkeypatch.setattr(board.jobs, "put", refuse)
    with pytest.raises(Unavailable):
        lifecycle.submit(runtime, "import", "test", {}, b"upload")
    assert (board.uploads.get_bytes(noted[0]), board.queued()) == (None, set())
