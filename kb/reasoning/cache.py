"""HermiT's answers for one version of the ontology, in memory and on disk.

Each run is one file, named by its checksum and never changed. Processes therefore share the
folder without locks, and a damaged file is recognised and dropped.
"""

import hashlib
import logging
import threading
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

import msgspec
import numpy as np
from numpy.typing import NDArray

from kb.files import newest_first, write_whole

UNKNOWN = -1
MOST_FILES = 1000
MOST_BYTES_IN_MEMORY = 200_000_000

log = logging.getLogger(__name__)


@dataclass(frozen=True)
class Run:
    profiles: list[str]
    classes: list[bytes]  # for each profile, one bit for each class of the ontology
    questions: list[str]
    answers: bytes  # one bit for each pair, profile by profile

    def table(self) -> NDArray[np.uint8]:
        rows, columns = len(self.profiles), len(self.questions)
        bits = np.unpackbits(np.frombuffer(self.answers, np.uint8), count=rows * columns)
        return bits.reshape(rows, columns)


class Cache:
    def __init__(self, folder: Path, built_in: Run) -> None:
        self._folder = folder
        self._built_in = built_in
        self._lock = threading.Lock()
        self._files: set[str] = set()
        self._forget()

    def look_up(
        self, profiles: Sequence[str], questions: Sequence[str]
    ) -> tuple[list[bytes | None], NDArray[np.int8]]:
        """Each profile's classes, or None; and for each pair 1, 0 or `UNKNOWN`."""
        with self._lock:
            rows = np.array([self._rows.get(key, -1) for key in profiles], dtype=np.intp)
            answers = np.full((len(profiles), len(questions)), UNKNOWN, np.int8)
            for index, key in enumerate(questions):
                if (column := self._columns.get(key)) is not None:
                    known = (rows >= 0) & (rows < len(column))
                    answers[known, index] = column[rows[known]]
            return [self._classes[row] if row >= 0 else None for row in rows.tolist()], answers

    def refresh(self) -> None:
        """Takes in the runs of other processes, and of earlier ones."""
        for path in self._folder.glob("*.run"):
            if path.name in self._files:
                continue
            with suppress(OSError):
                data = path.read_bytes()
                if path.name == _file_name(data):
                    self._take(path.name, msgspec.msgpack.decode(data, type=Run))
                else:
                    log.warning("Dropping the damaged cache file %s", path)
                    path.unlink()

    def add(self, run: Run) -> None:
        data = msgspec.msgpack.encode(run)
        self._take(_file_name(data), run)
        try:
            write_whole(self._folder, {_file_name(data): data})
            for path in newest_first(self._folder, "*.run")[MOST_FILES:]:
                path.unlink(missing_ok=True)
        except OSError as error:
            log.warning("HermiT's answers are kept in memory only: %s", error)

    def _take(self, name: str, run: Run) -> None:
        with self._lock:
            if len(self._rows) * (len(self._columns) + 500) > MOST_BYTES_IN_MEMORY:
                self._forget()
            self._files.add(name)
            self._merge(run)

    def _forget(self) -> None:
        self._rows: dict[str, int] = {}
        self._classes: list[bytes] = []
        self._columns: dict[str, NDArray[np.int8]] = {}
        self._merge(self._built_in)

    def _merge(self, run: Run) -> None:
        for key, classes in zip(run.profiles, run.classes, strict=True):
            if key not in self._rows:
                self._rows[key] = len(self._classes)
                self._classes.append(classes)
        rows = np.array([self._rows[key] for key in run.profiles], dtype=np.intp)
        for key, answers in zip(run.questions, run.table().T, strict=True):
            column = self._columns.get(key, np.empty(0, np.int8))
            if missing := len(self._rows) - len(column):
                column = np.concatenate([column, np.full(missing, UNKNOWN, np.int8)])
            column[rows] = answers
            self._columns[key] = column


def _file_name(data: bytes) -> str:
    return f"{hashlib.sha256(data).hexdigest()[:32]}.run"
