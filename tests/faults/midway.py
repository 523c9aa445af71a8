"""Holds a change to the plant at its last statement: all its rows are written, none committed."""

from contextlib import contextmanager, suppress

from sqlalchemy import text
from sqlalchemy.exc import OperationalError

from service.storage import open_database, writing
from tests.servers import wait_until

# More than SQLite's cache, so that the change's pages reach the disk.
_BALLAST = 48 * 2**20


def held_midway(runtime):
    """Gives a function that returns once a change is being held. It is held to the block's end."""
    database = open_database(runtime)
    return _by_a_trigger(runtime, database.file) if database.file else _by_a_lock(database.engine)


@contextmanager
def _by_a_trigger(runtime, file):
    with writing(runtime) as db:
        for statement in (
            "CREATE TABLE ballast (weight)",
            "CREATE VIEW endless AS WITH n AS (SELECT 1 UNION ALL SELECT 1 FROM n) SELECT 1 FROM n",
            f"""CREATE TRIGGER hold AFTER UPDATE ON plant BEGIN
                INSERT INTO ballast VALUES (zeroblob({_BALLAST}));
                SELECT count(*) FROM endless;
            END""",
        ):
            db.execute(text(statement))
    journal = file.with_name(f"{file.name}-wal")
    yield lambda: wait_until(lambda: journal.stat().st_size > _BALLAST / 4)
    runtime.close()  # so that the next connection must recover from the journal
    with writing(runtime) as db:
        for part in ("TRIGGER hold", "VIEW endless", "TABLE ballast"):
            db.execute(text(f"DROP {part}"))


@contextmanager
def _by_a_lock(engine):
    waiting = text("SELECT count(*) FROM pg_locks WHERE locktype = 'transactionid' AND NOT granted")
    with engine.connect() as db:
        db.execute(text("SELECT * FROM plant FOR UPDATE"))
        yield lambda: wait_until(lambda: db.scalar(waiting))
        with suppress(OperationalError):  # the test may have stopped the database
            db.rollback()
