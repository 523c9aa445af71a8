"""A job from the queue to its outcome, as those who wait for it see it."""

import datetime as dt
import time
import uuid
from contextlib import suppress
from typing import Any, get_args

from service.documents import shown
from service.errors import Busy, NotFound, Refusal, Unavailable
from service.i18n import _, language, speaking
from service.jobs.board import Board
from service.runtime import Runtime
from service.schemas.jobs import Job, JobKind, JobState
from service.schemas.refusals import ProblemDetails

_KEEP_S = 24 * 3600


def submit(
    runtime: Runtime, kind: JobKind, actor: str, arguments: dict[str, Any], upload: bytes = b""
) -> Job:
    board = runtime.part(Board)
    # A cancelled job stays in the queue until a worker passes over it.
    if len(board.queued() - board.claims.all().keys()) >= runtime.settings.max_queued_jobs:
        count = runtime.settings.max_queued_jobs
        raise Busy(_("%(count)s jobs are already waiting. Try again later.", count=count))
    now = dt.datetime.now(dt.UTC)
    job = Job(id=uuid.uuid4().hex, kind=kind, actor=actor, language=language(), created_at=now)
    try:
        board.uploads.put_bytes(job.id, upload)
        board.arguments.put(job.id, arguments)
        board.jobs.put(job.id, job.model_dump(mode="json"))
    except Unavailable:
        with suppress(Unavailable):
            board.forget(job.id)
        raise
    # From here on `tidy` would queue the job, so its caller must not be told that it was refused.
    with suppress(Unavailable):
        board.enqueue(job.id)
    return job


def get_job(runtime: Runtime, job_id: str) -> Job:
    job = _status(runtime, job_id)
    if job.state == "done":
        job.result = runtime.part(Board).results.get(job_id)
    return job


def list_jobs(runtime: Runtime, limit: int = 100) -> list[Job]:
    jobs = runtime.part(Board).jobs.all()
    newest = sorted(jobs, key=lambda job_id: jobs[job_id]["created_at"], reverse=True)
    return [_status(runtime, job_id) for job_id in newest[:limit]]


def count_jobs(runtime: Runtime) -> dict[str, int]:
    board = runtime.part(Board)
    outcomes, claims = board.outcomes.all(), board.claims.all()
    counts = dict.fromkeys(get_args(JobState), 0)
    for job_id in board.jobs.all():
        if job_id in outcomes:
            counts[outcomes[job_id]["state"]] += 1
        else:
            counts[_status(runtime, job_id).state if job_id in claims else "queued"] += 1
    return counts


def cancel_job(runtime: Runtime, job_id: str) -> Job:
    """A search that has begun ends with its best plan. An import stores nothing."""
    board = runtime.part(Board)
    if not _status(runtime, job_id).finished:
        board.cancels.put(job_id, "user")
        # Whoever claims a job ends it, so no worker will start this one.
        if board.claims.put_first(job_id, {"worker": f"cancel {job_id}", "at": time.time()}):
            finish(board, job_id, "cancelled")
    return get_job(runtime, job_id)


def finish(board: Board, job_id: str, state: JobState, refusal: Refusal | None = None) -> None:
    # Removing first makes room for the outcome on a full disk.
    board.uploads.remove(job_id)
    board.outcomes.put(job_id, _outcome(state, refusal))


def live_workers(runtime: Runtime) -> set[str]:
    since = time.time() - runtime.settings.worker_timeout_s
    return {name for name, at in runtime.part(Board).heartbeats.all().items() if at > since}


def tidy(runtime: Runtime) -> None:
    """Queues again what a dying worker took and never began, and forgets what is old."""
    board, now = runtime.part(Board), time.time()
    queued, claims, outcomes = board.queued(), board.claims.all(), board.outcomes.all()
    for job_id in board.jobs.all():
        if job_id in outcomes:
            if outcomes[job_id]["at"] < now - _KEEP_S:
                board.forget(job_id)
        elif job_id in claims:
            _status(runtime, job_id)
        elif job_id not in queued:
            board.enqueue(job_id)
    for name, at in board.heartbeats.all().items():
        if at < now - _KEEP_S:
            board.heartbeats.remove(name)


def _status(runtime: Runtime, job_id: str) -> Job:
    board = runtime.part(Board)
    stored = board.jobs.get(job_id) if job_id.isalnum() else None
    if stored is None:
        raise NotFound(_("There is no job %(id)s. Jobs are kept for a day.", id=shown(job_id)))
    job = Job.model_validate(stored)
    outcome, claim = board.outcomes.get(job_id), board.claims.get(job_id)
    if outcome is None and claim is not None and _abandoned(runtime, claim):
        outcome = _give_up(board, job)
    if outcome is not None:
        job.state, job.error = outcome["state"], outcome["error"]
    elif claim is not None:
        job.state = "running"
    job.progress = board.progress.get(job_id) or {}
    return job


def _abandoned(runtime: Runtime, claim: dict[str, Any]) -> bool:
    board, timeout, worker = runtime.part(Board), runtime.settings.worker_timeout_s, claim["worker"]
    last_sign = board.heartbeats.get(worker) or 0
    if max(last_sign, claim["at"]) > time.time() - timeout:
        return False
    # When the queue has been away, every worker seems dead. Give each the time for two beats.
    if board.silences.get(worker, (None,))[0] != last_sign:
        board.silences[worker] = (last_sign, time.monotonic())
    return time.monotonic() - board.silences[worker][1] > timeout / 2


def _give_up(board: Board, job: Job) -> dict[str, Any]:
    with speaking(job.language):
        detail = _(
            "The worker stopped before it finished this job. Nothing is half stored, "
            "and it is safe to start the job again."
        )
    outcome = _outcome("failed", Unavailable(detail))
    try:
        board.uploads.remove(job.id)
        # A worker that was only frozen must not carry on.
        board.cancels.put(job.id, "timeout")
        if not board.outcomes.put_first(job.id, outcome):
            return dict(board.outcomes.get(job.id))
    except Unavailable:
        pass  # On a full disk the failure cannot be noted, but it can still be told.
    return outcome


def _outcome(state: JobState, refusal: Refusal | None) -> dict[str, Any]:
    error = refusal and ProblemDetails.of(refusal).model_dump(mode="json", exclude_none=True)
    return {"state": state, "error": error, "at": time.time()}
