import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext
from sqlalchemy import insert, select, text, update
from sqlalchemy.exc import IntegrityError

from service.errors import BadInput, Unavailable
from service.storage import open_database, reading, tables, writing
from service.storage.schema import current_revision, revisions

REVISION = select(tables.plant.c.revision)


def test_the_migrations_build_exactly_the_tables(backend, runtime):
    with reading(runtime) as db:
        assert compare_metadata(MigrationContext.configure(db), tables.metadata) == []
        assert current_revision(db) == revisions()[-1]


def test_foreign_keys_hold_after_a_migration(backend, runtime):
    with pytest.raises(IntegrityError), writing(runtime) as db:
        db.execute(insert(tables.boxes).values(id="B1", warehouse="nowhere", search=""))


def test_a_reader_keeps_its_view_and_does_not_hold_a_writer_up(backend, runtime):
    with reading(runtime) as reader:
        before = reader.scalar(REVISION)
        with writing(runtime) as writer:
            writer.execute(update(tables.plant).values(revision="later"))
        assert reader.scalar(REVISION) == before
    with reading(runtime) as reader:
        assert reader.scalar(REVISION) == "later"


def test_writers_take_turns(backend, make_runtime):
    def lengthen(runtime):
        for _step in range(10):
            with writing(runtime) as db:
                db.execute(update(tables.plant).values(revision=db.scalar(REVISION) + "+"))

    runtimes = [make_runtime() for _ in range(4)]
    with ThreadPoolExecutor(4) as pool:
        list(pool.map(lengthen, runtimes))
    with reading(runtimes[0]) as db:
        assert db.scalar(REVISION).count("+") == 40


def test_processes_may_open_a_new_database_together(backend, runtime):
    code = (
        "import sys; from service.settings import load_settings;"
        "from service.storage import Database;"
        "Database(load_settings(database_url=sys.argv[1] or None))"
    )
    words = [sys.executable, "-c", code, runtime.settings.database_url or ""]
    processes = [subprocess.Popen(words) for _ in range(3)]
    assert [process.wait(120) for process in processes] == [0, 0, 0]


def test_a_newer_database_is_refused_untouched(backend, make_runtime):
    newer = make_runtime()
    with writing(newer) as db:
        db.execute(text("UPDATE alembic_version SET version_num = '9999'"))
    file = open_database(newer).file
    newer.close()
    before = file and file.read_bytes()
    with pytest.raises(Unavailable, match="newer release"):
        open_database(make_runtime())
    assert before == (file and file.read_bytes())


def test_a_file_that_is_no_database_is_refused_untouched(make_runtime, home):
    (home / "notes.txt").write_bytes(b"not a database" * 100)
    with pytest.raises(Unavailable, match="no database"):
        open_database(make_runtime(database_url="sqlite:///notes.txt"))
    assert (home / "notes.txt").read_bytes() == b"not a database" * 100


@pytest.mark.parametrize("url", ["nonsense", "mysql://ann:secret@localhost/plant", "sqlite://"])
def test_a_url_that_cannot_be_used_is_refused_without_being_repeated(make_runtime, url):
    with pytest.raises(BadInput, match="postgresql://") as refusal:
        open_database(make_runtime(database_url=url))
    assert "secret" not in refusal.value.detail
