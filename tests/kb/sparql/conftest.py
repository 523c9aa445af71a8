import threading
from http.server import BaseHTTPRequestHandler, HTTPServer

import pytest

from kb.sparql import Engine, Formats, Limits
from tests.kb.sparql.helpers import ONTOLOGY


@pytest.fixture(scope="session")
def small_ontology(tmp_path_factory):
    path = tmp_path_factory.mktemp("sparql") / "ontology.ttl"
    path.write_text(ONTOLOGY, encoding="utf-8")
    return path


@pytest.fixture
def make_engine(small_ontology):
    """Gives `ask(text, plant=...)` on a new engine."""
    engines = []

    def make(time_s=60, memory_mb=2000, graph_mb=2000, processes=2, most_waiting=4):
        limits = Limits(time_s, memory_mb * 2**20, 2**20, graph_mb * 2**20)
        engine = Engine(limits, processes, 1, most_waiting)
        engines.append(engine)
        return lambda text, plant=frozenset, ontology=small_ontology: engine.run(
            text, Formats(), ontology, plant
        )

    yield make
    for engine in engines:
        engine.close()


@pytest.fixture(scope="module")
def _mock_server():
    class Endpoint(BaseHTTPRequestHandler):
        def do_GET(self):
            self.server.calls.append(self.path)
            self.send_error(404)

        do_POST = do_GET

        def log_message(self, *_):
            pass

    with HTTPServer(("127.0.0.1", 0), Endpoint) as server:
        server.url = f"http://127.0.0.1:{server.server_port}/"
        threading.Thread(target=server.serve_forever, args=(0.05,), daemon=True).start()
        yield server
        server.shutdown()


@pytest.fixture
def mock(_mock_server):
    """An endpoint on loopback that notes its `calls`."""
    _mock_server.calls = []
    return _mock_server
