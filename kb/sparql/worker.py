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

from kb.sparql.model import Fault, Limits, Load, QueryError, Result, Run

_WATCH_EVERY_S = 0.02
_LONGEST_LOAD_S = 900
# How a stack overflow ends a process on Linux, macOS and Windows.
_OVERFLOW_CODES = (-signal.SIGSEGV, -signal.SIGILL, -10, 0xC00000FD)


class Worker:
    """Used by one thread at a time. It starts to load at once, without waiting."""

    def __init__(self, graph: Load, limits: Limits) -> None:
        paths = [str(Path(__file__).parents[2]), os.environ.get("PYTHONPATH")]
        self._process = subprocess.Popen(
            [sys.executable, "-P", "-m", "kb.sparql.child"],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            env=os.environ | {"PYTHONPATH": os.pathsep.join(filter(None, paths))},
        )
        self._meter = psutil.Process(self._process.pid)
        self._replies: SimpleQueue[Result | QueryError | None] = SimpleQueue()
        self._graph, self._limits = graph, limits
        self._resting_bytes: int | None = None
        threading.Thread(target=self._listen, daemon=True).start()
        self._send(graph)

    @property
    def alive(self) -> bool:
        return self._process.poll() is None

    @property
    def started(self) -> bool:
        return self._resting_bytes is not None or not self._replies.empty()

    def load(self, graph: Load) -> None:
        if self._resting_bytes is None:
            self._finish_loading()
        if graph != self._graph:
            self._graph = graph
            self._send(graph)
            self._finish_loading()

    def run(self, query: Run) -> Result | None:
        resting, allowance = self._resting_bytes or 0, self._limits.memory_bytes
        self._send(query)
        reply = self._watch(self._limits.time_s, resting + allowance, "memory")
        # Memory that a large query leaves behind must not count against the next one.
        if self._used_bytes() > resting + allowance / 2:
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
        reply = self._watch(_LONGEST_LOAD_S, self._limits.graph_bytes, "capacity")
        if isinstance(reply, QueryError):
            self.kill()
            raise QueryError("process", "too slow to load") if reply.fault == "time" else reply
        self._resting_bytes = self._used_bytes()

    def _watch(self, seconds: float, most_bytes: int, fault: Fault) -> Result | QueryError | None:
        deadline = time.monotonic() + seconds
        while True:
            with suppress(Empty):
                return self._replies.get(timeout=_WATCH_EVERY_S)
            late = time.monotonic() > deadline
            if late or self._used_bytes() > most_bytes:
                self.kill()
                return QueryError("time" if late else fault)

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
