import os
import shutil
import subprocess
import sys
from contextlib import contextmanager, suppress

import httpx
import psutil
import pytest

from service.storage import open_database
from tests.faults.processes import living
from tests.service.plant_days import (
    all_rows,
    answer,
    draft,
    has_ended,
    job_when,
    stock_file,
    stock_up,
)

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="needs tmpfs or prlimit")


@pytest.fixture
def small_disk(home, ontology_folder):
    """Whether the data folder could be put on a small file system of its own."""
    mount = ["mount", "-t", "tmpfs", "-o", "size=16m", "tmpfs", home]
    if not shutil.which("mount") or subprocess.run(mount, capture_output=True).returncode:
        yield False
        return
    try:
        (home / "ontology").symlink_to(ontology_folder)
        yield True
    finally:
        subprocess.run(["umount", "--lazy", home], check=True)


@contextmanager
def filled(home, room):
    with (home / "ballast").open("wb") as ballast:
        os.posix_fallocate(ballast.fileno(), 0, shutil.disk_usage(home).free - room)
    yield
    (home / "ballast").unlink()


@contextmanager
def limited(server, room):
    def limit(size):
        for process in living([server.process, *server.family()]):
            with suppress(psutil.NoSuchProcess):
                process.rlimit(psutil.RLIMIT_FSIZE, (size, psutil.RLIM_INFINITY))

    limit(room)
    yield
    limit(psutil.RLIM_INFINITY)


def test_a_full_disk_loses_nothing(small_disk, launch, runtime, home, monkeypatch):
    monkeypatch.delenv("SORT_DSS_WORKER_TIMEOUT_S")  # frequent heartbeats would take the room
    server = launch("serve").ready()
    client, rows = server.client, stock_file(20_000)
    stock_up(client)
    plan, before = draft(client), all_rows(runtime)

    def disk_with(room):
        return filled(home, room) if small_disk else limited(server, room)

    # The file fits, and its rows do not.
    with disk_with(room=1_800_000):
        answer(client.post("/import/stock", content=rows), 503)
        job = answer(client.post("/jobs/import/stock", content=rows))
        failed = job_when(client, job, has_ended)
        assert (failed["state"], failed["error"]["status"]) == ("failed", 503)
    # The failed imports have left room in the journal, which a small change could use.
    with open_database(runtime).engine.connect() as db:
        db.exec_driver_sql("PRAGMA wal_checkpoint(TRUNCATE)")
    with disk_with(room=0):
        answer(client.post(f"/plans/{plan}/commit"), 503)
        assert "disk is full" in answer(client.post("/import/stock", content=rows), 503)["detail"]
        # So large a body is spooled by the web server, before the application sees it.
        with pytest.raises(httpx.TransportError):
            client.post("/import/stock", content=rows * 10)
        assert answer(client.get("/articles/A1"))["count"] == 5

    assert all_rows(runtime) == before
    assert list((home / "transfers").iterdir()) == []
    assert answer(client.post(f"/plans/{plan}/commit"))["state"] == "committed"
    job = answer(client.post("/jobs/import/stock", content=stock_file(100)))
    assert job_when(client, job, has_ended)["result"]["added"] == 100
