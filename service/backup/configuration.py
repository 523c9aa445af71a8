"""The files beside the database: the Catalogue in use, the settings and the plant's rules."""

import json
import os
import tomllib
from collections.abc import Mapping
from pathlib import Path
from typing import Any
from zipfile import ZipFile

from werkzeug.utils import secure_filename

from kb import OntologyStore
from regulation import LANGUAGES, Catalogue, RegulationError, load_catalogue
from service.backup.archive import CATALOGUE, SETTINGS, Damaged, member
from service.errors import Conflict
from service.i18n import _
from service.runtime import Runtime
from service.settings import Settings, read_settings_file

# These describe a machine and not a plant, and two can hold passwords.
_LOCAL = {"home", "database_url", "redis_url", "java", "proxies"}


def save_configuration(runtime: Runtime, archive: ZipFile) -> None:
    """Only copies, so that a backup needs neither Java nor rule files that are free of faults."""
    in_use = runtime.ontologies.catalogue_file
    catalogue = Catalogue.from_json(in_use.read_bytes()) if in_use.exists() else None
    archive.writestr(CATALOGUE, (catalogue or load_catalogue(LANGUAGES)).to_json())
    names: list[str] = []
    for path in runtime.rule_files:
        name = secure_filename(path.name) or "rules.toml"
        while f"rules/{name}".lower() in map(str.lower, names):
            name = f"{len(names) + 1}-{name}"
        names.append(f"rules/{name}")
        archive.writestr(names[-1], path.read_bytes())
    settings = runtime.settings.model_dump(exclude=_LOCAL, exclude_unset=True)
    archive.writestr(SETTINGS, _toml(settings | {"rule_files": names}))


def prepare_configuration(runtime: Runtime, archive: ZipFile, scratch: Path) -> dict[Path, bytes]:
    """Builds the backup's ontology beside the one in use, and gives the files that switch to it."""
    home = runtime.settings.home
    catalogue, settings, rules = _read(archive, home)
    files = {}
    if _rules_in_use(runtime) == list(rules.values()):
        settings["rule_files"] = [str(path) for path in runtime.settings.rule_files]
    elif "SORT_DSS_RULE_FILES" in os.environ:
        raise Conflict(
            _("SORT_DSS_RULE_FILES names other rules than the backup's. Unset it and try again.")
        )
    else:
        files = {home / name: content for name, content in rules.items()}

    own = read_settings_file(home / SETTINGS)
    settings |= {name: value for name, value in own.items() if name in _LOCAL}
    if settings != {"rule_files": []} | own:
        files[home / SETTINGS] = _toml(settings).encode()

    copies = [scratch / Path(name).name for name in rules]
    for copy, content in zip(copies, rules.values(), strict=True):
        copy.write_bytes(content)
    switch = runtime.ontologies.catalogue_file
    OntologyStore(switch.parent, copies, runtime.java).prepare(catalogue)
    return files | {switch: catalogue.to_json().encode()}


def _read(archive: ZipFile, home: Path) -> tuple[Catalogue, dict[str, Any], dict[str, bytes]]:
    try:
        catalogue = Catalogue.from_json(archive.read(member(archive, CATALOGUE)))
        saved = tomllib.loads(archive.read(member(archive, SETTINGS)).decode())
        known = Settings.model_fields.keys() - _LOCAL
        settings = {name: value for name, value in saved.items() if name in known}
        Settings(home=home, **settings)
    except (RegulationError, ValueError) as error:
        raise Damaged(str(error).partition("\n")[0]) from error
    names = settings.setdefault("rule_files", [])
    for name in names:
        if name != f"rules/{secure_filename(name.removeprefix('rules/')) or '_'}":
            raise Damaged(_("%(name)s is no name for a rule file", name=name))
    return catalogue, settings, {name: archive.read(member(archive, name)) for name in names}


def _rules_in_use(runtime: Runtime) -> list[bytes] | None:
    try:
        return [path.read_bytes() for path in runtime.rule_files]
    except OSError:
        return None


def _toml(settings: Mapping[str, Any]) -> str:
    """Settings are flat, and TOML writes texts, lists and truth values as JSON does."""
    return "".join(
        f"{name} = {value if type(value) is float else json.dumps(value, ensure_ascii=False)}\n"
        for name, value in settings.items()
    )
