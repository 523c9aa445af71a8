import itertools
import os
import shutil
from concurrent.futures import ThreadPoolExecutor

import pytest

from tests.faults.processes import Program
from tests.service import conftest as service

_plain_surroundings = service._plain_surroundings
postgres, redis, cluster, backend = (
    service.postgres,
    service.redis,
    service.cluster,
    service.backend,
)
home, make_runtime, runtime, client = (
    service.home,
    service.make_runtime,
    service.runtime,
    service.client,
)


@pytest.fixture(autouse=True)
def _signals():
    if os.name != "posix":
        pytest.skip("these faults are made with POSIX signals")


@pytest.fixture
def background():
    """Runs a request that will not be answered while the test goes on."""
    pool = ThreadPoolExecutor()
    yield pool.submit
    pool.shutdown(wait=False)


@pytest.fixture
def launch(home, tmp_path, monkeypatch):
    monkeypatch.setenv("SORT_DSS_WORKER_TIMEOUT_S", "3")
    monkeypatch.setenv("SORT_DSS_SOLVER_NICENESS", "0")
    programs, numbers = [], itertools.count()

    def start(command, port=0):
        port = ("--port", str(port)) if command == "serve" else ()
        programs.append(Program(tmp_path / f"{command}-{next(numbers)}.log", command, *port))
        return programs[-1]

    yield start
    for program in programs:
        program.clear_away()
        print(program.said())


@pytest.fixture
def own_ontology(home, ontology_folder):
    """A copy that may be changed, with none of HermiT's earlier answers."""
    (home / "ontology").unlink()
    shutil.copytree(ontology_folder / "builds", home / "ontology" / "builds")
    shutil.copy(ontology_folder / "catalogue.json", home / "ontology")
