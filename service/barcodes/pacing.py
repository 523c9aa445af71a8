"""The rate limit, kept in a file so that it holds across threads, processes and restarts."""

import json
import math
import uuid
from collections.abc import Callable
from pathlib import Path

from filelock import FileLock

from service.barcodes.errors import RateLimited

READS_PER_MINUTE = 15
# A second over the minute, as a request reaches the server a little after its turn.
_WINDOW_S = 61


class Pacer:
    def __init__(
        self, file: Path, clock: Callable[[], float], sleep: Callable[[float], None]
    ) -> None:
        self._file = file
        self._clock = clock
        self._sleep = sleep

    def take_turn(self, max_wait_s: float) -> None:
        while wait_s := self._try_turn():
            if wait_s > max_wait_s:
                raise RateLimited(math.ceil(wait_s))
            max_wait_s -= wait_s
            self._sleep(wait_s)

    def pause(self, seconds: float) -> None:
        """Hold every client back, as the server has asked."""
        with self._lock():
            self._save(self._load(self._clock()), seconds)

    def _try_turn(self) -> float:
        """Take a turn and return 0, or return the seconds until one is free."""
        with self._lock():
            now = self._clock()
            reads = self._load(now)
            if (paused_s := self._paused_s(now)) > 0:
                return paused_s
            if len(reads) >= READS_PER_MINUTE:
                return reads[-READS_PER_MINUTE] + _WINDOW_S - now
            self._save([*reads, now], 0)
            return 0

    def _lock(self) -> FileLock:
        self._file.parent.mkdir(parents=True, exist_ok=True)
        return FileLock(self._file.with_suffix(".lock"))

    def _load(self, now: float) -> list[float]:
        # Reads far in the future mean that the clock was set back; they must not block for long.
        match read_json(self._file):
            case {"reads": list() as reads}:
                return [at for at in reads if at - _WINDOW_S < now < at + _WINDOW_S]
        return []

    def _paused_s(self, now: float) -> float:
        match read_json(self._file):
            case {"saved_at": saved_at, "pause_s": pause_s} if saved_at <= now:
                return float(saved_at + pause_s - now)
        return 0

    def _save(self, reads: list[float], pause_s: float) -> None:
        write_json(self._file, {"reads": reads, "saved_at": self._clock(), "pause_s": pause_s})


def read_json(file: Path) -> object:
    """The file's value, or None if it is absent or damaged."""
    try:
        return json.loads(file.read_bytes())
    except (OSError, ValueError):
        return None


def write_json(file: Path, value: object) -> None:
    """Replace the file in one step, so that no reader sees half of it."""
    file.parent.mkdir(parents=True, exist_ok=True)
    draft = file.with_suffix(f".{uuid.uuid4().hex}.tmp")
    draft.write_text(json.dumps(value), encoding="utf-8")
    draft.replace(file)
