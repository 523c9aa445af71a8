"""Writes a backup, while the service runs."""

import datetime as dt
from importlib.metadata import version
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile

import msgspec

from service.backup.archive import FORMAT, MANIFEST, Manifest, is_backup
from service.backup.configuration import save_configuration
from service.backup.files import draft_of, durably
from service.backup.rows import holds_data, save_tables
from service.errors import Conflict
from service.i18n import _
from service.runtime import Runtime
from service.storage import reading
from service.storage.schema import revisions
from service.storage.tables import metadata


def back_up(runtime: Runtime, path: Path) -> Manifest:
    """An earlier backup at `path` is replaced only by a complete one."""
    with reading(runtime) as db:
        if path.exists() and (not path.is_file() or path.stat().st_size):
            _check_replaceable(path, holds_data(db))
        now = dt.datetime.now(dt.UTC).replace(microsecond=0)
        with draft_of(path) as draft:
            with durably(draft) as file, ZipFile(file, "w", ZIP_DEFLATED, compresslevel=1) as new:
                save_configuration(runtime, new)
                tables = save_tables(db, metadata, new)
                manifest = Manifest(FORMAT, version("sort-dss"), revisions()[-1], now, tables)
                new.writestr(MANIFEST, msgspec.json.format(msgspec.json.encode(manifest)))
            draft.replace(path)
    return manifest


def _check_replaceable(path: Path, plant_holds_data: bool) -> None:
    if not (path.is_file() and is_backup(path)):
        raise Conflict(_("%(path)s exists and is no backup. Choose another name.", path=path))
    if not plant_holds_data:
        # A scheduled command easily runs with another data folder than the service.
        detail = _(
            "This plant is empty, so the backup %(path)s is kept. Check SORT_DSS_HOME.", path=path
        )
        raise Conflict(detail)
