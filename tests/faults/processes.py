"""Real `serve` and `worker` processes, and what becomes of the processes that they start."""

import json
import re
import subprocess
import sys
from contextlib import suppress

import httpx
import psutil

from tests.servers import PATIENCE_S, wait_until


class Program:
    def __init__(self, log, *words):
        self.log = log
        self._seen = set()
        self.client = None
        with log.open("wb") as file:
            self.process = psutil.Popen(
                [sys.executable, "-c", "from service.cli import main; main()", *words],
                stdin=subprocess.DEVNULL,
                stdout=file,
                stderr=file,
            )

    def ready(self):
        def announced():
            assert self.process.poll() is None, self.said()
            return re.search(r"Serving on (\S+)|Waiting for jobs", self.said())

        if address := wait_until(announced)[1]:
            self.client = httpx.Client(base_url=address, timeout=PATIENCE_S, trust_env=False)
        return self

    def said(self):
        return self.log.read_text(encoding="utf-8", errors="replace")

    def logged(self, event):
        lines = (line for line in self.said().split("\n")[:-1] if line.startswith("{"))
        return [entry for entry in map(json.loads, lines) if entry["event"] == event]

    def family(self):
        with suppress(psutil.NoSuchProcess):
            self._seen.update(self.process.children(recursive=True))
        return living(self._seen)

    def end(self, signal):
        """Signals this process alone. All that it started must then end by themselves."""
        family = self.family()
        self.process.send_signal(signal)
        status = self.process.wait(PATIENCE_S)
        wait_until(lambda: not living(family))
        return status

    def clear_away(self):
        for process in [*self.family(), self.process]:
            with suppress(psutil.NoSuchProcess):
                process.kill()
        self.process.wait()
        if self.client:
            self.client.close()


def living(processes):
    found = []
    for process in processes:
        with suppress(psutil.NoSuchProcess):
            if process.is_running() and process.status() != psutil.STATUS_ZOMBIE:
                found.append(process)
    return found


def running(processes, word):
    """Those whose program, or module, ends with `word`."""
    found = []
    for process in living(processes):
        with suppress(psutil.NoSuchProcess):
            words = process.cmdline()
            if any(each.endswith(word) for each in words[:1] + words[-1:]):
                found.append(process)
    return found
