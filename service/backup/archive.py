"""The backup file: a zip of a manifest, the tables, the Catalogue, the settings and the rules."""

import datetime as dt
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from zipfile import BadZipFile, ZipFile

import msgspec

from service.errors import BadInput
from service.i18n import _
from service.storage.schema import revisions

FORMAT = 1
MANIFEST = "sort-dss-backup.json"
CATALOGUE = "catalogue.json"
SETTINGS = "settings.toml"

# zipfile has no one error for a damaged file.
_ZIP_FAULTS = (BadZipFile, zlib.error, EOFError, KeyError, OSError, RuntimeError, ValueError)


class Damaged(Exception):
    """The contents are not what a backup holds."""


@dataclass(frozen=True)
class Contents:
    """One table. `last_id` is the highest number that it ever gave to a row."""

    columns: list[str]
    rows: int
    last_id: int


@dataclass(frozen=True)
class Manifest:
    format: int
    release: str
    schema: str
    created_at: dt.datetime
    tables: dict[str, Contents]


@dataclass(frozen=True)
class _AnyManifest:
    """What the manifest of every format begins with."""

    format: int
    release: str
    schema: str


@contextmanager
def open_backup(path: Path) -> Iterator[tuple[ZipFile, Manifest]]:
    """Every checksum is tested before anything is handed out."""
    with path.open("rb") as file:
        try:
            try:
                archive = ZipFile(file)
                manifest = _manifest(archive.read(MANIFEST), path)
                if name := archive.testzip():
                    raise Damaged(name)
            except _ZIP_FAULTS as error:
                raise Damaged(error) from error
            yield archive, manifest
        except Damaged as error:
            detail = _(
                "%(path)s is damaged or no backup of sort-dss (%(cause)s). Nothing was changed.",
                path=path,
                cause=error,
            )
            raise BadInput(detail) from error


def is_backup(path: Path) -> bool:
    try:
        with ZipFile(path) as archive:
            return MANIFEST in archive.namelist()
    except _ZIP_FAULTS:
        return False


def member(archive: ZipFile, name: str) -> str:
    if name not in archive.namelist():
        raise Damaged(_("%(name)s is missing", name=name))
    return name


def _manifest(content: bytes, path: Path) -> Manifest:
    head = msgspec.json.decode(content, type=_AnyManifest)
    if head.format > FORMAT or head.schema not in revisions():
        raise BadInput(
            _(
                "%(path)s was written by a newer release of sort-dss (%(release)s). "
                "Nothing was changed. Upgrade sort-dss.",
                path=path,
                release=head.release,
            )
        )
    return msgspec.json.decode(content, type=Manifest)
