"""One query process, as its parent sees it: watched for time and memory, and killed past either."""

import os
import pickle
import signal
import subprocess
import sys
import threading
import time
from contextlib import suppress
from pathlib import Path
from queue import Empty, SimpleQueue
from typing import IO, cast

import psutil

from kb.sparql.model import Limits, Load, QueryError, Result, Run

_WATCH_EVERY_S = 0.02
_LONGEST_LOAD_S = 900
# How a stack overflow ends a process on Linux, macOS and Windows.
_OVERFLOW_CODES = (-signal.SIGSEGV, -signal.SIGILL, -10, 0xC00000FD)


class Worker:
    """Used by one thread at a time. It starts to load at once, without waiting."""

    def __init__(self, graph: Load) -> None:
        paths = [str(Path(__file__).parents[2]), os.environ.get("PYTHONPATH")]
        self._process = subprocess.Popen(
            [sys.executable, "-P", "-m", "kb.sparql.child"],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            env=os.environ | {"PYTHONPATH": os.pathsep.join(filter(None, paths))},
        )
        self._meter = psutil.Process(self._process.pid)
        self._replies: SimpleQueue[Result | QueryError | None] = SimpleQueue()
        self._graph = graph
        self._resting_bytes: int | None = None
        threading.Thread(target=self._listen, daemon=True).start()
        self._send(graph)

    @property
    def alive(self) -> bool:
        return self._process.poll() is None

    def load(self, graph: Load) -> None:
        if self._resting_bytes is None:
            self._finish_loading()
        if graph != self._graph:
            self._graph = graph
            self._send(graph)
            self._finish_loading()

    def run(self, query: Run, limits: Limits) -> Result | None:
        resting = self._resting_bytes or 0
        deadline = time.monotonic() + limits.time_s
        self._send(query)
        while True:
            try:
                reply = self._replies.get(timeout=_WATCH_EVERY_S)
                break
            except Empty:
                late = time.monotonic() > deadline
                if late or self._used_bytes() > resting + limits.memory_bytes:
                    self.kill()
                    raise QueryError("time" if late else "memory") from None
        # Memory that a large query leaves behind must not count against the next one.
        if self._used_bytes() > resting + limits.memory_bytes / 2:
            self.kill()
        if isinstance(reply, QueryError):
            raise reply
        return reply

    def kill(self) -> None:
        self._process.kill()
        self._process.wait()
        with suppress(OSError):
            cast(IO[bytes], self._process.stdin).close()

    def _finish_loading(self) -> None:
        try:
            reply = self._replies.get(timeout=_LONGEST_LOAD_S)
        except Empty:
            reply = QueryError("process", f"not loaded after {_LONGEST_LOAD_S} s")
        if isinstance(reply, QueryError):
            self.kill()
            raise reply
        self._resting_bytes = self._used_bytes()

    def _used_bytes(self) -> int:
        try:
            # In a virtual environment on Windows, the process is a launcher of the real one.
            below = self._meter.children() if sys.platform == "win32" else []
            return sum(process.memory_info().rss for process in (self._meter, *below))
        except psutil.Error:
            return 0

    def _send(self, request: Load | Run) -> None:
        pipe = cast(IO[bytes], self._process.stdin)
        # If the process is dead, the listener says so.
        with suppress(OSError, ValueError):
            pickle.dump(request, pipe)
            pipe.flush()

    def _listen(self) -> None:
        with cast(IO[bytes], self._process.stdout) as pipe, suppress(EOFError, pickle.PickleError):
            while True:
                self._replies.put(pickle.load(pipe))
        code = self._process.wait()
        overflowed = code in _OVERFLOW_CODES
        self._replies.put(QueryError("nesting" if overflowed else "process", f"exit code {code}"))
