"""Keeps the ontology in use, for any number of threads and processes.

`catalogue.json` is the Catalogue in use, and replacing it is the one step that switches to
another. Each version is built beside it and never changed, so a build that fails or is killed
leaves nothing in the way.
"""

import os
import shutil
import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path

from filelock import FileLock

from kb.build import compile_into, digest, save, version_of
from kb.errors import KnowledgeError
from kb.files import newest_first
from kb.knowledge import KnowledgeBase
from kb.law.reader import RuleFile
from kb.model import JavaSettings
from regulation import Catalogue, RegulationError

_CATALOGUE = "catalogue.json"
_BUILDS_KEPT = 4


class OntologyStore:
    def __init__(
        self, folder: Path, rule_files: Sequence[Path] = (), java: JavaSettings | None = None
    ) -> None:
        self._folder = Path(folder)
        self.catalogue_file = self._folder / _CATALOGUE
        self._rule_paths = [Path(path) for path in rule_files]
        self._java = java or JavaSettings()
        self._lock = threading.Lock()
        self._open: tuple[object, KnowledgeBase] | None = None

    def prepare(self, catalogue: Catalogue) -> KnowledgeBase:
        """Builds without switching, so that writing `catalogue_file` later needs no Java."""
        return self._provide(catalogue.to_json(), self._read_rules())

    def install(self, catalogue: Catalogue) -> KnowledgeBase:
        knowledge = self.prepare(catalogue)
        with self._building():
            save(self._folder, {_CATALOGUE: catalogue.to_json().encode()})
        return self.current() or knowledge

    def current(self) -> KnowledgeBase | None:
        """None until a Catalogue is installed. A changed rule file or release is built first."""
        path = self.catalogue_file
        try:
            status = path.stat()
        except (FileNotFoundError, NotADirectoryError):
            return None
        rules = self._read_rules()
        stamp = (status.st_ino, status.st_mtime_ns, status.st_size, rules)
        if knowledge := self._opened(stamp):
            return knowledge
        with self._lock:
            knowledge = self._opened(stamp) or self._provide(self._read_catalogue(path), rules)
            self._open = (stamp, knowledge)
            return knowledge

    def _opened(self, stamp: object) -> KnowledgeBase | None:
        held = self._open
        return held[1] if held and held[0] == stamp and held[1].graph_file.exists() else None

    def _read_rules(self) -> list[RuleFile]:
        return [RuleFile.read(path) for path in self._rule_paths]

    def _read_catalogue(self, path: Path) -> str:
        try:
            return path.read_text(encoding="utf-8", errors="replace")
        except OSError as error:
            raise KnowledgeError(f"{path} cannot be read: {error.strerror}.") from error

    def _provide(self, source: str, rules: list[RuleFile]) -> KnowledgeBase:
        build = self._folder / "builds" / version_of(digest(source), rules)
        with suppress(KnowledgeError):
            return self._open_build(build)
        with self._building():
            with suppress(KnowledgeError):  # another process may have built it meanwhile
                return self._open_build(build)
            try:
                catalogue = Catalogue.from_json(source)
            except RegulationError as error:
                raise KnowledgeError(str(error)) from error
            draft = self._folder / "draft"
            shutil.rmtree(draft, ignore_errors=True)
            try:
                compile_into(draft, catalogue, rules, self._java)
                shutil.rmtree(build, ignore_errors=True)
                build.parent.mkdir(exist_ok=True)
                draft.rename(build)
            finally:
                shutil.rmtree(draft, ignore_errors=True)
            self._prune(build)
            return self._open_build(build)

    def _open_build(self, build: Path) -> KnowledgeBase:
        knowledge = KnowledgeBase(build, self._java, self._folder / "cache")
        if not knowledge.graph_file.exists():
            raise KnowledgeError(f"{knowledge.graph_file} is missing.")
        with suppress(OSError):
            os.utime(build)  # what is in use is pruned last
        return knowledge

    @contextmanager
    def _building(self) -> Iterator[None]:
        try:
            self._folder.mkdir(parents=True, exist_ok=True)
            with FileLock(self._folder / "build.lock"):
                yield
        except OSError as error:
            raise KnowledgeError(
                f"The ontology cannot be written to {self._folder}: {error.strerror}."
            ) from error

    def _prune(self, newest: Path) -> None:
        others = [build for build in newest_first(newest.parent, "*") if build != newest]
        for build in others[_BUILDS_KEPT - 1 :]:
            shutil.rmtree(build, ignore_errors=True)
            shutil.rmtree(self._folder / "cache" / build.name, ignore_errors=True)
