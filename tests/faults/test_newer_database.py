from sqlalchemy import text

from service.storage import writing
from tests.servers import PATIENCE_S


def test_a_server_does_not_start_on_the_database_of_a_newer_release(launch, runtime, home):
    with writing(runtime) as db:
        db.execute(text("UPDATE alembic_version SET version_num = '9999'"))
    runtime.close()
    before = (home / "plant.sqlite").read_bytes()
    server = launch("serve")
    assert server.process.wait(PATIENCE_S) == 1
    assert "newer release" in server.said()
    assert (home / "plant.sqlite").read_bytes() == before
