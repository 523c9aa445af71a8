"""Real PostgreSQL and Redis servers, on loopback, each in a temporary folder."""

import os
import shutil
import signal
import socket
import subprocess
import tempfile
import time
import uuid
from contextlib import contextmanager
from importlib.util import find_spec
from pathlib import Path

import pytest

PATIENCE_S = 120


def lacking(reason):
    if os.environ.get("SORT_DSS_TEST_REQUIRE_ALL") == "1":
        pytest.fail(reason, pytrace=False)
    pytest.skip(reason)


def wait_until(look, every_s=0.02):
    """The first true value that `look` gives."""
    deadline = time.monotonic() + PATIENCE_S
    while not (found := look()):
        assert time.monotonic() < deadline, "waited in vain"
        time.sleep(every_s)
    return found


class _Server:
    halt = signal.SIGTERM

    def __init__(self):
        # Not in pytest's own folder, which no other user may enter.
        self.folder = Path(tempfile.mkdtemp(prefix="sort-dss-test-"))
        with socket.create_server(("127.0.0.1", 0)) as probe:
            self.port = probe.getsockname()[1]
        self.owner = {}
        self.process = None

    def __enter__(self):
        try:
            self.start()
        except BaseException:
            self.__exit__()
            raise
        return self

    def __exit__(self, *_error):
        self.stop()
        shutil.rmtree(self.folder)

    def start(self):
        log = self.folder / "log"
        with log.open("ab") as file:
            self.process = subprocess.Popen(
                self.command(), cwd=self.folder, stdout=file, stderr=file, **self.owner
            )
        wait_until(lambda: self.process.poll() is not None or self.answers())
        assert self.process.poll() is None, log.read_text(encoding="utf-8", errors="replace")

    def stop(self):
        if self.process:
            self.process.send_signal(self.halt)
            self.process.wait(PATIENCE_S)

    @contextmanager
    def away(self):
        self.stop()
        try:
            yield
        finally:
            self.start()


class Postgres(_Server):
    def __init__(self):
        debian = Path("/usr/lib/postgresql").glob("*/bin/initdb")
        initdb = max(debian, key=lambda path: float(path.parts[-3]), default=shutil.which("initdb"))
        if os.name != "posix" or not initdb or not find_spec("psycopg"):
            lacking("needs PostgreSQL (Debian: postgresql) and the cluster extra")
        super().__init__()
        self.programs = Path(initdb).parent
        self.halt = signal.SIGQUIT  # as in a crash: no farewell to clients, and recovery at start
        if os.geteuid() == 0:
            import pwd

            nobody = pwd.getpwnam("nobody")
            self.owner = {"user": nobody.pw_uid, "group": nobody.pw_gid, "extra_groups": []}
            os.chown(self.folder, nobody.pw_uid, nobody.pw_gid)
        options = ["-D", "data", "-U", "plant", "-A", "trust", "-E", "UTF8", "--no-locale", "-N"]
        subprocess.run(
            [initdb, *options], cwd=self.folder, stdout=subprocess.DEVNULL, check=True, **self.owner
        )

    def command(self):
        where = ["-D", "data", "-h", "127.0.0.1", "-p", str(self.port), "-k", ""]
        return [self.programs / "postgres", *where, "-F", "-c", "autovacuum=off"]

    def answers(self):
        import psycopg

        try:
            return self.query("SELECT 1")
        except psycopg.OperationalError:
            return False

    def url(self, name):
        return f"postgresql://plant@127.0.0.1:{self.port}/{name}"

    def query(self, statement):
        import psycopg

        with psycopg.connect(self.url("postgres"), autocommit=True) as connection:
            cursor = connection.execute(statement)
            return cursor.fetchall() if cursor.description else None

    @contextmanager
    def database(self):
        """The URL of an empty database."""
        name = f"plant_{uuid.uuid4().hex}"
        self.query(f"CREATE DATABASE {name}")
        try:
            yield self.url(name)
        finally:
            self.query(f"DROP DATABASE {name} WITH (FORCE)")


class Redis(_Server):
    def __init__(self):
        if not shutil.which("redis-server") or not find_spec("redis"):
            lacking("needs Redis (Debian: redis-server) and the cluster extra")
        super().__init__()
        self.url = f"redis://127.0.0.1:{self.port}/0"

    def command(self):
        where = ["--bind", "127.0.0.1", "--port", str(self.port)]
        return ["redis-server", *where, "--save", "", "--appendonly", "yes", "--appendfsync", "no"]

    def answers(self):
        import redis

        try:
            return self.ask("PING")
        except redis.ConnectionError:
            return False

    def ask(self, *words):
        import redis

        with redis.Redis.from_url(self.url) as client:
            return client.execute_command(*words)
