import json
import socket
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import pytest

from service.barcodes import InvalidBarcode, LookupFailed, NotFood, OpenFoodFacts, RateLimited

FOUND = json.dumps({"status": 1, "product": {"product_name": "Bread"}})
UNKNOWN = json.dumps({"status": 0, "status_verbose": "product not found"})
DAY_S = 86_400


class StandIn(BaseHTTPRequestHandler):
    def do_GET(self):
        self.server.requests.append((self.path, self.headers["User-Agent"]))
        status, body, headers = self.server.reply
        self.send_response(status)
        for name, value in headers.items():
            self.send_header(name, value)
        self.end_headers()
        self.wfile.write(body.encode())

    def log_message(self, *args):
        pass


class Clock:
    now = 1_000_000.0

    def __call__(self):
        return self.now

    def sleep(self, seconds):
        self.now += seconds


@pytest.fixture
def server(monkeypatch):
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    with ThreadingHTTPServer(("127.0.0.1", 0), StandIn) as server:
        server.requests, server.reply = [], (200, FOUND, {})
        server.url = f"http://127.0.0.1:{server.server_port}"
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        yield server
        server.shutdown()


@pytest.fixture
def clock():
    return Clock()


@pytest.fixture
def connect(tmp_path, server, clock):
    def connect(**changes):
        options = {"contact": "plant@example.org", "base_url": server.url} | changes
        return OpenFoodFacts(tmp_path, clock=clock, sleep=clock.sleep, **options)

    return connect


def test_a_request_is_as_the_api_asks(connect, server):
    record = connect().lookup("034000470693")
    assert (record.barcode, record.name) == ("0034000470693", "Bread")
    [(path, agent)] = server.requests
    assert path.startswith("/api/v2/product/0034000470693?fields=code,product_type,")
    assert agent.startswith("sort-dss/")
    assert agent.endswith(" (plant@example.org)")


@pytest.mark.parametrize(
    ("status", "body", "kept_days"), [(200, FOUND, 30), (404, UNKNOWN, 1), (200, UNKNOWN, 1)]
)
def test_answers_are_cached_on_disk(connect, server, clock, status, body, kept_days):
    server.reply = (status, body, {})
    first = connect().lookup("1")
    assert (first is None) == (body == UNKNOWN)
    clock.sleep(kept_days * DAY_S - 1)
    assert connect().lookup("0001") == first
    assert len(server.requests) == 1
    clock.sleep(1)
    connect().lookup("1")
    connect().lookup("1", refresh=True)
    assert len(server.requests) == 3


def test_a_damaged_cache_is_read_again(connect, tmp_path):
    connect().lookup("1")
    for file in tmp_path.rglob("*.json"):
        file.write_text("{", encoding="utf-8")
    assert connect().lookup("1").name == "Bread"


@pytest.mark.parametrize(
    "reply", [(404, "<html>", {}), (500, "", {}), (200, "<html>", {}), (200, "[]", {})]
)
def test_a_failure_is_not_remembered_as_an_unknown_product(connect, server, reply):
    server.reply = reply
    with pytest.raises(LookupFailed, match=f"HTTP {reply[0]}"):
        connect().lookup("1")
    server.reply = (200, FOUND, {})
    assert connect().lookup("1").name == "Bread"


def test_other_goods_are_not_food(connect, server):
    server.reply = (302, "", {"Location": f"{server.url}/world.openbeautyfacts.org/1"})
    for _attempt in range(2):
        with pytest.raises(NotFood):
            connect().lookup("1")
    assert len(server.requests) == 1
    server.reply = (200, json.dumps({"product": {"product_type": "petfood"}}), {})
    with pytest.raises(NotFood):
        connect().lookup("2")


@pytest.mark.parametrize(
    ("status", "headers", "pause_s"), [(503, {}, 60), (429, {"Retry-After": "300"}, 300)]
)
def test_an_overloaded_server_is_left_alone(connect, server, clock, status, headers, pause_s):
    server.reply = (status, "<html>Busy</html>", headers)
    for barcode in "12":
        with pytest.raises(RateLimited, match=f"in {pause_s} s"):
            connect().lookup(barcode, max_wait_s=0)
    assert len(server.requests) == 1
    server.reply = (200, FOUND, {})
    clock.sleep(pause_s)
    assert connect().lookup("1", max_wait_s=0).name == "Bread"


def test_an_unreachable_server_is_reported(connect):
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        client = connect(base_url=f"http://127.0.0.1:{deaf.getsockname()[1]}", timeout_s=1)
        with pytest.raises(LookupFailed, match="could not be reached"):
            client.lookup("1")


def test_bad_input_sends_nothing(connect, server):
    with pytest.raises(InvalidBarcode):
        connect().lookup("1?fields=all")
    for contact in ("", "a@example.org\r\nX: y"):
        with pytest.raises(LookupFailed, match="contact"):
            connect(contact=contact)
    assert server.requests == []


def test_the_limit_holds_across_threads_and_processes(connect, server, clock, tmp_path):
    def is_served(number):
        try:
            return bool(connect().lookup(str(number), max_wait_s=0))
        except RateLimited:
            return False

    script = (
        "import pathlib, sys; from service.barcodes import OpenFoodFacts;"
        "OpenFoodFacts(pathlib.Path(sys.argv[1]), contact='plant@example.org',"
        f"base_url=sys.argv[2], clock=lambda: {clock.now}).lookup('99')"
    )
    subprocess.run([sys.executable, "-c", script, tmp_path, server.url], check=True)
    with ThreadPoolExecutor(8) as pool:
        assert sum(pool.map(is_served, range(1, 21))) == 14
    assert len(server.requests) == 15

    started = clock.now
    assert connect().lookup("99", max_wait_s=0).name == "Bread"
    assert connect().lookup("100").name == "Bread"
    assert clock.now - started >= 60
