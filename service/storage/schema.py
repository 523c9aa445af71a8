"""Brings a database to this release's schema. Revision NNNN is migrations/versions/NNNN_name.py."""

from pathlib import Path

from sqlalchemy import Connection, inspect, text

from service.errors import Unavailable
from service.i18n import _

MIGRATIONS = Path(__file__).parent / "migrations"


def revisions() -> list[str]:
    """Read from the file names, which spares every command the import of Alembic."""
    return sorted(path.name[:4] for path in (MIGRATIONS / "versions").glob("[0-9]*.py"))


def current_revision(db: Connection) -> str | None:
    if not inspect(db).has_table("alembic_version"):
        return None
    revision: str | None = db.scalar(text("SELECT version_num FROM alembic_version"))
    return revision


def needs_upgrade(db: Connection) -> bool:
    """Refuses a database that a newer release has written."""
    known, current = revisions(), current_revision(db)
    if current is not None and current not in known:
        raise Unavailable(
            _(
                "The database was written by a newer release of sort-dss (schema %(found)s; "
                "this one knows up to %(known)s) and is left untouched. Upgrade sort-dss.",
                found=current,
                known=known[-1],
            )
        )
    return current != known[-1]


def upgrade(db: Connection, revision: str = "head") -> None:
    """Runs in the caller's transaction, so that an interrupted upgrade leaves nothing behind."""
    from alembic import command
    from alembic.config import Config

    config = Config(attributes={"connection": db})
    config.set_main_option("script_location", str(MIGRATIONS).replace("%", "%%"))
    command.upgrade(config, revision)
