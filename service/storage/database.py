"""Connections and transactions. Readers see one snapshot; writers take turns."""

import sqlite3
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager
from pathlib import Path
from typing import Any

import msgspec
from filelock import FileLock
from sqlalchemy import URL, Connection, Engine, create_engine, event, make_url
from sqlalchemy.exc import ArgumentError, DatabaseError

from service.errors import BadInput, Unavailable
from service.i18n import _
from service.runtime import Runtime
from service.settings import Settings
from service.storage.schema import needs_upgrade, upgrade

# Longer than the import of a million rows holds the lock.
_WAIT_FOR_WRITER_S = 300
_WRITER_LOCK = int.from_bytes(b"sort-dss")
# A host that vanishes closes no connection, and the system alone would wait for many minutes.
_PATIENCE = {
    "connect_timeout": 5,
    "keepalives_idle": 10,
    "keepalives_interval": 5,
    "keepalives_count": 4,
    "tcp_user_timeout": 30_000,
}


class Database:
    """Opening one brings its schema up to date."""

    def __init__(self, settings: Settings) -> None:
        url = _url(settings)
        self.file = database_file(settings)
        self.engine = _sqlite(url) if self.file else _postgresql(url)
        try:
            self._prepare()
        except BaseException:
            self.close()
            raise

    @contextmanager
    def reading(self) -> Iterator[Connection]:
        with self.engine.connect() as db:
            db.exec_driver_sql(
                "BEGIN"
                if self.file
                else "SET TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY"
            )
            yield db

    @contextmanager
    def writing(self) -> Iterator[Connection]:
        with self.engine.begin() as db:
            self._take_turn(db)
            yield db

    def close(self) -> None:
        self.engine.dispose()

    def _take_turn(self, db: Connection) -> None:
        if self.file:
            db.exec_driver_sql("BEGIN IMMEDIATE")
        else:
            db.exec_driver_sql(f"SET LOCAL lock_timeout = '{_WAIT_FOR_WRITER_S}s'")
            db.exec_driver_sql(f"SELECT pg_advisory_xact_lock({_WRITER_LOCK})")

    def _prepare(self) -> None:
        if self.file is None:
            self._migrate()
            return
        self.file.parent.mkdir(parents=True, exist_ok=True)
        # SQLite does not wait for a lock when it changes its journal mode.
        with FileLock(f"{self.file}.lock"):
            if not self.file.exists():
                self.file.touch(mode=0o600)
            try:
                self._migrate()
            except DatabaseError as error:
                if type(error.orig) is not sqlite3.DatabaseError:
                    raise
                detail = _("%(path)s is damaged or no database. Restore a backup.", path=self.file)
                raise Unavailable(detail) from error
            with self.engine.connect() as db:
                db.exec_driver_sql("PRAGMA journal_mode = WAL")

    def _migrate(self) -> None:
        with self.reading() as db:
            if not needs_upgrade(db):
                return
        with self.engine.begin() as db:
            if self.file:
                # SQLite alters a table by copying it, which must not cascade.
                db.exec_driver_sql("PRAGMA foreign_keys = OFF")
            self._take_turn(db)
            if needs_upgrade(db):
                upgrade(db)
        self.engine.dispose()


def database_file(settings: Settings) -> Path | None:
    """None for PostgreSQL."""
    url = _url(settings)
    return Path(url.database or "") if url.get_backend_name() == "sqlite" else None


def open_database(runtime: Runtime) -> Database:
    return runtime.part(_open)


def reading(runtime: Runtime) -> AbstractContextManager[Connection]:
    """One consistent view of the plant, which never waits for a writer."""
    return open_database(runtime).reading()


def writing(runtime: Runtime) -> AbstractContextManager[Connection]:
    """The only writer in any process until it ends; committed unless it raises. Never nest it."""
    return open_database(runtime).writing()


def _open(runtime: Runtime) -> Database:
    return Database(runtime.settings)


def _url(settings: Settings) -> URL:
    if not settings.database_url:
        return URL.create("sqlite", database=str(settings.home / "plant.sqlite"))
    advice = _("Give database_url as postgresql://user:password@host/name, or leave it unset.")
    try:
        url = make_url(settings.database_url)
    except (ArgumentError, ValueError) as error:
        raise BadInput(advice) from error
    if url.get_backend_name() in ("postgresql", "postgres"):
        return url.set(drivername="postgresql+psycopg")
    if url.get_backend_name() == "sqlite" and url.database not in (None, "", ":memory:"):
        return URL.create("sqlite", database=str(settings.home / str(url.database)))
    raise BadInput(advice)


def _engine(url: URL, **options: Any) -> Engine:
    return create_engine(
        url,
        json_serializer=lambda value: msgspec.json.encode(value).decode(),
        json_deserializer=msgspec.json.decode,
        hide_parameters=True,
        pool_size=5,
        max_overflow=45,
        **options,
    )


def _sqlite(url: URL) -> Engine:
    # The driver would begin transactions too late, and never as a writer.
    engine = _engine(url, connect_args={"isolation_level": None, "timeout": _WAIT_FOR_WRITER_S})

    @event.listens_for(engine, "connect")
    def configure(connection: sqlite3.Connection, _record: object) -> None:
        for pragma in ("foreign_keys = ON", "synchronous = FULL", "temp_store = MEMORY"):
            connection.execute(f"PRAGMA {pragma}")
        connection.execute("PRAGMA cache_size = -32000")
        connection.execute(f"PRAGMA journal_size_limit = {64 * 2**20}")

    return engine


def _postgresql(url: URL) -> Engine:
    patience = {name: value for name, value in _PATIENCE.items() if name not in url.query}
    try:
        return _engine(url, pool_pre_ping=True, connect_args=patience)
    except ImportError as error:
        detail = _("PostgreSQL needs its driver. Install sort-dss[cluster].")
        raise Unavailable(detail) from error
