"""The threads that take jobs from the queue and have child processes do them."""

import threading
import time
import uuid
from contextlib import suppress
from typing import Any

import structlog
from huey.consumer import Worker

from service.children import run_apart
from service.errors import Refusal, Unavailable
from service.failures import as_refusal
from service.i18n import _, speaking
from service.jobs.board import Board
from service.jobs.lifecycle import finish, tidy
from service.jobs.tasks import perform
from service.runtime import Runtime
from service.schemas.jobs import Job, JobState
from service.watch import Watch

log = structlog.get_logger()

_REPORT_EVERY_S = 0.2


class Workers:
    def __init__(self, runtime: Runtime) -> None:
        self._runtime = runtime
        self._board = runtime.part(Board)
        self._board.perform = self._perform
        self._name = uuid.uuid4().hex
        self._stop = threading.Event()
        with suppress(Unavailable):
            self._board.heartbeats.put(self._name, time.time())
        # huey's Consumer would take over the signals, which belong to the server or the command.
        loops = [self._keep_house, *[self._take_jobs] * runtime.settings.job_workers]
        self._threads = [threading.Thread(target=loop, daemon=True) for loop in loops]
        for thread in self._threads:
            thread.start()

    def close(self) -> None:
        """Running searches end with their best plan; running imports store nothing."""
        self._stop.set()
        deadline = time.monotonic() + 5
        for thread in self._threads:
            thread.join(max(0, deadline - time.monotonic()))
        with suppress(Unavailable):
            self._board.heartbeats.remove(self._name)

    def _take_jobs(self) -> None:
        worker = Worker(
            self._board.huey, self._stop, default_delay=0.05, max_delay=0.2, backoff=1.2
        )
        while not self._stop.is_set():
            worker.loop()

    def _keep_house(self) -> None:
        while not self._stop.wait(self._runtime.settings.worker_timeout_s / 5):
            try:
                self._board.heartbeats.put(self._name, time.time())
                tidy(self._runtime)
            except Refusal as refusal:
                log.warning("no heartbeat", cause=refusal.detail)

    def _perform(self, job_id: str) -> None:
        if self._stop.is_set():
            self._board.enqueue(job_id)
            return None
        stored = self._board.jobs.get(job_id)
        claim = {"worker": self._name, "at": time.time()}
        if stored is None or not self._board.claims.put_first(job_id, claim):
            return None
        job = Job.model_validate(stored)
        with speaking(job.language):
            state, refusal = self._attempt(job)
        log.info("job ended", job=job.id, kind=job.kind, state=state)
        while True:
            with suppress(Unavailable):
                return finish(self._board, job.id, state, refusal)
            if self._stop.wait(1):
                return None

    def _attempt(self, job: Job) -> tuple[JobState, Refusal | None]:
        board, watcher = self._board, _Watcher(self._board, job.id, self._stop)
        try:
            arguments, upload = board.arguments.get(job.id), board.uploads.get_bytes(job.id)
            watch = Watch(report=watcher.report, cancelled=watcher.cancelled)
            result = run_apart(
                self._runtime, perform, job, arguments, upload, watch=watch, wait=True
            )
            watcher.flush()
            board.results.put_bytes(job.id, result)
        except Exception as error:
            refusal = as_refusal(error)
            if refusal is None:
                log.error("unexpected error", job=job.id, exc_info=error)
                refusal = Unavailable(_("The service has a fault. Its log has the details."))
            asked_for = watcher.asked_to_stop and not board.outcomes.get(job.id)
            return "cancelled" if asked_for else "failed", refusal
        return "done", None


class _Watcher:
    """Spares the queue a write for each report, and spares the job the queue's faults."""

    def __init__(self, board: Board, job_id: str, stop: threading.Event) -> None:
        self._board, self._job_id, self._stop = board, job_id, stop
        self._unsent: dict[str, Any] | None = None
        self._next_look = 0.0
        self.asked_to_stop = False

    def report(self, progress: dict[str, Any]) -> None:
        self._unsent = progress

    def cancelled(self) -> bool:
        if time.monotonic() >= self._next_look:
            self._next_look = time.monotonic() + _REPORT_EVERY_S
            self.flush()
            with suppress(Unavailable):
                self.asked_to_stop = bool(self._board.cancels.get(self._job_id))
        return self.asked_to_stop or self._stop.is_set()

    def flush(self) -> None:
        if self._unsent is not None:
            with suppress(Unavailable):
                self._board.progress.put(self._job_id, self._unsent)
                self._unsent = None


def start_own_workers(runtime: Runtime) -> None:
    """With no Redis there are no worker processes, so this process runs its jobs itself."""
    if not runtime.settings.redis_url:
        runtime.part(Workers)
